//! One prime at a time: the yardstick against which the vector lanes are measured.

use super::{
    field::{Field, Multiple, Slots},
    fraction::Fraction,
    kernels::portable,
};
use crate::api::{Fallible, Fault};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

/// Elements are in Montgomery form, and sums are delayed, as in the lanes.
pub(crate) struct Scalar {
    prime: u32,
    inverse: u32,
    one: u32,
    radix_square: u32,
}

impl Scalar {
    pub fn new(prime: u32) -> Self {
        Self {
            prime,
            inverse: portable::inverse_modulo_radix(prime),
            one: prime.wrapping_neg() % prime,
            radix_square: (u64::from(prime).wrapping_neg() % u64::from(prime)) as u32,
        }
    }
}

impl Field for Scalar {
    type Element = u32;
    type Sum = u64;

    fn zero(&self) -> u32 {
        0
    }

    fn one(&self) -> u32 {
        self.one
    }

    fn is_zero(&self, a: &u32) -> bool {
        *a == 0
    }

    fn integer(&self, n: i64) -> u32 {
        self.mul(
            &(n.rem_euclid(self.prime.into()) as u32),
            &self.radix_square,
        )
    }

    fn big_integer(&self, n: &BigInt) -> u32 {
        self.integer((n % self.prime).to_i64().unwrap_or(0))
    }

    fn add(&self, a: &u32, b: &u32) -> u32 {
        (a + b).min((a + b).wrapping_sub(self.prime))
    }

    fn neg(&self, a: &u32) -> u32 {
        if *a == 0 { 0 } else { self.prime - a }
    }

    fn mul(&self, a: &u32, b: &u32) -> u32 {
        self.take(&mut (u64::from(*a) * u64::from(*b)))
    }

    fn inverse(&self, a: &u32) -> Fallible<u32> {
        let plain = self.mul(a, &1) as i32;
        let bezout = plain.extended_gcd(&(self.prime as i32));
        (bezout.gcd == 1)
            .then(|| self.integer(bezout.x.into()))
            .ok_or(Fault::Unlucky)
    }

    /// One prime determines only the fractions of numbers below 2¹⁵.
    fn small_fraction(&self, a: &u32) -> Option<Fraction> {
        Fraction::with_residue(self.mul(a, &1).into(), self.prime.into(), 1 << 15)
    }

    fn accumulate<const N: usize>(&self, mut slots: Slots<'_, u64>, parts: [Multiple<'_, u32>; N]) {
        for (i, term) in parts[0].0.iter().enumerate() {
            let sum = slots.of(term);
            for (terms, factor) in parts {
                portable::add_product(sum, terms[i].value, *factor, self.prime);
            }
        }
    }

    fn take(&self, sum: &mut u64) -> u32 {
        portable::reduce(core::mem::take(sum), self.prime, self.inverse)
    }
}
