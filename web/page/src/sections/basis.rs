//! The good basis, each element beside its spectral number.

use super::{frame::Props, spectrum::symbol};
use crate::{
    controls::{copy_button, use_pages},
    typeset::{Polynomial, Prose, formula, variable},
};
use yew::prelude::*;

#[component]
pub fn Basis(Props { answer, shift }: &Props) -> Html {
    let (shown, pages) = use_pages("the good basis", answer.alphas.len(), 12);
    let row = |j: usize| {
        let text = AttrValue::from(answer.basis_element(j));
        let (name, whole) = (format!("Copy element {}", j + 1), text.clone());
        // About a line: folded coefficients are wide.
        let terms: usize = if text.len() > 400 { 4 } else { 10 };
        html! {
            <tr key={j}>
                <th scope="row">{j + 1}</th>
                <td>{formula(&(answer.alphas[j] - shift).to_string())}</td>
                <td class="element"><Polynomial {text} {terms} /></td>
                <td>{copy_button("Copy", name, move || whole.to_string())}</td>
            </tr>
        }
    };
    let parameter = &answer.report.parameter;
    html! {
        <>
            <Prose text="The classes of these $φ_j$ are a [good basis] of the [Brieskorn lattice] $G_0$." />
            if parameter != "theta" {
                <p class="aside">{"In them, θ is written "}{variable(parameter)}{"."}</p>
            }
            <table class="basis" aria-label="Elements of the good basis">
                <thead><tr>
                    <th scope="col">{formula("j")}</th>
                    <th scope="col">{formula(&symbol(*shift).replace('α', "α_j"))}</th>
                    <th scope="col" class="element">{formula("φ_j")}</th>
                    <td></td>
                </tr></thead>
                <tbody>{for shown.map(row)}</tbody>
            </table>
            {pages}
        </>
    }
}
