//! What a result says of the Frobenius manifold.

use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Serialize};

/// The potential of a self-dual good basis φ, on which it depends. In the lattice,
///
/// exp(−Σ sᵢ·φᵢ(x, 0)/θ)·Σ ζᵢφᵢ = φ₁ − θ⁻¹ Σ tᵢφᵢ + θ⁻² Σ (η⁻¹)ᵢⱼ·∂F/∂tⱼ·φᵢ + O(θ⁻³).
///
/// Each list has one entry for each basis element. Polynomials are expanded, by rising degree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Potential {
    /// F has its terms up to this degree, and s and ζ theirs up to one less.
    pub order: usize,
    /// Whether F is known to have no further terms.
    pub complete: bool,
    /// The names of the flat coordinates tᵢ. No variable has one of them.
    pub coordinates: Vec<String>,
    /// F.
    pub polynomial: String,
    /// The sᵢ.
    pub unfolding: Vec<String>,
    /// The ζᵢ, which may hold θ.
    pub primitive_form: Vec<String>,
    /// The weight 1 − αᵢ + α₁ of each coordinate.
    pub weights: Vec<String>,
    /// The coefficient of each ∂/∂tᵢ in the Euler field E.
    pub euler_field: Vec<String>,
    /// The d of EF = (3 − d)F, which holds up to quadratic terms.
    pub charge: String,
}
