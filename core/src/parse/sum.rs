//! Sums of terms, added and multiplied within the limits on degree and terms.

use super::arithmetic::Arithmetic;
use crate::api::{Error, Limit};
use alloc::{vec, vec::Vec};
use core::mem;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

pub(super) type Term = (Vec<i32>, BigRational);

/// Like terms are collected only when the list has doubled, so that a long sum costs n log n.
#[derive(Clone, Default)]
pub(super) struct Sum {
    /// No coefficient is zero.
    terms: Vec<Term>,
    /// So many terms at the front are distinct and sorted.
    collected: usize,
}

/// The work of making one term and sorting it into a sum.
pub(super) fn term_cost(variables: usize) -> u64 {
    300 + 12 * variables as u64
}

/// Exponents are kept in 32 bits.
pub(super) fn check_degree(degree: u64, arithmetic: &Arithmetic) -> Result<(), Error> {
    let most = arithmetic.limits.degree.min(i32::MAX as usize);
    if degree > most as u64 {
        return Err(Error::past_limit(
            Limit::Degree,
            most,
            "The degree is too high",
        ));
    }
    Ok(())
}

impl Sum {
    pub fn term(exponents: Vec<i32>, coefficient: BigRational) -> Self {
        if coefficient.is_zero() {
            return Self::default();
        }
        Self {
            terms: vec![(exponents, coefficient)],
            collected: 1,
        }
    }

    /// The distinct terms.
    pub fn into_terms(mut self, arithmetic: &mut Arithmetic) -> Result<Vec<Term>, Error> {
        self.collect(arithmetic)?;
        Ok(self.terms)
    }

    /// The value, if no variable is left.
    pub fn into_constant(self, arithmetic: &mut Arithmetic) -> Result<Option<BigRational>, Error> {
        let mut terms = self.into_terms(arithmetic)?;
        Ok((degree(&terms) == 0).then(|| terms.pop().map_or_else(Zero::zero, |term| term.1)))
    }

    fn collect(&mut self, arithmetic: &mut Arithmetic) -> Result<(), Error> {
        if self.collected < self.terms.len() {
            self.terms.sort_by(|a, b| a.0.cmp(&b.0));
            let mut distinct: Vec<Term> = Vec::with_capacity(self.terms.len());
            for (exponents, mut coefficient) in self.terms.drain(..) {
                if let Some((_, earlier)) = distinct.pop_if(|last| last.0 == exponents) {
                    coefficient = arithmetic.add(earlier, coefficient)?;
                }
                if !coefficient.is_zero() {
                    distinct.push((exponents, coefficient));
                }
            }
            self.collected = distinct.len();
            self.terms = distinct;
        }
        let most = arithmetic.limits.terms;
        if self.terms.len() > most {
            let cause = "The expanded polynomial has too many terms";
            return Err(Error::past_limit(Limit::Terms, most, cause));
        }
        Ok(())
    }

    pub fn add(&mut self, mut other: Self, arithmetic: &mut Arithmetic) -> Result<(), Error> {
        if self.terms.len() < other.terms.len() {
            mem::swap(self, &mut other);
        }
        self.terms.append(&mut other.terms);
        if self.terms.len() > 2 * self.collected + 16 {
            self.collect(arithmetic)?;
        }
        Ok(())
    }

    pub fn negate(&mut self, arithmetic: &mut Arithmetic) -> Result<(), Error> {
        arithmetic.spend(20 * self.terms.len() as u64)?;
        for (_, coefficient) in &mut self.terms {
            let (above, below) = mem::replace(coefficient, placeholder()).into_raw();
            *coefficient = BigRational::new_raw(-above, below);
        }
        Ok(())
    }

    /// Multiplies by a term, which keeps the order.
    fn scale(&mut self, factor: &Term, arithmetic: &mut Arithmetic) -> Result<(), Error> {
        arithmetic.spend(term_cost(factor.0.len()) * self.terms.len() as u64)?;
        for (exponents, coefficient) in &mut self.terms {
            exponents
                .iter_mut()
                .zip(&factor.0)
                .for_each(|(e, more)| *e += more);
            if !factor.1.is_one() {
                *coefficient = arithmetic.multiply(coefficient, &factor.1)?;
            }
        }
        Ok(())
    }

    /// A copy, paid for by its size.
    fn copy(&self, arithmetic: &mut Arithmetic) -> Result<Self, Error> {
        let bits = self
            .terms
            .iter()
            .map(|(_, c)| c.numer().bits() + c.denom().bits());
        arithmetic.spend(bits.sum::<u64>() / 8)?;
        Ok(self.clone())
    }

    pub fn multiply(mut self, mut other: Self, arithmetic: &mut Arithmetic) -> Result<Self, Error> {
        self.collect(arithmetic)?;
        other.collect(arithmetic)?;
        if self.terms.len() < other.terms.len() {
            mem::swap(&mut self, &mut other);
        }
        let Some((last, others)) = other.terms.split_last() else {
            return Ok(other);
        };
        check_degree(degree(&self.terms) + degree(&other.terms), arithmetic)?;
        let mut product = Self::default();
        for factor in others {
            let mut row = self.copy(arithmetic)?;
            row.scale(factor, arithmetic)?;
            product.add(row, arithmetic)?;
        }
        self.scale(last, arithmetic)?;
        product.add(self, arithmetic)?;
        Ok(product)
    }

    /// The power `n` > 0, as the sum of C(n,k) first^(n-k) rest^k. For sparse bases this makes each
    /// term of the result only a few times, where repeated squaring makes it very many times.
    pub fn power(mut self, n: &BigInt, arithmetic: &mut Arithmetic) -> Result<Self, Error> {
        self.collect(arithmetic)?;
        let times = n.to_u64().unwrap_or(u64::MAX);
        check_degree(degree(&self.terms).saturating_mul(times), arithmetic)?;
        let Some((exponents, coefficient)) = self.terms.pop() else {
            return Ok(self);
        };
        self.collected -= 1;
        // The degree has been checked, so this fits.
        let raised = |k: u64| {
            exponents
                .iter()
                .map(|&e| (i64::from(e) * k as i64) as i32)
                .collect()
        };
        let mut factor = arithmetic.power(&coefficient, n)?;
        let mut result = Self::term(raised(times), factor.clone());
        if self.terms.is_empty() {
            return Ok(result);
        }
        let inverse = coefficient.recip();
        let mut rest_power = Self::term(raised(0), One::one());
        for k in 1..=times {
            let step = BigRational::new((times - k + 1).into(), k.into());
            let step = arithmetic.multiply(&step, &inverse)?;
            factor = arithmetic.multiply(&factor, &step)?;
            rest_power = rest_power.multiply(self.copy(arithmetic)?, arithmetic)?;
            rest_power.collect(arithmetic)?;
            let mut row = rest_power.copy(arithmetic)?;
            row.scale(&(raised(times - k), factor.clone()), arithmetic)?;
            result.add(row, arithmetic)?;
        }
        Ok(result)
    }
}

/// Stands in for a coefficient that is moved out, and allocates nothing.
fn placeholder() -> BigRational {
    BigRational::new_raw(BigInt::ZERO, BigInt::ZERO)
}

/// A negative exponent counts by its size.
fn degree(terms: &[Term]) -> u64 {
    let total = |(exponents, _): &Term| exponents.iter().map(|e| u64::from(e.unsigned_abs())).sum();
    terms.iter().map(total).max().unwrap_or(0)
}
