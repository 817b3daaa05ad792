//! The kernels, one lane at a time.

use super::moduli::{Moduli, Residues, Sum};
use crate::arithmetic::field::{Slots, Term};
use core::array::from_fn;

#[allow(dead_code, reason = "used where the processor need not be asked")]
pub(super) fn available() -> bool {
    true
}

#[allow(dead_code, reason = "used where the processor need not be asked")]
#[inline(always)]
pub(super) fn enabled<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Newton's iteration doubles the correct bits, and p·p = 1 modulo 8.
pub(crate) fn inverse_modulo_radix(p: u32) -> u32 {
    (0..4).fold(p, |x, _| {
        x.wrapping_mul(2u32.wrapping_sub(p.wrapping_mul(x)))
    })
}

/// sum/R modulo p, for sum < p·R.
#[inline(always)]
pub(crate) fn reduce(sum: u64, p: u32, inverse: u32) -> u32 {
    let multiple = u64::from((sum as u32).wrapping_mul(inverse)) * u64::from(p);
    let difference = ((sum >> 32) as u32).wrapping_sub((multiple >> 32) as u32);
    difference.min(difference.wrapping_add(p))
}

#[inline(always)]
pub(crate) fn add_product(sum: &mut u64, a: u32, b: u32, p: u32) {
    let total = *sum + u64::from(a) * u64::from(b);
    *sum = total.min(total.wrapping_sub(u64::from(p) << 32));
}

#[inline(always)]
fn add_products(moduli: &Moduli, sum: &mut Sum, a: &Residues, b: &Residues) {
    for (i, lane) in sum.0.iter_mut().enumerate() {
        add_product(lane, a[i], b[i], moduli.primes[i]);
    }
}

#[inline(always)]
pub(super) fn difference(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
    from_fn(|i| {
        let difference = a[i].wrapping_sub(b[i]);
        difference.wrapping_add((difference as i32 >> 31) as u32 & moduli.primes[i])
    })
}

pub(super) fn mul(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
    take(
        moduli,
        &mut Sum(from_fn(|i| u64::from(a[i]) * u64::from(b[i]))),
    )
}

pub(super) fn take(moduli: &Moduli, sum: &mut Sum) -> Residues {
    let Sum(lanes) = core::mem::take(sum);
    from_fn(|i| reduce(lanes[i], moduli.primes[i], moduli.inverses[i]))
}

pub(super) fn accumulate(
    moduli: &Moduli,
    mut slots: Slots<'_, Sum>,
    terms: &[Term<Residues>],
    factor: &Residues,
) {
    for term in terms {
        add_products(moduli, slots.of(term), &term.value, factor);
    }
}

pub(super) fn sum_of_products<'a>(
    moduli: &Moduli,
    pairs: impl Iterator<Item = (&'a Residues, &'a Residues)>,
) -> Residues {
    let mut sum = Sum::default();
    pairs.for_each(|(a, b)| add_products(moduli, &mut sum, a, b));
    take(moduli, &mut sum)
}

pub(super) fn dot(moduli: &Moduli, words: &[u32], weights: &[Residues]) -> Residues {
    let mut sum = Sum::default();
    for (&word, weight) in words.iter().zip(weights) {
        add_products(moduli, &mut sum, &from_fn(|_| word), weight);
    }
    take(moduli, &mut sum)
}
