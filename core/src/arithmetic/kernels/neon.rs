//! The registers of NEON. A sum holds its lanes in order, two to a register.

#![allow(unsafe_code)]

use super::moduli::{Moduli, Residues, Sum};
use core::{arch::aarch64::*, mem::transmute};

pub(super) use super::portable::{available, enabled};

/// Eight lanes in two registers.
type Halves = [uint32x4_t; 2];

/// Eight 64-bit words in four registers.
type Quarters = [uint64x2_t; 4];

#[inline(always)]
pub(super) fn factor(residues: &Residues) -> Halves {
    // SAFETY: both types are 32 bytes of plain integers.
    unsafe { transmute(*residues) }
}

#[inline(always)]
fn store(halves: Halves) -> Residues {
    // SAFETY: both types are 32 bytes of plain integers.
    unsafe { transmute(halves) }
}

#[inline(always)]
pub(super) fn words(sum: &mut Sum) -> &mut Quarters {
    // SAFETY: both types are 64 bytes of plain integers, and a sum is aligned to 64.
    unsafe { &mut *core::ptr::from_mut(sum).cast() }
}

/// p·R in each word.
#[inline]
#[target_feature(enable = "neon")]
pub(super) fn bounds(moduli: &Moduli) -> [uint32x4_t; 4] {
    let ([low, high], zero) = (factor(&moduli.primes), vdupq_n_u32(0));
    [
        vzip1q_u32(zero, low),
        vzip2q_u32(zero, low),
        vzip1q_u32(zero, high),
        vzip2q_u32(zero, high),
    ]
}

#[inline]
#[target_feature(enable = "neon")]
pub(super) fn add_products(sum: &mut Quarters, a: Halves, b: Halves) {
    for i in 0..2 {
        sum[2 * i] = vmlal_u32(sum[2 * i], vget_low_u32(a[i]), vget_low_u32(b[i]));
        sum[2 * i + 1] = vmlal_high_u32(sum[2 * i + 1], a[i], b[i]);
    }
}

/// Brings words below 2p·R back below p·R.
#[inline]
#[target_feature(enable = "neon")]
pub(super) fn contain(sum: &mut Quarters, bounds: &[uint32x4_t; 4]) {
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
pub(super) fn reduce(moduli: &Moduli, sum: Quarters) -> Residues {
    let ((low, high), inverses) = (split(sum), factor(&moduli.inverses));
    let quotients = [0, 1].map(|i| vmulq_u32(low[i], inverses[i]));
    let mut multiples = zero();
    add_products(&mut multiples, quotients, factor(&moduli.primes));
    difference(moduli, &store(high), &store(split(multiples).1))
}

#[inline]
#[target_feature(enable = "neon")]
pub(super) fn difference(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
    let (a, b, primes) = (factor(a), factor(b), factor(&moduli.primes));
    store([0, 1].map(|i| {
        let difference = vsubq_u32(a[i], b[i]);
        vminq_u32(difference, vaddq_u32(difference, primes[i]))
    }))
}

#[inline]
#[target_feature(enable = "neon")]
pub(super) fn zero() -> Quarters {
    [vdupq_n_u64(0); 4]
}

#[inline]
#[target_feature(enable = "neon")]
pub(super) fn take(sum: &mut Sum) -> Quarters {
    core::mem::replace(words(sum), zero())
}
