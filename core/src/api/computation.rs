//! The entry points for a polynomial on the whole space, as views of the general ones.

use super::{
    error::Error,
    job::{Job, Outcome},
    observer::{Event, Observer},
    options::Options,
    polynomial::Polynomial,
    report::Report,
    solver::{Solver, Turn, solve},
};
use alloc::boxed::Box;

/// [`solve`] for a polynomial on the whole space: a good basis with its invariants.
///
/// ```
/// use brieskorn_core::{Options, good_basis, parse};
///
/// let options = Options::default();
/// let report = good_basis(&parse("x^3 + y^2", &options)?, &options, &())?;
/// assert_eq!(report.spectrum, ["5/6", "7/6"]);
/// assert_eq!(report.basis.unwrap(), ["1", "x"]);
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
///
/// # Errors
///
/// As for [`solve`]; and for a question whose answer is no [`Report`]: a germ, a Laurent
/// polynomial, forms or generic values.
pub fn good_basis(
    f: &Polynomial,
    options: &Options,
    observer: &dyn Observer,
) -> Result<Report, Error> {
    require_report(f, options)?;
    Report::of(solve(f, options, &Reporter(observer))?).ok_or_else(no_report)
}

/// A [`Solver`] for the questions that [`good_basis`] takes.
pub struct Computation(Solver);

/// The [`Turn`] of a [`Computation`].
#[derive(Debug)]
pub enum Step {
    /// As [`Turn::Run`].
    Run(Job),
    /// As [`Turn::Wait`].
    Wait,
    /// As [`Turn::Done`].
    Done(Box<Report>),
}

impl Computation {
    /// As [`Solver::start`].
    ///
    /// # Errors
    ///
    /// As for [`good_basis`].
    pub fn start(
        f: &Polynomial,
        options: &Options,
        observer: &dyn Observer,
    ) -> Result<Self, Error> {
        require_report(f, options)?;
        Solver::start(f, options, &Reporter(observer)).map(Self)
    }

    /// As [`Solver::scout`].
    pub fn scout(f: &Polynomial, options: &Options) -> Option<Job> {
        Solver::scout(f, options)
    }

    /// As [`Solver::step`].
    ///
    /// # Errors
    ///
    /// Past a limit, when the observer stops the run, or after the run has ended.
    pub fn step(&mut self, observer: &dyn Observer) -> Result<Step, Error> {
        Ok(match self.0.step(&Reporter(observer))? {
            Turn::Run(job) => Step::Run(job),
            Turn::Wait => Step::Wait,
            Turn::Done(answer) => Step::Done(Box::new(Report::of(*answer).ok_or_else(no_report)?)),
        })
    }

    /// As [`Solver::submit`].
    pub fn submit(&mut self, outcome: Outcome) {
        self.0.submit(outcome);
    }
}

fn no_report() -> Error {
    Error::in_options(
        "A Report cannot hold a germ, a Laurent polynomial, forms or generic values.",
        "Use solve or Solver, which give an Answer.",
    )
}

fn require_report(f: &Polynomial, options: &Options) -> Result<(), Error> {
    let is_other = options.is_local()
        || options.operators
        || !options.forms.is_empty()
        || !f.generic().is_empty()
        || f.torus().contains(&true);
    if is_other { Err(no_report()) } else { Ok(()) }
}

/// Passes events on, with the early invariants as a [`Report`].
struct Reporter<'a>(&'a dyn Observer);

impl Observer for Reporter<'_> {
    fn event(&self, event: &Event) {
        let Event::Preview { result } = event else {
            return self.0.event(event);
        };
        if let Some(report) = Report::of((**result).clone()) {
            self.0.event(&Event::Invariants {
                result: Box::new(report),
            });
        }
    }

    fn should_stop(&self) -> bool {
        self.0.should_stop()
    }
}
