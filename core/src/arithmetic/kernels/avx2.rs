//! The registers of AVX2. A sum holds the even lanes, then the odd ones.

#![allow(unsafe_code)]

use super::moduli::{Moduli, Residues, Sum};
use core::{arch::x86_64::*, mem::transmute};

cpufeatures::new!(avx2, "avx2");

pub(super) fn available() -> bool {
    avx2::get()
}

/// Only code that is compiled for AVX2 can have these kernels inlined.
#[target_feature(enable = "avx2")]
pub(super) fn enabled<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Eight lanes in two registers of four 64-bit words: the even lanes and the odd ones.
type Pair = [__m256i; 2];

#[inline(always)]
fn load(residues: &Residues) -> __m256i {
    // SAFETY: both types are 32 bytes of plain integers.
    unsafe { transmute(*residues) }
}

#[inline(always)]
pub(super) fn words(sum: &mut Sum) -> &mut Pair {
    // SAFETY: both types are 64 bytes of plain integers, and a sum is aligned to 64.
    unsafe { &mut *core::ptr::from_mut(sum).cast() }
}

/// Each lane in the low half of a word, where `_mm256_mul_epu32` reads it.
#[inline]
#[target_feature(enable = "avx2")]
fn spread(lanes: __m256i) -> Pair {
    [lanes, _mm256_srli_epi64::<32>(lanes)]
}

/// p·R in each word.
#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn bounds(moduli: &Moduli) -> Pair {
    let [even, odd] = spread(load(&moduli.primes));
    [_mm256_slli_epi64::<32>(even), _mm256_slli_epi64::<32>(odd)]
}

#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn add_products(sum: &mut Pair, a: Pair, b: Pair) {
    for i in 0..2 {
        sum[i] = _mm256_add_epi64(sum[i], _mm256_mul_epu32(a[i], b[i]));
    }
}

/// Brings words below 2p·R back below p·R.
#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn contain(sum: &mut Pair, bounds: &Pair) {
    for i in 0..2 {
        sum[i] = _mm256_min_epu32(sum[i], _mm256_sub_epi32(sum[i], bounds[i]));
    }
}

#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn reduce(moduli: &Moduli, mut sum: Pair) -> Residues {
    let primes = load(&moduli.primes);
    let (p, inverse) = (spread(primes), spread(load(&moduli.inverses)));
    for i in 0..2 {
        let multiple = _mm256_mul_epu32(_mm256_mul_epu32(sum[i], inverse[i]), p[i]);
        sum[i] = _mm256_sub_epi64(sum[i], multiple);
    }
    let difference = _mm256_or_si256(_mm256_srli_epi64::<32>(sum[0]), sum[1]);
    let reduced = _mm256_min_epu32(difference, _mm256_add_epi32(difference, primes));
    // SAFETY: both types are 32 bytes of plain integers.
    unsafe { transmute(reduced) }
}

/// In SSE2, which every caller can inline. That beats a call into AVX2 code.
#[inline(always)]
pub(super) fn difference(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
    // SAFETY: both types are 32 bytes of plain integers, and every x86-64 processor has SSE2.
    unsafe {
        let half = |i: usize| {
            let load = |lanes: &Residues| transmute::<Residues, [__m128i; 2]>(*lanes)[i];
            let difference = _mm_sub_epi32(load(a), load(b));
            let borrow = _mm_and_si128(_mm_srai_epi32::<31>(difference), load(&moduli.primes));
            _mm_add_epi32(difference, borrow)
        };
        transmute([half(0), half(1)])
    }
}

#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn factor(residues: &Residues) -> Pair {
    spread(load(residues))
}

#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn zero() -> Pair {
    [_mm256_setzero_si256(); 2]
}

#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn take(sum: &mut Sum) -> Pair {
    core::mem::replace(words(sum), zero())
}
