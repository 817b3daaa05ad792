//! The Bezoutian B(x, y) of f, whose class is the inverse of the pairing.
//!
//! Write f(x) − f(y) = Σ (xᵢ − yᵢ)·gᵢ(x, y) by divided differences. Then B = det(∂gᵢ/∂xⱼ + ∂gᵢ/∂yⱼ),
//! times xᵢyᵢ for each variable on the torus. On the diagonal it is the Hessian.

use crate::{
    algebra::{Matrix, Monomials, Point, Sparse, Vector, Workspace, matrix, sum_of_products},
    api::Fallible,
    arithmetic::{Field, Term},
};
use alloc::{collections::BTreeMap, vec, vec::Vec};

/// B = Σ matrixₐᵦ·x^a·y^b, over the `monomials` a and b.
pub(crate) struct Bezoutian<E> {
    pub monomials: Monomials,
    pub matrix: Matrix<E>,
}

/// The terms of the divided difference of x^m in the variable i, each with its sign. The earlier
/// variables are y's already, and the later ones still x's.
fn divided_difference(m: Point, i: usize) -> impl Iterator<Item = (Vec<i32>, i32)> {
    (m[i].min(0)..m[i].max(0)).map(move |a| {
        let mut exponents = [m, m].concat();
        exponents[..i].fill(0);
        exponents[m.len() + i..].fill(0);
        (exponents[i], exponents[m.len() + i]) = (a, m[i] - 1 - a);
        (exponents, m[i].signum())
    })
}

/// ∂gᵢ/∂xⱼ + ∂gᵢ/∂yⱼ.
fn entry<F: Field>(
    space: &mut Workspace<F>,
    monomials: &mut Monomials,
    f: &Sparse<F::Element>,
    (i, j): (usize, usize),
) -> Fallible<Vector<F::Element>> {
    let field = space.field;
    for (m, value) in f.iter().filter(|(m, _)| m[j] != 0) {
        for (mut exponents, sign) in divided_difference(m, i) {
            for variable in [j, m.len() + j] {
                if exponents[variable] != 0 {
                    let factor = field.integer((sign * exponents[variable]).into());
                    exponents[variable] -= 1;
                    space.add_term(monomials.number(&exponents), 0, field.mul(value, &factor))?;
                    exponents[variable] += 1;
                }
            }
        }
    }
    Ok(space.take())
}

/// B in the 2(n+1) variables. Each minor of the first rows is expanded along its last row.
fn determinant<F: Field>(
    space: &mut Workspace<F>,
    monomials: &mut Monomials,
    f: &Sparse<F::Element>,
    torus: &[bool],
) -> Fallible<Vector<F::Element>> {
    let (field, size) = (space.field, torus.len());
    let volume_forms = Vec::from_iter(torus.iter().chain(torus).map(|&is_so| i32::from(is_so)));
    let start = Vector::unit(field, monomials.number(&volume_forms));
    let mut minors = BTreeMap::from([(Vec::new(), start)]);
    for i in 0..size {
        let row = matrix::build(space, size, |space, j| entry(space, monomials, f, (i, j)))?;
        let negated = Vec::from_iter(row.iter().map(|entry| entry.negated(field)));
        let mut expansions: BTreeMap<Vec<usize>, Vec<_>> = BTreeMap::new();
        for (columns, minor) in &minors {
            for j in (0..size).filter(|&j| !row[j].is_zero()) {
                if let Err(place) = columns.binary_search(&j) {
                    let entry = [&row, &negated][(i - place) % 2];
                    let larger = [&columns[..place], &[j], &columns[place..]].concat();
                    expansions
                        .entry(larger)
                        .or_default()
                        .push((&entry[j], minor));
                }
            }
            space.monitor.spend(64 * size)?;
            space.monitor.make_room(expansions.len(), 64 + 24 * size)?;
        }
        let (mut next, mut bytes) = (BTreeMap::new(), 0);
        for (columns, products) in expansions {
            let minor = sum_of_products(space, monomials, products)?;
            bytes += minor.size(field);
            space.monitor.make_room(bytes, 1)?;
            next.extend((!minor.is_zero()).then_some((columns, minor)));
        }
        minors = next;
    }
    Ok(minors.into_values().next().unwrap_or_default())
}

impl<E: Clone> Bezoutian<E> {
    pub fn of<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        (f, torus): (&Sparse<E>, &[bool]),
    ) -> Fallible<Self> {
        let mut pairs = Monomials::new(2 * torus.len());
        let determinant = determinant(space, &mut pairs, f, torus)?;
        let (mut monomials, mut columns) = (Monomials::new(torus.len()), vec![]);
        for term in determinant.into_terms() {
            let (x, y) = pairs.get(term.position as usize).split_at(torus.len());
            let (position, column) = (monomials.number(x) as u32, monomials.number(y));
            columns.resize(monomials.len(), Vec::new());
            columns[column].push(Term { position, ..term });
        }
        let matrix = columns.into_iter().map(Vector::from_terms).collect();
        Ok(Self { monomials, matrix })
    }
}
