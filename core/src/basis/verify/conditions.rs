//! Conditions 1 and 2, in whichever way the certificate suggests.

use super::{
    action, certificate::require_weights, claim::Claim, local::LocalRing, product, relations,
};
use crate::{
    algebra::{Polynomials, Sparse, Vector, Workspace, matrix},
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

/// Also that the `forms` have their coordinates. All are in the same coordinates. Modulo primes,
/// one random combination of the columns stands for all.
pub(super) fn check<F: Field>(
    space: &mut Workspace<F>,
    (f, torus): (&Sparse<F::Element>, &[bool]),
    forms: &Polynomials<F::Element>,
    claim: &Claim<F::Element>,
    certificate: &Certificate<F::Element>,
) -> Fallible<()> {
    let field = space.field;
    if let Certificate::Sum(summands) = certificate {
        require(claim.forms.is_empty(), "a sum's forms have no certificate")?;
        let parts: Vec<_> = summands
            .iter()
            .map(|summand| (&summand.variables[..], &summand.claim))
            .collect();
        for (summand, f) in zip(summands, product::split(f, torus.len(), &parts)?) {
            let torus: Vec<bool> = summand.variables.iter().map(|&i| torus[i]).collect();
            summand.claim.require_shape(&torus)?;
            require(
                summand.claim.precision == claim.precision && summand.claim.forms.is_empty(),
                "a summand has another precision",
            )?;
            check(
                space,
                (&f, &torus),
                forms,
                &summand.claim,
                &summand.certificate,
            )?;
        }
        require(!F::IS_EXACT, "a product is not checked over Q")?;
        return product::require_product(space, claim, &parts);
    }
    let term = |position| Term {
        position,
        power: 0,
        value: field.random(),
    };
    let mixes = match F::IS_EXACT {
        true => matrix::identity(field, claim.alphas.len()),
        false => vec![Vector::from_terms((0..claim.alphas.len() as u32).map(term))],
    };
    let errors = action::errors(space, f, forms, claim, &mixes)?;
    let ((mu, is_independent), failure) = match (certificate, claim.precision) {
        (Certificate::Global { plan, weights }, None) => (
            relations::jacobian_ring(space, f, torus, weights, &claim.basis)?,
            relations::first_non_zero(space, f, torus, plan, &errors)?,
        ),
        (Certificate::Germ { weights, cofactors }, Some(precision)) => {
            require_weights(weights, torus.len())?;
            let ring = LocalRing::new(space, f, weights, cofactors)?;
            (
                ring.milnor_algebra(space, &claim.basis)?,
                ring.first_non_zero(space, &errors, precision)?,
            )
        }
        _ => {
            return Err(Fault::Inconsistent(
                "the certificate is for another setting",
            ));
        }
    };
    require(
        mu == Some(claim.alphas.len() as u64),
        "the basis does not have μ elements",
    )?;
    require(
        is_independent,
        "the basis is dependent in the Jacobian ring",
    )?;
    require(
        failure.is_none_or(|index| index >= mixes.len()),
        "t does not act by A₀ + θA₁",
    )?;
    require(failure.is_none(), "a form does not have its coordinates")
}
