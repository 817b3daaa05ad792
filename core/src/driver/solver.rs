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
        Answer, Error, ErrorKind, Event, Fallible, Fault, Monitor, Observer, Options, Polynomial,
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
    options: Options,
    primes: PrimeSource,
    faults: Faults,
    /// `None` after the end.
    attempt: Option<Attempt>,
    /// The last stage and count of primes that the observer heard of.
    announced: (Option<Stage>, usize),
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

/// One learned run, and the replays that follow it.
struct Attempt {
    number: usize,
    recipe: Arc<Recipe>,
    weights: Vec<u64>,
    invariants: Answer,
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
        let (plan, lattice) =
            pipeline::learn(space, f, &decision, &mut || primes.generic()).map_err(explain)?;
        let invariants =
            invariants::report(f, &decision.report, &lattice.chains).map_err(explain)?;
        monitor.emit(Event::Preview {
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
    ) -> Fallible<Answer> {
        let Recipe {
            f, plan, wanted, ..
        } = &*self.recipe;
        let generators = plan.trace.generator_monomials(f.variables().len());
        let mut answer = self.invariants.clone();
        self.shape.fill(&mut answer, *wanted, &generators, values);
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
                Claim::read(space, &answer)?
            } else {
                Claim::with_basis(
                    &answer,
                    &generators,
                    plan.replay(space, f)?.good_basis(space)?,
                )?
            };
            verifier.check(space, &answer, &claim, Some(&mut || primes.generic()))
        };
        persist(|| match check() {
            Err(Fault::Unlucky) => Err(Fault::Unlucky),
            verdict => Ok(verdict),
        })??;
        answer.verification = Verification::Modular;

        if options.prove {
            monitor.enter(Stage::Proof)?;
            let space = &mut Workspace::new(&Rationals, monitor);
            let claim = Claim::read(space, &answer)?;
            verifier.check(space, &answer, &claim, None)?;
            answer.verification = Verification::Exact;
        }
        if options.invariants_only {
            (answer.basis, answer.a0) = (None, None);
        }
        Ok(answer)
    }
}

impl Solver {
    /// Decides tameness and runs the pipeline modulo the first primes, which gives the invariants.
    ///
    /// # Errors
    ///
    /// As for [`solve`](crate::solve).
    pub fn start(
        f: &Polynomial,
        options: &Options,
        observer: &dyn Observer,
    ) -> Result<Self, Error> {
        Self::with_primes(f, options, observer, primes_for(f))
    }

    /// A job that an idle thread can do while [`start`](Self::start) runs with the same arguments.
    /// There is one where the result is likely to take many primes. Its outcome saves the
    /// solver a job, and need not be submitted.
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
        let mut solver = Self {
            options: options.clone(),
            primes,
            faults: Faults::default(),
            attempt: None,
            announced: (None, 0),
        };
        solver.learn(f, &Monitor::new(observer, options.limits), 0)?;
        Ok(solver)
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
    pub fn step(&mut self, observer: &dyn Observer) -> Result<Turn, Error> {
        let monitor = Monitor::new(observer, self.options.limits);
        loop {
            let ended = || Error::new(ErrorKind::Cancelled, "The run has ended.");
            let mut attempt = self.attempt.take().ok_or_else(ended)?;
            match self.advance(&mut attempt, &monitor) {
                Ok(step) => {
                    self.attempt = (!matches!(step, Turn::Done(_))).then_some(attempt);
                    return Ok(step);
                }
                Err(fault) => {
                    self.faults.forgive(fault)?;
                    self.learn(&attempt.recipe.f, &monitor, attempt.number + 1)?;
                }
            }
        }
    }

    fn advance(&mut self, attempt: &mut Attempt, monitor: &Monitor) -> Fallible<Turn> {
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
            Next::Wait => return Ok(Turn::Wait),
            Next::Finished(values) => {
                return Ok(Turn::Done(Box::new(attempt.conclude(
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
        Ok(Turn::Run(Job(Message {
            attempt: attempt.number,
            content: (self.options.limits, task),
        })))
    }

    /// Takes the outcome of one of this solver's jobs, in any order.
    ///
    /// # Panics
    ///
    /// It may, on the outcome of another solver's job.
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
    pub(super) fn finish(mut self, observer: &dyn Observer) -> Result<Answer, Error> {
        loop {
            match self.step(observer)? {
                Turn::Run(job) => self.submit(job.run(observer)?),
                Turn::Wait => return Err(Error::new(ErrorKind::Internal, "A job was lost.")),
                Turn::Done(answer) => return Ok(*answer),
            }
        }
    }
}
