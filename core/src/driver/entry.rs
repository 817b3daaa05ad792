//! The entry points that run on one thread.

use super::{
    retry::{decide_modularly, persist, primes_for},
    solver::Solver,
};
use crate::{
    algebra::Workspace,
    api::{Answer, Error, Monitor, Observer, Options, Polynomial, TamenessReport},
    arithmetic::Lanes,
};

/// Answers the question that `options` ask about `f`, on this thread.
///
/// ```
/// use brieskorn_core::{Options, parse, solve};
///
/// let options = Options::default();
/// let answer = solve(&parse("x^5 + x^2*y^2 + y^5", &options)?, &options, &())?;
/// assert_eq!(answer.milnor_number, 16);
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
///
/// # Errors
///
/// If the options do not go together or a form cannot be read, if `f` has non-isolated critical
/// points or is not tame, past a limit, or when the observer stops the run.
pub fn solve(f: &Polynomial, options: &Options, observer: &dyn Observer) -> Result<Answer, Error> {
    Solver::start(f, options, observer)?.finish(observer)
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
/// As for [`solve`].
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
