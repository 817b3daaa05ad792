//! What the first run leaves for the replays, and for the check.

use super::{
    algorithm::{Course, adapted_basis, good_basis},
    frobenius::Truncation,
    germ::{division, standard_basis::StandardBasis},
    global::lattice::plan::LoopPlan,
    problem::Problem,
    reducer::Reducer,
    solution::Solution,
    stages::{connection::Lattice, normal_form::GoodBasis, v_filtration::Saturation},
    sum,
    verify::{
        claim::Claim,
        conditions::{Certificate, SummandClaim},
    },
};
use crate::{
    algebra::{Facet, Workspace},
    api::{Fallible, Fault, Polynomial, Stage},
    arithmetic::{Field, Fraction},
};
use alloc::{boxed::Box, vec::Vec};
use serde::{Deserialize, Serialize};

/// A problem, with all that a replay need not search for.
#[derive(Serialize, Deserialize)]
pub(crate) struct Plan {
    pub(super) problem: Problem,
    pub(super) source: Source,
    /// See [`Saturation::eigenvalues`].
    pub(super) eigenvalues: Vec<Fraction>,
    /// For a germ, the power of θ modulo which its results hold.
    pub(super) precision: Option<u32>,
    /// Of the potential, if that is wanted.
    pub(super) truncation: Option<Truncation>,
}

/// Where the lattice comes from.
#[derive(Default, Serialize, Deserialize)]
pub(super) enum Source {
    /// The k/l loop.
    Loop {
        plan: LoopPlan,
        /// That of the reducer.
        reduction: Box<LoopPlan>,
        /// Weights under which the Jacobian ideal has a cheap Gröbner basis.
        weights: Vec<i64>,
    },
    /// Division of a germ by these weights, with its Milnor number.
    Division(Facet, u64),
    /// The summands in disjoint variables, each with its variables.
    Sum(Vec<(Vec<usize>, Plan)>),
    /// There is none: the weights of this top form give all that is wanted.
    TopForm(Facet),
    /// It has not been found yet.
    #[default]
    Unknown,
}

const NO_LATTICE: Fault = Fault::Inconsistent("the plan has no lattice of its own");

struct Replay<'a> {
    plan: &'a Plan,
    saturation: Saturation,
}

impl<F: Field> Course<F> for Replay<'_> {
    fn lattice(&mut self, space: &mut Workspace<F>) -> Fallible<Lattice<F::Element>> {
        let f = &self.plan.problem.f;
        match &self.plan.source {
            Source::Loop { plan, .. } => plan.replay(space, f),
            Source::Division(facet, mu) => {
                space.monitor.enter(Stage::Division)?;
                let basis = StandardBasis::new(space, f, facet, *mu)?;
                division::lattice(space, f, facet, &basis)
            }
            Source::Sum(summands) => {
                let bases = replay_summands(space, summands)?;
                sum::lattice(space, self.plan.problem.direction(), summands, &bases)
            }
            Source::TopForm(_) | Source::Unknown => Err(NO_LATTICE),
        }
    }

    fn saturation(&mut self) -> &mut Saturation {
        &mut self.saturation
    }
}

/// The good bases of the summands, at the workspace's precision.
pub(super) fn replay_summands<F: Field>(
    space: &Workspace<F>,
    summands: &[(Vec<usize>, Plan)],
) -> Fallible<Vec<GoodBasis<F::Element>>> {
    space.monitor.silently(|monitor| {
        let own = &mut Workspace::new(space.field, monitor);
        own.precision = space.precision;
        let bases = summands.iter().map(|(_, plan)| plan.follow(own));
        bases.collect()
    })
}

impl Source {
    pub(super) fn reducer<'a, F: Field>(
        &'a self,
        space: &mut Workspace<'a, F>,
        f: &Polynomial,
    ) -> Fallible<Box<dyn Reducer<F> + 'a>> {
        match self {
            Self::Loop { reduction, .. } => reduction.reducer(space, f),
            Self::Division(facet, mu) => Ok(Box::new(StandardBasis::new(space, f, facet, *mu)?)),
            _ => Err(NO_LATTICE),
        }
    }
}

