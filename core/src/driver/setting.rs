//! The one place that asks for the setting: how f gives a lattice, at first and in a replay.

use super::{
    pipeline::{self, SplitLattice},
    problem::Problem,
};
use crate::{
    algebra::{Facet, Graded, Workspace},
    api::{Answer, Event, Fallible, Polynomial, Stage},
    arithmetic::{Field, Fraction},
    germ::{
        division, milnor,
        numbers::{self, Exponents, precision_for_basis, precision_for_invariants, tjurina_number},
    },
    global::{
        lattice::{search::Search, trace::Trace},
        tameness::{self, Decision},
    },
    stages::invariants,
    verify::verifier::Hints,
};
use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

/// All that a replay need not search for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub source: Source,
    /// Those of the saturated lattice, where they had to be searched for.
    eigenvalues: Vec<Fraction>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Source {
    Global {
        trace: Trace,
        /// Weights under which the Jacobian ideal has a cheap Gröbner basis.
        weights: Vec<i64>,
    },
    Germ {
        facet: Facet,
        precision: u32,
    },
}

/// Algorithm 6 up to the invariants, which go into `answer`. There is no lattice if it takes a
/// replay to reach the plan's precision. `generic` gives random integers.
pub(crate) fn learn<F: Field>(
    space: &mut Workspace<F>,
    problem: &Problem,
    answer: &mut Answer,
    generic: &mut dyn FnMut() -> i64,
) -> Fallible<(Plan, Option<SplitLattice<F::Element>>)> {
    if let Some(precision) = problem.precision {
        return learn_germ(space, problem, precision, answer);
    }
    let decision = decide_tameness(space, &problem.f, generic)?;
    answer.tameness = Some(decision.report.tameness);
    let mut run = || {
        space.monitor.enter(Stage::Lattice)?;
        let (trace, lattice) =
            Search::new(space, &problem.f, &problem.forms, &decision)?.run(space, generic)?;
        let mut eigenvalues = Vec::new();
        let lattice = pipeline::split(space, lattice, &mut eigenvalues, None)?;
        invariants::fill(answer, &lattice.chains)?;
        let source = Source::Global {
            trace,
            weights: decision.weights.clone(),
        };
        Ok((
            Plan {
                source,
                eigenvalues,
            },
            Some(lattice),
        ))
    };
    run().map_err(|fault| decision.explain(fault, space.monitor.limits.rounds))
}

pub(super) fn decide_tameness<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    generic: &mut dyn FnMut() -> i64,
) -> Fallible<Decision> {
    space.monitor.enter(Stage::Tameness)?;
    let decision = tameness::decide(space, f, generic)?;
    space.monitor.emit(Event::Tameness(decision.report.clone()));
    Ok(decision)
}

fn learn_germ<F: Field>(
    space: &mut Workspace<F>,
    problem: &Problem,
    least_precision: u32,
    answer: &mut Answer,
) -> Fallible<(Plan, Option<SplitLattice<F::Element>>)> {
    space.monitor.enter(Stage::MilnorNumber)?;
    let facet = milnor::weights(space.monitor, &problem.f)?;
    let basis = milnor::decide(space, &problem.f, &facet)?;
    let standard = basis.standard_monomials();
    space.monitor.emit(Event::Germ {
        milnor_number: standard.len(),
    });

    // Δ is below the corank of the Hessian, and the variables among the standard monomials bound that.
    let corank = standard
        .iter()
        .filter(|monomial| monomial.iter().sum::<i32>() == 1)
        .count();
    space.precision = corank.max(1) as u32 + 1;
    space.monitor.enter(Stage::Division)?;
    let lattice = division::lattice(space, &problem.f, &problem.forms, &facet, &basis)?;
    let tjurina_number = tjurina_number(space, &lattice.connection.action)?;
    let (mut eigenvalues, mut exponents) = (Vec::new(), Exponents::new());
    let lattice = pipeline::split(space, lattice, &mut eigenvalues, Some(&mut exponents))?;
    invariants::fill(answer, &lattice.chains)?;
    numbers::fill(answer, &lattice.spectrum, tjurina_number, &exponents);

    let precision = if problem.wanted.basis || !problem.forms.is_empty() {
        precision_for_basis(&lattice.spectrum).max(least_precision)
    } else {
        precision_for_invariants(&lattice.spectrum)
    };
    let source = Source::Germ { facet, precision };
    Ok((
        Plan {
            source,
            eigenvalues,
        },
        (precision == space.precision).then_some(lattice),
    ))
}

impl Plan {
    /// For a germ, the power of θ modulo which its results hold.
    pub fn precision(&self) -> Option<u32> {
        match self.source {
            Source::Global { .. } => None,
            Source::Germ { precision, .. } => Some(precision),
        }
    }

    /// What [`learn`] gave, over another field.
    pub fn replay<F: Field>(
        &self,
        space: &mut Workspace<F>,
        problem: &Problem,
    ) -> Fallible<SplitLattice<F::Element>> {
        let Problem { f, forms, .. } = problem;
        let lattice = match &self.source {
            Source::Global { trace, .. } => trace.replay(space, f, forms)?,
            Source::Germ { facet, precision } => {
                space.precision = *precision;
                space.monitor.enter(Stage::Division)?;
                let basis = milnor::standard_basis(space, f, facet)?;
                division::lattice(space, f, forms, facet, &basis)?
            }
        };
        pipeline::split(space, lattice, &mut self.eigenvalues.clone(), None)
    }

    /// What the verifier may try, over the workspace's field.
    pub fn hints<F: Field>(
        &self,
        space: &Workspace<F>,
        problem: &Problem,
    ) -> Fallible<Hints<'_, F::Element>> {
        Ok(match &self.source {
            Source::Global { trace, weights } => Hints::Global { trace, weights },
            Source::Germ { facet, .. } => {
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
        })
    }
}
