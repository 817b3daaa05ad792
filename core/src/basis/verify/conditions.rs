//! Conditions 1 and 2, in whichever way the certificate suggests.

use super::{
    action, certificate::require_weights, claim::Claim, local::LocalRing, product, relations,
};
use crate::{
    algebra::{Matrix, Polynomials, Sparse, Vector, Workspace, matrix},
    api::{Fallible, Fault, require},
    arithmetic::{Field, Term},
    basis::global::lattice::plan::LoopPlan,
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// Which relations to build from f for conditions 1 and 2. A false one can only make them fail.
pub(crate) enum Certificate<'a, E> {
    Global {
        /// Names the relations in whose span condition 2 is looked for.
        plan: &'a LoopPlan,
        /// Likewise for the coordinates of forms.
        reduction: &'a LoopPlan,
        weights: &'a [i64],
    },
    Germ {
        weights: &'a [i64],
        /// The u of polynomials Σ uᵢ∂ᵢf that should be a standard basis.
        cofactors: Vec<Vec<Sparse<E>>>,
    },
    /// f is a sum in disjoint variables, and the basis is made of the products of theirs.
    Sum(Vec<SummandClaim<'a, E>>),
}

pub(crate) struct SummandClaim<'a, E> {
    pub variables: Vec<usize>,
    pub claim: Claim<E>,
    pub certificate: Certificate<'a, E>,
}

const OTHER_SETTING: Fault = Fault::Inconsistent("the certificate is for another setting");

/// The combinations on which so many columns are checked. Modulo primes, a random one stands for all.
pub(super) fn mixes<F: Field>(field: &F, columns: usize) -> Matrix<F::Element> {
    let term = |position| Term {
        position,
        power: 0,
        value: field.random(),
    };
    match F::IS_EXACT {
        true => matrix::identity(field, columns),
        false => vec![Vector::from_terms((0..columns as u32).map(term))],
    }
}

/// Fails unless some forms have these coordinates in the claim's basis.
pub(super) fn require_coordinates<F: Field>(
    space: &Workspace<F>,
    (f, torus): (&Sparse<F::Element>, &[bool]),
    forms: (&Polynomials<F::Element>, &[Vector<F::Element>]),
    claim: &Claim<F::Element>,
    certificate: &Certificate<F::Element>,
) -> Fallible<()> {
    let space = &mut Workspace::new(space.field, space.monitor);
    let mixes = mixes(space.field, forms.0.vectors.len());
    let errors = action::errors_of_forms(space, &claim.basis, forms, &mixes)?;
    let are_zero = match (certificate, claim.precision) {
        (Certificate::Global { reduction, .. }, None) => {
            relations::are_zero(space, f, torus, reduction, &errors)?
        }
        (Certificate::Germ { weights, cofactors }, Some(precision)) => {
            LocalRing::new(space, f, weights, cofactors)?.are_zero(space, &errors, precision)?
        }
        _ => return Err(OTHER_SETTING),
    };
    require(are_zero, "a form does not have its coordinates")
}

/// f and the claim are in the same coordinates.
pub(super) fn check<F: Field>(
    space: &mut Workspace<F>,
    (f, torus): (&Sparse<F::Element>, &[bool]),
    claim: &Claim<F::Element>,
    certificate: &Certificate<F::Element>,
) -> Fallible<()> {
    if let Certificate::Sum(summands) = certificate {
        let parts: Vec<_> = summands
            .iter()
            .map(|summand| (&summand.variables[..], &summand.claim))
            .collect();
        for (summand, f) in zip(summands, product::split(f, torus.len(), &parts)?) {
            let torus: Vec<bool> = summand.variables.iter().map(|&i| torus[i]).collect();
            summand.claim.require_shape(&torus)?;
            require(
                summand.claim.precision == claim.precision,
                "a summand has another precision",
            )?;
            check(space, (&f, &torus), &summand.claim, &summand.certificate)?;
        }
        require(!F::IS_EXACT, "a product is not checked over Q")?;
        return product::require_product(space, claim, &parts);
    }
    let errors = action::errors_of_t(space, f, claim, &mixes(space.field, claim.alphas.len()))?;
    let ((mu, is_independent), are_zero) = match (certificate, claim.precision) {
        (Certificate::Global { plan, weights, .. }, None) => (
            relations::jacobian_ring(space, f, torus, weights, &claim.basis)?,
            relations::are_zero(space, f, torus, plan, &errors)?,
        ),
        (Certificate::Germ { weights, cofactors }, Some(precision)) => {
            require_weights(weights, torus.len())?;
            let ring = LocalRing::new(space, f, weights, cofactors)?;
            (
                ring.milnor_algebra(space, &claim.basis)?,
                ring.are_zero(space, &errors, precision)?,
            )
        }
        _ => return Err(OTHER_SETTING),
    };
    require(
        mu == Some(claim.alphas.len() as u64),
        "the basis does not have μ elements",
    )?;
    require(
        is_independent,
        "the basis is dependent in the Jacobian ring",
    )?;
    require(are_zero, "t does not act by A₀ + θA₁")
}
