//! Sparse vectors over K[θ]. A vector over K is one whose powers are all 0.

use crate::{
    arithmetic::{Field, Term},
    sorting::Sort,
};
use alloc::{vec, vec::Vec};
use core::cmp::Reverse;

/// Its terms are non-zero, and descend by (position, power).
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Vector<E> {
    terms: Vec<Term<E>>,
    /// No power is higher.
    degree: u32,
    /// A hash of the terms' places.
    fingerprint: u64,
}

impl<E> Default for Vector<E> {
    fn default() -> Self {
        Self {
            terms: Vec::new(),
            degree: 0,
            fingerprint: 0,
        }
    }
}

impl<E: Clone> Vector<E> {
    pub fn from_sorted(terms: Vec<Term<E>>) -> Self {
        let (mut degree, mut fingerprint) = (0, 0u64);
        for term in &terms {
            degree = degree.max(term.power);
            let place = u64::from(term.power) << 32 | u64::from(term.position);
            let mixed = (place + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            fingerprint =
                fingerprint.wrapping_add((mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9));
        }
        Self {
            terms,
            degree,
            fingerprint,
        }
    }

    /// From non-zero terms in distinct places, in any order.
    pub fn from_terms(terms: impl IntoIterator<Item = Term<E>>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.order_by_key(|term| Reverse((term.position, term.power)));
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

    /// Whether both have their terms in the same places. Comparing those would take as long as
    /// adding the vectors, so it is certain of the length and the range only, and trusts a 64-bit
    /// hash for the rest. The arithmetic over Q relies on no more than the certain part.
    pub fn has_places_of(&self, other: &Self) -> bool {
        let outline = |v: &Self| (v.fingerprint, v.terms.len(), v.degree);
        let range =
            |v: &Self| [v.terms.first(), v.terms.last()].map(|end| end.map(|term| term.position));
        outline(self) == outline(other) && range(self) == range(other)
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
