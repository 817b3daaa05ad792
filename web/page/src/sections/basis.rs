//! The good basis, each element beside its entry of A₁.

use super::frame::{Props, worded};
use crate::{
    controls::use_pages,
    copy, host,
    typeset::{Polynomial, Prose, formula, variable},
};
use yew::prelude::*;

/// In pixels, generously: a table without its elements, and a character of an element.
const BARE_TABLE: usize = 130;
const CHARACTER: usize = 7;
/// In bytes. A longer element is not copied by hand.
const LONGEST_SHORT: usize = 42;
const ROWS: usize = 8;

#[component]
pub fn Basis(Props { answer, .. }: &Props) -> Html {
    let mu = answer.alphas.len();
    let longest = use_memo(answer.clone(), |answer| answer.longest_element());
    let is_short = *longest <= LONGEST_SHORT;
    // Elements of up to a few lines stand in several tables, side by side.
    let width = BARE_TABLE + CHARACTER * LONGEST_SHORT.max(*longest / 4).min(*longest);
    let tables = (host::text_width() as usize / width).clamp(1, 4);
    let (shown, pages) = use_pages("the good basis", mu, ROWS * tables);
    // About a line: folded coefficients are wide.
    let terms: usize = if *longest > 400 { 4 } else { 10 };
    let row = |&j: &usize| {
        let text = AttrValue::from(answer.basis_element(j));
        let (name, whole) = (format!("element {}", j + 1), text.clone());
        html! {
            <tr key={j}>
                <th scope="row">{j + 1}</th>
                <td>{formula(&answer.report.spectrum[j])}</td>
                <td class="element"><Polynomial {text} {terms} /></td>
                if !is_short { <td>{copy::polynomial(&name, whole)}</td> }
            </tr>
        }
    };
    let indices: Vec<_> = shown.collect();
    let rows_each = indices.len().div_ceil(tables).max(3);
    let parameter = &answer.report.parameter;
    let basis = worded(
        answer,
        "[good basis] of the [Brieskorn lattice] $G_0$",
        "[good basis|local good basis] of the [Brieskorn lattice|local Brieskorn lattice] $H″$",
    );
    let modulus =
        (answer.report.precision).map_or_else(String::new, |k| format!(" modulo $θ^{k}$"));
    let text = format!(
        "In this {basis}, the matrix of $t=f+θ^2∂_θ$ is $A_0+θA_1${modulus}, and $A_1$ is diagonal \
         with the entries $α_j$ of the list:"
    );
    let relation = match answer.report.precision {
        Some(k) => format!("$tφ_j≡∑_iφ_i(A_0)_{{ij}}+θα_jφ_j$ [modulo|precision] $θ^{k}H″$"),
        None => "$tφ_j=∑_iφ_i(A_0)_{ij}+θα_jφ_j$".into(),
    };
    let whole = answer.clone();
    let copy = copy::table(
        "the good basis",
        &["index", "spectral number", "element"],
        mu,
        move |notation, j| {
            vec![
                (j + 1).to_string(),
                notation.of(&whole.report.spectrum[j]),
                notation.of(&whole.basis_element(j)),
            ]
        },
    );
    html! {
        <>
            <div class="titled"><Prose {text} />{copy}</div>
            <Prose class="relation" text={relation} />
            if parameter != "theta" {
                <p class="aside">{"Here θ is written "}{variable(parameter)}{"."}</p>
            }
            <div class={classes!("basis", is_short.then_some("short"))}>
                for chunk in indices.chunks(rows_each) {
                    <table aria-label="Elements of the good basis">
                        <thead><tr>
                            <th scope="col">{formula("j")}</th>
                            <th scope="col">{formula("α_j")}</th>
                            <th scope="col" class="element">{formula("φ_j")}</th>
                            if !is_short { <td></td> }
                        </tr></thead>
                        <tbody>{for chunk.iter().map(row)}</tbody>
                    </table>
                }
            </div>
            {pages}
        </>
    }
}
