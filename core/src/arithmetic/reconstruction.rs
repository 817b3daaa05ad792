//! From residues back to Q: rational reconstruction, with the primes that each number needs.

use super::{
    euclid::{MARGIN, short_fraction},
    field::Field,
    kernels::moduli::Residues,
    lanes::Batch,
    remainders::{self, Remainder, Step},
};
use crate::api::{Fallible, Monitor, require};
use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use core::{fmt::Write, iter::zip, mem::take};
use dashu_int::{
    IBig, UBig,
    ops::{BitTest, Gcd, UnsignedAbs},
};

/// So many fractions share one long gcd.
const RUN: usize = 12;

/// A numerator is expected to be at most this many bits longer than the one before it.
const GROWTH: usize = 40;

/// A quick search finds a lacking factor that is at most this many bits longer than the scale.
const QUICK_FACTOR: usize = 192;

/// A guess at a multiple of a denominator.
#[derive(Clone)]
struct Scale {
    denominator: UBig,
    /// Its images modulo the first batches.
    images: Vec<Residues>,
    /// The bits of the last numerator over it.
    length: usize,
}

impl Scale {
    fn new(denominator: UBig, length: usize) -> Self {
        Self {
            denominator,
            images: Vec::new(),
            length,
        }
    }
}

/// Finds numerators over a [`Scale`].
struct Search<'a> {
    monitor: &'a Monitor<'a>,
    steps: Vec<Step>,
}

impl Search<'_> {
    /// The numerator over `scale`, which takes in the factor that it lacks; or `None` if that takes
    /// more primes. Batches are taken in until a fraction shows, from the expected length on.
    /// Only a `thorough` search runs Euclid's algorithm to its end, once all of them are in.
    fn numerator(
        &self,
        residues: &[Residues],
        scale: &mut Scale,
        thorough: bool,
    ) -> Fallible<Option<IBig>> {
        let quick = scale.denominator.bit_len() + QUICK_FACTOR;
        let expected = scale.length.saturating_add(MARGIN + GROWTH);
        let (mut remainder, mut next_try) = (Remainder::new(), expected);
        for (i, (step, residues)) in zip(&self.steps, residues).enumerate() {
            self.monitor.spend(128 + 32 * i)?;
            if i == scale.images.len() {
                scale.images.push(step.image(&scale.denominator));
            }
            remainder.refine(step, &step.field.mul(residues, &scale.images[i]));
            let (value, modulus) = (&remainder.value, &*remainder.modulus);
            // The lacking factor lengthens the numerator too, so it gets half of the bits to spare.
            let longest = match modulus.bit_len() {
                _ if i + 1 == self.steps.len() && thorough => usize::MAX,
                _ if i + 1 == self.steps.len() => quick,
                length if length >= next_try => quick.min(GROWTH + (length - expected) / 2),
                _ => continue,
            };
            let found = short_fraction(self.monitor, value, modulus, longest)?;
            let Some((numerator, lacking)) = found else {
                next_try = modulus.bit_len() + modulus.bit_len().saturating_sub(expected) / 3;
                continue;
            };
            if !lacking.is_one() {
                scale.images.truncate(i + 1);
                for (step, image) in zip(&self.steps, &mut scale.images) {
                    self.monitor.spend(32 + lacking.bit_len() / 32)?;
                    let factor = step.image(&lacking);
                    // Euclid's algorithm gets round a wrong residue by putting its prime into both
                    // the numerator and the denominator. Nothing else can spoil lowest terms.
                    require(!factor.contains(&0), "the primes disagree on a number")?;
                    *image = step.field.mul(image, &factor);
                }
                scale.denominator *= lacking;
            }
            scale.length = numerator.bit_len();
            return Ok(Some(numerator));
        }
        Ok(None)
    }
}

/// A fraction that may not be in lowest terms, and its place among the values.
struct Unreduced {
    place: usize,
    numerator: IBig,
    denominator: UBig,
}

/// Reconstructs rationals from their residues modulo fixed batches of primes.
///
/// A fraction on its own takes a modulus as long as its numerator and denominator together. The
/// numbers of one result share most of their denominators, so each is first tried times that of
/// its neighbours, which takes about half the primes and few steps of Euclid's algorithm.
pub(crate) struct Reconstructor<'a> {
    search: Search<'a>,
    /// A common denominator of the longest numbers.
    common: Scale,
    /// Fractions over the denominator of their neighbours. Each denominator divides the next.
    run: Vec<Unreduced>,
    values: Vec<String>,
}

