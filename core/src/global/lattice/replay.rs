//! The loop again, over another field and with no search.

use super::{table::Table, trace::Trace};
use crate::{
    algebra::{Polynomials, Workspace},
    api::{Fallible, Fault, Polynomial},
    arithmetic::Field,
    stages::connection::Lattice,
};
use alloc::vec::Vec;

impl Trace {
    pub fn replay<F: Field>(
        &self,
        space: &mut Workspace<F>,
        f: &Polynomial,
        forms: &[Polynomial],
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
        let forms = Polynomials::over(space, f.variables().len(), forms)?;
        let forms = table.reduce_forms(space, &forms)?;
        let lattice = Lattice::present(
            space,
            &mut table,
            &self.generators,
            &images.iter().collect::<Vec<_>>(),
            &forms,
        )?;
        lattice.ok_or(Fault::Inconsistent("a replayed lattice has torsion"))
    }
}
