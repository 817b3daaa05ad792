//! The spectrum, the spectral pairs and the Hodge numbers.

use super::frame::Props;
use crate::{
    answer::small_rational,
    controls::{checkbox, fold, scroller, table, use_pages},
    copy,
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
    checkbox("Show α − 1", shifted, on_shift)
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
    let (whole, by) = (values.clone(), *shift);
    let heads: &[_] = if by == 0 {
        &["spectral number", "multiplicity"]
    } else {
        &["spectral number less 1", "multiplicity"]
    };
    let copy = copy::table(
        "the spectrum",
        heads,
        values.len(),
        move |notation, index| {
            vec![
                notation.of(&(whole[index].0 - by).to_string()),
                whole[index].1.to_string(),
            ]
        },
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
            <div class="under">{pages}{copy}</div>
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
    let (whole, by) = (answer.clone(), *shift);
    let titles: &[_] = if by == 0 {
        &["spectral number", "weight", "multiplicity"]
    } else {
        &["spectral number less 1", "weight", "multiplicity"]
    };
    let copy_pairs = copy::table(
        "the spectral pairs",
        titles,
        pairs.len(),
        move |notation, index| {
            let pair = &whole.report.spectral_pairs[index];
            let alpha = (small_rational(&pair.alpha) - by).to_string();
            vec![
                notation.of(&alpha),
                pair.weight.to_string(),
                pair.multiplicity.to_string(),
            ]
        },
    );
    let numbers = answer.report.hodge_numbers.clone();
    let copy_numbers = copy::table(
        "the Hodge numbers",
        &["p", "q", "h"],
        numbers.len(),
        move |_, index| {
            let HodgeNumber { p, q, count, .. } = numbers[index];
            [p, q, count].map(|n| n.to_string()).into()
        },
    );
    // With five variables or more, the Hodge numbers need the whole width.
    let stacked = (answer.report.variables.len() > 4).then_some("stacked");
    let tables = html! {
        <div class={classes!("columns", stacked)}>
            <div>
                <div class="titled"><Prose class="title" text="[Spectral pairs]" />{copy_pairs}</div>
                {table("Spectral pairs", heads, rows.collect())}{pages}
            </div>
            <div>
                <div class="titled"><Prose class="title" text="[Hodge numbers] $h^{p,q}$" />{copy_numbers}</div>
                {scroller("Table of Hodge numbers", hodge_table(&answer.report.hodge_numbers))}
            </div>
        </div>
    };
    fold("Spectral pairs and Hodge numbers".into(), tables)
}
