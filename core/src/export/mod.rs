//! A result for people and for other systems.
//!
//! An answer may have been deserialised from anywhere. So nothing here indexes or allocates by a
//! number in it, and its strings reach code only through [`printed`](crate::api::printed), which
//! passes arithmetic alone.

mod code;
mod common;
pub(crate) mod format;
mod frobenius;
mod latex;
pub(crate) mod math;
mod milnor;
mod own_ring;
pub(crate) mod periods;
mod script;
mod text;
mod weyl;
