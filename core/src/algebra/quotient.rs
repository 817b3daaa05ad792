//! Quotients of rings of Laurent polynomials, in which some variables are inverted.

use super::{
    echelon::Echelon,
    groebner::GroebnerBasis,
    matrix,
    monomials::{Point, Sparse},
    polynomials::Polynomials,
    residue_classes::ResidueClasses,
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Monitor},
    arithmetic::Field,
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

pub(crate) struct Quotient<'a, E> {
    torus: &'a [bool],
    /// In the variables, and then in the inverses of those on the torus.
    basis: GroebnerBasis<E>,
}

/// The exponents of a Laurent monomial in the variables and the inverses.
fn with_inverses(monomial: Point, torus: &[bool]) -> Vec<i32> {
    let inverses = zip(monomial, torus).filter(|(_, on_torus)| **on_torus);
    monomial
        .iter()
        .map(|&e| e.max(0))
        .chain(inverses.map(|(&e, _)| (-e).max(0)))
        .collect()
}

/// Positive weights under which the variables reach about the same degree in the support; one for
/// each variable, and then one for the inverse of each on the torus.
pub(crate) fn balanced_weights(support: &[Point], torus: &[bool]) -> Vec<i64> {
    let mut degrees = with_inverses(&vec![0; torus.len()], torus);
    for point in support {
        for (degree, e) in zip(&mut degrees, with_inverses(point, torus)) {
            *degree = e.max(*degree);
        }
    }
    let highest = i64::from(degrees.iter().copied().fold(1, i32::max));
    degrees
        .into_iter()
        .map(|degree| i64::from(degree.max(1)))
        .map(|degree| (highest + degree / 2) / degree)
        .collect()
}

impl<'a, E: Clone> Quotient<'a, E> {
    /// `weights` are as those of [`balanced_weights`].
    pub fn new<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        ideal: &[Sparse<E>],
        torus: &'a [bool],
        weights: &[i64],
    ) -> Fallible<Self> {
        let field = space.field;
        let embedded = |p: &Sparse<E>| {
            p.iter()
                .map(|(m, c)| (with_inverses(m, torus), c.clone()))
                .collect()
        };
        let mut ideal: Vec<Sparse<E>> = ideal.iter().map(embedded).collect();
        for (inverse, i) in (torus.len()..).zip((0..torus.len()).filter(|&i| torus[i])) {
            let product = (0..weights.len())
                .map(|j| i32::from(j == i || j == inverse))
                .collect();
            ideal.push(vec![
                (product, field.one()),
                (vec![0; weights.len()], field.integer(-1)),
            ]);
        }
        Ok(Self {
            torus,
            basis: GroebnerBasis::new(space, &ideal, weights)?,
        })
    }

    /// `None` is infinity.
    pub fn dimension(&self, monitor: &Monitor) -> Fallible<Option<u64>> {
        self.basis.colength(monitor)
    }

    /// Whether some polynomials, at θ = 0, are linearly independent in it.
    pub fn are_independent<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        polynomials: &Polynomials<E>,
    ) -> Fallible<bool> {
        let variables = self.torus.len() + self.torus.iter().filter(|&&t| t).count();
        let (mut classes, mut span) = (ResidueClasses::new(&self.basis, variables), Echelon::new());
        let mut forms = vec![Vector::default(); polynomials.monomials.len()];
        for polynomial in &polynomials.vectors {
            let constant = polynomial.coefficient(0);
            for m in constant.terms().iter().map(|term| term.position as usize) {
                if forms[m].is_zero() {
                    let monomial = with_inverses(polynomials.monomials.get(m), self.torus);
                    forms[m] = classes.normal_form(space, &monomial)?;
                }
            }
            let form = matrix::image(space, &forms, &constant)?;
            if span.include(space, &form)?.is_none() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The number of common zeros, with multiplicities; `None` is infinity.
pub(crate) fn count_zeros<F: Field>(
    space: &mut Workspace<F>,
    ideal: &[Sparse<F::Element>],
    torus: &[bool],
    weights: &[i64],
) -> Fallible<Option<u64>> {
    Quotient::new(space, ideal, torus, weights)?.dimension(space.monitor)
}
