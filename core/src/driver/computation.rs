//! A run as a sequence of steps, so that a host can spread it over threads or workers.

use super::{
    job::{Finding, Job, Message, Outcome, Recipe, Task, Watch},
    lifting::{Lifting, Next},
    pipeline,
    retry::{Faults, MOST_UNLUCKY, decide_modularly, persist, primes_for},
    shape::{self, Shape, Wanted},
};
use crate::{
    algebra::Workspace,
    api::{
        Error, ErrorKind, Event, Fallible, Fault, Monitor, Observer, Options, Polynomial, Report,
        Stage, Verification, require,
    },
    arithmetic::{LANES, Lanes, PrimeSource, Rationals},
    stages::invariants,
    verify::{claim::Claim, verifier::Verifier},
};
use alloc::{boxed::Box, format, string::String, sync::Arc, vec::Vec};
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// With fewer terms in f, one batch of primes mostly does, and a scout would only be in the way.
const MANY_TERMS: usize = 24;

/// A run of [`good_basis`](crate::good_basis) whose jobs the host schedules. The result does not
/// depend on how it does.
///
/// ```
/// use brieskorn_core::{Computation, Options, Step, parse};
///
/// let options = Options::default();
/// let mut computation = Computation::start(&parse("x^3 + y^4 + x*y", &options)?, &options, &())?;
/// let report = loop {
///     match computation.step(&())? {
///         Step::Run(job) => computation.submit(job.run(&())?), // on any thread
///         Step::Wait => unreachable!("every job has been submitted"),
///         Step::Done(report) => break report,
///     }
/// };
/// assert_eq!(report.milnor_number, 6);
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
pub struct Computation {
    options: Options,
    primes: PrimeSource,
    faults: Faults,
    /// `None` after the end.
    attempt: Option<Attempt>,
    /// The last stage and count of primes that the observer heard of.
    announced: (Option<Stage>, usize),
}

/// What a [`Computation`] asks of its host next. A host must act on each, so there will be no others.
#[derive(Debug)]
pub enum Step {
    /// Run this job and submit its outcome. Further jobs may be asked for meanwhile; ask only for
    /// an idle thread, since they are handed out before it is known that they are needed.
    Run(Job),
    /// Submit the outcome of an outstanding job before the next step.
    Wait,
    /// The verified result. Outstanding jobs can be dropped.
    Done(Box<Report>),
}

/// One learned run, and the replays that follow it.
struct Attempt {
    number: usize,
    recipe: Arc<Recipe>,
    weights: Vec<u64>,
    invariants: Report,
    shape: Shape,
    lifting: Lifting,
    /// Rises with each replay that is dropped, and falls with each that is not.
    doubt: usize,
}

impl Attempt {
    fn learn(
        f: &Polynomial,
        wanted: Wanted,
        monitor: &Monitor,
        primes: &mut PrimeSource,
        number: usize,
    ) -> Fallible<Self> {
        let batch = primes.batch();
        let field = Lanes::new(batch);
        let space = &mut Workspace::new(&field, monitor);
        // With the same primes for both, the loop looks for a rank that it can find.
        let decision = decide_modularly(space, f, primes)?;
        let explain = |fault| decision.explain(fault, monitor.limits.rounds);
        let (plan, lattice) = pipeline::learn(space, f, &decision).map_err(explain)?;
        let invariants =
            invariants::report(f, &decision.report, &lattice.chains).map_err(explain)?;
        monitor.emit(Event::Invariants {
            result: Box::new(invariants.clone()),
        });
        let (shape, residues) = shape::image(space, lattice, wanted)?;
        Ok(Self {
            number,
            recipe: Arc::new(Recipe {
                f: f.clone(),
                plan,
                wanted,
                superfluous: AtomicBool::new(false),
            }),
            weights: decision.weights,
            invariants,
            lifting: Lifting::new(batch, residues, shape.last_column()),
            shape,
            doubt: 0,
        })
    }

