//! Euclid's algorithm on long integers, many quotients to a pass (Lehmer's method).
//! The gcd of `num-bigint` takes one pass for each bit.

use alloc::{vec, vec::Vec};
use core::mem::swap;
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

#[cfg(target_pointer_width = "64")]
mod word {
    pub type Limb = u64;
    pub type Wide = u128;
    pub type SignedWide = i128;

    pub fn limbs(n: &super::BigUint) -> super::Vec<Limb> {
        n.to_u64_digits()
    }

    pub fn number(limbs: &[Limb]) -> super::BigUint {
        super::BigUint::new(
            limbs
                .iter()
                .flat_map(|&l| [l as u32, (l >> 32) as u32])
                .collect(),
        )
    }
}

#[cfg(not(target_pointer_width = "64"))]
mod word {
    pub type Limb = u32;
    pub type Wide = u64;
    pub type SignedWide = i64;

    pub fn limbs(n: &super::BigUint) -> super::Vec<Limb> {
        n.to_u32_digits()
    }

    pub fn number(limbs: &[Limb]) -> super::BigUint {
        super::BigUint::from_slice(limbs)
    }
}

use word::{Limb, SignedWide, Wide, limbs, number};

/// The cofactors of one pass stay below this, so that their products with limbs add up safely.
const COFACTOR_BOUND: u64 = 1 << 31;

/// Two consecutive numbers of a remainder or cofactor sequence, with equally many limbs.
struct Pair(Vec<Limb>, Vec<Limb>);

impl Pair {
    fn new(first: &BigUint, second: &BigUint) -> Self {
        let (mut first, mut second) = (limbs(first), limbs(second));
        let length = first.len().max(second.len());
        first.resize(length, 0);
        second.resize(length, 0);
        Self(first, second)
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

fn bits(n: &[Limb]) -> u64 {
    let top = n.iter().rposition(|&limb| limb != 0);
    top.map_or(0, |i| {
        (i as u64 + 1) * u64::from(Limb::BITS) - u64::from(n[i].leading_zeros())
    })
}

/// Euclid's algorithm on (m, x). The second remainder is ± the second cofactor times x, modulo m.
struct Euclid {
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
        let divisor = number(&self.remainders.1);
        let (quotient, remainder) = number(&self.remainders.0).div_rem(&divisor);
        self.remainders = Pair::new(&divisor, &remainder);
        if tracked {
            let last = number(&self.cofactors.1);
            self.cofactors = Pair::new(&last, &(number(&self.cofactors.0) + quotient * &last));
        }
        self.negative ^= true;
    }
}

pub(crate) fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    let (large, small) = (a.max(b), a.min(b));
    if small.bits() <= 1 {
        return if small.bits() == 0 { large } else { small }.clone();
    }
    let mut euclid = Euclid {
        remainders: Pair::new(small, &(large % small)),
        cofactors: Pair(Vec::new(), Vec::new()),
        negative: false,
    };
    while bits(&euclid.remainders.1) > 0 {
        euclid.advance();
    }
    number(&euclid.remainders.0)
}

/// The first fraction n/d = `residue` modulo `modulus` in Euclid's sequence whose size |n|·d is
/// below the modulus by a factor of about 2^`margin` (Monagan's maximal quotient method).
/// The margin must be above 32, so that a pass never jumps over the quotient.
pub(super) fn short_fraction(
    residue: &BigUint,
    modulus: &BigUint,
    margin: u64,
) -> Option<(BigInt, BigUint)> {
    let mut euclid = Euclid {
        remainders: Pair::new(modulus, residue),
        cofactors: Pair(vec![0], vec![1]),
        negative: false,
    };
    loop {
        let Euclid {
            remainders,
            cofactors,
            negative,
        } = &euclid;
        let size = bits(&remainders.1);
        if size == 0 {
            return (residue.bits() == 0).then(|| (BigInt::ZERO, 1u8.into()));
        }
        if size + margin <= bits(&remainders.0) {
            let sign = if *negative { Sign::Minus } else { Sign::Plus };
            return Some((
                BigInt::from_biguint(sign, number(&remainders.1)),
                number(&cofactors.1),
            ));
        }
        euclid.advance();
    }
}
