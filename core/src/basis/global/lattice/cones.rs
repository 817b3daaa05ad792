//! One relation for each monomial, where the facets of Γ are simplices whose vertices are the only
//! terms of f on them.
//!
//! Move each exponent c by an infinitesimal ξ = (−ε, −ε², …). Then it lies inside the cone over one
//! facet, and the cones hold just the c that are positive on the line. If c − v lies in the same
//! cone for a vertex v, take the derivation that kills the other vertices. Its relation at c − v
//! rewrites c in exponents whose moved degree is lower. What is left is a parallelepiped in each
//! cone. The relations at the c with a zero come on top: the parallelepipeds of that wall do.

use super::plan::{Derivation, Relation};
use crate::{
    algebra::{Facet, Generator, Hull, Monomials, Point, quotient, total_degree, weigh},
    api::{Fallible, HIGHEST_DEGREE, Monitor},
    arithmetic::Fraction,
    basis::global::{newton::Filtration, volume::determinant},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use num_traits::{Signed, ToPrimitive};

struct Vertex {
    point: Vec<i32>,
    /// It is zero on the other vertices of the facet, and `height` > 0 on this one.
    dual: Vec<i64>,
    height: i64,
}

impl Vertex {
    /// How often it can be taken from c + ξ within the cone. On the `wall` where a variable is 0,
    /// ξ does not move that variable.
    fn multiple_in(&self, c: Point, wall: Option<usize>) -> i64 {
        let slope = self
            .dual
            .iter()
            .enumerate()
            .find(|&(i, &weight)| weight != 0 && Some(i) != wall);
        let is_moved_out = slope.is_some_and(|(_, &weight)| weight > 0);
        (weigh(&self.dual, c) - i64::from(is_moved_out)).div_euclid(self.height)
    }
}

struct Cone {
    facet: Facet,
    vertices: Vec<Vertex>,
}

impl Cone {
    /// The point of the parallelepiped that differs from c by whole vertices.
    fn reduce(&self, mut c: Vec<i32>, wall: Option<usize>) -> Vec<i32> {
        // The multiples may be far longer than the point that is left.
        let multiples = self.vertices.iter().map(|v| v.multiple_in(&c, wall));
        let multiples: Vec<_> = zip(multiples, &self.vertices).collect();
        for (i, e) in c.iter_mut().enumerate() {
            let parts = multiples
                .iter()
                .map(|(m, v)| i128::from(*m) * i128::from(v.point[i]));
            *e -= parts.sum::<i128>() as i32;
        }
        c
    }

    fn parallelepiped(&self, monitor: &Monitor) -> Fallible<Monomials> {
        let dimension = self.vertices.len();
        let (mut points, mut next) = (Monomials::new(dimension), 0);
        points.number(&self.reduce(vec![0; dimension], None));
        while next < points.len() {
            monitor.spend((2 * dimension).saturating_pow(3))?;
            monitor.make_room(points.len(), points.bytes_each())?;
            for i in 0..dimension {
                let mut c = points.get(next).to_vec();
                c[i] += 1;
                points.number(&self.reduce(c, None));
            }
            next += 1;
        }
        Ok(points)
    }
}

/// Those that ξ points to most come first.
pub(super) struct Cones(Vec<Cone>);

/// What the table begins with.
pub(super) struct Start {
    /// The points of the parallelepipeds.
    pub standard: Monomials,
    /// The relations on the walls.
    pub boundary: Vec<Relation>,
}

impl Cones {
    /// `top` are the terms of f of degree 1. `None` if Γ is not of this kind, or its volume is far
    /// above μ, as it is with many variables of low degree.
    pub fn new(
        monitor: &Monitor,
        filtration: &Filtration,
        top: &[Point],
        mu: usize,
    ) -> Fallible<Option<(Self, Start)>> {
        let dimension = filtration.torus().len();
        let is_term = |g: &Generator| g.denominator == 1 && top.contains(&&g.point[..]);
        let is_inside =
            |g: &Generator| filtration.newton_degree(&g.point) < Fraction::integer(g.denominator);
        let generators = filtration.generators();
        if generators.is_empty() || !generators.iter().all(|g| is_inside(g) || is_term(g)) {
            return Ok(None);
        }
        let (mut cones, mut room) = (Vec::new(), 4 * mu + 64 * dimension);
        for facet in filtration.facets() {
            let points: Vec<Point> = top
                .iter()
                .copied()
                .filter(|term| facet.weigh(term) == facet.degree)
                .collect();
            let longest: i64 = points.iter().map(|point| total_degree(point)).sum();
            if points.len() != dimension || longest > HIGHEST_DEGREE as i64 {
                return Ok(None);
            }
            let volume = determinant(points.iter().copied()).abs().to_usize();
            let (Some(left), Some(vertices)) = (
                volume.and_then(|volume| room.checked_sub(volume)),
                vertices(monitor, &points)?,
            ) else {
                return Ok(None);
            };
            room = left;
            cones.push(Cone {
                facet: facet.clone(),
                vertices,
            });
        }
        cones.sort_by_cached_key(|Cone { facet, .. }| {
            Vec::from_iter(
                facet
                    .weights
                    .iter()
                    .map(|&weight| Fraction::new(weight, facet.degree)),
            )
        });

        let (mut standard, mut boundary) = (Monomials::new(dimension), Vec::new());
        for cone in &cones {
            let is_wall = |&i: &usize| {
                !filtration.torus()[i]
                    && cone.vertices.iter().filter(|v| v.point[i] != 0).count() == 1
            };
            let walls: Vec<usize> = (0..dimension).filter(is_wall).collect();
            for c in cone.parallelepiped(monitor)?.iter() {
                standard.number(c);
                let on_walls = walls.iter().map(|&i| (i, cone.reduce(c.to_vec(), Some(i))));
                boundary.extend(on_walls.filter(|(i, c)| c[*i] == 0).map(|(i, exponents)| {
                    Relation {
                        derivation: Derivation::Variable(i),
                        exponents,
                    }
                }));
            }
        }
        boundary.sort_by_cached_key(|relation| filtration.newton_degree(&relation.exponents));
        Ok(Some((Self(cones), Start { standard, boundary })))
    }

    /// The relation that rewrites a monomial of this `degree`, unless it is standard.
    pub fn rewriting(&self, monomial: Point, degree: Fraction) -> Option<Relation> {
        let cone = self.0.iter().find(|cone| {
            degree
                .compare(cone.facet.weigh(monomial), cone.facet.degree)
                .is_eq()
        })?;
        let vertex = cone
            .vertices
            .iter()
            .find(|vertex| vertex.multiple_in(monomial, None) > 0)?;
        Some(Relation {
            derivation: Derivation::Combination(vertex.dual.clone()),
            exponents: quotient(monomial, &vertex.point),
        })
    }
}

/// The duals are the walls of the simplex over the `points`.
fn vertices(monitor: &Monitor, points: &[Point]) -> Fallible<Option<Vec<Vertex>>> {
    let origin = vec![0; points.len()];
    let generators: Vec<_> = [&origin[..]]
        .iter()
        .chain(points)
        .map(|point| Generator::at(point))
        .collect();
    let walls =
        Hull::of(monitor, &generators, points.len())?.map_or(Vec::new(), |hull| hull.facets);
    let vertex = |point: &Point| {
        let wall = walls
            .iter()
            .find(|wall| wall.degree == 0 && wall.weigh(point) != 0)?;
        Some(Vertex {
            point: point.to_vec(),
            dual: wall.weights.iter().map(|w| -w).collect(),
            height: -wall.weigh(point),
        })
    };
    Ok(points.iter().map(vertex).collect())
}
