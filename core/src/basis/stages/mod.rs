//! Algorithms 2 to 5. They take the matrix A(θ) of t, and know nothing of f.
//!
//! A basis ψ is *adapted* to numbers α when the θᵏψᵢ with k + αᵢ ≤ β span V_β for every β. Then
//! α is the spectrum, and A has a term θᵏ at (i, j) only where k + αᵢ ≤ αⱼ + 1.
//!
//! The comments speak of the global case. For a germ the V-filtration decreases, and each
//! inequality between V-degrees turns round: see [`Direction`](connection::Direction).

pub(crate) mod connection;
pub(crate) mod invariants;
pub(crate) mod low_generators;
pub(crate) mod normal_form;
pub(crate) mod opposite_filtration;
pub(crate) mod shifts;
pub(crate) mod short_basis;
pub(crate) mod spectrum;
pub(crate) mod v_filtration;
