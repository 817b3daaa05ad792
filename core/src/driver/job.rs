//! The pieces of work that any thread or worker can do.

use super::{
    problem::{Problem, Question},
    retry::primes_for,
    setting::{self, Plan},
    shape::{self, Shape},
};
use crate::{
    algebra::Workspace,
    api::{Answer, Error, ErrorKind, Fallible, Fault, Limits, Monitor, Observer},
    arithmetic::{Batch, Lanes, Reconstructor, Residues},
    verify::claim::read_entries,
};
use alloc::{boxed::Box, string::String, sync::Arc, vec::Vec};
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

/// What every replay of one learned run needs.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Recipe {
    pub problem: Problem,
    pub plan: Plan,
    /// Set while there are enough primes. Replays in the same process then give up.
    #[serde(skip)]
    pub superfluous: AtomicBool,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) enum Task {
    /// Finds an image with no plan, by learning one.
    Scout(Box<Problem>, Batch),
    Replay(Arc<Recipe>, Batch),
    /// Reconstructs the numbers `entries`; `residues` holds each one's residues in turn.
    Lift {
        batches: Vec<Batch>,
        entries: Vec<usize>,
        denominator: BigUint,
        #[serde(with = "words")]
        residues: Vec<Residues>,
    },
    /// Reads the printed entries of A₀ from the `first` on, for the check.
    Read {
        batch: Batch,
        first: usize,
        texts: Vec<String>,
    },
}

/// The result modulo one batch of primes.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Image {
    pub batch: Batch,
    pub shape: Shape,
    #[serde(with = "words")]
    pub residues: Vec<Residues>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) enum Finding {
    /// A scout's own plan and its image, unless it failed. Why it did is for the run to find out.
    Scouted(Option<(Plan, Image)>),
    Image(Image),
    /// The replay was no longer needed.
    Abandoned,
    /// One of the primes divides a pivot.
    Unlucky,
    /// The primes did not follow the plan.
    Deviated,
    /// The residues of some entry are not those of one number.
    Contradiction,
    /// The values of the first entries. The next one, if any, needs more primes.
    Lifted {
        entries: Vec<usize>,
        values: Vec<String>,
    },
    /// The texts of a job, with their values unless one has none modulo its primes.
    Read {
        first: usize,
        texts: Vec<String>,
        #[serde(with = "words")]
        values: Vec<Residues>,
    },
}

/// A self-contained piece of a [`Solver`](crate::Solver).
#[derive(Debug)]
pub struct Job(pub(super) Message<(Limits, Task)>);

/// What a [`Job`] found. It goes back to [`Solver::submit`](crate::Solver::submit).
#[derive(Debug)]
pub struct Outcome(pub(super) Message<Finding>);

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Message<T> {
    /// The number of the learned run that it belongs to.
    pub attempt: usize,
    pub content: T,
}

impl<T: Serialize + DeserializeOwned> Message<T> {
    fn to_bytes(&self) -> Vec<u8> {
        // Only sequences of unknown length can fail, and there are none.
        postcard::to_allocvec(self).unwrap_or_default()
    }

    fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        postcard::from_bytes(bytes).or(Err(Error::new(
            ErrorKind::Internal,
            "A message between workers was damaged.",
        )))
    }
}

/// The observer of a replay, which passes through the stages again and must say nothing. It stops
/// for the host, or when the replays of `recipe` have become superfluous.
struct Watch<'a> {
    host: &'a dyn Observer,
    recipe: Option<Arc<Recipe>>,
}

impl Observer for Watch<'_> {
    fn should_stop(&self) -> bool {
        self.host.should_stop()
            || self
                .recipe
                .as_ref()
                .is_some_and(|recipe| recipe.superfluous.load(Relaxed))
    }
}

fn scout(monitor: &Monitor, mut problem: Problem, batch: Batch) -> Fallible<(Plan, Image)> {
    let (field, mut source) = (Lanes::new(batch), primes_for(&problem.f));
    let space = &mut Workspace::new(&field, monitor);
    let unused = &mut Answer::about(&problem.f, problem.setting());
    let (plan, lattice) = setting::learn(space, &problem, unused, &mut || source.generic())?;
    if !problem.needs_solution() {
        // There is nothing to lift, but the check takes a basis in the run's coordinates.
        (problem.wanted.basis, problem.shears) = (true, Vec::new());
    }
    let (shape, residues) = shape::image(space, &problem, &plan, lattice)?;
    Ok((
        plan,
        Image {
            batch,
            shape,
            residues,
        },
    ))
}

