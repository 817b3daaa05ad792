//! From residues back to Q: Chinese remaindering and rational reconstruction.

use super::{
    field::Field,
    kernels::moduli::{LANES, Residues},
    lanes::{Batch, Lanes},
    lehmer,
};
use crate::api::{Fallible, Monitor, require};
use alloc::{
    string::{String, ToString},
    vec,
    vec::Vec,
};
use core::{array::from_fn, fmt::Write, iter::zip};
use num_bigint::{BigInt, BigUint};

use num_traits::{One, ToPrimitive};

/// One batch's part in the sum x = Σ (xₚ/(M/p) mod p)·M/p, where M is the product of all primes.
struct Leaf {
    field: Lanes,
    /// (M/p)⁻¹ modulo p, and the same times the common denominator.
    factor: Residues,
    scaled_factor: Residues,
    /// The 32-bit words of (the batch's product)/p; `cofactors[word][lane]`.
    cofactors: [Residues; LANES],
}

impl Leaf {
    fn sum(&self, digits: Residues) -> BigUint {
        let (mut words, mut carry) = (Vec::with_capacity(LANES + 1), 0u64);
        for cofactors in &self.cofactors {
            let (mut low, mut high) = (carry, 0);
            for lane in 0..LANES {
                let product = u64::from(digits[lane]) * u64::from(cofactors[lane]);
                low += product & 0xffff_ffff;
                high += product >> 32;
            }
            words.push(low as u32);
            carry = high + (low >> 32);
        }
        BigUint::new(words)
    }
}

/// Reconstructs rationals from their residues modulo fixed batches of primes.
///
/// A fraction on its own takes a modulus as long as its numerator and denominator together. The
/// numbers of one result share most of their denominators, so each is first tried times the
/// common denominator of those before it, which takes about half the primes.
pub(crate) struct Reconstructor<'a> {
    monitor: &'a Monitor<'a>,
    leaves: Vec<Leaf>,
    /// The product tree over the batches, from the leaves up, without its root.
    tree: Vec<Vec<BigUint>>,
    modulus: BigUint,
    denominator: BigUint,
    /// The last denominator that was printed.
    printed: (BigUint, String),
    euclid: lehmer::Euclid,
}

impl<'a> Reconstructor<'a> {
    /// `denominator` is a guess at a common one, such as 1.
    pub fn new(
        monitor: &'a Monitor<'a>,
        batches: &[Batch],
        denominator: BigUint,
    ) -> Fallible<Self> {
        let products: Vec<BigUint> = batches
            .iter()
            .map(|batch| batch.primes.into_iter().product())
            .collect();
        let (mut tree, mut level) = (Vec::new(), products.clone());
        while level.len() > 1 {
            let above = level.chunks(2).map(|pair| pair.iter().product()).collect();
            tree.push(core::mem::replace(&mut level, above));
        }
        let modulus = level.swap_remove(0);
        // Down the tree: (M/m) mod m for each node m.
        let mut outside = vec![BigUint::one()];
        for level in tree.iter().rev() {
            monitor.spend((8 * batches.len()).saturating_pow(2))?;
            let node = |i: usize| {
                level
                    .get(i ^ 1)
                    .map_or(outside[i / 2].clone(), |other| &outside[i / 2] * other)
                    % &level[i]
            };
            outside = (0..level.len()).map(node).collect();
        }
        let leaf = |((&batch, product), outside): ((&Batch, &BigUint), BigUint)| {
            let field = Lanes::new(batch);
            let inside = batch.primes.map(|p| product / p);
            let own = from_fn(|lane| field.big_integer(&inside[lane].clone().into())[lane]);
            let factor = field.inverse(&field.mul(&own, &field.big_integer(&outside.into())))?;
            let cofactors = from_fn(|word| {
                from_fn(|lane| inside[lane].iter_u32_digits().nth(word).unwrap_or(0))
            });
            Ok(Leaf {
                field,
                factor,
                scaled_factor: factor,
                cofactors,
            })
        };
        let leaves = zip(zip(batches, &products), outside)
            .map(leaf)
            .collect::<Fallible<_>>()?;
        let printed = (BigUint::one(), String::new());
        let mut reconstructor = Self {
            monitor,
            leaves,
            tree,
            modulus,
            denominator: BigUint::one(),
            printed,
            euclid: Default::default(),
        };
        reconstructor.extend_denominator(denominator)?;
        Ok(reconstructor)
    }

