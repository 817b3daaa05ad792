//! Algorithm 5: the normal form A₀ + θA₁.
//!
//! The good basis is ψ·P, where P = Σ θᵏPₖ is the identity plus terms of lower V-degree, and
//!
//! A·P + θ²∂_θP = P·(A₀ + θA₁).
//!
//! Row i of the coefficient of θᵏ gives row i of Pₖ₋₁, or of A₀ for k = 0. It involves only rows
//! that belong to a larger k + αᵢ, or to the same and a larger k. So one pass in that order
//! makes all of the paper's corrections.
//!
//! For a germ the order turns round, but for the term Pₖ·A₀. That takes column j from the columns
//! of spectral numbers from αⱼ + 1 on. So a germ takes one pass for each band of columns of width 1.

use super::{
    connection::{Connection, Direction, Lattice},
    short_basis,
};
use crate::{
    algebra::{Matrix, Polynomials, Vector, Workspace, matrix},
    api::{Fallible, require},
    arithmetic::{Field, Fraction, Term},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use core::ops::Range;

/// A good basis with A₀.
pub(crate) struct GoodBasis<E> {
    pub spectrum: Vec<Fraction>,
    pub basis: Polynomials<E>,
    pub a0: Matrix<E>,
}

struct Equations<'a, E> {
    direction: Direction,
    alphas: &'a [Fraction],
    diagonal: Vec<E>,
    /// The terms of each row of A, by power.
    action_rows: Vec<Vec<Term<E>>>,
    /// Each (k, i), in the order in which they are solved.
    order: Vec<(usize, usize)>,
    /// Entry [i][k] is row i of Pₖ, in the columns of the passes that have ended.
    gauge: Vec<Matrix<E>>,
    /// The rows of A₀ likewise.
    a0_rows: Matrix<E>,
    bytes: usize,
}

/// Takes a lattice in the basis of Algorithm 4, with its ascending spectrum.
pub(crate) fn compute<F: Field>(
    space: &mut Workspace<F>,
    mut lattice: Lattice<F::Element>,
    spectrum: Vec<Fraction>,
) -> Fallible<GoodBasis<F::Element>> {
    let [mut basis, mut a0] = gauged(space, lattice.connection, &spectrum)?;
    if lattice.relations.pivots().next().is_some() {
        basis = matrix::build(space, basis.len(), |space, j| {
            lattice.relations.normal_form(space, &basis[j])
        })?;
    }
    if !lattice.is_good {
        short_basis::normalise(space, [&mut basis, &mut a0], &spectrum)?;
    }
    Ok(GoodBasis {
        spectrum,
        basis: Polynomials::new(lattice.variables, &lattice.generators, basis),
        a0,
    })
}

/// The basis ψ·P in the generators, and A₀.
pub(crate) fn gauged<F: Field>(
    space: &mut Workspace<F>,
    connection: Connection<F::Element>,
    alphas: &[Fraction],
) -> Fallible<[Matrix<F::Element>; 2]> {
    let Connection {
        direction,
        action,
        basis,
        ..
    } = connection;
    let mut equations = Equations::new(space, direction, action, alphas)?;
    let mut end = alphas.len();
    while end > 0 {
        let start = match direction {
            Direction::Global => 0,
            Direction::Local => {
                let one_below = alphas[end - 1] - 1;
                alphas.partition_point(|&alpha| alpha <= one_below)
            }
        };
        equations.solve(space, start..end)?;
        end = start;
    }
    let with_powers = |rows: Matrix<F::Element>| {
        let terms = (0..).zip(rows).flat_map(|(power, row)| {
            row.into_terms()
                .into_iter()
                .map(move |term| Term { power, ..term })
        });
        Vector::from_terms(terms)
    };
    let gauge: Matrix<_> = equations.gauge.into_iter().map(with_powers).collect();
    let gauge = matrix::transpose(&gauge, alphas.len());
    let basis = if matrix::is_identity(space.field, &basis) {
        gauge
    } else {
        matrix::product(space, &basis, &gauge)?
    };
    Ok([basis, matrix::transpose(&equations.a0_rows, alphas.len())])
}

