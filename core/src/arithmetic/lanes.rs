//! Z modulo a product of eight primes: eight runs in lockstep, one to a vector lane.

use super::{
    field::{Field, Slots, Term},
    fraction::Fraction,
    kernels::moduli::{LANES, Moduli, Residues, Sum},
    random::Random,
};
use crate::api::{Fallible, Fault};
use alloc::{vec, vec::Vec};
use core::cell::RefCell;
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

/// Distinct primes between 2³⁰ and 2³¹.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Batch {
    pub primes: Residues,
    /// Whether the vector kernels may be used. The results are the same.
    pub vector_kernels: bool,
}

const REMEMBERED_INVERSES: usize = 128;

/// A long number is reduced in runs of this many words.
const RUN: usize = 32;

/// The value of eight ASCII digits: pairs, then fours, then all, each in one multiplication.
fn eight_digits(digits: &[u8; 8]) -> u32 {
    let ones = u64::from_le_bytes(*digits) & 0x0f0f_0f0f_0f0f_0f0f;
    let pairs = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    (fours as u32) * 10_000 + (fours >> 32) as u32
}

/// Elements are in Montgomery form: x is stored as x·R, with R = 2³².
pub(crate) struct Lanes {
    moduli: Moduli,
    one: Residues,
    /// Seeded with the primes, so each batch has other generic values.
    random: RefCell<Random>,
    /// The inverse of the first prime modulo the second.
    first_inverse: i64,
    /// R² and R³.
    radix: [Residues; 2],
    /// Pairs (a, 1/a). Most pivots are among a few small numbers.
    inverses: RefCell<Vec<[Residues; 2]>>,
    /// The powers of 2³² and of 10⁸, times R², as far as they were needed.
    binary_weights: RefCell<Vec<Residues>>,
    decimal_weights: RefCell<Vec<Residues>>,
}

impl Lanes {
    pub fn new(batch: Batch) -> Self {
        let moduli = Moduli::new(batch.primes, batch.vector_kernels);
        let one = batch.primes.map(|p| p.wrapping_neg() % p);
        let square = batch
            .primes
            .map(|p| (u64::from(p).wrapping_neg() % u64::from(p)) as u32);
        Self {
            radix: [square, moduli.mul(&square, &square)],
            moduli,
            one,
            random: Random::from_bytes(batch.primes.map(u32::to_le_bytes).as_flattened()).into(),
            first_inverse: i64::from(batch.primes[0])
                .extended_gcd(&batch.primes[1].into())
                .x,
            inverses: RefCell::default(),
            binary_weights: RefCell::new(vec![square]),
            decimal_weights: RefCell::new(vec![square]),
        }
    }

    /// The first prime, and Z modulo that alone, in every lane. This is a true field, in which
    /// polynomials can be factored. An element a is `[a[0]; LANES]` there.
    pub fn first_lane(&self) -> (u32, Self) {
        let (prime, primes) = (self.moduli.primes[0], [self.moduli.primes[0]; LANES]);
        let vector_kernels = self.moduli.vector;
        (
            prime,
            Self::new(Batch {
                primes,
                vector_kernels,
            }),
        )
    }

    /// The least non-negative residues of `a`.
    #[inline(always)]
    pub fn residues(&self, a: &Residues) -> Residues {
        self.moduli.mul(a, &[1; LANES])
    }

    /// A fraction of 30-bit numbers with these residues. Two primes find it, and six confirm it.
    pub fn fraction_of(&self, residues: &Residues) -> Option<Fraction> {
        let [p, q] = [self.moduli.primes[0], self.moduli.primes[1]].map(i64::from);
        let [a, b] = [residues[0], residues[1]].map(i64::from);
        let residue = a + p * ((b - a) * self.first_inverse).rem_euclid(q);
        Fraction::with_residue(residue, p * q, 1 << 30).filter(|fraction| {
            self.mul(residues, &self.integer(fraction.denominator()))
                == self.residues(&self.integer(fraction.numerator()))
        })
    }

    /// An inverse that is not remembered: a^(p−2) in each lane, two bits of the exponent at a time.
    pub(super) fn fresh_inverse(&self, a: &Residues) -> Fallible<Residues> {
        if a.contains(&0) {
            return Err(Fault::Unlucky);
        }
        self.vectorised(
            #[inline(always)]
            || {
                let square = self.mul(a, a);
                let powers = [self.one, *a, square, self.mul(&square, a)];
                let mut power = self.one;
                for shift in (0..16).rev().map(|place| 2 * place) {
                    let mut digit = self.one;
                    for (lane, prime) in self.moduli.primes.iter().enumerate() {
                        digit[lane] = powers[((prime - 2) >> shift) as usize & 3][lane];
                    }
                    let square = self.mul(&power, &power);
                    power = self.mul(&self.mul(&square, &square), &digit);
                }
                Ok(power)
            },
        )
    }

    /// The number with these words in base 2³², the lowest first.
    pub(super) fn binary(&self, words: &[u32]) -> Residues {
        self.positional(words, 1 << 32, &self.binary_weights)
    }

