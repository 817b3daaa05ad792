//! Euclid's algorithm on long integers: the gcd, and the fraction that a residue stands for.

use crate::api::{Fallible, Monitor};
use alloc::vec::Vec;
use dashu_int::{
    IBig, UBig,
    ops::{BitTest, DivRem, Gcd},
};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

/// A fraction is accepted when the modulus has this many bits to spare. It is above the size of
/// a pass's cofactors, so that no pass jumps over the quotient that shows it.
pub(super) const MARGIN: usize = 56;

/// The cofactors of one pass stay below this.
const COFACTOR_BOUND: u64 = 1 << 31;

/// The gcd of `num-bigint` takes one pass for each bit, and that of `dashu` one for each word.
pub(crate) fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    if a.is_one() || b.is_one() {
        return BigUint::one();
    }
    if let Some((a, b)) = a.to_u64().zip(b.to_u64()) {
        return Integer::gcd(&a, &b).into();
    }
    let [a, b] = [a, b].map(|n| UBig::from_le_bytes(&n.to_bytes_le()));
    BigUint::from_bytes_le(&a.gcd(b).to_le_bytes())
}

/// The steps of Euclid's algorithm that leading words `x ≥ y` determine (Jebelean's condition):
/// their matrix without its signs, and whether their number is odd. `None` if there is none.
fn leading_steps(mut x: u64, mut y: u64, exact: bool) -> Option<([u64; 4], bool)> {
    let (mut a, mut b, mut c, mut d) = (1, 0, 0, 1);
    let mut odd = false;
    while y > 0 {
        let (quotient, remainder) = (x / y, x % y);
        if quotient >= COFACTOR_BOUND {
            break;
        }
        let (e, f) = (a + quotient * c, b + quotient * d);
        if f >= COFACTOR_BOUND || !exact && (remainder < f || y - remainder < f + d) {
            break;
        }
        (x, y, a, b, c, d, odd) = (y, remainder, c, d, e, f, !odd);
    }
    (b > 0).then_some(([a, b, c, d], odd))
}

/// The first fraction n/d = `residue` modulo `modulus` in Euclid's sequence that is shorter than
/// the modulus by the margin (Monagan's maximal quotient method). The search ends once d has over
/// `longest` bits. It takes many quotients to a pass (Lehmer's method).
pub(super) fn short_fraction(
    monitor: &Monitor,
    residue: &UBig,
    modulus: &UBig,
    longest: usize,
) -> Fallible<Option<(IBig, UBig)>> {
    let (mut r, mut s, mut passes) = (modulus.clone(), residue % modulus, Vec::new());
    while !s.is_zero() && s.bit_len() + MARGIN > r.bit_len() {
        monitor.spend(128 + r.bit_len() / 16)?;
        // The denominator is about modulus/r.
        if modulus.bit_len() - r.bit_len() > longest {
            return Ok(None);
        }
        let excess = r.bit_len().saturating_sub(64);
        let [x, y] = [&r, &s].map(|n| u64::try_from(n >> excess).unwrap_or(0));
        if let Some(([a, b, c, d], is_odd)) = leading_steps(x, y, excess == 0) {
            (r, s) = match is_odd {
                false => (&r * a - &s * b, s * d - r * c),
                true => (&s * b - &r * a, r * c - s * d),
            };
            passes.push(([a, b, c, d].map(UBig::from), is_odd));
        } else {
            let (quotient, remainder) = r.div_rem(&s);
            passes.push(([UBig::ZERO, UBig::ONE, UBig::ONE, quotient], true));
            (r, s) = (s, remainder);
        }
    }
    if s.is_zero() && !passes.is_empty() {
        return Ok(None);
    }
    // Most searches fail, so the cofactors are only formed now.
    let (mut u, mut v, mut numerator) = (UBig::ZERO, UBig::ONE, IBig::from(s));
    for ([a, b, c, d], is_odd) in passes {
        (u, v) = (&u * a + &v * b, u * c + v * d);
        numerator = if is_odd { -numerator } else { numerator };
    }
    Ok(Some((numerator, v)))
}
