//! Which primes a run takes, and when it tries again with others.

use crate::{
    algebra::Workspace,
    api::{Error, ErrorKind, Fallible, Fault, Limit, Monitor, Polynomial},
    arithmetic::{Lanes, PrimeSource},
};
use alloc::{format, string::ToString};

pub(super) fn primes_for(f: &Polynomial) -> PrimeSource {
    PrimeSource::new(&f.to_string())
}

/// A batch of primes is unlucky far less than once in a thousand times.
pub(super) const MOST_UNLUCKY: usize = 24;

/// An inconsistency takes eight unlucky primes at once, so one that recurs is not their fault.
const MOST_INCONSISTENT: usize = 3;

/// Repeats `attempt`, which draws new primes, for as long as the primes may be at fault.
pub(super) fn persist<T>(mut attempt: impl FnMut() -> Fallible<T>) -> Result<T, Error> {
    let mut faults = Faults::default();
    loop {
        match attempt() {
            Ok(value) => return Ok(value),
            Err(fault) => faults.forgive(fault)?,
        }
    }
}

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
            "If f is tame, this is a bug in brieskorn: please report it with the polynomial.",
        ))
    }
}

/// Whether a refusal states something about f, which then must be shown as it was read.
pub(super) fn is_verdict(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::NotIsolated | ErrorKind::NotTame)
        || matches!(error.limit(), Some(Limit::Milnor | Limit::Rounds))
}

/// No later check sees a refusal, so fresh primes must repeat one that `task` has given.
pub(super) fn confirm<T>(
    monitor: &Monitor,
    primes: &mut PrimeSource,
    first: &Error,
    task: impl FnOnce(&mut Workspace<Lanes>, &mut PrimeSource) -> Fallible<T>,
) -> Fallible<()> {
    if !matches!(first.kind(), ErrorKind::NotIsolated | ErrorKind::NotTame) {
        return Ok(());
    }
    let field = Lanes::new(primes.batch());
    match monitor.silently(|monitor| task(&mut Workspace::new(&field, monitor), primes)) {
        Err(Fault::Refused(second)) if second == *first => Ok(()),
        Err(Fault::Refused(second)) if second.kind() == ErrorKind::Cancelled => Err(second.into()),
        Err(Fault::Unlucky) => Err(Fault::Unlucky),
        _ => Err(Fault::Inconsistent("the primes disagree on a refusal")),
    }
}

/// Adds how `f` was read to a verdict.
pub(super) fn about(f: &Polynomial) -> impl Fn(Error) -> Error {
    move |error| {
        if is_verdict(&error) {
            error.about(f)
        } else {
            error
        }
    }
}
