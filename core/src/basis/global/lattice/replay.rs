//! The loop again, over another field and with no search.

use super::{plan::LoopPlan, table::Table};
use crate::{
    algebra::Workspace,
    api::{Fallible, Fault, Polynomial},
    arithmetic::Field,
    basis::stages::connection::Lattice,
};
use alloc::vec::Vec;

impl LoopPlan {
    pub(super) fn table<F: Field>(
        &self,
        space: &mut Workspace<F>,
        f: &Polynomial,
    ) -> Fallible<Table<F::Element>> {
        let mut table = Table::new(space.field, f)?
            .lazy(self.is_lazy)
            .with_heights(self.heights.clone());
        let columns: Vec<_> = self.columns.chunks(f.variables().len()).collect();
        let mut start = 0;
        for (end, relations) in self.blocks.iter().chain([&(columns.len(), Vec::new())]) {
            let top = &mut columns[start..*end].iter().copied();
            table.add_block(space, top, relations.clone(), true)?;
            start = *end;
        }
        Ok(table)
    }

    pub fn replay<F: Field>(
        &self,
        space: &mut Workspace<F>,
        f: &Polynomial,
    ) -> Fallible<Lattice<F::Element>> {
        let mut table = self.table(space, f)?;
        let images = (self.generators.iter()).map(|&(_, position)| table.image(space, position));
        let images = images.collect::<Fallible<Vec<_>>>()?;
        let columns = [&self.generators[..], &self.candidates];
        let lattice = Lattice::present(space, &mut table, columns, &Vec::from_iter(&images))?;
        lattice.ok_or(Fault::Inconsistent("a replayed lattice has torsion"))
    }
}
