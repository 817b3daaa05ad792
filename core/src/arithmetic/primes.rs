//! Fresh primes.

use super::{kernels::portable, lanes::Batch, random::Random};
use alloc::{collections::BTreeSet, vec::Vec};
use core::array::from_fn;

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

    fn prime(&mut self) -> u32 {
        loop {
            let planted = self.planted.pop();
            let candidate =
                planted.unwrap_or_else(|| (self.random.word() >> 36) as u32 | 7 << 28 | 1);
            if is_prime(candidate) && self.drawn.insert(candidate) {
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
