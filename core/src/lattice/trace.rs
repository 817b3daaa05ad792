//! What the first primes learn of the loop, and its replay by later ones.

use super::{
    Lattice,
    table::{Relation, Table},
};
use crate::{
    Polynomial,
    algebra::{Monomials, Point, Workspace},
    arithmetic::{Field, Fraction},
    monitor::Fallible,
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use serde::{Deserialize, Serialize};

/// The relations that the lattice rests on, and none that reduce to zero. It holds no
/// coefficients, so it serves every field. It is also the verifier's certificate.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trace {
    /// The exponents c of the columns, one after the other.
    pub columns: Vec<u32>,
    /// Each block's relations, with the number of columns up to its last.
    pub blocks: Vec<(usize, Vec<Relation>)>,
    /// The generators' levels and columns, ascending.
    pub generators: Vec<(Fraction, usize)>,
}

impl Trace {
    pub fn replay<F: Field>(
        &self,
        space: &mut Workspace<F>,
        f: &Polynomial,
    ) -> Fallible<Lattice<F::Element>> {
        let mut table = Table::new(space.field, f)?;
        for monomial in self.columns.chunks(f.variables().len()) {
            table.columns.number(monomial);
        }
        let mut start = 0;
        for (end, relations) in &self.blocks {
            table.add_block(space, start..*end, relations.iter().cloned(), true)?;
            start = *end;
        }
        let images = self
            .generators
            .iter()
            .map(|&(_, position)| table.image(space, position));
        let images = images.collect::<Fallible<Vec<_>>>()?;
        let lattice = Lattice::present(
            space,
            &mut table,
            &self.generators,
            &images.iter().collect::<Vec<_>>(),
        )?;
        lattice.ok_or(crate::monitor::Fault::Inconsistent(
            "a replayed lattice has torsion",
        ))
    }

    /// The exponents a of each generator x^a dx.
    pub fn generator_monomials(&self, variables: usize) -> Vec<Vec<u32>> {
        let monomial = |position: usize| &self.columns[position * variables..][..variables];
        self.generators
            .iter()
            .map(|&(_, position)| monomial(position).iter().map(|c| c - 1).collect())
            .collect()
    }
}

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

    pub fn into_trace(
        mut self,
        columns: &Monomials,
        support: &[Point],
        generators: &[(Fraction, usize)],
    ) -> Trace {
        let mut useful = Vec::new();
        for (index, change) in self.changes.into_iter().enumerate().rev() {
            let sources = self.sources.drain(change.first_source..);
            if self.needed[index] {
                sources.for_each(|source| self.needed[source as usize] = true);
                useful.extend(change.relation.map(|relation| (change.block, relation)));
            }
        }

        let (mut used, mut product) = (vec![false; columns.len()], Vec::new());
        let relations = useful
            .iter()
            .map(|(_, r)| (&r.exponents[..], Some(r.variable)));
        for (c, variable) in
            relations.chain(generators.iter().map(|&(_, g)| (columns.get(g), None)))
        {
            let mut mark = |monomial: Point| {
                columns
                    .find(monomial)
                    .inspect(|&position| used[position] = true)
            };
            mark(c);
            for term in support
                .iter()
                .filter(|term| variable.is_none_or(|i| term[i] > 0))
            {
                product.clear();
                product.extend(zip(c, *term).map(|(c, e)| c + e));
                mark(&product);
            }
        }

        let mut trace = Trace::default();
        // Entry p is the number of columns that stay among the first p.
        let mut kept = vec![0];
        for (position, &used) in used.iter().enumerate() {
            kept.push(kept[position] + usize::from(used));
            trace
                .columns
                .extend(columns.get(position).iter().filter(|_| used));
        }
        let mut last_block = None;
        for (block, relation) in useful.into_iter().rev() {
            match trace
                .blocks
                .last_mut()
                .filter(|_| last_block == Some(block))
            {
                Some((_, relations)) => relations.push(relation),
                None => trace
                    .blocks
                    .push((kept[self.block_ends[block]], vec![relation])),
            }
            last_block = Some(block);
        }
        trace.generators = generators
            .iter()
            .map(|&(level, position)| (level, kept[position]))
            .collect();
        trace
    }
}
