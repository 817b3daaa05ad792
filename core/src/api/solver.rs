//! The entry points for a good basis: on one thread, or step by step.

use super::{
    answer::Answer,
    error::{Error, ErrorKind},
    facts::TamenessReport,
    job::{Job, Outcome, Work, Worked},
    monitor::Monitor,
    observer::Observer,
    options::Options,
    polynomial::Polynomial,
};
use crate::{
    basis::question::BasisQuestion,
    modular::run::{self, Run},
};
use alloc::boxed::Box;

/// Answers the question that `options` ask about `f`, on this thread.
///
/// ```
/// use brieskorn_core::{Options, parse, solve};
///
/// let mut options = Options::default();
/// let f = parse("x^5 + x^2*y^2 + y^5", &options)?;
/// assert_eq!(solve(&f, &options, &())?.milnor_number, 16);
/// options.local = true;
/// assert_eq!(solve(&f, &options, &())?.milnor_number, 11);
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
///
/// # Errors
///
/// If the options do not go together or a form cannot be read, if `f` has non-isolated critical
/// points or is not tame, past a limit, or when the observer stops the run.
pub fn solve(f: &Polynomial, options: &Options, observer: &dyn Observer) -> Result<Answer, Error> {
    let Solver { run, witness } = Solver::start(f, options, observer)?;
    confirmed(run.finish(observer)?, witness.as_deref())
}

/// Finds the Milnor number of `f` and decides whether it is tame, and no more.
///
/// ```
/// use brieskorn_core::{ErrorKind, Options, parse, tameness};
///
/// let options = Options::default();
/// let refusal = tameness(&parse("x^2*y + x", &options)?, &options, &()).unwrap_err();
/// assert_eq!(refusal.kind(), ErrorKind::NotTame);
/// assert_eq!(refusal.cycles_at_infinity(), Some(1));
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
///
/// # Errors
///
/// As for [`solve`].
pub fn tameness(
    f: &Polynomial,
    options: &Options,
    observer: &dyn Observer,
) -> Result<TamenessReport, Error> {
    if options.is_local() {
        return Err(Error::in_options(
            "A germ has no tameness.",
            "Ask about the whole space, or for the germ's invariants.",
        ));
    }
    let monitor = Monitor::new(observer, options.limits);
    let question = BasisQuestion::new(&monitor, f, options, 0)?;
    question.tameness(&monitor).map_err(|error| error.about(f))
}

/// A run of [`solve`](crate::solve) whose jobs the host schedules. The result does not
/// depend on how it does.
///
/// ```
/// use brieskorn_core::{Solver, Options, Turn, parse};
///
/// let options = Options::default();
/// let mut solver = Solver::start(&parse("x^3 + y^4 + x*y", &options)?, &options, &())?;
/// let answer = loop {
///     match solver.step(&())? {
///         Turn::Run(job) => solver.submit(job.run(&())?), // on any thread
///         Turn::Wait => unreachable!("every job has been submitted"),
///         Turn::Done(answer) => break answer,
///     }
/// };
/// assert_eq!(answer.milnor_number, 6);
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
pub struct Solver {
    run: Run<BasisQuestion>,
    /// For generic values, the answer for another draw of them, which this one must equal.
    witness: Option<Box<Answer>>,
}

/// What a [`Solver`] asks of its host next. A host must act on each, so there will be no others.
#[derive(Debug)]
pub enum Turn {
    /// Run this job and submit its outcome. Further jobs may be asked for meanwhile; ask only for
    /// an idle thread, since they are handed out before it is known that they are needed.
    Run(Job),
    /// Submit the outcome of an outstanding job before the next step.
    Wait,
    /// The verified result. Outstanding jobs can be dropped.
    Done(Box<Answer>),
}

impl Solver {
    /// Runs the algorithms modulo the first primes, which gives the invariants.
    ///
    /// # Errors
    ///
    /// As for [`solve`](crate::solve).
    pub fn start(
        f: &Polynomial,
        options: &Options,
        observer: &dyn Observer,
    ) -> Result<Self, Error> {
        let monitor = Monitor::new(observer, options.limits);
        let start =
            |monitor: &Monitor, draw| BasisQuestion::new(monitor, f, options, draw)?.start(monitor);
        let first = start(&monitor, 0);
        let second = (!f.generic().is_empty())
            .then(|| monitor.silently(|monitor| start(monitor, 1)?.finish(monitor.observer)));
        let started = match (first, second.transpose()) {
            (Ok(run), Ok(witness)) => Ok(Self {
                run,
                witness: witness.map(Box::new),
            }),
            (Err(error), Ok(None)) => Err(error),
            (Err(first), Err(second)) if first == second => Err(first),
            (Err(error), _) | (_, Err(error)) if !error.is_verdict() => Err(error),
            _ => Err(draws_disagree()),
        };
        started.map_err(|error| error.about(f))
    }

    /// A job that an idle thread could do while [`start`](Self::start) runs. There is none.
    pub fn scout(_f: &Polynomial, _options: &Options) -> Option<Job> {
        None
    }

    /// Takes the next step. The last one verifies the result, and with `prove` it can be long.
    ///
    /// # Errors
    ///
    /// Past a limit, when the observer stops the run, or after the run has ended.
    pub fn step(&mut self, observer: &dyn Observer) -> Result<Turn, Error> {
        Ok(match self.run.step(observer)? {
            run::Turn::Run(job) => Turn::Run(Job(Work::Basis(job))),
            run::Turn::Wait => Turn::Wait,
            run::Turn::Done(answer) => {
                Turn::Done(Box::new(confirmed(answer, self.witness.as_deref())?))
            }
        })
    }

    /// Takes the outcome of one of this solver's jobs, in any order.
    ///
    /// # Panics
    ///
    /// It may, on the outcome of another solver's job.
    pub fn submit(&mut self, outcome: Outcome) {
        if let Worked::Basis(outcome) = outcome.0 {
            self.run.submit(outcome);
        }
    }
}

fn confirmed(answer: Answer, witness: Option<&Answer>) -> Result<Answer, Error> {
    match witness {
        Some(witness) if *witness != answer => Err(draws_disagree()),
        _ => Ok(answer),
    }
}

fn draws_disagree() -> Error {
    Error::new(
        ErrorKind::Internal,
        "Two draws of random values for the generic letters gave different results.",
    )
    .with_suggestion(
        "This is very unlikely: please report it. Other names for the letters draw other values.",
    )
}
