//! Lists the exponents between two degrees of a filtration.

use super::newton::Filtration;
use crate::{
    algebra::{Facet, Generator, Monomials, require_degree},
    api::{Fallible, Monitor, degree_reverse_lex},
    arithmetic::Fraction,
};
use alloc::vec::Vec;
use core::iter::zip;

impl Filtration {
    /// The facets of a polytope that holds the projection to the first `count` coordinates.
    fn shadow(&self, monitor: &Monitor, count: usize) -> Fallible<Vec<Facet>> {
        let torus = &self.torus()[..count];
        if self.generators().is_empty() {
            // The later variables leave as much more room as their lower bounds allow.
            let lower = |i: usize| {
                self.facets()
                    .iter()
                    .find(|facet| facet.weights[i] < 0)
                    .map_or(0, |facet| facet.degree)
            };
            let cut = |facet: &Facet| Facet {
                weights: facet.weights[..count].to_vec(),
                degree: facet.degree
                    + (count..self.torus().len())
                        .map(|i| facet.weights[i].max(0) * lower(i))
                        .sum::<i64>(),
            };
            return Ok(self.facets().iter().map(cut).collect());
        }
        let project = |g: &Generator| Generator {
            point: g.point[..count].to_vec(),
            denominator: g.denominator,
        };
        let generators: Vec<_> = self.generators().iter().map(project).collect();
        let enclosing = Self::enclosing(torus, &generators);
        Ok(Self::hull(monitor, torus, generators)?
            .unwrap_or(enclosing)
            .facets()
            .to_vec())
    }

    /// The exponents with at most so many [`Self::zeros`], which is 0 or 1, and a degree in
    /// (`low`, `high`], ascending.
    pub fn exponents_between(
        &self,
        monitor: &Monitor,
        low: Fraction,
        high: Fraction,
        zeros: usize,
    ) -> Fallible<Vec<WithDegree>> {
        let mut walk = Walk {
            filtration: self,
            monitor,
            shadows: Vec::new(),
            low,
            high,
            found: Vec::new(),
        };
        for count in 1..self.torus().len() {
            walk.shadows.push(self.shadow(monitor, count)?);
        }
        walk.shadows.push(self.facets().to_vec());
        walk.descend(&mut Vec::new(), zeros)?;
        sort(&mut walk.found);
        Ok(walk.found)
    }

    pub fn ascending(&self, set: &Monomials) -> Vec<WithDegree> {
        let mut points: Vec<_> = (0..set.len())
            .map(|m| (self.newton_degree(set.get(m)), set.get(m).to_vec()))
            .collect();
        sort(&mut points);
        points
    }
}

/// An exponent vector c, after its degree.
pub(crate) type WithDegree = (Fraction, Vec<i32>);

fn sort(points: &mut [WithDegree]) {
    points.sort_by(|(a, c), (b, d)| a.cmp(b).then_with(|| degree_reverse_lex(c, d)));
}

/// Lists lattice points one coordinate at a time, within the projections of the polytope.
struct Walk<'a> {
    filtration: &'a Filtration,
    monitor: &'a Monitor<'a>,
    /// Entry j holds the facets of the projection to the first j+1 coordinates.
    shadows: Vec<Vec<Facet>>,
    low: Fraction,
    high: Fraction,
    found: Vec<WithDegree>,
}

impl Walk<'_> {
    fn descend(&mut self, prefix: &mut Vec<i32>, zeros: usize) -> Fallible<()> {
        self.monitor
            .spend(16 * self.filtration.facets().len() * prefix.len() + 64)?;
        let Some(shadow) = self.shadows.get(prefix.len()) else {
            let mut facets = self.filtration.facets().iter();
            if facets.any(|facet| self.low.compare(facet.weigh(prefix), facet.degree).is_lt()) {
                self.found
                    .push((self.filtration.newton_degree(prefix), prefix.clone()));
                self.monitor
                    .make_room(self.found.len(), 128 + 8 * prefix.len())?;
            }
            return Ok(());
        };
        let torus = &self.filtration.torus()[prefix.len()..];
        let (mut first, mut last) = (i64::from(zeros == 0), i64::MAX);
        if torus[0] {
            first = i64::MIN;
        }
        // The projection lets the later exponents be zero. Where they can only add weight, a
        // facet also knows the least that they will add.
        let reserving = self.filtration.facets().iter().filter_map(|facet| {
            let later = &facet.weights[prefix.len() + 1..];
            let spared = later.iter().max().filter(|_| zeros > 0).unwrap_or(&0);
            let only_adds = zip(later, &torus[1..])
                .all(|(&weight, &on_torus)| weight == 0 || (weight > 0 && !on_torus));
            (only_adds && !later.is_empty()).then(|| (facet, later.iter().sum::<i64>() - spared))
        });
        for (facet, reserve) in shadow.iter().map(|facet| (facet, 0)).chain(reserving) {
            let room = self.high.times(facet.degree) - facet.weigh(prefix) - reserve;
            match facet.weights[prefix.len()] {
                0 if room < 0 => return Ok(()),
                0 => {}
                weight @ 1.. => last = last.min(room.div_euclid(weight)),
                weight => first = first.max(-room.div_euclid(-weight)),
            }
        }
        for exponent in first..=last {
            prefix.push(exponent.try_into().unwrap_or(i32::MAX));
            require_degree(prefix)?;
            self.descend(prefix, zeros - usize::from(exponent == 0 && !torus[0]))?;
            prefix.pop();
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Point;
    use crate::arithmetic::Random;

    /// The supports are random, so most miss some axis, and many do not have 0 inside.
    #[test]
    fn the_polytope_holds_the_support_and_the_exponents_are_what_a_box_shows() {
        let (monitor, mut random) = (
            Monitor::new(&(), Default::default()),
            Random::from_bytes(b"polytope"),
        );
        for round in 0..120 {
            let torus: Vec<bool> = (0..1 + round % 3).map(|_| random.word() % 2 == 0).collect();
            let mut point = || {
                torus
                    .iter()
                    .map(|&on_torus| (random.word() % 4) as i32 - 2 * i32::from(on_torus))
                    .collect()
            };
            let points: Vec<Vec<i32>> = (0..1 + round % 7).map(|_| point()).collect();
            let support: Vec<Point> = points.iter().map(|point| &point[..]).collect();
            let newton = Filtration::newton(&monitor, &support, &torus).unwrap();
            let enclosing = Filtration::enclosing(&torus, newton.generators());
            for filtration in [newton, enclosing] {
                assert!(
                    support
                        .iter()
                        .all(|point| filtration.newton_degree(point) <= Fraction::integer(1)),
                    "{points:?}"
                );
                let (low, high) = (Fraction::new(1, 4), Fraction::new(3, 4));
                let digits = |n: i32| {
                    (0..torus.len() as u32)
                        .map(|i| n / 25_i32.pow(i) % 25 - 8)
                        .collect::<Vec<_>>()
                };
                let mut expected: Vec<_> = (0..25_i32.pow(torus.len() as u32))
                    .map(digits)
                    .map(|c| (filtration.newton_degree(&c), c))
                    .collect();
                expected.retain(|(degree, c)| {
                    low < *degree && *degree <= high && matches!(filtration.zeros(c), Some(0 | 1))
                });
                sort(&mut expected);
                assert_eq!(
                    filtration
                        .exponents_between(&monitor, low, high, 1)
                        .unwrap(),
                    expected,
                    "{points:?}"
                );
            }
        }
    }
}
