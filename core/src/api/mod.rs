//! What callers see, and the monitor through which the engine reaches them.

pub(crate) mod answer;
pub(crate) mod computation;
pub(crate) mod error;
pub(crate) mod facts;
pub(crate) mod form;
pub mod greek;
#[allow(missing_docs)]
pub mod host;
pub(crate) mod job;
pub(crate) mod milnor;
pub(crate) mod monitor;
pub(crate) mod observer;
pub(crate) mod options;
pub(crate) mod periods;
pub(crate) mod periods_solver;
pub(crate) mod polynomial;
pub(crate) mod potential;
pub mod printed;
pub(crate) mod report;
pub(crate) mod solver;

pub(crate) use answer::Answer;
pub(crate) use error::{Error, ErrorKind};
pub(crate) use facts::{
    BernsteinRoot, CriticalFactor, CyclotomicFactor, HodgeNumber, JordanBlock, JordanChain, Method,
    Pair, Setting, Tameness, TamenessReason, TamenessReport, Verdict, Verification,
};
pub(crate) use form::{Form, Singularities};
pub(crate) use milnor::Milnor;
pub(crate) use monitor::{Fallible, Fault, Monitor, require};
pub(crate) use observer::{Event, Observer, Reason, Round, Stage};
pub(crate) use options::{HIGHEST_DEGREE, Limit, Limits, Options};
pub(crate) use periods::{Periods, PeriodsSetting, SingularPoint};
pub(crate) use polynomial::{Polynomial, degree_reverse_lex};
pub(crate) use potential::Potential;
pub(crate) use printed::push_term;
pub(crate) use report::Report;
