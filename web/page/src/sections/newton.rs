//! The Newton polygon, in each setting.

use super::frame::{Props, aside};
use crate::{
    library::{self, Lease},
    plots::{Figure, newton},
    query::Query,
    terms,
};
use brieskorn_core::{Answer, Setting};
use yew::prelude::*;

/// What to read for f around its point, unless that is f itself.
fn translation(report: &Answer) -> Option<Query> {
    let point = report
        .point
        .as_ref()
        .filter(|point| point.iter().any(|c| c != "0"))?;
    Some(Query {
        text: terms::translated(&report.polynomial, &report.variables, point),
        variables: [&report.variables[..], &report.generic].concat().join(","),
        ..Query::default()
    })
}

/// The expansion of `query`, by a worker. `None` until it comes.
#[hook]
fn use_expansion(query: Option<Query>) -> Option<Result<String, ()>> {
    let state = use_state(|| None);
    let setter = state.setter();
    use_effect_with(query.clone(), move |query| {
        let lease = Lease::new();
        if let Some(query) = query.clone() {
            let signal = lease.signal();
            wasm_bindgen_futures::spawn_local(async move {
                let reading = library::parse(&query, &signal).await;
                if !signal.aborted() {
                    setter.set(Some((query, reading.map(|r| r.polynomial).map_err(drop))));
                }
            });
        }
        move || drop(lease)
    });
    let current = (*state)
        .clone()
        .filter(|(read, _)| Some(read) == query.as_ref());
    current.map(|(_, expansion)| expansion)
}

#[component]
pub fn NewtonPolygon(Props { answer, .. }: &Props) -> Html {
    let report = &answer.report;
    let translation = translation(report);
    let is_moved = translation.is_some();
    let expansion = use_expansion(translation);
    let Ok(variables) = report.variables[..].try_into() else {
        return Html::default();
    };
    let polynomial = match &expansion {
        _ if !is_moved => &report.polynomial,
        Some(Ok(polynomial)) => polynomial,
        Some(Err(())) => return aside("$f$ could not be expanded around this point."),
        None => return Html::default(),
    };
    let caption = match report.setting {
        Setting::Germ if is_moved => {
            "The exponents of $f$ around the point, and its [Newton polygon|local Newton polygon]."
        }
        Setting::Germ => {
            "The exponents of $f$, and its [Newton polygon|local Newton polygon] at the origin."
        }
        Setting::Laurent => "The exponents of $f$ on the [torus], and its [Newton polygon].",
        _ => "The exponents of $f$, and its [Newton polygon] at infinity.",
    };
    let drawing = newton::draw(polynomial, variables, answer.is_germ());
    html! { <Figure name="newton-polygon" {drawing} {caption} /> }
}
