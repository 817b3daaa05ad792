//! Roots of polynomials in one variable: modulo a prime, and from there over Q.

use super::{
    integral,
    univariate::{self, add_multiple, divide, gcd, product_modulo},
};
use crate::{
    api::{Fallible, Fault, Monitor},
    arithmetic::{Field, Fraction, LANES, Lanes, PrimeSource, Residues},
};
use alloc::{vec, vec::Vec};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

type Poly = Vec<Residues>;

/// The linear factors over Z that divide a non-zero `p` more than once.
pub(crate) fn repeated_linear_factors(
    monitor: &Monitor,
    p: &[BigInt],
) -> Fallible<Vec<Vec<BigInt>>> {
    let primes = &mut PrimeSource::new(&integral::text(p, "x"));
    let prime = PrimeField::new(&Lanes::new(primes.batch()), monitor);
    let (field, mut p) = (&prime.field, integral::primitive(p).1);
    let image = integral::image(field, &p)?;
    if gcd(
        field,
        monitor,
        &image,
        &univariate::derivative(field, &image),
    )?
    .len()
        == 1
    {
        return Ok(Vec::new());
    }
    let factors = prime.remove_linear_factors(&mut p)?;
    let runs = factors.chunk_by(|a, b| a == b).filter(|run| run.len() > 1);
    Ok(runs.map(|run| run[0].clone()).collect())
}

/// Z modulo the first prime of some lanes.
pub(crate) struct PrimeField<'a> {
    prime: u32,
    pub field: Lanes,
    monitor: &'a Monitor<'a>,
}

impl<'a> PrimeField<'a> {
    pub fn new(lanes: &Lanes, monitor: &'a Monitor<'a>) -> Self {
        let (prime, field) = lanes.first_lane();
        Self {
            prime,
            field,
            monitor,
        }
    }

    pub fn image(&self, p: &[Residues]) -> Poly {
        let mut image = p.iter().map(|c| [c[0]; LANES]).collect();
        univariate::trim(&self.field, &mut image);
        image
    }

    /// The greatest common divisor of the `modulus` and `base`^`exponent` − `term`.
    fn gcd_with_power(
        &self,
        modulus: &[Residues],
        base: &[Residues],
        exponent: u32,
        term: &[Residues],
    ) -> Fallible<Poly> {
        let (field, monitor, mut power) = (&self.field, self.monitor, vec![self.field.one()]);
        for bit in (0..=exponent.ilog2()).rev() {
            power = product_modulo(field, monitor, [&power, &power], modulus)?;
            if exponent >> bit & 1 == 1 {
                power = product_modulo(field, monitor, [&power, base], modulus)?;
            }
        }
        add_multiple(field, &mut power, &field.integer(-1), term);
        gcd(field, monitor, modulus, &power)
    }

    /// Splits a square-free `modulus` into factors modulo which `u` is constant, by the method of
    /// Cantor and Zassenhaus. The values of `u` at its roots must lie in the prime field.
    pub fn separate(&self, modulus: Poly, u: &[Residues]) -> Fallible<Vec<Poly>> {
        /// Two values stay together in half of the tries.
        const MOST_TRIES: usize = 64;
        let (field, mut pending, mut factors) = (&self.field, vec![(modulus, 0)], Vec::new());
        while let Some((mut modulus, tries)) = pending.pop() {
            let mut moved = u.to_vec();
            divide(field, &mut moved, &modulus)?;
            if moved.len() <= 1 {
                factors.extend((modulus.len() > 1).then_some(modulus));
                continue;
            } else if tries == MOST_TRIES {
                return Err(Fault::Inconsistent("some values are not rational"));
            }
            moved[0] = field.random();
            let squares = self.gcd_with_power(&modulus, &moved, self.prime / 2, &[field.one()])?;
            pending.push((divide(field, &mut modulus, &squares)?, tries + 1));
            pending.push((squares, tries + 1));
        }
        Ok(factors)
    }

    /// The distinct roots of a non-zero `p`, as least residues.
    pub fn roots(&self, p: &[Residues]) -> Fallible<Vec<u32>> {
        let (field, x) = (&self.field, [self.field.zero(), self.field.one()]);
        let linear = if p.len() <= 2 {
            p.to_vec()
        } else {
            self.gcd_with_power(p, &x, self.prime, &x)?
        };
        let root =
            |factor: Poly| Ok(field.residues(&field.div(&field.neg(&factor[0]), &factor[1])?)[0]);
        self.separate(linear, &x)?.into_iter().map(root).collect()
    }

