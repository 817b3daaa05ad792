//! A good basis with all that is asked about it and takes its reducer: forms, pairing and potential.

use super::{
    frobenius::{Series, Truncation, pairing, potential, unit},
    problem::{Domain, Problem},
    reducer::Reducer,
    stages::normal_form::GoodBasis,
};
use crate::{
    algebra::{Matrix, Polynomials, Workspace, matrix, terms_over},
    api::{Fallible, Stage},
    arithmetic::Field,
};
use alloc::vec::Vec;

pub(crate) struct Solution<E> {
    pub good: GoodBasis<E>,
    /// The coordinates of the forms.
    pub forms: Matrix<E>,
    /// η. The basis is self-dual if it is there.
    pub pairing: Option<Matrix<E>>,
    pub potential: Option<Series<E>>,
}

impl<E: Clone> Solution<E> {
    pub fn of_basis(good: GoodBasis<E>) -> Self {
        Self {
            good,
            forms: Vec::new(),
            pairing: None,
            potential: None,
        }
    }

    /// There is a `truncation` if the potential is wanted.
    pub(super) fn new<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        problem: &Problem,
        truncation: Option<&Truncation>,
        good: GoodBasis<E>,
        reducer: &mut dyn Reducer<F>,
    ) -> Fallible<Self> {
        let mut solution = Self::of_basis(good);
        let good = &mut solution.good;
        if problem.wanted.pairing {
            space.monitor.enter(Stage::Pairing)?;
            let (f, torus) = (terms_over(space.field, &problem.f)?, problem.f.torus());
            let direction = problem.direction();
            let mut eta = pairing::make_self_dual(space, (&f, &torus), direction, good, reducer)?;
            if let Some(truncation) = truncation {
                space.monitor.enter(Stage::Potential)?;
                if problem.domain == Domain::Whole {
                    unit::put_first(space, good, &mut eta, reducer)?;
                }
                let products =
                    potential::Products::new(space, &good.basis, truncation.order, reducer)?;
                let series = potential::solve(space, products, &good.spectrum, &eta, truncation)?;
                solution.potential = Some(series);
            }
            solution.pairing = Some(eta);
        }
        if !problem.forms.is_empty() {
            let forms = Polynomials::over(space, problem.f.variables().len(), &problem.forms)?;
            let coordinates = reducer.coordinates(space, &good.basis, &forms.monomials)?;
            solution.forms = matrix::product(space, &coordinates, &forms.vectors)?;
        }
        Ok(solution)
    }
}
