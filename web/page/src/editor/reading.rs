//! The polynomial as it was read, and why it was refused.

use super::{edit::Switch, remark::remark};
use crate::{
    copy,
    library::Reading,
    query::{Place, Query},
    reply::Refusal,
    terms,
    typeset::{Polynomial, Prose, formula, ring},
};
use yew::prelude::*;

/// A note that the refusal repeats is left to it.
pub fn reading(reading: &Reading, refusal: Option<&Refusal>, on_take: &Callback<Switch>) -> Html {
    let Reading {
        polynomial,
        variables,
        generic,
        notes,
    } = reading;
    let suggestion = refusal.and_then(|refusal| refusal.suggestion.as_deref());
    let notes = notes
        .iter()
        .filter(|note| !suggestion.is_some_and(|s| s.contains(*note)));
    html! {
        <>
            <div class="read">
                {formula("f=")}<Polynomial text={polynomial.clone()} terms=20 />
                if !variables.is_empty() {
                    {" "}
                    <span class="ring">{"in "}{ring(generic, variables, &terms::inverted(polynomial))}</span>
                }
                {copy::polynomial("f", polynomial.clone())}
            </div>
            for note in notes {
                <p class="aside">{remark(note, on_take)}</p>
            }
        </>
    }
}

/// The suggestion in the page's terms, with the ways on that the page adds.
fn ways_on(refusal: &Refusal, query: &Query) -> Option<String> {
    let mut text = String::from(refusal.suggestion.as_deref().unwrap_or_default());
    if &*refusal.kind == "worker" {
        // What follows the first sentence is for those who bundle the package.
        text = text.split_inclusive(". ").next().unwrap_or_default().into();
    }
    if let (Some(limit), Some(value)) = (refusal.limit.as_deref(), refusal.value) {
        let raised = match limit {
            "memory" | "rounds" => value.max(1).saturating_mul(2),
            _ => value.max(1).saturating_mul(10),
        };
        let advice = format!(
            "Raise it with --limit {limit}=N on the command line, or with the option \"limits\"."
        );
        text = text.replace(&advice, &format!("--limit={limit}={raised}"));
    }
    let is_of_lattice = &*refusal.kind == "not-tame"
        || matches!(refusal.limit.as_deref(), Some("memory" | "rounds"))
        || refusal.message.contains("out of memory");
    if is_of_lattice && query.place != Place::Periods && !query.milnor {
        text = format!(
            "For the Milnor and Tjurina numbers, which need no lattice, use --milnor. {text}"
        );
    }
    (!text.is_empty()).then_some(text)
}

pub fn refusal(refusal: &Refusal, query: &Query, on_take: &Callback<Switch>) -> Html {
    let title = match &*refusal.kind {
        "syntax" => "Not understood.",
        "not-polynomial" => "Not a polynomial.",
        "not-isolated" => "Not isolated.",
        "not-tame" => "Not tame.",
        "no-potential" => "No potential.",
        "limit" => "Past a limit.",
        _ => "The computation failed.",
    };
    let cycles = refusal.milnor_number.zip(refusal.cycles_at_infinity);
    html! {
        <div class="refusal">
            <p><strong>{title}</strong>{" "}{remark(&refusal.message, on_take)}</p>
            if let Some(suggestion) = ways_on(refusal, query) {
                <p>{remark(&suggestion, on_take)}</p>
            }
            if let Some((mu, lambda)) = cycles {
                <Prose class="aside" text={format!(
                    "[Milnor number] $μ={mu}$; [cycles at infinity] $λ={lambda}$. \
                     A [tame] function has $λ=0$."
                )} />
            }
        </div>
    }
}