impl Task {
    pub fn run(self, monitor: &Monitor) -> Fallible<Finding> {
        match self {
            Self::Scout(problem, batch) => {
                Ok(Finding::Scouted(scout(monitor, *problem, batch).ok()))
            }
            Self::Replay(recipe, batch) => {
                let field = Lanes::new(batch);
                let space = &mut Workspace::new(&field, monitor);
                let (shape, residues) = shape::image(space, &recipe.problem, &recipe.plan, None)?;
                Ok(Finding::Image(Image {
                    batch,
                    shape,
                    residues,
                }))
            }
            Self::Lift {
                batches,
                entries,
                denominator,
                residues,
            } => {
                let reconstructor = Reconstructor::new(monitor, &batches, denominator)?;
                let values = reconstructor.rationals(&residues)?;
                Ok(Finding::Lifted { entries, values })
            }
            Self::Read {
                batch,
                first,
                texts,
            } => {
                let field = Lanes::new(batch);
                let values = match read_entries(&Workspace::new(&field, monitor), &mut texts.iter())
                {
                    Err(Fault::Refused(error)) => return Err(error.into()),
                    values => values.unwrap_or_default(),
                };
                Ok(Finding::Read {
                    first,
                    texts,
                    values,
                })
            }
        }
    }
}

impl Job {
    pub(super) fn scout(question: Question, limits: Limits, batch: Batch) -> Self {
        let task = Task::Scout(Box::new(question.problem), batch);
        Self(Message {
            attempt: 0,
            content: (limits, task),
        })
    }

    /// Does the work. The observer gets no events, and is only asked whether to stop.
    ///
    /// # Errors
    ///
    /// Past the memory limit, or when the observer stops the run. A scout just gives up then.
    pub fn run(self, observer: &dyn Observer) -> Result<Outcome, Error> {
        let Message {
            attempt,
            content: (limits, task),
        } = self.0;
        let recipe = match &task {
            Task::Replay(recipe, _) => Some(recipe.clone()),
            Task::Scout(..) | Task::Lift { .. } | Task::Read { .. } => None,
        };
        let watch = Watch {
            host: observer,
            recipe,
        };
        let content = match task.run(&Monitor::new(&watch, limits)) {
            Ok(finding) => finding,
            Err(Fault::Refused(error))
                if error.kind() == ErrorKind::Cancelled
                    && watch.recipe.is_some()
                    && !observer.should_stop() =>
            {
                Finding::Abandoned
            }
            Err(Fault::Refused(error)) => return Err(error),
            Err(_) if watch.recipe.is_none() => Finding::Contradiction,
            Err(Fault::Unlucky) => Finding::Unlucky,
            Err(Fault::Inconsistent(_)) => Finding::Deviated,
        };
        Ok(Outcome(Message { attempt, content }))
    }

    /// The job as a message to another worker of the same build. It is no format for storage.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.to_bytes()
    }

    /// Reads what [`Job::to_bytes`] wrote.
    ///
    /// # Errors
    ///
    /// If the bytes cannot be decoded. They are not checked further, so take them from nowhere else.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        Message::from_bytes(bytes).map(Self)
    }
}

impl Outcome {
    /// The outcome as a message to another worker of the same build. It is no format for storage.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.to_bytes()
    }

    /// Reads what [`Outcome::to_bytes`] wrote.
    ///
    /// # Errors
    ///
    /// If the bytes cannot be decoded. They are not checked further, so take them from nowhere else.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        Message::from_bytes(bytes).map(Self)
    }
}

/// Residues as plain bytes: they are random words, which a variable-length code only slows down.
mod words {
    use super::{Residues, Vec};
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(
        residues: &[Residues],
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let words: Vec<[u8; 4]> = residues
            .as_flattened()
            .iter()
            .map(|word| word.to_le_bytes())
            .collect();
        serializer.serialize_bytes(words.as_flattened())
    }

    pub fn deserialize<'a, D: Deserializer<'a>>(
        deserializer: D,
    ) -> Result<Vec<Residues>, D::Error> {
        let (words, _) = <&[u8]>::deserialize(deserializer)?.as_chunks();
        Ok(words
            .as_chunks()
            .0
            .iter()
            .map(|lanes| lanes.map(u32::from_le_bytes))
            .collect())
    }
}
