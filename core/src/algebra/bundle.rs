//! Adds long vectors with their terms in the same places four at a time, which reads and writes
//! each running sum once for all four. Dense matrices are made of runs of such vectors.

use super::{Vector, Workspace};
use crate::{arithmetic::Field, monitor::Fallible};
use alloc::vec::Vec;

/// Shorter vectors are not worth waiting for.
const SHORTEST: usize = 24;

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
        if let Ok(four) = <&[_; 4]>::try_from(&self.waiting[..]) {
            let parts = four
                .each_ref()
                .map(|(vector, factor)| (vector.terms(), factor));
            space.add_parts(parts, four[0].0.degree(), self.shift)?;
        } else {
            for (vector, factor) in &self.waiting {
                space.add(vector, factor, self.shift)?;
            }
        }
        self.waiting.clear();
        Ok(())
    }
}
