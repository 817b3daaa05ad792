//! Dense polynomials in one variable: lowest coefficient first, the last one non-zero.

use super::vector::Vector;
use crate::{
    api::{Fallible, Fault, Monitor},
    arithmetic::{Field, Fraction, Term},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use num_integer::Integer;

/// The work of one product and sum of coefficients.
const STEP: usize = 8;

/// The polynomial with the powers and values of these terms, the highest of which comes first.
pub(crate) fn from_terms<F: Field>(field: &F, terms: &[Term<F::Element>]) -> Vec<F::Element> {
    let mut p = vec![field.zero(); terms.first().map_or(0, |lead| lead.power as usize + 1)];
    for term in terms {
        p[term.power as usize] = term.value.clone();
    }
    p
}

pub(crate) fn evaluate<F: Field>(field: &F, p: &[F::Element], x: &F::Element) -> F::Element {
    // Horner's rule for −p, since a difference is cheaper than a sum.
    field.neg(
        &p.iter()
            .rev()
            .fold(field.zero(), |value, c| field.sub(&field.mul(&value, x), c)),
    )
}

/// The pairs (pᵢ, qⱼ) with i + j = `power`.
#[inline]
pub(crate) fn pairs_at<'a, E>(
    p: &'a [E],
    q: &'a [E],
    power: usize,
) -> impl Iterator<Item = (&'a E, &'a E)> {
    let first = (power + 1).saturating_sub(q.len());
    zip(
        &p[first.min(p.len())..],
        q[..power + 1 - first].iter().rev(),
    )
}

pub(crate) fn product<F: Field>(field: &F, p: &[F::Element], q: &[F::Element]) -> Vec<F::Element> {
    short_product(field, p, q, usize::MAX)
}

/// The product modulo x^`precision`.
pub(crate) fn short_product<F: Field>(
    field: &F,
    p: &[F::Element],
    q: &[F::Element],
    precision: usize,
) -> Vec<F::Element> {
    let length = if p.is_empty() || q.is_empty() {
        0
    } else {
        p.len() + q.len() - 1
    };
    let coefficient = |power| field.sum_of_products(pairs_at(p, q, power));
    let mut product = (0..length.min(precision)).map(coefficient).collect();
    trim(field, &mut product);
    product
}

/// So many terms of the power series p/q, zeros among them.
pub(crate) fn series_quotient<F: Field>(
    field: &F,
    p: &[F::Element],
    q: &[F::Element],
    precision: usize,
) -> Fallible<Vec<F::Element>> {
    let (scale, zero) = (
        field.inverse(q.first().ok_or(Fault::Unlucky)?)?,
        field.zero(),
    );
    let mut series = Vec::with_capacity(precision);
    for power in 0..precision {
        let known = field.sum_of_products(pairs_at(&series, q, power));
        series.push(field.mul(&field.sub(p.get(power).unwrap_or(&zero), &known), &scale));
    }
    Ok(series)
}

/// p += `factor`·q.
pub(crate) fn add_multiple<F: Field>(
    field: &F,
    p: &mut Vec<F::Element>,
    factor: &F::Element,
    q: &[F::Element],
) {
    p.resize(p.len().max(q.len()), field.zero());
    let minus = field.neg(factor);
    field.vectorised(
        #[inline(always)]
        || {
            for (sum, c) in zip(&mut *p, q) {
                *sum = field.sub(sum, &field.mul(c, &minus));
            }
        },
    );
    trim(field, p);
}

pub(crate) fn scaled<F: Field>(
    field: &F,
    p: &[F::Element],
    factor: &F::Element,
) -> Vec<F::Element> {
    let mut multiple = Vec::new();
    add_multiple(field, &mut multiple, factor, p);
    multiple
}

/// The quotient by a non-zero `divisor`. The remainder is left in `p`.
pub(crate) fn divide<F: Field>(
    field: &F,
    p: &mut Vec<F::Element>,
    divisor: &[F::Element],
) -> Fallible<Vec<F::Element>> {
    let degree = divisor.len() - 1;
    let scale = field.inverse(&divisor[degree])?;
    let mut quotient = vec![field.zero(); p.len().saturating_sub(degree)];
    for i in (0..quotient.len()).rev() {
        let known = field.sum_of_products(zip(&quotient[i + 1..], divisor[..degree].iter().rev()));
        quotient[i] = field.mul(&field.sub(&p[i + degree], &known), &scale);
    }
    p.truncate(degree);
    for (power, rest) in p.iter_mut().enumerate() {
        *rest = field.sub(
            rest,
            &field.sum_of_products(pairs_at(&quotient, divisor, power)),
        );
    }
    trim(field, p);
    Ok(quotient)
}

/// The product modulo a non-zero `modulus`.
pub(crate) fn product_modulo<F: Field>(
    field: &F,
    monitor: &Monitor,
    [p, q]: [&[F::Element]; 2],
    modulus: &[F::Element],
) -> Fallible<Vec<F::Element>> {
    monitor.spend((p.len() + STEP).saturating_mul(2 * q.len()))?;
    let mut rest = product(field, p, q);
    divide(field, &mut rest, modulus)?;
    Ok(rest)
}

