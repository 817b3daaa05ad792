//! The conditions, one after the other.

use super::{action, claim::Claim, critical_values};
use crate::{
    algebra::{
        Echelon, GroebnerBasis, Matrix, Sparse, Vector, Workspace, matrix, partial_derivatives,
        terms_over,
    },
    api::{Answer, Fallible, Fault, Polynomial, TamenessReport, require},
    arithmetic::{Field, Fraction, Term},
    global::lattice::trace::Trace,
    stages::{invariants, opposite_filtration::Chains},
};
use alloc::{collections::BTreeMap, vec, vec::Vec};

pub(crate) struct Verifier<'a> {
    pub f: &'a Polynomial,
    /// Names the relations in whose span condition 2 is looked for.
    pub trace: &'a Trace,
    /// Any positive weights, for the Gröbner basis.
    pub weights: &'a [u64],
}

impl Verifier<'_> {
    /// Checks the four conditions, and that the answer's invariants are those of the claim.
    ///
    /// With `generic`, a source of random integers, condition 2 is checked on one random
    /// combination of the columns, and the critical values at one random point. Without it every
    /// column is checked, and the critical values are left out.
    pub fn check<F: Field>(
        &self,
        space: &mut Workspace<F>,
        answer: &Answer,
        claim: &Claim<F::Element>,
        generic: Option<&mut dyn FnMut() -> i64>,
    ) -> Fallible<()> {
        let (field, variables, alphas) = (space.field, self.f.variables().len(), &claim.alphas);
        let mirrored = |alpha: &Fraction| alpha.subtracted_from(variables as i64);
        claim.require_shape()?;
        // Symmetry is more than condition 4 asks, and holds for every tame f.
        require(
            alphas.iter().rev().map(mirrored).eq(alphas.iter().copied()),
            "the spectrum is not symmetric about (n+1)/2",
        )?;
        let filtered = |(column, &alpha): (&Vector<_>, _)| {
            column
                .terms()
                .iter()
                .all(|term| alphas[term.position as usize] - 1 <= alpha)
        };
        require(
            claim.a0.iter().zip(alphas).all(filtered),
            "A₀ raises the V-degree by more than 1",
        )?;

        let verdict = TamenessReport {
            milnor_number: alphas.len(),
            tameness: answer
                .tameness
                .ok_or(Fault::Inconsistent("there is no verdict"))?,
        };
        let read_off = invariants::report(self.f, &verdict, &chains(space, claim)?)?;
        require(
            read_off.has_invariants_of(answer),
            "the invariants are not those of the matrix",
        )?;

        let f = terms_over(field, self.f)?;
        self.check_jacobian_basis(space, &f, claim)?;
        let Some(generic) = generic else {
            return action::check(
                space,
                &f,
                self.trace,
                claim,
                &matrix::identity(field, alphas.len()),
            );
        };
        let mix = (0..alphas.len() as u32).map(|position| Term {
            position,
            power: 0,
            value: field.integer(generic()),
        });
        action::check(space, &f, self.trace, claim, &[Vector::from_terms(mix)])?;
        match &answer.critical_values {
            Some(factors) => {
                critical_values::check(space, factors, &claim.a0, &field.integer(generic()))
            }
            None => Ok(()),
        }
    }

    fn check_jacobian_basis<F: Field>(
        &self,
        space: &mut Workspace<F>,
        f: &Sparse<F::Element>,
        claim: &Claim<F::Element>,
    ) -> Fallible<()> {
        let variables = self.f.variables().len();
        let is_order = self.weights.len() == variables
            && self
                .weights
                .iter()
                .all(|weight| (1..1 << 32).contains(weight));
        require(is_order, "the certificate's weights give no term order")?;
        let partials = partial_derivatives(space.field, f, variables);
        let jacobian = GroebnerBasis::new(space, &partials, self.weights)?;
        require(
            jacobian.colength(space.monitor)? == Some(claim.basis.len() as u64),
            "the basis does not have μ elements",
        )?;
        let constants: Matrix<_> = claim
            .basis
            .iter()
            .map(|element| element.rearranged(|m, power| (power == 0).then_some((m, 0))))
            .collect();
        require(
            jacobian.are_independent(space, &claim.monomials, &constants)?,
            "the basis is dependent in the Jacobian ring",
        )
    }
}

impl Answer {
    fn has_invariants_of(&self, other: &Self) -> bool {
        (
            &self.polynomial,
            self.milnor_number,
            &self.spectrum,
            &self.spectral_pairs,
        ) == (
            &other.polynomial,
            other.milnor_number,
            &other.spectrum,
            &other.spectral_pairs,
        ) && (&self.jordan_blocks, &self.chains) == (&other.jordan_blocks, &other.chains)
            && self.hodge_numbers == other.hodge_numbers
            && self.characteristic_polynomial == other.characteristic_polynomial
    }
}

/// The Jordan chains of N, from the ranks of its powers on each spectral number.
fn chains<F: Field>(space: &mut Workspace<F>, claim: &Claim<F::Element>) -> Fallible<Chains> {
    let alphas = &claim.alphas;
    let step = |(column, &alpha): (&Vector<_>, &Fraction)| {
        column.rearranged(|i, _| (alphas[i] == alpha + 1).then_some((i, 0)))
    };
    let nilpotent: Matrix<_> = claim.a0.iter().zip(alphas).map(step).collect();
    let mut ranks: BTreeMap<_, usize> = BTreeMap::new();
    // The images of different spectral numbers have no position in common.
    let mut images: Vec<_> = alphas
        .iter()
        .copied()
        .zip(matrix::identity(space.field, alphas.len()))
        .collect();
    let mut exponent: usize = 0;
    while !images.is_empty() {
        let (mut echelon, mut next) = (Echelon::new(), vec![]);
        for (alpha, vector) in images {
            if echelon.include(space, &vector)?.is_some() {
                *ranks.entry((alpha, exponent)).or_default() += 1;
                next.push((alpha, matrix::image(space, &nilpotent, &vector)?));
            }
        }
        (images, exponent) = (next, exponent + 1);
    }
    // The chains through α that end exactly e steps above it, and those among them from below.
    let rank = |alpha, e| ranks.get(&(alpha, e)).copied().unwrap_or(0);
    let ending = |alpha, e| rank(alpha, e) - rank(alpha, e + 1);
    let count = |&(alpha, e)| ((alpha, e + 1), ending(alpha, e) - ending(alpha - 1, e + 1));
    Ok(ranks
        .keys()
        .map(count)
        .filter(|&(_, count)| count > 0)
        .collect())
}
