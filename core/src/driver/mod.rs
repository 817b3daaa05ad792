//! The multi-modular driver: learn modulo eight primes, replay modulo more, lift, and verify.

#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub mod benchmarks;
pub(crate) mod computation;
pub(crate) mod entry;
pub(crate) mod job;
mod lifting;
pub(crate) mod pipeline;
mod retry;
mod shape;
pub(crate) mod solver;
#[cfg(test)]
mod tests;
