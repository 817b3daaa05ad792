//! The first run of Algorithm 6: it searches for the lattice, reads off the invariants, and leaves
//! a plan.

use super::{
    algorithm::{Course, good_basis},
    frobenius::{Truncation, truncation},
    germ::{
        division,
        milnor::{self, MilnorAlgebra},
        numbers::{self, precision_for_basis, precision_for_invariants, tjurina_number},
        standard_basis::StandardBasis,
    },
    global::{
        lattice::{reduction::GrowingTable, search::Search},
        newton::Filtration,
        tameness::{self, Decision},
        weights,
    },
    plan::{Plan, Source, replay_summands},
    problem::{Domain, Problem},
    solution::Solution,
    stages::{
        connection::Lattice, invariants, normal_form::GoodBasis, opposite_filtration::Chains,
        v_filtration::Saturation,
    },
    sum,
};
use crate::{
    algebra::{Facet, Workspace},
    api::{Answer, ErrorKind, Event, Fallible, Fault, Method, Stage},
    arithmetic::{Field, Fraction},
};
use alloc::{format, vec::Vec};
use core::cell::OnceCell;

/// Is called once the invariants are in the answer.
type Announce<'a, F> = &'a dyn Fn(&Workspace<F>, &mut Answer) -> Fallible<()>;

/// There is no solution if no basis is needed, or if it takes a replay at a higher precision.
pub(super) type Found<E> = (Plan, Option<Solution<E>>);

struct FirstRun<'a, F: Field> {
    problem: &'a Problem,
    answer: &'a mut Answer,
    announce: Announce<'a, F>,
    /// Off a germ, the verdict on tameness.
    decision: Option<Decision>,
    source: Source,
    saturation: Saturation,
    precision: Option<u32>,
    truncation: Option<Truncation>,
    /// That of the loop, which borrows it.
    filtration: &'a OnceCell<Filtration>,
    /// The loop, where it is to go on as the reducer.
    search: Option<Search<'a, F>>,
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
    let filtration = OnceCell::new();
    let run = FirstRun {
        problem,
        answer,
        announce,
        decision,
        source: Source::Unknown,
        saturation: Saturation::default(),
        precision: None,
        truncation: None,
        filtration: &filtration,
        search: None,
    };
    let decision = run.decision.clone();
    run.complete(space).map_err(|fault| match decision {
        Some(decision) => decision.explain(fault, &problem.f, space.monitor.limits.rounds),
        None => fault,
    })
}

impl<F: Field> FirstRun<'_, F> {
    fn complete(mut self, space: &mut Workspace<F>) -> Fallible<Found<F::Element>> {
        let good = self.good_basis(space)?;
        let mut plan = Plan {
            problem: self.problem.clone(),
            source: self.source,
            eigenvalues: self.saturation.eigenvalues,
            precision: self.precision,
            truncation: self.truncation,
        };
        let solution = match (good, self.search, &mut plan.source) {
            (None, ..) => None,
            (Some(good), Some(search), Source::Loop { reduction, .. }) => {
                let (table, truncation) =
                    (&mut GrowingTable::new(search), plan.truncation.as_ref());
                let solution = Solution::new(space, self.problem, truncation, good, table)?;
                if truncation.is_some() {
                    table.include_images(space, &self.problem.f, &solution.good.basis)?;
                }
                **reduction = table.plan();
                Some(solution)
            }
            (Some(good), ..) => Some(plan.solution(space, good)?),
        };
        Ok((plan, solution))
    }

    /// Weights of the variables that give the V-filtration, if some are known.
    fn weights(&self) -> Option<Facet> {
        let is_homogeneous = |facet: &&Facet| {
            self.problem
                .f
                .support()
                .iter()
                .all(|m| facet.weigh(m) == facet.degree)
        };
        match &self.source {
            Source::Division(facet, _) => Some(facet).filter(is_homogeneous).cloned(),
            _ => self.decision.as_ref()?.top.clone(),
        }
    }

    /// The weights of an isolated top form give the invariants with no lattice.
    fn good_basis(&mut self, space: &mut Workspace<F>) -> Fallible<Option<GoodBasis<F::Element>>> {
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
        let f = &self.problem.f;
        space.monitor.enter(Stage::Lattice)?;
        if let Some(lattice) = self.lattice_of_sum(space, decision.report.milnor_number)? {
            return Ok(lattice);
        }
        let filtration = decision.filtration(space.monitor, f)?;
        let filtration = self.filtration.get_or_init(|| filtration);
        let mut search = Search::new(space, f, &decision.report, filtration)?;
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
            reduction: Default::default(),
            weights: decision.weights.clone(),
        };
        self.search = self.problem.needs_reducer().then_some(search);
        Ok(found.lattice)
    }

    fn local_lattice(&mut self, space: &mut Workspace<F>) -> Fallible<Lattice<F::Element>> {
        let f = &self.problem.f;
        space.monitor.enter(Stage::MilnorNumber)?;
        let facet = milnor::weights(space.monitor, f)?;
        let algebra = MilnorAlgebra::new(space, f, &facet, space.monitor.limits.milnor as u64)?;
        let mu = algebra.milnor_number;
        let milnor_number = mu as usize;
        space.monitor.emit(Event::Germ { milnor_number });

        space.monitor.enter(Stage::Division)?;
        let basis = StandardBasis::new(space, f, &facet, mu)?;
        // Δ is below the corank of the Hessian, so this precision does for the invariants.
        space.precision = basis.corank_bound().max(1) as u32 + 1;
        let lattice = match self.lattice_of_sum(space, milnor_number)? {
            Some(lattice) => lattice,
            None => {
                self.source = Source::Division(facet.clone(), mu);
                division::lattice(space, f, &facet, &basis)?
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
            let (plan, solution) = match found {
                Err(Fault::Refused(error)) if error.kind() == ErrorKind::NotTame => {
                    return Ok(None);
                }
                found => found?,
            };
            summands.push((variables, plan));
            bases.extend(solution.map(|solution| solution.good));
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
        if self.problem.wanted.potential {
            let (asked, kind) = (
                self.problem.wanted.order,
                (self.weights(), self.problem.domain != Domain::Whole),
            );
            self.truncation = Some(Truncation::choose(
                space.monitor,
                spectrum,
                asked,
                kind,
                &mut self.answer.notes,
            )?);
        }
        if let (Domain::Germ { least_precision }, Some(exponents)) =
            (self.problem.domain, &self.saturation.bernstein)
        {
            numbers::fill(self.answer, spectrum, exponents);
            let for_potential = self
                .truncation
                .as_ref()
                .map_or(0, |t| truncation::precision(spectrum, t.order));
            self.precision = Some(match needs_basis {
                true => precision_for_basis(spectrum)
                    .max(least_precision)
                    .max(for_potential),
                false => precision_for_invariants(spectrum),
            });
        }
        (self.announce)(space, self.answer)?;
        Ok(needs_basis && self.precision.is_none_or(|k| k == space.precision))
    }
}
