//! Polynomials and sparse linear algebra over K and K[θ].

pub(crate) mod approximants;
pub(crate) mod chart;
pub(crate) mod dependence;
pub(crate) mod differential;
pub(crate) mod echelon;
mod eigenspaces;
mod groebner;
pub(crate) mod hensel;
pub(crate) mod integral;
mod krylov;
pub(crate) mod matrix;
mod monomials;
mod pairs;
mod polynomials;
mod polytope;
mod quotient;
mod residue_classes;
pub(crate) mod roots;
mod series;
mod span;
pub(crate) mod staircase;
pub(crate) mod univariate;
mod vector;
mod workspace;

pub(crate) use chart::{Shear, substitute, substitute_exactly};
pub(crate) use echelon::Echelon;
pub(crate) use eigenspaces::Triangular;
pub(crate) use groebner::GroebnerBasis;
pub(crate) use krylov::characteristic_polynomial;
pub(crate) use matrix::Matrix;
pub(crate) use monomials::{
    Monomials, Point, Sparse, combination, divides, gradient, logarithmic_derivative,
    partial_derivatives, require_degree, terms_over, total_degree, weigh,
};
pub(crate) use pairs::Leads;
pub(crate) use polynomials::{Polynomials, sum_of_products};
pub(crate) use polytope::{Facet, Generator, Hull, LARGEST_WEIGHT};
pub(crate) use quotient::{Quotient, balanced_weights, count_zeros};
pub(crate) use series::{Graded, Series, quotient};
pub(crate) use span::{Inclusion, Span};
pub(crate) use vector::Vector;
pub(crate) use workspace::Workspace;
