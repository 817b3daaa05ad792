//! How a block of relations enters the table.

use super::Table;
use crate::{
    algebra::{Point, Workspace},
    api::Fallible,
    arithmetic::Field,
    basis::global::lattice::plan::{Derivation, Relation},
};
use alloc::vec::Vec;

impl<E: Clone> Table<E> {
    /// Adds the columns `top`, which ascend, and relations whose other terms are in earlier
    /// columns. They come in the order of their variables.
    ///
    /// A relation whose top terms cancel is dropped unless `complete` is set: it is of use only
    /// when the columns stand in the order of their degrees.
    pub fn add_block<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        top: &mut dyn Iterator<Item = Point>,
        relations: Vec<Relation>,
        complete: bool,
    ) -> Fallible<()> {
        let start = self.columns.len();
        for column in top {
            self.columns.number(column);
        }
        let top = start..self.columns.len();
        space
            .monitor
            .make_room(top.end, self.columns.bytes_each() + 64)?;
        self.pivot_variables.resize(top.end, None);
        self.assign_heights(&top, &relations);
        let mut written = Vec::new();
        for relation in relations {
            let variable = match &relation.derivation {
                Derivation::Variable(i) => Some(*i),
                Derivation::Combination(_) => None,
            };
            // Faugère's criterion: the operators commute, so this one follows from lower ones.
            let follows = |c: usize| self.pivot_variables[c].is_some_and(|i| Some(i) < variable);
            if self.prunes && self.columns.find(&relation.exponents).is_some_and(follows) {
                continue;
            }
            self.add_relation(space, &relation)?;
            written.clear();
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
                    self.cancelled.extend(&written);
                    self.newly_cancelled += 1;
                }
            }
            self.record(space, Some(relation), &written)?;
        }
        self.count_kept(top.clone());
        let own = if self.is_lazy { 0..0 } else { top.clone() };
        for position in own.chain(self.rules_to_refresh()) {
            if self.echelon.refresh(space, position)? {
                self.record(space, None, &[position])?;
            }
        }
        if let Some(provenance) = &mut self.provenance {
            provenance.end_block(top.end);
        }
        Ok(())
    }

    /// A lazy table reduces only the tails of the rules from cancelled top terms, from time to time:
    /// each has powers of θ, which add up along a chain of them.
    fn rules_to_refresh(&mut self) -> Vec<usize> {
        if !self.is_lazy || self.newly_cancelled < 4 + self.cancelled.len() / 8 {
            return Vec::new();
        }
        self.newly_cancelled = 0;
        self.cancelled.iter().copied().collect()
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