impl<'a> Reconstructor<'a> {
    /// `denominator` is a guess at a common one, such as 1.
    pub fn new(monitor: &'a Monitor<'a>, batches: &[Batch], denominator: UBig) -> Fallible<Self> {
        Ok(Self {
            search: Search {
                monitor,
                steps: remainders::steps(monitor, batches)?,
            },
            common: Scale::new(denominator, 0),
            run: Vec::new(),
            values: Vec::new(),
        })
    }

    pub fn into_denominator(self) -> UBig {
        self.common.denominator
    }

    /// A rational in lowest terms, as text, or `None` if it takes more primes. Its denominator
    /// joins the common one.
    pub fn rational(&mut self, residues: &[Residues]) -> Fallible<Option<String>> {
        if !self.push_small(residues) {
            self.push_alone(residues)?;
        }
        Ok(self.values.pop())
    }

    /// The rationals whose residues stand in turn, up to the first that takes more primes.
    pub fn rationals(mut self, residues: &[Residues]) -> Fallible<Vec<String>> {
        let (batches, mut near) = (self.search.steps.len(), None);
        for residues in residues.chunks(batches) {
            if self.push_small(residues) {
                continue;
            }
            // With one batch there are no primes to save.
            if let Some(scale) = near.as_mut().filter(|_| batches > 1)
                && let Some(numerator) = self.search.numerator(residues, scale, false)?
            {
                self.push_unreduced(numerator, scale.denominator.clone());
                if self.run.len() == RUN {
                    near = self.end_run()?;
                }
                continue;
            }
            self.end_run()?;
            near = self.push_alone(residues)?;
            if near.is_none() {
                break;
            }
        }
        self.end_run()?;
        Ok(self.values)
    }

    fn push_small(&mut self, residues: &[Residues]) -> bool {
        let small = self.search.steps[0].field.fraction_of(&residues[0]);
        self.values.extend(small.map(|small| small.to_string()));
        small.is_some()
    }

    /// Finds a value with no neighbour's help, and gives the scale for the next one.
    fn push_alone(&mut self, residues: &[Residues]) -> Fallible<Option<Scale>> {
        if !self.common.denominator.is_one() && self.search.steps.len() > 1 {
            self.common.length = self.common.denominator.bit_len();
            if let Some(numerator) = self.search.numerator(residues, &mut self.common, true)? {
                self.push_unreduced(numerator, self.common.denominator.clone());
                return self.end_run();
            }
            // A denominator this short was hardly in the way.
            if self.common.denominator.bit_len() < 4 * self.search.steps.len() {
                return Ok(None);
            }
        }
        let mut own = Scale::new(UBig::ONE, usize::MAX);
        let Some(numerator) = self.search.numerator(residues, &mut own, true)? else {
            return Ok(None);
        };
        let text = text(&numerator, &own.denominator);
        self.values.push(text);
        // The common denominator was of no use, so start another.
        self.common = own.clone();
        Ok(Some(own))
    }

    fn push_unreduced(&mut self, numerator: IBig, denominator: UBig) {
        self.run.push(Unreduced {
            place: self.values.len(),
            numerator,
            denominator,
        });
        self.values.push(String::new());
    }

    /// Prints the run in lowest terms, and gives the scale of its last fraction.
    fn end_run(&mut self) -> Fallible<Option<Scale>> {
        let (run, monitor) = (take(&mut self.run), self.search.monitor);
        let Some(Unreduced { denominator, .. }) = run.last() else {
            return Ok(None);
        };
        // Whatever cancels divides the last denominator and the product of all numerators.
        // Their gcd is mostly short, and so are then the gcds with it.
        let mut product = UBig::ONE;
        for Unreduced { numerator, .. } in &run {
            monitor.spend(work(numerator.bit_len().max(denominator.bit_len())))?;
            product = (product * numerator).unsigned_abs() % denominator;
        }
        let suspect = product.gcd(denominator);
        let mut scale = None;
        for mut fraction in run {
            monitor.spend(work(fraction.numerator.bit_len()))?;
            let common = (&fraction.numerator)
                .gcd(&suspect)
                .gcd(&fraction.denominator);
            if !common.is_one() {
                fraction.denominator /= &common;
                fraction.numerator /= IBig::from(common);
            }
            self.values[fraction.place] = text(&fraction.numerator, &fraction.denominator);
            scale = Some(Scale::new(
                fraction.denominator,
                fraction.numerator.bit_len(),
            ));
        }
        Ok(scale)
    }
}

