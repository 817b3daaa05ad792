//! Monomials, numbered as they are met, and sparse polynomials in several variables.

use crate::{
    api::{Error, Fallible, Fault, HIGHEST_DEGREE, Monitor, Polynomial},
    arithmetic::Field,
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use hashbrown::HashTable;

/// An exponent vector.
pub(crate) type Point<'a> = &'a [i32];

#[inline]
pub(crate) fn weigh(weights: &[i64], point: Point) -> i64 {
    zip(weights, point)
        .map(|(weight, &e)| weight * i64::from(e))
        .sum()
}

/// A negative exponent counts by its size.
#[inline]
pub(crate) fn total_degree(point: Point) -> i64 {
    point.iter().map(|&e| i64::from(e).abs()).sum()
}

/// Whoever multiplies a monomial further calls this first, so that no exponent overflows.
#[inline]
pub(crate) fn require_degree(point: Point) -> Result<(), Error> {
    if total_degree(point) <= HIGHEST_DEGREE as i64 {
        return Ok(());
    }
    Err(Error::too_high(
        "The computation meets a monomial of too high a degree",
    ))
}

#[inline]
pub(crate) fn divides(a: Point, b: Point) -> bool {
    zip(a, b).all(|(a, b)| a <= b)
}

/// A polynomial as distinct exponent vectors with non-zero coefficients, in any order.
pub(crate) type Sparse<E> = Vec<(Vec<i32>, E)>;

/// The image of `f` over a field, in the order of its terms. Primes that lose one are unlucky: the
/// Newton polytope would be another.
pub(crate) fn terms_over<F: Field>(field: &F, f: &Polynomial) -> Fallible<Sparse<F::Element>> {
    let image = |(exponents, c): &(Vec<i32>, _)| match field.rational(c)? {
        value if field.is_zero(&value) => Err(Fault::Unlucky),
        value => Ok((exponents.clone(), value)),
    };
    f.terms().iter().map(image).collect()
}

pub(crate) fn partial_derivatives<F: Field>(
    field: &F,
    f: &Sparse<F::Element>,
    variables: usize,
) -> Vec<Sparse<F::Element>> {
    gradient(field, f, &vec![false; variables])
}

/// xᵢ∂ᵢf.
pub(crate) fn logarithmic_derivative<F: Field>(
    field: &F,
    f: &Sparse<F::Element>,
    i: usize,
) -> Sparse<F::Element> {
    let terms = f.iter().filter(|(exponents, _)| exponents[i] != 0);
    terms
        .map(|(exponents, c)| {
            (
                exponents.clone(),
                field.mul(c, &field.integer(exponents[i].into())),
            )
        })
        .collect()
}

/// ∂ᵢf for a variable on the line, and xᵢ∂ᵢf for one on the `torus`.
pub(crate) fn gradient<F: Field>(
    field: &F,
    f: &Sparse<F::Element>,
    torus: &[bool],
) -> Vec<Sparse<F::Element>> {
    let derivative = |(i, &on_torus): (usize, &bool)| {
        let mut derivative = logarithmic_derivative(field, f, i);
        for (exponents, _) in &mut derivative {
            exponents[i] -= i32::from(!on_torus);
        }
        derivative
    };
    torus.iter().enumerate().map(derivative).collect()
}

/// Σ factor·polynomial.
pub(crate) fn combination<'a, F: Field<Element: 'a>>(
    field: &F,
    parts: impl IntoIterator<Item = (F::Element, &'a Sparse<F::Element>)>,
) -> Sparse<F::Element> {
    let mut terms: Vec<_> = parts
        .into_iter()
        .flat_map(|(factor, p)| p.iter().map(move |(m, c)| (m, field.mul(&factor, c))))
        .collect();
    terms.sort_by_key(|&(monomial, _)| monomial);
    let sums = terms.chunk_by(|a, b| a.0 == b.0).map(|like| {
        (
            like[0].0.clone(),
            like.iter()
                .fold(field.zero(), |sum, (_, c)| field.add(&sum, c)),
        )
    });
    sums.filter(|(_, c)| !field.is_zero(c)).collect()
}

/// A set of exponent vectors of one length, numbered from 0 in the order of insertion.
#[derive(Clone)]
pub(crate) struct Monomials {
    variables: usize,
    exponents: Vec<i32>,
    index: HashTable<u32>,
}

#[inline]
fn hash(exponents: &[i32]) -> u64 {
    let mix = |hash: u64, &e: &i32| {
        (hash ^ u64::from(e as u32))
            .wrapping_mul(0x9e37_79b9_7f4a_7c15)
            .rotate_left(29)
    };
    exponents
        .iter()
        .fold(0, mix)
        .wrapping_mul(0x9e37_79b9_7f4a_7c15)
        .rotate_left(32)
}

impl Monomials {
    pub fn new(variables: usize) -> Self {
        Self {
            variables,
            exponents: Vec::with_capacity(64 * variables),
            index: HashTable::with_capacity(56),
        }
    }

    pub fn len(&self) -> usize {
        self.index.len()
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn iter(&self) -> impl Iterator<Item = Point<'_>> {
        (0..self.len()).map(|number| self.get(number))
    }

    /// The bytes that one monomial takes, with room to grow.
    pub fn bytes_each(&self) -> usize {
        8 * self.variables + 16
    }

    pub fn clear(&mut self) {
        self.exponents.clear();
        self.index.clear();
    }

    #[inline]
    pub fn get(&self, number: usize) -> &[i32] {
        &self.exponents[number * self.variables..][..self.variables]
    }

    #[inline]
    pub fn find(&self, exponents: &[i32]) -> Option<usize> {
        let equal = |&number: &u32| {
            self.get(number as usize)
                .iter()
                .zip(exponents)
                .all(|(a, b)| a == b)
        };
        self.index
            .find(hash(exponents), equal)
            .map(|&number| number as usize)
    }

    /// The number of the product of one of them with another monomial, which is added if it is new.
    pub fn product(&mut self, monitor: &Monitor, number: usize, other: Point) -> Fallible<usize> {
        let product = Vec::from_iter(zip(self.get(number), other).map(|(a, b)| a + b));
        require_degree(&product)?;
        monitor.spend(48)?;
        monitor.make_room(self.len(), self.bytes_each())?;
        Ok(self.number(&product))
    }

    /// The number of a monomial, which is added if it is new.
    #[inline]
    pub fn number(&mut self, exponents: &[i32]) -> usize {
        self.find(exponents).unwrap_or_else(|| {
            let (number, length) = (self.len(), self.variables);
            self.exponents.extend_from_slice(exponents);
            let rehash = |&n: &u32| hash(&self.exponents[n as usize * length..][..length]);
            self.index
                .insert_unique(hash(exponents), number as u32, rehash);
            number
        })
    }
}
