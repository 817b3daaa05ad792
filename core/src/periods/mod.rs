//! The differential operator of the periods of G/fᴷ, and the series of a Laurent polynomial.
//!
//! With f = Σ fₘxᵐ, let e(k, c) = (k−1)!·xᶜ/fᵏ·Π dxᵢ/xᵢ. A *monomial* here is the vector (k, c), and
//! that of a term of f is (1, m). Modulo exact forms, each coordinate i of a monomial u gives the
//! *relation* uᵢ·e(u) = Σ mᵢfₘ·e(u+m), and the letter a gives ∂ₐe(u) = −Σ (∂ₐfₘ)·e(u+m).
//!
//! The engine answers three questions in turn, and each is checked before the next begins.
//!
//! 1. `connection`: finitely many monomials span the form and their own derivatives, modulo the
//!    relations. `region` and `columns` list the monomials, `closure` finds those few, and
//!    `reduction` eliminates at each value of a.
//! 2. `operator`: the first dependence L among the derivatives of the form.
//! 3. `description`: for a series the right factor of L that kills it, and its terms; and the
//!    singular points.

mod check;
mod closure;
mod columns;
pub(crate) mod connection;
pub(crate) mod description;
pub(crate) mod family;
mod lattice;
pub(crate) mod operator;
mod order;
mod place;
mod reduction;
mod region;
mod series;
mod singularities;
mod symmetry;

use crate::{
    arithmetic::{Lanes, Residues},
    modular::Image,
};
use alloc::vec::Vec;

/// A polynomial in the letter, or a power series, modulo a batch.
type Poly = Vec<Residues>;

/// Polynomials for the engine to lift. Their shape is their lengths.
fn image_of<'a>(
    field: &Lanes,
    polynomials: impl Iterator<Item = &'a Poly> + Clone,
) -> Image<Vec<usize>> {
    Image {
        shape: polynomials.clone().map(Vec::len).collect(),
        residues: polynomials.flatten().map(|c| field.residues(c)).collect(),
    }
}
