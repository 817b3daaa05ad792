//! Power series under construction, which give up their terms from the lowest on.
//!
//! The order is by weighted degree, then by the exponents. The *lead* of a series is its lowest term.

use super::{
    monomials::{Monomials, Point, Sparse, require_degree, weigh},
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Monitor},
    arithmetic::Field,
};
use alloc::{collections::BinaryHeap, vec::Vec};
use core::cmp::Reverse;
use core::iter::zip;

/// A term, with the weighted degree of its monomial.
#[derive(Clone)]
pub(crate) struct Graded<E> {
    pub degree: i64,
    pub exponents: Vec<i32>,
    pub value: E,
}

pub(crate) struct Series<'a, F: Field> {
    field: &'a F,
    monitor: &'a Monitor<'a>,
    weights: &'a [i64],
    /// Terms of this degree or more are dropped.
    pub cut: i64,
    /// Whether any has been, since it was last cleared.
    pub was_cut: bool,
    monomials: Monomials,
    /// By the monomial's number. Those that are `Some` are in `queue`.
    values: Vec<Option<F::Element>>,
    queue: BinaryHeap<Reverse<(i64, Vec<i32>, usize)>>,
    product: Vec<i32>,
}

impl<'a, F: Field> Series<'a, F> {
    pub fn new(space: &Workspace<'a, F>, weights: &'a [i64], cut: i64) -> Self {
        Self {
            field: space.field,
            monitor: space.monitor,
            weights,
            cut,
            was_cut: false,
            monomials: Monomials::new(weights.len()),
            values: Vec::new(),
            queue: BinaryHeap::new(),
            product: Vec::new(),
        }
    }

    pub fn clear(&mut self) {
        for Reverse((_, _, number)) in self.queue.drain() {
            self.values[number] = None;
        }
        self.was_cut = false;
    }

    pub fn add_term(&mut self, exponents: Point, value: F::Element) -> Fallible<()> {
        let degree = weigh(self.weights, exponents);
        if degree >= self.cut {
            self.was_cut = true;
            return Ok(());
        }
        self.monitor.spend(16 + self.field.cost(&value))?;
        let number = self.monomials.number(exponents);
        if number == self.values.len() {
            require_degree(exponents)?;
            self.values.push(None);
            self.monitor.make_room(
                number,
                2 * self.monomials.bytes_each() + 96 + self.field.heap_size(&value),
            )?;
        }
        match &mut self.values[number] {
            Some(sum) => *sum = self.field.add(sum, &value),
            vacant => {
                *vacant = Some(value);
                self.queue
                    .push(Reverse((degree, exponents.to_vec(), number)));
            }
        }
        Ok(())
    }

    /// Adds `factor`·x^`shift` times `terms`, which ascend.
    pub fn add(
        &mut self,
        terms: &[Graded<F::Element>],
        shift: Point,
        factor: &F::Element,
    ) -> Fallible<()> {
        let room = self.cut.saturating_sub(weigh(self.weights, shift));
        let mut product = core::mem::take(&mut self.product);
        for term in terms {
            if term.degree >= room {
                self.was_cut = true;
                break;
            }
            product.clear();
            product.extend(zip(&term.exponents, shift).map(|(a, b)| a + b));
            self.add_term(&product, self.field.mul(&term.value, factor))?;
        }
        self.product = product;
        Ok(())
    }

    /// Removes the lowest term.
    pub fn pop(&mut self) -> Option<Graded<F::Element>> {
        loop {
            let Reverse((degree, exponents, number)) = self.queue.pop()?;
            if let Some(value) = self.values[number]
                .take()
                .filter(|value| !self.field.is_zero(value))
            {
                return Some(Graded {
                    degree,
                    exponents,
                    value,
                });
            }
        }
    }

    /// Removes all terms, ascending.
    pub fn take(&mut self) -> Vec<Graded<F::Element>> {
        core::iter::from_fn(|| self.pop()).collect()
    }

    /// The terms of a polynomial, ascending. The series must be zero, and is again.
    pub fn sorted(&mut self, polynomial: &Sparse<F::Element>) -> Fallible<Vec<Graded<F::Element>>> {
        for (exponents, value) in polynomial {
            self.add_term(exponents, value.clone())?;
        }
        Ok(self.take())
    }
}

/// The exponents of x^a/x^b.
pub(crate) fn quotient(a: Point, b: Point) -> Vec<i32> {
    zip(a, b).map(|(a, b)| a - b).collect()
}
