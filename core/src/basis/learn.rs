//! The first run of Algorithm 6: it searches for the lattice, reads off the invariants, and leaves
//! a plan.

use super::{
    algorithm::{Course, good_basis},
    germ::{
        division, milnor,
        numbers::{self, precision_for_basis, precision_for_invariants, tjurina_number},
    },
    global::{
        lattice::search::Search,
        tameness::{self, Decision},
        weights,
    },
    plan::{Plan, Source, replay_summands},
    problem::{Domain, Problem},
    stages::{
        connection::Lattice, invariants, normal_form::GoodBasis, opposite_filtration::Chains,
        v_filtration::Saturation,
    },
    sum,
};
use crate::{
    algebra::Workspace,
    api::{Answer, ErrorKind, Event, Fallible, Fault, Method, Stage},
    arithmetic::{Field, Fraction},
};
use alloc::{format, vec::Vec};

/// Is called once the invariants are in the answer.
type Announce<'a, F> = &'a dyn Fn(&Workspace<F>, &mut Answer) -> Fallible<()>;

/// There is no basis if none is needed, or if it takes a replay at a higher precision.
pub(super) type Found<E> = (Plan, Option<GoodBasis<E>>);

struct FirstRun<'a, F: Field> {
    problem: &'a Problem,
    answer: &'a mut Answer,
    announce: Announce<'a, F>,
    /// Off a germ, the verdict on tameness.
    decision: Option<Decision>,
    source: Source,
    saturation: Saturation,
    precision: Option<u32>,
}

/// The invariants go into `answer`.
pub(super) fn learn<F: Field>(
    space: &mut Workspace<F>,
    problem: &Problem,
    answer: &mut Answer,
    announce: Announce<F>,
) -> Fallible<Found<F::Element>> {
    let decision = match problem.domain {
        Domain::Whole => Some(tameness::decide_moved(space, &problem.f, &problem.shears)?),
        Domain::Germ { .. } => None,
    };
    answer.tameness = decision.as_ref().map(|decision| decision.report.tameness);
    let mut run = FirstRun {
        problem,
        answer,
        announce,
        decision,
        source: Source::Unknown,
        saturation: Saturation::default(),
        precision: None,
    };
    let basis = run.complete(space).map_err(|fault| match &run.decision {
        Some(decision) => decision.explain(fault, &problem.f, space.monitor.limits.rounds),
        None => fault,
    })?;
    let plan = Plan {
        problem: problem.clone(),
        source: run.source,
        eigenvalues: run.saturation.eigenvalues,
        precision: run.precision,
    };
    Ok((plan, basis))
}

