//! The kernels in WebAssembly's simd128. A sum holds its lanes in order, two to a register.
//!
//! The module is compiled for size, which unrolls no loop: so these have none but the outer ones.

#![allow(unsafe_code)]

use super::{Moduli, Multiple, Residues, Slots, Sum};
use core::{arch::wasm32::*, mem::transmute};

pub(super) fn available() -> bool {
    true
}

#[inline(always)]
fn load(residues: &Residues) -> [v128; 2] {
    // SAFETY: both types are 32 bytes of plain integers.
    unsafe { transmute(*residues) }
}

#[inline(always)]
fn quarters(sum: &mut Sum) -> &mut [v128; 4] {
    // SAFETY: both types are 64 bytes of plain integers, and a sum is aligned to 64.
    unsafe { &mut *core::ptr::from_mut(sum).cast() }
}

#[inline(always)]
fn each(quarter: impl Fn(usize) -> v128) -> [v128; 4] {
    [quarter(0), quarter(1), quarter(2), quarter(3)]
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
fn bounds(moduli: &Moduli) -> [v128; 4] {
    let p = &moduli.primes;
    each(|i| u32x4(0, p[2 * i], 0, p[2 * i + 1]))
}

#[inline(always)]
fn add_products(sum: &mut [v128; 4], a: [v128; 2], b: [v128; 2]) {
    let products = products(a, b);
    *sum = each(|i| u64x2_add(sum[i], products[i]));
}

/// Brings words below 2p·R back below p·R.
#[inline(always)]
fn contain(sum: &mut [v128; 4], bounds: &[v128; 4]) {
    *sum = each(|i| u32x4_min(sum[i], u32x4_sub(sum[i], bounds[i])));
}

#[inline(always)]
fn reduce(moduli: &Moduli, sum: [v128; 4]) -> Residues {
    let (primes, inverses) = (load(&moduli.primes), load(&moduli.inverses));
    let low = |i: usize| u32x4_shuffle::<0, 2, 4, 6>(sum[2 * i], sum[2 * i + 1]);
    let high =
        |words: &[v128; 4], i: usize| u32x4_shuffle::<1, 3, 5, 7>(words[2 * i], words[2 * i + 1]);
    let quotient = |i: usize| u32x4_mul(low(i), inverses[i]);
    let multiples = products([quotient(0), quotient(1)], primes);
    let high = |words: &[v128; 4]| [high(words, 0), high(words, 1)];
    difference(moduli, &store(high(&sum)), &store(high(&multiples)))
}

#[inline(always)]
pub(super) fn difference(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
    let (a, b, primes) = (load(a), load(b), load(&moduli.primes));
    let half = |i: usize| {
        let difference = u32x4_sub(a[i], b[i]);
        u32x4_min(difference, u32x4_add(difference, primes[i]))
    };
    store([half(0), half(1)])
}

#[inline]
pub(super) fn mul(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
    reduce(moduli, products(load(a), load(b)))
}

#[inline(always)]
pub(super) fn take(moduli: &Moduli, sum: &mut Sum) -> Residues {
    let sum = quarters(sum).as_mut_ptr();
    // SAFETY: there are four quarters. Plain writes would merge into a slow `memory.fill`.
    let drain = |i: usize| unsafe {
        let quarter = sum.add(i).read();
        sum.add(i).write_volatile(u64x2_splat(0));
        quarter
    };
    reduce(moduli, each(drain))
}

pub(super) fn accumulate<const N: usize>(
    moduli: &Moduli,
    mut slots: Slots<'_, Sum>,
    parts: [Multiple<'_, Residues>; N],
) {
    let (length, bounds) = (parts[0].0.len(), bounds(moduli));
    const { assert!(N == 1 || N == 4) };
    let part = |k: usize| (&parts[k % N].0[..length], load(parts[k % N].1));
    let [a, b, c, d] = [part(0), part(1), part(2), part(3)];
    for (i, term) in a.0.iter().enumerate() {
        let slot = quarters(slots.of(term));
        let mut sum = *slot;
        add_products(&mut sum, load(&term.value), a.1);
        if N == 4 {
            add_products(&mut sum, load(&b.0[i].value), b.1);
            contain(&mut sum, &bounds);
            add_products(&mut sum, load(&c.0[i].value), c.1);
            add_products(&mut sum, load(&d.0[i].value), d.1);
        }
        contain(&mut sum, &bounds);
        *slot = sum;
    }
}

pub(super) fn dot(moduli: &Moduli, words: &[u32], weights: &[Residues]) -> Residues {
    let (mut sum, bounds) = ([u64x2_splat(0); 4], bounds(moduli));
    for (&word, weight) in words.iter().zip(weights) {
        add_products(&mut sum, [u32x4_splat(word); 2], load(weight));
        contain(&mut sum, &bounds);
    }
    reduce(moduli, sum)
}
