//! The run's plan as a certificate: each part checked, and none trusted.

use crate::{
    algebra::{LARGEST_WEIGHT, Monomials, total_degree},
    api::{Fallible, HIGHEST_DEGREE, require},
    basis::global::lattice::plan::{Derivation, LoopPlan, Relation},
};
use alloc::vec::Vec;
use core::iter::zip;

/// Fails unless x^a is a monomial whose negative exponents are all on the `torus`.
pub(super) fn require_monomial(a: &[i32], torus: &[bool]) -> Fallible<()> {
    let is_allowed = |(&e, &on_torus): (&i32, &bool)| on_torus || e >= 0;
    // The run keeps products of two monomials within its limit, and a few more still fit.
    let is_low = total_degree(a) <= 4 * HIGHEST_DEGREE as i64;
    require(
        a.len() == torus.len() && is_low && zip(a, torus).all(is_allowed),
        "the certificate names a form that does not exist",
    )
}

/// Fails unless the weights give an order of the monomials, with no overflow.
pub(super) fn require_weights(weights: &[i64], variables: usize) -> Fallible<()> {
    let is_order = weights.len() == variables
        && weights
            .iter()
            .all(|weight| (1..=LARGEST_WEIGHT).contains(weight));
    require(is_order, "the certificate's weights give no term order")
}

/// Writes the monomial `a` of the form x^c dx/x. On the line, dx/x is not the volume form, and all
/// exponents fall but the `kept` one.
fn lower(a: &mut Vec<i32>, c: &[i32], kept: Option<usize>, torus: &[bool]) -> Fallible<()> {
    let falls = |j: usize| Some(j) != kept && torus.get(j) != Some(&true);
    a.clear();
    a.extend((c.iter().enumerate()).map(|(j, c)| c.saturating_sub(falls(j).into())));
    require_monomial(a, torus)
}

/// The factors of the volume form, in the order in which to eliminate them.
pub(super) fn columns(plan: &LoopPlan, torus: &[bool]) -> Fallible<Monomials> {
    let (mut columns, mut a) = (Monomials::new(torus.len()), Vec::new());
    for c in plan.columns.chunks(torus.len()) {
        lower(&mut a, c, None, torus)?;
        columns.number(&a);
    }
    require(
        columns.len() * torus.len() == plan.columns.len(),
        "the certificate has a column twice",
    )?;
    let ends = plan.blocks.iter().map(|(end, _)| *end);
    require(
        ends.chain([columns.len()]).is_sorted(),
        "the certificate's blocks are out of order",
    )?;
    Ok(columns)
}

/// The heights of the columns. Any that ascend give a term order.
pub(super) fn heights(plan: &LoopPlan) -> Fallible<Vec<u32>> {
    require(
        plan.heights.is_sorted(),
        "the certificate's heights give no term order",
    )?;
    Ok(plan.heights.clone())
}

/// A relation is a sum of parts factor·(Df − θD)x^a, where D is ∂ᵢ on the line and xᵢ∂ᵢ on the
/// torus. Calls `part` with each i, factor and a. No choice of relations proves a falsehood.
pub(super) fn for_each_part(
    relation: &Relation,
    torus: &[bool],
    mut part: impl FnMut(usize, i64, &mut [i32]) -> Fallible<()>,
) -> Fallible<()> {
    let (first, factors) = match &relation.derivation {
        Derivation::Variable(i) => (*i, &[1][..]),
        Derivation::Combination(weights) => (0, &weights[..]),
    };
    let mut a = Vec::new();
    for (offset, &factor) in factors
        .iter()
        .enumerate()
        .filter(|(_, factor)| **factor != 0)
    {
        let i = first + offset;
        require(
            i < torus.len(),
            "the certificate names a variable that does not exist",
        )?;
        lower(&mut a, &relation.exponents, Some(i), torus)?;
        part(i, factor, &mut a)?;
    }
    Ok(())
}
