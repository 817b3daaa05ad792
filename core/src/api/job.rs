//! The pieces of a run that any thread or worker can do, and their way there as bytes.

use super::{
    error::{Error, ErrorKind},
    observer::Observer,
};
use crate::{
    basis::question::BasisQuestion,
    modular::job,
    periods::{
        connection::ConnectionQuestion, description::DescriptionQuestion,
        operator::OperatorQuestion,
    },
};
use alloc::vec::Vec;
use core::fmt;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

/// A self-contained piece of a [`Solver`](crate::Solver) or a [`PeriodsSolver`](crate::PeriodsSolver).
pub struct Job(pub(super) Work);

/// What a [`Job`] found. It goes back to the solver's `submit`.
pub struct Outcome(pub(super) Worked);

#[derive(Serialize, Deserialize)]
pub(super) enum Work {
    Basis(job::Job<BasisQuestion>),
    Connection(job::Job<ConnectionQuestion>),
    Operator(job::Job<OperatorQuestion>),
    Description(job::Job<DescriptionQuestion>),
}

#[derive(Serialize, Deserialize)]
pub(super) enum Worked {
    Basis(job::Outcome<BasisQuestion>),
    Connection(job::Outcome<ConnectionQuestion>),
    Operator(job::Outcome<OperatorQuestion>),
    Description(job::Outcome<DescriptionQuestion>),
}

fn to_bytes(message: &impl Serialize) -> Vec<u8> {
    // Only sequences of unknown length can fail, and there are none.
    postcard::to_allocvec(message).unwrap_or_default()
}

fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, Error> {
    let message = "A message between workers was damaged.";
    postcard::from_bytes(bytes).map_err(|_| Error::new(ErrorKind::Internal, message))
}

impl Job {
    /// Does the work. The observer gets no events, and is only asked whether to stop.
    ///
    /// # Errors
    ///
    /// Past a limit, or when the observer stops the run.
    pub fn run(self, observer: &dyn Observer) -> Result<Outcome, Error> {
        Ok(Outcome(match self.0 {
            Work::Basis(job) => Worked::Basis(job.run(observer)?),
            Work::Connection(job) => Worked::Connection(job.run(observer)?),
            Work::Operator(job) => Worked::Operator(job.run(observer)?),
            Work::Description(job) => Worked::Description(job.run(observer)?),
        }))
    }

    /// The job as a message to another worker of the same build. It is no format for storage.
    pub fn to_bytes(&self) -> Vec<u8> {
        to_bytes(&self.0)
    }

    /// Reads what [`Job::to_bytes`] wrote.
    ///
    /// # Errors
    ///
    /// If the bytes cannot be decoded. They are not checked further, so take them from nowhere else.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        from_bytes(bytes).map(Self)
    }
}

impl Outcome {
    /// The outcome as a message to another worker of the same build. It is no format for storage.
    pub fn to_bytes(&self) -> Vec<u8> {
        to_bytes(&self.0)
    }

    /// Reads what [`Outcome::to_bytes`] wrote.
    ///
    /// # Errors
    ///
    /// If the bytes cannot be decoded. They are not checked further, so take them from nowhere else.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        from_bytes(bytes).map(Self)
    }
}

impl fmt::Debug for Job {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Job").finish_non_exhaustive()
    }
}

impl fmt::Debug for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Outcome").finish_non_exhaustive()
    }
}
