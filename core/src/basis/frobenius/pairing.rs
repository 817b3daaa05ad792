//! K. Saito's higher residue pairing, and a good basis in which it is a constant matrix η.
//!
//! In a basis φ the Bezoutian is Σ Cᵢⱼ(θ)·φᵢ(x, θ)·φⱼ(y, −θ), and the pairing is the inverse of Cᵀ.
//! The terms θᵏ of Cᵢⱼ with k + αᵢ + αⱼ = n + 1 are its *graded part*, and η is the inverse of that
//! at θ = 0. Then Cη is unipotent, and self-adjoint. So in the basis φ·√(Cη), C is η⁻¹.

use super::bezoutian::Bezoutian;
use crate::{
    algebra::{Matrix, Sparse, Vector, Workspace, hensel, matrix},
    api::{Fallible, require},
    arithmetic::{Field, Fraction},
    basis::{
        reducer::Reducer,
        stages::{
            connection::{Connection, Direction},
            normal_form::{self, GoodBasis},
        },
    },
};
use alloc::vec::Vec;
use core::iter::zip;

/// M(−θ)ᵀ, for a matrix with so many `rows`.
pub(crate) fn adjoint<F: Field>(
    field: &F,
    m: &[Vector<F::Element>],
    rows: usize,
) -> Matrix<F::Element> {
    let reflected = Vec::from_iter(m.iter().map(|column| column.reflected(field)));
    matrix::transpose(&reflected, rows)
}

/// M(θ)·B·M(−θ)ᵀ·`right`: the tensor B in a basis in which M has the coordinates of B's own.
pub(crate) fn in_basis<F: Field>(
    space: &mut Workspace<F>,
    tensor: &[Vector<F::Element>],
    coordinates: &[Vector<F::Element>],
    right: &[Vector<F::Element>],
    mu: usize,
) -> Fallible<Matrix<F::Element>> {
    let adjoint = adjoint(space.field, coordinates, mu);
    matrix::build(space, right.len(), |space, j| {
        let second = matrix::image(space, &adjoint, &right[j])?;
        let first = matrix::image(space, tensor, &second)?;
        matrix::image(space, coordinates, &first)
    })
}

/// Column a holds K(a, b) at position b, for `forms` that are given by their coordinates.
pub(crate) fn of_forms<F: Field>(
    space: &mut Workspace<F>,
    eta: &[Vector<F::Element>],
    forms: &[Vector<F::Element>],
) -> Fallible<Matrix<F::Element>> {
    let duals = matrix::product(space, eta, forms)?;
    matrix::product(space, &adjoint(space.field, forms, eta.len()), &duals)
}

/// √(Cη), by the binomial series.
fn square_root<F: Field>(
    space: &mut Workspace<F>,
    tensor: &[Vector<F::Element>],
    eta: &[Vector<F::Element>],
) -> Fallible<Matrix<F::Element>> {
    let (field, mu) = (space.field, eta.len());
    let nilpotent = matrix::build(space, mu, |space, j| {
        space.add_image(tensor, &eta[j])?;
        space.add_term(j, 0, field.integer(-1))?;
        Ok(space.take())
    })?;
    // Modulo θᴷ the vectors have μK dimensions.
    let powers = Some(space.precision).filter(|&k| k < u32::MAX).unwrap_or(1);
    matrix::build(space, mu, |space, j| {
        let (mut terms, mut k) = (Vec::from([Vector::unit(field, j)]), 0);
        while let Some(last) = terms.last().filter(|last| !last.is_zero()) {
            require(
                k <= mu as i64 * i64::from(powers),
                "the pairing does not respect the V-filtration",
            )?;
            let ratio = field.fraction(Fraction::new(1 - 2 * k, 2 * k + 2))?;
            space.add(last, &ratio, 0)?;
            let scaled = space.take();
            terms.push(matrix::image(space, &nilpotent, &scaled)?);
            k += 1;
        }
        (terms.iter()).try_for_each(|term| space.add(term, &field.one(), 0))?;
        Ok(space.take())
    })
}

/// Changes the basis as little as it takes, and gives η.
pub(crate) fn make_self_dual<F: Field>(
    space: &mut Workspace<F>,
    f: (&Sparse<F::Element>, &[bool]),
    direction: Direction,
    good: &mut GoodBasis<F::Element>,
    reducer: &mut dyn Reducer<F>,
) -> Fallible<Matrix<F::Element>> {
    let (field, alphas, variables) = (space.field, &good.spectrum, f.1.len() as i64);
    let (mu, identity) = (alphas.len(), matrix::identity(field, alphas.len()));
    if mu == 0 {
        return Ok(Vec::new());
    }
    let bezoutian = Bezoutian::of(space, f)?;
    let coordinates = reducer.coordinates(space, &good.basis, &bezoutian.monomials)?;
    let mut tensor = in_basis(space, &bezoutian.matrix, &coordinates, &identity, mu)?;
    let graded = Vec::from_iter(zip(&tensor, alphas).map(|(column, &alpha)| {
        let dual = -alpha + variables;
        column.rearranged(|i, k| (alphas[i] + i64::from(k) == dual).then_some((i, k)))
    }));
    let constant = Vec::from_iter(graded.iter().map(|column| column.coefficient(0)));
    let eta = hensel::inverse(space, &constant)?;

    // The root of the graded part makes the opposite filtration self-dual. Algorithm 5 then gives
    // the good basis that belongs to that filtration.
    if graded != constant {
        let root = square_root(space, &graded, &eta)?;
        let mut connection = Connection::of_good_basis(space, direction, &good.a0, alphas)?;
        let inverse = hensel::inverse(space, &root)?;
        connection.change_basis(space, &root, &inverse)?;
        let [new, a0] = normal_form::gauged(space, connection, alphas)?;
        let old = hensel::inverse(space, &new)?;
        tensor = in_basis(space, &tensor, &old, &identity, mu)?;
        (good.basis.vectors, good.a0) = (matrix::product(space, &good.basis.vectors, &new)?, a0);
    }

    // A germ's finite precision leaves a tail, too high to change the matrix of t.
    if tensor != constant {
        require(direction == Direction::Local, "the pairing is not flat")?;
        let root = square_root(space, &tensor, &eta)?;
        good.basis.vectors = matrix::product(space, &good.basis.vectors, &root)?;
    }
    Ok(eta)
}
