//! The invariants of a polynomial whose top form has an isolated singularity. They are those of
//! that form, whose monodromy has finite order.

use crate::{
    algebra::{Facet, GroebnerBasis, Workspace, partial_derivatives, staircase, terms_over},
    api::{Fallible, Fault, Polynomial},
    arithmetic::{Field, Fraction},
    basis::stages::opposite_filtration::Chains,
};

/// Each monomial of a basis of the top form's Jacobian ring is a chain of length 1.
pub(crate) fn chains<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    top: &Facet,
) -> Fallible<Chains> {
    let mut form = terms_over(space.field, f)?;
    form.retain(|(monomial, _)| top.weigh(monomial) == top.degree);
    let jacobian = GroebnerBasis::new(
        space,
        &partial_derivatives(space.field, &form, top.weights.len()),
        &top.weights,
    )?;
    let basis = staircase::below(
        space.monitor,
        &jacobian.leads(),
        &top.weights,
        i64::MAX,
        space.monitor.limits.milnor,
    )?;
    let (mut chains, volume_form) = (Chains::new(), top.weights.iter().sum::<i64>());
    for monomial in basis.ok_or(Fault::Inconsistent("the top form is no longer isolated"))? {
        *chains
            .entry((
                Fraction::new(top.weigh(&monomial) + volume_form, top.degree),
                1,
            ))
            .or_default() += 1;
    }
    Ok(chains)
}
