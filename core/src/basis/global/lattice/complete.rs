//! Tables that hold every relation up to a degree, as a degenerate f needs.

use super::{
    blocks::{Blocks, add_exponents, enter, is_multiplier},
    table::Table,
};
use crate::{
    algebra::{Monomials, Workspace, require_degree},
    api::Fallible,
    arithmetic::{Field, Fraction},
    basis::global::exponents::WithDegree,
};
use alloc::{vec, vec::Vec};

impl Blocks<'_> {
    /// Extends a table that is complete up to the degree `low` to one that is up to `high`.
    pub fn complete<F: Field>(
        &self,
        space: &mut Workspace<F>,
        table: &mut Table<F::Element>,
        low: Fraction,
        high: Fraction,
    ) -> Fallible<()> {
        let columns = self
            .filtration
            .exponents_between(space.monitor, low, high, 0)?;
        let multipliers = self
            .filtration
            .exponents_between(space.monitor, low - 1, high - 1, 1)?;
        table.start_over();
        self.enter_all(space, table, &columns, &multipliers)
    }

    /// Fills an empty table with all that relations up to the degree `high` link with `seeds`.
    /// Relations that share no term with these say nothing about the seeds.
    pub fn complete_around<F: Field>(
        &self,
        space: &mut Workspace<F>,
        table: &mut Table<F::Element>,
        seeds: &[Vec<i32>],
        high: Fraction,
    ) -> Fallible<()> {
        let zero = vec![0; table.columns.variables()];
        let (mut columns, mut multipliers) =
            (Monomials::new(zero.len()), Monomials::new(zero.len()));
        for seed in seeds {
            columns.number(seed);
        }
        let (mut c, mut product, mut next) = (Vec::new(), Vec::new(), 0);
        // The zero stands for the term with θ.
        let terms = || self.support.iter().copied().chain([&zero[..]]);
        while next < columns.len() {
            require_degree(columns.get(next))?;
            space
                .monitor
                .spend((8 * self.support.len()).saturating_pow(2))?;
            space
                .monitor
                .make_room(columns.len(), 4 * columns.bytes_each())?;
            for term in terms() {
                if !is_multiplier(self.filtration, &mut c, columns.get(next), term)
                    || multipliers.find(&c).is_some()
                    || self.filtration.newton_degree(&c) + 1 > high
                {
                    continue;
                }
                multipliers.number(&c);
                for term in terms() {
                    add_exponents(&mut product, &c, term);
                    if self.filtration.zeros(&product) == Some(0) {
                        columns.number(&product);
                    }
                }
            }
            next += 1;
        }
        let [columns, multipliers] =
            [columns, multipliers].map(|set| self.filtration.ascending(&set));
        self.enter_all(space, table, &columns, &multipliers)
    }

    /// Enters columns, and all relations at the `multipliers`, degree by degree. Both lists ascend.
    fn enter_all<F: Field>(
        &self,
        space: &mut Workspace<F>,
        table: &mut Table<F::Element>,
        mut columns: &[WithDegree],
        mut multipliers: &[WithDegree],
    ) -> Fallible<()> {
        loop {
            let next = [
                columns.first().map(|c| c.0),
                multipliers.first().map(|c| c.0 + 1),
            ];
            let Some(degree) = next.into_iter().flatten().min() else {
                return Ok(());
            };
            let (top, below);
            (top, columns) = columns.split_at(columns.iter().take_while(|c| c.0 == degree).count());
            (below, multipliers) =
                multipliers.split_at(multipliers.iter().take_while(|c| c.0 + 1 == degree).count());
            let relations = below
                .iter()
                .flat_map(|(degree, c)| self.relations_at(c, *degree))
                .collect();
            enter(space, table, top.iter().map(|(_, c)| c), relations, true)?;
        }
    }
}
