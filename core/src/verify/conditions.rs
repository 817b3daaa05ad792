//! Conditions 1 and 2, in whichever way the hints suggest.

use super::{
    action, certificate::require_weights, claim::Claim, local::LocalRing, product, relations,
};
use crate::{
    algebra::{Polynomials, Sparse, Vector, Workspace, matrix},
    api::{Fallible, Fault, require},
    arithmetic::{Field, Term},
    global::lattice::trace::Trace,
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// What the run suggests for conditions 1 and 2.
pub(crate) enum Hints<'a, E> {
    Global {
        /// Names the relations in whose span condition 2 is looked for.
        trace: &'a Trace,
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
    pub hints: Hints<'a, E>,
}

/// Also that the `forms` have their coordinates. All are in the same coordinates. With `generic`,
/// a source of random integers, one random combination of the columns stands for all.
pub(super) fn check<F: Field>(
    space: &mut Workspace<F>,
    (f, torus): (&Sparse<F::Element>, &[bool]),
    forms: &Polynomials<F::Element>,
    claim: &Claim<F::Element>,
    hints: &Hints<F::Element>,
    generic: &mut Option<&mut dyn FnMut() -> i64>,
) -> Fallible<()> {
    let field = space.field;
    if let Hints::Sum(summands) = hints {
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
                &summand.hints,
                generic,
            )?;
        }
        let generic = generic
            .as_mut()
            .ok_or(Fault::Inconsistent("a product is not checked over Q"))?;
        return product::require_product(space, claim, &parts, generic);
    }
    let mixes = match generic {
        Some(generic) => {
            let term = |position| Term {
                position,
                power: 0,
                value: field.integer(generic()),
            };
            vec![Vector::from_terms((0..claim.alphas.len() as u32).map(term))]
        }
        None => matrix::identity(field, claim.alphas.len()),
    };
    let errors = action::errors(space, f, forms, claim, &mixes)?;
    let ((mu, is_independent), failure) = match (hints, claim.precision) {
        (Hints::Global { trace, weights }, None) => (
            relations::jacobian_ring(space, f, torus, weights, &claim.basis)?,
            relations::first_non_zero(space, f, torus, trace, &errors)?,
        ),
        (Hints::Germ { weights, cofactors }, Some(precision)) => {
            require_weights(weights, torus.len())?;
            let ring = LocalRing::new(space, f, weights, cofactors)?;
            (
                ring.milnor_algebra(space, &claim.basis, generic)?,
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
