//! The order in which a power of θ can outweigh a position, and reduction in it.
//!
//! With positions first, the rules are in Hermite form: the whole degree of the module gathers in
//! the last few of them, and every vector that passes there takes it on. With heights they are in
//! weak Popov form, which spreads that degree over many positions.

use super::Echelon;
use crate::{
    algebra::{Vector, Workspace},
    api::Fallible,
    arithmetic::{Field, Term},
};

impl<E: Clone> Echelon<E> {
    /// The height of a term, θ included. Positions past the list have its last height.
    fn height(&self, position: usize, power: u32) -> u64 {
        let height = self.heights.get(position).or(self.heights.last());
        height.map_or(0, |&height| u64::from(height) + u64::from(power))
    }

    /// The index of the highest term.
    pub(super) fn lead_index(&self, vector: &Vector<E>) -> Option<usize> {
        let terms = vector.terms();
        if self.heights.is_empty() {
            return vector.lead().map(|_| 0);
        }
        (0..terms.len())
            .rev()
            .max_by_key(|&i| self.height(terms[i].position as usize, terms[i].power))
    }

    /// The highest term.
    pub fn lead<'v>(&self, vector: &'v Vector<E>) -> Option<&'v Term<E>> {
        Some(&vector.terms()[self.lead_index(vector)?])
    }

    /// Ends what [`Self::sweep`] began from `start`. The two kinds of rules take turns.
    pub(super) fn finish<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        mut vector: Vector<E>,
        start: usize,
    ) -> Fallible<Vector<E>> {
        let stays = |lead: &Term<E>| lead.position as usize >= start && !self.reduces(lead);
        if start > 0 && self.lead(&vector).is_some_and(stays) {
            return Ok(vector);
        }
        let mut is_swept = start == 0;
        while vector.terms().iter().any(|term| self.reduces(term)) {
            space.add(&vector, &space.field.one(), 0)?;
            if is_swept {
                self.lower_powers(space)?;
            }
            (vector, is_swept) = (self.sweep(space, 0)?, true);
        }
        Ok(vector)
    }

    /// Applies the rules with a power of θ to the workspace's vector, highest term first.
    fn lower_powers<F: Field<Element = E>>(&mut self, space: &mut Workspace<F>) -> Fallible<()> {
        loop {
            let reducible = |&position: &usize| {
                let power = space.highest_power(position)?;
                (self.rule(position)?.power <= power).then(|| self.height(position, power))
            };
            let Some(height) = self.with_power.iter().filter_map(reducible).max() else {
                return Ok(());
            };
            for &position in self.with_power.iter().rev() {
                if let Some(rule) = &self.rules[position]
                    && let Some(shift) = height.checked_sub(self.height(position, rule.power))
                    && let Some(value) = space.remove(position, u64::from(rule.power) + shift)
                {
                    space.add(&rule.tail, &value, shift as u32)?;
                    if let Some(read) = &mut self.read {
                        read.push(position as u32);
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        api::Monitor,
        arithmetic::{Random, Rationals},
    };
    use alloc::vec::Vec;

    const POSITIONS: usize = 7;

    /// A vector with entries of degree 1.
    fn random_vector<F: Field>(
        space: &mut Workspace<F>,
        random: &mut Random,
    ) -> Vector<F::Element> {
        for place in 0..2 * POSITIONS {
            let value = space.field.integer((random.word() % 19) as i64 - 9);
            space.add_term(place / 2, place as u32 % 2, value).unwrap();
        }
        space.take()
    }

    #[test]
    fn heights_give_the_same_module_with_lower_powers() {
        let monitor = Monitor::new(&(), Default::default());
        let field = Rationals::default();
        let space = &mut Workspace::new(&field, &monitor);
        for seed in 0..12 {
            let random = &mut Random::from_bytes(&[seed]);
            let (mut hermite, mut popov) = (Echelon::new(), Echelon::new());
            // The list is short for some seeds.
            let listed = 0..POSITIONS as u32 - u32::from(seed % 3);
            popov.heights = listed.map(|position| position / 4).collect();
            let rows: Vec<_> = (0..4).map(|_| random_vector(space, random)).collect();
            for row in &rows {
                hermite.include(space, row).unwrap();
                popov.include(space, row).unwrap();
            }
            assert_eq!(popov.pivots().count(), rows.len());
            let highest = |form: &Echelon<_>| {
                let powers = form.pivots().map(|pivot| form.rule(pivot).unwrap().power);
                powers.max()
            };
            assert!(highest(&popov) < highest(&hermite), "{seed}");

            let vector = random_vector(space, random).rearranged(|i, power| Some((i, 3 * power)));
            let [first, second] =
                [&mut hermite, &mut popov].map(|form| form.normal_form(space, &vector).unwrap());
            assert!(first != second);
            assert!(hermite.normal_form(space, &second).unwrap() == first);
            assert!(popov.normal_form(space, &first).unwrap() == second);
        }
    }
}
