//! Lists of polynomials in the variables and θ that share their monomials.

use super::{
    matrix::Matrix,
    monomials::{Monomials, Point, Sparse},
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Polynomial},
    arithmetic::Field,
};
use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

/// A vector's positions number the `monomials`, and its powers are those of θ.
#[derive(Clone)]
pub(crate) struct Polynomials<E> {
    pub monomials: Monomials,
    pub vectors: Matrix<E>,
}

impl<E: Clone> Polynomials<E> {
    /// `monomials` are distinct.
    pub fn new(variables: usize, monomials: &[Vec<i32>], vectors: Matrix<E>) -> Self {
        let mut numbered = Monomials::new(variables);
        for monomial in monomials {
            numbered.number(monomial);
        }
        Self {
            monomials: numbered,
            vectors,
        }
    }

    /// The images of polynomials over Q. One with a further variable has θ there.
    pub fn over<'a, F: Field<Element = E>>(
        space: &mut Workspace<F>,
        variables: usize,
        polynomials: impl IntoIterator<Item = &'a Polynomial>,
    ) -> Fallible<Self> {
        let mut all = Self::new(variables, &[], Vec::new());
        for polynomial in polynomials {
            for (exponents, value) in polynomial.terms() {
                let (monomial, power) = exponents.split_at(variables);
                let power = power.first().map_or(0, |&power| power as u32);
                space.add_term(
                    all.monomials.number(monomial),
                    power,
                    space.field.rational(value)?,
                )?;
            }
            all.vectors.push(space.take());
        }
        Ok(all)
    }

    /// The terms of one of them, as (exponents, power of θ, coefficient).
    pub fn terms(&self, index: usize) -> impl Iterator<Item = (Point<'_>, u32, &E)> {
        let terms = self.vectors[index].terms().iter();
        terms.map(|term| {
            (
                self.monomials.get(term.position as usize),
                term.power,
                &term.value,
            )
        })
    }

    /// One of them at θ = 0.
    pub fn constant_part(&self, index: usize) -> Sparse<E> {
        let terms = self.terms(index).filter(|&(_, power, _)| power == 0);
        terms
            .map(|(monomial, _, value)| (monomial.to_vec(), value.clone()))
            .collect()
    }

    /// The same with no monomial that is not used, and the others ascending by `compare`.
    pub fn sorted(&self, compare: impl Fn(Point, Point) -> Ordering) -> Self {
        let mut is_used = vec![false; self.monomials.len()];
        for term in self.vectors.iter().flat_map(Vector::terms) {
            is_used[term.position as usize] = true;
        }
        let mut used: Vec<usize> = (0..is_used.len()).filter(|&m| is_used[m]).collect();
        used.sort_by(|&a, &b| compare(self.monomials.get(a), self.monomials.get(b)));
        let (mut monomials, mut places) = (
            Monomials::new(self.monomials.variables()),
            vec![0; is_used.len()],
        );
        for m in used {
            places[m] = monomials.number(self.monomials.get(m));
        }
        let moved = |vector: &Vector<E>| vector.rearranged(|m, power| Some((places[m], power)));
        Self {
            monomials,
            vectors: self.vectors.iter().map(moved).collect(),
        }
    }
}
