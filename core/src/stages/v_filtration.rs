//! Algorithm 2: saturation and the V-filtration.
//!
//! The basis ψ stays a basis of G₀ throughout, and the θ^(−shiftⱼ)ψⱼ span a K[τ]-lattice L. One
//! step does all the work: enlarge L by θW, for a subspace W of L/τL.

use super::connection::{Connection, Pivoted};
use crate::{
    algebra::{Matrix, Vector, Workspace, generalised_eigenvectors, matrix},
    api::{Fallible, require},
    arithmetic::{Field, Fraction, Term},
};
use alloc::vec::Vec;

/// L = V_α: θ∂_θ acts on L/τL with eigenvalues in (α−1, α].
pub(crate) struct VFiltration<E> {
    pub shifts: Vec<i64>,
    /// A basis of generalised eigenvectors in L/τL, ascending by eigenvalue.
    pub eigenvectors: Vec<(Fraction, Vector<E>)>,
}

/// No regular connection in reach needs a shift like this, and an irregular one needs any.
const LOWEST_SHIFT: i64 = -1000;

/// Whether the basis is already adapted to `alphas`, as Newton's filtration makes it for a
/// convenient, non-degenerate polynomial. Then there is nothing to compute.
pub(crate) fn is_adapted<F: Field>(
    space: &mut Workspace<F>,
    connection: &Connection<F::Element>,
    alphas: &[Fraction],
) -> Fallible<bool> {
    let filtered = connection
        .action
        .iter()
        .zip(alphas)
        .all(|(column, &alpha)| {
            column
                .terms()
                .iter()
                .all(|term| alphas[term.position as usize] + term.power.into() <= alpha + 1)
        });
    let (true, Some(lowest), Some(highest)) = (filtered, alphas.first(), alphas.last()) else {
        return Ok(filtered);
    };
    let graded = connection.graded_part(space, alphas)?;
    let mut power = graded.clone();
    for _ in lowest.floor()..highest.floor() {
        power = matrix::product(space, &graded, &power)?;
    }
    Ok(power.iter().all(Vector::is_zero))
}

/// The order of the pole that a term in column j of A gives θ∂_θ on L.
fn pole_order<E>(shifts: &[i64], j: usize, term: &Term<E>) -> i64 {
    i64::from(term.power) + shifts[term.position as usize] - shifts[j] - 1
}

/// The terms of A of one pole order, as a matrix on L/τL.
fn coefficient<E: Clone>(connection: &Connection<E>, shifts: &[i64], order: i64) -> Matrix<E> {
    let column = |(j, column): (usize, &Vector<E>)| {
        let terms = column
            .terms()
            .iter()
            .filter(|term| pole_order(shifts, j, term) == order);
        Vector::from_sorted(
            terms
                .map(|term| Term {
                    power: 0,
                    ..term.clone()
                })
                .collect(),
        )
    };
    connection.action.iter().enumerate().map(column).collect()
}

/// L ← L + θW, where `vectors` span W.
fn enlarge<'a, F: Field<Element: 'a>>(
    space: &mut Workspace<F>,
    connection: &mut Connection<F::Element>,
    shifts: &mut [i64],
    vectors: impl IntoIterator<Item = &'a Vector<F::Element>>,
) -> Fallible<()> {
    let mut subspace = Pivoted::new(shifts);
    let mut pivots = Vec::new();
    for vector in vectors {
        pivots.extend(subspace.include(space, vector)?);
    }
    subspace.interreduce(space)?;
    let [new, old] = subspace.lift(space, shifts)?;
    if !matrix::is_identity(space.field, &new) {
        connection.change_basis(space, &new, &old)?;
    }
    for pivot in pivots {
        shifts[pivot] -= 1;
        require(
            shifts[pivot] > LOWEST_SHIFT,
            "the connection is not regular",
        )?;
    }
    Ok(())
}

/// Enlarges L until θ∂_θ maps it into itself.
fn saturate<F: Field>(
    space: &mut Workspace<F>,
    connection: &mut Connection<F::Element>,
    shifts: &mut [i64],
) -> Fallible<()> {
    loop {
        let columns = connection.action.iter().enumerate();
        let orders =
            columns.flat_map(|(j, column)| column.terms().iter().map(move |term| (j, term)));
        let Some(order @ 1..) = orders.map(|(j, term)| pole_order(shifts, j, term)).max() else {
            return Ok(());
        };
        let leading = coefficient(connection, shifts, order);
        enlarge(space, connection, shifts, &leading)?;
    }
}

/// `guess` estimates each basis element's V-degree; it affects only the time.
/// `eigenvalues` are those of the saturated lattice. If it is empty, it receives them.
pub(crate) fn compute<F: Field>(
    space: &mut Workspace<F>,
    connection: &mut Connection<F::Element>,
    guess: &[Fraction],
    eigenvalues: &mut Vec<Fraction>,
) -> Fallible<VFiltration<F::Element>> {
    let mut shifts: Vec<i64> = guess.iter().map(|degree| degree.ceil()).collect();
    saturate(space, connection, &mut shifts)?;
    let mut raised = None;
    loop {
        let residue = coefficient(connection, &shifts, 0);
        let residue = matrix::build(space, residue.len(), |space, j| {
            space.add(&residue[j], &space.field.one(), 0)?;
            space.add_term(j, 0, space.field.integer(-shifts[j]))?;
            Ok(space.take())
        })?;
        let eigenvectors = generalised_eigenvectors(
            space,
            &residue,
            raised.as_mut().unwrap_or(&mut *eigenvalues),
        )?;
        let highest = eigenvectors.last().map(|(highest, _)| *highest);
        let is_low = |eigenvalue: Fraction| Some(eigenvalue + 1) <= highest;
        let low = eigenvectors.partition_point(|(eigenvalue, _)| is_low(*eigenvalue));
        if low == 0 {
            return Ok(VFiltration {
                shifts,
                eigenvectors,
            });
        }
        enlarge(
            space,
            connection,
            &mut shifts,
            eigenvectors[..low].iter().map(|(_, vector)| vector),
        )?;
        let mut next: Vec<_> = eigenvectors
            .iter()
            .map(|&(e, _)| e + i64::from(is_low(e)))
            .collect();
        next.sort();
        next.dedup();
        raised = Some(next);
    }
}