    /// Prints the lifted values, and checks the print.
    fn conclude(
        &self,
        values: Vec<String>,
        options: &Options,
        monitor: &Monitor,
        primes: &mut PrimeSource,
    ) -> Fallible<Report> {
        let Recipe {
            f, plan, wanted, ..
        } = &*self.recipe;
        let generators = plan.trace.generator_monomials(f.variables().len());
        let mut report = self.invariants.clone();
        self.shape.fill(&mut report, *wanted, &generators, values);
        let verifier = Verifier {
            f,
            trace: &plan.trace,
            weights: &self.weights,
        };

        monitor.enter(Stage::Verification)?;
        let watch = Watch {
            host: monitor.observer,
            recipe: None,
        };
        let silent = Monitor::new(&watch, monitor.limits);
        let mut check = || {
            let field = Lanes::new(primes.batch());
            let space = &mut Workspace::new(&field, &silent);
            let claim = if wanted.basis {
                Claim::read(space, &report)?
            } else {
                Claim::with_basis(
                    &report,
                    &generators,
                    plan.replay(space, f)?.good_basis(space)?,
                )?
            };
            verifier.check(space, &report, &claim, Some(&mut || primes.generic()))
        };
        persist(|| match check() {
            Err(Fault::Unlucky) => Err(Fault::Unlucky),
            verdict => Ok(verdict),
        })??;
        report.verification = Verification::Modular;

        if options.prove {
            monitor.enter(Stage::Proof)?;
            let space = &mut Workspace::new(&Rationals, monitor);
            let claim = Claim::read(space, &report)?;
            verifier.check(space, &report, &claim, None)?;
            report.verification = Verification::Exact;
        }
        if options.invariants_only {
            (report.basis, report.a0) = (None, None);
        }
        Ok(report)
    }
}

impl Computation {
    /// Decides tameness and runs the pipeline modulo the first primes, which gives the invariants.
    ///
    /// # Errors
    ///
    /// As for [`good_basis`](crate::good_basis).
    pub fn start(
        f: &Polynomial,
        options: &Options,
        observer: &dyn Observer,
    ) -> Result<Self, Error> {
        Self::with_primes(f, options, observer, primes_for(f))
    }

    /// A job that an idle thread can do while [`start`](Self::start) runs with the same arguments.
    /// There is one where the result is likely to take many primes. Its outcome saves the
    /// computation a job, and need not be submitted.
    pub fn scout(f: &Polynomial, options: &Options) -> Option<Job> {
        let wanted = Wanted::by(options);
        let is_worthwhile =
            (wanted.basis || wanted.critical_values) && f.terms().len() >= MANY_TERMS;
        is_worthwhile
            .then(|| Job::scout(f, options, PrimeSource::new(&format!("scout {f}")).batch()))
    }

    pub(super) fn with_primes(
        f: &Polynomial,
        options: &Options,
        observer: &dyn Observer,
        primes: PrimeSource,
    ) -> Result<Self, Error> {
        let mut computation = Self {
            options: options.clone(),
            primes,
            faults: Faults::default(),
            attempt: None,
            announced: (None, 0),
        };
        computation.learn(f, &Monitor::new(observer, options.limits), 0)?;
        Ok(computation)
    }

    fn learn(&mut self, f: &Polynomial, monitor: &Monitor, number: usize) -> Result<(), Error> {
        let wanted = Wanted::by(&self.options);
        self.attempt = Some(persist(|| {
            Attempt::learn(f, wanted, monitor, &mut self.primes, number)
        })?);
        self.announced = (None, 0);
        Ok(())
    }

