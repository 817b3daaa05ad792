//! Good bases, after M. Schulze, *Good bases for tame polynomials*. [`algorithm`] is the way in.
//!
//! | Module | Job |
//! |---|---|
//! | [`algorithm`] | Algorithm 6, which calls the others |
//! | [`global`], [`germ`], [`sum`] | Three ways from f to a lattice and the matrix of t. The first is Algorithm 1. |
//! | [`stages`] | Algorithms 2 to 5 |
//! | [`forms`] | V-degrees and differential operators |
//! | [`frobenius`] | The pairing and the potential |
//! | [`solution`] | Those two, from the basis and its [`reducer`] |
//! | [`verify`] | The check against the definitions |
//! | [`milnor_numbers`] | μ and τ alone, with no lattice |
//! | [`question`] | All this as a question for the engine, which [`learn`]s a [`plan`] and lifts a [`shape`] |

mod algorithm;
mod forms;
mod frobenius;
mod germ;
mod given;
mod global;
mod learn;
mod local_note;
pub(crate) mod milnor_numbers;
mod plan;
mod printing;
mod problem;
pub(crate) mod question;
mod reducer;
mod shape;
mod solution;
mod stages;
mod sum;
#[cfg(test)]
mod tests;
mod verify;
