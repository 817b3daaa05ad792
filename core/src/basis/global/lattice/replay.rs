//! The loop again, over another field and with no search.

use super::{plan::LoopPlan, table::Table};
use crate::{
    algebra::{Polynomials, Workspace},
    api::{Fallible, Fault, Polynomial},
    arithmetic::Field,
    basis::stages::connection::Lattice,
};
use alloc::vec::Vec;

impl LoopPlan {
    pub fn replay<F: Field>(
        &self,
        space: &mut Workspace<F>,
        f: &Polynomial,
        forms: &[Polynomial],
    ) -> Fallible<Lattice<F::Element>> {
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
        let placed =
            |&(degree, column): &(_, usize)| Ok((degree, table.position(columns[column])?));
        let [generators, candidates] = [&self.generators, &self.candidates]
            .map(|list| list.iter().map(placed).collect::<Fallible<Vec<_>>>());
        let (generators, candidates) = (generators?, candidates?);
        let images = generators
            .iter()
            .map(|&(_, position)| table.image(space, position));
        let images = images.collect::<Fallible<Vec<_>>>()?;
        let forms = Polynomials::over(space, f.variables().len(), forms)?;
        let forms = table.reduce_forms(space, &forms)?;
        let lattice = Lattice::present(
            space,
            &mut table,
            [&generators, &candidates],
            &images.iter().collect::<Vec<_>>(),
            &forms,
        )?;
        lattice.ok_or(Fault::Inconsistent("a replayed lattice has torsion"))
    }
}
