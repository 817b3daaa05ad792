//! Primes and generic values, drawn from a hash of the input so that no fixed list can be unlucky.

use super::{kernels::portable, lanes::Batch};
use alloc::{collections::BTreeSet, vec::Vec};
use core::array::from_fn;

/// A seeded stream of words (SplitMix64).
pub(crate) struct Random(u64);

impl Random {
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let mut random = Self(bytes.len() as u64);
        for chunk in bytes.chunks(8) {
            random.0 = random.word() ^ chunk.iter().fold(0, |word, &b| word << 8 | u64::from(b));
        }
        random
    }

    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }
}

/// Never gives the same prime twice, so every batch is fresh.
pub(crate) struct PrimeSource {
    random: Random,
    drawn: BTreeSet<u32>,
    /// Primes to give first, from the end. Tests plant unlucky ones here.
    pub planted: Vec<u32>,
    pub vector_kernels: bool,
}

impl PrimeSource {
    pub fn new(input: &str) -> Self {
        Self {
            random: Random::from_bytes(input.as_bytes()),
            drawn: BTreeSet::new(),
            planted: Vec::new(),
            vector_kernels: true,
        }
    }

    pub fn batch(&mut self) -> Batch {
        Batch {
            primes: from_fn(|_| self.prime()),
            vector_kernels: self.vector_kernels,
        }
    }

    /// Counts a batch from elsewhere as drawn, and says whether all its primes were fresh.
    pub fn adopt(&mut self, batch: Batch) -> bool {
        batch.primes.into_iter().all(|prime| self.take(prime))
    }

    fn take(&mut self, prime: u32) -> bool {
        self.drawn.insert(prime)
    }

    /// An integer so large that its residues modulo different primes are unrelated.
    pub fn generic(&mut self) -> i64 {
        self.random.word() as i64
    }

    fn prime(&mut self) -> u32 {
        loop {
            let planted = self.planted.pop();
            let candidate =
                planted.unwrap_or_else(|| (self.random.word() >> 36) as u32 | 7 << 28 | 1);
            if is_prime(candidate) && self.take(candidate) {
                return candidate;
            }
        }
    }
}

/// For odd n between 2³⁰ and 2³¹. No composite below 2³² passes Miller–Rabin to 2, 7 and 61.
fn is_prime(n: u32) -> bool {
    if [3, 5, 7, 11, 13, 17, 19, 23]
        .iter()
        .any(|&d| n.is_multiple_of(d))
    {
        return false;
    }
    let inverse = portable::inverse_modulo_radix(n);
    let mul = |a: u32, b: u32| portable::reduce(u64::from(a) * u64::from(b), n, inverse);
    let montgomery = |a: u64| ((a << 32) % u64::from(n)) as u32;
    let (one, twos) = (montgomery(1), (n - 1).trailing_zeros());
    [2, 7, 61].into_iter().map(montgomery).all(|base| {
        let mut power = (twos..31).rev().fold(one, |power, bit| {
            let square = mul(power, power);
            if (n - 1) >> bit & 1 == 1 {
                mul(square, base)
            } else {
                square
            }
        });
        power == one
            || (0..twos).any(|_| {
                let minus_one = power == n - one;
                power = mul(power, power);
                minus_one
            })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primality_agrees_with_trial_division() {
        let by_division = |n: u32| (3..46_342).step_by(2).all(|d| !n.is_multiple_of(d));
        // The last three are strong pseudoprimes to base 2.
        let hard = [2_147_483_647, 1_157_839_381, 1_193_229_577, 1_234_125_721];
        for n in ((1 << 30) + 1..(1 << 30) + 4000).step_by(2).chain(hard) {
            assert_eq!(is_prime(n), by_division(n), "{n}");
        }
    }
}
