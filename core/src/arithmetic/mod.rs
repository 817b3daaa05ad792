//! Coefficients: Q itself, eight primes at a time, and the way back from residues to Q.

mod decimal;
mod field;
mod fraction;
mod kernels;
mod lanes;
mod lehmer;
mod limbs;
pub(crate) mod primes;
mod rationals;
mod reconstruction;
mod remainders;
#[cfg(feature = "benchmarks")]
pub(crate) mod scalar;

pub(crate) use field::{Field, GROUP_BITS, Multiple, Slots, Term};
pub(crate) use fraction::Fraction;
pub(crate) use kernels::moduli::{LANES, Residues};
pub(crate) use lanes::{Batch, Lanes};
pub(crate) use lehmer::gcd;
pub(crate) use primes::PrimeSource;
pub(crate) use rationals::Rationals;
pub(crate) use reconstruction::Reconstructor;
