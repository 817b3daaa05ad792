//! The entry points that run on one thread.

use super::{
    computation::Computation,
    retry::{decide_modularly, persist, primes_for},
};
use crate::{
    algebra::Workspace,
    api::{Error, Monitor, Observer, Options, Polynomial, Report, TamenessReport},
    arithmetic::Lanes,
};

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
