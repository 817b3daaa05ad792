//! Forms in a good basis: their V-degrees and their differential operators.

pub(crate) mod degree;
mod dependence;
pub(crate) mod operators;
