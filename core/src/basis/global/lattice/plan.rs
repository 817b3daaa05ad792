//! What the first primes learn of the loop.

use crate::{
    algebra::{Point, weigh},
    arithmetic::Fraction,
};
use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

/// A logarithmic vector field D.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Derivation {
    /// xᵢ∂ᵢ.
    Variable(usize),
    /// Σ λᵢxᵢ∂ᵢ.
    Combination(Vec<i64>),
}

impl Derivation {
    /// The factor by which it multiplies x^c.
    #[inline]
    pub fn factor(&self, c: Point) -> i64 {
        match self {
            Self::Variable(i) => c[*i].into(),
            Self::Combination(weights) => weigh(weights, c),
        }
    }
}

/// x^c·Df − θ·Dx^c.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Relation {
    pub derivation: Derivation,
    pub exponents: Vec<i32>,
}

/// The relations that the lattice rests on, and none that reduce to zero. It holds no
/// coefficients, so it serves every field. It is also the verifier's certificate.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct LoopPlan {
    /// The exponents c of the columns, one after the other.
    pub columns: Vec<i32>,
    /// Their heights, ascending, or none if columns come before powers of θ.
    pub heights: Vec<u32>,
    /// Each block's relations, with the number of columns up to its last.
    pub blocks: Vec<(usize, Vec<Relation>)>,
    /// The generators' degrees and columns, ascending.
    pub generators: Vec<(Fraction, usize)>,
    /// Likewise the columns from which the basis is to be chosen anew, if any.
    pub candidates: Vec<(Fraction, usize)>,
    /// Whether the table left the lower terms of its rules unreduced.
    pub is_lazy: bool,
}
