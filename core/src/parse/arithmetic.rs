//! Rational arithmetic that keeps to the limit on digits and pays for its work in advance.

use super::source::{SUPERSCRIPTS, saturating_value};
use crate::{
    api::{Error, Limit, Limits},
    arithmetic::gcd,
};
use alloc::vec::Vec;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

/// Work is counted in units of about a nanosecond, the same on every platform. Reading text earns
/// it, and only a fixed amount can be saved up. So the time is in proportion to the text, and an
/// expansion that explodes is refused soon after it begins.
pub(super) struct Arithmetic<'a> {
    pub limits: &'a Limits,
    credit: u64,
    most_credit: u64,
    /// 10^digits, once a number has come close to it.
    bound: Option<BigUint>,
}

/// The work that can be saved up, for each term that the limit allows.
const CREDIT_PER_TERM: u64 = 4_000;

/// The price of a new word, set high so that the credit bounds memory as well.
const WORD: u64 = 24;

fn words(n: &BigInt) -> u64 {
    n.bits() / 64 + 1
}

/// Lehmer's gcd makes a few passes over its operands for each word.
fn gcd_cost(words: u64) -> u64 {
    (8 * words).saturating_mul(words + 80)
}

impl<'a> Arithmetic<'a> {
    pub fn new(limits: &'a Limits) -> Self {
        let terms = limits.terms.max(Limits::default().terms) as u64;
        let credit = terms.saturating_mul(CREDIT_PER_TERM);
        Self {
            limits,
            credit,
            most_credit: credit,
            bound: None,
        }
    }

    pub fn earn(&mut self, work: u64) {
        self.credit = self.credit.saturating_add(work).min(self.most_credit);
    }

    pub fn spend(&mut self, work: u64) -> Result<(), Error> {
        self.credit = self.credit.checked_sub(work).ok_or_else(|| {
            let cause = "Multiplying this out takes more work than the limit on terms allows";
            Error::past_limit(Limit::Terms, self.limits.terms, cause)
        })?;
        Ok(())
    }

    fn too_long(&self) -> Error {
        Error::past_limit(
            Limit::Digits,
            self.limits.digits,
            "A coefficient has too many digits",
        )
    }

    /// No number within the limit has more bits: log₂ 10 < 3.322.
    fn most_bits(&self) -> u64 {
        (self.limits.digits as u64).saturating_mul(3322) / 1000 + 1
    }

    /// The fraction must be in lowest terms, with a positive denominator.
    fn checked(&mut self, numerator: BigInt, denominator: BigInt) -> Result<BigRational, Error> {
        let digits = self.limits.digits;
        for n in [&numerator, &denominator] {
            let bound = || Pow::pow(BigUint::from(10u8), digits);
            if n.bits() > self.most_bits()
                || (n.bits() / 3 >= digits as u64
                    && n.magnitude() >= self.bound.get_or_insert_with(bound))
            {
                return Err(self.too_long());
            }
        }
        Ok(BigRational::new_raw(numerator, denominator))
    }

    /// The value of a number token.
    pub fn literal(&mut self, text: &[char]) -> Result<BigRational, Error> {
        let mut parts = text.splitn(2, char::is_ascii_alphabetic);
        let mantissa = parts.next().unwrap_or_default();
        let mut scale = match parts.next().unwrap_or_default() {
            ['-', digits @ ..] => -i128::from(saturating_value(digits)),
            ['+', digits @ ..] | digits => i128::from(saturating_value(digits)),
        };
        if let Some(point) = mantissa.iter().position(|&c| c == '.') {
            scale -= (mantissa.len() - point - 1) as i128;
        }
        let value = |&c: &char| match c.to_digit(10) {
            Some(digit) => Some(digit as u8),
            None => SUPERSCRIPTS.chars().position(|s| s == c).map(|d| d as u8),
        };
        let digits = mantissa.iter().filter_map(value);
        let mut digits: Vec<u8> = digits.skip_while(|&digit| digit == 0).collect();
        while scale < 0 && digits.pop_if(|digit| *digit == 0).is_some() {
            scale += 1;
        }
        if digits.is_empty() {
            return Ok(BigRational::zero());
        }
        if digits.len() > self.limits.digits {
            return Err(self.too_long());
        }
        let whole = BigInt::from(BigUint::from_radix_be(&digits, 10).unwrap_or_default());
        // A number that is written out pays for reducing the fraction that it stands in.
        self.earn(gcd_cost(words(&whole)));
        let whole = BigRational::from_integer(whole);
        if scale == 0 {
            return Ok(whole);
        }
        let shift = self.power(&BigRational::from_integer(10.into()), &scale.into())?;
        self.multiply(&whole, &shift)
    }

