//! The critical values, on request.

use super::{
    frame::{Props, aside},
    roots::Plane,
};
use crate::{
    answer::Answer,
    controls::table,
    copy, host,
    run::Run,
    typeset::{Number, Polynomial, Prose},
};
use std::rc::Rc;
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

#[component]
fn Factors(Props { answer, .. }: &Props) -> Html {
    let factors = answer.report.critical_values.iter().flatten();
    let all = Vec::from_iter(
        factors
            .clone()
            .map(|f| (f.polynomial.clone(), f.multiplicity)),
    );
    let rows = factors.map(|factor| {
        let root = root(&factor.polynomial);
        let whole = AttrValue::from(root.as_ref().unwrap_or(&factor.polynomial).clone());
        let values = match root {
            Some(value) => html! { <Number {value} /> },
            None => html! { <>{"the roots of "}<Polynomial text={whole.clone()} terms=5 /></> },
        };
        let name = format!("the values of multiplicity {}", factor.multiplicity);
        let copy = copy::polynomial(&name, whole);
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
            <Plane noun="critical values" factors={Rc::new(all)} />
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
