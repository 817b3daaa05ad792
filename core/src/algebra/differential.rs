//! Linear differential operators with polynomial coefficients.
//!
//! An operator is the list of its coefficients, of which the last is not zero. In the *plain* form
//! entry r multiplies ∂ʳ from the left, and in *Euler's* form Dʳ, with D = t∂. Operators that differ
//! by a power of t on the left count as one.

use super::univariate::{self, TaylorShift, add_multiple, pairs_at};
use crate::{
    api::{Fallible, Monitor},
    arithmetic::Field,
};
use alloc::{vec, vec::Vec};

pub(crate) type Operator<E> = Vec<Vec<E>>;

/// The highest degree of a coefficient.
pub(crate) fn degree<E>(operator: &[Vec<E>]) -> usize {
    operator.iter().map(Vec::len).fold(1, usize::max) - 1
}

/// Σ cᵣ·D(D−1)…(D−r+1) in powers of D, by Horner's rule.
pub(crate) fn from_falling_powers<F: Field>(
    field: &F,
    mut c: Operator<F::Element>,
) -> Operator<F::Element> {
    for r in (0..c.len()).rev() {
        for j in r + 1..c.len() {
            carry(field, &mut c, j, &field.integer(-(r as i64)));
        }
    }
    c
}

/// Divides a polynomial in D by D − `root`. It becomes the remainder, and then the quotient.
pub(crate) fn divide_by_root<F: Field>(field: &F, p: &mut [Vec<F::Element>], root: &F::Element) {
    (1..p.len()).rev().for_each(|j| carry(field, p, j, root));
}

/// pⱼ₋₁ += `factor`·pⱼ.
fn carry<F: Field>(field: &F, p: &mut [Vec<F::Element>], j: usize, factor: &F::Element) {
    let (lower, higher) = p.split_at_mut(j);
    add_multiple(field, &mut lower[j - 1], factor, &higher[0]);
}

/// By tʳ∂ʳ = D(D−1)…(D−r+1).
pub(crate) fn euler_form<F: Field>(field: &F, plain: &[Vec<F::Element>]) -> Operator<F::Element> {
    let falling = (0..plain.len()).map(|r| raised(field, &plain[r], plain.len() - 1 - r));
    without_common_power(field, from_falling_powers(field, falling.collect()))
}

pub(crate) fn plain_form<F: Field>(field: &F, euler: &[Vec<F::Element>]) -> Operator<F::Element> {
    let mut rest = euler.to_vec();
    for r in 0..rest.len() {
        divide_by_root(field, &mut rest[r..], &field.integer(r as i64));
        rest[r] = raised(field, &rest[r], r);
    }
    without_common_power(field, rest)
}

/// Euler's form in 1/t, from that in t.
pub(crate) fn at_infinity<F: Field>(field: &F, euler: &[Vec<F::Element>]) -> Operator<F::Element> {
    let length = degree(euler) + 1;
    let inverted = |(r, coefficient): (usize, &Vec<F::Element>)| {
        let mut reversed = coefficient.clone();
        reversed.resize(length, field.zero());
        reversed.reverse();
        univariate::scaled(
            field,
            &reversed,
            &field.integer(if r % 2 == 0 { 1 } else { -1 }),
        )
    };
    euler.iter().enumerate().map(inverted).collect()
}

/// tᵏ·p.
pub(crate) fn raised<F: Field>(field: &F, p: &[F::Element], k: usize) -> Vec<F::Element> {
    [&vec![field.zero(); if p.is_empty() { 0 } else { k }], p].concat()
}

fn without_common_power<F: Field>(
    field: &F,
    mut operator: Operator<F::Element>,
) -> Operator<F::Element> {
    let orders = operator
        .iter()
        .filter_map(|p| p.iter().position(|c| !field.is_zero(c)));
    let common = orders.min().unwrap_or(0);
    for p in &mut operator {
        p.drain(..common.min(p.len()));
    }
    operator
}

/// The Pₛ of Euler's form Σ tˢ·Pₛ(D), each with all its coefficients. P₀ is the indicial polynomial.
pub(crate) fn by_powers<E: Clone>(euler: &[Vec<E>], zero: &E) -> Vec<Vec<E>> {
    let part = |s| {
        Vec::from_iter(
            euler
                .iter()
                .map(|p: &Vec<E>| p.get(s).unwrap_or(zero).clone()),
        )
    };
    (0..=degree(euler)).map(part).collect()
}

/// The coefficients in t − `point`, as far as they matter for `precision` terms of a solution.
pub(crate) fn moved<F: Field>(
    field: &F,
    monitor: &Monitor,
    plain: &[Vec<F::Element>],
    point: &F::Element,
    precision: usize,
) -> Fallible<Operator<F::Element>> {
    let shift = TaylorShift::new(field, point, degree(plain) + 1)?;
    plain
        .iter()
        .map(|p| shift.apply(field, monitor, p, precision))
        .collect()
}

/// The coefficient of tⁿ in the image of a power series, whose missing terms count as zero.
pub(crate) fn image_term<F: Field>(
    field: &F,
    plain: &[Vec<F::Element>],
    series: &[F::Element],
    n: usize,
) -> F::Element {
    let (mut derivative, mut sum) = (series.to_vec(), field.zero());
    for coefficient in plain {
        sum = field.add(
            &sum,
            &field.sum_of_products(pairs_at(coefficient, &derivative, n)),
        );
        derivative = univariate::derivative(field, &derivative);
    }
    sum
}

/// Whether `factor` divides `operator` on the right: that kills a random solution of it, to first
/// order at a random point. Both are plain.
pub(crate) fn divides<F: Field>(
    field: &F,
    monitor: &Monitor,
    factor: &[Vec<F::Element>],
    operator: &[Vec<F::Element>],
) -> Fallible<bool> {
    let (point, order) = (field.random(), factor.len() - 1);
    let factor = moved(field, monitor, factor, &point, operator.len())?;
    let mut solution: Vec<_> = (0..order).map(|_| field.random()).collect();
    for n in 0..operator.len().saturating_sub(order) {
        monitor.spend(32 * factor.len() * operator.len())?;
        let unit = raised(field, &[field.one()], n + order);
        let error = image_term(field, &factor, &solution, n);
        solution.push(field.neg(&field.div(&error, &image_term(field, &factor, &unit, n))?));
    }
    Ok(field.is_zero(&image_term(
        field,
        &moved(field, monitor, operator, &point, 1)?,
        &solution,
        0,
    )))
}
