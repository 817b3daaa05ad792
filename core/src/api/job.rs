//! The pieces of a run that any thread or worker can do, and their way there as bytes.

use super::{
    error::{Error, ErrorKind},
    observer::Observer,
};
use crate::{basis::question::BasisQuestion, modular::job};
use alloc::vec::Vec;
use core::fmt;
use serde::{Serialize, de::DeserializeOwned};

/// A self-contained piece of a [`Solver`](crate::Solver).
pub struct Job(pub(super) job::Job<BasisQuestion>);

/// What a [`Job`] found. It goes back to [`Solver::submit`](crate::Solver::submit).
pub struct Outcome(pub(super) job::Outcome<BasisQuestion>);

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
        self.0.run(observer).map(Outcome)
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
