//! Chinese remaindering one batch at a time (Garner's method), so that a short number is found
//! from the first batches alone.

use super::{
    field::Field,
    kernels::moduli::{LANES, Residues},
    lanes::{Batch, Lanes},
};
use crate::api::{Fallible, Monitor};
use alloc::{borrow::Cow, vec::Vec};
use core::{array::from_fn, iter::zip};
use dashu_int::{UBig, Word};

/// The products of the first batches are kept up to this many. Their memory grows as its square.
const KEPT_MODULI: usize = if cfg!(test) { 6 } else { 512 };

/// The digits in base 2³², the lowest first.
fn words(n: &UBig) -> Vec<u32> {
    const PARTS: usize = Word::BITS as usize / 32;
    #[allow(
        clippy::unnecessary_cast,
        reason = "a word has 32 bits on some platforms"
    )]
    let parts = |&word: &Word| from_fn::<_, PARTS, _>(|i| (word >> (32 * i)) as u32);
    n.as_words().iter().flat_map(parts).collect()
}

/// One batch, with product m. It takes a number x that is right modulo the product M of the
/// batches before it, and adds M·Σ ((xₚ − x)/(M·m/p) mod p)·m/p.
pub(super) struct Step {
    pub field: Lanes,
    product: UBig,
    /// Entry j has the j-th word of each m/p.
    cofactors: [Residues; LANES],
    /// (M·m/p)⁻¹ modulo p.
    factor: Residues,
    /// M·m.
    modulus: Option<UBig>,
}

impl Step {
    pub fn image(&self, n: &UBig) -> Residues {
        self.field.binary(&words(n))
    }
}

pub(super) fn steps(monitor: &Monitor, batches: &[Batch]) -> Fallible<Vec<Step>> {
    let (mut steps, mut modulus) = (Vec::new(), UBig::ONE);
    for &batch in batches {
        monitor.spend(4096 + 128 * steps.len())?;
        let field = Lanes::new(batch);
        let product: UBig = batch.primes.map(UBig::from).iter().product();
        let cofactors = batch.primes.map(|prime| words(&(&product / prime)));
        let own = from_fn(|lane| field.binary(&cofactors[lane])[lane]);
        let divisor = field.mul(&field.binary(&words(&modulus)), &own);
        modulus *= &product;
        steps.push(Step {
            product,
            cofactors: from_fn(|j| from_fn(|lane| cofactors[lane].get(j).copied().unwrap_or(0))),
            factor: field.fresh_inverse(&divisor)?,
            modulus: (steps.len() < KEPT_MODULI).then(|| modulus.clone()),
            field,
        });
    }
    Ok(steps)
}

/// A number that is known modulo the first batches. It is below nine times their product.
pub(super) struct Remainder<'a> {
    pub value: UBig,
    pub modulus: Cow<'a, UBig>,
}

impl<'a> Remainder<'a> {
    pub fn new() -> Self {
        Self {
            value: UBig::ZERO,
            modulus: Cow::Owned(UBig::ONE),
        }
    }

    /// Takes in the least residues modulo the next batch.
    pub fn refine(&mut self, step: &'a Step, residues: &Residues) {
        let field = &step.field;
        let missing = field.sub(residues, &field.residues(&step.image(&self.value)));
        let (shares, mut carry) = (field.mul(&missing, &step.factor), 0);
        let digit = step.cofactors.map(|words| {
            let products = zip(words, shares).map(|(a, b)| u64::from(a) * u64::from(b));
            carry = (carry >> 32) + products.map(u128::from).sum::<u128>();
            (carry as u32).to_le_bytes()
        });
        self.value += &*self.modulus * UBig::from_le_bytes(digit.as_flattened());
        self.modulus = match &step.modulus {
            Some(kept) => Cow::Borrowed(kept),
            None => Cow::Owned(&*self.modulus * &step.product),
        };
    }
}
