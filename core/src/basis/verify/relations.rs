//! Conditions 1 and 2 on the whole space: a Gröbner basis, and the span of the named relations.

use super::{
    action::add_product,
    certificate::{self, require_weights},
};
use crate::{
    algebra::{Echelon, Monomials, Polynomials, Quotient, Sparse, Workspace, gradient},
    api::Fallible,
    arithmetic::Field,
    basis::global::lattice::plan::LoopPlan,
};

/// The echelon form of the relations that the plan names, each built from f.
fn relations<F: Field>(
    space: &mut Workspace<F>,
    f: &Sparse<F::Element>,
    torus: &[bool],
    plan: &LoopPlan,
) -> Fallible<(Monomials, Echelon<F::Element>)> {
    let (field, mut columns) = (space.field, certificate::columns(plan, torus)?);
    let partials = gradient(field, f, torus);
    let (mut relations, mut start) = (Echelon::new(), 0);
    relations.heights = certificate::heights(plan)?;
    for (end, block) in &plan.blocks {
        for relation in block {
            certificate::for_each_part(relation, torus, |i, factor, a| {
                let factor = field.integer(factor);
                add_product(space, &mut columns, &partials[i], (a, 0, &factor))?;
                if a[i] == 0 {
                    return Ok(());
                }
                let value = field.mul(&factor, &field.integer((-a[i]).into()));
                a[i] -= i32::from(!torus[i]);
                space.add_term(columns.number(a), 1, value)
            })?;
            // The lower terms wait for the few vectors that are reduced in the end.
            let reduced = relations.reduce_from(space, start)?;
            relations.insert(space, reduced, |_| ())?;
        }
        start = *end;
    }
    Ok((columns, relations))
}

/// Whether all `errors` lie in the span of the relations.
pub(super) fn are_zero<F: Field>(
    space: &mut Workspace<F>,
    f: &Sparse<F::Element>,
    torus: &[bool],
    plan: &LoopPlan,
    errors: &Polynomials<F::Element>,
) -> Fallible<bool> {
    let (mut columns, mut relations) = relations(space, f, torus, plan)?;
    for index in 0..errors.vectors.len() {
        for (monomial, power, value) in errors.terms(index) {
            space.add_term(columns.number(monomial), power, value.clone())?;
        }
        if !relations.reduce(space)?.is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// μ, and whether the `basis` at θ = 0 is independent in the Jacobian ring.
pub(super) fn jacobian_ring<F: Field>(
    space: &mut Workspace<F>,
    f: &Sparse<F::Element>,
    torus: &[bool],
    weights: &[i64],
    basis: &Polynomials<F::Element>,
) -> Fallible<(Option<u64>, bool)> {
    require_weights(
        weights,
        torus.len() + torus.iter().filter(|&&on_torus| on_torus).count(),
    )?;
    let jacobian = Quotient::new(space, &gradient(space.field, f, torus), torus, weights)?;
    Ok((
        jacobian.dimension(space.monitor)?,
        jacobian.are_independent(space, basis)?,
    ))
}
