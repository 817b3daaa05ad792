//! A run as a sequence of steps, so that a host can spread it over threads or workers.

use super::{
    Image, Learned, Question,
    job::{Finding, Job, Outcome, Task},
    lifting::{Lifting, Next},
    parts::Parts,
    retry::{Faults, MOST_UNLUCKY, modulo, persist, with_lucky_primes},
};
use crate::{
    algebra::Workspace,
    api::{Error, ErrorKind, Event, Fallible, Fault, Limits, Monitor, Observer, Stage, require},
    arithmetic::{Batch, LANES, Lanes, PrimeSource},
};
use alloc::{string::String, sync::Arc, vec::Vec};

/// A replay that does not follow the plan counts as so many unlucky ones.
const DEVIATION: usize = MOST_UNLUCKY / 2;

pub(crate) struct Run<Q: Question> {
    question: Q,
    limits: Limits,
    primes: PrimeSource,
    faults: Faults,
    /// `None` after the end.
    attempt: Option<Attempt<Q>>,
}

/// The work on one plan. If that fails, the run learns another.
struct Attempt<Q: Question> {
    number: usize,
    plan: Arc<Q::Plan>,
    draft: Q::Answer,
    longest: usize,
    parts: Parts<Q::Shape>,
    /// From the first image on.
    lifting: Option<(Q::Shape, Lifting)>,
    /// Rises with each replay that is dropped, and falls with each that is not.
    doubt: usize,
    /// The last stage and count of primes that the observer heard of.
    stage: Option<Stage>,
    primes_told: usize,
}

impl<Q: Question> Attempt<Q> {
    fn add_image(&mut self, batch: Batch, Image { shape, residues }: Image<Q::Shape>) {
        match &mut self.lifting {
            None => self.lifting = Some((shape, Lifting::new(batch, residues, self.longest))),
            Some((first, lifting)) if *first == shape => {
                self.doubt = self.doubt.saturating_sub(DEVIATION);
                lifting.add_image(batch, residues);
            }
            Some(_) => self.doubt += DEVIATION,
        }
    }

    fn join_parts(&mut self, question: &Q, monitor: &Monitor) -> Result<(), Error> {
        let plan = self.plan.clone();
        let join = |batch, parts: &mut Vec<_>| {
            modulo(batch, monitor, |space| question.join(&plan, parts, space))
        };
        while let Some((batch, verdict)) = self.parts.complete(join) {
            match verdict {
                Ok(image) => self.add_image(batch, image),
                Err(Fault::Unlucky) => self.doubt += 1,
                Err(Fault::Inconsistent(_)) => self.doubt += DEVIATION,
                Err(Fault::Refused(error)) => return Err(error),
            }
        }
        Ok(())
    }
}

pub(crate) enum Turn<Q: Question> {
    Run(Job<Q>),
    Wait,
    Done(Q::Answer),
}

impl<Q: Question> Run<Q> {
    /// Learns. The `primes` must be drawn from all of the input, so that none can aim at them.
    pub fn start(question: Q, primes: PrimeSource, monitor: &Monitor) -> Result<Self, Error> {
        let mut run = Self {
            question,
            limits: monitor.limits,
            primes,
            faults: Faults::default(),
            attempt: None,
        };
        run.learn(monitor, 0)?;
        Ok(run)
    }

    fn learn(&mut self, monitor: &Monitor, number: usize) -> Result<(), Error> {
        let (batch, learned) = with_lucky_primes(&mut self.primes, monitor, |space| {
            self.question.learn(space)
        })?;
        let Learned {
            plan,
            draft,
            image,
            longest,
        } = learned;
        let attempt = self.attempt.insert(Attempt {
            number,
            plan: Arc::new(plan),
            draft,
            longest,
            parts: Parts::single(),
            lifting: None,
            doubt: 0,
            stage: None,
            primes_told: 0,
        });
        match image {
            Some(image) => attempt.add_image(batch, image),
            None => attempt.parts = Parts::beginning_with(batch),
        }
        Ok(())
    }

