//! When a step is tried again with other primes, and how often.

use crate::{
    algebra::Workspace,
    api::{Error, ErrorKind, Fallible, Fault, Monitor},
    arithmetic::{Batch, Lanes, PrimeSource},
};
use alloc::format;

/// A batch of primes is unlucky far less than once in a thousand times.
pub(super) const MOST_UNLUCKY: usize = 24;

/// An inconsistency takes eight unlucky primes at once, so one that recurs is not their fault.
const MOST_INCONSISTENT: usize = 3;

/// The faults so far.
#[derive(Default)]
pub(super) struct Faults {
    unlucky: usize,
    inconsistent: usize,
}

impl Faults {
    /// `Ok` if another try is worth making.
    pub fn forgive(&mut self, fault: Fault) -> Result<(), Error> {
        let (count, most, cause) = match fault {
            Fault::Refused(error) => return Err(error),
            Fault::Unlucky => (&mut self.unlucky, MOST_UNLUCKY, "every prime was unlucky"),
            Fault::Inconsistent(cause) => (&mut self.inconsistent, MOST_INCONSISTENT, cause),
        };
        *count += 1;
        if *count < most {
            return Ok(());
        }
        let message = format!("No result passed the checks: {cause}.");
        Err(Error::new(ErrorKind::Internal, message).with_suggestion(
            "Unless tameness is undecided, this is a bug in brieskorn: please report it with the polynomial.",
        ))
    }
}

/// Repeats `attempt`, which draws new primes, for as long as the primes may be at fault.
pub(crate) fn persist<T>(mut attempt: impl FnMut() -> Fallible<T>) -> Result<T, Error> {
    let mut faults = Faults::default();
    loop {
        match attempt() {
            Ok(value) => return Ok(value),
            Err(fault) => faults.forgive(fault)?,
        }
    }
}

/// Does a task modulo one batch.
pub(crate) fn modulo<T>(
    batch: Batch,
    monitor: &Monitor,
    task: impl FnOnce(&mut Workspace<Lanes>) -> Fallible<T>,
) -> Fallible<T> {
    task(&mut Workspace::new(&Lanes::new(batch), monitor))
}

/// Does a task modulo fresh batches until one is lucky, and gives that one too.
///
/// No later check sees a refusal. So unless it is for a limit, a second batch must repeat it.
pub(crate) fn with_lucky_primes<T>(
    primes: &mut PrimeSource,
    monitor: &Monitor,
    task: impl Fn(&mut Workspace<Lanes>) -> Fallible<T>,
) -> Result<(Batch, T), Error> {
    let is_final = |error: &Error| matches!(error.kind(), ErrorKind::Limit | ErrorKind::Cancelled);
    persist(|| {
        let batch = primes.batch();
        let first = match modulo(batch, monitor, &task) {
            Err(Fault::Refused(error)) if !is_final(&error) => error,
            other => return Ok((batch, other?)),
        };
        match monitor.silently(|monitor| modulo(primes.batch(), monitor, &task)) {
            Err(Fault::Refused(second)) if second == first || is_final(&second) => {
                Err(second.into())
            }
            Err(Fault::Unlucky) => Err(Fault::Unlucky),
            _ => Err(Fault::Inconsistent("the primes disagree on a refusal")),
        }
    })
}
