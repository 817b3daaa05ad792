//! The pairing against its definition by the Bezoutian of f.

use super::{
    claim::Claim,
    conditions::{self, Certificate},
    reader::{Reader, UNREADABLE},
};
use crate::{
    algebra::{Matrix, Monomials, Polynomials, Sparse, Vector, Workspace, matrix},
    api::{Answer, Fallible, require},
    arithmetic::Field,
    basis::{
        frobenius::{bezoutian::Bezoutian, pairing},
        reducer::Reducer,
    },
};

/// A reducer that is not trusted: each of its answers is checked as the coordinates of forms are.
pub(super) struct Checked<'a, F: Field> {
    pub f: (&'a Sparse<F::Element>, &'a [bool]),
    pub claim: &'a Claim<F::Element>,
    pub certificate: &'a Certificate<'a, F::Element>,
    pub reducer: &'a mut dyn Reducer<F>,
}

impl<F: Field> Reducer<F> for Checked<'_, F> {
    fn coordinates(
        &mut self,
        space: &mut Workspace<F>,
        basis: &Polynomials<F::Element>,
        monomials: &Monomials,
    ) -> Fallible<Matrix<F::Element>> {
        let coordinates = self.reducer.coordinates(space, basis, monomials)?;
        let forms = Polynomials {
            monomials: monomials.clone(),
            vectors: matrix::identity(space.field, monomials.len()),
        };
        conditions::require_coordinates(
            space,
            self.f,
            (&forms, &coordinates),
            self.claim,
            self.certificate,
        )?;
        Ok(coordinates)
    }
}

/// Checks that Cη = 1, and the pairing of the forms. Gives η.
pub(super) fn check<F: Field>(
    space: &mut Workspace<F>,
    answer: &Answer,
    checked: &mut Checked<F>,
) -> Fallible<Matrix<F::Element>> {
    let (claim, mut reader) = (checked.claim, Reader::new());
    let mu = claim.alphas.len();
    let eta = reader.matrix(space, answer.pairing.as_ref().ok_or(UNREADABLE)?, mu)?;
    if mu > 0 {
        let bezoutian = Bezoutian::of(space, checked.f)?;
        let coordinates = checked.coordinates(space, &claim.basis, &bezoutian.monomials)?;
        let mixes = conditions::mixes(space.field, mu);
        let duals = matrix::product(space, &eta, &mixes)?;
        require(
            pairing::in_basis(space, &bezoutian.matrix, &coordinates, &duals, mu)? == mixes,
            "the pairing of the basis is not η",
        )?;
    }

    let (rows, count) = (
        answer.form_pairing.as_deref().unwrap_or_default(),
        claim.forms.len(),
    );
    let stated = matrix::build(space, rows.len(), |space, a| {
        require(
            rows[a].len() == count,
            "the pairing of the forms is not square",
        )?;
        (0..count).rev().try_fold(Vector::default(), |higher, b| {
            Ok(higher.followed_by(reader.univariate(space, &rows[a][b], &answer.parameter, b)?))
        })
    })?;
    require(
        stated == pairing::of_forms(space, &eta, &claim.forms)?,
        "the pairing of the forms is not that of their coordinates",
    )?;
    Ok(eta)
}
