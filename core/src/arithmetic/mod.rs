//! Coefficients: Q itself, eight primes at a time, and the way back from residues to Q.

mod euclid;
mod field;
mod fraction;
mod kernels;
mod lanes;
mod primes;
mod random;
mod rationals;
mod reconstruction;
mod remainders;

pub(crate) use euclid::gcd;
pub(crate) use field::{Field, GROUP_BITS, Slots, Term};
pub(crate) use fraction::Fraction;
pub(crate) use kernels::moduli::{LANES, Residues};
pub(crate) use lanes::{Batch, Lanes};
pub(crate) use primes::PrimeSource;
pub(crate) use random::Random;
pub(crate) use rationals::Rationals;
pub(crate) use reconstruction::Reconstructor;
