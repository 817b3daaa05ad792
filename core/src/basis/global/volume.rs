//! The Euler characteristic of a generic fibre in the torus, from the Newton polytope.

use crate::{
    algebra::{
        Facet, Generator, Hull, Point, Workspace, balanced_weights, count_zeros, gradient,
        terms_over,
    },
    api::{Fallible, Monitor, Polynomial},
    arithmetic::Field,
};
use alloc::{collections::BTreeSet, vec, vec::Vec};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

/// The indices of the points on a face, ascending.
type Face = Vec<usize>;

struct Polytope<'a> {
    /// The origin is the first.
    points: Vec<Point<'a>>,
    facets: Vec<Face>,
}

impl<'a> Polytope<'a> {
    /// A flat one gets no facets. Its volume is 0, and it makes the fibre a product with a torus.
    fn of(monitor: &Monitor, points: Vec<Point<'a>>) -> Fallible<Option<Self>> {
        let generators: Vec<_> = points.iter().map(|point| Generator::at(point)).collect();
        let Some(hull) = Hull::of(monitor, &generators, points[0].len())? else {
            return Ok(None);
        };
        let on = |facet: &Facet| {
            (0..points.len())
                .filter(|&i| facet.weigh(points[i]) == facet.degree)
                .collect()
        };
        let facets = hull
            .facets
            .iter()
            .filter(|_| hull.codimension == 0)
            .map(on)
            .collect();
        Ok(Some(Self { points, facets }))
    }

    fn outer_facets(&self) -> impl Iterator<Item = &Face> {
        self.facets.iter().filter(|facet| facet[0] != 0)
    }

    fn whole_volume(&self, monitor: &Monitor) -> Fallible<BigInt> {
        self.outer_facets()
            .map(|facet| self.volume(monitor, facet, &mut Vec::new()))
            .sum()
    }
    /// The facets of a face: the largest of its proper intersections with those of the polytope.
    fn facets_of(&self, monitor: &Monitor, face: &Face) -> Fallible<Vec<Face>> {
        monitor.spend(
            face.len()
                .saturating_mul(self.facets.len() * (self.facets.len() + 16)),
        )?;
        let meet = |facet: &Face| {
            face.iter()
                .copied()
                .filter(|point| facet.binary_search(point).is_ok())
                .collect()
        };
        let parts: BTreeSet<Face> = self
            .facets
            .iter()
            .map(meet)
            .filter(|part| part != face)
            .collect();
        let is_within = |part: &Face, other: &Face| {
            part.len() < other.len() && part.iter().all(|point| other.contains(point))
        };
        Ok(parts
            .iter()
            .filter(|part| !parts.iter().any(|other| is_within(part, other)))
            .cloned()
            .collect())
    }

    /// The normalised volume of the join of a face with the origin and the `apexes`.
    fn volume(&self, monitor: &Monitor, face: &Face, apexes: &mut Vec<usize>) -> Fallible<BigInt> {
        if face.len() + apexes.len() == self.points[0].len() {
            monitor.spend((3 * self.points[0].len()).saturating_pow(3))?;
            return Ok(
                determinant(face.iter().chain(&*apexes).map(|&point| self.points[point])).abs(),
            );
        }
        apexes.push(face[0]);
        let mut volume = BigInt::ZERO;
        for facet in self
            .facets_of(monitor, face)?
            .iter()
            .filter(|facet| facet[0] != face[0])
        {
            volume += self.volume(monitor, facet, apexes)?;
        }
        apexes.pop();
        Ok(volume)
    }
}

/// Up to its sign, by Bareiss's elimination.
pub(super) fn determinant<'a>(rows: impl Iterator<Item = Point<'a>>) -> BigInt {
    let mut rows: Vec<Vec<BigInt>> = rows
        .map(|row| row.iter().map(|&e| e.into()).collect())
        .collect();
    let mut previous = BigInt::from(1);
    for column in 0..rows.len() {
        let Some(pivot) = rows.iter().position(|row| !row[column].is_zero()) else {
            return BigInt::ZERO;
        };
        let pivot = rows.swap_remove(pivot);
        for row in &mut rows {
            for j in column + 1..pivot.len() {
                row[j] = (&row[j] * &pivot[column] - &row[column] * &pivot[j]) / &previous;
            }
        }
        previous = pivot[column].clone();
    }
    previous
}

/// The normalised volume of the hull of 0 and the support, if the part of f on each face away
/// from 0 has no critical point in the torus. Then it is the Euler characteristic of the generic
/// fibre there, up to its sign (Kouchnirenko). `None` if one has, or the polytope is out of reach.
pub(super) fn of_non_degenerate<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
) -> Fallible<Option<i64>> {
    let (field, monitor, dimension) = (space.field, space.monitor, f.variables().len());
    let (origin, torus) = (vec![0; dimension], vec![true; dimension]);
    let mut terms = terms_over(field, f)?;
    terms.retain(|(exponents, _)| *exponents != origin);
    if dimension == 0 || terms.len() < dimension {
        return Ok(Some(0));
    }
    let points: Vec<Point> = [&origin]
        .into_iter()
        .chain(terms.iter().map(|(exponents, _)| exponents))
        .map(|point| &point[..])
        .collect();
    let Some(polytope) = Polytope::of(monitor, points)? else {
        return Ok(None);
    };

    // A simplex with no other terms than its vertices has no critical point, nor have its faces.
    let mut faces: BTreeSet<Face> = polytope.outer_facets().cloned().collect();
    for simplex_size in (1..=dimension).rev() {
        let mut lower = BTreeSet::new();
        for face in faces.iter().filter(|face| face.len() > simplex_size) {
            let part = face.iter().map(|&point| terms[point - 1].clone()).collect();
            let weights = balanced_weights(
                &Vec::from_iter(face.iter().map(|&point| polytope.points[point])),
                &torus,
            );
            if count_zeros(space, &gradient(field, &part, &torus), &torus, &weights)? != Some(0) {
                return Ok(None);
            }
            lower.extend(polytope.facets_of(monitor, face)?);
        }
        faces = lower;
    }
    Ok(polytope.whole_volume(monitor)?.to_i64())
}

/// The normalised volume of the hull of 0, the variables and the `support`, if it is in reach.
pub(super) fn of_support(
    monitor: &Monitor,
    support: &[Point],
    dimension: usize,
) -> Fallible<Option<BigInt>> {
    let corners: Vec<Vec<i32>> = (0..=dimension)
        .map(|i| (1..=dimension).map(|j| i32::from(i == j)).collect())
        .collect();
    let others = support
        .iter()
        .copied()
        .filter(|point| corners.iter().all(|corner| corner != point));
    let polytope = Polytope::of(
        monitor,
        corners.iter().map(Vec::as_slice).chain(others).collect(),
    )?;
    polytope
        .map(|polytope| polytope.whole_volume(monitor))
        .transpose()
}
