//! The engine's side of the observer: events, cancellation and the memory limit.

use super::{
    error::{Error, ErrorKind},
    observer::{Event, Observer, Stage},
    options::{Limit, Limits},
};
use core::cell::Cell;

/// Why a run over one field ended without a result.
#[derive(Debug)]
pub(crate) enum Fault {
    /// A pivot or a denominator vanishes modulo some of the primes. Others will do.
    Unlucky,
    /// Something that holds for every tame polynomial over Q failed here.
    Inconsistent(&'static str),
    /// A final answer, whatever the primes.
    Refused(Error),
}

pub(crate) type Fallible<T> = Result<T, Fault>;

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

pub(crate) fn require(condition: bool, otherwise: &'static str) -> Fallible<()> {
    condition
        .then_some(())
        .ok_or(Fault::Inconsistent(otherwise))
}

/// Units of work between two polls. A unit is about a nanosecond.
const POLL_INTERVAL: usize = 1 << 19;

/// A few large structures are alive at once, so each may take this part of the memory limit.
const MEMORY_SHARES: u64 = 4;

pub(crate) struct Monitor<'a> {
    pub observer: &'a dyn Observer,
    pub limits: Limits,
    work: Cell<usize>,
}

impl<'a> Monitor<'a> {
    pub fn new(observer: &'a dyn Observer, limits: Limits) -> Self {
        Self {
            observer,
            limits,
            work: Cell::new(0),
        }
    }

    pub fn emit(&self, event: Event) {
        self.observer.event(&event);
    }

    pub fn enter(&self, stage: Stage) -> Result<(), Error> {
        self.emit(Event::Stage { stage });
        self.poll()
    }

    /// Counts work, and polls the observer when enough has been done.
    #[inline]
    pub fn spend(&self, units: usize) -> Result<(), Error> {
        let work = self.work.get().saturating_add(units);
        self.work.set(work);
        if work < POLL_INTERVAL {
            Ok(())
        } else {
            self.poll()
        }
    }

    #[cold]
    fn poll(&self) -> Result<(), Error> {
        self.work.set(0);
        if self.observer.should_stop() {
            return Err(Error::new(ErrorKind::Cancelled, "The run was cancelled."));
        }
        Ok(())
    }

    /// Refuses a structure of `count` items of `bytes` each that is too large for the limit.
    #[inline]
    pub fn make_room(&self, count: usize, bytes: usize) -> Result<(), Error> {
        let needed = (count as u64).saturating_mul(bytes as u64 * MEMORY_SHARES);
        if needed >> 20 < self.limits.memory as u64 {
            return Ok(());
        }
        let cause = "The computation needs more memory than it may use";
        Err(Error::past_limit(Limit::Memory, self.limits.memory, cause))
    }
}
