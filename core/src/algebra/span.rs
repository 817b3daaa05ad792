//! The span of some vectors over K, which remembers how each of its rows was combined from them.

use super::{echelon::Echelon, vector::Vector, workspace::Workspace};
use crate::{
    api::Fallible,
    arithmetic::{Field, Term},
};
use alloc::vec::Vec;

/// Each vector vⱼ comes with a label j, and is kept as the row (vⱼ, eⱼ), with vⱼ in the high positions.
pub(crate) struct Span<E> {
    /// Every label is below this.
    labels: usize,
    echelon: Echelon<E>,
}

pub(crate) enum Inclusion<E> {
    /// The lead of the vector, once the earlier ones have reduced it.
    Pivot(Term<E>),
    /// The cⱼ of a relation Σ cⱼvⱼ = 0, in which the vector has the coefficient 1. It was left out.
    Relation(Vector<E>),
}

impl<E: Clone> Span<E> {
    pub fn new(labels: usize) -> Self {
        Self {
            labels,
            echelon: Echelon::new(),
        }
    }

    /// The lead of a row, if it lies in the high positions.
    fn pivot(&self, row: &Vector<E>) -> Option<Term<E>> {
        let lead = row.lead()?;
        Some(Term {
            position: lead.position.checked_sub(self.labels as u32)?,
            ..lead.clone()
        })
    }

    pub fn include<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        label: usize,
        vector: &Vector<E>,
    ) -> Fallible<Inclusion<E>> {
        space.add(&vector.raised(self.labels), &space.field.one(), 0)?;
        space.add_term(label, 0, space.field.one())?;
        let row = self.echelon.reduce(space)?;
        let Some(pivot) = self.pivot(&row) else {
            return Ok(Inclusion::Relation(row));
        };
        self.echelon.insert(space, row, |_| ())?;
        Ok(Inclusion::Pivot(pivot))
    }

    /// The cⱼ with `vector` = Σ cⱼvⱼ, if it lies in the span.
    pub fn coordinates<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        vector: &Vector<E>,
    ) -> Fallible<Option<Vector<E>>> {
        space.add(&vector.raised(self.labels), &space.field.integer(-1), 0)?;
        let row = self.echelon.reduce(space)?;
        Ok(self.pivot(&row).is_none().then_some(row))
    }

    /// The rows of the reduced echelon form, ascending: the pivot of each, and its coordinates.
    pub fn reduced_rows<F: Field<Element = E>>(
        mut self,
        space: &mut Workspace<F>,
    ) -> Fallible<Vec<(usize, Vector<E>)>> {
        let mut rows = Vec::new();
        for pivot in Vec::from_iter(self.echelon.pivots()) {
            self.echelon.refresh(space, pivot)?;
            let row = self.echelon.row(space.field, pivot);
            let coordinates = row.rearranged(|j, _| (j < self.labels).then_some((j, 0)));
            rows.push((pivot - self.labels, coordinates));
        }
        Ok(rows)
    }
}
