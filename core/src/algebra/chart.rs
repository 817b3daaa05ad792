//! Changes of coordinates that keep the volume form, and so the Brieskorn lattice.

use super::{
    matrix,
    monomials::{Monomials, Point, require_degree},
    polynomials::Polynomials,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Monitor, Polynomial, degree_reverse_lex},
    arithmetic::{Field, Rationals},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use num_rational::BigRational;
use num_traits::Zero;
use serde::{Deserialize, Serialize};

/// The substitution of xᵢ + `coefficient`·x^`monomial` for xᵢ. The monomial is free of xᵢ, and xᵢ
/// ranges over the line.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Shear {
    pub variable: usize,
    pub coefficient: BigRational,
    pub monomial: Vec<i32>,
}

impl Shear {
    /// The shears that take a point to the origin.
    pub fn to_origin(point: &[BigRational]) -> Vec<Self> {
        let moved = point.iter().enumerate().filter(|(_, a)| !a.is_zero());
        moved
            .map(|(variable, a)| Self {
                variable,
                coefficient: a.clone(),
                monomial: vec![0; point.len()],
            })
            .collect()
    }

    /// The shears that undo these.
    pub fn inverses(shears: &[Self]) -> Vec<Self> {
        let inverse = |shear: &Self| Self {
            coefficient: -&shear.coefficient,
            ..shear.clone()
        };
        shears.iter().rev().map(inverse).collect()
    }

    fn apply<F: Field>(
        &self,
        space: &mut Workspace<F>,
        old: &Polynomials<F::Element>,
    ) -> Fallible<Polynomials<F::Element>> {
        let (field, i) = (space.field, self.variable);
        let coefficient = field.rational(&self.coefficient)?;
        let mut monomials = Monomials::new(self.monomial.len());
        // Entry k is coefficient/(k + 1), which takes one binomial term to the next.
        let mut steps = Vec::new();
        let images = matrix::build(space, old.monomials.len(), |space, m| {
            let (mut exponents, mut value) = (old.monomials.get(m).to_vec(), field.one());
            for k in 0..exponents[i] as usize {
                space.add_term(monomials.number(&exponents), 0, value.clone())?;
                space.monitor.make_room(k + 1, field.heap_size(&value))?;
                if k == steps.len() {
                    steps.push(field.div(&coefficient, &field.integer(k as i64 + 1))?);
                }
                value = field.mul(
                    &field.mul(&value, &steps[k]),
                    &field.integer(exponents[i].into()),
                );
                exponents[i] -= 1;
                for (e, more) in zip(&mut exponents, &self.monomial) {
                    *e += more;
                }
                require_degree(&exponents)?;
            }
            space.add_term(monomials.number(&exponents), 0, value)?;
            Ok(space.take())
        })?;
        let vectors = matrix::product(space, &images, &old.vectors)?;
        Ok(Polynomials { monomials, vectors }.sorted(degree_reverse_lex))
    }
}

/// Makes the substitutions one after the other.
pub(crate) fn substitute<F: Field>(
    space: &mut Workspace<F>,
    shears: &[Shear],
    polynomials: Polynomials<F::Element>,
) -> Fallible<Polynomials<F::Element>> {
    shears
        .iter()
        .try_fold(polynomials, |old, shear| shear.apply(space, &old))
}

/// The same over Q. A variable of `p` beyond those of the shears is θ.
pub(crate) fn substitute_exactly(
    monitor: &Monitor,
    shears: &[Shear],
    p: &Polynomial,
) -> Fallible<Polynomial> {
    let Some(variables) = shears.first().map(|shear| shear.monomial.len()) else {
        return Ok(p.clone());
    };
    let field = Rationals::default();
    let space = &mut Workspace::new(&field, monitor);
    let old = Polynomials::over(space, variables, [p])?;
    let new = substitute(space, shears, old)?;
    let term = |(monomial, power, value): (Point, u32, &BigRational)| {
        let exponents = monomial.iter().copied().chain([power as i32]);
        (exponents.take(p.variables().len()).collect(), value.clone())
    };
    Ok(p.with_terms(new.terms(0).map(term).collect()))
}
