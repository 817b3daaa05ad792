//! Adds long vectors with their terms in the same places up to four at a time, which reads and
//! writes each running sum once for all. Dense matrices are made of runs of such vectors.

use super::{vector::Vector, workspace::Workspace};
use crate::{api::Fallible, arithmetic::Field};
use alloc::vec::Vec;
use core::array::from_fn;

/// Shorter vectors are not worth waiting for.
const SHORTEST: usize = 16;

/// Additions that have been put off. They are lost unless it is flushed.
pub(crate) struct Bundle<'a, E> {
    waiting: Vec<(&'a Vector<E>, E)>,
    shift: u32,
}

impl<'a, E: Clone> Bundle<'a, E> {
    pub fn new() -> Self {
        Self {
            waiting: Vec::new(),
            shift: 0,
        }
    }

    /// The highest position that a waiting addition will change.
    #[inline]
    pub fn lead(&self) -> Option<u32> {
        Some(self.waiting.first()?.0.lead()?.position)
    }

    /// As [`Workspace::add`], now or later.
    #[inline]
    pub fn add<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        vector: &'a Vector<E>,
        factor: E,
        shift: u32,
    ) -> Fallible<()> {
        if vector.terms().len() < SHORTEST {
            return space.add(vector, &factor, shift);
        }
        let fits =
            |(first, _): &(&Vector<E>, E)| shift == self.shift && vector.has_places_of(first);
        if self.waiting.len() == 4 || !self.waiting.first().is_none_or(fits) {
            self.flush(space)?;
        }
        self.shift = shift;
        self.waiting.push((vector, factor));
        Ok(())
    }

    pub fn flush<F: Field<Element = E>>(&mut self, space: &mut Workspace<F>) -> Fallible<()> {
        match self.waiting.len() {
            0 => {}
            1 => self.add_waiting::<F, 1>(space)?,
            2 => self.add_waiting::<F, 2>(space)?,
            3 => self.add_waiting::<F, 3>(space)?,
            _ => self.add_waiting::<F, 4>(space)?,
        }
        self.waiting.clear();
        Ok(())
    }

    fn add_waiting<F: Field<Element = E>, const N: usize>(
        &self,
        space: &mut Workspace<F>,
    ) -> Fallible<()> {
        let parts: [_; N] = from_fn(|i| (self.waiting[i].0.terms(), &self.waiting[i].1));
        space.add_parts(parts, self.waiting[0].0.degree(), self.shift)
    }
}

impl<F: Field> Workspace<'_, F> {
    /// Adds `matrix`·`vector`, the matrix given by its columns.
    pub fn add_image(
        &mut self,
        matrix: &[Vector<F::Element>],
        vector: &Vector<F::Element>,
    ) -> Fallible<()> {
        let mut bundle = Bundle::new();
        for term in vector.terms() {
            bundle.add(
                self,
                &matrix[term.position as usize],
                term.value.clone(),
                term.power,
            )?;
        }
        bundle.flush(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        api::monitor::Monitor,
        arithmetic::{Lanes, PrimeSource, Rationals, Term},
    };

    /// Four vectors, one of which differs from the others in two inner places of the same sum.
    fn assert_adds_at_the_right_places<F: Field>(field: &F) {
        let monitor = Monitor::new(&(), Default::default());
        let space = &mut Workspace::new(field, &monitor);
        let vector = |pair: [u32; 2]| {
            Vector::from_terms(
                (0..SHORTEST as u32)
                    .chain(pair)
                    .chain([2000])
                    .map(|position| Term {
                        position,
                        power: 0,
                        value: field.integer(i64::from(position) + 1),
                    }),
            )
        };
        let (usual, other) = (vector([116, 1198]), vector([421, 893]));
        assert!(usual.has_places_of(&vector([116, 1198])));
        for odd_one in 0..4 {
            let parts = (0..4).map(|i| {
                (
                    if i == odd_one { &other } else { &usual },
                    field.integer(i + 2),
                )
            });
            let mut bundle = Bundle::new();
            for (vector, factor) in parts.clone() {
                bundle.add(space, vector, factor, 1).unwrap();
            }
            bundle.flush(space).unwrap();
            let bundled = space.take();
            for (vector, factor) in parts {
                space.add(vector, &factor, 1).unwrap();
            }
            assert!(bundled == space.take());
        }
    }

    #[test]
    fn only_vectors_with_the_same_places_are_added_together() {
        assert_adds_at_the_right_places(&Rationals);
        for vector_kernels in [false, true] {
            let mut primes = PrimeSource::new("");
            primes.vector_kernels = vector_kernels;
            assert_adds_at_the_right_places(&Lanes::new(primes.batch()));
        }
    }
}
