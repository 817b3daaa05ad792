//! The one place that asks for the setting: how f gives a lattice, at first and in a replay.

use super::{
    pipeline::{self, SplitLattice},
    problem::Problem,
    sum,
};
use crate::{
    algebra::{Facet, Graded, Workspace},
    api::{
        Answer, ErrorKind, Event, Fallible, Fault, Method, Stage, Tameness, TamenessReason,
        TamenessReport, Verdict,
    },
    arithmetic::{Field, Fraction},
    germ::{
        division, milnor,
        numbers::{self, Exponents, precision_for_basis, precision_for_invariants, tjurina_number},
    },
    global::{
        lattice::{search::Search, trace::Trace},
        tameness::{self, Decision, keeps_milnor_number},
        weights,
    },
    stages::{connection::Direction, invariants},
    verify::conditions::{Hints, SummandClaim},
};
use alloc::vec::Vec;
use core::iter::zip;
use serde::{Deserialize, Serialize};

/// All that a replay need not search for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub source: Source,
    /// Those of the saturated lattice, where they had to be searched for.
    eigenvalues: Vec<Fraction>,
    /// For a germ, the power of θ modulo which its results hold.
    pub precision: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Source {
    Global {
        trace: Trace,
        /// Weights under which the Jacobian ideal has a cheap Gröbner basis.
        weights: Vec<i64>,
    },
    /// Division by these weights.
    Germ(Facet),
    /// The plans of the summands in disjoint variables.
    Sum(Vec<Plan>),
    /// No lattice: the weights of this top form give all that is wanted.
    TopForm(Facet),
}

/// There is no lattice if the plan needs none, or it takes a replay to reach the plan's precision.
type Learned<F> = (Plan, Option<SplitLattice<<F as Field>::Element>>);

/// Algorithm 6 up to the invariants, which go into `answer`. `generic` gives random integers.
pub(crate) fn learn<F: Field>(
    space: &mut Workspace<F>,
    problem: &Problem,
    answer: &mut Answer,
    generic: &mut dyn FnMut() -> i64,
) -> Fallible<Learned<F>> {
    match problem.precision {
        Some(least) => learn_germ(space, problem, least, answer, generic),
        None => {
            let decision = decide_tameness(space, problem, generic)?;
            answer.tameness = Some(decision.report.tameness);
            let learned = learn_global(space, problem, &decision, answer, generic);
            learned
                .map_err(|fault| decision.explain(fault, &problem.f, space.monitor.limits.rounds))
        }
    }
}

pub(super) fn decide_tameness<F: Field>(
    space: &mut Workspace<F>,
    problem: &Problem,
    generic: &mut dyn FnMut() -> i64,
) -> Fallible<Decision> {
    let (monitor, is_moved) = (space.monitor, !problem.shears.is_empty());
    monitor.enter(Stage::Tameness)?;
    let mut decision = match tameness::decide(space, &problem.f, generic) {
        // The refusal speaks of the variables, which must be the user's.
        Err(Fault::Refused(error)) if is_moved && error.kind() == ErrorKind::NotIsolated => {
            Err(tameness::not_isolated(&problem.unmoved(monitor)?).into())
        }
        other => other,
    }?;
    // Broughton's test depends on the coordinates, and tameness does not.
    let TamenessReport {
        milnor_number,
        tameness,
    } = &mut decision.report;
    if is_moved
        && tameness.verdict == Verdict::Undecided
        && *milnor_number > 0
        && keeps_milnor_number(space, &problem.unmoved(monitor)?, *milnor_number, generic)?
    {
        *tameness = Tameness {
            verdict: Verdict::Tame,
            reason: TamenessReason::Broughton,
        };
    }
    monitor.emit(Event::Tameness(decision.report.clone()));
    Ok(decision)
}

