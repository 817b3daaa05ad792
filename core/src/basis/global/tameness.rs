//! The Milnor number, and the decision whether f is cohomologically tame.
//!
//! The paper assumes tameness. Without it the loop may never end, or end with a lattice that
//! means nothing, so this comes first. Every step is the dimension of a quotient ring.

use super::{
    euler,
    newton::{self, Filtration},
};
use crate::{
    algebra::{
        Facet, Shear, Workspace, balanced_weights, combination, count_zeros, gradient,
        substitute_exactly, terms_over,
    },
    api::{
        Error, ErrorKind, Event, Fallible, Fault, Limit, Monitor, Polynomial, Stage, Tameness,
        TamenessReason, TamenessReport, Verdict,
    },
    arithmetic::Field,
};
use alloc::{format, vec, vec::Vec};

/// What the decision found out about a polynomial that it did not refuse.
#[derive(Clone)]
pub(crate) struct Decision {
    pub report: TamenessReport,
    /// The simplex of an isolated top form, if that gave the verdict.
    pub top: Option<Facet>,
    /// Weights under which the Jacobian ideal has a cheap Gröbner basis.
    pub weights: Vec<i64>,
}

impl Decision {
    /// The filtration that suits f.
    pub fn filtration(&self, monitor: &Monitor, f: &Polynomial) -> Fallible<Filtration> {
        match &self.top {
            Some(facet) => Ok(Filtration::weighted(facet.clone())),
            None => Filtration::newton(monitor, &f.support(), &f.torus()),
        }
    }

    /// A lattice that lacks a property of every tame polynomial's is a fault of the run only
    /// where f is known to be tame. Otherwise it is the answer.
    pub fn explain(&self, fault: Fault, f: &Polynomial, rounds: usize) -> Fault {
        match (fault, self.report.tameness.verdict) {
            (Fault::Inconsistent(cause), Verdict::Undecided) => {
                let cause = format!(
                    "Tameness is undecided, and the k/l loop settled at rank {} on a lattice that is \
                     not a tame polynomial's: {cause}",
                    self.report.milnor_number
                );
                let error = Error::past_limit(Limit::Rounds, rounds, &cause);
                error.with_suggestion(remedy(&f.torus())).into()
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

/// The stage of a run, for an f that the `shears` have moved from the user's coordinates.
pub(crate) fn decide_moved<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    shears: &[Shear],
) -> Fallible<Decision> {
    let (monitor, is_moved) = (space.monitor, !shears.is_empty());
    monitor.enter(Stage::Tameness)?;
    let count = count_moved(space, f, shears)?;
    let mut decision = judge(space, f, count)?;
    // Broughton's test depends on the coordinates, and tameness does not.
    let (mu, tameness) = (decision.report.milnor_number, &mut decision.report.tameness);
    if is_moved
        && tameness.verdict == Verdict::Undecided
        && mu > 0
        && keeps_milnor_number(
            space,
            &substitute_exactly(monitor, &Shear::inverses(shears), f)?,
            mu,
        )?
    {
        (tameness.verdict, tameness.reason) = (Verdict::Tame, TamenessReason::Broughton);
    }
    monitor.emit(Event::Tameness(decision.report.clone()));
    Ok(decision)
}

pub(crate) fn decide<F: Field>(space: &mut Workspace<F>, f: &Polynomial) -> Fallible<Decision> {
    let count = count_moved(space, f, &[])?;
    judge(space, f, count)
}

/// μ, and the `top` and the `weights` of a [`Decision`].
type Count = (u64, Option<Facet>, Vec<i64>);

/// A refusal speaks of the variables from which the `shears` have moved f.
pub(crate) fn count_moved<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    shears: &[Shear],
) -> Fallible<Count> {
    let (field, monitor, support, torus) = (space.field, space.monitor, f.support(), f.torus());
    let terms = terms_over(field, f)?;
    if !torus.contains(&true)
        && let Some(facet) = newton::tightest_weights(monitor, &support, torus.len())?
    {
        let top = terms
            .iter()
            .filter(|(m, _)| facet.weigh(m) == facet.degree)
            .cloned()
            .collect();
        let weights = facet.weights.clone();
        if let Some(mu) = count_zeros(space, &gradient(field, &top, &torus), &torus, &weights)? {
            return Ok((mu, Some(facet), weights));
        }
    }
    let weights = balanced_weights(&support, &torus);
    match count_zeros(space, &gradient(field, &terms, &torus), &torus, &weights)? {
        Some(mu) => Ok((mu, None, weights)),
        None => {
            Err(not_isolated(&substitute_exactly(monitor, &Shear::inverses(shears), f)?).into())
        }
    }
}

fn judge<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    (mu, top, weights): Count,
) -> Fallible<Decision> {
    let (torus, limit) = (f.torus(), space.monitor.limits.milnor);
    if mu > limit as u64 {
        return Err(Error::too_many_critical_points(mu, limit).into());
    }
    let mu = mu as usize;
    let report = |milnor_number, verdict, reason| TamenessReport {
        milnor_number,
        tameness: Tameness { verdict, reason },
    };
    let report = if top.is_some() {
        report(mu, Verdict::Tame, TamenessReason::TopForm)
    } else if mu > 0 && keeps_milnor_number(space, f, mu)? {
        report(mu, Verdict::Tame, TamenessReason::Broughton)
    } else {
        let cycles = euler::vanishing_cycles(space, f)? - mu as i64;
        if cycles != 0 {
            return Err(not_tame(f, mu, cycles).into());
        }
        if mu == 0 && !torus.contains(&false) {
            return Err(no_critical_point_on_the_torus().into());
        }
        let verdict = if torus.len() <= 2 || (mu > 0 && is_sum_of_tame(space, f)?) {
            Verdict::Tame
        } else {
            Verdict::Undecided
        };
        report(mu, verdict, TamenessReason::EulerCharacteristic)
    };
    Ok(Decision {
        report,
        top,
        weights,
    })
}

/// Broughton's test: whether adding generic constants to the gradient leaves `mu` zeros.
fn keeps_milnor_number<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    mu: usize,
) -> Fallible<bool> {
    if let Some(count) = euler::perturbed_milnor_number(space, f)? {
        return Ok(count == mu as u64);
    }
    let (field, torus) = (space.field, f.torus());
    let one = vec![(vec![0; torus.len()], field.one())];
    let moved = |partial| combination(field, [(field.one(), partial), (field.random(), &one)]);
    let moved: Vec<_> = gradient(field, &terms_over(field, f)?, &torus)
        .iter()
        .map(moved)
        .collect();
    Ok(count_zeros(
        space,
        &moved,
        &torus,
        &balanced_weights(&f.support(), &torus),
    )? == Some(mu as u64))
}

/// Whether f is a sum, in disjoint variables, of polynomials that are shown to be tame.
fn is_sum_of_tame<F: Field>(space: &mut Workspace<F>, f: &Polynomial) -> Fallible<bool> {
    let parts = f.disjoint_parts();
    for variables in parts.iter().filter(|_| parts.len() > 1) {
        match decide(space, &f.restricted(variables)) {
            Ok(decision) if decision.report.tameness.verdict == Verdict::Tame => {}
            Err(Fault::Refused(error)) if error.kind() == ErrorKind::NotTame => return Ok(false),
            other => return other.map(|_| false),
        }
    }
    Ok(parts.len() > 1)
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
