//! The facets of a polytope in the positive orthant, by the double description method.

use crate::{
    api::{Fallible, Monitor},
    arithmetic::Fraction,
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use num_integer::Integer;

/// Past these sizes the polytope is given up, and the caller takes a simplex.
const MOST_FACETS: usize = 512;
const LARGEST_WEIGHT: i128 = 1 << 28;

/// An exponent vector.
pub(crate) type Point<'a> = &'a [i32];

/// The inequality `weights`·x ≤ `degree`.
#[derive(Clone, Debug)]
pub(crate) struct Facet {
    pub weights: Vec<i64>,
    pub degree: i64,
}

impl Facet {
    #[inline]
    pub fn weigh(&self, point: Point) -> i64 {
        zip(&self.weights, point)
            .map(|(weight, &e)| weight * i64::from(e))
            .sum()
    }

    /// The facet through the points `intercepts[i]`·eᵢ.
    pub fn through(intercepts: &[Fraction]) -> Option<Self> {
        let lcm =
            |lcm: i128, a: &Fraction| Some(lcm.lcm(&a.numerator().into())).filter(|&l| l < 1 << 62);
        let degree = intercepts.iter().try_fold(1, lcm)?;
        let weight =
            |a: &Fraction| degree / i128::from(a.numerator()) * i128::from(a.denominator());
        Self::primitive(intercepts.iter().map(weight).collect(), degree)
    }

    fn primitive(weights: Vec<i128>, degree: i128) -> Option<Self> {
        let common = weights
            .iter()
            .fold(degree, |common, weight| common.gcd(weight));
        let small = |n: i128| {
            Some(n / common)
                .filter(|n| n.abs() < LARGEST_WEIGHT)
                .map(|n| n as i64)
        };
        Some(Self {
            weights: weights.into_iter().map(small).collect::<Option<_>>()?,
            degree: small(degree)?,
        })
    }
}

/// A facet of the hull so far, with the numbers of the points on it, ascending.
struct Face {
    facet: Facet,
    points: Vec<usize>,
}

fn contains(face: &Face, points: &[usize]) -> bool {
    points
        .iter()
        .all(|point| face.points.binary_search(point).is_ok())
}

/// The facets not through 0 of the hull of 0, the points `intercepts[i]`·eᵢ and `points`.
/// `None` if there are too many, or their equations are too large.
pub(crate) fn facets(
    monitor: &Monitor,
    intercepts: &[Fraction],
    points: &[Point],
) -> Fallible<Option<Vec<Facet>>> {
    let dimension = intercepts.len();
    let Some(facet) = Facet::through(intercepts) else {
        return Ok(None);
    };
    // The simplex: its vertices on the axes are the points 0, 1, …, and the origin is the next.
    let mut faces = vec![Face {
        facet,
        points: (0..dimension).collect(),
    }];
    faces.extend((0..dimension).map(|i| Face {
        facet: Facet {
            weights: (0..dimension).map(|j| -i64::from(i == j)).collect(),
            degree: 0,
        },
        points: (0..=dimension).filter(|&j| j != i).collect(),
    }));
    for (number, point) in (dimension + 1..).zip(points) {
        monitor.spend(faces.len() * dimension)?;
        let slack: Vec<i64> = faces
            .iter()
            .map(|face| face.facet.degree - face.facet.weigh(point))
            .collect();
        if slack.iter().all(|&slack| slack >= 0) {
            continue;
        }
        let mut next = Vec::new();
        for (seen, &below) in zip(&faces, &slack).filter(|(_, slack)| **slack < 0) {
            for (hidden, &above) in zip(&faces, &slack).filter(|(_, slack)| **slack > 0) {
                let mut ridge = seen.points.clone();
                ridge.retain(|point| hidden.points.binary_search(point).is_ok());
                monitor.spend(64 + 8 * faces.len())?;
                if ridge.len() + 1 < dimension
                    || faces.iter().filter(|face| contains(face, &ridge)).count() > 2
                {
                    continue;
                }
                let mix = |s: i64, h: i64| {
                    i128::from(above) * i128::from(s) - i128::from(below) * i128::from(h)
                };
                let weights =
                    zip(&seen.facet.weights, &hidden.facet.weights).map(|(&s, &h)| mix(s, h));
                let degree = mix(seen.facet.degree, hidden.facet.degree);
                let Some(facet) = Facet::primitive(weights.collect(), degree) else {
                    return Ok(None);
                };
                ridge.push(number);
                next.push(Face {
                    facet,
                    points: ridge,
                });
            }
        }
        for (mut face, slack) in zip(faces, slack).filter(|(_, slack)| *slack >= 0) {
            face.points.extend((slack == 0).then_some(number));
            next.push(face);
        }
        if next.len() > MOST_FACETS {
            return Ok(None);
        }
        faces = next;
    }
    Ok(Some(
        faces
            .into_iter()
            .map(|face| face.facet)
            .filter(|facet| facet.degree > 0)
            .collect(),
    ))
}
