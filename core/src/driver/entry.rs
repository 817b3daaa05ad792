//! The entry points that run on one thread.

use super::{
    problem::Question,
    retry::{about, confirm, persist, primes_for},
    setting::decide_tameness,
    solver::Solver,
};
use crate::{
    algebra::Workspace,
    api::{Answer, Error, Fault, Monitor, Observer, Options, Polynomial, TamenessReport},
    arithmetic::{Lanes, PrimeSource},
};

/// Answers the question that `options` ask about `f`, on this thread.
///
/// ```
/// use brieskorn_core::{Options, parse, solve};
///
/// let mut options = Options::default();
/// let f = parse("x^5 + x^2*y^2 + y^5", &options)?;
/// assert_eq!(solve(&f, &options, &())?.milnor_number, 16);
/// options.local = true;
/// assert_eq!(solve(&f, &options, &())?.milnor_number, 11);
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
    let (monitor, mut primes) = (Monitor::new(observer, options.limits), primes_for(f));
    if options.is_local() {
        return Err(Error::in_options(
            "A germ has no tameness.",
            "Ask about the whole space, or for the germ's invariants.",
        ));
    }
    let verdict = persist(|| {
        let problem = &Question::new(&monitor, f, options, 0)?.problem;
        let decide = |space: &mut Workspace<Lanes>, primes: &mut PrimeSource| {
            decide_tameness(space, problem, &mut || primes.generic())
        };
        let field = Lanes::new(primes.batch());
        let decision = decide(&mut Workspace::new(&field, &monitor), &mut primes);
        if let Err(Fault::Refused(error)) = &decision {
            confirm(&monitor, &mut primes, error, decide)?;
        }
        Ok(decision?.report)
    });
    verdict.map_err(about(f))
}
