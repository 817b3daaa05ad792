//! Euclid's algorithm on long integers, many quotients to a pass (Lehmer's method).
//! The gcd of `num-bigint` takes one pass for each bit.

use super::limbs::{Limb, SignedWide, Wide, bits, limbs, number};
use crate::api::{Fallible, Monitor};
use alloc::vec::Vec;
use core::mem::swap;
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// A fraction is accepted when the modulus has this many bits to spare. It is above the size of
/// a pass's cofactors, so that no pass jumps over the quotient that shows it.
pub(super) const MARGIN: u64 = 56;

/// The cofactors of one pass stay below this, so that their products with limbs add up safely.
const COFACTOR_BOUND: u64 = 1 << 31;

/// Two consecutive numbers of a remainder or cofactor sequence, with equally many limbs.
#[derive(Default)]
struct Pair(Vec<Limb>, Vec<Limb>);

impl Pair {
    fn set(
        &mut self,
        first: impl IntoIterator<Item = Limb>,
        second: impl IntoIterator<Item = Limb>,
    ) {
        self.0.clear();
        self.0.extend(first);
        self.1.clear();
        self.1.extend(second);
        let length = self.0.len().max(self.1.len());
        self.0.resize(length, 0);
        self.1.resize(length, 0);
    }

    fn trim(&mut self) {
        while self.0.last() == Some(&0) && self.1.last() == Some(&0) {
            self.0.pop();
            self.1.pop();
        }
    }

    /// The first number's top 64 bits and the second's bits in the same places, and whether
    /// those are all of their bits.
    fn leading_words(&self) -> (u64, u64, bool) {
        let start = self.0.len().saturating_sub(128 / Limb::BITS as usize);
        let window = |n: &[Limb]| {
            n[start..]
                .iter()
                .rev()
                .fold(0, |w, &l| w << Limb::BITS | u128::from(l))
        };
        let (first, second) = (window(&self.0), window(&self.1));
        let excess = 64u32.saturating_sub(first.leading_zeros());
        (
            (first >> excess) as u64,
            (second >> excess) as u64,
            excess == 0,
        )
    }

    /// (x, y) ← (a·x − b·y, d·y − c·x), where both results are known to be non-negative.
    fn subtract(&mut self, [a, b, c, d]: [Limb; 4]) {
        let product = |m: Limb, n: Limb| (Wide::from(m) * Wide::from(n)) as SignedWide;
        let (mut carry_x, mut carry_y) = (0, 0);
        for (x, y) in self.0.iter_mut().zip(&mut self.1) {
            carry_x += product(a, *x) - product(b, *y);
            carry_y += product(d, *y) - product(c, *x);
            (*x, *y) = (carry_x as Limb, carry_y as Limb);
            carry_x >>= Limb::BITS;
            carry_y >>= Limb::BITS;
        }
        self.trim();
    }

    /// (x, y) ← (a·x + b·y, c·x + d·y).
    fn add(&mut self, [a, b, c, d]: [Limb; 4]) {
        let product = |m: Limb, n: Limb| Wide::from(m) * Wide::from(n);
        let (mut carry_x, mut carry_y) = (0, 0);
        self.0.push(0);
        self.1.push(0);
        for (x, y) in self.0.iter_mut().zip(&mut self.1) {
            carry_x += product(a, *x) + product(b, *y);
            carry_y += product(c, *x) + product(d, *y);
            (*x, *y) = (carry_x as Limb, carry_y as Limb);
            carry_x >>= Limb::BITS;
            carry_y >>= Limb::BITS;
        }
        self.trim();
    }
}

/// The steps of Euclid's algorithm that leading words `x ≥ y` determine (Jebelean's condition):
/// their matrix without its signs, and whether their number is odd. `None` if there is none.
fn leading_steps(mut x: u64, mut y: u64, exact: bool) -> Option<([Limb; 4], bool)> {
    let (mut a, mut b, mut c, mut d) = (1, 0, 0, 1);
    let mut odd = false;
    while y > 0 {
        let (quotient, remainder) = (x / y, x % y);
        if quotient >= COFACTOR_BOUND {
            break;
        }
        let (e, f) = (a + quotient * c, b + quotient * d);
        if f >= COFACTOR_BOUND || !exact && (remainder < f || y - remainder < f + d) {
            break;
        }
        (x, y, a, b, c, d, odd) = (y, remainder, c, d, e, f, !odd);
    }
    (b > 0).then(|| ([a, b, c, d].map(|entry| entry as Limb), odd))
}

/// Euclid's algorithm on m and x. The second remainder is ± the second cofactor times x, modulo m.
#[derive(Default)]
pub(super) struct Euclid {
    remainders: Pair,
    /// Empty where they are not wanted.
    cofactors: Pair,
    negative: bool,
}

