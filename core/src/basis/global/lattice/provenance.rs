//! Which relations the results of a table rest on, so that a plan can leave out the rest.

use super::plan::{LoopPlan, Relation};
use crate::{
    algebra::{Monomials, Point},
    arithmetic::Fraction,
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// One change to the table: a new relation, or the refreshing of a rule.
struct Change {
    relation: Option<Relation>,
    block: usize,
    /// Where its entries of [`Provenance::sources`] begin.
    first_source: usize,
}

/// Which changes to the table each rule rests on.
#[derive(Default)]
pub(super) struct Provenance {
    changes: Vec<Change>,
    /// The earlier changes that each change read.
    sources: Vec<u32>,
    /// For each column, the change that last wrote its rule.
    writers: Vec<Option<u32>>,
    /// For each change, whether a needed normal form read it.
    needed: Vec<bool>,
    block_ends: Vec<usize>,
}

impl Provenance {
    pub fn record(&mut self, relation: Option<Relation>, read: &[u32], written: &[usize]) {
        let Some(&highest) = written.iter().max() else {
            return;
        };
        if highest >= self.writers.len() {
            self.writers.resize(highest + 1, None);
        }
        let first_source = self.sources.len();
        let touched = read
            .iter()
            .map(|&position| position as usize)
            .chain(written.iter().copied());
        self.sources
            .extend(touched.filter_map(|position| self.writers[position]));
        for &position in written {
            self.writers[position] = Some(self.changes.len() as u32);
        }
        self.changes.push(Change {
            relation,
            block: self.block_ends.len(),
            first_source,
        });
        self.needed.push(false);
    }

    pub fn end_block(&mut self, end: usize) {
        self.block_ends.push(end);
    }

    pub fn need(&mut self, read: &[u32]) {
        for writer in read
            .iter()
            .filter_map(|&position| self.writers[position as usize])
        {
            self.needed[writer as usize] = true;
        }
    }

    pub fn need_nothing(&mut self) {
        self.needed.fill(false);
    }

    pub fn size(&self) -> usize {
        8 * self.sources.len() + 4 * size_of_val(&self.changes[..])
    }

    pub fn plan(
        &self,
        columns: &Monomials,
        heights: &[u32],
        support: &[Point],
        [generators, candidates]: [&[(Fraction, usize)]; 2],
        further: &[Vec<i32>],
    ) -> LoopPlan {
        let (mut useful, mut needed, mut end) =
            (Vec::new(), self.needed.clone(), self.sources.len());
        for (index, change) in self.changes.iter().enumerate().rev() {
            if needed[index] {
                for &source in &self.sources[change.first_source..end] {
                    needed[source as usize] = true;
                }
                useful.extend(
                    change
                        .relation
                        .clone()
                        .map(|relation| (change.block, relation)),
                );
            }
            end = change.first_source;
        }

        let (mut used, mut product) = (vec![false; columns.len()], Vec::new());
        let relations = useful
            .iter()
            .map(|(_, r)| (&r.exponents[..], Some(&r.derivation)));
        for position in further.iter().filter_map(|c| columns.find(c)) {
            used[position] = true;
        }
        let multiplied = generators.iter().chain(candidates);
        for (c, derivation) in relations.chain(multiplied.map(|&(_, g)| (columns.get(g), None))) {
            let mut mark = |monomial: Point| {
                columns
                    .find(monomial)
                    .inspect(|&position| used[position] = true)
            };
            mark(c);
            for term in support
                .iter()
                .filter(|term| derivation.is_none_or(|derivation| derivation.factor(term) != 0))
            {
                product.clear();
                product.extend(zip(c, *term).map(|(c, e)| c + e));
                mark(&product);
            }
        }

        let mut plan = LoopPlan::default();
        // Entry p is the number of columns that stay among the first p.
        let mut kept = vec![0];
        for (position, &used) in used.iter().enumerate() {
            kept.push(kept[position] + usize::from(used));
            plan.heights.extend(heights.get(position).filter(|_| used));
            plan.columns
                .extend(columns.get(position).iter().filter(|_| used));
        }
        let mut last_block = None;
        for (block, relation) in useful.into_iter().rev() {
            match plan.blocks.last_mut().filter(|_| last_block == Some(block)) {
                Some((_, relations)) => relations.push(relation),
                None => plan
                    .blocks
                    .push((kept[self.block_ends[block]], vec![relation])),
            }
            last_block = Some(block);
        }
        let renumbered = |&(degree, position): &(Fraction, usize)| (degree, kept[position]);
        [plan.generators, plan.candidates] =
            [generators, candidates].map(|list| list.iter().map(renumbered).collect());
        plan
    }
}
