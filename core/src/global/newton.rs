//! The degree that bounds the k/l loop: a Newton filtration.
//!
//! The form x^a dx is written x^c dx/x with c = a + (1, …, 1). Its *level* is the least ν with
//! c ∈ νΓ, for a polytope Γ that holds 0, the support of f and a point on each axis. Multiplying
//! by f or by a variable raises the level by at most 1, and that is all that correctness needs.
//! The closer Γ fits f, the fewer monomials the loop meets.

use crate::{
    algebra::{Facet, Generator, Hull, Monomials, Point},
    api::{Fallible, Monitor, degree_reverse_lex},
    arithmetic::Fraction,
};
use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

/// An exponent vector c, after its level.
pub(crate) type Levelled = (Fraction, Vec<i32>);

fn sort(points: &mut [Levelled]) {
    points.sort_by(|(a, c), (b, d)| a.cmp(b).then_with(|| degree_reverse_lex(c, d)));
}

pub(crate) struct Filtration {
    /// Γ is the hull of 0, these points on the axes, and `points`.
    intercepts: Vec<Fraction>,
    points: Vec<Vec<i32>>,
    facets: Vec<Facet>,
}

/// The highest pure power of each variable in the support.
fn pure_powers(support: &[Point], variables: usize) -> Vec<Option<Fraction>> {
    let on_axis = |i: usize| {
        let powers = support
            .iter()
            .filter(|p| p[i] > 0 && p.iter().sum::<i32>() == p[i]);
        powers.map(|p| Fraction::integer(p[i].into())).max()
    };
    (0..variables).map(on_axis).collect()
}

fn or_at(intercepts: &[Option<Fraction>], default: i64) -> Vec<Fraction> {
    intercepts
        .iter()
        .map(|a| a.unwrap_or(Fraction::integer(default)))
        .collect()
}

/// Weights under which the variables reach about the same degree in the support.
pub(crate) fn balanced_weights(support: &[Point], variables: usize) -> Facet {
    let degree_in = |i: usize| support.iter().map(|p| i64::from(p[i])).fold(1, i64::max);
    let degrees: Vec<i64> = (0..variables).map(degree_in).collect();
    let highest = degrees.iter().copied().fold(1, i64::max);
    let weights = degrees
        .iter()
        .map(|degree| (highest + degree / 2) / degree)
        .collect();
    let mut facet = Facet {
        weights,
        degree: highest,
    };
    facet.degree = support
        .iter()
        .map(|p| facet.weigh(p))
        .fold(highest, i64::max);
    facet
}

/// Among the facets of the Newton polytope, the positive weights with the lowest Bézout bound for
/// μ. A top form with an isolated singularity attains its bound, so no other facet has one.
pub(crate) fn tightest_weights(
    monitor: &Monitor,
    support: &[Point],
    variables: usize,
) -> Fallible<Option<Facet>> {
    // Where a variable occurs only in the term c·xᵢ, that term can be made the whole top form.
    let is_coordinate = |i: usize| {
        let mut terms = support.iter().filter(|point| point[i] > 0);
        terms
            .next()
            .is_some_and(|point| point.iter().sum::<i32>() == 1)
            && terms.next().is_none()
    };
    if let Some(i) = (0..variables).find(|&i| is_coordinate(i)) {
        let mut facet = balanced_weights(support, variables);
        facet.degree += 1;
        facet.weights[i] = facet.degree;
        return Ok(Some(facet));
    }
    // Up to squares and products xᵢxⱼ, an isolated singularity has weights below 1/2.
    let intercepts = or_at(&pure_powers(support, variables), 2);
    let facets = facets(monitor, &intercepts, support)?.into_iter().flatten();
    let positive = facets.filter(|facet| facet.weights.iter().all(|&weight| weight > 0));
    Ok(positive.min_by(|a, b| a.bezout_number().total_cmp(&b.bezout_number())))
}

impl Filtration {
    /// The weighted degree of a facet with positive weights.
    pub fn weighted(facet: Facet) -> Self {
        let intercepts = facet
            .weights
            .iter()
            .map(|&w| Fraction::new(facet.degree, w))
            .collect();
        Self {
            intercepts,
            points: Vec::new(),
            facets: vec![facet],
        }
    }

