//! The spectrum, the spectral pairs and the Hodge numbers.

use super::frame::Props;
use crate::{
    answer::small_rational,
    controls::{checkbox, fold, scroller, table, use_pages},
    plots::{Figure, spectrum},
    typeset::{Prose, display, formula, fraction, inline},
};
use brieskorn_core::HodgeNumber;
use num_rational::Rational64;
use yew::prelude::*;

/// The name of a spectral number in the chosen convention.
fn symbol(shift: i64) -> &'static str {
    if shift == 0 { "α" } else { "α-1" }
}

pub fn convention(shifted: bool, on_shift: Callback<bool>) -> Html {
    html! { <div class="options convention">{checkbox("Show α − 1", shifted, on_shift)}</div> }
}

#[component]
pub fn Values(Props { answer, shift }: &Props) -> Html {
    let values = answer.multiplicities();
    let (shown, pages) = use_pages("the spectrum", values.len(), 35);
    let end = answer.report.variables.len() as i64;
    let (low, high) = (-shift, end - shift);
    let interval = if answer.report.torus.is_empty() {
        format!("({low},{high})")
    } else {
        format!("[{low},{high}]")
    };
    let arcs = if answer.has_n() {
        "; arcs are the [chains] of $N$"
    } else {
        ""
    };
    let caption = format!(
        "The [spectral numbers|spectrum] ${}$ lie in ${interval}$, symmetric about ${}$. Heights are multiplicities{arcs}.",
        symbol(*shift),
        Rational64::new(end, 2) - shift,
    );
    html! {
        <>
            <Figure name="spectrum" drawing={spectrum::draw(answer, *shift)} {caption} />
            <ul class="values" aria-label="Spectral numbers with their multiplicities">
                <li aria-hidden="true">
                    <span>{formula(symbol(*shift))}</span><span>{"mult."}</span>
                </li>
                for (alpha, count) in &values[shown] {
                    <li>
                        <span>{display(vec![fraction(&(alpha - shift).to_string())])}</span>
                        <span><span class="unseen">{" with multiplicity "}</span>{*count}</span>
                    </li>
                }
            </ul>
            {pages}
        </>
    }
}

fn hodge_table(numbers: &[HodgeNumber]) -> Html {
    // By the symmetry, p and q have the same range.
    let ps = || numbers.iter().map(|number| number.p);
    let range = ps().min().unwrap_or(0)..=ps().max().unwrap_or(0);
    let cell = |p, q| match numbers.iter().find(|number| (number.p, number.q) == (p, q)) {
        Some(number) => html! { <td>{number.count}</td> },
        None => html! { <td class="zero">{"0"}</td> },
    };
    html! {
        <table aria-label="Hodge numbers">
            <thead><tr>
                <td></td>
                for q in range.clone() { <th scope="col">{formula(&format!("q={q}"))}</th> }
            </tr></thead>
            <tbody>
                for p in range.clone() {
                    <tr>
                        <th scope="row">{formula(&format!("p={p}"))}</th>
                        {for range.clone().map(|q| cell(p, q))}
                    </tr>
                }
            </tbody>
        </table>
    }
}

#[component]
pub fn Tables(Props { answer, shift }: &Props) -> Html {
    let pairs = &answer.report.spectral_pairs;
    let (shown, pages) = use_pages("the spectral pairs", pairs.len(), 8);
    let heads = vec![
        formula(symbol(*shift)),
        inline("weight $w$"),
        "multiplicity".into(),
    ];
    let rows = pairs[shown].iter().map(|pair| {
        let alpha = (small_rational(&pair.alpha) - shift).to_string();
        vec![
            formula(&alpha),
            formula(&pair.weight.to_string()),
            pair.multiplicity.into(),
        ]
    });
    // With five variables or more, the Hodge numbers need the whole width.
    let stacked = (answer.report.variables.len() > 4).then_some("stacked");
    let tables = html! {
        <div class={classes!("columns", stacked)}>
            <div>
                <Prose class="title" text="[Spectral pairs]" />
                {table("Spectral pairs", heads, rows.collect())}{pages}
            </div>
            <div>
                <Prose class="title" text="[Hodge numbers] $h^{p,q}$" />
                {scroller("Table of Hodge numbers", hodge_table(&answer.report.hodge_numbers))}
            </div>
        </div>
    };
    fold("Spectral pairs and Hodge numbers".into(), tables)
}
