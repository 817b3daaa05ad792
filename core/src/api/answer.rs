//! The result of a run, in the shape of its JSON. Rationals are strings in lowest terms.

use super::{
    facts::{
        BernsteinRoot, CriticalFactor, CyclotomicFactor, HodgeNumber, JordanBlock, JordanChain,
        Method, Pair, Setting, Tameness, Verification,
    },
    form::Form,
    polynomial::Polynomial,
    potential::Potential,
};
use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use core::iter::zip;
use serde::{Deserialize, Serialize};

/// A result, in any setting. The matrix of t in the good basis is A₀ + θA₁.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Answer {
    /// The version of this format.
    pub schema: u32,
    /// The question that was answered.
    #[serde(default)]
    pub setting: Setting,
    /// f, expanded.
    pub polynomial: String,
    /// The variables, in order.
    pub variables: Vec<String>,
    /// The letters in `polynomial` for whose generic values the result holds.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub generic: Vec<String>,
    /// The variables that range over the torus.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub torus: Vec<String>,
    /// For a germ, its point.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub point: Option<Vec<String>>,
    /// For a germ, f at its point; with generic letters, a polynomial in them. The result is for f
    /// less this value.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<String>,
    /// The choices that were made in reading the input, and hints at other questions.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// The name of θ in `basis`. It differs from every variable.
    pub parameter: String,
    /// μ, the dimension of the Jacobian ring; for a germ, of the local one.
    pub milnor_number: usize,
    /// Whether f is known to be tame. A germ has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tameness: Option<Tameness>,
    /// How the result was checked.
    pub verification: Verification,
    /// The theorem that stood in for the basis, if any. `verification` then speaks of its hypotheses.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub method: Option<Method>,
    /// The diagonal of A₁, ascending, in (0, n+1); on a torus, with the ends.
    pub spectrum: Vec<String>,
    /// Ascending by (α, weight).
    pub spectral_pairs: Vec<Pair>,
    /// The Jordan blocks of the monodromy, ascending by (exponent, size).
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
    /// For a germ, τ.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tjurina_number: Option<usize>,
    /// For a germ, the roots of b(s)/(s+1), descending.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bernstein_roots: Option<Vec<BernsteinRoot>>,
    /// For a germ, the least spectral number, or 1 if that is less.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub log_canonical_threshold: Option<String>,
    /// For a germ, whether it is quasi-homogeneous in some coordinates.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub quasi_homogeneous: Option<bool>,
    /// For a germ in two variables, the number of its branches.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub branches: Option<usize>,
    /// For a germ in two variables, δ.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub delta: Option<usize>,
    /// For a germ in three or more variables, its geometric genus.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub geometric_genus: Option<usize>,
    /// For a simple singularity, its name, such as `D5`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub simple_type: Option<String>,
    /// For a germ with a basis or forms: t has the matrix A₀ + θA₁ modulo θ to this power.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub precision: Option<usize>,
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
    /// The forms that were asked for, in their order.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub forms: Vec<Form>,
    /// On request: the non-zero entries of the pairing η of the basis, which is then self-dual. They
    /// are listed like those of `a0`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pairing: Option<Vec<(usize, usize, String)>>,
    /// With the pairing and forms: row a, column b is K(form a, form b), a polynomial in θ. For a
    /// germ it holds modulo the precision.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub form_pairing: Option<Vec<Vec<String>>>,
    /// On request: the Frobenius potential of the basis.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub potential: Option<Potential>,
}

impl Answer {
    /// A result for `f` that says nothing yet but how it was read.
    pub(crate) fn about(f: &Polynomial, setting: Setting) -> Self {
        let on_torus = zip(f.variables(), f.torus()).filter(|(_, on_torus)| *on_torus);
        Self {
            setting,
            polynomial: f.to_string(),
            variables: f.variables().to_vec(),
            generic: f.generic().to_vec(),
            torus: on_torus.map(|(name, _)| name.clone()).collect(),
            notes: f.notes().to_vec(),
            parameter: f.parameter(),
            ..Self::empty()
        }
    }

    pub(crate) fn empty() -> Self {
        Self {
            schema: 1,
            setting: Setting::Polynomial,
            polynomial: String::new(),
            variables: Vec::new(),
            generic: Vec::new(),
            torus: Vec::new(),
            point: None,
            value: None,
            notes: Vec::new(),
            parameter: String::new(),
            milnor_number: 0,
            tameness: None,
            verification: Verification::Pending,
            method: None,
            spectrum: Vec::new(),
            spectral_pairs: Vec::new(),
            jordan_blocks: Vec::new(),
            chains: Vec::new(),
            hodge_numbers: Vec::new(),
            characteristic_polynomial: Vec::new(),
            tjurina_number: None,
            bernstein_roots: None,
            log_canonical_threshold: None,
            quasi_homogeneous: None,
            branches: None,
            delta: None,
            geometric_genus: None,
            simple_type: None,
            precision: None,
            basis: None,
            a0: None,
            critical_values: None,
            forms: Vec::new(),
            pairing: None,
            form_pairing: None,
            potential: None,
        }
    }
}