/// 1/k! for each k below `count`.
pub(crate) fn inverse_factorials<F: Field>(field: &F, count: usize) -> Fallible<Vec<F::Element>> {
    let factors: Vec<_> = (1..=count as i64).map(|k| field.integer(k)).collect();
    let mut inverse = field.inverse(
        &factors
            .iter()
            .fold(field.one(), |all, k| field.mul(&all, k)),
    )?;
    let mut inverses = vec![field.zero(); count];
    for (entry, factor) in zip(&mut inverses, &factors).rev() {
        inverse = field.mul(&inverse, factor);
        *entry = inverse.clone();
    }
    Ok(inverses)
}

/// The substitution of x + a for x, as one product: k!·qₖ = Σ j!·pⱼ·aʲ⁻ᵏ/(j−k)!.
pub(crate) struct TaylorShift<E> {
    factorials: Vec<E>,
    inverses: Vec<E>,
    /// The series of exp(ax).
    exponential: Vec<E>,
}

impl<E: Clone> TaylorShift<E> {
    /// For polynomials with at most `length` coefficients.
    pub fn new<F: Field<Element = E>>(field: &F, a: &E, length: usize) -> Fallible<Self> {
        let inverses = inverse_factorials(field, length)?;
        let (mut factorials, mut exponential, mut power) =
            (vec![field.one()], Vec::new(), field.one());
        for (k, inverse) in inverses.iter().enumerate() {
            factorials.push(field.mul(&factorials[k], &field.integer(k as i64 + 1)));
            exponential.push(field.mul(&power, inverse));
            power = field.mul(&power, a);
        }
        Ok(Self {
            factorials,
            inverses,
            exponential,
        })
    }

    /// The result modulo x^`precision`.
    pub fn apply<F: Field<Element = E>>(
        &self,
        field: &F,
        monitor: &Monitor,
        p: &[E],
        precision: usize,
    ) -> Fallible<Vec<E>> {
        monitor.spend((p.len().min(precision) + STEP).saturating_mul(p.len()))?;
        let weighted: Vec<E> = zip(p, &self.factorials)
            .map(|(c, k)| field.mul(c, k))
            .collect();
        let coefficient = |k: usize| {
            field.mul(
                &field.sum_of_products(zip(&weighted[k..], &self.exponential)),
                &self.inverses[k],
            )
        };
        let mut shifted = (0..p.len().min(precision)).map(coefficient).collect();
        trim(field, &mut shifted);
        Ok(shifted)
    }
}

/// Divides a non-zero `p` by x − c as often as it goes, for each of the `candidates` c. Gives the
/// index of c for each division.
pub(crate) fn deflate<F: Field>(
    field: &F,
    monitor: &Monitor,
    p: &mut Vec<F::Element>,
    candidates: &[F::Element],
) -> Fallible<Vec<usize>> {
    /// Each step of Horner's rule waits for the last, so several points go side by side.
    const ABREAST: usize = 16;
    let (mut roots, mut values) = (Vec::new(), Vec::new());
    for (start, points) in zip((0..).step_by(ABREAST), candidates.chunks(ABREAST)) {
        if p.len() == 1 {
            break;
        }
        monitor.spend(2 * p.len() * points.len())?;
        values.clear();
        values.resize(points.len(), field.zero());
        field.vectorised(
            #[inline(always)]
            || {
                for c in p.iter().rev() {
                    for (value, x) in zip(&mut values, points) {
                        *value = field.sub(&field.mul(value, x), c);
                    }
                }
            },
        );
        for (i, root) in points.iter().enumerate() {
            while field.is_zero(&values[i]) {
                monitor.spend(STEP * p.len())?;
                *p = divide(field, p, &[field.neg(root), field.one()])?;
                roots.push(start + i);
                values[i] = evaluate(field, p, root);
            }
        }
    }
    Ok(roots)
}

pub(crate) fn derivative<F: Field>(field: &F, p: &[F::Element]) -> Vec<F::Element> {
    (1..)
        .zip(p.iter().skip(1))
        .map(|(i, c)| field.mul(c, &field.integer(i)))
        .collect()
}

/// The monic greatest common divisor. `p` must not be zero.
pub(crate) fn gcd<F: Field>(
    field: &F,
    monitor: &Monitor,
    p: &[F::Element],
    q: &[F::Element],
) -> Fallible<Vec<F::Element>> {
    let (mut p, mut q) = (p.to_vec(), q.to_vec());
    while !q.is_empty() {
        monitor.spend(2 * STEP * p.len())?;
        divide(field, &mut p, &q)?;
        core::mem::swap(&mut p, &mut q);
    }
    Ok(scaled(field, &p, &field.inverse(&p[p.len() - 1])?))
}

