//! The multi-modular driver: learn modulo eight primes, replay modulo more, lift, and verify.

mod computation;
mod job;
mod lifting;
mod shape;
#[cfg(test)]
mod tests;

pub use computation::{Computation, Step};
pub use job::{Job, Outcome};

use crate::{
    Error, ErrorKind, Event, Observer, Options, Polynomial, Report, Stage, TamenessReport,
    algebra::Workspace,
    arithmetic::{Lanes, PrimeSource},
    monitor::{Fallible, Fault, Monitor},
    tameness::{Decision, decide},
};
use alloc::{format, string::ToString};

/// Computes a good basis of the Brieskorn lattice of `f` with its invariants, on this thread.
///
/// ```
/// use brieskorn_core::{Options, good_basis, parse};
///
/// let options = Options::default();
/// let report = good_basis(&parse("x^3 + y^2", &options)?, &options, &())?;
/// assert_eq!(report.spectrum, ["5/6", "7/6"]);
/// assert_eq!(report.basis.unwrap(), ["1", "x"]);
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
///
/// # Errors
///
/// If `f` has non-isolated critical points or is not tame, past a limit, or when the observer
/// stops the run.
pub fn good_basis(
    f: &Polynomial,
    options: &Options,
    observer: &dyn Observer,
) -> Result<Report, Error> {
    Computation::start(f, options, observer)?.finish(observer)
}

/// Finds the Milnor number of `f` and decides whether it is tame, and no more.
///
/// ```
/// use brieskorn_core::{ErrorKind, Options, parse, tameness};
///
/// let options = Options::default();
/// let refusal = tameness(&parse("x^2*y + x", &options)?, &options, &()).unwrap_err();
/// assert_eq!(refusal.kind(), ErrorKind::NotTame);
/// assert_eq!(refusal.cycles_at_infinity(), Some(1));
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
///
/// # Errors
///
/// As for [`good_basis`].
pub fn tameness(
    f: &Polynomial,
    options: &Options,
    observer: &dyn Observer,
) -> Result<TamenessReport, Error> {
    let monitor = Monitor::new(observer, options.limits);
    let mut primes = primes_for(f);
    persist(|| {
        let field = Lanes::new(primes.batch());
        Ok(decide_modularly(&mut Workspace::new(&field, &monitor), f, &mut primes)?.report)
    })
}

fn primes_for(f: &Polynomial) -> PrimeSource {
    PrimeSource::new(&f.to_string())
}

/// A batch of primes is unlucky far less than once in a thousand times.
const MOST_UNLUCKY: usize = 24;

/// An inconsistency takes eight unlucky primes at once, so one that recurs is not their fault.
const MOST_INCONSISTENT: usize = 3;

/// Repeats `attempt`, which draws new primes, for as long as the primes may be at fault.
fn persist<T>(mut attempt: impl FnMut() -> Fallible<T>) -> Result<T, Error> {
    let mut faults = Faults::default();
    loop {
        match attempt() {
            Ok(value) => return Ok(value),
            Err(fault) => faults.forgive(fault)?,
        }
    }
}

#[derive(Default)]
struct Faults {
    unlucky: usize,
    inconsistent: usize,
}

impl Faults {
    /// `Ok` if another try is worth making.
    fn forgive(&mut self, fault: Fault) -> Result<(), Error> {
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
fn decide_modularly(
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
