//! The accumulator in which every linear combination is formed.

use super::vector::Vector;
use crate::{
    api::{Error, Fallible, HIGHEST_DEGREE, Monitor},
    arithmetic::{Field, GROUP_BITS, Slots, Term},
};
use alloc::vec::Vec;

const FIRST_SLOTS: usize = 1 << 14;

/// A field, the monitor, and one vector over K[θ] under construction.
///
/// The vector is dense, with unreduced sums, and marks lead to its few non-zero slots. It is
/// zero between operations: whoever adds to it also takes it.
pub(crate) struct Workspace<'a, F: Field> {
    pub field: &'a F,
    pub monitor: &'a Monitor<'a>,
    /// All that is taken out is modulo θ to this power. It is `u32::MAX` but for germs.
    pub precision: u32,
    sums: Vec<F::Sum>,
    marks: Vec<u8>,
    group_marks: Vec<u8>,
    /// Slots for each position: every power is below it.
    stride: usize,
    /// All marked slots lie in `start..end`.
    start: usize,
    end: usize,
    /// Collects a result, so that the result itself is allocated once.
    buffer: Vec<Term<F::Element>>,
}

/// The last non-zero byte among the eight that begin at `8 * word`.
#[inline(always)]
fn last_mark(bytes: &[u8], word: usize) -> Option<usize> {
    let top_bit = u64::from_le_bytes(bytes.as_chunks().0[word]).checked_ilog2()?;
    Some(8 * word + top_bit as usize / 8)
}

impl<'a, F: Field> Workspace<'a, F> {
    pub fn new(field: &'a F, monitor: &'a Monitor<'a>) -> Self {
        Self {
            field,
            monitor,
            precision: u32::MAX,
            sums: Vec::new(),
            marks: Vec::new(),
            group_marks: Vec::new(),
            stride: 1,
            start: usize::MAX,
            end: 0,
            buffer: Vec::new(),
        }
    }

    /// Adds `factor`·θ^`shift`·`vector`.
    #[inline]
    pub fn add(
        &mut self,
        vector: &Vector<F::Element>,
        factor: &F::Element,
        shift: u32,
    ) -> Fallible<()> {
        self.add_terms(vector.terms(), vector.degree(), factor, shift)
    }

    /// Adds `value`·θ^`power` at one position.
    pub fn add_term(&mut self, position: usize, power: u32, value: F::Element) -> Fallible<()> {
        let term = Term {
            position: position as u32,
            power,
            value,
        };
        self.add_terms(&[term], power, &self.field.one(), 0)
    }

    /// Adds `matrix`·`vector`, the matrix given by its columns.
    pub fn add_image(
        &mut self,
        matrix: &[Vector<F::Element>],
        vector: &Vector<F::Element>,
    ) -> Fallible<()> {
        for term in vector.terms() {
            self.add(&matrix[term.position as usize], &term.value, term.power)?;
        }
        Ok(())
    }

    /// Adds θ²∂_θ of `vector`.
    pub fn add_derivative(&mut self, vector: &Vector<F::Element>) -> Fallible<()> {
        for term in vector.terms().iter().filter(|term| term.power > 0) {
            let power = self.field.integer(term.power.into());
            self.add_terms(core::slice::from_ref(term), term.power, &power, 1)?;
        }
        Ok(())
    }

    /// `terms` descend by position, and no power among them is above `degree`.
    #[inline]
    pub fn add_terms(
        &mut self,
        terms: &[Term<F::Element>],
        degree: u32,
        factor: &F::Element,
        shift: u32,
    ) -> Fallible<()> {
        let (Some(first), Some(last), true) = (terms.first(), terms.last(), shift < self.precision)
        else {
            return Ok(());
        };
        self.accumulate(
            terms,
            [last.position, first.position],
            degree,
            factor,
            shift,
        )
    }

    /// Adds terms in any order.
    pub fn add_unsorted(&mut self, terms: &[Term<F::Element>]) -> Fallible<()> {
        let positions = terms.iter().map(|term| term.position);
        let (Some(lowest), Some(highest)) = (positions.clone().min(), positions.max()) else {
            return Ok(());
        };
        let degree = terms.iter().map(|term| term.power).fold(0, u32::max);
        self.accumulate(terms, [lowest, highest], degree, &self.field.one(), 0)
    }

    #[inline(always)]
    fn accumulate(
        &mut self,
        terms: &[Term<F::Element>],
        [lowest, highest]: [u32; 2],
        degree: u32,
        factor: &F::Element,
        shift: u32,
    ) -> Fallible<()> {
        self.monitor
            .spend((terms.len() + 8).saturating_mul(self.field.cost(factor)))?;
        let (positions, powers) = (highest as usize + 1, (degree + shift) as usize + 1);
        if powers > self.stride || positions.saturating_mul(self.stride) > self.sums.len() {
            self.grow(positions, powers)?;
        }
        self.start = self.start.min(lowest as usize * self.stride);
        self.end = self.end.max(positions * self.stride);
        let slots = Slots {
            sums: &mut self.sums,
            marks: &mut self.marks,
            group_marks: &mut self.group_marks,
            stride: self.stride,
            shift: shift as usize,
        };
        self.field.accumulate(slots, terms, factor);
        Ok(())
    }

