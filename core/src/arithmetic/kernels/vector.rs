//! The kernels in vector instructions, from the few operations on [`registers`] that differ
//! between processors.

use super::{
    moduli::{Moduli, Residues, Sum},
    registers::{self, add_products, bounds, contain, factor, reduce, zero},
};
use crate::arithmetic::field::{Slots, Term};
use core::array::from_fn;

pub(super) use registers::{available, difference, enabled};

/// Compiles each function for the processor's vector instructions.
macro_rules! with_vectors {
    ($($function:item)*) => {$(
        #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2"))]
        #[cfg_attr(target_arch = "aarch64", target_feature(enable = "neon"))]
        $function
    )*};
}

with_vectors! {
    #[inline]
    pub(super) fn mul(moduli: &Moduli, a: &Residues, b: &Residues) -> Residues {
        let mut product = zero();
        add_products(&mut product, factor(a), factor(b));
        reduce(moduli, product)
    }

    #[inline]
    pub(super) fn take(moduli: &Moduli, sum: &mut Sum) -> Residues {
        reduce(moduli, registers::take(sum))
    }

    pub(super) fn accumulate(
        moduli: &Moduli,
        mut slots: Slots<'_, Sum>,
        terms: &[Term<Residues>],
        value: &Residues,
    ) {
        let (value, bounds) = (factor(value), bounds(moduli));
        for term in terms {
            let sum = registers::words(slots.of(term));
            add_products(sum, factor(&term.value), value);
            contain(sum, &bounds);
        }
    }

    #[inline]
    pub(super) fn sum_of_products<'a>(
        moduli: &Moduli,
        pairs: impl Iterator<Item = (&'a Residues, &'a Residues)>,
    ) -> Residues {
        let (mut sum, bounds) = (zero(), bounds(moduli));
        for (a, b) in pairs {
            add_products(&mut sum, factor(a), factor(b));
            contain(&mut sum, &bounds);
        }
        reduce(moduli, sum)
    }

    pub(super) fn dot(moduli: &Moduli, words: &[u32], weights: &[Residues]) -> Residues {
        let (mut sum, bounds) = (zero(), bounds(moduli));
        for (&word, weight) in words.iter().zip(weights) {
            add_products(&mut sum, factor(&from_fn(|_| word)), factor(weight));
            contain(&mut sum, &bounds);
        }
        reduce(moduli, sum)
    }
}