    /// The number with these `words` in `base`, the lowest first.
    fn positional(&self, words: &[u32], base: i64, weights: &RefCell<Vec<Residues>>) -> Residues {
        let mut weights = weights.borrow_mut();
        let needed = words.len().min(RUN) + 1;
        if weights.len() < needed {
            let base = self.integer(base);
            for i in weights.len()..needed {
                let next = self.mul(&weights[i - 1], &base);
                weights.push(next);
            }
        }
        if words.len() <= RUN {
            return self.moduli.dot(words, &weights);
        }
        self.vectorised(
            #[inline(always)]
            || {
                let (shift, mut value) = (self.residues(&weights[RUN]), self.zero());
                for run in words.chunks(RUN).rev() {
                    value = self.add(&self.mul(&value, &shift), &self.moduli.dot(run, &weights));
                }
                value
            },
        )
    }

    fn negated_if(&self, negative: bool, a: Residues) -> Residues {
        if negative { self.neg(&a) } else { a }
    }
}

impl Field for Lanes {
    type Element = Residues;
    type Sum = Sum;
    const IS_EXACT: bool = false;

    /// It is so large that its residues modulo different primes are unrelated.
    fn random_integer(&self) -> i64 {
        self.random.borrow_mut().word() as i64
    }

    fn zero(&self) -> Residues {
        [0; LANES]
    }

    fn one(&self) -> Residues {
        self.one
    }

    #[inline(always)]
    fn is_zero(&self, a: &Residues) -> bool {
        *a == [0; LANES]
    }

    fn integer(&self, n: i64) -> Residues {
        let size = n.unsigned_abs();
        self.negated_if(
            n < 0,
            self.moduli
                .dot(&[size as u32, (size >> 32) as u32], &self.radix),
        )
    }

    fn big_integer(&self, n: &BigInt) -> Residues {
        if let Some(small) = n.to_i64() {
            return self.integer(small);
        }
        let (sign, words) = n.to_u32_digits();
        self.negated_if(sign == Sign::Minus, self.binary(&words))
    }

    fn decimal(&self, digits: &[u8]) -> Residues {
        let (head, whole) = digits.as_rchunks();
        let head = head
            .iter()
            .fold(0, |n, digit| n * 10 + u32::from(digit - b'0'));
        if let [] | [_] = whole {
            let low = whole.first().map(eight_digits);
            return self.integer(low.map_or(head.into(), |low| {
                i64::from(head) * 100_000_000 + i64::from(low)
            }));
        }
        let words: Vec<u32> = whole.iter().rev().map(eight_digits).chain([head]).collect();
        self.positional(&words, 100_000_000, &self.decimal_weights)
    }

    #[inline(always)]
    fn add(&self, a: &Residues, b: &Residues) -> Residues {
        self.sub(a, &self.neg(b))
    }

    #[inline(always)]
    fn neg(&self, a: &Residues) -> Residues {
        self.sub(&self.zero(), a)
    }

    #[inline(always)]
    fn sub(&self, a: &Residues, b: &Residues) -> Residues {
        self.moduli.difference(a, b)
    }

    #[inline(always)]
    fn mul(&self, a: &Residues, b: &Residues) -> Residues {
        self.moduli.mul(a, b)
    }

    fn inverse(&self, a: &Residues) -> Fallible<Residues> {
        if *a == self.one {
            return Ok(self.one);
        }
        let hash = a[0].wrapping_mul(0x9e37_79b1) >> 20;
        let mut inverses = self.inverses.borrow_mut();
        inverses.resize(REMEMBERED_INVERSES, [self.one; 2]);
        let known = &mut inverses[hash as usize % REMEMBERED_INVERSES];
        if known[0] != *a {
            *known = [*a, self.fresh_inverse(a)?];
        }
        Ok(known[1])
    }

    fn small_fraction(&self, a: &Residues) -> Option<Fraction> {
        self.fraction_of(&self.residues(a))
    }

    #[inline]
    fn sum_of_products<'a>(
        &self,
        pairs: impl Iterator<Item = (&'a Residues, &'a Residues)>,
    ) -> Residues {
        self.moduli.sum_of_products(pairs)
    }

    /// With one inversion, of the product of all.
    fn divide_each(&self, terms: &mut [Term<Residues>], divisors: &[Residues]) -> Fallible<()> {
        self.vectorised(
            #[inline(always)]
            || {
                let mut product = self.one;
                for (term, divisor) in terms.iter_mut().zip(divisors) {
                    term.value = self.mul(&term.value, &product);
                    product = self.mul(&product, divisor);
                }
                let mut inverse = self.inverse(&product)?;
                for (term, divisor) in terms.iter_mut().zip(divisors).rev() {
                    term.value = self.mul(&term.value, &inverse);
                    inverse = self.mul(&inverse, divisor);
                }
                Ok(())
            },
        )
    }

    #[inline]
    fn accumulate(&self, slots: Slots<'_, Sum>, terms: &[Term<Residues>], factor: &Residues) {
        self.moduli.accumulate(slots, terms, factor);
    }

    #[inline(always)]
    fn take(&self, sum: &mut Sum) -> Residues {
        self.moduli.take(sum)
    }

    #[inline(always)]
    fn vectorised<T>(&self, work: impl FnOnce() -> T) -> T {
        self.moduli.vectorised(work)
    }
}
