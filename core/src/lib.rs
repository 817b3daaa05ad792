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
mod forms;
mod germ;
mod global;
mod parse;
mod stages;
mod verify;

pub use api::{
    answer::Answer,
    error::{Error, ErrorKind},
    facts::{
        BernsteinRoot, CriticalFactor, CyclotomicFactor, HodgeNumber, JordanBlock, JordanChain,
        Method, Pair, Setting, Tameness, TamenessReason, TamenessReport, Verdict, Verification,
    },
    form::{Form, Singularities},
    observer::{Event, Observer, Reason, Round, Stage},
    options::{Limit, Limits, Options},
    polynomial::Polynomial,
    report::{Report, SpectralPair},
};
#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub use driver::benchmarks;
pub use driver::{
    computation::{Computation, Step, good_basis},
    entry::{solve, tameness},
    job::{Job, Outcome},
    solver::{Solver, Turn},
};
pub use export::format::Format;
pub use parse::parse;
