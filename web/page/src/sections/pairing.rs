//! The pairing of a self-dual basis, and that of the forms.

use super::{frame::Props, matrix};
use crate::{
    controls::use_pages,
    copy,
    typeset::{Number, Polynomial, Prose, formula},
};
use yew::prelude::*;

#[component]
fn OfForms(Props { answer, .. }: &Props) -> Html {
    let count = answer.report.forms.len();
    let (shown, pages) = use_pages("the pairings of forms", count * count, 9);
    let at = move |index: usize| (index / count, index % count);
    let value = move |answer: &crate::answer::Answer, index: usize| {
        let (a, b) = at(index);
        answer
            .report
            .form_pairing
            .as_ref()
            .map_or_else(String::new, |rows| rows[a][b].clone())
    };
    let whole = answer.clone();
    let copy = copy::matrix(
        "the pairing of the forms",
        count,
        count * count,
        move |index| (at(index).0, at(index).1, value(&whole, index)),
    );
    let name = |index: usize| html! { <Polynomial text={answer.report.forms[index].form.clone()} terms=3 /> };
    html! {
        <>
            <div class="titled"><Prose text="That of the forms does not depend on the basis:" />{copy}</div>
            <ul class="entries" aria-label="Pairing of the forms">
                for index in shown {
                    <li key={index}>
                        {formula("K(")}{name(at(index).0)}{", "}{name(at(index).1)}{formula(")=")}
                        <Polynomial text={value(answer, index)} terms=4 />
                    </li>
                }
            </ul>
            {pages}
        </>
    }
}

#[component]
pub fn Pairing(Props { answer, .. }: &Props) -> Html {
    let (report, mu) = (&answer.report, answer.alphas.len());
    let eta = report.pairing.as_deref().unwrap_or_default();
    let mut upper = Vec::from_iter(eta.iter().filter(|(i, j, _)| i <= j));
    upper.sort();
    let (shown, pages) = use_pages("the entries of the pairing", upper.len(), 18);
    let entry = |at: (usize, usize)| {
        let found = eta.iter().find(|(i, j, _)| (*i, *j) == at);
        found.map_or_else(|| "0".into(), |entry| entry.2.clone())
    };
    let modulus = report
        .precision
        .map_or_else(String::new, |k| format!(" modulo $θ^{k}$"));
    let is_written = matrix::fits(mu, &entry);
    let rest = if is_written {
        ""
    } else {
        " It is symmetric, and zero except for these entries:"
    };
    let text = format!(
        "The basis is [self-dual]: its [higher residue pairing] $K(φ_i,φ_j)$ is a constant $η_{{ij}}${modulus}.{rest}"
    );
    let whole = answer.clone();
    let copy = copy::matrix("the pairing", mu, eta.len(), move |index| {
        whole.report.pairing.as_deref().unwrap_or_default()[index].clone()
    });
    html! {
        <>
            <div class="titled"><Prose {text} />{copy}</div>
            if is_written {
                {matrix::written("Matrix of the pairing", "η", mu, &entry, &|_| false)}
            } else {
                <ul class="entries" aria-label="Non-zero entries of the pairing">
                    for (i, j, value) in upper[shown].iter().copied() {
                        <li key={format!("{i},{j}")}>
                            {formula(&format!("η_{{{},{}}}=", i + 1, j + 1))}<Number value={value.clone()} />
                        </li>
                    }
                </ul>
                {pages}
            }
            if report.form_pairing.is_some() { <OfForms answer={answer.clone()} /> }
        </>
    }
}
