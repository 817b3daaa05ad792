//! Algorithm 2: saturation and the V-filtration.
//!
//! The basis ψ stays a basis of G₀ throughout, and the θ^(−shiftⱼ)ψⱼ span a K[τ]-lattice L. One
//! step does all the work: enlarge L by θW, for a subspace W of L/τL.

use super::{
    connection::{Connection, Direction, Lattice, Pivoted},
    shifts,
};
use crate::{
    algebra::{Matrix, Triangular, Vector, Workspace, matrix},
    api::{Fallible, require},
    arithmetic::{Field, Fraction, Term},
};
use alloc::{
    collections::{BTreeMap, BTreeSet},
    vec,
    vec::Vec,
};

/// A lattice L that θ∂_θ maps into itself. It is V_α if the eigenvalues lie in (α−1, α].
pub(crate) struct VFiltration<E> {
    pub shifts: Vec<i64>,
    /// Of θ∂_θ on L/τL.
    pub residue: Triangular<E>,
}

/// What the first run learns from the saturated lattice.
#[derive(Default)]
pub(crate) struct Saturation {
    /// Those of θ∂_θ on it. If there are none yet, they are searched for and put here.
    pub eigenvalues: Vec<Fraction>,
    /// Where present, receives the [`Exponents`](crate::basis::germ::numbers::Exponents) of a germ.
    pub bernstein: Option<BTreeMap<Fraction, usize>>,
}

/// `None` if the basis is adapted to the lattice's degrees as it is.
pub(crate) fn compute<F: Field>(
    space: &mut Workspace<F>,
    lattice: &mut Lattice<F::Element>,
    saturation: &mut Saturation,
) -> Fallible<Option<VFiltration<F::Element>>> {
    let (connection, degrees) = (&mut lattice.connection, &lattice.degrees);
    // A germ's precision is enough for the lattices that saturating H″ itself leads to.
    let mut shifts = vec![0; degrees.len()];
    if is_adapted(space, connection, degrees)? {
        if let Some(exponents) = &mut saturation.bernstein {
            let copy =
                &mut Connection::new(space.field, connection.direction, connection.action.clone());
            *exponents = saturate(space, copy, shifts, &mut Vec::new())?.exponents(space)?;
        }
        return Ok(None);
    }
    if connection.direction == Direction::Global {
        let least: Vec<_> = degrees.iter().map(|degree| degree.ceil()).collect();
        shifts = shifts::with_lowest_pole(space.monitor, &connection.action, &least)?;
    }
    let mut filtration = saturate(space, connection, shifts, &mut saturation.eigenvalues)?;
    if let Some(exponents) = &mut saturation.bernstein {
        *exponents = filtration.exponents(space)?;
    }
    filtration.close_gaps(space, connection)?;
    Ok(Some(filtration))
}

/// No regular connection in reach needs a shift like this, and an irregular one needs any.
const LONGEST_SHIFT: i64 = 1000;

/// Whether the basis is already adapted to `alphas`, as Newton's filtration makes it for a
/// convenient, non-degenerate polynomial. Then there is nothing to compute.
fn is_adapted<F: Field>(
    space: &mut Workspace<F>,
    connection: &Connection<F::Element>,
    alphas: &[Fraction],
) -> Fallible<bool> {
    let key = |degree| connection.direction.key(degree);
    let filtered = connection
        .action
        .iter()
        .zip(alphas)
        .all(|(column, &alpha)| {
            column.terms().iter().all(|term| {
                key(alphas[term.position as usize] + i64::from(term.power)) <= key(alpha + 1)
            })
        });
    let (true, Some(lowest), Some(highest)) = (filtered, alphas.first(), alphas.last()) else {
        return Ok(filtered);
    };
    let graded = connection.graded_part(space, alphas)?;
    let mut power = graded.clone();
    for _ in (lowest.floor()..highest.floor()).take(alphas.len()) {
        power = matrix::product(space, &graded, &power)?;
    }
    Ok(power.iter().all(Vector::is_zero))
}

/// The order of the pole that a term in column j of A gives θ∂_θ on L.
fn pole_order<E>(direction: Direction, shifts: &[i64], j: usize, term: &Term<E>) -> i64 {
    direction.sign() * (i64::from(term.power) + shifts[term.position as usize] - shifts[j] - 1)
}

