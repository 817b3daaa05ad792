//! The cores that all computations of the process share.

use std::{
    num::NonZeroUsize,
    sync::{
        OnceLock,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
    thread,
};

/// Jobs are handed out for as long as threads ask, so a mistyped count must not be obeyed.
const MOST_THREADS: usize = 512;

pub struct Cores {
    /// Found on first use, because asking the system takes as long as a small run.
    count: OnceLock<usize>,
    busy: AtomicUsize,
}

/// A core in use, until this is dropped.
pub struct Core<'a>(&'a Cores);

impl Cores {
    pub fn new(count: Option<NonZeroUsize>) -> Self {
        Self {
            count: count.map_or_else(OnceLock::new, |count| count.get().min(MOST_THREADS).into()),
            busy: AtomicUsize::new(0),
        }
    }

    pub fn count(&self) -> usize {
        *(self.count).get_or_init(|| thread::available_parallelism().map_or(1, usize::from))
    }

    /// Counts the calling thread, whether or not a core is free.
    pub fn occupy(&self) -> Core<'_> {
        self.busy.fetch_add(1, Relaxed);
        Core(self)
    }

    pub fn spare(&self) -> Option<Core<'_>> {
        let claim = |busy| (busy < self.count()).then_some(busy + 1);
        let claimed = self.busy.fetch_update(Relaxed, Relaxed, claim);
        claimed.ok().map(|_| Core(self))
    }
}

impl Drop for Core<'_> {
    fn drop(&mut self) {
        self.0.busy.fetch_sub(1, Relaxed);
    }
}
