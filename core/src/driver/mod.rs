//! The multi-modular driver: learn modulo eight primes, replay modulo more, lift, and verify.

mod attempt;
#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub mod benchmarks;
pub(crate) mod computation;
pub(crate) mod entry;
mod hint;
pub(crate) mod job;
mod lifting;
pub(crate) mod pipeline;
mod printing;
pub(crate) mod problem;
mod reading;
mod retry;
pub(crate) mod setting;
mod shape;
pub(crate) mod solver;
mod sum;
#[cfg(test)]
mod tests;
