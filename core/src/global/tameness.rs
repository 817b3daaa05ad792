//! The Milnor number, and the decision whether f is cohomologically tame.
//!
//! The paper assumes tameness. Without it the loop may never end, or end with a lattice that
//! means nothing, so this comes first. Every step is the dimension of a quotient ring.

use super::{
    euler,
    newton::{self, Filtration},
};
use crate::{
    algebra::{Workspace, balanced_weights, combination, count_zeros, gradient, terms_over},
    api::{
        Error, ErrorKind, Fallible, Fault, Limit, Polynomial, Tameness, TamenessReason,
        TamenessReport, Verdict,
    },
    arithmetic::Field,
};
use alloc::{format, vec, vec::Vec};

/// What the decision found out about a polynomial that it did not refuse.
pub(crate) struct Decision {
    pub report: TamenessReport,
    /// The filtration that suits f.
    pub filtration: Filtration,
    /// Weights under which the Jacobian ideal has a cheap Gröbner basis.
    pub weights: Vec<i64>,
}

impl Decision {
    /// A lattice that lacks a property of every tame polynomial's is a fault of the run only
    /// where f is known to be tame. Otherwise it is the answer.
    pub fn explain(&self, fault: Fault, rounds: usize) -> Fault {
        match (fault, self.report.tameness.verdict) {
            (Fault::Inconsistent(cause), Verdict::Undecided) => {
                let cause = format!(
                    "Tameness is undecided, and the k/l loop settled at rank {} on a lattice that is \
                     not a tame polynomial's: {cause}",
                    self.report.milnor_number
                );
                let error = Error::past_limit(Limit::Rounds, rounds, &cause);
                error
                    .with_suggestion(remedy(self.filtration.torus()))
                    .into()
            }
            (fault, _) => fault,
        }
    }
}

fn remedy(torus: &[bool]) -> &'static str {
    if torus.contains(&true) {
        "With 0 inside its Newton polytope, a power of each variable on the line and general \
         coefficients, f would be tame, with other invariants."
    } else {
        "Adding a high enough power of each variable makes f tame, and changes its invariants."
    }
}

/// `generic` gives random integers.
pub(crate) fn decide<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    generic: &mut dyn FnMut() -> i64,
) -> Fallible<Decision> {
    let (field, monitor, variables) = (space.field, space.monitor, f.variables().len());
    let (support, torus) = (f.support(), f.torus());
    let terms = terms_over(field, f)?;
    let within_limit = |mu: u64| match usize::try_from(mu) {
        Ok(mu) if mu <= monitor.limits.milnor => Ok(mu),
        _ => Err(Error::too_many_critical_points(mu, monitor.limits.milnor)),
    };
    let report = |milnor_number, verdict, reason| TamenessReport {
        milnor_number,
        tameness: Tameness { verdict, reason },
    };

    if !torus.contains(&true)
        && let Some(facet) = newton::tightest_weights(monitor, &support, variables)?
    {
        let top = terms
            .iter()
            .filter(|(m, _)| facet.weigh(m) == facet.degree)
            .cloned()
            .collect();
        let weights = facet.weights.clone();
        if let Some(mu) = count_zeros(space, &gradient(field, &top, &torus), &torus, &weights)? {
            let report = report(within_limit(mu)?, Verdict::Tame, TamenessReason::TopForm);
            return Ok(Decision {
                report,
                filtration: Filtration::weighted(facet),
                weights,
            });
        }
    }

    let weights = balanced_weights(&support, &torus);
    let partials = gradient(field, &terms, &torus);
    let mu = within_limit(
        count_zeros(space, &partials, &torus, &weights)?.ok_or_else(|| not_isolated(f))?,
    )?;
    let mut generic = || field.integer(generic());
    let one = vec![(vec![0; variables], field.one())];
    let moved_partials: Vec<_> = partials
        .iter()
        .map(|p| combination(field, [(field.one(), p), (generic(), &one)]))
        .collect();
    let report =
        if mu > 0 && count_zeros(space, &moved_partials, &torus, &weights)? == Some(mu as u64) {
            report(mu, Verdict::Tame, TamenessReason::Broughton)
        } else {
            let cycles = euler::vanishing_cycles(space, f, &mut generic)? - mu as i64;
            if cycles != 0 {
                return Err(not_tame(f, mu, cycles).into());
            }
            if mu == 0 && !torus.contains(&false) {
                return Err(no_critical_point_on_the_torus().into());
            }
            let verdict = if variables <= 2 {
                Verdict::Tame
            } else {
                Verdict::Undecided
            };
            report(mu, verdict, TamenessReason::EulerCharacteristic)
        };
    Ok(Decision {
        report,
        filtration: Filtration::newton(monitor, &support, &torus)?,
        weights,
    })
}

fn not_isolated(f: &Polynomial) -> Error {
    let message = format!(
        "The critical points of f, as a function of {}, are not isolated: its Milnor number is \
         infinite, and its Brieskorn lattice has no finite basis.",
        f.variables().join(", ")
    );
    let absent = (0..f.variables().len()).find(|&i| f.terms().iter().all(|(m, _)| m[i] == 0));
    let suggestion = match absent {
        Some(i) => format!(
            "{} does not occur in f: leave it out of the variables.",
            f.variables()[i]
        ),
        None if f.torus().contains(&true) => "Check the variables. General coefficients isolate the critical points if the Newton polytope has full dimension.".into(),
None => "Check the variables, or add a generic linear form to isolate the critical points."
            .into(),
    };
    Error::new(ErrorKind::NotIsolated, message).with_suggestion(suggestion)
}

fn not_tame(f: &Polynomial, mu: usize, cycles: i64) -> Error {
    let meaning = if f.variables().len() <= 2 {
        "the number of cycles"
    } else {
        "a signed count of the cycles"
    };
    let message = format!(
        "f is not cohomologically tame: the topology of its fibres changes at infinity. Its \
         critical points give μ = {mu}, but the Euler characteristic of the generic fibre gives \
         μ + λ = {}, where λ = {cycles} is {meaning} that vanish at infinity.",
        mu as i64 + cycles
    );
    Error::new(ErrorKind::NotTame, message)
        .with_suggestion(remedy(&f.torus()))
        .with_cycles(mu, cycles)
}

/// The constant term of g·exp(−τf) kills the relations, and not g = 1.
fn no_critical_point_on_the_torus() -> Error {
    let message = "f is not cohomologically tame: it has μ = 0 and λ = 0, but on a torus the Brieskorn lattice is never zero.";
    Error::new(ErrorKind::NotTame, message)
        .with_suggestion(remedy(&[true]))
        .with_cycles(0, 0)
}
