//! Algorithm 1, the k/l loop: a basis of a t-invariant lattice of rank μ, and the matrix of t.
//!
//! G₀ is spanned over K[θ] by the forms x^c dx/x with c > 0, modulo the *relations*
//! x^c·xᵢ∂ᵢf − θcᵢx^c. The [`table`] is an echelon form of some relations, the monomials that it
//! cannot rewrite are the *generators*, and a [`closure`] is a set of them that spans the Jacobian
//! ring and a t-invariant module. The loop raises the level until that module is free of rank μ.

mod blocks;
mod closure;
pub(crate) mod presentation;
mod provenance;
pub(crate) mod replay;
pub(crate) mod search;
mod table;
pub(crate) mod trace;
