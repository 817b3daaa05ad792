//! The facets of a convex hull, by the double description method.

use super::monomials::{Point, weigh};
use crate::api::{Fallible, Monitor};
use alloc::vec::Vec;
use core::iter::zip;
use num_integer::Integer;
use serde::{Deserialize, Serialize};

/// Past these sizes a polytope is given up, unless the caller allows more facets.
const MOST_FACETS: usize = 512;
pub(crate) const LARGEST_WEIGHT: i64 = 1 << 28;

/// The inequality `weights`·x ≤ `degree`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Facet {
    pub weights: Vec<i64>,
    pub degree: i64,
}

impl Facet {
    #[inline]
    pub fn weigh(&self, point: Point) -> i64 {
        weigh(&self.weights, point)
    }

    /// μ of a form of this degree with an isolated singularity, roughly. The weights are positive.
    pub fn bezout_number(&self) -> f64 {
        self.weights
            .iter()
            .map(|&w| (self.degree - w) as f64 / w as f64)
            .product()
    }

    fn slack(&self, generator: &Generator) -> i128 {
        i128::from(self.degree) * i128::from(generator.denominator)
            - i128::from(self.weigh(&generator.point))
    }

    /// a·self + b·other in lowest terms, unless that is too large.
    fn mix(&self, a: i128, other: &Self, b: i128) -> Option<Self> {
        let entry = |x: i64, y: i64| a * i128::from(x) + b * i128::from(y);
        let weights: Vec<i128> = zip(&self.weights, &other.weights)
            .map(|(&x, &y)| entry(x, y))
            .collect();
        let degree = entry(self.degree, other.degree);
        let common = weights
            .iter()
            .fold(degree.abs(), |common, weight| common.gcd(weight));
        let small = |n: i128| {
            Some(n / common)
                .filter(|n| n.abs() < LARGEST_WEIGHT.into())
                .map(|n| n as i64)
        };
        Some(Self {
            weights: weights.into_iter().map(small).collect::<Option<_>>()?,
            degree: small(degree)?,
        })
    }
}

/// `point`/`denominator`; with the denominator 0, a direction in which the hull is unbounded.
#[derive(Clone)]
pub(crate) struct Generator {
    pub point: Vec<i32>,
    pub denominator: i64,
}

impl Generator {
    pub fn at(point: Point) -> Self {
        Self {
            point: point.to_vec(),
            denominator: 1,
        }
    }

    pub fn on_axis(dimension: usize, axis: usize, numerator: i32, denominator: i64) -> Self {
        let point = (0..dimension).map(|i| if i == axis { numerator } else { 0 });
        Self {
            point: point.collect(),
            denominator,
        }
    }
}

/// A convex hull, by its inequalities.
pub(crate) struct Hull {
    pub facets: Vec<Facet>,
    /// The number of independent equations that it satisfies.
    pub codimension: usize,
}

/// A facet of the hull so far, with the numbers of the generators that made it, ascending.
struct Side {
    facet: Facet,
    generators: Vec<usize>,
}

impl Hull {
    /// `None` if there are too many facets, or their equations are too large.
    pub fn of(
        monitor: &Monitor,
        generators: &[Generator],
        dimension: usize,
    ) -> Fallible<Option<Self>> {
        Self::with_at_most(MOST_FACETS, monitor, generators, dimension)
    }

    pub fn with_at_most(
        most_facets: usize,
        monitor: &Monitor,
        generators: &[Generator],
        dimension: usize,
    ) -> Fallible<Option<Self>> {
        let unit = |i: usize| Facet {
            weights: (0..dimension).map(|j| i64::from(i == j)).collect(),
            degree: i64::from(i == dimension),
        };
        let mut equations: Vec<Facet> = (0..=dimension).map(unit).collect();
        let (mut sides, mut used) = (Vec::new(), Vec::new());
        for (number, generator) in generators.iter().enumerate() {
            monitor.spend(4 * (sides.len() + equations.len()) * dimension)?;
            let next = match equations
                .iter()
                .position(|equation| equation.slack(generator) != 0)
            {
                Some(broken) => {
                    let base = equations.remove(broken);
                    raise(sides, &mut equations, &base, (number, generator), &used)
                }
                None if sides.iter().all(|side| side.facet.slack(generator) >= 0) => continue,
                None => widen(
                    monitor,
                    sides,
                    (number, generator),
                    dimension - equations.len(),
                )?,
            };
            let Some(next) = next.filter(|next| next.len() <= most_facets) else {
                return Ok(None);
            };
            sides = next;
            used.push(number);
        }
        let facets = sides.into_iter().map(|side| side.facet).collect();
        Ok(Some(Self {
            facets,
            codimension: equations.len(),
        }))
    }
}

/// The pyramid over the hull so far, for an apex that breaks the equation `base`.
fn raise(
    mut sides: Vec<Side>,
    equations: &mut [Facet],
    base: &Facet,
    (number, apex): (usize, &Generator),
    used: &[usize],
) -> Option<Vec<Side>> {
    let height = base.slack(apex);
    let facets = sides.iter_mut().map(|side| &mut side.facet);
    for facet in facets.chain(equations) {
        *facet = facet.mix(height.abs(), base, -height.signum() * facet.slack(apex))?;
    }
    for side in &mut sides {
        side.generators.push(number);
    }
    sides.push(Side {
        facet: base.mix(height.signum(), base, 0)?,
        generators: used.to_vec(),
    });
    Some(sides)
}

/// Replaces the sides that a generator sees by the joins of it with their horizon.
fn widen(
    monitor: &Monitor,
    sides: Vec<Side>,
    (number, generator): (usize, &Generator),
    dimension: usize,
) -> Fallible<Option<Vec<Side>>> {
    let slacks: Vec<i128> = sides
        .iter()
        .map(|side| side.facet.slack(generator))
        .collect();
    let is_on = |side: &Side, number: &usize| side.generators.binary_search(number).is_ok();
    let mut next = Vec::new();
    for (seen, &below) in zip(&sides, &slacks).filter(|(_, slack)| **slack < 0) {
        monitor.spend(16 * sides.len() * dimension)?;
        for (hidden, &above) in zip(&sides, &slacks).filter(|(_, slack)| **slack > 0) {
            let mut ridge = seen.generators.clone();
            ridge.retain(|number| is_on(hidden, number));
            let around = sides
                .iter()
                .filter(|side| ridge.iter().all(|number| is_on(side, number)));
            if ridge.len() + 1 < dimension || around.count() > 2 {
                continue;
            }
            let Some(facet) = seen.facet.mix(above, &hidden.facet, -below) else {
                return Ok(None);
            };
            ridge.push(number);
            next.push(Side {
                facet,
                generators: ridge,
            });
        }
    }
    for (mut side, slack) in zip(sides, slacks).filter(|(_, slack)| *slack >= 0) {
        side.generators.extend((slack == 0).then_some(number));
        next.push(side);
    }
    Ok(Some(next))
}
