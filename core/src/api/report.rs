//! The result for a polynomial on the whole space, as a view of the general one.

use super::{
    answer::Answer,
    facts::{
        CriticalFactor, CyclotomicFactor, HodgeNumber, JordanBlock, JordanChain, Method, Pair,
        Setting, Tameness, Verification,
    },
    polynomial::Polynomial,
};
use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Serialize};

/// The [`Answer`] for a polynomial on the whole space.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Report {
    /// The version of this format.
    pub schema: u32,
    #[serde(default)]
    setting: OnlyPolynomial,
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
    /// The theorem that stood in for the basis, if any. `verification` then speaks of its hypotheses.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub method: Option<Method>,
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

/// Keeps the JSON of another setting from being read as a polynomial's.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum OnlyPolynomial {
    #[default]
    Polynomial,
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

impl Report {
    /// `None` for an answer of another setting.
    pub(crate) fn of(answer: Answer) -> Option<Self> {
        let pair = |pair: Pair| {
            Some(SpectralPair {
                alpha: pair.alpha,
                weight: pair.weight.try_into().ok()?,
                multiplicity: pair.multiplicity,
            })
        };
        Some(Self {
            setting: (answer.setting == Setting::Polynomial)
                .then_some(OnlyPolynomial::Polynomial)?,
            tameness: answer.tameness?,
            spectral_pairs: answer
                .spectral_pairs
                .into_iter()
                .map(pair)
                .collect::<Option<_>>()?,
            schema: answer.schema,
            polynomial: answer.polynomial,
            variables: answer.variables,
            notes: answer.notes,
            parameter: answer.parameter,
            milnor_number: answer.milnor_number,
            verification: answer.verification,
            method: answer.method,
            spectrum: answer.spectrum,
            jordan_blocks: answer.jordan_blocks,
            chains: answer.chains,
            hodge_numbers: answer.hodge_numbers,
            characteristic_polynomial: answer.characteristic_polynomial,
            basis: answer.basis,
            a0: answer.a0,
            critical_values: answer.critical_values,
        })
    }
}

impl From<Report> for Answer {
    fn from(report: Report) -> Self {
        let pair = |pair: SpectralPair| Pair {
            alpha: pair.alpha,
            weight: pair.weight as i64,
            multiplicity: pair.multiplicity,
        };
        Self {
            tameness: Some(report.tameness),
            spectral_pairs: report.spectral_pairs.into_iter().map(pair).collect(),
            schema: report.schema,
            polynomial: report.polynomial,
            variables: report.variables,
            notes: report.notes,
            parameter: report.parameter,
            milnor_number: report.milnor_number,
            verification: report.verification,
            method: report.method,
            spectrum: report.spectrum,
            jordan_blocks: report.jordan_blocks,
            chains: report.chains,
            hodge_numbers: report.hodge_numbers,
            characteristic_polynomial: report.characteristic_polynomial,
            basis: report.basis,
            a0: report.a0,
            critical_values: report.critical_values,
            ..Self::about(
                &Polynomial::new(Vec::new(), Vec::new(), Vec::new()),
                Setting::Polynomial,
            )
        }
    }
}
