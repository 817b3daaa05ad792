//! A run as a sequence of steps, so that a host can spread it over threads or workers.

use super::{
    attempt::Attempt,
    job::{Finding, Job, Message, Outcome, Task},
    lifting::Next,
    problem::Question,
    reading::Reading,
    retry::{Faults, MOST_UNLUCKY, about, is_verdict, persist, primes_for},
};
use crate::{
    api::{
        Answer, Error, ErrorKind, Event, Fallible, Monitor, Observer, Options, Polynomial, Stage,
        require,
    },
    arithmetic::{LANES, PrimeSource},
};
use alloc::{boxed::Box, format};
use core::sync::atomic::Ordering::Relaxed;

/// With fewer terms in f, one batch of primes mostly does, and a scout would only be in the way.
const MANY_TERMS: usize = 24;

/// The work that the caller may spend on preparing a scout.
const SCOUT_PREPARATION: u64 = 1 << 26;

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
    question: Question,
    primes: PrimeSource,
    faults: Faults,
    /// For generic values, the answer for another draw of them, which this one must equal.
    witness: Option<Box<Answer>>,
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

impl Solver {
    /// Runs the pipeline modulo the first primes, which gives the invariants.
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
    /// There is one where the result is likely to take many primes, and where only invariants are
    /// wanted. Its outcome saves the solver a job or much of the check, and need not be submitted.
    pub fn scout(f: &Polynomial, options: &Options) -> Option<Job> {
        let is_short = f.terms().len() < MANY_TERMS;
        if (is_short && !options.invariants_only) || !f.generic().is_empty() {
            return None;
        }
        let monitor = Monitor::new(&(), options.limits);
        let question = monitor
            .within(SCOUT_PREPARATION, |monitor| {
                Question::new(monitor, f, options, 0)
            })
            .ok()??;
        if is_short && question.problem.needs_solution() {
            return None;
        }
        Some(Job::scout(
            question,
            options.limits,
            PrimeSource::new(&format!("scout {f}")).batch(),
        ))
    }

    pub(super) fn with_primes(
        f: &Polynomial,
        options: &Options,
        observer: &dyn Observer,
        primes: PrimeSource,
    ) -> Result<Self, Error> {
        let monitor = Monitor::new(observer, options.limits);
        let mut solver = Self::for_draw(f, options, &monitor, primes, 0);
        if !f.generic().is_empty() {
            let witness = monitor.silently(|monitor| {
                let primes = PrimeSource::new(&format!("witness {f}"));
                Self::for_draw(f, options, monitor, primes, 1)?.finish(monitor.observer)
            });
            match (&mut solver, witness) {
                (Ok(solver), Ok(witness)) => solver.witness = Some(Box::new(witness)),
                (Err(first), Err(second)) if *first == second => {}
                (Err(error), _) if !is_verdict(error) => {}
                (_, Err(error)) if !is_verdict(&error) => return Err(error),
                _ => return Err(draws_disagree()),
            }
        }
        solver.map_err(about(f))
    }

    fn for_draw(
        f: &Polynomial,
        options: &Options,
        monitor: &Monitor,
        primes: PrimeSource,
        draw: usize,
    ) -> Result<Self, Error> {
        let mut solver = Self {
            options: options.clone(),
            question: persist(|| Question::new(monitor, f, options, draw))?,
            primes,
            faults: Faults::default(),
            witness: None,
            attempt: None,
            announced: (None, 0),
        };
        solver.learn(monitor, 0)?;
        Ok(solver)
    }

    fn learn(&mut self, monitor: &Monitor, number: usize) -> Result<(), Error> {
        self.attempt = Some(persist(|| {
            Attempt::learn(&self.question, monitor, &mut self.primes, number)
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
                    self.learn(&monitor, attempt.number + 1)?;
                }
            }
        }
    }

    fn advance(&mut self, attempt: &mut Attempt, monitor: &Monitor) -> Fallible<Turn> {
        if let Some(reading) = attempt.reading.take() {
            return self.verify(attempt, reading, monitor);
        }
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
                let answer = attempt.print(&self.question, values);
                monitor.enter(Stage::Verification)?;
                let reading = Reading::new(answer, || self.primes.batch());
                return self.verify(attempt, reading, monitor);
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
        Ok(self.hand_out(attempt, task))
    }

    fn verify(
        &mut self,
        attempt: &mut Attempt,
        mut reading: Reading,
        monitor: &Monitor,
    ) -> Fallible<Turn> {
        let task = reading.next();
        if reading.is_waiting() {
            attempt.reading = Some(reading);
            return Ok(task.map_or(Turn::Wait, |task| self.hand_out(attempt, task)));
        }
        let (question, options) = (&self.question, &self.options);
        let answer = attempt.conclude(question, reading, options, monitor, &mut self.primes)?;
        match &self.witness {
            Some(witness) if **witness != answer => Err(draws_disagree().into()),
            _ => Ok(Turn::Done(Box::new(answer))),
        }
    }

    fn hand_out(&self, attempt: &Attempt, task: Task) -> Turn {
        Turn::Run(Job(Message {
            attempt: attempt.number,
            content: (self.options.limits, task),
        }))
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
            Finding::Lifted { .. } | Finding::Read { .. } | Finding::Scouted(_)
        ) {
            attempt.lifting.end_replay();
        }
        match message.content {
            Finding::Scouted(Some((plan, image)))
                if plan == attempt.recipe.plan && self.primes.adopt(image.batch) =>
            {
                if !attempt.recipe.problem.needs_solution() {
                    attempt.scouted = Some(image);
                } else if image.shape == attempt.shape {
                    attempt.lifting.add_image(image.batch, image.residues);
                }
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
            Finding::Read {
                first,
                texts,
                values,
            } => {
                if let Some(reading) = &mut attempt.reading {
                    reading.add(first, texts, values);
                }
            }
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

fn draws_disagree() -> Error {
    Error::new(
        ErrorKind::Internal,
        "Two draws of random values for the generic letters gave different results.",
    )
    .with_suggestion(
        "This is very unlikely: please report it. Other names for the letters draw other values.",
    )
}
