//! Runs the jobs of one computation on as many cores as are free.

use brieskorn_core::{Computation, Error, Event, Job, Observer, Report, Step};
use std::{
    num::NonZeroUsize,
    sync::{
        Condvar, Mutex, MutexGuard, OnceLock, PoisonError,
        atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed},
    },
    thread::{self, Scope},
    time::{Duration, Instant},
};

/// A run that is younger than this stays on its own thread: starting others would cost more.
const ALONE: Duration = Duration::from_millis(2);

/// Jobs are handed out for as long as threads ask, so a mistyped count must not be obeyed.
const MOST_THREADS: usize = 512;

/// Threads get the stack that the main thread usually has.
pub fn builder() -> thread::Builder {
    thread::Builder::new().stack_size(8 << 20)
}

/// A panic ends the process, so a poisoned lock needs no care.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The cores that all computations of the process share.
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

    fn spare(&self) -> Option<Core<'_>> {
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

struct State {
    computation: Computation,
    /// Handed out by the computation, and not yet taken by a thread.
    ready: Vec<Job>,
}

/// Each thread in turn locks the state, submits its outcome and takes its next job.
struct Pool<'a> {
    state: Mutex<State>,
    changed: Condvar,
    /// The first result or refusal. Later ones come from jobs that it has stopped.
    result: OnceLock<Result<Box<Report>, Error>>,
    cannot_spawn: AtomicBool,
    cores: &'a Cores,
    start: Instant,
    observer: &'a (dyn Observer + Sync),
}

/// Finishes `computation`, which began at `start`, with the calling thread's help.
pub fn run(
    computation: Computation,
    start: Instant,
    cores: &Cores,
    observer: &(dyn Observer + Sync),
) -> Result<Box<Report>, Error> {
    let ready = Vec::new();
    let pool = Pool {
        state: Mutex::new(State { computation, ready }),
        changed: Condvar::new(),
        result: OnceLock::new(),
        cannot_spawn: AtomicBool::new(false),
        cores,
        start,
        observer,
    };
    thread::scope(|scope| pool.work(scope));
    pool.result
        .into_inner()
        .expect("work ends only with a result")
}

impl Pool<'_> {
    fn work<'scope>(&'scope self, scope: &'scope Scope<'scope, '_>) {
        let mut state = lock(&self.state);
        while self.result.get().is_none() {
            let Some(job) = state.ready.pop().or_else(|| self.step(&mut state)) else {
                if self.result.get().is_none() {
                    state = self
                        .changed
                        .wait(state)
                        .unwrap_or_else(PoisonError::into_inner);
                }
                continue;
            };
            self.recruit(&mut state, scope);
            drop(state);
            let outcome = job.run(self);
            state = lock(&self.state);
            match outcome {
                Ok(outcome) => state.computation.submit(outcome),
                Err(error) => _ = self.result.set(Err(error)),
            }
            self.changed.notify_all();
        }
        self.changed.notify_all();
    }

    fn step(&self, state: &mut State) -> Option<Job> {
        match state.computation.step(self) {
            Ok(Step::Run(job)) => return Some(job),
            Ok(Step::Wait) => {}
            Ok(Step::Done(report)) => _ = self.result.set(Ok(report)),
            Err(error) => _ = self.result.set(Err(error)),
        }
        None
    }

    /// Starts one more thread if there are a core and a job for it. That one may start the next.
    fn recruit<'scope>(&'scope self, state: &mut State, scope: &'scope Scope<'scope, '_>) {
        if self.start.elapsed() >= ALONE
            && !self.cannot_spawn.load(Relaxed)
            && let Some(core) = self.cores.spare()
            && let Some(job) = self.step(state)
        {
            state.ready.push(job);
            let spawned = builder().spawn_scoped(scope, move || {
                self.work(scope);
                drop(core);
            });
            self.cannot_spawn.store(spawned.is_err(), Relaxed);
        }
    }
}

impl Observer for Pool<'_> {
    fn event(&self, event: &Event) {
        self.observer.event(event);
    }

    fn should_stop(&self) -> bool {
        self.result.get().is_some() || self.observer.should_stop()
    }
}
