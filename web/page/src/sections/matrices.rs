//! A₀ and A₁: written out where they fit, else as a picture whose entries can be inspected.

use super::frame::Props;
use crate::{
    answer::Answer,
    controls::{scroller, step_button},
    plots::{Figure, pattern},
    typeset::{Number, Prose, element, formula, fraction, inline, is_long, node, token},
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// The largest μ for which the matrices are written out.
const MOST_WRITTEN: usize = 16;

/// `entry` gives the value at (row, column), and whether to mark it as part of N.
fn matrix(index: &str, mu: usize, entry: &dyn Fn((usize, usize)) -> (String, bool)) -> Html {
    let cell = |position| {
        let (value, is_in_n) = entry(position);
        let class = match value.as_str() {
            "0" => "zero",
            _ if is_in_n => "in-n",
            _ => "",
        };
        element("mtd", &[("class", class)], vec![fraction(&value)])
    };
    let row = |i| node("mtr", (0..mu).map(|j| cell((i, j))).collect());
    let rows = node("mtable", (0..mu).map(row).collect());
    let name = node("msub", vec![token("mi", "A"), token("mn", index)]);
    let brackets = node("mrow", vec![token("mo", "("), rows, token("mo", ")")]);
    node("math", vec![name, token("mo", "="), brackets])
}

fn written(answer: &Answer) -> Html {
    let mu = answer.alphas.len();
    let a0 = matrix("0", mu, &|at| (answer.entry(at), answer.is_in_n(at)));
    let a1 = matrix("1", mu, &|(i, j)| {
        let value = if i == j {
            &answer.report.spectrum[i]
        } else {
            "0"
        };
        (value.into(), false)
    });
    html! {
        <>
            <div class={classes!("matrices", (mu > 8).then_some("dense"))}>
                {scroller("Matrix A0", a0)}{scroller("Matrix A1", a1)}
            </div>
            if answer.has_n() {
                <Prose class="aside" text="The boxed entries of $A_0$ make up $N$, and give its [chains]." />
            }
        </>
    }
}

#[component]
fn Inspector(Props { answer, .. }: &Props) -> Html {
    let mu = answer.alphas.len();
    let picture = use_memo(answer.clone(), |answer| pattern::draw(answer));
    let first = answer.support.first().copied().unwrap_or_default();
    let (cursor_row, cursor_column) = (use_state(|| first.0), use_state(|| first.1));
    let (i, j) = (*cursor_row, *cursor_column);
    let on_move = {
        let (row, column) = (cursor_row.setter(), cursor_column.setter());
        Callback::from(move |(i, j)| {
            row.set(i);
            column.set(j);
        })
    };

    let coordinate = |label: &'static str, state: &UseStateHandle<usize>| {
        let (value, setter) = (**state, state.setter());
        let oninput = move |event: InputEvent| {
            let typed = event.target_unchecked_into::<HtmlInputElement>().value();
            if let Some(index) = typed
                .parse::<usize>()
                .ok()
                .filter(|index| (1..=mu).contains(index))
            {
                setter.set(index - 1);
            }
        };
        html! {
            <label>
                {label}
                <input type="number" min="1" max={mu.to_string()} value={(value + 1).to_string()} {oninput} />
            </label>
        }
    };
    let found = answer.locate((i, j));
    let (Ok(index) | Err(index)) = found;
    let previous = index.checked_sub(1).map(|index| answer.support[index]);
    let next = answer.support.get(index + usize::from(found.is_ok()));
    let on_pick = {
        let answer = answer.clone();
        on_move.reform(move |point| pattern::pick(&answer, point))
    };

    let sharing = if mu > pattern::MOST_CELLS {
        " Neighbouring entries share a cell."
    } else {
        ""
    };
    let marking = if answer.has_n() {
        " Those of $N$, which give its [chains], are red."
    } else {
        ""
    };
    let caption = format!(
        "The {} non-zero entries of $A_0$.{marking}{sharing}",
        answer.support.len(),
    );
    let (row, column) = (i + 1, j + 1);
    let remark = if found.is_ok() && answer.is_in_n((i, j)) {
        "; an entry of $N$"
    } else {
        ""
    };
    let alpha = |index: usize| format!("$α_{}={}$", index + 1, answer.alphas[index]);
    let weights = if i == j {
        alpha(i)
    } else {
        format!("{} and {}{remark}", alpha(i), alpha(j))
    };
    html! {
        <div class="columns">
            <Figure name="matrix" {caption} {on_pick}
                drawing={pattern::with_cursor((*picture).clone(), mu, (i, j))} />
            <div class="inspector" role="group" aria-label="Entries of A0">
                <div class="options">
                    {coordinate("Row", &cursor_row)}
                    {coordinate("Column", &cursor_column)}
                </div>
                <div class="options">
                    {step_button("Previous non-zero", previous, &on_move)}
                    {step_button("Next non-zero", next.copied(), &on_move)}
                </div>
                <div id="entry" aria-live="polite">
                    <div class="read">
                        {formula(&format!("(A_0)_{{{row},{column}}}="))}
                        <Number value={answer.entry((i, j))} />
                    </div>
                    <p class="aside">{inline(&weights)}</p>
                </div>
            </div>
        </div>
    }
}

#[component]
pub fn Matrices(Props { answer, .. }: &Props) -> Html {
    let fits = answer.alphas.len() <= MOST_WRITTEN
        && !answer.support.iter().any(|&at| is_long(&answer.entry(at)));
    html! {
        <>
            <Prose text="In this basis, $t=f+θ^2∂_θ$ has the matrix $A_0+θA_1$, with $A_1=\\diag(α_1,…,α_μ)$:" />
            <div class="displayed">{formula("tφ_j=∑_iφ_i(A_0)_{ij}+θα_jφ_j")}</div>
            if fits {
                {written(answer)}
            } else {
                <Inspector answer={answer.clone()} />
            }
        </>
    }
}
