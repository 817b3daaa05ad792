//! The critical values, on request.

use super::frame::{Props, aside};
use crate::{
    answer::Answer,
    controls::{copy_button, table},
    host,
    library::Lease,
    plots::{Figure, plane},
    reply::decode,
    run::Run,
    typeset::{Number, Polynomial, Prose},
};
use std::rc::Rc;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::AbortSignal;
use yew::prelude::*;

const INTRODUCTION: &str = "The [critical values] of $f$ are the eigenvalues of $A_0$.";

/// The root of a monic polynomial in `t`, where that is linear.
fn root(polynomial: &str) -> Option<String> {
    let rest = polynomial.strip_prefix('t')?;
    match rest.split_at_checked(1) {
        None => Some("0".into()),
        Some(("-", size)) => Some(size.into()),
        Some(("+", size)) => Some(format!("-{size}")),
        Some(_) => None,
    }
}

/// All the values, or none if some cannot be placed.
async fn approximate(answer: &Answer, signal: &AbortSignal) -> Option<Vec<plane::Value>> {
    let mut values = Vec::new();
    for factor in answer.report.critical_values.iter().flatten() {
        let roots = JsFuture::from(host::roots(&factor.polynomial, signal)).await;
        let roots: Vec<(f64, f64)> = decode(roots.ok()?).ok()?;
        values.extend(roots.into_iter().map(|root| (root, factor.multiplicity)));
    }
    Some(values)
}

#[component]
fn Plane(Props { answer, .. }: &Props) -> Html {
    let found = use_state(|| None);
    let setter = found.setter();
    use_effect_with(answer.clone(), move |answer| {
        let (lease, answer) = (Lease::new(), answer.clone());
        let signal = lease.signal();
        spawn_local(async move {
            let values = approximate(&answer, &signal).await;
            if !signal.aborted() {
                setter.set(Some((answer, values)));
            }
        });
        move || drop(lease)
    });
    match found.as_ref().filter(|found| found.0 == *answer) {
        None => aside("Their places in the plane are being found."),
        Some((_, None)) => aside("They are too many, or too far apart, to be plotted."),
        Some((_, Some(values))) => {
            let scale = plane::logarithmic_range(values)
                .map_or("", |_| ", and distances from 0 logarithmic");
            let marking = if values.iter().any(|value| value.1 > 1) {
                " Red ones are multiple."
            } else {
                ""
            };
            let caption = format!("Positions in $ℂ$ are approximate{scale}.{marking}");
            html! { <Figure name="critical-values" drawing={plane::draw(values)} {caption} /> }
        }
    }
}

#[component]
fn Factors(Props { answer, .. }: &Props) -> Html {
    let factors = answer.report.critical_values.iter().flatten();
    let rows = factors.map(|factor| {
        let root = root(&factor.polynomial);
        let whole = AttrValue::from(root.as_ref().unwrap_or(&factor.polynomial).clone());
        let values = match root {
            Some(value) => html! { <Number {value} /> },
            None => html! { <>{"the roots of "}<Polynomial text={whole.clone()} terms=5 /></> },
        };
        let name = format!("Copy the values of multiplicity {}", factor.multiplicity);
        let copy = copy_button("Copy", name, move || whole.to_string());
        vec![factor.multiplicity.into(), values, copy]
    });
    let copy = html! { <span class="unseen">{"Copy"}</span> };
    let heads = vec!["multiplicity".into(), "values".into(), copy];
    html! {
        <div class="columns">
            <div class="factors">
                <Prose text={INTRODUCTION} />
                {table("Critical values by multiplicity", heads, rows.collect())}
            </div>
            <Plane answer={answer.clone()} />
        </div>
    }
}

pub fn view(run: &Run, answer: &Rc<Answer>, on_find: Callback<()>) -> Html {
    if answer.alphas.is_empty() {
        return aside("There are no [critical values].");
    }
    if answer.report.critical_values.is_some() {
        return html! { <Factors answer={answer.clone()} /> };
    }
    if run.query.critical_values && run.is_running() {
        return aside("The [critical values] are being computed.");
    }
    // The button is about to go, and the focus must not go with it.
    let onclick = on_find.reform(|_| host::reveal("critical"));
    html! {
        <>
            <Prose text={INTRODUCTION} />
            <button type="button" {onclick}>{"Find the critical values"}</button>
        </>
    }
}
