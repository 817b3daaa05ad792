//! The linear maps of the exponents that permute the terms of f, for a series.
//!
//! They permute the relations and fix the form. So monomials in one orbit may share a column: a
//! combination that vanishes then is one whose average over the group is exact.

use super::{family::Family, region::lattice_of};
use crate::{
    algebra::{Inclusion, Monomials, Span, Vector, Workspace, univariate::to_vector},
    api::{Fallible, Fault, Monitor},
    arithmetic::{Field, Lanes, Residues, Term},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use num_integer::Integer;

/// The search gives up after so many steps, and keeps the symmetries that it has.
const MOST_STEPS: usize = 1 << 20;

/// A matrix of integers, by rows, over one denominator.
pub(super) struct Symmetry {
    rows: Vec<Vec<i64>>,
    denominator: i64,
}

impl Symmetry {
    /// Writes the image of `u`, and says whether it is a monomial.
    pub fn apply(&self, u: &[i32], image: &mut Vec<i32>) -> bool {
        image.clear();
        self.rows.iter().all(|row| {
            let sum: i64 = zip(row, u).map(|(a, &e)| a * i64::from(e)).sum();
            let entry = i32::try_from(sum / self.denominator)
                .ok()
                .filter(|_| sum % self.denominator == 0);
            image.extend(entry);
            entry.is_some()
        })
    }

    /// The permutation of the terms of f, if there is one that keeps their coefficients, and the
    /// form is fixed. All variables must range over the torus.
    pub fn permutation(&self, family: &Family) -> Option<Vec<usize>> {
        let (mut terms, mut image) = (Monomials::new(self.rows.len()), Vec::new());
        family.f.iter().for_each(|(m, _)| _ = terms.number(m));
        let fixes_form = family
            .form
            .iter()
            .all(|(u, _)| self.apply(u, &mut image) && image == *u);
        (fixes_form && !family.is_bounded[1..].contains(&true)).then_some(())?;
        let mut is_taken = vec![false; family.f.len()];
        let place = |(m, coefficient): &(Vec<i32>, _)| {
            let place = self.apply(m, &mut image).then(|| terms.find(&image))??;
            (family.f[place].1 == *coefficient && !core::mem::replace(&mut is_taken[place], true))
                .then_some(place)
        };
        family.f.iter().map(place).collect()
    }
}

/// A symmetry keeps the quadratic form Σ m·mᵀ over the terms, and so the products of terms in its
/// inverse. The search maps a basis of terms to others with the same products.
struct Search<'a> {
    family: &'a Family,
    field: &'a Lanes,
    monitor: &'a Monitor<'a>,
    pivots: Vec<usize>,
    basis: Vec<usize>,
    /// The coordinates in that basis of the unit vectors at the pivots.
    units: Vec<Vec<Residues>>,
    /// Each term at the pivots, and its image under the inverse of the quadratic form.
    terms: Vec<[Vec<Residues>; 2]>,
    steps: usize,
}

/// The coordinates of a vector in a span of `size` vectors that fill the space.
fn coordinates(
    space: &mut Workspace<Lanes>,
    span: &mut Span<Residues>,
    of: &Vector<Residues>,
    size: usize,
) -> Fallible<Vec<Residues>> {
    let mut dense = vec![space.field.zero(); size];
    for Term {
        position, value, ..
    } in span
        .coordinates(space, of)?
        .ok_or(Fault::Unlucky)?
        .into_terms()
    {
        dense[position as usize] = value;
    }
    Ok(dense)
}

/// Generators of the group, or of a subgroup where the search is too long.
pub(super) fn symmetries(space: &mut Workspace<Lanes>, family: &Family) -> Fallible<Vec<Symmetry>> {
    let mut search = Search::new(space, family)?;
    let (mut generators, mut permutations) = (Vec::new(), Vec::<Vec<usize>>::new());
    // Those that are found so far fix the basis up to and including this place.
    for place in (0..search.basis.len()).rev() {
        let mut orbit = vec![search.basis[place]];
        for target in 0..family.f.len() {
            let mut images = search.basis[..place].to_vec();
            if !orbit.contains(&target)
                && let Some((symmetry, permutation)) = search.extend(&mut images, target)?
            {
                generators.push(symmetry);
                permutations.push(permutation);
                let mut next = 0;
                while let Some(&term) = orbit.get(next) {
                    for image in permutations.iter().map(|permutation| permutation[term]) {
                        orbit.extend((!orbit.contains(&image)).then_some(image));
                    }
                    next += 1;
                }
            }
        }
    }
    Ok(generators)
}

