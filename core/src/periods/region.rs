//! The monomials that the relations need: for each pole order k, the lattice points of k times the
//! Newton polytope of f. Where the form reaches beyond, each facet moves outwards by one amount for
//! all k. Only the coset of the form counts, since no relation leaves it.

use super::{
    family::{Family, Terms},
    lattice::{Lattice, add_multiple, too_large},
};
use crate::{
    algebra::{Facet, Generator, Hull, require_degree},
    api::{Error, Fallible, Limit, Monitor},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use num_integer::Integer;

/// The hull takes time in proportion to the square of this, or more.
const MOST_FACETS: usize = 2_000;

type Visitor<'a> = dyn FnMut(&[i32], Option<usize>) -> Fallible<()> + 'a;

/// The inequality `facet`·c ≤ k·degree + `margin`, in the first few pivot coordinates.
struct Bound {
    facet: Facet,
    margin: i128,
}

pub(super) struct Region {
    lattice: Lattice,
    /// Its pivot coordinates after that of the pole order.
    pub pivots: Vec<usize>,
    /// For each of those, the bounds of the projection that ends with it.
    bounds: Vec<Vec<Bound>>,
    start: Vec<i64>,
    is_bounded: Vec<bool>,
}

/// The lattice of the terms of f.
pub(super) fn lattice_of(family: &Family) -> Result<Lattice, Error> {
    let mut lattice = Lattice::new(family.is_bounded.len());
    family
        .f
        .iter()
        .try_for_each(|(m, _)| lattice.include(m.iter().map(|&e| e.into())))?;
    Ok(lattice)
}

/// Drops the terms of the form that lie off the span of the terms of f. They are exact: for w with
/// w·m = 0 on f, the relations combine to (w·u)·e(u) = 0.
pub(super) fn drop_exact_terms(family: &mut Family) -> Result<(), Error> {
    let (lattice, mut kept) = (lattice_of(family)?, Terms::new());
    for term in family.form.drain(..) {
        if lattice.spans(&term.0)? {
            kept.push(term);
        }
    }
    family.form = kept;
    Ok(())
}

impl Region {
    /// The form has terms, and all in the span of f's.
    pub fn new(monitor: &Monitor, family: &Family) -> Fallible<Self> {
        let (mut lattice, first) = (lattice_of(family)?, &family.form[0].0);
        for (u, _) in &family.form {
            lattice.include(zip(u, first).map(|(&a, &b)| i64::from(a) - i64::from(b)))?;
        }
        let pivots = lattice.pivots().split_off(1);
        let project =
            |u: &[i32], count: usize| Vec::from_iter(pivots[..count].iter().map(|&i| u[i]));
        // The widened polytope lies in the one that grows about the centre by this ratio of orders.
        let (mut growth, mut bounds) = (0, Vec::new());
        for count in (1..=pivots.len()).rev() {
            let points: Vec<_> = family
                .f
                .iter()
                .map(|(m, _)| Generator::at(&project(m, count)))
                .collect();
            let too_many = || {
                Error::past_limit(
                    Limit::Variables,
                    monitor.limits.variables,
                    "The Newton polytope has too many facets, or too steep ones",
                )
                .with_suggestion("No option allows more. Try fewer variables or terms.")
            };
            let hull =
                Hull::with_at_most(MOST_FACETS, monitor, &points, count)?.ok_or_else(too_many)?;
            let bound = |facet: Facet| {
                let slack = |u: &[i32], k: i32| {
                    i128::from(facet.degree) * i128::from(k) - i128::from(facet.weigh(u))
                };
                // The distance from the centre, times the number of points.
                let (depth, size): (i128, _) = (
                    points.iter().map(|m| slack(&m.point, 1)).sum(),
                    points.len() as i128,
                );
                let margin = if count == pivots.len() {
                    let excess = family
                        .form
                        .iter()
                        .map(|(u, _)| -slack(&project(u, count), family.pole));
                    let margin = excess.fold(0, i128::max);
                    growth = Integer::div_ceil(&((margin * size) << 8), &depth).max(growth);
                    margin
                } else {
                    (growth.saturating_mul(depth) / size) >> 8
                };
                Bound { facet, margin }
            };
            bounds.push(hull.facets.into_iter().map(bound).collect());
        }
        bounds.reverse();
        Ok(Self {
            lattice,
            pivots,
            bounds,
            start: first.iter().map(|&e| e.into()).collect(),
            is_bounded: family.is_bounded.clone(),
        })
    }

    /// Visits the monomials of a pole `order`. With them come those that are 0 in just one
    /// coordinate that must be positive, each with that coordinate: they have one relation.
    pub fn visit(&self, monitor: &Monitor, order: i32, visitor: &mut Visitor) -> Fallible<()> {
        let mut start = self.start.clone();
        add_multiple(
            &mut start,
            i64::from(order) - self.start[0],
            self.lattice.row(0).unwrap_or_default(),
        )?;
        Walk {
            region: self,
            monitor,
            visitor,
            fixed: vec![order],
            projected: Vec::new(),
            steps: 0,
        }
        .descend(&start, None)
    }
}

/// A search through the region, one coordinate after another.
struct Walk<'a, 'b> {
    region: &'a Region,
    monitor: &'a Monitor<'a>,
    visitor: &'a mut Visitor<'b>,
    /// The first coordinates, and those of them that have a pivot.
    fixed: Vec<i32>,
    projected: Vec<i32>,
    steps: usize,
}

impl Walk<'_, '_> {
    /// `point` lies in the coset, and has the fixed coordinates.
    fn descend(&mut self, point: &[i64], zero: Option<usize>) -> Fallible<()> {
        let i = self.fixed.len();
        if i == point.len() {
            require_degree(&self.fixed)?;
            return (self.visitor)(&self.fixed, zero);
        }
        let is_bounded = self.region.is_bounded[i];
        let least = if is_bounded {
            i128::from(zero.is_some())
        } else {
            i128::MIN
        };
        let Some(row) = self.region.lattice.row(i) else {
            return if i128::from(point[i]) < least {
                Ok(())
            } else {
                self.fix(point, zero)
            };
        };
        let [low, high] = self.range(least)?;
        let mut point = point.to_vec();
        let steps = Integer::div_ceil(&(low - point[i]), &row[i]);
        add_multiple(&mut point, steps, row)?;
        while point[i] <= high {
            self.projected.push(point[i] as i32);
            self.fix(&point, zero)?;
            self.projected.pop();
            add_multiple(&mut point, 1, row)?;
        }
        Ok(())
    }

    fn fix(&mut self, point: &[i64], zero: Option<usize>) -> Fallible<()> {
        // Dead ends hold no memory, but are bounded as if they did.
        self.steps += 1;
        self.monitor.make_room(self.steps, 4)?;
        let i = self.fixed.len();
        self.fixed
            .push(i32::try_from(point[i]).map_err(|_| too_large())?);
        self.descend(
            point,
            zero.or((self.region.is_bounded[i] && point[i] == 0).then_some(i)),
        )?;
        self.fixed.pop();
        Ok(())
    }

    /// The least and the greatest value of the next pivot coordinate.
    fn range(&self, least: i128) -> Fallible<[i64; 2]> {
        let (bounds, mut range) = (
            &self.region.bounds[self.projected.len()],
            [least, i128::MAX],
        );
        self.monitor.spend(64 + 16 * bounds.len())?;
        for Bound { facet, margin } in bounds {
            let room = i128::from(facet.degree) * i128::from(self.fixed[0]) + margin
                - i128::from(facet.weigh(&self.projected));
            match i128::from(facet.weights[self.projected.len()]) {
                0 if room < 0 => return Ok([1, 0]),
                0 => {}
                weight @ 1.. => range[1] = range[1].min(room.div_euclid(weight)),
                weight => range[0] = range[0].max(-room.div_euclid(-weight)),
            }
        }
        let narrow = |end: i128| i32::try_from(end).map(i64::from).map_err(|_| too_large());
        Ok(if range[0] > range[1] {
            [1, 0]
        } else {
            [narrow(range[0])?, narrow(range[1])?]
        })
    }
}
