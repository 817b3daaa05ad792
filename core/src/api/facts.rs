//! The parts of a result. Rationals are strings in lowest terms.

use super::polynomial::Polynomial;
use alloc::string::String;
use serde::{Deserialize, Serialize};

/// The question that a result answers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Setting {
    /// A polynomial on the whole space.
    #[default]
    Polynomial,
    /// A Laurent polynomial: some variables range over the torus, and the others over the line.
    Laurent,
    /// The germ of a polynomial at a point.
    Germ,
}

impl Setting {
    pub(crate) fn of(f: &Polynomial, is_local: bool) -> Self {
        match (is_local, f.torus().contains(&true)) {
            (true, _) => Self::Germ,
            (false, true) => Self::Laurent,
            (false, false) => Self::Polynomial,
        }
    }
}

/// A theorem that stood in for a part of the computation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// The top form has an isolated singularity, so its weights give the invariants.
    Weights,
    /// f is a sum in disjoint variables, and the products of its summands' good bases are one.
    ThomSebastiani,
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
    /// Adding generic constants to the gradient keeps μ.
    Broughton,
    /// λ = 0. This decides in one or two variables, and for a sum of tame polynomials in disjoint
    /// ones.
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
                "f is tame: a generic perturbation of its gradient keeps its Milnor number (Broughton)."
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

/// Critical values of f that are roots of one multiplicity of some polynomial.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CriticalFactor {
    /// The square-free polynomial in `t` whose roots they are, expanded.
    pub polynomial: String,
    /// Its exponent. In the characteristic polynomial of A₀, whose factors are monic, that is the
    /// sum of the Milnor numbers above each root.
    pub multiplicity: usize,
}
/// A spectral number with a weight, which is centred on n for every eigenvalue.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Pair {
    /// The spectral number α.
    pub alpha: String,
    /// The weight. On a torus it can be −1.
    pub weight: i64,
    /// How often the pair occurs.
    pub multiplicity: usize,
}

/// A root of b(s)/(s+1), where b is the Bernstein–Sato polynomial of a germ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct BernsteinRoot {
    /// A negative rational.
    pub root: String,
    /// Its multiplicity in b(s)/(s+1).
    pub multiplicity: usize,
}