fn learn_global<F: Field>(
    space: &mut Workspace<F>,
    problem: &Problem,
    decision: &Decision,
    answer: &mut Answer,
    generic: &mut dyn FnMut() -> i64,
) -> Fallible<Learned<F>> {
    let Problem { f, forms, .. } = problem;
    if let Some(top) = decision.top.as_ref().filter(|_| !problem.needs_solution()) {
        answer.method = Some(Method::Weights);
        invariants::fill(answer, &weights::chains(space, f, top)?)?;
        return Ok((
            Plan {
                source: Source::TopForm(top.clone()),
                eigenvalues: Vec::new(),
                precision: None,
            },
            None,
        ));
    }
    space.monitor.enter(Stage::Lattice)?;
    let (source, lattice) =
        match learn_summands(space, problem, decision.report.milnor_number, generic)? {
            Some(summands) => {
                answer.method = Some(Method::ThomSebastiani);
                let (plans, lattices): (Vec<_>, _) = summands.into_iter().unzip();
                let solutions = solve_summands(space, problem, &plans, lattices)?;
                (
                    Source::Sum(plans),
                    sum::lattice(space, Direction::Global, &solutions)?,
                )
            }
            None => {
                let filtration = decision.filtration(space.monitor, f)?;
                let mut search = Search::new(space, f, forms, &decision.report, &filtration)?;
                search.is_for_basis = problem.wanted.basis;
                let (trace, lattice) = search.run(space, generic)?;
                (
                    Source::Global {
                        trace,
                        weights: decision.weights.clone(),
                    },
                    lattice,
                )
            }
        };
    let mut eigenvalues = Vec::new();
    let lattice = pipeline::split(space, lattice, &mut eigenvalues, None)?;
    invariants::fill(answer, &lattice.chains)?;
    Ok((
        Plan {
            source,
            eigenvalues,
            precision: None,
        },
        Some(lattice),
    ))
}

fn learn_germ<F: Field>(
    space: &mut Workspace<F>,
    problem: &Problem,
    least_precision: u32,
    answer: &mut Answer,
    generic: &mut dyn FnMut() -> i64,
) -> Fallible<Learned<F>> {
    space.monitor.enter(Stage::MilnorNumber)?;
    let facet = milnor::weights(space.monitor, &problem.f)?;
    let basis = milnor::decide(space, &problem.f, &facet)?;
    let standard = basis.standard_monomials();
    space.monitor.emit(Event::Germ {
        milnor_number: standard.len(),
    });

    // Δ is below the corank of the Hessian, and the variables among the standard monomials bound
    // that.
    let corank = standard
        .iter()
        .filter(|monomial| monomial.iter().sum::<i32>() == 1)
        .count();
    space.precision = corank.max(1) as u32 + 1;
    space.monitor.enter(Stage::Division)?;
    let (source, lattice) = match learn_summands(space, problem, standard.len(), generic)? {
        Some(summands) => {
            answer.method = Some(Method::ThomSebastiani);
            let plans: Vec<_> = summands.into_iter().map(|(plan, _)| plan).collect();
            let solutions = solve_summands(space, problem, &plans, Vec::new())?;
            (
                Source::Sum(plans),
                sum::lattice(space, Direction::Local, &solutions)?,
            )
        }
        None => (
            Source::Germ(facet.clone()),
            division::lattice(space, &problem.f, &problem.forms, &facet, &basis)?,
        ),
    };
    let tjurina_number = tjurina_number(space, &lattice.connection.action)?;
    let (mut eigenvalues, mut exponents) = (Vec::new(), Exponents::new());
    let lattice = pipeline::split(space, lattice, &mut eigenvalues, Some(&mut exponents))?;
    invariants::fill(answer, &lattice.chains)?;
    numbers::fill(answer, &lattice.spectrum, tjurina_number, &exponents);

    let precision = if problem.needs_solution() {
        precision_for_basis(&lattice.spectrum).max(least_precision)
    } else {
        precision_for_invariants(&lattice.spectrum)
    };
    Ok((
        Plan {
            source,
            eigenvalues,
            precision: Some(precision),
        },
        (precision == space.precision).then_some(lattice),
    ))
}

/// `None` where f is not to be split, or a summand is refused: x + y²z² is tame, and y²z² is not.
fn learn_summands<F: Field>(
    space: &Workspace<F>,
    problem: &Problem,
    mu: usize,
    generic: &mut dyn FnMut() -> i64,
) -> Fallible<Option<Vec<Learned<F>>>> {
    if !sum::is_worth_splitting(problem, mu) {
        return Ok(None);
    }
    let learned = space.monitor.silently(|monitor| {
        let summands = sum::summands(problem);
        let learn = |(_, summand): &(_, Problem)| {
            let unused = &mut Answer::about(&summand.f, summand.setting());
            learn(
                &mut Workspace::new(space.field, monitor),
                summand,
                unused,
                generic,
            )
        };
        summands.iter().map(learn).collect()
    });
    match learned {
        Err(Fault::Refused(error)) if error.kind() == ErrorKind::NotTame => Ok(None),
        other => other.map(Some),
    }
}