    /// Takes the next step. The last one verifies the result, and with `prove` it can be long.
    ///
    /// # Errors
    ///
    /// Past a limit, when the observer stops the run, or after the run has ended.
    pub fn step(&mut self, observer: &dyn Observer) -> Result<Step, Error> {
        let monitor = Monitor::new(observer, self.options.limits);
        loop {
            let ended = || Error::new(ErrorKind::Cancelled, "The run has ended.");
            let mut attempt = self.attempt.take().ok_or_else(ended)?;
            match self.advance(&mut attempt, &monitor) {
                Ok(step) => {
                    self.attempt = (!matches!(step, Step::Done(_))).then_some(attempt);
                    return Ok(step);
                }
                Err(fault) => {
                    self.faults.forgive(fault)?;
                    self.learn(&attempt.recipe.f, &monitor, attempt.number + 1)?;
                }
            }
        }
    }

    fn advance(&mut self, attempt: &mut Attempt, monitor: &Monitor) -> Fallible<Step> {
        // When replays keep deviating, it was the learning primes that were unlucky.
        require(
            attempt.doubt < MOST_UNLUCKY,
            "further primes do not follow the first ones",
        )?;
        let used = LANES * attempt.lifting.batches();
        if core::mem::replace(&mut self.announced.1, used) != used {
            monitor.emit(Event::Primes { used });
        }
        let task = match attempt.lifting.next(monitor)? {
            Next::MorePrimes => Task::Replay(attempt.recipe.clone(), self.primes.batch()),
            Next::Lift(task) => task,
            Next::Wait => return Ok(Step::Wait),
            Next::Finished(values) => {
                return Ok(Step::Done(Box::new(attempt.conclude(
                    values,
                    &self.options,
                    monitor,
                    &mut self.primes,
                )?)));
            }
        };
        let has_enough = attempt.lifting.has_enough_primes();
        attempt.recipe.superfluous.store(has_enough, Relaxed);
        let stage = if has_enough {
            Stage::Reconstruction
        } else {
            Stage::Primes
        };
        if self.announced.0.replace(stage) != Some(stage) {
            monitor.enter(stage)?;
        }
        Ok(Step::Run(Job(Message {
            attempt: attempt.number,
            content: (self.options.limits, task),
        })))
    }

    /// Takes the outcome of one of this computation's jobs, in any order.
    ///
    /// # Panics
    ///
    /// It may, on the outcome of another computation's job.
    pub fn submit(&mut self, Outcome(message): Outcome) {
        let Some(attempt) = self
            .attempt
            .as_mut()
            .filter(|attempt| attempt.number == message.attempt)
        else {
            return;
        };
        if !matches!(
            message.content,
            Finding::Lifted { .. } | Finding::Scouted(_)
        ) {
            attempt.lifting.end_replay();
        }
        match message.content {
            Finding::Scouted(Some((plan, image)))
                if plan == attempt.recipe.plan
                    && image.shape == attempt.shape
                    && self.primes.adopt(image.batch) =>
            {
                attempt.lifting.add_image(image.batch, image.residues);
            }
            Finding::Image(image) if image.shape == attempt.shape => {
                attempt.doubt = attempt.doubt.saturating_sub(MOST_UNLUCKY / 2);
                attempt.lifting.add_image(image.batch, image.residues);
            }
            Finding::Image(..) | Finding::Deviated => attempt.doubt += MOST_UNLUCKY / 2,
            Finding::Contradiction => attempt.doubt = usize::MAX / 2,
            Finding::Scouted(_) | Finding::Abandoned => {}
            Finding::Unlucky => attempt.doubt += 1,
            Finding::Lifted { entries, values } => attempt.lifting.add_values(&entries, values),
        }
    }

    /// Runs all remaining jobs on this thread.
    pub(super) fn finish(mut self, observer: &dyn Observer) -> Result<Report, Error> {
        loop {
            match self.step(observer)? {
                Step::Run(job) => self.submit(job.run(observer)?),
                Step::Wait => return Err(Error::new(ErrorKind::Internal, "A job was lost.")),
                Step::Done(report) => return Ok(*report),
            }
        }
    }
}
