//! What a result says of a form.

use super::facts::CriticalFactor;
use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Serialize};

/// A form g·(volume form) in the Brieskorn lattice.
///
/// An operator is a list of expanded polynomials over Z, with no common factor and a positive lead
/// in the last. Entry r multiplies the r-th power of the derivation from the left.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Form {
    /// g, expanded.
    pub form: String,
    /// The non-zero coordinates in the good basis, as (index, polynomial in θ), ascending. For a
    /// germ they hold modulo the precision. Absent with invariants only.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub coordinates: Option<Vec<(usize, String)>>,
    /// The V-degree. `None` for the zero class, and for a germ wherever it is not known to be below
    /// or at the precision plus the least spectral number: then it is at least that.
    pub degree: Option<String>,
    /// On request: the operator of least order in `tau` = 1/θ and τ∂_τ that kills the class.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub oscillatory: Option<Vec<String>>,
    /// On request: the operator of least order in `t` and ∂ₜ that kills the periods.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub picard_fuchs: Option<Vec<String>>,
    /// The last entry of `picard_fuchs`, in factors.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub singularities: Option<Singularities>,
}

/// The leading coefficient of a Picard–Fuchs operator, as `constant` times the powers of the
/// `critical` factors times `apparent`. The polynomials are in `t`, and primitive over Z.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Singularities {
    /// A positive integer.
    pub constant: String,
    /// Square-free and coprime, ascending by multiplicity. Their roots are critical values of f.
    pub critical: Vec<CriticalFactor>,
    /// It vanishes at no critical value, so no solution is singular at its roots. It may be 1.
    pub apparent: String,
}
