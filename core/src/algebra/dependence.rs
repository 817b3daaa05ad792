//! The first linear dependence among vectors of polynomials in one variable, by Cramer's rule at
//! enough points.

use super::{
    matrix::Matrix,
    span::{Inclusion, Span},
    univariate,
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Fault, require},
    arithmetic::{Field, Term},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// Vectors whose powers are those of the variable.
pub(crate) struct Family<E> {
    /// Independent ones, modulo which the others are taken.
    pub relations: Matrix<E>,
    /// The derivatives of one vector, from the 0-th on.
    pub derivatives: Matrix<E>,
}

/// A vector as its coefficients, from the constant on.
type Coefficients<E> = Matrix<E>;

impl<E: Clone> Family<E> {
    /// The relations and the derivatives, with each position that has a `place` moved there.
    fn coefficients(&self, place: impl Fn(usize) -> Option<usize>) -> Vec<Coefficients<E>> {
        let split = |vector: &Vector<E>| {
            let mut parts = vec![Vec::new(); vector.degree() as usize + 1];
            for term in vector.terms() {
                let moved = place(term.position as usize).map(|position| Term {
                    position: position as u32,
                    power: 0,
                    value: term.value.clone(),
                });
                parts[term.power as usize].extend(moved);
            }
            parts.into_iter().map(Vector::from_sorted).collect()
        };
        self.relations
            .iter()
            .chain(&self.derivatives)
            .map(split)
            .collect()
    }
}

/// The elimination at one point, up to the first vector that depends on the earlier ones.
struct Elimination<E> {
    /// One for each of the earlier ones.
    pivots: Vec<usize>,
    /// Their minor on those positions.
    determinant: E,
    /// With the coefficient 1 for that vector. There is none if all are independent.
    dependence: Option<Vector<E>>,
}

fn eliminate<F: Field>(
    space: &mut Workspace<F>,
    columns: &[Coefficients<F::Element>],
    point: i64,
) -> Fallible<Elimination<F::Element>> {
    let (field, point) = (space.field, space.field.integer(point));
    let mut span = Span::new(columns.len());
    let powers = core::iter::successors(Some(field.one()), |power| Some(field.mul(power, &point)));
    let powers: Vec<_> = powers
        .take(columns.iter().map(Vec::len).max().unwrap_or(0))
        .collect();
    let mut found = Elimination {
        pivots: Vec::new(),
        determinant: field.one(),
        dependence: None,
    };
    for (j, column) in columns.iter().enumerate() {
        for (coefficient, power) in zip(column, &powers) {
            space.add(coefficient, power, 0)?;
        }
        let value = space.take();
        match span.include(space, j, &value)? {
            Inclusion::Pivot(lead) => {
                found.pivots.push(lead.position as usize);
                found.determinant = field.mul(&found.determinant, &lead.value);
            }
            Inclusion::Relation(relation) => {
                found.dependence = Some(relation);
                break;
            }
        }
    }
    Ok(found)
}

/// The coefficients of the dependence of least order, with no common factor, the last one monic.
/// `family` gives the derivatives up to an order, and there is one of order `rank` at the latest.
pub(crate) fn first_dependence<F: Field>(
    space: &mut Workspace<F>,
    rank: usize,
    family: impl Fn(&mut Workspace<F>, usize) -> Fallible<Family<F::Element>>,
) -> Fallible<Vec<Vec<F::Element>>> {
    let (field, first) = (space.field, space.field.random_integer() / 2);
    // Evaluated vectors have no powers, so a workspace of their own is denser.
    let plain = &mut Workspace::new(field, space.monitor);
    let mut tried = rank.min(2);
    let (order, mut pivots) = loop {
        let family = family(space, tried)?;
        let found = eliminate(plain, &family.coefficients(Some), first)?;
        if found.dependence.is_some() {
            let order = found.pivots.len().checked_sub(family.relations.len());
            break (order.ok_or(Fault::Unlucky)?, found.pivots);
        }
        require(tried < rank, "the derivatives have too high a rank")?;
        tried = rank.min(2 * tried);
    };
    let family = family(space, order)?;
    if order < tried {
        pivots = eliminate(plain, &family.coefficients(Some), first)?.pivots;
    }
    if pivots.len() != family.relations.len() + order {
        return Err(Fault::Unlucky);
    }

    pivots.sort_unstable();
    let columns = family.coefficients(|position| pivots.binary_search(&position).ok());
    let degrees = columns.iter().map(|column| column.len() - 1);
    let points = degrees.clone().sum::<usize>()
        - degrees.skip(family.relations.len()).min().unwrap_or(0)
        + 1;
    space
        .monitor
        .make_room(points.saturating_mul(order + 1), size_of::<F::Element>())?;
    let mut values = vec![vec![field.zero(); points]; order + 1];
    let factorials = univariate::inverse_factorials(field, points)?;
    for (k, point) in (first..).take(points).enumerate() {
        let found = eliminate(plain, &columns, point)?;
        let dependence = found
            .dependence
            .filter(|_| found.pivots.len() == pivots.len())
            .ok_or(Fault::Unlucky)?;
        for term in dependence.terms() {
            if let Some(r) = (term.position as usize).checked_sub(family.relations.len()) {
                values[r][k] = field.mul(&term.value, &found.determinant);
            }
        }
    }
    let minors = values
        .into_iter()
        .map(|values| univariate::interpolate(field, space.monitor, first, &factorials, values));
    let mut minors = minors.collect::<Fallible<Vec<_>>>()?;
    let mut common = univariate::common_factor(field, space.monitor, &minors)?;
    let lead = minors[order].last().ok_or(Fault::Unlucky)?.clone();
    for c in &mut common {
        *c = field.mul(c, &lead);
    }
    minors
        .iter_mut()
        .map(|minor| univariate::divide(field, minor, &common))
        .collect()
}