    pub fn step(&mut self, observer: &dyn Observer) -> Result<Turn<Q>, Error> {
        let monitor = Monitor::new(observer, self.limits);
        loop {
            let ended = || Error::new(ErrorKind::Cancelled, "The run has ended.");
            let attempt = self.attempt.take().ok_or_else(ended)?;
            let number = attempt.number;
            match self.advance(attempt, &monitor) {
                Ok(turn) => return Ok(turn),
                Err(fault) => self.faults.forgive(fault)?,
            }
            self.learn(&monitor, number + 1)?;
        }
    }

    /// Puts the attempt back, unless it has ended.
    fn advance(&mut self, mut attempt: Attempt<Q>, monitor: &Monitor) -> Fallible<Turn<Q>> {
        attempt.join_parts(&self.question, monitor)?;
        // When replays keep deviating, it was the learning primes that were unlucky.
        require(
            attempt.doubt < MOST_UNLUCKY,
            "further primes do not follow the first ones",
        )?;
        let lifting = attempt.lifting.as_mut().map(|(_, lifting)| lifting);
        let used = lifting
            .as_ref()
            .map_or(0, |lifting| LANES * lifting.batches());
        if core::mem::replace(&mut attempt.primes_told, used) != used {
            monitor.emit(Event::Primes { used });
        }
        let (stage, task) =
            match lifting.map_or(Ok(Next::MorePrimes), |lifting| lifting.next(monitor))? {
                Next::MorePrimes => {
                    let (batch, part) = attempt.parts.next(&mut self.primes);
                    (
                        Stage::Primes,
                        Task::Replay(attempt.plan.clone(), batch, part),
                    )
                }
                Next::Lift(portion) => (Stage::Reconstruction, Task::Lift(portion)),
                Next::Wait => {
                    self.attempt = Some(attempt);
                    return Ok(Turn::Wait);
                }
                Next::Finished(values) => return self.conclude(attempt, values, monitor),
            };
        if attempt.stage.replace(stage) != Some(stage) {
            monitor.enter(stage)?;
        }
        let job = Job {
            attempt: attempt.number,
            limits: self.limits,
            task,
        };
        self.attempt = Some(attempt);
        Ok(Turn::Run(job))
    }

    fn conclude(
        &mut self,
        attempt: Attempt<Q>,
        values: Vec<String>,
        monitor: &Monitor,
    ) -> Fallible<Turn<Q>> {
        let (plan, mut answer) = (&attempt.plan, attempt.draft);
        if let Some((shape, lifting)) = attempt.lifting {
            drop(lifting);
            (self.question).assemble(plan, &shape, values, &mut answer, monitor)?;
        }
        monitor.enter(Stage::Verification)?;
        // Unlucky primes say nothing about the answer, and any others have the last word.
        persist(|| {
            let verify =
                |space: &mut Workspace<Lanes>| self.question.verify(plan, &mut answer, space);
            match modulo(self.primes.batch(), monitor, verify) {
                Err(Fault::Unlucky) => Err(Fault::Unlucky),
                verdict => Ok(verdict),
            }
        })??;
        Ok(Turn::Done(answer))
    }

    /// Takes the outcome of one of this run's jobs, in any order.
    pub fn submit(&mut self, outcome: Outcome<Q>) {
        let is_current = |attempt: &&mut Attempt<Q>| attempt.number == outcome.attempt;
        let Some(attempt) = self.attempt.as_mut().filter(is_current) else {
            return;
        };
        match outcome.finding {
            Finding::Part(batch, part, image) => attempt.parts.add(batch, part, image),
            Finding::Deviated(batch) => {
                attempt.doubt += DEVIATION * usize::from(attempt.parts.close(batch))
            }
            Finding::Unlucky(batch) => attempt.doubt += usize::from(attempt.parts.close(batch)),
            Finding::Contradiction => attempt.doubt = usize::MAX / 2,
            Finding::Lifted {
                entries,
                values,
                batches,
            } => {
                if let Some((_, lifting)) = &mut attempt.lifting {
                    lifting.add_values(&entries, values, batches);
                }
            }
        }
    }

    /// Runs all remaining jobs on this thread.
    pub fn finish(mut self, observer: &dyn Observer) -> Result<Q::Answer, Error> {
        loop {
            match self.step(observer)? {
                Turn::Run(job) => self.submit(job.run(observer)?),
                Turn::Wait => return Err(Error::new(ErrorKind::Internal, "A job was lost.")),
                Turn::Done(answer) => return Ok(answer),
            }
        }
    }
}
