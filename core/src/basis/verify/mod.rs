//! The check of a result against the definition of a good basis.
//!
//! For tame f, (φ, A₀, α) is right exactly when
//!
//! 1. φ at θ = 0 is a basis of the Jacobian ring;
//! 2. tφ = φ(A₀ + θ·diag α) in G₀;
//! 3. A₀ has an entry at (i, j) only where αᵢ ≤ αⱼ + 1;
//! 4. the mean of α is half the number of variables.
//!
//! For a germ the ring is the local one, 2 holds modulo θᴷ, 3 reads αᵢ ≥ αⱼ + 1, and 4 asks that K
//! be high enough.
//!
//! The check reads the printed result, and follows none of the paper's algorithms. From the run
//! it takes only a certificate, which can make it fail but cannot make it pass.

mod action;
mod annihilation;
mod bernstein;
mod certificate;
pub(crate) mod claim;
pub(crate) mod conditions;
mod critical_values;
mod local;
mod pairing;
mod potential;
mod product;
mod reader;
mod relations;
#[cfg(test)]
mod tests;
pub(crate) mod verifier;
