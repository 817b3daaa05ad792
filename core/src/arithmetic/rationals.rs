//! Q: the coefficients of the exact proof, and of the tests' reference run.

use super::{
    field::{Field, Multiple, Slots},
    fraction::Fraction,
    lehmer,
};
use crate::api::{Fallible, require};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

/// `BigRational`'s own operators take a binary gcd every time; these take few, and Lehmer's.
pub(crate) struct Rationals;

/// A fraction that is not in lowest terms; `None` is zero.
type Sum = Option<(BigInt, BigInt)>;

fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    lehmer::gcd(a.magnitude(), b.magnitude()).into()
}

fn add_fraction(sum: &mut Sum, numerator: BigInt, denominator: BigInt) {
    match sum {
        None => *sum = Some((numerator, denominator)),
        Some((top, bottom)) if *bottom == denominator => *top += numerator,
        Some((top, bottom)) => {
            let common = gcd(bottom, &denominator);
            let missing = denominator / &common;
            *top = &*top * &missing + numerator * (&*bottom / common);
            *bottom *= missing;
        }
    }
}

impl Field for Rationals {
    type Element = BigRational;
    type Sum = Sum;

    fn zero(&self) -> BigRational {
        BigRational::zero()
    }

    fn one(&self) -> BigRational {
        BigRational::one()
    }

    fn is_zero(&self, a: &BigRational) -> bool {
        a.is_zero()
    }

    fn integer(&self, n: i64) -> BigRational {
        BigRational::from_integer(n.into())
    }

    fn big_integer(&self, n: &BigInt) -> BigRational {
        BigRational::from_integer(n.clone())
    }

    fn add(&self, a: &BigRational, b: &BigRational) -> BigRational {
        let mut sum = Some(a.clone().into_raw());
        add_fraction(&mut sum, b.numer().clone(), b.denom().clone());
        self.take(&mut sum)
    }

    fn neg(&self, a: &BigRational) -> BigRational {
        -a
    }

    fn mul(&self, a: &BigRational, b: &BigRational) -> BigRational {
        self.take(&mut Some((a.numer() * b.numer(), a.denom() * b.denom())))
    }

    fn inverse(&self, a: &BigRational) -> Fallible<BigRational> {
        require(!a.is_zero(), "a division by zero")?;
        Ok(a.recip())
    }

    fn small_fraction(&self, a: &BigRational) -> Option<Fraction> {
        let small = |n: &BigInt| n.to_i64().filter(|_| n.bits() <= 30);
        Some(Fraction::new(small(a.numer())?, small(a.denom())?))
    }

    fn accumulate<const N: usize>(
        &self,
        mut slots: Slots<'_, Sum>,
        parts: [Multiple<'_, BigRational>; N],
    ) {
        for (terms, factor) in parts {
            for term in terms {
                let (top, bottom) = (term.value.numer(), term.value.denom());
                add_fraction(
                    slots.of(term),
                    top * factor.numer(),
                    bottom * factor.denom(),
                );
            }
        }
    }

    fn take(&self, sum: &mut Sum) -> BigRational {
        match sum.take() {
            Some((top, bottom)) if !top.is_zero() => {
                let common = gcd(&top, &bottom);
                BigRational::new_raw(top / &common, bottom / common)
            }
            _ => self.zero(),
        }
    }

    fn cost(&self, a: &BigRational) -> usize {
        // Even a small factor may meet large terms.
        (self.heap_size(a) / 8)
            .saturating_pow(2)
            .saturating_add(20_000)
    }

    fn heap_size(&self, a: &BigRational) -> usize {
        ((a.numer().bits() + a.denom().bits()) / 8) as usize + 32
    }
}
