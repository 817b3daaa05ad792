//! The entry points for periods: on one thread, or step by step.

use super::{
    error::{Error, ErrorKind},
    job::{Job, Outcome, Work, Worked},
    monitor::Monitor,
    observer::{Event, Observer, Stage},
    options::{Limits, Options},
    periods::Periods,
    polynomial::Polynomial,
};
use crate::{
    arithmetic::PrimeSource,
    modular::run::{Run, Turn},
    periods::{
        connection::ConnectionQuestion, description::DescriptionQuestion, family::Given,
        operator::OperatorQuestion,
    },
};
use alloc::{boxed::Box, format};

/// The operator of the series of `f`, or with [`Options::family`] that of a family, on this thread.
///
/// ```
/// use brieskorn_core::{Options, parse, periods};
///
/// let mut options = Options::default();
/// options.periods = true;
/// let plane = periods(&parse("x + y + 1/(x*y)", &options)?, &options, &())?;
/// assert_eq!(plane.operator, ["54*t^3", "81*t^3", "27*t^3-1"]);
///
/// let mut options = Options::default();
/// options.family = Some("a".into());
/// let legendre = periods(&parse("y^2 - x*(x-1)*(x-a)", &options)?, &options, &())?;
/// assert_eq!(legendre.picard_fuchs, ["1", "8*a-4", "4*a^2-4*a"]);
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
///
/// # Errors
///
/// If the options do not go together or the form cannot be read, past a limit, or when the observer
/// stops the run.
pub fn periods(
    f: &Polynomial,
    options: &Options,
    observer: &dyn Observer,
) -> Result<Periods, Error> {
    let mut solver = PeriodsSolver::start(f, options, observer)?;
    loop {
        match solver.step(observer)? {
            PeriodsTurn::Run(job) => solver.submit(job.run(observer)?),
            PeriodsTurn::Wait => return Err(Error::new(ErrorKind::Internal, "A job was lost.")),
            PeriodsTurn::Done(result) => return Ok(*result),
        }
    }
}

/// A run of [`periods`] whose jobs the host schedules, as for a [`Solver`](crate::Solver).
pub struct PeriodsSolver {
    /// Until the last question takes it.
    given: Option<Given>,
    limits: Limits,
    phase: Phase,
}

enum Phase {
    Connection(Box<Run<ConnectionQuestion>>),
    Operator(Box<Run<OperatorQuestion>>),
    Description(Box<Run<DescriptionQuestion>>),
}

/// The [`Turn`](crate::Turn) of a [`PeriodsSolver`].
#[derive(Debug)]
pub enum PeriodsTurn {
    /// Run this job and submit its outcome.
    Run(Job),
    /// Submit the outcome of an outstanding job before the next step.
    Wait,
    /// The verified result. Outstanding jobs can be dropped.
    Done(Box<Periods>),
}

/// Other primes for each `question`.
fn primes(given: &Given, question: &str) -> PrimeSource {
    let Periods {
        polynomial,
        form,
        pole,
        ..
    } = &given.heading;
    PrimeSource::new(&format!(
        "{question} of {form:?} over {polynomial} to {pole:?}"
    ))
}

impl PeriodsSolver {
    /// Finds the relations that are needed, modulo the first primes.
    ///
    /// # Errors
    ///
    /// As for [`periods`].
    pub fn start(
        f: &Polynomial,
        options: &Options,
        observer: &dyn Observer,
    ) -> Result<Self, Error> {
        let (given, limits) = (Given::new(f, options)?, options.limits);
        let question = ConnectionQuestion::new(given.family.clone(), given.series.is_some())?;
        let run = Run::start(
            question,
            primes(&given, "connection"),
            &Monitor::new(observer, limits),
        )?;
        Ok(Self {
            given: Some(given),
            limits,
            phase: Phase::Connection(run.into()),
        })
    }

    /// Takes the next step.
    ///
    /// # Errors
    ///
    /// Past a limit, when the observer stops the run, or after the run has ended.
    pub fn step(&mut self, observer: &dyn Observer) -> Result<PeriodsTurn, Error> {
        let observer = &OwnStages(observer);
        let (monitor, ended) = (Monitor::new(observer, self.limits), || {
            Error::new(ErrorKind::Cancelled, "The run has ended.")
        });
        loop {
            self.phase = match &mut self.phase {
                Phase::Connection(run) => match run.step(observer)? {
                    Turn::Run(job) => return Ok(PeriodsTurn::Run(Job(Work::Connection(job)))),
                    Turn::Wait => return Ok(PeriodsTurn::Wait),
                    Turn::Done(found) => {
                        let primes = primes(self.given.as_ref().ok_or_else(ended)?, "operator");
                        Phase::Operator(
                            Run::start(
                                OperatorQuestion {
                                    connection: found.connection,
                                },
                                primes,
                                &monitor,
                            )?
                            .into(),
                        )
                    }
                },
                Phase::Operator(run) => match run.step(observer)? {
                    Turn::Run(job) => return Ok(PeriodsTurn::Run(Job(Work::Operator(job)))),
                    Turn::Wait => return Ok(PeriodsTurn::Wait),
                    Turn::Done(operator) => {
                        let given = self.given.take().ok_or_else(ended)?;
                        let primes = primes(&given, "description");
                        Phase::Description(
                            Run::start(DescriptionQuestion { given, operator }, primes, &monitor)?
                                .into(),
                        )
                    }
                },
                Phase::Description(run) => {
                    return Ok(match run.step(observer)? {
                        Turn::Run(job) => PeriodsTurn::Run(Job(Work::Description(job))),
                        Turn::Wait => PeriodsTurn::Wait,
                        Turn::Done(result) => PeriodsTurn::Done(Box::new(result)),
                    });
                }
            };
        }
    }

    /// Takes the outcome of one of this solver's jobs, in any order.
    ///
    /// # Panics
    ///
    /// It may, on the outcome of another solver's job.
    pub fn submit(&mut self, outcome: Outcome) {
        match (&mut self.phase, outcome.0) {
            (Phase::Connection(run), Worked::Connection(outcome)) => run.submit(outcome),
            (Phase::Operator(run), Worked::Operator(outcome)) => run.submit(outcome),
            (Phase::Description(run), Worked::Description(outcome)) => run.submit(outcome),
            // A job of an earlier phase, which turned out not to be needed.
            _ => {}
        }
    }
}

/// Leaves out the engine's stages, which would come again for each of the three questions.
struct OwnStages<'a>(&'a dyn Observer);

impl Observer for OwnStages<'_> {
    fn event(&self, event: &Event) {
        if !matches!(
            event,
            Event::Stage {
                stage: Stage::Primes | Stage::Reconstruction | Stage::Verification
            }
        ) {
            self.0.event(event);
        }
    }

    fn should_stop(&self) -> bool {
        self.0.should_stop()
    }
}
