//! Forms in a good basis: their V-degrees and their differential operators.

pub(crate) mod degree;
pub(crate) mod operators;
