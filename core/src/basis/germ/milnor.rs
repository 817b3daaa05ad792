//! The local Milnor number: weights that suit f, and the decision whether its critical point is
//! isolated.

use super::standard_basis::{Progress, StandardBasis};
use crate::{
    algebra::{
        Facet, Generator, GroebnerBasis, Hull, Workspace, partial_derivatives, staircase,
        terms_over, weigh,
    },
    api::{Error, ErrorKind, Fallible, Fault, Monitor, Polynomial},
    arithmetic::Field,
};
use alloc::{format, vec, vec::Vec};

/// Positive weights, with the least weighted degree of a term of f.
///
/// They are those of the face of the Newton diagram with the highest lower bound for μ. Where f is
/// semi-quasi-homogeneous, that is its principal part.
pub(crate) fn weights(monitor: &Monitor, f: &Polynomial) -> Fallible<Facet> {
    let (variables, support) = (f.variables().len(), f.support());
    let mut generators: Vec<_> = (0..variables)
        .map(|i| Generator::on_axis(variables, i, 1, 0))
        .collect();
    generators.extend(support.iter().rev().map(|point| Generator::at(point)));
    let facets = Hull::of(monitor, &generators, variables)?
        .into_iter()
        .flat_map(|hull| hull.facets);
    let lower = facets.map(|facet| Facet {
        weights: facet.weights.iter().map(|w| -w).collect(),
        degree: -facet.degree,
    });
    let compact = lower.filter(|facet| facet.weights.iter().all(|&w| 0 < w && w < facet.degree));
    let total_degree = || {
        let weights = vec![1; variables];
        Facet {
            degree: support
                .iter()
                .map(|point| weigh(&weights, point))
                .min()
                .unwrap_or(1),
            weights,
        }
    };
    Ok(compact
        .max_by(|a, b| a.bezout_number().total_cmp(&b.bezout_number()))
        .unwrap_or_else(total_degree))
}

/// Just above the degree of the Hessian, which is the corner of a semi-quasi-homogeneous germ.
fn first_cut(facet: &Facet) -> i64 {
    let hessian: i64 = facet
        .weights
        .iter()
        .map(|w| (facet.degree - 2 * w).max(0))
        .sum();
    hessian + facet.degree + 1
}

/// The complete standard basis of a germ that is known to have an isolated critical point.
pub(crate) fn standard_basis<'a, F: Field>(
    space: &Workspace<'a, F>,
    f: &Polynomial,
    facet: &'a Facet,
) -> Fallible<StandardBasis<'a, F>> {
    let mut basis = StandardBasis::new(space, f, &facet.weights, first_cut(facet))?;
    loop {
        match basis.advance(space)? {
            Progress::Complete => return Ok(basis),
            Progress::Open {
                is_past_limit: false,
            } => {}
            _ => {
                return Err(Fault::Inconsistent(
                    "the critical point is no longer isolated",
                ));
            }
        }
    }
}

/// The complete standard basis, or the refusal.
///
/// A rising cut soon shows that a critical point is isolated, but not that it is not. So Lazard's
/// method, which always ends but can be slow, gets as much work as each cut has taken.
pub(crate) fn decide<'a, F: Field>(
    space: &Workspace<'a, F>,
    f: &Polynomial,
    facet: &'a Facet,
) -> Fallible<StandardBasis<'a, F>> {
    let (monitor, start) = (space.monitor, space.monitor.spent());
    let mut basis = StandardBasis::new(space, f, &facet.weights, first_cut(facet))?;
    let (mut is_isolated, mut next_try) = (false, WORTH_A_TRY);
    loop {
        let is_past_limit = match basis.advance(space)? {
            Progress::Complete => return Ok(basis),
            Progress::NotIsolated => return Err(not_isolated(f).into()),
            Progress::Open { is_past_limit } => is_past_limit,
        };
        let work = monitor.spent() - start;
        let lazard =
            |monitor: &Monitor| by_homogenising(&mut Workspace::new(space.field, monitor), f);
        let verdict = if is_past_limit {
            Some(lazard(monitor)?)
        } else if !is_isolated && work >= next_try {
            next_try = 2 * work;
            monitor.within(work, lazard)?
        } else {
            None
        };
        match verdict {
            Some(None) => return Err(not_isolated(f).into()),
            Some(Some(mu)) if mu > monitor.limits.milnor as u64 => {
                return Err(Error::too_many_critical_points(mu, monitor.limits.milnor).into());
            }
            Some(Some(_)) => is_isolated = true,
            None => {}
        }
    }
}

/// Most germs are done with less work than this.
const WORTH_A_TRY: u64 = 1 << 19;

/// μ, or `None` for infinity. A Gröbner basis of the homogenised partials is a standard basis if
/// its order prefers high powers of the new variable.
fn by_homogenising<F: Field>(space: &mut Workspace<F>, f: &Polynomial) -> Fallible<Option<u64>> {
    const HEAVY: i64 = 1 << 24;
    let variables = f.variables().len();
    let mut ideal = partial_derivatives(space.field, &terms_over(space.field, f)?, variables);
    for partial in &mut ideal {
        let degree = partial
            .iter()
            .map(|(m, _)| m.iter().sum::<i32>())
            .max()
            .unwrap_or(0);
        for (monomial, _) in partial {
            monomial.push(degree - monomial.iter().sum::<i32>());
        }
    }
    let weights: Vec<i64> = (0..=variables)
        .map(|i| HEAVY + i64::from(i == variables))
        .collect();
    let basis = GroebnerBasis::new(space, &ideal, &weights)?;
    staircase::colength(space.monitor, &basis.leads(), variables)
}

fn not_isolated(f: &Polynomial) -> Error {
    let message = format!(
        "The critical point of the germ of f, as a function of {}, is not isolated: its local \
         Milnor number is infinite, and its Brieskorn lattice has no finite basis.",
        f.variables().join(", ")
    );
    Error::new(ErrorKind::NotIsolated, message).with_suggestion(
        "Check the variables and the point. Adding a high power of each variable isolates it.",
    )
}
