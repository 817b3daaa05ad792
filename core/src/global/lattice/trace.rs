//! What the first primes learn of the loop.

use crate::arithmetic::Fraction;
use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

/// x^c·xᵢ∂ᵢf − θcᵢx^c, where i is `variable`. Only cᵢ may be zero.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Relation {
    pub variable: usize,
    pub exponents: Vec<i32>,
}

/// The relations that the lattice rests on, and none that reduce to zero. It holds no
/// coefficients, so it serves every field. It is also the verifier's certificate.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trace {
    /// The exponents c of the columns, one after the other.
    pub columns: Vec<i32>,
    /// Each block's relations, with the number of columns up to its last.
    pub blocks: Vec<(usize, Vec<Relation>)>,
    /// The generators' levels and columns, ascending.
    pub generators: Vec<(Fraction, usize)>,
}