/// A monic `p` as a product of powers of coprime square-free factors, as vectors. Entry m − 1 is the
/// factor of multiplicity m, or zero where there is none.
pub(crate) fn square_free_factors<F: Field>(
    field: &F,
    monitor: &Monitor,
    mut p: Vec<F::Element>,
) -> Fallible<Vec<Vector<F::Element>>> {
    let mut excess = gcd(field, monitor, &p, &derivative(field, &p))?;
    // The roots of at least the current multiplicity, each once.
    let mut roots = divide(field, &mut p, &excess)?;
    let mut factors = Vec::new();
    while roots.len() > 1 {
        let higher = gcd(field, monitor, &roots, &excess)?;
        excess = divide(field, &mut excess, &higher)?;
        let exact = divide(field, &mut roots, &higher)?;
        factors.push(if exact.len() > 1 {
            to_vector(field, &exact)
        } else {
            Vector::default()
        });
        roots = higher;
    }
    Ok(factors)
}

pub(crate) fn totient(n: i64) -> usize {
    let (mut rest, mut count, mut prime) = (n, n, 2);
    while rest > 1 {
        if prime * prime > rest {
            prime = rest;
        }
        if rest % prime == 0 {
            count -= count / prime;
            while rest % prime == 0 {
                rest /= prime;
            }
        }
        prime += 1;
    }
    count as usize
}

/// The distinct roots of `p`, if the numbers exp(2πi·root) are the eigenvalues of an integral
/// matrix of finite order up to unipotence.
///
/// Then a denominator d occurs with every numerator prime to it, up to integers. So φ(d) is at
/// most the degree, and the candidates 1/d + m show whether d occurs.
pub(crate) fn logarithms_of_roots_of_unity<F: Field>(
    field: &F,
    monitor: &Monitor,
    mut p: Vec<F::Element>,
) -> Fallible<Vec<Fraction>> {
    let degree = p.len() - 1;
    let mut roots: Vec<Fraction> = Vec::new();
    for reach in [3, 12, 48, 192, 768] {
        // d/φ(d) stays below 7 far beyond any size in reach.
        for denominator in (1..=7 * degree as i64).filter(|&d| totient(d) <= degree) {
            let unit = field.inverse(&field.integer(denominator))?;
            for class in (1..=denominator).filter(|class| class.gcd(&denominator) == 1) {
                let numerator = |i: usize| class + (i as i64 - reach) * denominator;
                let candidates: Vec<_> = (0..=2 * reach as usize)
                    .map(|i| field.mul(&field.integer(numerator(i)), &unit))
                    .collect();
                let mut found = deflate(field, monitor, &mut p, &candidates)?;
                found.dedup();
                roots.extend(
                    found
                        .iter()
                        .map(|&i| Fraction::new(numerator(i), denominator)),
                );
                if p.len() == 1 {
                    return Ok(roots);
                }
                if !roots.iter().any(|root| root.denominator() == denominator) {
                    break;
                }
            }
        }
    }
    Err(Fault::Inconsistent(
        "the monodromy's eigenvalues are not a set of conjugate roots of unity",
    ))
}

/// The polynomial as a vector, with the coefficient of the i-th power at position i.
pub(crate) fn to_vector<F: Field>(field: &F, p: &[F::Element]) -> Vector<F::Element> {
    let terms = (0..).zip(p).filter(|(_, value)| !field.is_zero(value));
    Vector::from_terms(terms.map(|(position, value)| Term {
        position,
        power: 0,
        value: value.clone(),
    }))
}

/// Drops the zeros at the end.
pub(crate) fn trim<F: Field>(field: &F, p: &mut Vec<F::Element>) {
    while p.pop_if(|c| field.is_zero(c)).is_some() {}
}

/// The monic greatest common divisor of all, of which the last is not zero.
pub(crate) fn common_factor<F: Field>(
    field: &F,
    monitor: &Monitor,
    all: &[Vec<F::Element>],
) -> Fallible<Vec<F::Element>> {
    let mut mixed = Vec::new();
    for p in all {
        add_multiple(field, &mut mixed, &field.random(), p);
    }
    gcd(field, monitor, &all[all.len() - 1], &mixed)
}

/// The polynomial of least degree with these `values` at `first`, `first` + 1, …, by Newton's
/// forward differences. Entry k of `factorials` is 1/k!.
pub(crate) fn interpolate<F: Field>(
    field: &F,
    monitor: &Monitor,
    first: i64,
    factorials: &[F::Element],
    mut values: Vec<F::Element>,
) -> Fallible<Vec<F::Element>> {
    let count = values.len();
    monitor.spend(count.saturating_mul(STEP * count))?;
    field.vectorised(
        #[inline(always)]
        || {
            for order in 1..count {
                for i in (order..count).rev() {
                    values[i] = field.sub(&values[i], &values[i - 1]);
                }
            }
            trim(field, &mut values);
            for (value, factor) in zip(&mut values, factorials) {
                *value = field.mul(value, factor);
            }
            for k in (0..values.len().saturating_sub(1)).rev() {
                let point = field.integer(first + k as i64);
                for i in k..values.len() - 1 {
                    values[i] = field.sub(&values[i], &field.mul(&values[i + 1], &point));
                }
            }
        },
    );
    Ok(values)
}
