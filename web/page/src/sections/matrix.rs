//! A₀: written out where that fits the page, else as a picture whose entries can be inspected.

use super::frame::{Props, aside};
use crate::{
    answer::Answer,
    controls::{fold, scroller, step_button, use_pages},
    copy, host,
    plots::{Figure, pattern},
    typeset::{Number, Prose, element, formula, fraction, inline, is_long, node, token},
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// The largest μ for which the matrix is written out.
const MOST_WRITTEN: usize = 10;
/// Up to this many non-zero entries, a list of them says more than a picture.
const MOST_LISTED: usize = 8;

/// Something for each (row, column).
type Cells<'a, T> = &'a dyn Fn((usize, usize)) -> T;

/// Whether the written matrix fits the width of the page, by a generous estimate in pixels.
pub fn fits(mu: usize, entry: Cells<String>) -> bool {
    if mu > MOST_WRITTEN || (0..mu * mu).any(|index| is_long(&entry((index / mu, index % mu)))) {
        return false;
    }
    let width = |entry: String| {
        let digits = entry.trim_start_matches('-').split('/').map(str::len).max();
        20 + 9 * digits.unwrap_or(0) + 14 * usize::from(entry.starts_with('-'))
    };
    let column = |j| (0..mu).map(|i| width(entry((i, j)))).max().unwrap_or(0);
    (0..mu).map(column).sum::<usize>() as f64 + 100.0 <= host::text_width()
}

fn legend(answer: &Answer) -> Option<Html> {
    answer
        .has_n()
        .then(|| aside("The boxed entries make up $N$, and give its [chains]."))
}

/// A matrix in full after its `name`, a formula. The `label` is for those who do not see it.
pub fn written(
    label: &'static str,
    name: &str,
    mu: usize,
    entry: Cells<String>,
    is_boxed: Cells<bool>,
) -> Html {
    let cell = |position| {
        let value = entry(position);
        let class = match value.as_str() {
            "0" => "zero",
            _ if is_boxed(position) => "in-n",
            _ => "",
        };
        element("mtd", &[("class", class)], vec![fraction(&value)])
    };
    let row = |i| node("mtr", (0..mu).map(|j| cell((i, j))).collect());
    let rows = node("mtable", (0..mu).map(row).collect());
    let name = match name.split_once('_') {
        Some((letter, index)) => node("msub", vec![token("mi", letter), token("mn", index)]),
        None => token("mi", name),
    };
    let brackets = node("mrow", vec![token("mo", "("), rows, token("mo", ")")]);
    let matrix = node("math", vec![name, token("mo", "="), brackets]);
    html! { <div class="written">{scroller(label, matrix)}</div> }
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
    let (mu, whole) = (answer.alphas.len(), answer.clone());
    let copy = copy::matrix("A0", mu, answer.support.len(), move |index| {
        let (i, j) = whole.support[index];
        (i, j, whole.entry((i, j)))
    });
    let entry = |at| answer.entry(at);
    html! {
        if answer.support.is_empty() {
            <p class="displayed">{formula("A_0=0")}</p>
        } else if fits(mu, &entry) {
            {written("Matrix A0", "A_0", mu, &entry, &|at| answer.is_in_n(at))}
            <div class="under">{legend(answer)}{copy}</div>
        } else if answer.support.len() <= MOST_LISTED {
            <div class="titled"><Prose text="$A_0$ is zero except for" />{copy}</div>
            <Entries answer={answer.clone()} />
        } else {
            <Inspector answer={answer.clone()} />
            {fold("All non-zero entries".into(), html! { <><Entries answer={answer.clone()} /><div class="under">{copy}</div></> })}
        }
    }
}