    fn product(&mut self, a: &BigInt, b: &BigInt) -> Result<BigInt, Error> {
        self.spend(words(a).saturating_mul(words(b)) + WORD * (words(a) + words(b)))?;
        Ok(a * b)
    }

    /// Divides two numbers, of which `b` is not zero, by their gcd.
    fn cancel(&mut self, a: &BigInt, b: &BigInt) -> Result<(BigInt, BigInt), Error> {
        let (long, short) = if a.bits() < b.bits() { (b, a) } else { (a, b) };
        if short.magnitude().is_one() {
            return Ok((a.clone(), b.clone()));
        }
        self.spend(words(long).saturating_mul(4 * words(short) + WORD) + 200)?;
        let divisor = if short.is_zero() {
            long.abs()
        } else {
            // One division brings both down to the shorter length.
            let rest = long % short;
            match (rest.magnitude().to_u64(), short.magnitude().to_u64()) {
                (Some(rest), Some(short)) => rest.gcd(&short).into(),
                _ if rest.is_zero() => short.abs(),
                _ => {
                    self.spend(gcd_cost(words(short)))?;
                    gcd(rest.magnitude(), short.magnitude()).into()
                }
            }
        };
        Ok((a / &divisor, b / &divisor))
    }

    pub fn multiply(&mut self, a: &BigRational, b: &BigRational) -> Result<BigRational, Error> {
        if a.is_integer() && b.is_integer() {
            let product = self.product(a.numer(), b.numer())?;
            return self.checked(product, BigInt::one());
        }
        let (a_above, b_below) = self.cancel(a.numer(), b.denom())?;
        let (b_above, a_below) = self.cancel(b.numer(), a.denom())?;
        let above = self.product(&a_above, &b_above)?;
        let below = self.product(&a_below, &b_below)?;
        self.checked(above, below)
    }

    pub fn add(&mut self, a: BigRational, b: BigRational) -> Result<BigRational, Error> {
        let ((a_above, a_below), (b_above, b_below)) = (a.into_raw(), b.into_raw());
        if a_below.is_one() && b_below.is_one() {
            return self.checked(a_above + b_above, a_below);
        }
        let (a_part, b_part) = self.cancel(&a_below, &b_below)?;
        let above = self.product(&a_above, &b_part)? + self.product(&b_above, &a_part)?;
        // Only the common factor of the denominators can cancel (Knuth, TAOCP 4.5.1).
        let (above, common) = self.cancel(&above, &(&a_below / &a_part))?;
        let below = self.product(&a_part, &b_part)?;
        let below = self.product(&below, &common)?;
        self.checked(above, below)
    }

    /// `base` is not zero.
    pub fn power(&mut self, base: &BigRational, exponent: &BigInt) -> Result<BigRational, Error> {
        let bits = base.numer().bits().max(base.denom().bits());
        let times = if bits == 1 {
            u64::from(exponent.is_odd())
        } else {
            exponent.magnitude().to_u64().unwrap_or(u64::MAX)
        };
        if (bits - 1).saturating_mul(times) > self.most_bits() {
            return Err(self.too_long());
        }
        let words = bits.saturating_mul(times) / 64 + 1;
        self.spend(words.saturating_mul(words / 4 + WORD))?;
        let power = self.checked(Pow::pow(base.numer(), times), Pow::pow(base.denom(), times))?;
        Ok(if exponent.is_negative() {
            power.recip()
        } else {
            power
        })
    }
}
