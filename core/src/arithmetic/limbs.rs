//! Long integers as slices of machine words, the lowest first, for loops that must not allocate.

use alloc::{vec, vec::Vec};
use core::array::from_fn;
use num_bigint::BigUint;

#[cfg(target_pointer_width = "64")]
mod word {
    pub type Limb = u64;
    pub type Wide = u128;
    pub type SignedWide = i128;

    pub fn limbs(n: &super::BigUint) -> impl Iterator<Item = Limb> {
        n.iter_u64_digits()
    }

    pub fn halves(limb: Limb) -> [u32; 2] {
        [limb as u32, (limb >> 32) as u32]
    }
}

#[cfg(not(target_pointer_width = "64"))]
mod word {
    pub type Limb = u32;
    pub type Wide = u64;
    pub type SignedWide = i64;

    pub fn limbs(n: &super::BigUint) -> impl Iterator<Item = Limb> {
        n.iter_u32_digits()
    }

    pub fn halves(limb: Limb) -> [u32; 1] {
        [limb]
    }
}

pub(super) use word::{Limb, SignedWide, Wide, limbs};

/// Overwrites `words` with the same number in base 2³².
pub(super) fn split(limbs: &[Limb], words: &mut Vec<u32>) {
    words.clear();
    words.extend(limbs.iter().flat_map(|&limb| word::halves(limb)));
}

pub(super) fn number(limbs: &[Limb]) -> BigUint {
    let mut words = Vec::new();
    split(limbs, &mut words);
    BigUint::new(words)
}

pub(super) fn bits(n: &[Limb]) -> u64 {
    let top = n.iter().rposition(|&limb| limb != 0);
    top.map_or(0, |i| {
        (i as u64 + 1) * u64::from(Limb::BITS) - u64::from(n[i].leading_zeros())
    })
}

/// Adds `factor`·`n` to a sum that has room for the result.
#[inline]
pub(super) fn add_multiple(sum: &mut [Limb], n: &[Limb], factor: Limb) {
    let (low, high) = sum.split_at_mut(n.len());
    let mut carry = 0;
    for (limb, &term) in low.iter_mut().zip(n) {
        let total = Wide::from(term) * Wide::from(factor) + Wide::from(*limb) + carry;
        (*limb, carry) = (total as Limb, total >> Limb::BITS);
    }
    for limb in high {
        let total = Wide::from(*limb) + carry;
        (*limb, carry) = (total as Limb, total >> Limb::BITS);
    }
}

/// Adds `long`·`short` to a sum with as many limbs as both together, if the result fits.
pub(super) fn add_product<const N: usize>(sum: &mut [Limb], long: &[Limb], short: &[Limb; N]) {
    let (low, high) = sum.split_at_mut(long.len());
    // What is carried into the next N places. It stays in registers, so one pass does.
    let mut window = [0; N];
    for (limb, &factor) in low.iter_mut().zip(long) {
        let mut carry = *limb;
        for (place, &term) in window.iter_mut().zip(short) {
            let total = Wide::from(term) * Wide::from(factor) + Wide::from(*place);
            let total = total + Wide::from(carry);
            (*place, carry) = (total as Limb, (total >> Limb::BITS) as Limb);
        }
        *limb = window[0];
        window = from_fn(|i| window.get(i + 1).copied().unwrap_or(carry));
    }
    add_multiple(high, &window, 1);
}

pub(super) fn product<const N: usize>(long: &[Limb], short: &[Limb; N]) -> Vec<Limb> {
    let mut product = vec![0; long.len() + short.len()];
    add_product(&mut product, long, short);
    product.pop_if(|limb| *limb == 0);
    product
}
