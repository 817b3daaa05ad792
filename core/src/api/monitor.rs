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
    /// Something that must hold over Q failed here.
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
    /// The work since the last poll, and before it.
    work: Cell<usize>,
    earlier_work: Cell<u64>,
}

impl<'a> Monitor<'a> {
    pub fn new(observer: &'a dyn Observer, limits: Limits) -> Self {
        Self {
            observer,
            limits: limits.capped(),
            work: Cell::new(0),
            earlier_work: Cell::new(0),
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

    /// All work so far. It is the same on every platform.
    pub fn spent(&self) -> u64 {
        self.earlier_work
            .get()
            .saturating_add(self.work.get() as u64)
    }

    /// Runs `task` with a monitor that passes on no event.
    pub fn silently<T>(&self, task: impl FnOnce(&Monitor) -> T) -> T {
        task(&Monitor::new(
            &Allowance {
                host: self.observer,
                polls: Cell::new(u64::MAX),
            },
            self.limits,
        ))
    }

    /// As [`Self::silently`], but gives `None` once about so much work is done or a limit is reached.
    pub fn within<T>(
        &self,
        work: u64,
        task: impl FnOnce(&Monitor) -> Fallible<T>,
    ) -> Fallible<Option<T>> {
        let polls = Cell::new(1 + work / POLL_INTERVAL as u64);
        match task(&Monitor::new(
            &Allowance {
                host: self.observer,
                polls,
            },
            self.limits,
        )) {
            Err(Fault::Refused(error))
                if matches!(error.kind(), ErrorKind::Cancelled | ErrorKind::Limit) =>
            {
                Ok(self.poll().map(|()| None)?)
            }
            result => result.map(Some),
        }
    }

    #[cold]
    fn poll(&self) -> Result<(), Error> {
        self.earlier_work.set(self.spent());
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

/// Stops for its host, or after so many polls.
struct Allowance<'a> {
    host: &'a dyn Observer,
    polls: Cell<u64>,
}

impl Observer for Allowance<'_> {
    fn should_stop(&self) -> bool {
        self.polls.replace(self.polls.get().saturating_sub(1)) == 0 || self.host.should_stop()
    }
}
