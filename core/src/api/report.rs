//! The result of a run, in the shape of its JSON. Rationals are strings in lowest terms.

use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Serialize};

/// A result. The matrix of t in the good basis is A₀ + θA₁.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Report {
    /// The version of this format.
    pub schema: u32,
    /// f, expanded.
    pub polynomial: String,
    /// The variables, in order.
    pub variables: Vec<String>,
    /// The choices that were made in reading the input.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// The name of θ in `basis`. It differs from every variable.
    pub parameter: String,
    /// μ, the dimension of the Jacobian ring.
    pub milnor_number: usize,
    /// Whether f is known to be tame.
    pub tameness: Tameness,
    /// How the result was checked.
    pub verification: Verification,
    /// The diagonal of A₁, ascending, in (0, n+1).
    pub spectrum: Vec<String>,
    /// Ascending by (α, weight).
    pub spectral_pairs: Vec<SpectralPair>,
    /// The Jordan blocks of the monodromy at infinity, ascending by (exponent, size).
    pub jordan_blocks: Vec<JordanBlock>,
    /// The Jordan chains of N, ascending by (α, length).
    #[serde(default)]
    pub chains: Vec<JordanChain>,
    /// The non-zero Hodge numbers, ascending by (p, q).
    #[serde(default)]
    pub hodge_numbers: Vec<HodgeNumber>,
    /// The characteristic polynomial of the monodromy, ascending by order.
    #[serde(default)]
    pub characteristic_polynomial: Vec<CyclotomicFactor>,
    /// The good basis; `basis[j]` belongs to `spectrum[j]`. Absent with invariants only.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub basis: Option<Vec<String>>,
    /// The non-zero entries of A₀ as (row, column, value), from 0, ascending by (column, row).
    /// Absent with invariants only.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub a0: Option<Vec<(usize, usize, String)>>,
    /// On request: the characteristic polynomial of A₀, ascending by multiplicity.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub critical_values: Option<Vec<CriticalFactor>>,
}

/// μ and the tameness verdict, without the rest of the computation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TamenessReport {
    /// μ, the dimension of the Jacobian ring.
    pub milnor_number: usize,
    /// Whether f is known to be tame.
    pub tameness: Tameness,
}

/// The verdict on a polynomial that was not refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tameness {
    /// Tame, or undecided.
    pub verdict: Verdict,
    /// The test that gave the verdict.
    pub reason: TamenessReason,
}

/// Whether f is cohomologically tame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// f is tame.
    Tame,
    /// No test decides. The result holds if f is tame.
    Undecided,
}

/// The test behind a [`Verdict`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TamenessReason {
    /// For some positive weights, the top form of f has an isolated singularity.
    TopForm,
    /// A generic linear perturbation keeps μ.
    Broughton,
    /// λ = 0. This decides in one or two variables, and not in more.
    EulerCharacteristic,
}

impl Tameness {
    /// The verdict and its reason, as a sentence.
    pub fn explanation(&self) -> &'static str {
        match (self.verdict, self.reason) {
            (Verdict::Undecided, _) => {
                "Tameness is undecided: the generic fibre has the Euler characteristic of a tame \
                 polynomial, but no sufficient test applies. The result holds if f is tame."
            }
            (_, TamenessReason::TopForm) => {
                "f is tame: its weighted top form has at most an isolated singularity."
            }
            (_, TamenessReason::Broughton) => {
                "f is tame: a generic linear perturbation keeps its Milnor number (Broughton)."
            }
            (_, TamenessReason::EulerCharacteristic) => "f is tame: no cycle vanishes at infinity.",
        }
    }
}

/// How a result was checked against the definition of a good basis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verification {
    /// Not yet. Only the early invariants of an [`Event`](crate::Event) are like this.
    Pending,
    /// Modulo eight primes that had no part in finding it.
    Modular,
    /// Over Q.
    Exact,
}

/// A spectral number with a weight, which is centred on n for every eigenvalue.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SpectralPair {
    /// The spectral number α.
    pub alpha: String,
    /// The weight.
    pub weight: usize,
    /// How often the pair occurs.
    pub multiplicity: usize,
}

/// Equal Jordan blocks of the monodromy, with eigenvalue exp(−2πi·exponent).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct JordanBlock {
    /// A rational in [0, 1).
    pub exponent: String,
    /// The size of each block.
    pub size: usize,
    /// The number of blocks.
    pub count: usize,
}

/// Equal Jordan chains of N, each through α, α+1, …, α+length−1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct JordanChain {
    /// The lowest spectral number of each chain.
    pub alpha: String,
    /// The length of each chain.
    pub length: usize,
    /// The number of chains.
    pub count: usize,
}

/// The Hodge number of type (p, q), summed over the eigenvalues.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct HodgeNumber {
    /// ⌊n+1−α⌋.
    pub p: usize,
    /// weight − p, plus 1 where α is an integer.
    pub q: usize,
    /// The dimension.
    pub count: usize,
}

/// A power of a cyclotomic polynomial.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CyclotomicFactor {
    /// The d of Φ_d.
    pub order: usize,
    /// The exponent.
    pub multiplicity: usize,
}

/// The critical values above each of which the Milnor numbers add up to `multiplicity`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CriticalFactor {
    /// The monic, square-free polynomial in `t` whose roots they are, expanded.
    pub polynomial: String,
    /// Its exponent in the characteristic polynomial of A₀.
    pub multiplicity: usize,
}
