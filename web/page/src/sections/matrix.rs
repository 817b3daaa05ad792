//! A₀: written out where that fits the page, else as a picture whose entries can be inspected.

use super::frame::{Props, aside};
use crate::{
    answer::Answer,
    controls::{fold, scroller, step_button, use_pages},
    host,
    plots::{Figure, pattern},
    typeset::{Number, Prose, element, formula, fraction, inline, is_long, node, token},
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// The largest μ for which the matrix is written out.
const MOST_WRITTEN: usize = 10;
/// Up to this many non-zero entries, a list of them says more than a picture.
const MOST_LISTED: usize = 8;

/// Whether the written matrix fits the width of the page, by a generous estimate in pixels.
fn fits(answer: &Answer) -> bool {
    let mu = answer.alphas.len();
    if mu > MOST_WRITTEN || answer.support.iter().any(|&at| is_long(&answer.entry(at))) {
        return false;
    }
    let width = |entry: String| {
        let digits = entry.trim_start_matches('-').split('/').map(str::len).max();
        20 + 9 * digits.unwrap_or(0) + 14 * usize::from(entry.starts_with('-'))
    };
    let column = |j| {
        (0..mu)
            .map(|i| width(answer.entry((i, j))))
            .max()
            .unwrap_or(0)
    };
    (0..mu).map(column).sum::<usize>() as f64 + 100.0 <= host::text_width()
}

fn legend(answer: &Answer) -> Option<Html> {
    answer
        .has_n()
        .then(|| aside("The boxed entries make up $N$, and give its [chains]."))
}

fn written(answer: &Answer) -> Html {
    let mu = answer.alphas.len();
    let cell = |position| {
        let value = answer.entry(position);
        let class = match value.as_str() {
            "0" => "zero",
            _ if answer.is_in_n(position) => "in-n",
            _ => "",
        };
        element("mtd", &[("class", class)], vec![fraction(&value)])
    };
    let row = |i| node("mtr", (0..mu).map(|j| cell((i, j))).collect());
    let rows = node("mtable", (0..mu).map(row).collect());
    let name = node("msub", vec![token("mi", "A"), token("mn", "0")]);
    let brackets = node("mrow", vec![token("mo", "("), rows, token("mo", ")")]);
    let matrix = node("math", vec![name, token("mo", "="), brackets]);
    html! {
        <div class="written">
            {scroller("Matrix A0", matrix)}
            {legend(answer)}
        </div>
    }
}

fn entry(answer: &Answer, (i, j): (usize, usize)) -> Html {
    html! { <>{formula(&format!("(A_0)_{{{},{}}}=", i + 1, j + 1))}<Number value={answer.entry((i, j))} /></> }
}

#[component]
fn Entries(Props { answer, .. }: &Props) -> Html {
    let (shown, pages) = use_pages("the entries of A0", answer.support.len(), 24);
    let item = |&at: &(usize, usize)| {
        let class = answer.is_in_n(at).then_some("in-n");
        html! { <li key={format!("{at:?}")} {class}>{entry(answer, at)}</li> }
    };
    html! {
        <>
            <ul class="entries" aria-label="Non-zero entries of A0">{for answer.support[shown].iter().map(item)}</ul>
            {pages}{legend(answer)}
        </>
    }
}

#[component]
fn Inspector(Props { answer, .. }: &Props) -> Html {
    let mu = answer.alphas.len();
    let picture = use_memo(answer.clone(), |answer| pattern::draw(answer));
    let first = answer.support.first().copied().unwrap_or_default();
    let (cursor_row, cursor_column) = (use_state(|| first.0), use_state(|| first.1));
    let (i, j) = ((*cursor_row).min(mu - 1), (*cursor_column).min(mu - 1));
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
                    <div class="read">{entry(answer, (i, j))}</div>
                    <p class="aside">{inline(&weights)}</p>
                </div>
            </div>
        </div>
    }
}

#[component]
pub fn Matrix(Props { answer, .. }: &Props) -> Html {
    html! {
        if answer.support.is_empty() {
            <p class="displayed">{formula("A_0=0")}</p>
        } else if fits(answer) {
            {written(answer)}
        } else if answer.support.len() <= MOST_LISTED {
            <Prose text="$A_0$ is zero except for" />
            <Entries answer={answer.clone()} />
        } else {
            <Inspector answer={answer.clone()} />
            {fold("All non-zero entries".into(), html! { <Entries answer={answer.clone()} /> })}
        }
    }
}