    /// All fractions n/d with this residue and |n|·d below 2²⁴. There is seldom more than one.
    pub fn small_fractions(&self, residue: u32) -> Vec<Fraction> {
        let (mut remainders, mut cofactors) = ([self.prime, residue].map(i64::from), [0i64, 1]);
        let mut fractions = Vec::from_iter((residue == 0).then_some(Fraction::integer(0)));
        while remainders[1] > 0 {
            if remainders[1] * cofactors[1].abs() < 1 << 24 {
                fractions.push(Fraction::new(
                    remainders[1] * cofactors[1].signum(),
                    cofactors[1].abs(),
                ));
            }
            let quotient = remainders[0] / remainders[1];
            remainders = [remainders[1], remainders[0] - quotient * remainders[1]];
            cofactors = [cofactors[1], cofactors[0] - quotient * cofactors[1]];
        }
        fractions
    }

    /// Divides a primitive `p` by its linear factors over Z, and gives them as often as they
    /// divide, by ascending roots. Each is primitive, with a positive lead.
    pub fn remove_linear_factors(&self, p: &mut Vec<BigInt>) -> Fallible<Vec<Vec<BigInt>>> {
        let mut factors: Vec<Vec<BigInt>> = Vec::new();
        for residue in self.roots(&integral::image(&self.field, p)?)? {
            let factor = self.linear_factor(p, residue)?;
            while let Some(quotient) = integral::exact_quotient(p, &factor) {
                *p = quotient;
                factors.push(factor.clone());
            }
        }
        factors.sort_by(|a, b| integral::compare_roots(a, b));
        Ok(factors)
    }

    /// The only linear factor that `p` can have with this root modulo the prime, by Newton's
    /// method on the derivative of which it is a simple root.
    fn linear_factor(&self, p: &[BigInt], residue: u32) -> Fallible<Vec<BigInt>> {
        let (field, lead) = (&self.field, p[p.len() - 1].abs());
        let derivative =
            |p: &[BigInt]| Vec::from_iter(p.iter().zip(0u32..).skip(1).map(|(c, i)| c * i));
        let (mut simple, mut slope) = (p.to_vec(), derivative(p));
        let inverse = loop {
            let value = univariate::evaluate(
                field,
                &integral::image(field, &slope)?,
                &field.integer(residue.into()),
            );
            if !field.is_zero(&value) || slope.is_empty() {
                break field.residues(&field.inverse(&value)?)[0];
            }
            (slope, simple) = (derivative(&slope), slope);
        };
        // The lead times a rational root is an integer, of at most so many bits by Cauchy's bound.
        let bits = 1 + p.iter().map(BigInt::bits).max().unwrap_or(0);
        let mut exponents = vec![(bits as u32 + 1).div_ceil(30)];
        while let Some(&last @ 2..) = exponents.last() {
            exponents.push(last.div_ceil(2));
        }
        let [mut root, mut inverse, mut modulus] = [residue, inverse, self.prime].map(BigInt::from);
        for &exponent in exponents.iter().rev().skip(1) {
            self.monitor.spend(
                p.len()
                    .saturating_mul((exponent as usize + 16).saturating_pow(2)),
            )?;
            let value = |p: &[BigInt], modulus: &BigInt| {
                p.iter()
                    .rev()
                    .fold(BigInt::ZERO, |sum, c| (sum * &root + c) % modulus)
            };
            inverse = &inverse * (2 - &inverse * value(&slope, &modulus)) % &modulus;
            modulus = BigInt::from(self.prime).pow(exponent);
            root = (&root - &inverse * value(&simple, &modulus)) % &modulus;
        }
        let half = &modulus >> 1u8;
        let numerator = (&lead * root + &half).mod_floor(&modulus) - half;
        Ok(integral::primitive(&[-numerator, lead]).1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::PrimeSource;

    #[test]
    fn planted_linear_factors_are_found() {
        let monitor = Monitor::new(&(), Default::default());
        let prime = PrimeField::new(&Lanes::new(PrimeSource::new("").batch()), &monitor);
        let long = BigInt::from(3).pow(200);
        let planted: [[BigInt; 2]; 5] = [
            [7.into(), 1.into()],
            [2.into(), 3.into()],
            [2.into(), 3.into()],
            [0.into(), 1.into()],
            [-&long - 2, long],
        ];
        // It has a root modulo every prime, and none in Q.
        let rest = [-36, 0, 36, 0, -11, 0, 1].map(BigInt::from).to_vec();
        let mut p = planted.iter().fold(rest.clone(), |p, [a, b]| {
            let at = |i: usize| p.get(i).cloned().unwrap_or_default();
            (0..=p.len())
                .map(|i| a * at(i) + b * at(i.wrapping_sub(1)))
                .collect()
        });
        assert_eq!(prime.remove_linear_factors(&mut p).unwrap(), planted);
        assert_eq!(p, rest);
    }
}
