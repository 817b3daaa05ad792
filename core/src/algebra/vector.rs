//! Sparse vectors over K[θ]. A vector over K is one whose powers are all 0.

use crate::arithmetic::{Field, Term};
use alloc::{vec, vec::Vec};
use core::cmp::Reverse;

/// Its terms are non-zero, descend by (position, power), and never change.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Vector<E> {
    terms: Vec<Term<E>>,
    /// The highest power, or 0.
    degree: u32,
}

impl<E> Default for Vector<E> {
    fn default() -> Self {
        Self {
            terms: Vec::new(),
            degree: 0,
        }
    }
}

impl<E: Clone> Vector<E> {
    pub fn from_sorted(terms: Vec<Term<E>>) -> Self {
        let mut degree = 0;
        for term in &terms {
            degree = degree.max(term.power);
        }
        Self { terms, degree }
    }

    /// From non-zero terms in distinct places, in any order.
    pub fn from_terms(terms: impl IntoIterator<Item = Term<E>>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.sort_by_key(|term| Reverse((term.position, term.power)));
        Self::from_sorted(terms)
    }

    pub fn unit<F: Field<Element = E>>(field: &F, position: usize) -> Self {
        Self::from_sorted(vec![Term {
            position: position as u32,
            power: 0,
            value: field.one(),
        }])
    }

    pub fn terms(&self) -> &[Term<E>] {
        &self.terms
    }

    pub fn into_terms(self) -> Vec<Term<E>> {
        self.terms
    }

    pub fn degree(&self) -> u32 {
        self.degree
    }

    pub fn lead(&self) -> Option<&Term<E>> {
        self.terms.first()
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The terms at one position: a polynomial in θ, highest power first.
    pub fn entry(&self, position: u32) -> &[Term<E>] {
        let start = self.terms.partition_point(|term| term.position > position);
        let end = self.terms.partition_point(|term| term.position >= position);
        &self.terms[start..end]
    }

    /// Moves each term to the (position, power) that `place` gives it, or drops it.
    /// No two terms may meet.
    pub fn rearranged(&self, place: impl Fn(usize, u32) -> Option<(usize, u32)>) -> Self {
        let mut terms = Vec::with_capacity(self.terms.len());
        for term in &self.terms {
            if let Some((position, power)) = place(term.position as usize, term.power) {
                terms.push(Term {
                    position: position as u32,
                    power,
                    value: term.value.clone(),
                });
            }
        }
        Self::from_terms(terms)
    }

    /// The vector over K that multiplies θ to this power.
    pub fn coefficient(&self, power: u32) -> Self {
        let terms = self.terms.iter().filter(|term| term.power == power);
        Self::from_sorted(
            terms
                .map(|term| Term {
                    power: 0,
                    ..term.clone()
                })
                .collect(),
        )
    }

    pub fn negated<F: Field<Element = E>>(&self, field: &F) -> Self {
        self.with_signs(field, |_| true)
    }

    /// The same at −θ.
    pub fn reflected<F: Field<Element = E>>(&self, field: &F) -> Self {
        self.with_signs(field, |power| power % 2 == 1)
    }

    fn with_signs<F: Field<Element = E>>(
        &self,
        field: &F,
        is_negated: impl Fn(u32) -> bool,
    ) -> Self {
        let mut signed = self.clone();
        for term in signed
            .terms
            .iter_mut()
            .filter(|term| is_negated(term.power))
        {
            term.value = field.neg(&term.value);
        }
        signed
    }

    /// The same with each position so much higher.
    pub fn raised(&self, offset: usize) -> Self {
        let mut raised = self.clone();
        for term in &mut raised.terms {
            term.position += offset as u32;
        }
        raised
    }

    /// The sum with a vector whose positions are all lower.
    pub fn followed_by(mut self, mut lower: Self) -> Self {
        if self.is_zero() {
            return lower;
        }
        self.terms.append(&mut lower.terms);
        Self::from_sorted(self.terms)
    }

    /// The bytes that it holds.
    pub fn size<F: Field<Element = E>>(&self, field: &F) -> usize {
        let outside: usize = self
            .terms
            .iter()
            .map(|term| field.heap_size(&term.value))
            .sum();
        size_of::<Self>() + size_of_val(self.terms()) + outside
    }
}
