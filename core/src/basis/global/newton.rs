//! The degree that bounds the k/l loop: a Newton filtration.
//!
//! The *Newton degree* of a form x^c dx/x is the least ν with c ∈ νΓ. The polytope Γ holds the support of
//! f, and all small c that are non-negative in the variables on the line. So multiplying by f
//! raises the degree by at most 1, and that is all that correctness needs.
//! The closer Γ fits f, the fewer monomials the loop meets.

use crate::{
    algebra::{
        Facet, Generator, Hull, LARGEST_WEIGHT, Point, balanced_weights, require_degree, weigh,
    },
    api::{Error, Fallible, Monitor},
    arithmetic::Fraction,
};
use alloc::{vec, vec::Vec};
use core::cmp::Ordering;
use core::iter::zip;

pub(crate) struct Filtration {
    torus: Vec<bool>,
    /// Those that do not hold 0.
    facets: Vec<Facet>,
    /// Γ is their hull. There are none where it is a simplex.
    generators: Vec<Generator>,
}

/// The highest pure power of each variable in the support.
fn pure_powers(support: &[Point], variables: usize) -> Vec<Option<Fraction>> {
    let on_axis = |i: usize| {
        let powers = support
            .iter()
            .filter(|p| p[i] > 0 && p.iter().filter(|&&e| e != 0).count() == 1);
        powers.map(|p| Fraction::integer(p[i].into())).max()
    };
    (0..variables).map(on_axis).collect()
}

/// The least simplex of balanced weights around the support of a polynomial.
fn balanced_simplex(support: &[Point], variables: usize) -> Fallible<Facet> {
    let weights = balanced_weights(support, &vec![false; variables]);
    let degrees = support.iter().map(|point| weigh(&weights, point));
    let degree = degrees.chain(weights.iter().copied()).fold(1, i64::max);
    if degree >= LARGEST_WEIGHT {
        return Err(Error::too_high("The weighted degree of f is too high").into());
    }
    Ok(Facet { weights, degree })
}

/// 0, the points `intercepts[i]`·eᵢ where there are any, and the `support`.
fn generators(intercepts: &[Option<Fraction>], support: &[Point]) -> Vec<Generator> {
    let dimension = intercepts.len();
    let on_axis = |(i, a): (usize, &Option<Fraction>)| {
        a.map(|a| Generator::on_axis(dimension, i, a.numerator() as i32, a.denominator()))
    };
    let mut generators = vec![Generator::at(&vec![0; dimension])];
    generators.extend(intercepts.iter().enumerate().filter_map(on_axis));
    generators.extend(support.iter().map(|point| Generator::at(point)));
    generators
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
        let mut facet = balanced_simplex(support, variables)?;
        facet.degree += 1;
        facet.weights[i] = facet.degree;
        return Ok(Some(facet));
    }
    // Up to squares and products xᵢxⱼ, an isolated singularity has weights below 1/2.
    let intercepts: Vec<_> = pure_powers(support, variables)
        .iter()
        .map(|a| a.or(Some(Fraction::integer(2))))
        .collect();
    let facets = Hull::of(monitor, &generators(&intercepts, support), variables)?
        .into_iter()
        .flat_map(|hull| hull.facets);
    let positive = facets.filter(|facet| facet.weights.iter().all(|&weight| weight > 0));
    Ok(positive.min_by(|a, b| a.bezout_number().total_cmp(&b.bezout_number())))
}

impl Filtration {
    /// The weighted degree of a facet with positive weights.
    pub fn weighted(facet: Facet) -> Self {
        Self {
            torus: vec![false; facet.weights.len()],
            facets: vec![facet],
            generators: Vec::new(),
        }
    }

    /// The hull of `generators`. `None` if it is out of reach, or misses some small exponents.
    pub(super) fn hull(
        monitor: &Monitor,
        torus: &[bool],
        generators: Vec<Generator>,
    ) -> Fallible<Option<Self>> {
        let Some(Hull {
            mut facets,
            codimension: 0,
        }) = Hull::of(monitor, &generators, torus.len())?
        else {
            return Ok(None);
        };
        let is_wall = |facet: &Facet| {
            zip(&facet.weights, torus)
                .all(|(&weight, &on_torus)| weight == 0 || (weight < 0 && !on_torus))
        };
        facets.retain(|facet| facet.degree > 0 || !is_wall(facet));
        Ok(facets.iter().all(|facet| facet.degree > 0).then(|| Self {
            torus: torus.to_vec(),
            facets,
            generators,
        }))
    }

    /// A polytope with few facets around the `generators`.
    pub(super) fn enclosing(torus: &[bool], generators: &[Generator]) -> Self {
        let lower = (0..torus.len())
            .filter(|&i| torus[i])
            .map(|i| (0..torus.len()).map(|j| -i64::from(i == j)).collect());
        let facet = |weights: Vec<i64>| {
            let heights = generators
                .iter()
                .map(|g| Fraction::new(weigh(&weights, &g.point), g.denominator).ceil());
            Facet {
                degree: heights.fold(1, i64::max),
                weights,
            }
        };
        Self {
            torus: torus.to_vec(),
            facets: lower.chain([vec![1; torus.len()]]).map(facet).collect(),
            generators: Vec::new(),
        }
    }

