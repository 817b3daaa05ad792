//! Chinese remaindering one batch at a time (Garner's method), so that a short number is found
//! from the first batches alone.

use super::{
    field::Field,
    kernels::moduli::{LANES, Residues},
    lanes::{Batch, Lanes},
    limbs::{self, Limb},
};
use crate::api::{Fallible, Monitor};
use alloc::{borrow::Cow, vec, vec::Vec};
use core::{array::from_fn, iter::zip};

/// A batch's product m is below 2²⁴⁸, so these limbs hold small multiples of it too.
const BATCH_LIMBS: usize = 32 * LANES / Limb::BITS as usize;

/// The products of the first batches are kept up to this many. Their memory grows as its square.
const KEPT_MODULI: usize = if cfg!(test) { 6 } else { 512 };

type Digit = [Limb; BATCH_LIMBS];

fn product_of(primes: impl Iterator<Item = u32>) -> Digit {
    primes.fold(from_fn(|i| Limb::from(i == 0)), |product, prime| {
        let mut next = Digit::default();
        limbs::add_multiple(&mut next, &product, Limb::from(prime));
        next
    })
}

/// One batch, with product m. It takes a number x that is right modulo the product M of the
/// batches before it, and adds M·Σ ((xₚ − x)/(M·m/p) mod p)·m/p.
pub(super) struct Step {
    pub field: Lanes,
    product: Digit,
    /// m/p, and (M·m/p)⁻¹ modulo p.
    cofactors: [Digit; LANES],
    factor: Residues,
    /// M·m.
    modulus: Option<Vec<Limb>>,
}

pub(super) fn steps(monitor: &Monitor, batches: &[Batch]) -> Fallible<Vec<Step>> {
    let (mut steps, mut modulus, mut words) = (Vec::new(), vec![1], Vec::new());
    for &batch in batches {
        monitor.spend(4096 + 128 * steps.len())?;
        let (field, primes) = (Lanes::new(batch), batch.primes);
        limbs::split(&modulus, &mut words);
        let mut divisor = field.binary(&words);
        for prime in primes {
            let image = field.integer(prime.into());
            let unless_own = |i: usize| if primes[i] == prime { field.one() } else { image }[i];
            divisor = field.mul(&divisor, &from_fn(unless_own));
        }
        let product = product_of(primes.into_iter());
        modulus = limbs::product(&modulus, &product);
        steps.push(Step {
            product,
            cofactors: primes.map(|own| product_of(primes.into_iter().filter(|&p| p != own))),
            factor: field.fresh_inverse(&divisor)?,
            modulus: (steps.len() < KEPT_MODULI).then(|| modulus.clone()),
            field,
        });
    }
    Ok(steps)
}

/// Room for a number under construction.
#[derive(Default)]
pub(super) struct Scratch {
    value: Vec<Limb>,
    words: Vec<u32>,
}

/// A number that is known modulo the first batches. It is below nine times their product.
pub(super) struct Remainder<'a> {
    scratch: &'a mut Scratch,
    modulus: Cow<'a, [Limb]>,
}

impl<'a> Remainder<'a> {
    pub fn new(scratch: &'a mut Scratch) -> Self {
        scratch.value.clear();
        Self {
            scratch,
            modulus: Cow::Borrowed(&[1]),
        }
    }

    pub fn value(&self) -> &[Limb] {
        &self.scratch.value
    }

    pub fn modulus(&self) -> &[Limb] {
        &self.modulus
    }

    /// Takes in the least residues modulo the next batch.
    pub fn refine(&mut self, step: &'a Step, residues: &Residues) {
        let (Scratch { value, words }, field) = (&mut *self.scratch, &step.field);
        limbs::split(value, words);
        let known = field.binary(words);
        let shares = field.vectorised(
            #[inline(always)]
            || field.mul(&field.sub(residues, &field.residues(&known)), &step.factor),
        );
        let mut digit = Digit::default();
        for (cofactor, share) in zip(&step.cofactors, shares) {
            limbs::add_multiple(&mut digit, cofactor, Limb::from(share));
        }
        value.resize(self.modulus.len() + BATCH_LIMBS, 0);
        limbs::add_product(value, &self.modulus, &digit);
        self.modulus = match &step.modulus {
            Some(kept) => Cow::Borrowed(kept),
            None => Cow::Owned(limbs::product(&self.modulus, &step.product)),
        };
    }
}