impl<'a> Search<'a> {
    fn new<'b: 'a>(space: &mut Workspace<'b, Lanes>, family: &'a Family) -> Fallible<Self> {
        let (field, pivots) = (space.field, lattice_of(family)?.pivots());
        let size = pivots.len();
        let image = |(m, _): &(Vec<i32>, _)| {
            Vec::from_iter(pivots.iter().map(|&i| field.integer(m[i].into())))
        };
        let points: Vec<Vec<Residues>> = family.f.iter().map(image).collect();
        let (mut span, mut basis, mut form) = (Span::new(size + 1), Vec::new(), Span::new(size));
        for (number, point) in points.iter().enumerate() {
            if let Inclusion::Pivot(_) =
                span.include(space, basis.len(), &to_vector(field, point))?
            {
                basis.push(number);
            }
        }
        for i in 0..size {
            let row = Vec::from_iter(
                (0..size).map(|j| field.sum_of_products(points.iter().map(|m| (&m[i], &m[j])))),
            );
            form.include(space, i, &to_vector(field, &row))?;
        }
        let units = (0..size).map(|i| coordinates(space, &mut span, &Vector::unit(field, i), size));
        let units = units.collect::<Fallible<_>>()?;
        let with_dual = |m: Vec<Residues>| {
            Ok([
                coordinates(space, &mut form, &to_vector(field, &m), size)?,
                m,
            ])
        };
        let terms = points.into_iter().map(with_dual).collect::<Fallible<_>>()?;
        Ok(Self {
            family,
            field,
            monitor: space.monitor,
            pivots,
            basis,
            units,
            terms,
            steps: 0,
        })
    }

    fn product(&self, a: usize, b: usize) -> Residues {
        self.field
            .sum_of_products(zip(&self.terms[a][0], &self.terms[b][1]))
    }

    /// A symmetry that maps the first terms of the basis to these `images`, and the next to `target`.
    fn extend(
        &mut self,
        images: &mut Vec<usize>,
        target: usize,
    ) -> Fallible<Option<(Symmetry, Vec<usize>)>> {
        let source = self.basis[images.len()];
        self.steps += 1;
        self.monitor.spend(64)?;
        let fits = self.steps < MOST_STEPS
            && self.product(source, source) == self.product(target, target)
            && zip(&self.basis, &*images)
                .all(|(&a, &b)| self.product(a, source) == self.product(b, target))
            && self.family.f[source].1 == self.family.f[target].1;
        if !fits {
            return Ok(None);
        }
        images.push(target);
        let mut found = None;
        if images.len() == self.basis.len() {
            self.steps += self.terms.len();
            found = self
                .matrix(images)
                .and_then(|map| map.permutation(self.family).map(|terms| (map, terms)));
        } else {
            for next in 0..self.terms.len() {
                found = self.extend(images, next)?;
                if found.is_some() {
                    break;
                }
            }
        }
        images.pop();
        Ok(found)
    }

    /// The linear map from the basis to these `images`, if its entries are small.
    fn matrix(&self, images: &[usize]) -> Option<Symmetry> {
        const LARGEST: i64 = 1 << 14;
        let (field, length) = (self.field, self.family.is_bounded.len());
        let mut map = Symmetry {
            rows: vec![vec![0; length]; length],
            denominator: 1,
        };
        for i in 0..length {
            let entries = Vec::from_iter(
                images
                    .iter()
                    .map(|&term| field.integer(self.family.f[term].0[i].into())),
            );
            for (&j, unit) in zip(&self.pivots, &self.units) {
                let entry = field.small_fraction(&field.sum_of_products(zip(unit, &entries)))?;
                let common = Some(map.denominator.lcm(&entry.denominator()))
                    .filter(|&d| d.max(entry.numerator().abs()) < LARGEST)?;
                map.rows
                    .iter_mut()
                    .flatten()
                    .for_each(|a| *a *= common / map.denominator);
                (map.rows[i][j], map.denominator) = (entry.times(common), common);
            }
        }
        Some(map)
    }
}
