//! The Milnor number, and the decision whether f is cohomologically tame.
//!
//! The paper assumes tameness. Without it the loop may never end, or end with a lattice that
//! means nothing, so this comes first. Every step is the dimension of a quotient ring.

use super::newton::{self, Filtration};
use crate::{
    algebra::{GroebnerBasis, Sparse, Workspace, partial_derivatives, terms_over},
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
                error.with_suggestion(MAKE_TAME).into()
            }
            (fault, _) => fault,
        }
    }
}

const MAKE_TAME: &str =
    "Adding a high enough power of each variable makes f tame, and changes its invariants.";

fn colength<F: Field>(
    space: &mut Workspace<F>,
    ideal: &[Sparse<F::Element>],
    weights: &[i64],
) -> Fallible<Option<u64>> {
    GroebnerBasis::new(space, ideal, weights)?.colength(space.monitor)
}

/// Σ factor·polynomial.
fn combination<'a, F: Field<Element: 'a>>(
    field: &F,
    parts: impl IntoIterator<Item = (F::Element, &'a Sparse<F::Element>)>,
) -> Sparse<F::Element> {
    let mut terms: Vec<_> = parts
        .into_iter()
        .flat_map(|(factor, p)| p.iter().map(move |(m, c)| (m, field.mul(&factor, c))))
        .collect();
    terms.sort_by_key(|&(monomial, _)| monomial);
    let sums = terms.chunk_by(|a, b| a.0 == b.0).map(|like| {
        (
            like[0].0.clone(),
            like.iter()
                .fold(field.zero(), |sum, (_, c)| field.add(&sum, c)),
        )
    });
    sums.filter(|(_, c)| !field.is_zero(c)).collect()
}

/// `generic` gives random integers.
pub(crate) fn decide<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    generic: &mut dyn FnMut() -> i64,
) -> Fallible<Decision> {
    let (field, monitor, variables) = (space.field, space.monitor, f.variables().len());
    let support = f.support();
    let terms = terms_over(field, f)?;
    let within_limit = |mu: u64| match usize::try_from(mu) {
        Ok(mu) if mu <= monitor.limits.milnor => Ok(mu),
        _ => Err(Error::too_many_critical_points(mu, monitor.limits.milnor)),
    };
    let report = |milnor_number, verdict, reason| TamenessReport {
        milnor_number,
        tameness: Tameness { verdict, reason },
    };

    if let Some(facet) = newton::tightest_weights(monitor, &support, variables)? {
        let top = terms
            .iter()
            .filter(|(m, _)| facet.weigh(m) == facet.degree)
            .cloned()
            .collect();
        let weights = facet.weights.clone();
        if let Some(mu) = colength(
            space,
            &partial_derivatives(field, &top, variables),
            &weights,
        )? {
            let report = report(within_limit(mu)?, Verdict::Tame, TamenessReason::TopForm);
            return Ok(Decision {
                report,
                filtration: Filtration::weighted(facet),
                weights,
            });
        }
    }

    let weights = newton::balanced_weights(&support, variables).weights;
    let partials = partial_derivatives(field, &terms, variables);
    let mu = within_limit(colength(space, &partials, &weights)?.ok_or_else(|| not_isolated(f))?)?;
    let mut generic = || field.integer(generic());
    let one = vec![(vec![0; variables], field.one())];
    let mut perturbed = |p| combination(field, [(field.one(), p), (generic(), &one)]);
    let (moved_partials, fibre): (Vec<_>, _) = (
        partials.iter().map(&mut perturbed).collect(),
        perturbed(&terms),
    );
    let report = if mu > 0 && colength(space, &moved_partials, &weights)? == Some(mu as u64) {
        report(mu, Verdict::Tame, TamenessReason::Broughton)
    } else {
        let euler = f.degree() + polar_sum(space, fibre, &partials, &weights, &mut generic)?;
        // χ = 1 + (−1)ⁿ(μ + λ), with n + 1 variables.
        let cycles = if variables % 2 == 1 {
            euler - 1
        } else {
            1 - euler
        } - mu as i64;
        if cycles != 0 {
            return Err(not_tame(mu, cycles, variables).into());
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
        filtration: Filtration::newton(monitor, &support, variables)?,
        weights,
    })
}

/// Σ (−1)ʲ dⱼ over j = 1, …, n, where dⱼ counts the points of the generic `fibre` on j generic
/// polar hypersurfaces and n − j generic hyperplanes. With d₀ = deg f it is the fibre's Euler
/// characteristic.
fn polar_sum<F: Field>(
    space: &mut Workspace<F>,
    fibre: Sparse<F::Element>,
    partials: &[Sparse<F::Element>],
    weights: &[i64],
    generic: &mut dyn FnMut() -> F::Element,
) -> Fallible<i64> {
    let (field, variables) = (space.field, partials.len());
    let monomial = |i| {
        vec![(
            (0..variables).map(|j| i32::from(i == j)).collect(),
            field.one(),
        )]
    };
    let affine: Vec<Sparse<_>> = (0..=variables).map(monomial).collect();
    let mut sum = 0;
    for polars in 1..variables {
        let mut ideal = vec![fibre.clone()];
        for i in 1..variables {
            let span = if i <= polars { partials } else { &affine };
            ideal.push(combination(field, span.iter().map(|p| (generic(), p))));
        }
        let count = colength(space, &ideal, weights)?;
        let count = count.and_then(|count| i64::try_from(count).ok());
        let count = count.ok_or(Fault::Inconsistent("a generic polar section is not finite"))?;
        sum += if polars % 2 == 0 { count } else { -count };
    }
    Ok(sum)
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
        None => "Check the variables, or add a generic linear form to isolate the critical points."
            .into(),
    };
    Error::new(ErrorKind::NotIsolated, message).with_suggestion(suggestion)
}

fn not_tame(mu: usize, cycles: i64, variables: usize) -> Error {
    let meaning = if variables == 2 {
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
        .with_suggestion(MAKE_TAME)
        .with_cycles(mu, cycles)
}
