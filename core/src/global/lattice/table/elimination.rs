//! How a block of relations enters the table.

use super::{NO_VARIABLE, Table};
use crate::{
    algebra::{Point, Vector, Workspace, echelon::Rule},
    api::Fallible,
    arithmetic::{Field, Term},
    global::lattice::trace::{Derivation, Relation},
};
use alloc::vec::Vec;
use core::ops::Range;

impl<E: Clone> Table<E> {
    /// Adds the columns `top`, which ascend, and relations whose other terms are in earlier
    /// columns. They come in the order of their variables.
    ///
    /// A relation whose top terms cancel is dropped unless `complete` is set: it is of use only
    /// when the columns stand in the order of their levels.
    pub fn add_block<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        top: &mut dyn Iterator<Item = Point>,
        relations: Vec<Relation>,
        complete: bool,
    ) -> Fallible<()> {
        let mut stand_ins = self.stand_ins(relations.len());
        top.for_each(|column| _ = self.columns.number(column));
        let top = stand_ins.end..self.columns.len();
        space
            .monitor
            .make_room(top.end, self.columns.bytes_each() + 64)?;
        self.pivot_variables.resize(top.end, NO_VARIABLE);
        self.assign_heights(&top, &relations);
        let mut written = Vec::new();
        for relation in relations {
            let variable = match &relation.derivation {
                Derivation::Variable(i) => *i,
                Derivation::Combination(_) => NO_VARIABLE,
            };
            // Faugère's criterion: the operators commute, so this one follows from lower ones.
            let follows = |c: usize| variable != NO_VARIABLE && self.pivot_variables[c] < variable;
            if self.prunes && self.columns.find(&relation.exponents).is_some_and(follows) {
                continue;
            }
            self.add_relation(space, &relation)?;
            written.clear();
            let stand_in = stand_ins.next();
            if let Some(stand_in) = stand_in {
                self.set_aside(space, top.start, stand_in)?;
            }
            let floor = if self.is_lazy { top.start } else { 0 };
            let reduced = self.echelon.reduce_from(space, floor)?;
            let lead = self
                .echelon
                .lead(&reduced)
                .map(|lead| lead.position as usize);
            if let Some(lead) = lead.filter(|lead| complete || top.contains(lead)) {
                self.echelon
                    .insert(space, reduced, |position| written.push(position))?;
                if top.contains(&lead) {
                    self.pivot_variables[lead] = variable;
                } else {
                    self.deep.extend(&written);
                    self.newly_deep += 1;
                }
                written.extend(stand_in);
            }
            self.record(space, Some(relation), &written)?;
        }
        self.count_kept(top.clone());
        let own = if self.is_lazy { 0..0 } else { top.clone() };
        for position in own.chain(self.deep_rules_due()) {
            if self.echelon.refresh(space, position)? {
                self.record(space, None, &[position])?;
            }
        }
        if let Some(provenance) = &mut self.provenance {
            provenance.end_block(top.end);
        }
        Ok(())
    }

    /// A lazy table reduces the tails of its deep rules alone, from time to time: each has powers
    /// of θ, which add up along a chain of them.
    fn deep_rules_due(&mut self) -> Vec<usize> {
        if !self.is_lazy || self.newly_deep < 4 + self.deep.len() / 8 {
            return Vec::new();
        }
        self.newly_deep = 0;
        self.deep.iter().copied().collect()
    }

    /// In a lazy table, a column for the lower terms of each of so many relations. The elimination
    /// of their top terms then mixes these columns, and the relations stay as sparse as f.
    fn stand_ins(&mut self, relations: usize) -> Range<usize> {
        let start = self.columns.len();
        if self.is_lazy && relations > 1 {
            for position in start..start + relations {
                // No monomial has such exponents.
                self.monomial.clear();
                (self.monomial).resize(self.volume_form.len(), i32::MIN + position as i32);
                self.columns.number(&self.monomial);
            }
        }
        start..self.columns.len()
    }

    /// Puts the column `stand_in` for the workspace's terms that are lower and before `start`,
    /// with them as its rule.
    fn set_aside<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        start: usize,
        stand_in: usize,
    ) -> Fallible<()> {
        let (mut terms, one) = (space.take().into_terms(), space.field.one());
        let height = self.echelon.height(stand_in, 0);
        let stays = |term: &mut Term<E>| {
            let position = term.position as usize;
            position >= start || self.echelon.height(position, term.power) > height
        };
        let upper = Vector::from_sorted(terms.extract_if(.., stays).collect());
        space.add(&upper, &one, 0)?;
        let tail = Vector::from_sorted(terms);
        self.echelon.set(space, stand_in, Rule { power: 0, tail })?;
        space.add_term(stand_in, 0, one)
    }

    /// Adds a relation to the workspace.
    fn add_relation<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        relation: &Relation,
    ) -> Fallible<()> {
        let (field, c) = (space.field, &relation.exponents);
        self.add_multiple(space, Some(&relation.derivation), c)?;
        let factor = relation.derivation.factor(c);
        if factor == 0 {
            return Ok(());
        }
        let value = field.mul(&field.integer(-factor), &self.theta.1);
        space.add_term(self.position(c)?, self.theta.0, value)
    }

    fn record<F: Field>(
        &mut self,
        space: &Workspace<F>,
        relation: Option<Relation>,
        written: &[usize],
    ) -> Fallible<()> {
        if let (Some(provenance), Some(read)) = (&mut self.provenance, &mut self.echelon.read) {
            provenance.record(relation, read, written);
            space.monitor.make_room(provenance.size(), 1)?;
            read.clear();
        }
        Ok(())
    }
}