/// The terms of A of one pole order, as a matrix on L/τL.
fn coefficient<E: Clone>(connection: &Connection<E>, shifts: &[i64], order: i64) -> Matrix<E> {
    let column = |(j, column): (usize, &Vector<E>)| {
        let terms = column
            .terms()
            .iter()
            .filter(|term| pole_order(connection.direction, shifts, j, term) == order);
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

/// L ← L + θW, where the vectors of W are those of the `subspace` with these `pivots`.
fn enlarge<F: Field>(
    space: &mut Workspace<F>,
    connection: &mut Connection<F::Element>,
    shifts: &mut [i64],
    subspace: &Pivoted<F::Element>,
    pivots: Vec<usize>,
) -> Fallible<()> {
    let [new, old] = subspace.lift(space, shifts)?;
    if !matrix::is_identity(space.field, &new) {
        connection.change_basis(space, &new, &old)?;
    }
    for pivot in pivots {
        shifts[pivot] -= connection.direction.sign();
        require(
            shifts[pivot].abs() < LONGEST_SHIFT,
            "the connection is not regular",
        )?;
    }
    Ok(())
}

/// θ∂_θ on L/τL. For `eigenvalues` see [`Triangular::of`].
fn residue<F: Field>(
    space: &mut Workspace<F>,
    connection: &Connection<F::Element>,
    shifts: &[i64],
    eigenvalues: &mut Vec<Fraction>,
) -> Fallible<Triangular<F::Element>> {
    let residue = coefficient(connection, shifts, 0);
    let residue = matrix::build(space, residue.len(), |space, j| {
        space.add(&residue[j], &space.field.one(), 0)?;
        space.add_term(j, 0, space.field.integer(-shifts[j]))?;
        Ok(space.take())
    })?;
    Triangular::of(space, &residue, eigenvalues)
}

/// The least lattice that θ∂_θ maps into itself, among those that hold the one with these `shifts`.
/// `eigenvalues` are those that it has. If it is empty, it may receive them.
fn saturate<F: Field>(
    space: &mut Workspace<F>,
    connection: &mut Connection<F::Element>,
    mut shifts: Vec<i64>,
    eigenvalues: &mut Vec<Fraction>,
) -> Fallible<VFiltration<F::Element>> {
    loop {
        let columns = connection.action.iter().enumerate();
        let terms =
            columns.flat_map(|(j, column)| column.terms().iter().map(move |term| (j, term)));
        let orders = terms.map(|(j, term)| pole_order(connection.direction, &shifts, j, term));
        let Some(order @ 1..) = orders.max() else {
            let residue = residue(space, connection, &shifts, eigenvalues)?;
            return Ok(VFiltration { shifts, residue });
        };
        let (mut subspace, mut pivots) = (Pivoted::new(&shifts, connection.direction), Vec::new());
        for vector in coefficient(connection, &shifts, order) {
            pivots.extend(subspace.include(space, &vector)?);
        }
        subspace.interreduce(space)?;
        enlarge(space, connection, &mut shifts, &subspace, pivots)?;
    }
}

impl<E: Clone> VFiltration<E> {
    /// Raises the low eigenvalues until all lie within 1 of the highest.
    fn close_gaps<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        connection: &mut Connection<E>,
    ) -> Fallible<()> {
        let direction = connection.direction;
        let key = |eigenvalue: &Fraction| direction.key(*eigenvalue);
        while let Some(highest) = self.residue.diagonal.iter().map(key).max() {
            let one_below = highest - 1;
            let is_low = |eigenvalue: &Fraction| key(eigenvalue) <= one_below;
            if !self.residue.diagonal.iter().any(is_low) {
                break;
            }
            // A basis that follows the whole flag keeps the residue triangular in the next round.
            let (mut flag, mut pivots) = (Pivoted::new(&self.shifts, direction), Vec::new());
            for (eigenvalue, vector) in self.residue.flag(space, |eigenvalue| key(&eigenvalue))? {
                pivots.extend(
                    flag.include(space, &vector)?
                        .filter(|_| is_low(&eigenvalue)),
                );
            }
            enlarge(space, connection, &mut self.shifts, &flag, pivots)?;
            let raised = |e: &Fraction| *e + direction.sign() * i64::from(is_low(e));
            let mut eigenvalues = Vec::from_iter(BTreeSet::from_iter(
                self.residue.diagonal.iter().map(raised),
            ));
            self.residue = residue(space, connection, &self.shifts, &mut eigenvalues)?;
        }
        Ok(())
    }

    /// For a germ whose saturation L is, those of its Bernstein–Sato polynomial.
    fn exponents<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
    ) -> Fallible<BTreeMap<Fraction, usize>> {
        self.residue
            .minimal_polynomial(space, |eigenvalue| Direction::Local.key(eigenvalue))
    }
}