    pub fn into_denominator(self) -> BigUint {
        self.denominator
    }

    fn extend_denominator(&mut self, factor: BigUint) -> Fallible<()> {
        // With one batch there are no primes to save.
        if factor.is_one() || self.leaves.len() == 1 {
            return Ok(());
        }
        self.denominator *= &factor;
        let factor = BigInt::from(factor);
        for leaf in &mut self.leaves {
            self.monitor.spend(factor.bits() as usize)?;
            let image = leaf.field.big_integer(&factor);
            // Euclid's algorithm gets round a wrong residue by putting its prime into both the
            // numerator and the denominator. Nothing else can spoil lowest terms.
            require(!image.contains(&0), "the primes disagree on a number")?;
            leaf.scaled_factor = leaf.field.mul(&leaf.scaled_factor, &image);
        }
        Ok(())
    }

    /// A short fraction with these residues times each leaf's `factor`, if there is one.
    fn fraction(
        &mut self,
        residues: &[Residues],
        factor: fn(&Leaf) -> &Residues,
    ) -> Fallible<Option<(BigInt, BigUint)>> {
        let sum =
            |(leaf, residues): (&Leaf, &Residues)| leaf.sum(leaf.field.mul(residues, factor(leaf)));
        let mut sums: Vec<BigUint> = zip(&self.leaves, residues).map(sum).collect();
        for level in &self.tree {
            self.monitor
                .spend((4 * self.leaves.len()).saturating_pow(2))?;
            for (i, moduli) in level.chunks(2).enumerate() {
                sums[i] = match moduli {
                    [left, right] => &sums[2 * i] * right + &sums[2 * i + 1] * left,
                    _ => core::mem::take(&mut sums[2 * i]),
                };
            }
        }
        self.euclid
            .short_fraction(self.monitor, &sums[0], &self.modulus)
    }

    /// The rational in lowest terms, as text, or `None` if it takes more primes.
    pub fn rational(&mut self, residues: &[Residues]) -> Fallible<Option<String>> {
        if let Some(fraction) = self.leaves[0].field.fraction_of(&residues[0]) {
            return Ok(Some(fraction.to_string()));
        }
        if !self.denominator.is_one()
            && let Some((numerator, extra)) = self.fraction(residues, |leaf| &leaf.scaled_factor)?
        {
            let common = self.euclid.gcd(numerator.magnitude(), &self.denominator);
            let denominator = &self.denominator / &common * &extra;
            self.extend_denominator(extra)?;
            return Ok(Some(
                self.print(&(numerator / BigInt::from(common)), denominator),
            ));
        }
        let Some((numerator, denominator)) = self.fraction(residues, |leaf| &leaf.factor)? else {
            return Ok(None);
        };
        // The common denominator was of no use, so start another.
        self.denominator = BigUint::one();
        self.leaves
            .iter_mut()
            .for_each(|leaf| leaf.scaled_factor = leaf.factor);
        self.extend_denominator(denominator.clone())?;
        Ok(Some(self.print(&numerator, denominator)))
    }

    fn print(&mut self, numerator: &BigInt, denominator: BigUint) -> String {
        if denominator != self.printed.0 {
            self.printed.1.clear();
            let _ = match denominator.to_u64() {
                Some(1) => Ok(()),
                Some(small) => write!(self.printed.1, "/{small}"),
                None => write!(self.printed.1, "/{denominator}"),
            };
            self.printed.0 = denominator;
        }
        let numerator = numerator
            .to_i64()
            .map_or_else(|| numerator.to_string(), |small| small.to_string());
        [numerator.as_str(), &self.printed.1].concat()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{PrimeSource, primes::Random};
    use num_rational::BigRational;

    #[test]
    fn a_wrong_residue_is_noticed() {
        let (monitor, mut primes) = (Monitor::new(&(), Default::default()), PrimeSource::new(""));
        let batches = [primes.batch(), primes.batch()];
        let mut residues = [[7; LANES]; 2];
        residues[0][3] = 8;
        let mut reconstructor = Reconstructor::new(&monitor, &batches, BigUint::one()).unwrap();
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
            let mut reconstructor = Reconstructor::new(&monitor, &batches, BigUint::one()).unwrap();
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
}
