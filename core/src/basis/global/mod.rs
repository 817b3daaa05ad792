//! Polynomials and Laurent polynomials on the whole space: tameness, the Newton filtration and the
//! k/l loop.

mod euler;
pub(crate) mod exponents;
pub(crate) mod lattice;
pub(crate) mod newton;
pub(crate) mod straighten;
pub(crate) mod tameness;
mod volume;
pub(crate) mod weights;
