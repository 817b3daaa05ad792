//! Q: the coefficients of the exact proof, and of the tests' reference run.

use super::{
    euclid,
    field::{Field, Slots, Term},
    fraction::Fraction,
    random::Random,
};
use crate::api::{Fallible, require};
use core::cell::RefCell;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

/// `BigRational`'s own operators take a binary gcd every time; these take few, and Lehmer's.
#[derive(Default)]
pub(crate) struct Rationals(RefCell<Random>);

impl Rationals {
    /// With a stream of random values of its own.
    pub fn seeded(seed: i64) -> Self {
        Self(Random::from_bytes(&seed.to_le_bytes()).into())
    }
}

/// A fraction that is not in lowest terms; `None` is zero.
type Sum = Option<(BigInt, BigInt)>;

fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    euclid::gcd(a.magnitude(), b.magnitude()).into()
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
    const IS_EXACT: bool = true;

    /// It is short, since its powers are kept exactly.
    fn random_integer(&self) -> i64 {
        self.0.borrow_mut().word() as i64 >> 40
    }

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

    fn accumulate(
        &self,
        mut slots: Slots<'_, Sum>,
        terms: &[Term<BigRational>],
        factor: &BigRational,
    ) {
        for term in terms {
            let (top, bottom) = (term.value.numer(), term.value.denom());
            add_fraction(
                slots.of(term),
                top * factor.numer(),
                bottom * factor.denom(),
            );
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