    /// The total degree over `degree`, where a negative exponent counts by its size.
    pub fn total_degree(monitor: &Monitor, torus: &[bool], degree: i32) -> Fallible<Self> {
        let mut generators = generators(
            &vec![Some(Fraction::integer(degree.into())); torus.len()],
            &[],
        );
        generators.extend(
            (0..torus.len())
                .filter(|&i| torus[i])
                .map(|i| Generator::on_axis(torus.len(), i, -degree, 1)),
        );
        let enclosing = Self::enclosing(torus, &generators);
        Ok(Self::hull(monitor, torus, generators)?.unwrap_or(enclosing))
    }

    /// The Newton polytope, extended to each axis of the line that it misses along its own facets.
    /// If 0 is not inside it on the torus, it also gets the variables there and their inverses.
    pub fn newton(monitor: &Monitor, support: &[Point], torus: &[bool]) -> Fallible<Self> {
        let variables = torus.len();
        let mut intercepts = pure_powers(support, variables);
        let missed: Vec<usize> = (0..variables)
            .filter(|&i| !torus[i] && intercepts[i].is_none())
            .collect();
        for &i in &missed {
            intercepts[i] = Some(Fraction::integer(1));
        }
        let mut points = generators(&intercepts, support);
        let mut hull = Self::hull(monitor, torus, points.clone())?;
        if hull.is_none() && torus.contains(&true) {
            let axes = (0..variables).filter(|&i| torus[i]);
            points.extend(
                axes.flat_map(|i| [1, -1].map(|sign| Generator::on_axis(variables, i, sign, 1))),
            );
            hull = Self::hull(monitor, torus, points.clone())?;
        }
        if let Some(inner) = hull.as_ref().filter(|_| !missed.is_empty()) {
            let own = inner
                .facets
                .iter()
                .filter(|facet| missed.iter().all(|&i| facet.weights[i] < facet.degree));
            for &i in &missed {
                let crossing = own.clone().filter(|facet| facet.weights[i] > 0);
                let nearest = crossing
                    .map(|facet| Fraction::new(facet.degree, facet.weights[i]))
                    .min();
                points.extend(nearest.map(|a| {
                    Generator::on_axis(variables, i, a.numerator() as i32, a.denominator())
                }));
            }
            hull = Self::hull(monitor, torus, points.clone())?;
        }
        Ok(match hull {
            Some(filtration) => filtration,
            None if torus.contains(&true) => Self::enclosing(torus, &points),
            None => Self::weighted(balanced_simplex(support, variables)?),
        })
    }

    /// For each variable, whether it ranges over the torus.
    pub fn torus(&self) -> &[bool] {
        &self.torus
    }

    /// The c of the volume form.
    pub fn volume_form(&self) -> Vec<i32> {
        self.torus
            .iter()
            .map(|&on_torus| i32::from(!on_torus))
            .collect()
    }

    /// Exponents that generate what the variables do, with their inverses on the torus. There Γ may
    /// be far from a variable, so they are changed for as long as that lowers a degree.
    pub fn low_coordinates(&self, monitor: &Monitor) -> Fallible<Vec<Vec<i32>>> {
        let size = self.torus.len();
        let unit = |i| (0..size).map(|j| i32::from(i == j)).collect();
        let mut coordinates: Vec<Vec<i32>> = (0..size).map(unit).collect();
        let units: Vec<usize> = (0..size).filter(|&i| self.torus[i]).collect();
        let lowered = |coordinates: &[Vec<i32>], i: usize| {
            let degree = self.newton_degree(&coordinates[i]);
            let others = units.iter().filter(|&&j| j != i);
            let changes = others.flat_map(|&j| [(1, 1, j), (1, -1, j), (-1, 1, j), (-1, -1, j)]);
            let changed = [(-1, 0, i)].into_iter().chain(changes).map(|(a, b, j)| {
                Vec::from_iter(zip(&coordinates[i], &coordinates[j]).map(|(u, v)| a * u + b * v))
            });
            let lower =
                changed.filter(|c| degree > Fraction::integer(1) && self.newton_degree(c) < degree);
            Some((i, lower.min_by_key(|c| self.newton_degree(c))?))
        };
        while let Some((i, lower)) = units.iter().find_map(|&i| lowered(&coordinates, i)) {
            require_degree(&lower)?;
            monitor.spend(64 * size * self.facets.len())?;
            coordinates[i] = lower;
        }
        Ok(coordinates)
    }

    /// How many variables on the line have the exponent 0, unless one has a negative one. A form
    /// has none, and the c of a relation at most one.
    #[inline]
    pub fn zeros(&self, c: Point) -> Option<usize> {
        let mut on_line = zip(c, &self.torus).filter(|(_, on_torus)| !**on_torus);
        on_line.try_fold(0, |zeros, (&e, _)| {
            (e >= 0).then_some(zeros + usize::from(e == 0))
        })
    }

    /// The points whose hull is Γ, if it was made as one.
    pub fn generators(&self) -> &[Generator] {
        &self.generators
    }

    pub fn facets(&self) -> &[Facet] {
        &self.facets
    }

    pub fn newton_degree(&self, c: Point) -> Fraction {
        let mut degree = Fraction::integer(0);
        for facet in &self.facets {
            let weight = facet.weigh(c);
            if degree.compare(weight, facet.degree).is_lt() {
                degree = Fraction::new(weight, facet.degree);
            }
        }
        degree
    }

    #[inline]
    pub fn has_newton_degree(&self, c: Point, degree: Fraction) -> bool {
        let sides = self
            .facets
            .iter()
            .map(|facet| degree.compare(facet.weigh(c), facet.degree));
        sides.min() == Some(Ordering::Equal)
    }
}
