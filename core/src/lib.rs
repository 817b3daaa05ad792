#![doc = include_str!("../README.md")]
#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]

extern crate alloc;

mod algebra;
mod api;
mod arithmetic;
mod driver;
mod export;
mod global;
mod parse;
mod stages;
mod verify;

pub use api::{
    error::{Error, ErrorKind},
    observer::{Event, Observer, Reason, Round, Stage},
    options::{Limit, Limits, Options},
    polynomial::Polynomial,
    report::{
        CriticalFactor, CyclotomicFactor, HodgeNumber, JordanBlock, JordanChain, Report,
        SpectralPair, Tameness, TamenessReason, TamenessReport, Verdict, Verification,
    },
};
#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub use driver::benchmarks;
pub use driver::{
    computation::{Computation, Step},
    entry::{good_basis, tameness},
    job::{Job, Outcome},
};
pub use export::format::Format;
pub use parse::parse;
