//! One solver for whatever the options ask, so that a front end needs one loop for its threads; and
//! the few things that front ends show as the exports do.

use super::{
    answer::Answer,
    error::Error,
    job::{Job, Outcome},
    milnor::{Milnor, milnor},
    observer::Observer,
    options::Options,
    periods::Periods,
    periods_solver::{PeriodsSolver, PeriodsTurn},
    polynomial::Polynomial,
    solver::{Solver, Turn},
};
use crate::{Format, Style};
use alloc::{boxed::Box, string::String};

pub use crate::{
    export::{
        math::{latex, latex_of_beginning},
        periods::{Operator, operator_terms, rational_point, series_text},
    },
    parse::spelling,
};

pub enum AnySolver {
    Basis(Box<Solver>),
    Periods(Box<PeriodsSolver>),
    /// It has no jobs, and is done once it has started.
    Milnor(Box<Milnor>),
}

pub enum AnyTurn {
    Run(Job),
    Wait,
    Done(AnyResult),
}

pub enum AnyResult {
    Basis(Box<Answer>),
    Periods(Box<Periods>),
    Milnor(Box<Milnor>),
}

impl AnySolver {
    pub fn start(
        f: &Polynomial,
        options: &Options,
        observer: &dyn Observer,
    ) -> Result<Self, Error> {
        Ok(if options.milnor {
            Self::Milnor(Box::new(milnor(f, options, observer)?))
        } else if options.asks_periods() {
            Self::Periods(Box::new(PeriodsSolver::start(f, options, observer)?))
        } else {
            Self::Basis(Box::new(Solver::start(f, options, observer)?))
        })
    }

    pub fn step(&mut self, observer: &dyn Observer) -> Result<AnyTurn, Error> {
        Ok(match self {
            Self::Basis(solver) => match solver.step(observer)? {
                Turn::Run(job) => AnyTurn::Run(job),
                Turn::Wait => AnyTurn::Wait,
                Turn::Done(answer) => AnyTurn::Done(AnyResult::Basis(answer)),
            },
            Self::Periods(solver) => match solver.step(observer)? {
                PeriodsTurn::Run(job) => AnyTurn::Run(job),
                PeriodsTurn::Wait => AnyTurn::Wait,
                PeriodsTurn::Done(result) => AnyTurn::Done(AnyResult::Periods(result)),
            },
            Self::Milnor(result) => AnyTurn::Done(AnyResult::Milnor(result.clone())),
        })
    }

    pub fn submit(&mut self, outcome: Outcome) {
        match self {
            Self::Basis(solver) => solver.submit(outcome),
            Self::Periods(solver) => solver.submit(outcome),
            Self::Milnor(_) => {}
        }
    }
}

impl AnyResult {
    /// Reads a result of any kind, which its `setting` and its fields show.
    pub fn from_json(text: &str) -> Result<Self, serde_json::Error> {
        #[derive(serde::Deserialize)]
        struct Heading {
            setting: Option<String>,
            parameter: Option<String>,
        }
        let Heading { setting, parameter } = serde_json::from_str(text)?;
        match (setting.as_deref(), parameter) {
            (Some("periods" | "family"), _) => serde_json::from_str(text).map(Self::Periods),
            (Some(_), None) => serde_json::from_str(text).map(Self::Milnor),
            _ => serde_json::from_str(text).map(Self::Basis),
        }
    }

    pub fn export(&self, format: Format, style: Style) -> String {
        match self {
            Self::Basis(answer) => answer.export_with(format, style),
            Self::Periods(result) => result.export(format),
            Self::Milnor(result) => result.export(format),
        }
    }

    pub fn notes(&self) -> &[String] {
        match self {
            Self::Basis(answer) => &answer.notes,
            Self::Periods(result) => &result.notes,
            Self::Milnor(result) => &result.notes,
        }
    }
}
