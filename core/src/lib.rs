#![doc = include_str!("../README.md")]
#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]

extern crate alloc;

mod algebra;
mod arithmetic;
#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub mod benchmarks;
mod driver;
mod error;
mod export;
mod invariants;
mod lattice;
mod monitor;
mod newton;
mod observer;
mod options;
mod parse;
mod pipeline;
mod polynomial;
mod report;
mod stages;
mod tameness;
mod verify;

pub use driver::{Computation, Job, Outcome, Step, good_basis, tameness};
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