    #[cold]
    fn grow(&mut self, positions: usize, powers: usize) -> Fallible<()> {
        if powers > HIGHEST_DEGREE + 1 {
            return Err(Error::too_high("The computation meets too high a power of θ").into());
        }
        let positions = positions.max(self.end / self.stride);
        let mut held = Vec::new();
        if powers > self.stride {
            while let Some(term) = self.pop() {
                held.push(term);
            }
            // An odd stride spreads the slots of one power over the whole cache.
            self.stride = (powers + powers / 4) | 1;
        }
        let slots = positions.saturating_mul(self.stride);
        self.monitor.make_room(slots, size_of::<F::Sum>())?;
        if slots > self.sums.len() {
            let groups = (slots >> GROUP_BITS) + 1;
            // Memory that is only reserved costs nothing, and moving the sums touches new pages.
            self.sums
                .reserve(FIRST_SLOTS.saturating_sub(self.sums.len()));
            self.sums.resize(groups << GROUP_BITS, F::Sum::default());
            self.marks.resize(groups << GROUP_BITS, 0);
            self.group_marks.resize(groups.next_multiple_of(8), 0);
        }
        self.add(&Vector::from_sorted(held), &self.field.one(), 0)
    }

    /// Removes the highest term.
    pub fn pop(&mut self) -> Option<Term<F::Element>> {
        self.field.vectorised(
            #[inline(always)]
            || self.pop_inline(),
        )
    }

    /// As [`Self::pop`], for loops that are [vectorised](Field::vectorised) as a whole.
    #[inline(always)]
    pub fn pop_inline(&mut self) -> Option<Term<F::Element>> {
        const GROUP: usize = 1 << GROUP_BITS;
        let mut end = self.end;
        while end > 0 {
            let word = (end - 1) / 8;
            if let Some(slot) = last_mark(&self.marks, word) {
                // The next read is of all eight marks, and would have to wait for a write of one.
                let eight = &mut self.marks.as_chunks_mut().0[word];
                *eight = (u64::from_le_bytes(*eight) & !(0xff << (slot % 8 * 8))).to_le_bytes();
                let value = self.field.take(&mut self.sums[slot]);
                let (position, power) = (
                    slot as u32 / self.stride as u32,
                    slot as u32 % self.stride as u32,
                );
                if !self.field.is_zero(&value) && power < self.precision {
                    self.end = slot + 1;
                    return Some(Term {
                        position,
                        power,
                        value,
                    });
                }
                continue;
            }
            end = 8 * word;
            if end.is_multiple_of(GROUP) {
                self.group_marks[end / GROUP] = 0;
                let (lowest, mut word) = (self.start / GROUP / 8, end / GROUP / 8);
                while word > lowest && last_mark(&self.group_marks, word).is_none() {
                    word -= 1;
                }
                end = last_mark(&self.group_marks, word).map_or(0, |group| (group + 1) * GROUP);
            }
        }
        (self.start, self.end) = (usize::MAX, 0);
        None
    }

    /// No term at this position has a higher power.
    pub fn highest_power(&self, position: usize) -> Option<u32> {
        let marks = self.marks.get(position * self.stride..)?;
        let marks = &marks[..self.stride.min(marks.len())];
        Some(marks.iter().rposition(|&mark| mark != 0)? as u32)
    }

    /// Removes the term in one place, and gives its value.
    pub fn remove(&mut self, position: usize, power: u64) -> Option<F::Element> {
        let slot = (power < self.stride as u64).then(|| position * self.stride + power as usize)?;
        if core::mem::take(self.marks.get_mut(slot)?) == 0 {
            return None;
        }
        Some(self.field.take(&mut self.sums[slot])).filter(|value| !self.field.is_zero(value))
    }

    /// Takes the whole vector.
    pub fn take(&mut self) -> Vector<F::Element> {
        self.field.vectorised(
            #[inline(always)]
            || {
                while let Some(term) = self.pop_inline() {
                    self.keep(term);
                }
            },
        );
        self.kept()
    }

    /// Sets a popped term aside for [`Self::kept`].
    #[inline(always)]
    pub fn keep(&mut self, term: Term<F::Element>) {
        self.buffer.push(term);
    }

    /// The terms that were set aside.
    pub fn kept(&mut self) -> Vector<F::Element> {
        let mut terms = Vec::with_capacity(self.buffer.len());
        terms.append(&mut self.buffer);
        Vector::from_sorted(terms)
    }
}
