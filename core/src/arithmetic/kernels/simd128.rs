//! The registers of WebAssembly's simd128. A sum holds its lanes in order, two to a register.

#![allow(unsafe_code)]

use super::moduli::{Moduli, Residues, Sum};
use core::{arch::wasm32::*, array::from_fn, mem::transmute};

pub(super) use super::portable::{available, enabled};

#[inline(always)]
pub(super) fn factor(residues: &Residues) -> [v128; 2] {
    // SAFETY: both types are 32 bytes of plain integers.
    unsafe { transmute(*residues) }
}

#[inline(always)]
pub(super) fn words(sum: &mut Sum) -> &mut [v128; 4] {
    // SAFETY: both types are 64 bytes of plain integers, and a sum is aligned to 64.
    unsafe { &mut *core::ptr::from_mut(sum).cast() }
}

#[inline(always)]
fn store(halves: [v128; 2]) -> Residues {
    // SAFETY: both types are 32 bytes of plain integers.
    unsafe { transmute(halves) }
}

#[inline(always)]
fn products(a: [v128; 2], b: [v128; 2]) -> [v128; 4] {
    [
        u64x2_extmul_low_u32x4(a[0], b[0]),
        u64x2_extmul_high_u32x4(a[0], b[0]),
        u64x2_extmul_low_u32x4(a[1], b[1]),
        u64x2_extmul_high_u32x4(a[1], b[1]),
    ]
}

/// p·R in each word.
#[inline(always)]
pub(super) fn bounds(moduli: &Moduli) -> [v128; 4] {
    let p = &moduli.primes;
    from_fn(|i| u32x4(0, p[2 * i], 0, p[2 * i + 1]))
}

#[inline(always)]
pub(super) fn add_products(sum: &mut [v128; 4], a: [v128; 2], b: [v128; 2]) {
    let products = products(a, b);
    *sum = from_fn(|i| u64x2_add(sum[i], products[i]));
}

/// Brings words below 2p·R back below p·R.
#[inline(always)]
pub(super) fn contain(sum: &mut [v128; 4], bounds: &[v128; 4]) {
    *sum = from_fn(|i| u32x4_min(sum[i], u32x4_sub(sum[i], bounds[i])));
}

#[inline(always)]
pub(super) fn reduce(moduli: &Moduli, sum: [v128; 4]) -> Residues {
    let (primes, inverses) = (factor(&moduli.primes), factor(&moduli.inverses));
    let low = |i: usize| u32x4_shuffle::<0, 2, 4, 6>(sum[2 * i], sum[2 * i + 1]);
    let multiples = products(from_fn(|i| u32x4_mul(low(i), inverses[i])), primes);
    let high = |words: [v128; 4]| {
        store(from_fn(|i| {
            u32x4_shuffle::<1, 3, 5, 7>(words[2 * i], words[2 * i + 1])
        }))
    };
    difference(moduli, &high(sum), &high(multiples))
}

#[inline(always)]
pub(super) fn difference(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
    let (a, b, primes) = (factor(a), factor(b), factor(&moduli.primes));
    let half = |i: usize| {
        let difference = u32x4_sub(a[i], b[i]);
        u32x4_min(difference, u32x4_add(difference, primes[i]))
    };
    store(from_fn(half))
}

#[inline(always)]
pub(super) fn zero() -> [v128; 4] {
    [u64x2_splat(0); 4]
}

#[inline(always)]
pub(super) fn take(sum: &mut Sum) -> [v128; 4] {
    let sum = words(sum).as_mut_ptr();
    // SAFETY: there are four quarters. Plain writes would merge into a slow `memory.fill`.
    from_fn(|i| unsafe {
        let quarter = sum.add(i).read();
        sum.add(i).write_volatile(u64x2_splat(0));
        quarter
    })
}
