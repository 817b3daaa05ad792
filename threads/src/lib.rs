//! Runs the jobs of one computation on as many cores as are free.
//!
//! The command line and the Python package share this loop. It is no part of the public API.

#![forbid(unsafe_code)]

mod cores;

pub use cores::Cores;

use brieskorn_core::{
    Error, Event, Job, Observer, Options, Outcome, Polynomial,
    host::{AnyResult, AnySolver, AnyTurn},
};
use std::{
    panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
    sync::{
        Condvar, Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread::{self, Scope},
    time::{Duration, Instant},
};

/// A run that is younger than this stays on its own thread: starting others would cost more.
const ALONE: Duration = Duration::from_millis(2);

/// Threads get the stack that the main thread usually has.
pub fn builder() -> thread::Builder {
    thread::Builder::new().stack_size(8 << 20)
}

/// A panic ends the run, so a poisoned lock needs no care.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct State {
    solver: AnySolver,
    /// Handed out by the computation, and not yet taken by a thread.
    ready: Vec<Job>,
}

/// Each thread in turn locks the state, submits its outcome and takes its next job.
struct Pool<'a> {
    state: Mutex<State>,
    changed: Condvar,
    /// The first result, refusal or panic. Later ones come from jobs that it has stopped.
    result: Mutex<Option<thread::Result<Result<AnyResult, Error>>>>,
    /// Whether there is one. Jobs ask that often.
    has_ended: AtomicBool,
    cannot_spawn: AtomicBool,
    cores: &'a Cores,
    start: Instant,
    observer: &'a (dyn Observer + Sync),
}

/// Computes the result for `f`, with the calling thread's help. A panic on any thread stops the
/// others, and then goes on in the caller.
pub fn run(
    f: &Polynomial,
    options: &Options,
    cores: &Cores,
    observer: &(dyn Observer + Sync),
) -> Result<AnyResult, Error> {
    let start = Instant::now();
    let pool = Pool {
        state: Mutex::new(State {
            solver: AnySolver::start(f, options, observer)?,
            ready: Vec::new(),
        }),
        changed: Condvar::new(),
        result: Mutex::new(None),
        has_ended: AtomicBool::new(false),
        cannot_spawn: AtomicBool::new(false),
        cores,
        start,
        observer,
    };
    thread::scope(|scope| pool.work(scope));
    let result = lock(&pool.result)
        .take()
        .expect("work ends only with a result");
    result.unwrap_or_else(|panic| resume_unwind(panic))
}

impl Pool<'_> {
    fn work<'scope>(&'scope self, scope: &'scope Scope<'scope, '_>) {
        if let Err(panic) = catch_unwind(AssertUnwindSafe(|| self.take_turns(scope))) {
            self.end(Err(panic));
        }
        // With the lock taken, no thread is between its look at the result and its wait.
        drop(lock(&self.state));
        self.changed.notify_all();
    }

    fn take_turns<'scope>(&'scope self, scope: &'scope Scope<'scope, '_>) {
        let mut state = lock(&self.state);
        while !self.has_ended.load(Relaxed) {
            let Some(job) = state.ready.pop().or_else(|| self.step(&mut state)) else {
                if !self.has_ended.load(Relaxed) {
                    state = self.wait(state);
                }
                continue;
            };
            self.recruit(&mut state, scope);
            drop(state);
            state = self.submit(job.run(self));
        }
    }

    fn wait<'a>(&self, state: MutexGuard<'a, State>) -> MutexGuard<'a, State> {
        let state = self.changed.wait(state);
        state.unwrap_or_else(PoisonError::into_inner)
    }

    fn end(&self, result: thread::Result<Result<AnyResult, Error>>) {
        lock(&self.result).get_or_insert(result);
        self.has_ended.store(true, Relaxed);
    }

    /// An error ends the run.
    fn accept<T>(&self, result: Result<T, Error>) -> Option<T> {
        result.map_err(|error| self.end(Ok(Err(error)))).ok()
    }

    fn submit(&self, outcome: Result<Outcome, Error>) -> MutexGuard<'_, State> {
        let mut state = lock(&self.state);
        if let Some(outcome) = self.accept(outcome) {
            state.solver.submit(outcome);
        }
        self.changed.notify_all();
        state
    }

    fn step(&self, state: &mut State) -> Option<Job> {
        match self.accept(state.solver.step(self))? {
            AnyTurn::Run(job) => return Some(job),
            AnyTurn::Wait => {}
            AnyTurn::Done(answer) => self.end(Ok(Ok(answer))),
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
        self.has_ended.load(Relaxed) || self.observer.should_stop()
    }
}
