//! The result for a series or a family.

use super::{facts::Verification, polynomial::Polynomial};
use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use serde::{Deserialize, Serialize};

/// The differential operator of the periods of a family, or of the series of a Laurent polynomial.
/// That its order is the least is not proved.
///
/// Rationals are strings in lowest terms, and polynomials are expanded.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Periods {
    /// The version of this format.
    pub schema: u32,
    /// The question that was answered.
    pub setting: PeriodsSetting,
    /// f, expanded.
    pub polynomial: String,
    /// The variables of integration, in order.
    pub variables: Vec<String>,
    /// The letter of the family, or that of the series. It is t in these comments.
    pub parameter: String,
    /// For a family, the numerator G of G/fᴷ.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub form: Option<String>,
    /// For a family, K.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pole: Option<usize>,
    /// For a family, the variables that have a negative exponent in f or G.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub torus: Option<Vec<String>>,
    /// The choices that were made in reading the input, and why a result is trivial.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// Entry r multiplies Dʳ from the left, where D = t∂ₜ. The entries are over Z, with no common
    /// factor, and the last has a positive lead. An exact form has the operator 1.
    pub operator: Vec<String>,
    /// The same with ∂ₜ for D.
    pub picard_fuchs: Vec<String>,
    /// 0, the other roots of the leading coefficient, and infinity. Empty for an exact form.
    pub singularities: Vec<SingularPoint>,
    /// Σ (order − single-valued) − 2·order, over all those points. An exact form has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ramification_defect: Option<i64>,
    /// For a series, the constant terms of 1, f, f², ….
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub series: Option<Vec<String>>,
    /// How the result was checked.
    pub verification: Verification,
}

/// The question that [`Periods`] answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum PeriodsSetting {
    /// The series of the constant terms of the powers of f.
    Periods,
    /// The form G/fᴷ, in one letter.
    Family,
}

/// Some singular points of an operator that have the same exponents.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SingularPoint {
    /// A square-free polynomial with these roots, or `infinity`. A rational root stands alone.
    pub at: String,
    /// Ascending. At infinity, e stands for a solution t⁻ᵉ.
    pub exponents: Vec<String>,
    /// The dimension of the solutions that are Laurent series there.
    pub single_valued: usize,
}

impl Periods {
    /// With nothing computed.
    pub(crate) fn about(f: &Polynomial, setting: PeriodsSetting, parameter: String) -> Self {
        Self {
            schema: 1,
            setting,
            polynomial: f.to_string(),
            variables: f.variables().to_vec(),
            parameter,
            form: None,
            pole: None,
            torus: None,
            notes: f.notes().to_vec(),
            operator: Vec::new(),
            picard_fuchs: Vec::new(),
            singularities: Vec::new(),
            ramification_defect: None,
            series: None,
            verification: Verification::Pending,
        }
    }
}