fn text(numerator: &IBig, denominator: &UBig) -> String {
    // log₁₀ 2 is just under 5/16.
    let mut text =
        String::with_capacity((numerator.bit_len() + denominator.bit_len()) / 16 * 5 + 8);
    let _ = match denominator.is_one() {
        true => write!(text, "{numerator}"),
        false => write!(text, "{numerator}/{denominator}"),
    };
    text
}

/// The work of a product or a division of numbers with so many bits.
fn work(bits: usize) -> usize {
    (16 + bits / 32).saturating_pow(2)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{LANES, Lanes, PrimeSource, Random};
    use num_bigint::BigInt;
    use num_rational::BigRational;
    use num_traits::One;

    #[test]
    fn a_wrong_residue_is_noticed() {
        let (monitor, mut primes) = (Monitor::new(&(), Default::default()), PrimeSource::new(""));
        let batches = [primes.batch(), primes.batch()];
        let mut residues = [[7; LANES]; 2];
        residues[0][3] = 8;
        let mut reconstructor = Reconstructor::new(&monitor, &batches, UBig::ONE).unwrap();
        assert!(reconstructor.rational(&residues).is_err());
    }

    /// Plants fractions with related denominators, and offers ever more primes.
    #[test]
    fn gives_the_planted_fraction_or_nothing() {
        let monitor = Monitor::new(&(), Default::default());
        let mut random = Random::from_bytes(b"reconstruction");
        let mut number = |words: u64| {
            (0..words).fold(BigInt::one(), |n, _| (n << 29) + random.word() % (1 << 29))
        };
        let shared = number(9);
        let planted = |i: u64| {
            BigRational::new(
                number(i % 23) * (1 - 2 * (i as i32 % 2)),
                number(i % 3) * shared.pow(i as u32 % 4),
            )
        };
        let planted: Vec<_> = (0..80).map(planted).collect();
        let (mut primes, mut batches) = (PrimeSource::new(""), Vec::new());
        for count in 1..=9 {
            batches.push(primes.batch());
            let mut reconstructor = Reconstructor::new(&monitor, &batches, UBig::ONE).unwrap();
            for q in &planted {
                let image = |&batch| {
                    let field = Lanes::new(batch);
                    field.residues(&field.rational(q).unwrap())
                };
                let found = reconstructor
                    .rational(&batches.iter().map(image).collect::<Vec<_>>())
                    .unwrap();
                let must_fit = q.numer().bits() + q.denom().bits() + 60 < 240 * count;
                assert!(
                    found == Some(q.to_string()) || found.is_none() && !must_fit,
                    "{q} with {count} batches: {found:?}"
                );
            }
        }
    }

    /// Lengths rise and fall, and long factors of the neighbours' denominators cancel.
    #[test]
    fn neighbours_come_out_in_lowest_terms() {
        let (monitor, mut primes) = (Monitor::new(&(), Default::default()), PrimeSource::new(""));
        let mut random = Random::from_bytes(b"neighbours");
        let factors = [2, 3, 35, 1009, u64::MAX - 58, (1 << 61) - 1].map(BigInt::from);
        let mut number = |size: u64| -> BigInt {
            let mut power = |factor: &BigInt| factor.pow((size + random.word() % 3) as u32 / 2);
            factors.iter().map(&mut power).product()
        };
        let mut planted: Vec<_> = (0..400u64)
            .map(|i| {
                let numerator = (number(i % 31) + i) * number(0) * (1 - 2 * (i as i32 % 2));
                BigRational::new(numerator, number(if i % 50 < 45 { i % 31 } else { i % 7 }))
            })
            .collect();
        let expected: Vec<_> = planted.iter().map(BigRational::to_string).collect();
        planted.push(BigRational::from(BigInt::from(3).pow(4000)));
        planted.push(BigRational::one());
        let batches: Vec<_> = (0..21).map(|_| primes.batch()).collect();
        let fields: Vec<_> = batches.iter().map(|&batch| Lanes::new(batch)).collect();
        let mut residues = Vec::new();
        for q in &planted {
            let image = |field: &Lanes| field.residues(&field.rational(q).unwrap());
            residues.extend(fields.iter().map(image));
        }
        for guess in [UBig::ONE, planted[30].denom().to_string().parse().unwrap()] {
            let reconstructor = Reconstructor::new(&monitor, &batches, guess).unwrap();
            assert_eq!(reconstructor.rationals(&residues).unwrap(), expected);
        }
    }
}