    /// The Newton polytope, extended to each axis that it misses along its own facets.
    pub fn newton(monitor: &Monitor, support: &[Point], variables: usize) -> Fallible<Self> {
        let powers = pure_powers(support, variables);
        let mut intercepts = or_at(&powers, 1);
        let mut hull = facets(monitor, &intercepts, support)?;
        if let Some(inner) = hull.as_ref().filter(|_| powers.contains(&None)) {
            let missed = || (0..variables).filter(|&i| powers[i].is_none());
            let own = inner
                .iter()
                .filter(|facet| missed().all(|i| facet.weights[i] < facet.degree));
            for i in missed() {
                let crossing = own.clone().filter(|facet| facet.weights[i] > 0);
                let nearest = crossing
                    .map(|facet| Fraction::new(facet.degree, facet.weights[i]))
                    .min();
                intercepts[i] = nearest.unwrap_or(intercepts[i]);
            }
            hull = facets(monitor, &intercepts, support)?;
        }
        let points = support.iter().map(|point| point.to_vec()).collect();
        Ok(match hull {
            Some(facets) => Self {
                intercepts,
                points,
                facets,
            },
            None => Self::weighted(balanced_weights(support, variables)),
        })
    }

    pub fn facets(&self) -> &[Facet] {
        &self.facets
    }

    pub fn level(&self, c: Point) -> Fraction {
        let mut level = Fraction::integer(0);
        for facet in &self.facets {
            let weight = facet.weigh(c);
            if level.compare(weight, facet.degree).is_lt() {
                level = Fraction::new(weight, facet.degree);
            }
        }
        level
    }

    #[inline]
    pub fn has_level(&self, c: Point, level: Fraction) -> bool {
        let sides = self
            .facets
            .iter()
            .map(|facet| level.compare(facet.weigh(c), facet.degree));
        sides.min() == Some(Ordering::Equal)
    }

    /// The exponents with at most `zeros` zero entries, which is 0 or 1, and a level in (`low`, `high`], with
    /// their levels, ascending.
    pub fn shell(
        &self,
        monitor: &Monitor,
        low: Fraction,
        high: Fraction,
        zeros: usize,
    ) -> Fallible<Vec<Levelled>> {
        let mut walk = Walk {
            filtration: self,
            monitor,
            shadows: Vec::new(),
            low,
            high,
            found: Vec::new(),
        };
        for count in 1..self.intercepts.len() {
            let points: Vec<Point> = self.points.iter().map(|point| &point[..count]).collect();
            let shadow = facets(monitor, &self.intercepts[..count], &points)?;
            walk.shadows
                .push(shadow.unwrap_or_else(|| {
                    vec![enclosing_simplex(&self.intercepts[..count], &points)]
                }));
        }
        walk.shadows.push(self.facets.clone());
        walk.descend(&mut Vec::new(), zeros)?;
        sort(&mut walk.found);
        Ok(walk.found)
    }

    pub fn ascending(&self, set: &Monomials) -> Vec<Levelled> {
        let mut points: Vec<_> = (0..set.len())
            .map(|m| (self.level(set.get(m)), set.get(m).to_vec()))
            .collect();
        sort(&mut points);
        points
    }
}

/// The total degree, as a simplex around a polytope whose own facets are out of reach.
fn enclosing_simplex(intercepts: &[Fraction], points: &[Point]) -> Facet {
    let degrees = points
        .iter()
        .map(|point| point.iter().map(|&e| i64::from(e)).sum());
    let degree = degrees
        .chain(intercepts.iter().map(|a| a.ceil()))
        .fold(1, i64::max);
    Facet {
        weights: vec![1; intercepts.len()],
        degree,
    }
}

/// Lists lattice points one coordinate at a time, within the projections of the polytope.
struct Walk<'a> {
    filtration: &'a Filtration,
    monitor: &'a Monitor<'a>,
    /// Entry j holds the facets of the projection to the first j+1 coordinates.
    shadows: Vec<Vec<Facet>>,
    low: Fraction,
    high: Fraction,
    found: Vec<Levelled>,
}