impl<F: Field> FirstRun<'_, F> {
    /// The weights of an isolated top form give the invariants with no lattice.
    fn complete(&mut self, space: &mut Workspace<F>) -> Fallible<Option<GoodBasis<F::Element>>> {
        let top = self.decision.as_ref().and_then(|d| d.top.clone());
        let Some(top) = top.filter(|_| !self.problem.needs_basis()) else {
            return good_basis(space, self);
        };
        invariants::fill(self.answer, &weights::chains(space, &self.problem.f, &top)?)?;
        (self.answer.method, self.source) = (Some(Method::Weights), Source::TopForm(top));
        (self.announce)(space, self.answer)?;
        Ok(None)
    }

    fn global_lattice(
        &mut self,
        space: &mut Workspace<F>,
        decision: &Decision,
    ) -> Fallible<Lattice<F::Element>> {
        let Problem { f, forms, .. } = self.problem;
        space.monitor.enter(Stage::Lattice)?;
        if let Some(lattice) = self.lattice_of_sum(space, decision.report.milnor_number)? {
            return Ok(lattice);
        }
        let filtration = decision.filtration(space.monitor, f)?;
        let mut search = Search::new(space, f, forms, &decision.report, &filtration)?;
        search.is_for_basis = self.problem.wanted.basis;
        let found = search.run(space)?;
        self.answer.notes.extend(found.spanned.map(|degree| {
            format!(
                "The lattice was tested to hold the monomials up to degree {degree}. That is no \
                 proof that it holds all."
            )
        }));
        self.source = Source::Loop {
            plan: found.plan,
            weights: decision.weights.clone(),
        };
        Ok(found.lattice)
    }

    fn local_lattice(&mut self, space: &mut Workspace<F>) -> Fallible<Lattice<F::Element>> {
        let Problem { f, forms, .. } = self.problem;
        space.monitor.enter(Stage::MilnorNumber)?;
        let facet = milnor::weights(space.monitor, f)?;
        let basis = milnor::decide(space, f, &facet)?;
        let milnor_number = basis.standard_monomials().len();
        space.monitor.emit(Event::Germ { milnor_number });

        // Δ is below the corank of the Hessian, so this precision does for the invariants.
        space.precision = basis.corank_bound().max(1) as u32 + 1;
        space.monitor.enter(Stage::Division)?;
        let lattice = match self.lattice_of_sum(space, milnor_number)? {
            Some(lattice) => lattice,
            None => {
                self.source = Source::Division(facet.clone());
                division::lattice(space, f, forms, &facet, &basis)?
            }
        };
        self.answer.tjurina_number = Some(tjurina_number(space, &lattice.connection.action)?);
        self.saturation.bernstein = Some(Default::default());
        Ok(lattice)
    }

    /// `None` where f is not to be split, or a summand is refused: x + y²z² is tame, and y²z² is not.
    fn lattice_of_sum(
        &mut self,
        space: &mut Workspace<F>,
        mu: usize,
    ) -> Fallible<Option<Lattice<F::Element>>> {
        if !sum::is_worth_splitting(self.problem, mu) {
            return Ok(None);
        }
        let (mut summands, mut bases) = (Vec::new(), Vec::new());
        for (variables, problem) in sum::summands(self.problem) {
            let mut answer = Answer::about(&problem.f, problem.setting());
            let found = space.monitor.silently(|monitor| {
                let own = &mut Workspace::new(space.field, monitor);
                learn(own, &problem, &mut answer, &|_, _| Ok(()))
            });
            let (plan, basis) = match found {
                Err(Fault::Refused(error)) if error.kind() == ErrorKind::NotTame => {
                    return Ok(None);
                }
                found => found?,
            };
            summands.push((variables, plan));
            bases.extend(basis);
            answer
                .notes
                .retain(|note| !self.answer.notes.contains(note));
            self.answer.notes.append(&mut answer.notes);
        }
        if self.problem.domain != Domain::Whole {
            // Each summand was found at a precision of its own.
            bases = replay_summands(space, &summands)?;
        }
        let lattice = sum::lattice(space, self.problem.direction(), &summands, &bases)?;
        (self.answer.method, self.source) = (Some(Method::ThomSebastiani), Source::Sum(summands));
        Ok(Some(lattice))
    }
}

impl<F: Field> Course<F> for FirstRun<'_, F> {
    fn lattice(&mut self, space: &mut Workspace<F>) -> Fallible<Lattice<F::Element>> {
        match self.decision.clone() {
            Some(decision) => self.global_lattice(space, &decision),
            None => self.local_lattice(space),
        }
    }

    fn saturation(&mut self) -> &mut Saturation {
        &mut self.saturation
    }

    fn wants_basis(
        &mut self,
        space: &Workspace<F>,
        spectrum: &[Fraction],
        chains: &Chains,
    ) -> Fallible<bool> {
        let needs_basis = self.problem.needs_basis();
        invariants::fill(self.answer, chains)?;
        if let (Domain::Germ { least_precision }, Some(exponents)) =
            (self.problem.domain, &self.saturation.bernstein)
        {
            numbers::fill(self.answer, spectrum, exponents);
            self.precision = Some(match needs_basis {
                true => precision_for_basis(spectrum).max(least_precision),
                false => precision_for_invariants(spectrum),
            });
        }
        (self.announce)(space, self.answer)?;
        Ok(needs_basis && self.precision.is_none_or(|k| k == space.precision))
    }
}
