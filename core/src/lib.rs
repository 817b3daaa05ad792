//! Good bases of the Brieskorn lattice of a tame polynomial, with its spectrum and its monodromy
//! at infinity, after M. Schulze, *Good bases for tame polynomials*, J. Symb. Comp. 39 (2005).

#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]

extern crate alloc;

mod error;
mod export;
mod observer;
mod options;
mod parse;
mod polynomial;
mod report;

pub use error::{Error, ErrorKind};
pub use export::Format;
pub use observer::{Event, Observer, Reason, Round, Stage};
pub use options::{Limit, Limits, Options};
pub use parse::parse;
pub use polynomial::Polynomial;
pub use report::{
    CriticalFactor, CyclotomicFactor, HodgeNumber, JordanBlock, JordanChain, Report, SpectralPair,
    Tameness, TamenessReason, TamenessReport, Verdict, Verification,
};
