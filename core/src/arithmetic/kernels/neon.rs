//! The kernels in NEON. A sum holds its lanes in order, two to a register.

#![allow(unsafe_code)]

use super::moduli::{Moduli, Residues, Sum};
use crate::arithmetic::field::{Multiple, Slots};
use core::{arch::aarch64::*, mem::transmute};

pub(super) use super::portable::{available, enabled};

/// Eight lanes in two registers.
type Halves = [uint32x4_t; 2];

/// Eight 64-bit words in four registers.
type Quarters = [uint64x2_t; 4];

#[inline(always)]
fn load(residues: &Residues) -> Halves {
    // SAFETY: both types are 32 bytes of plain integers.
    unsafe { transmute(*residues) }
}

#[inline(always)]
fn store(halves: Halves) -> Residues {
    // SAFETY: both types are 32 bytes of plain integers.
    unsafe { transmute(halves) }
}

#[inline(always)]
fn quarters(sum: &mut Sum) -> &mut Quarters {
    // SAFETY: both types are 64 bytes of plain integers, and a sum is aligned to 64.
    unsafe { &mut *core::ptr::from_mut(sum).cast() }
}

/// p·R in each word.
#[inline]
#[target_feature(enable = "neon")]
fn bounds(moduli: &Moduli) -> [uint32x4_t; 4] {
    let ([low, high], zero) = (load(&moduli.primes), vdupq_n_u32(0));
    [
        vzip1q_u32(zero, low),
        vzip2q_u32(zero, low),
        vzip1q_u32(zero, high),
        vzip2q_u32(zero, high),
    ]
}

#[inline]
#[target_feature(enable = "neon")]
fn add_products(sum: &mut Quarters, a: Halves, b: Halves) {
    for i in 0..2 {
        sum[2 * i] = vmlal_u32(sum[2 * i], vget_low_u32(a[i]), vget_low_u32(b[i]));
        sum[2 * i + 1] = vmlal_high_u32(sum[2 * i + 1], a[i], b[i]);
    }
}

#[inline]
#[target_feature(enable = "neon")]
fn products(a: Halves, b: Halves) -> Quarters {
    let mut sum = [vdupq_n_u64(0); 4];
    add_products(&mut sum, a, b);
    sum
}

/// Brings words below 2p·R back below p·R.
#[inline]
#[target_feature(enable = "neon")]
fn contain(sum: &mut Quarters, bounds: &[uint32x4_t; 4]) {
    for i in 0..4 {
        let words = vreinterpretq_u32_u64(sum[i]);
        sum[i] = vreinterpretq_u64_u32(vminq_u32(words, vsubq_u32(words, bounds[i])));
    }
}

/// The low and the high 32 bits of each word.
#[inline]
#[target_feature(enable = "neon")]
fn split(words: Quarters) -> (Halves, Halves) {
    let [a, b, c, d] = words.map(|quarter| vreinterpretq_u32_u64(quarter));
    (
        [vuzp1q_u32(a, b), vuzp1q_u32(c, d)],
        [vuzp2q_u32(a, b), vuzp2q_u32(c, d)],
    )
}

#[inline]
#[target_feature(enable = "neon")]
fn reduce(moduli: &Moduli, sum: Quarters) -> Residues {
    let ((low, high), inverses) = (split(sum), load(&moduli.inverses));
    let quotients = [0, 1].map(|i| vmulq_u32(low[i], inverses[i]));
    let (_, multiples) = split(products(quotients, load(&moduli.primes)));
    difference(moduli, &store(high), &store(multiples))
}

#[inline]
#[target_feature(enable = "neon")]
pub(super) fn difference(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
    let (a, b, primes) = (load(a), load(b), load(&moduli.primes));
    store([0, 1].map(|i| {
        let difference = vsubq_u32(a[i], b[i]);
        vminq_u32(difference, vaddq_u32(difference, primes[i]))
    }))
}

#[inline]
#[target_feature(enable = "neon")]
pub(super) fn mul(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
    reduce(moduli, products(load(a), load(b)))
}

#[inline]
#[target_feature(enable = "neon")]
pub(super) fn take(moduli: &Moduli, sum: &mut Sum) -> Residues {
    reduce(moduli, *quarters(&mut core::mem::take(sum)))
}

#[target_feature(enable = "neon")]
pub(super) fn accumulate<const N: usize>(
    moduli: &Moduli,
    mut slots: Slots<'_, Sum>,
    parts: [Multiple<'_, Residues>; N],
) {
    let (length, bounds) = (parts[0].0.len(), bounds(moduli));
    let parts = parts.map(|(terms, factor)| (&terms[..length], load(factor)));
    for i in 0..length {
        let slot = quarters(slots.of(&parts[0].0[i]));
        let mut sum = *slot;
        for two in parts.chunks(2) {
            for (terms, factor) in two {
                add_products(&mut sum, load(&terms[i].value), *factor);
            }
            contain(&mut sum, &bounds);
        }
        *slot = sum;
    }
}

#[target_feature(enable = "neon")]
pub(super) fn dot(moduli: &Moduli, words: &[u32], weights: &[Residues]) -> Residues {
    let (mut sum, bounds) = ([vdupq_n_u64(0); 4], bounds(moduli));
    for (&word, weight) in words.iter().zip(weights) {
        add_products(&mut sum, [vdupq_n_u32(word); 2], load(weight));
        contain(&mut sum, &bounds);
    }
    reduce(moduli, sum)
}