impl Euclid {
    /// Takes one step or more. The second remainder must not be zero.
    fn advance(&mut self) {
        let (x, y, exact) = self.remainders.leading_words();
        let tracked = !self.cofactors.1.is_empty();
        if let Some(([a, b, c, d], odd)) = leading_steps(x, y, exact) {
            if odd {
                swap(&mut self.remainders.0, &mut self.remainders.1);
            }
            self.remainders
                .subtract(if odd { [b, a, d, c] } else { [a, b, c, d] });
            if tracked {
                self.cofactors.add([a, b, c, d]);
            }
            self.negative ^= odd;
            return;
        }
        // The leading words leave the quotient open. One that is too low does part of the step.
        let quotient = (x / y.saturating_add(u64::from(!exact))).max(1);
        if quotient < COFACTOR_BOUND {
            self.remainders.subtract([1, quotient as Limb, 0, 1]);
            if tracked {
                self.cofactors.add([1, quotient as Limb, 0, 1]);
            }
            let Pair(first, second) = &mut self.remainders;
            if first.iter().rev().lt(second.iter().rev()) {
                swap(first, second);
                if tracked {
                    swap(&mut self.cofactors.0, &mut self.cofactors.1);
                }
                self.negative ^= true;
            }
            return;
        }
        let divisor = number(&self.remainders.1);
        let (quotient, remainder) = number(&self.remainders.0).div_rem(&divisor);
        self.remainders.set(limbs(&divisor), limbs(&remainder));
        if tracked {
            let last = number(&self.cofactors.1);
            let next = number(&self.cofactors.0) + quotient * &last;
            self.cofactors.set(limbs(&last), limbs(&next));
        }
        self.negative ^= true;
    }

    pub fn gcd(&mut self, a: &BigUint, b: &BigUint) -> BigUint {
        let (large, small) = (a.max(b), a.min(b));
        if small.is_one() {
            return BigUint::one();
        }
        if small.is_zero() {
            return large.clone();
        }
        let rest = large % small;
        if let Some((small, rest)) = small.to_u64().zip(rest.to_u64()) {
            return small.gcd(&rest).into();
        }
        self.remainders.set(limbs(small), limbs(&rest));
        self.cofactors.set([], []);
        while bits(&self.remainders.1) > 0 {
            self.advance();
        }
        number(&self.remainders.0)
    }

    /// The first fraction n/d = `residue` modulo `modulus` in Euclid's sequence that is shorter
    /// than the modulus by the margin (Monagan's maximal quotient method). The residue may be a
    /// small multiple of the modulus too large. The search ends once d has over `longest` bits.
    pub fn short_fraction(
        &mut self,
        monitor: &Monitor,
        residue: &[Limb],
        modulus: &[Limb],
        longest: u64,
    ) -> Fallible<Option<(BigInt, BigUint)>> {
        self.remainders
            .set(modulus.iter().copied(), residue.iter().copied());
        self.remainders.trim();
        let Pair(first, second) = &mut self.remainders;
        self.negative = first.iter().rev().le(second.iter().rev());
        if self.negative {
            swap(first, second);
            self.cofactors.set([1], [0]);
        } else {
            self.cofactors.set([0], [1]);
        }
        loop {
            monitor.spend(128 + 4 * self.remainders.0.len())?;
            let size = bits(&self.remainders.1);
            if size == 0 {
                return Ok((bits(&self.cofactors.1) == 1).then(|| (BigInt::ZERO, BigUint::one())));
            }
            if size + MARGIN <= bits(&self.remainders.0) {
                let sign = if self.negative {
                    Sign::Minus
                } else {
                    Sign::Plus
                };
                return Ok(Some((
                    BigInt::from_biguint(sign, number(&self.remainders.1)),
                    number(&self.cofactors.1),
                )));
            }
            if bits(&self.cofactors.1) > longest {
                return Ok(None);
            }
            self.advance();
        }
    }
}

pub(crate) fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    Euclid::default().gcd(a, b)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::primes::Random;

    #[test]
    fn gcd_agrees_with_the_binary_one() {
        let mut random = Random::from_bytes(b"gcd");
        let mut number = |longest: u64| {
            // Runs of equal bits make the extreme quotients and carries.
            let word = |random: &mut Random| {
                [0, u32::MAX, random.word() as u32, random.word() as u32]
                    [random.word() as usize % 4]
            };
            BigUint::new(
                (0..random.word() % longest)
                    .map(|_| word(&mut random))
                    .collect(),
            )
        };
        let mut euclid = Euclid::default();
        for _ in 0..3000 {
            let common = number(8) + 1u8;
            let (a, b) = (number(20) * &common, number(20) * &common);
            assert_eq!(euclid.gcd(&a, &b), a.gcd(&b));
        }
    }
}
