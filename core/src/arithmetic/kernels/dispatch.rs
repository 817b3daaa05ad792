//! The choice between the vector kernels and the portable ones.

use super::{
    moduli::{Moduli, Residues, Sum},
    portable, vector,
};
use crate::arithmetic::field::{Slots, Term};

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

    /// Does `work` in the instructions of the kernels in use.
    #[inline(always)]
    pub fn vectorised<T>(&self, work: impl FnOnce() -> T) -> T {
        // Where every processor has the instructions, one copy of the work does.
        if self.vector || cfg!(not(target_arch = "x86_64")) {
            // SAFETY: on x86-64, `vector` is set only where the processor has the instructions.
            #[allow(unsafe_code, unused_unsafe)]
            unsafe {
                vector::enabled(work)
            }
        } else {
            work()
        }
    }

    /// a·b/R. One of the two must be reduced.
    #[inline(always)]
    pub fn mul(&self, a: &Residues, b: &Residues) -> Residues {
        dispatch!(self.mul(a, b))
    }

    #[inline(always)]
    pub fn difference(&self, a: &Residues, b: &Residues) -> Residues {
        dispatch!(self.difference(a, b))
    }

    /// sum/R; the sum is left zero.
    #[inline(always)]
    pub fn take(&self, sum: &mut Sum) -> Residues {
        dispatch!(self.take(sum))
    }

    #[inline]
    pub fn accumulate(&self, slots: Slots<'_, Sum>, terms: &[Term<Residues>], factor: &Residues) {
        dispatch!(self.accumulate(slots, terms, factor))
    }

    /// Σ a·b/R.
    #[inline]
    pub fn sum_of_products<'a>(
        &self,
        pairs: impl Iterator<Item = (&'a Residues, &'a Residues)>,
    ) -> Residues {
        dispatch!(self.sum_of_products(pairs))
    }

    /// Σ words[i]·weights[i]/R, for any words and reduced weights.
    pub fn dot(&self, words: &[u32], weights: &[Residues]) -> Residues {
        dispatch!(self.dot(words, weights))
    }
}
