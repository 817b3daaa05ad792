//! The pieces of work that any thread or worker can do.

use super::{Image, Question, lifting::Portion, retry::modulo};
use crate::{
    api::{Error, Fault, Limits, Monitor, Observer},
    arithmetic::Batch,
};
use alloc::{string::String, sync::Arc, vec::Vec};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub(crate) struct Job<Q: Question> {
    /// The number of the attempt that it belongs to.
    pub(super) attempt: usize,
    pub(super) limits: Limits,
    pub(super) task: Task<Q>,
}

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub(super) enum Task<Q: Question> {
    /// With the number of the part.
    Replay(Arc<Q::Plan>, Batch, usize),
    Lift(Portion),
}

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub(crate) struct Outcome<Q: Question> {
    pub(super) attempt: usize,
    pub(super) finding: Finding<Q::Shape>,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Finding<Shape> {
    Part(Batch, usize, Image<Shape>),
    /// One of the primes divides a pivot.
    Unlucky(Batch),
    /// The primes did not follow the plan.
    Deviated(Batch),
    /// The values of the first entries. The next one, if any, needs more than so many batches.
    Lifted {
        entries: Vec<usize>,
        values: Vec<String>,
        batches: usize,
    },
    /// The residues of some entry are not those of one number.
    Contradiction,
}

impl<Q: Question> Job<Q> {
    /// A replay passes through the stages again, so the observer hears no events.
    pub fn run(self, observer: &dyn Observer) -> Result<Outcome<Q>, Error> {
        let finding = Monitor::new(observer, self.limits).silently(|monitor| match self.task {
            Task::Replay(plan, batch, part) => {
                match modulo(batch, monitor, |space| Q::replay(&plan, part, space)) {
                    Ok(image) => Ok(Finding::Part(batch, part, image)),
                    Err(Fault::Unlucky) => Ok(Finding::Unlucky(batch)),
                    Err(Fault::Inconsistent(_)) => Ok(Finding::Deviated(batch)),
                    Err(Fault::Refused(error)) => Err(error),
                }
            }
            Task::Lift(portion) => match portion.lift(monitor) {
                Ok(values) => Ok(Finding::Lifted {
                    batches: portion.batches.len(),
                    entries: portion.entries,
                    values,
                }),
                Err(Fault::Refused(error)) => Err(error),
                Err(_) => Ok(Finding::Contradiction),
            },
        })?;
        Ok(Outcome {
            attempt: self.attempt,
            finding,
        })
    }
}

/// Residues as plain bytes: they are random words, which a variable-length code only slows down.
pub(super) mod words {
    use crate::arithmetic::Residues;
    use alloc::vec::Vec;
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(
        residues: &[Residues],
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let words = residues.as_flattened().iter();
        let words: Vec<[u8; 4]> = words.map(|word| word.to_le_bytes()).collect();
        serializer.serialize_bytes(words.as_flattened())
    }

    pub fn deserialize<'a, D: Deserializer<'a>>(
        deserializer: D,
    ) -> Result<Vec<Residues>, D::Error> {
        let (words, _) = <&[u8]>::deserialize(deserializer)?.as_chunks();
        let (lanes, _) = words.as_chunks();
        Ok(Vec::from_iter(
            lanes.iter().map(|lanes| lanes.map(u32::from_le_bytes)),
        ))
    }
}
