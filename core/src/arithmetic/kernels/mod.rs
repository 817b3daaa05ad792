//! Montgomery arithmetic on eight residues at once, each modulo a prime of its own.
//!
//! Every prime p lies between 2³⁰ and 2³¹, and R = 2³². A running sum stays below p·R: adding two
//! products leaves it below 2p·R < 2⁶⁴, and its high word is then reduced modulo p. The order of
//! the lanes inside a [`Sum`] is the kernel's own.

#[cfg(target_arch = "x86_64")]
#[path = "avx2.rs"]
mod vector;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[path = "simd128.rs"]
mod vector;
/// The compiler turns the portable loops into NEON where there is any.
#[cfg(not(any(
    target_arch = "x86_64",
    all(target_arch = "wasm32", target_feature = "simd128")
)))]
use portable as vector;

pub(super) mod portable;

use super::{LANES, Multiple, Residues, Slots};

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(crate) struct Sum([u64; LANES]);

pub(super) struct Moduli {
    pub primes: Residues,
    /// p⁻¹ modulo R.
    inverses: Residues,
    /// Only ever true where [`vector::available`] is.
    vector: bool,
}

/// Calls a kernel, in vector instructions where they may be used.
macro_rules! dispatch {
    ($moduli:ident.$kernel:ident($($argument:expr),*)) => {
        if $moduli.vector {
            // SAFETY: `vector` is set only where the processor has the instructions.
            #[allow(unsafe_code, unused_unsafe)]
            unsafe { vector::$kernel($moduli, $($argument),*) }
        } else {
            portable::$kernel($moduli, $($argument),*)
        }
    };
}

impl Moduli {
    pub fn new(primes: Residues, allow_vector: bool) -> Self {
        Self {
            primes,
            inverses: primes.map(portable::inverse_modulo_radix),
            vector: allow_vector && vector::available(),
        }
    }

    /// a·b/R. One of the two must be reduced.
    #[inline]
    pub fn mul(&self, a: &Residues, b: &Residues) -> Residues {
        dispatch!(self.mul(a, b))
    }

    #[inline]
    pub fn difference(&self, a: &Residues, b: &Residues) -> Residues {
        dispatch!(self.difference(a, b))
    }

    /// sum/R; the sum is left zero.
    #[inline(always)]
    pub fn take(&self, sum: &mut Sum) -> Residues {
        dispatch!(self.take(sum))
    }

    #[inline]
    pub fn accumulate<const N: usize>(
        &self,
        slots: Slots<'_, Sum>,
        parts: [Multiple<'_, Residues>; N],
    ) {
        dispatch!(self.accumulate(slots, parts))
    }

    /// Σ words[i]·weights[i]/R, for any words and reduced weights.
    pub fn dot(&self, words: &[u32], weights: &[Residues]) -> Residues {
        dispatch!(self.dot(words, weights))
    }
}
