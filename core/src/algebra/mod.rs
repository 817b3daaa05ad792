//! Polynomials and sparse linear algebra over K and K[θ].

mod bundle;
pub(crate) mod echelon;
mod eigenspaces;
mod groebner;
pub(crate) mod matrix;
mod monomials;
mod polytope;
mod staircase;
pub(crate) mod univariate;
mod vector;
mod workspace;

pub(crate) use bundle::Bundle;
pub(crate) use echelon::Echelon;
pub(crate) use eigenspaces::{characteristic_polynomial, generalised_eigenvectors};
pub(crate) use groebner::GroebnerBasis;
pub(crate) use matrix::Matrix;
pub(crate) use monomials::{Monomials, Sparse, partial_derivatives, terms_over};
pub(crate) use polytope::{Facet, Point, facets};
pub(crate) use vector::Vector;
pub(crate) use workspace::Workspace;
