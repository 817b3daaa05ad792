//! Lists of polynomials in the variables and θ that share their monomials.

use super::{
    matrix::Matrix,
    monomials::{Monomials, Point, Sparse},
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Polynomial},
    arithmetic::{Field, Term},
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

    /// The vectors, with the numbers that their monomials have or get in another set.
    pub fn numbered_by(&self, monomials: &mut Monomials) -> Matrix<E> {
        let mut renumbered = |vector: &Vector<E>| {
            Vector::from_terms(vector.terms().iter().map(|term| Term {
                position: monomials.number(self.monomials.get(term.position as usize)) as u32,
                ..term.clone()
            }))
        };
        self.vectors.iter().map(&mut renumbered).collect()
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

/// Σ a·b, for polynomials whose positions number the `monomials`. The a should have few monomials
/// among them: the b are summed for each, and only the sum is multiplied by it.
pub(crate) fn sum_of_products<'a, F: Field<Element: 'a>>(
    space: &mut Workspace<F>,
    monomials: &mut Monomials,
    products: impl IntoIterator<Item = (&'a Vector<F::Element>, &'a Vector<F::Element>)>,
) -> Fallible<Vector<F::Element>> {
    let products = products.into_iter().filter(|(_, b)| !b.is_zero());
    let mut summands =
        Vec::from_iter(products.flat_map(|(a, b)| a.terms().iter().map(move |term| (term, b))));
    summands.sort_by_key(|(term, _)| term.position);
    // The two sums grow side by side, so the outer one is kept outside the workspace.
    let (mut total, mut waiting) = (Vector::default(), Vec::new());
    let mut groups = summands
        .chunk_by(|a, b| a.0.position == b.0.position)
        .peekable();
    while let Some(group) = groups.next() {
        for (term, b) in group {
            space.add(b, &term.value, term.power)?;
        }
        let (monomial, mut terms) = (
            monomials.get(group[0].0.position as usize).to_vec(),
            space.take().into_terms(),
        );
        for entry in terms.chunk_by_mut(|a, b| a.position == b.position) {
            let product =
                monomials.product(space.monitor, entry[0].position as usize, &monomial)?;
            entry
                .iter_mut()
                .for_each(|term| term.position = product as u32);
        }
        waiting.append(&mut terms);
        if groups.peek().is_none() || waiting.len() > 4096 + 4 * total.terms().len() {
            space.add(&total, &space.field.one(), 0)?;
            space.add_unsorted(&waiting)?;
            waiting.clear();
            total = space.take();
        }
    }
    Ok(total)
}