impl Walk<'_> {
    fn descend(&mut self, prefix: &mut Vec<i32>, zeros: usize) -> Fallible<()> {
        self.monitor
            .spend(16 * self.filtration.facets.len() * prefix.len() + 64)?;
        let Some(shadow) = self.shadows.get(prefix.len()) else {
            let mut facets = self.filtration.facets.iter();
            if facets.any(|facet| self.low.compare(facet.weigh(prefix), facet.degree).is_lt()) {
                self.found
                    .push((self.filtration.level(prefix), prefix.clone()));
                self.monitor
                    .make_room(self.found.len(), 128 + 8 * prefix.len())?;
            }
            return Ok(());
        };
        let (mut first, mut last) = (i64::from(zeros == 0), i64::from(i32::MAX / 2));
        // The projection lets the later exponents be zero. Where they can only add weight, a
        // facet also knows the least that they will add.
        let reserving = self.filtration.facets.iter().filter_map(|facet| {
            let later = &facet.weights[prefix.len() + 1..];
            let spared = later.iter().max().filter(|_| zeros > 0).unwrap_or(&0);
            (*later.iter().min()? >= 0).then(|| (facet, later.iter().sum::<i64>() - spared))
        });
        for (facet, reserve) in shadow.iter().map(|facet| (facet, 0)).chain(reserving) {
            let room = (self.high.numerator() * facet.degree).div_euclid(self.high.denominator());
            let room = room - facet.weigh(prefix) - reserve;
            match facet.weights[prefix.len()] {
                0 if room < 0 => return Ok(()),
                0 => {}
                weight @ 1.. => last = last.min(room.div_euclid(weight)),
                weight => first = first.max(-room.div_euclid(-weight)),
            }
        }
        for exponent in first..=last {
            prefix.push(exponent as i32);
            self.descend(prefix, zeros - usize::from(exponent == 0))?;
            prefix.pop();
        }
        Ok(())
    }
}

/// The facets not through 0 of the hull of 0, the points `intercepts[i]`·eᵢ and `points`.
fn facets(
    monitor: &Monitor,
    intercepts: &[Fraction],
    points: &[Point],
) -> Fallible<Option<Vec<Facet>>> {
    let dimension = intercepts.len();
    let on_axis = |(i, a): (usize, &Fraction)| {
        Generator::on_axis(dimension, i, a.numerator() as i32, a.denominator())
    };
    let mut generators = vec![Generator::at(&vec![0; dimension])];
    generators.extend(intercepts.iter().enumerate().map(on_axis));
    generators.extend(points.iter().map(|point| Generator::at(point)));
    Ok(Hull::of(monitor, &generators, dimension)?.map(|hull| {
        hull.facets
            .into_iter()
            .filter(|facet| facet.degree > 0)
            .collect()
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::primes::Random;

    /// The supports are random, so most miss some axis.
    #[test]
    fn the_polytope_holds_the_support_and_a_shell_is_what_a_box_shows() {
        let (monitor, mut random) = (
            Monitor::new(&(), Default::default()),
            Random::from_bytes(b"polytope"),
        );
        for round in 0..60 {
            let variables = 1 + round % 4;
            let mut point = || {
                (0..variables)
                    .map(|_| (random.word() % 4) as i32)
                    .collect::<Vec<_>>()
            };
            let points: Vec<_> = (0..1 + round % 7).map(|_| point()).collect();
            let support: Vec<Point> = points.iter().map(|point| &point[..]).collect();
            let filtration = Filtration::newton(&monitor, &support, variables).unwrap();
            let units = (0..variables).map(|i| (0..variables).map(|j| i32::from(i == j)).collect());
            for point in points.iter().cloned().chain(units) {
                assert!(
                    filtration.level(&point) <= Fraction::integer(1),
                    "{points:?}"
                );
            }

            let (low, high) = (Fraction::new(1, 2), Fraction::new(3, 2));
            let side = 2 * filtration
                .intercepts
                .iter()
                .map(|a| a.ceil() as i32)
                .fold(3, i32::max);
            let digits = |n: i32| {
                (0..variables as u32)
                    .map(|i| n / side.pow(i) % side)
                    .collect::<Vec<_>>()
            };
            let mut expected: Vec<_> = (0..side.pow(variables as u32))
                .map(digits)
                .map(|c| (filtration.level(&c), c))
                .collect();
            expected.retain(|(level, c)| {
                low < *level && *level <= high && c.iter().filter(|&&e| e == 0).count() <= 1
            });
            expected.sort();
            let mut shell = filtration.shell(&monitor, low, high, 1).unwrap();
            shell.sort();
            assert_eq!(shell, expected, "{points:?}");
        }
    }
}
