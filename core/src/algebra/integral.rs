//! Dense polynomials in one variable over Z: lowest coefficient first, the last one non-zero.

use crate::{
    api::{Fallible, Fault, push_term},
    arithmetic::{Field, gcd},
};
use alloc::{
    string::{String, ToString},
    vec,
    vec::Vec,
};
use core::{cmp::Ordering, iter::zip};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// Lifted rationals times the least integer that clears all their denominators; and that integer.
pub(crate) fn cleared(values: impl Iterator<Item = String>) -> (Vec<BigInt>, BigInt) {
    // A value that cannot be read becomes 1, and the check objects.
    let integer = |digits: &str| digits.parse().unwrap_or_else(|_| BigInt::one());
    let fraction = |text: String| match text.split_once('/') {
        Some((numerator, denominator)) => (integer(numerator), integer(denominator)),
        None => (integer(&text), BigInt::one()),
    };
    let fractions: Vec<_> = values.map(fraction).collect();
    let mut multiple = BigInt::one();
    for (_, denominator) in &fractions {
        if !(&multiple % denominator).is_zero() {
            multiple *=
                denominator / BigInt::from(gcd(multiple.magnitude(), denominator.magnitude()));
        }
    }
    let integers = fractions
        .iter()
        .map(|(numerator, denominator)| numerator * (&multiple / denominator));
    (integers.collect(), multiple)
}

/// Polynomials with these `lengths` from the next `values`, with their denominators cleared together.
pub(crate) fn lifted(
    lengths: &[usize],
    values: &mut impl Iterator<Item = String>,
) -> Vec<Vec<BigInt>> {
    let mut integers = cleared(values.take(lengths.iter().sum())).0.into_iter();
    lengths
        .iter()
        .map(|&length| integers.by_ref().take(length).collect())
        .collect()
}

/// The image over a field. Primes that lose the lead are unlucky.
pub(crate) fn image<F: Field>(field: &F, p: &[BigInt]) -> Fallible<Vec<F::Element>> {
    let image: Vec<_> = p.iter().map(|c| field.big_integer(c)).collect();
    match image.last() {
        Some(lead) if field.is_zero(lead) => Err(Fault::Unlucky),
        _ => Ok(image),
    }
}

pub(crate) fn images<F: Field>(field: &F, all: &[Vec<BigInt>]) -> Fallible<Vec<Vec<F::Element>>> {
    all.iter().map(|p| image(field, p)).collect()
}

pub(crate) fn evaluate(p: &[BigInt], x: i64) -> BigInt {
    p.iter().rev().fold(BigInt::ZERO, |value, c| value * x + c)
}

/// Orders linear polynomials with positive leads by their roots.
pub(crate) fn compare_roots(a: &[BigInt], b: &[BigInt]) -> Ordering {
    (&b[0] * &a[1]).cmp(&(&a[0] * &b[1]))
}

/// The content, with the sign of the lead, and the rest. `p` is not zero.
pub(crate) fn primitive(p: &[BigInt]) -> (BigInt, Vec<BigInt>) {
    let mut content = p[p.len() - 1].abs();
    for c in p {
        if !(c % &content).is_zero() {
            content = gcd(content.magnitude(), c.magnitude()).into();
        }
    }
    content *= p[p.len() - 1].signum();
    let rest = p.iter().map(|c| c / &content).collect();
    (content, rest)
}

/// The quotient by a non-zero `divisor`, if it has integer coefficients and leaves no remainder.
pub(crate) fn exact_quotient(p: &[BigInt], divisor: &[BigInt]) -> Option<Vec<BigInt>> {
    let (mut rest, degree) = (p.to_vec(), divisor.len() - 1);
    let mut quotient = vec![BigInt::ZERO; p.len().saturating_sub(degree)];
    for (i, digit) in quotient.iter_mut().enumerate().rev() {
        let remainder;
        (*digit, remainder) = rest[i + degree].div_rem(&divisor[degree]);
        remainder.is_zero().then_some(())?;
        zip(&mut rest[i..], divisor).for_each(|(rest, c)| *rest -= &*digit * c);
    }
    rest.iter().all(Zero::is_zero).then_some(quotient)
}

/// As a result prints it, by falling powers.
pub(crate) fn text(p: &[BigInt], letter: &str) -> String {
    let (mut text, names) = (String::new(), [letter.into()]);
    for (power, c) in p.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
        push_term(&mut text, &c.to_string(), &names, &[power as i32]);
    }
    if text.is_empty() { "0".into() } else { text }
}
