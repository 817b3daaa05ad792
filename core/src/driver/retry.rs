//! Which primes a run takes, and when it tries again with others.

use crate::{
    algebra::Workspace,
    api::{Error, ErrorKind, Event, Fallible, Fault, Polynomial, Stage},
    arithmetic::{Lanes, PrimeSource},
    global::tameness::{Decision, decide},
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

/// The tameness decision. No later check sees a refusal, so fresh primes must repeat it here.
pub(super) fn decide_modularly(
    space: &mut Workspace<Lanes>,
    f: &Polynomial,
    primes: &mut PrimeSource,
) -> Fallible<Decision> {
    space.monitor.enter(Stage::Tameness)?;
    match decide(space, f, &mut || primes.generic()) {
        Ok(decision) => {
            space.monitor.emit(Event::Tameness(decision.report.clone()));
            Ok(decision)
        }
        Err(Fault::Refused(first))
            if matches!(first.kind(), ErrorKind::NotIsolated | ErrorKind::NotTame) =>
        {
            let field = Lanes::new(primes.batch());
            match decide(&mut Workspace::new(&field, space.monitor), f, &mut || {
                primes.generic()
            }) {
                Err(Fault::Refused(second))
                    if second == first || second.kind() == ErrorKind::Cancelled =>
                {
                    Err(second.into())
                }
                Err(Fault::Unlucky) => Err(Fault::Unlucky),
                _ => Err(Fault::Inconsistent("the primes disagree on tameness")),
            }
        }
        Err(fault) => Err(fault),
    }
}