/// At the workspace's precision. A summand that has none of the `lattices` is replayed.
fn solve_summands<F: Field>(
    space: &Workspace<F>,
    problem: &Problem,
    plans: &[Plan],
    lattices: Vec<Option<SplitLattice<F::Element>>>,
) -> Fallible<Vec<sum::Solved<F::Element>>> {
    space.monitor.silently(|monitor| {
        let (own, mut lattices) = (
            &mut Workspace::new(space.field, monitor),
            lattices.into_iter(),
        );
        own.precision = space.precision;
        let solve = |((variables, summand), plan): ((_, Problem), &Plan)| {
            let lattice = lattices
                .next()
                .flatten()
                .map_or_else(|| plan.replay_here(own, &summand), Ok)?;
            Ok((variables, lattice.solve(own, &summand)?))
        };
        zip(sum::summands(problem), plans).map(solve).collect()
    })
}

impl Plan {
    /// What [`learn`] gave, over another field.
    pub fn replay<F: Field>(
        &self,
        space: &mut Workspace<F>,
        problem: &Problem,
    ) -> Fallible<SplitLattice<F::Element>> {
        space.precision = self.precision.unwrap_or(u32::MAX);
        self.replay_here(space, problem)
    }

    /// The same at the workspace's precision.
    fn replay_here<F: Field>(
        &self,
        space: &mut Workspace<F>,
        problem: &Problem,
    ) -> Fallible<SplitLattice<F::Element>> {
        let Problem { f, forms, .. } = problem;
        let lattice = match &self.source {
            Source::Global { trace, .. } => trace.replay(space, f, forms)?,
            Source::Germ(facet) => {
                space.monitor.enter(Stage::Division)?;
                let basis = milnor::standard_basis(space, f, facet)?;
                division::lattice(space, f, forms, facet, &basis)?
            }
            Source::Sum(plans) => {
                let direction = self
                    .precision
                    .map_or(Direction::Global, |_| Direction::Local);
                sum::lattice(
                    space,
                    direction,
                    &solve_summands(space, problem, plans, Vec::new())?,
                )?
            }
            Source::TopForm(_) => return Err(Fault::Inconsistent("the weights give no lattice")),
        };
        pipeline::split(space, lattice, &mut self.eigenvalues.clone(), None)
    }

    /// What the verifier may try, over the workspace's field.
    pub fn hints<F: Field>(
        &self,
        space: &mut Workspace<F>,
        problem: &Problem,
    ) -> Fallible<Hints<'_, F::Element>> {
        let Source::Sum(plans) = &self.source else {
            return self.plain_hints(space, problem);
        };
        space.precision = self.precision.unwrap_or(u32::MAX);
        let solutions = solve_summands(space, problem, plans, Vec::new())?;
        let mut summands = Vec::new();
        for (((variables, summand), plan), (_, solution)) in
            zip(zip(sum::summands(problem), plans), solutions)
        {
            summands.push(SummandClaim {
                variables,
                claim: solution.into_claim(self.precision),
                hints: plan.hints(space, &summand)?,
            });
        }
        Ok(Hints::Sum(summands))
    }

    /// The same where f was not split, as it is not for a proof. These take none of the stages, which
    /// therefore need not be compiled for Q.
    pub fn plain_hints<F: Field>(
        &self,
        space: &mut Workspace<F>,
        problem: &Problem,
    ) -> Fallible<Hints<'_, F::Element>> {
        Ok(match &self.source {
            Source::Global { trace, weights } => Hints::Global { trace, weights },
            Source::Germ(facet) => {
                let basis = milnor::standard_basis(space, &problem.f, facet)?;
                let plain = |terms: &Vec<Graded<F::Element>>| {
                    terms
                        .iter()
                        .map(|term| (term.exponents.clone(), term.value.clone()))
                        .collect()
                };
                let cofactors = basis
                    .members()
                    .iter()
                    .map(|member| member.cofactors.iter().map(plain).collect());
                Hints::Germ {
                    weights: &facet.weights,
                    cofactors: cofactors.collect(),
                }
            }
            Source::Sum(_) | Source::TopForm(_) => {
                return Err(Fault::Inconsistent("the plan has no lattice of its own"));
            }
        })
    }
}
