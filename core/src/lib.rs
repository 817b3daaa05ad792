#![doc = include_str!("../README.md")]
#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]

extern crate alloc;

mod algebra;
mod api;
mod arithmetic;
mod basis;
mod export;
mod modular;
mod parse;
mod periods;

pub use api::{
    answer::Answer,
    computation::{Computation, Step, good_basis},
    error::{Error, ErrorKind},
    facts::{
        BernsteinRoot, CriticalFactor, CyclotomicFactor, HodgeNumber, JordanBlock, JordanChain,
        Method, Pair, Setting, Tameness, TamenessReason, TamenessReport, Verdict, Verification,
    },
    form::{Form, Singularities},
    job::{Job, Outcome},
    milnor::{Milnor, milnor},
    observer::{Event, Observer, Reason, Round, Stage},
    options::{Limit, Limits, Options},
    periods::{Periods, PeriodsSetting, SingularPoint},
    periods_solver::{PeriodsSolver, PeriodsTurn, periods},
    polynomial::Polynomial,
    potential::Potential,
    report::{Report, SpectralPair},
    solver::{Solver, Turn, solve, tameness},
};
/// For this project's front ends. They are no part of the API.
#[doc(hidden)]
pub use api::{greek, host, printed};
pub use export::format::{Format, Style};
pub use parse::parse;