impl Plan {
    /// The solution over the workspace's field, in the coordinates of the problem.
    pub(super) fn replay<F: Field>(
        &self,
        space: &mut Workspace<F>,
    ) -> Fallible<Solution<F::Element>> {
        space.precision = self.precision.unwrap_or(u32::MAX);
        let good = self.follow(space)?;
        self.solution(space, good)
    }

    /// All else that is wanted, from the good basis.
    pub(super) fn solution<F: Field>(
        &self,
        space: &Workspace<F>,
        good: GoodBasis<F::Element>,
    ) -> Fallible<Solution<F::Element>> {
        if !self.problem.needs_reducer() {
            return Ok(Solution::of_basis(good));
        }
        let space = &mut Workspace::new(space.field, space.monitor);
        space.precision = self.precision.unwrap_or(u32::MAX);
        let reducer = &mut *self.source.reducer(space, &self.problem.f)?;
        Solution::new(
            space,
            &self.problem,
            self.truncation.as_ref(),
            good,
            reducer,
        )
    }

    /// The good basis, at the workspace's precision.
    fn follow<F: Field>(&self, space: &mut Workspace<F>) -> Fallible<GoodBasis<F::Element>> {
        good_basis(space, &mut self.course())?.ok_or(NO_LATTICE)
    }

    fn course(&self) -> Replay<'_> {
        let saturation = Saturation {
            eigenvalues: self.eigenvalues.clone(),
            bernstein: None,
        };
        Replay {
            plan: self,
            saturation,
        }
    }

    /// What an answer without a printed basis is held against. The invariants alone need no
    /// Algorithm 5, whose products are cubic in μ. A sum's basis is good without it.
    pub(super) fn claim<F: Field>(&self, space: &mut Workspace<F>) -> Fallible<Claim<F::Element>> {
        if self.problem.needs_basis() || matches!(self.source, Source::Sum(_)) {
            return Ok(Claim::of(self.replay(space)?, self.precision));
        }
        space.precision = self.precision.unwrap_or(u32::MAX);
        let adapted = adapted_basis(space, &mut self.course())?;
        Claim::of_adapted(space, adapted.lattice, adapted.spectrum, self.precision)
    }

    /// What the verifier is to try, over the workspace's field.
    pub(super) fn certificate<F: Field>(
        &self,
        space: &mut Workspace<F>,
    ) -> Fallible<Certificate<'_, F::Element>> {
        let Source::Sum(summands) = &self.source else {
            return self.certificate_of_whole(space);
        };
        space.precision = self.precision.unwrap_or(u32::MAX);
        let mut claims = Vec::new();
        for ((variables, plan), basis) in summands.iter().zip(replay_summands(space, summands)?) {
            claims.push(SummandClaim {
                variables: variables.clone(),
                claim: Claim::of(Solution::of_basis(basis), self.precision),
                certificate: plan.certificate_of_whole(space)?,
            });
        }
        Ok(Certificate::Sum(claims))
    }

    /// The same where f was not split, as it is not for a proof. This takes none of the stages,
    /// which therefore need not be compiled for Q.
    pub(super) fn certificate_of_whole<F: Field>(
        &self,
        space: &mut Workspace<F>,
    ) -> Fallible<Certificate<'_, F::Element>> {
        match &self.source {
            Source::Loop {
                plan,
                reduction,
                weights,
            } => Ok(Certificate::Global {
                // The first element of a potential's basis may be 1, which need not be a generator.
                plan: if self.truncation.is_some() {
                    reduction
                } else {
                    plan
                },
                reduction,
                weights,
            }),
            Source::Division(facet, mu) => Ok(Certificate::Germ {
                weights: &facet.weights,
                cofactors: StandardBasis::new(space, &self.problem.f, facet, *mu)?.cofactors(),
            }),
            _ => Err(NO_LATTICE),
        }
    }
}
