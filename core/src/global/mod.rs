//! Polynomials on the whole space: tameness, the Newton filtration and the k/l loop.

pub(crate) mod lattice;
pub(crate) mod newton;
pub(crate) mod tameness;
