//! The polynomial as it was read, and why it was refused.

use super::{edit::Switch, remark::remark};
use crate::{
    library::Reading,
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
            </div>
            for note in notes {
                <p class="aside">{remark(note, on_take)}</p>
            }
        </>
    }
}

pub fn refusal(refusal: &Refusal, on_take: &Callback<Switch>) -> Html {
    let title = match refusal.kind.as_str() {
        "syntax" => "Not understood.",
        "not-polynomial" => "Not a polynomial.",
        "not-isolated" => "Not isolated.",
        "not-tame" => "Not tame.",
        "limit" => "Past a limit.",
        _ => "The computation failed.",
    };
    let suggestion = refusal
        .suggestion
        .as_deref()
        .map(|text| match refusal.kind.as_str() {
            // What follows the first sentence is for those who bundle the package.
            "worker" => text.split_inclusive(". ").next().unwrap_or(text),
            _ => text,
        });
    let cycles = refusal.milnor_number.zip(refusal.cycles_at_infinity);
    html! {
        <div class="refusal">
            <p><strong>{title}</strong>{" "}{remark(&refusal.message, on_take)}</p>
            if let Some(suggestion) = suggestion {
                <p>{remark(suggestion, on_take)}</p>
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
