//! The freedom that a good basis leaves, spent on short coefficients: the elements of each
//! spectral number are put in reduced echelon form, with monic leads that are free of θ.

use crate::{
    algebra::{Matrix, Span, Vector, Workspace, matrix},
    api::{Fallible, require},
    arithmetic::{Field, Fraction, Term},
};
use alloc::vec::Vec;

/// Whether the elements of one spectral number are in that form already.
fn is_reduced<F: Field>(field: &F, elements: &[Vector<F::Element>]) -> bool {
    let leads = elements
        .iter()
        .map(|element| element.terms().iter().find(|term| term.power == 0));
    let Some(leads) = leads.collect::<Option<Vec<_>>>() else {
        return false;
    };
    let is_lead = |term: &&Term<_>| {
        term.power == 0
            && leads
                .binary_search_by_key(&term.position, |lead| lead.position)
                .is_ok()
    };
    leads.iter().all(|lead| lead.value == field.one())
        && leads.is_sorted_by(|a, b| a.position < b.position)
        && elements
            .iter()
            .all(|element| element.terms().iter().filter(is_lead).count() == 1)
}

/// The basis in that form in the given one, and the given one in it.
pub(super) fn echelon_change<F: Field>(
    space: &mut Workspace<F>,
    basis: &[Vector<F::Element>],
    alphas: &[Fraction],
) -> Fallible<[Matrix<F::Element>; 2]> {
    let (field, size) = (space.field, alphas.len());
    let (mut new, mut old) = (matrix::identity(field, size), matrix::identity(field, size));
    let mut end = 0;
    for run in alphas.chunk_by(|a, b| a == b) {
        let start = end;
        end += run.len();
        if is_reduced(field, &basis[start..end]) {
            continue;
        }
        let constant = |j: usize| basis[j].coefficient(0);
        let (constants, mut span) = (
            Vec::from_iter((start..end).map(constant)),
            Span::new(run.len()),
        );
        for (j, constant) in constants.iter().enumerate() {
            span.include(space, j, constant)?;
        }
        let (pivots, rows): (Vec<_>, Vec<_>) = span.reduced_rows(space)?.into_iter().unzip();
        require(rows.len() == run.len(), "the basis is dependent at θ = 0")?;
        for (j, row) in rows.iter().enumerate() {
            new[start + j] = row.rearranged(|i, _| Some((start + i, 0)));
            old[start + j] =
                constants[j].rearranged(|i, _| Some((start + pivots.binary_search(&i).ok()?, 0)));
        }
    }
    Ok([new, old])
}

/// Changes a good basis with its A₀.
pub(crate) fn normalise<F: Field>(
    space: &mut Workspace<F>,
    [basis, a0]: [&mut Matrix<F::Element>; 2],
    alphas: &[Fraction],
) -> Fallible<()> {
    let [new, old] = echelon_change(space, basis, alphas)?;
    if !matrix::is_identity(space.field, &new) {
        *basis = matrix::product(space, basis, &new)?;
        let moved = matrix::product(space, a0, &new)?;
        *a0 = matrix::product(space, &old, &moved)?;
    }
    Ok(())
}
