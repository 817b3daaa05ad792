//! Germs at the origin: the local Milnor number, division, and the Bernstein–Sato polynomial.
//!
//! Exponents in this folder are the a of forms x^a dx, and degrees are weighted degrees of x^a.

pub(crate) mod division;
pub(crate) mod milnor;
pub(crate) mod numbers;
pub(crate) mod standard_basis;