impl<'a, E: Clone> Equations<'a, E> {
    fn new<F: Field<Element = E>>(
        space: &Workspace<F>,
        direction: Direction,
        action: Matrix<E>,
        alphas: &'a [Fraction],
    ) -> Fallible<Self> {
        let size = alphas.len();
        let last_power = |alpha: Fraction| match direction {
            Direction::Global => (alphas[size - 1] - alpha).floor() as usize + 1,
            Direction::Local => space.precision as usize - 1,
        };
        let powers = alphas.first().map_or(0, |&lowest| last_power(lowest));
        space
            .monitor
            .make_room(size.saturating_mul(powers), size_of::<Vector<E>>())?;
        let gauge: Vec<_> = alphas
            .iter()
            .map(|&alpha| vec![Vector::default(); last_power(alpha)])
            .collect();
        let mut order: Vec<_> = (0..size)
            .flat_map(|i| (0..=gauge[i].len()).map(move |k| (k, i)))
            .collect();
        order.sort_by_key(|&(k, i)| (direction.key(alphas[i] + k as i64), k));
        order.reverse();
        let by_power = |row: Vector<E>| {
            let mut terms = row.into_terms();
            terms.sort_by_key(|term| term.power);
            terms
        };
        Ok(Self {
            direction,
            alphas,
            diagonal: alphas
                .iter()
                .map(|&alpha| space.field.fraction(alpha))
                .collect::<Fallible<_>>()?,
            action_rows: matrix::transpose(&action, size)
                .into_iter()
                .map(by_power)
                .collect(),
            order,
            gauge,
            a0_rows: vec![Vector::default(); size],
            bytes: 0,
        })
    }

    /// One pass, for columns that come just before those that are known.
    fn solve<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        columns: Range<usize>,
    ) -> Fallible<()> {
        let field = space.field;
        let mut gauge: Vec<Matrix<E>> = self
            .gauge
            .iter()
            .map(|rows| vec![Vector::default(); rows.len()])
            .collect();
        let mut a0_rows = vec![Vector::default(); self.alphas.len()];
        for &(k, i) in &self.order {
            // The row that is being solved for is still zero, and drops out of both sums.
            for term in &self.action_rows[i] {
                let j = term.position as usize;
                let Some(power) = k.checked_sub(term.power as usize) else {
                    break;
                };
                if let Some(row) = gauge[j].get(power) {
                    space.add(row, &term.value, 0)?;
                }
            }
            for term in [&gauge, &self.gauge]
                .into_iter()
                .filter_map(|part| part[i].get(k))
                .flat_map(Vector::terms)
            {
                space.add(&a0_rows[term.position as usize], &field.neg(&term.value), 0)?;
            }
            let rest = space.take();
            self.bytes += rest.size(field);
            space.monitor.make_room(self.bytes, 1)?;
            if k == 0 {
                a0_rows[i] = rest;
                continue;
            }
            let mut terms = self.divided(field, rest, k, i)?;
            if k == 1 && columns.contains(&i) {
                let place = terms.partition_point(|term| term.position as usize > i);
                terms.splice(place..place, Vector::unit(field, i).into_terms());
            }
            gauge[i][k - 1] = Vector::from_sorted(terms);
        }
        let known = self.gauge.iter_mut().flatten().chain(&mut self.a0_rows);
        for (known, new) in zip(known, gauge.into_iter().flatten().chain(a0_rows)) {
            *known = core::mem::take(known).followed_by(new);
        }
        Ok(())
    }

    /// Row i of Pₖ₋₁, off the diagonal, from the rest of its equation.
    fn divided<F: Field<Element = E>>(
        &self,
        field: &F,
        rest: Vector<E>,
        k: usize,
        i: usize,
    ) -> Fallible<Vec<Term<E>>> {
        let (mut terms, key) = (rest.into_terms(), |degree| self.direction.key(degree));
        let degree = self.alphas[i] + (k as i64 - 1);
        let is_lower = |term: &Term<E>| key(degree) < key(self.alphas[term.position as usize]);
        require(
            terms.first().into_iter().chain(terms.last()).all(is_lower),
            "the basis does not split the Hodge filtration",
        )?;
        let own = field.add(&self.diagonal[i], &field.integer(k as i64 - 1));
        let divisors: Vec<_> = terms
            .iter()
            .map(|term| field.sub(&self.diagonal[term.position as usize], &own))
            .collect();
        field.divide_each(&mut terms, &divisors)?;
        Ok(terms)
    }
}
