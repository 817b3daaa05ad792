//! The coordinates of further monomials, by the table that the loop leaves.
//!
//! The table may have to grow for them, which can change its generators. So the basis is reduced
//! in it too, and the coordinates are solved for.

use super::{plan::LoopPlan, search::Search, table::Table};
use crate::{
    algebra::{Matrix, Monomials, Polynomials, Vector, Workspace, hensel::System, matrix},
    api::{Error, Fallible, Fault, Limit, Polynomial},
    arithmetic::{Field, Fraction},
    basis::reducer::Reducer,
};
use alloc::{boxed::Box, collections::BTreeSet, format, vec::Vec};

impl<E: Clone> Table<E> {
    /// The normal forms of the basis, and then the relations among the generators that they hold.
    fn basis_and_relations<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        basis: &Polynomials<E>,
    ) -> Fallible<Matrix<E>> {
        let columns = self.columns_of(&basis.monomials);
        let forms = matrix::build(space, columns.len(), |space, m| {
            self.normal_form(space, &columns[m], true)
        })?;
        let mut vectors = matrix::product(space, &forms, &basis.vectors)?;
        let positions =
            |vector: &Vector<E>| Vec::from_iter(vector.terms().iter().map(|t| t.position));
        let (mut open, mut met) = (
            Vec::from_iter(forms.iter().flat_map(positions)),
            BTreeSet::new(),
        );
        while let Some(position) = open.pop() {
            if met.insert(position)
                && let Some(relation) = self.relation_at(space, position as usize)?
            {
                open.extend(positions(&relation));
                vectors.push(relation);
            }
        }
        Ok(vectors)
    }

    /// As [`Reducer::coordinates`], or `None` if relations are missing.
    fn try_coordinates<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        basis: &Polynomials<E>,
        monomials: &Monomials,
    ) -> Fallible<Option<Matrix<E>>> {
        let vectors = self.basis_and_relations(space, basis)?;
        let (mut system, mu) = (System::new(space, &vectors)?, basis.vectors.len());
        let (mut coordinates, mut bytes) = (Vec::new(), 0);
        // The last ones are mostly the highest, and the likeliest to fail.
        for column in self.columns_of(monomials).iter().rev() {
            let form = self.normal_form(space, column, true)?;
            let Some(solution) = system.solve(space, &form)? else {
                return Ok(None);
            };
            bytes += solution.size(space.field);
            space.monitor.make_room(bytes, 1)?;
            coordinates.push(solution.rearranged(|j, power| (j < mu).then_some((j, power))));
        }
        coordinates.reverse();
        Ok(Some(coordinates))
    }
}

impl<F: Field> Reducer<F> for Table<F::Element> {
    fn coordinates(
        &mut self,
        space: &mut Workspace<F>,
        basis: &Polynomials<F::Element>,
        monomials: &Monomials,
    ) -> Fallible<Matrix<F::Element>> {
        let coordinates = self.try_coordinates(space, basis, monomials)?;
        coordinates.ok_or(Fault::Inconsistent("a form is outside the lattice"))
    }
}

impl LoopPlan {
    /// Follows the plan of a [`GrowingTable`].
    pub fn reducer<'a, F: Field<Element: 'a>>(
        &self,
        space: &mut Workspace<F>,
        f: &Polynomial,
    ) -> Fallible<Box<dyn Reducer<F> + 'a>> {
        Ok(Box::new(self.table(space, f)?))
    }
}

/// The first run's reducer, which adds the relations that it lacks.
pub(crate) struct GrowingTable<'a, F: Field> {
    search: Search<'a, F>,
    /// All monomials so far. One plan must serve for them, so each call reduces them all.
    asked: Monomials,
    /// Those of the last basis.
    generators: Monomials,
}

impl<'a, F: Field> GrowingTable<'a, F> {
    /// Takes a search that has found the lattice.
    pub fn new(search: Search<'a, F>) -> Self {
        let none = Monomials::new(search.table.columns.variables());
        Self {
            search,
            asked: none.clone(),
            generators: none,
        }
    }

    /// Makes the plan hold the relations for the image of a basis under t.
    pub fn include_images(
        &mut self,
        space: &mut Workspace<F>,
        f: &Polynomial,
        basis: &Polynomials<F::Element>,
    ) -> Fallible<()> {
        let mut images = basis.monomials.clone();
        for m in 0..basis.monomials.len() {
            for term in f.support() {
                images.product(space.monitor, m, term)?;
            }
        }
        self.coordinates(space, basis, &images).map(drop)
    }

    pub fn plan(&self) -> LoopPlan {
        let table = &self.search.table;
        let columns = [&self.asked, &self.generators].map(|set| table.columns_of(set));
        table.plan([&[], &[]], &columns.concat())
    }
}

impl<F: Field> Reducer<F> for GrowingTable<'_, F> {
    fn coordinates(
        &mut self,
        space: &mut Workspace<F>,
        basis: &Polynomials<F::Element>,
        monomials: &Monomials,
    ) -> Fallible<Matrix<F::Element>> {
        let numbers = Vec::from_iter(monomials.iter().map(|m| self.asked.number(m)));
        self.generators = basis.monomials.clone();
        let search = &mut self.search;
        let columns = [&self.generators, &self.asked].map(|set| search.table.columns_of(set));
        let degree = search.reach(space, &columns.concat())?;
        loop {
            search.table.start_over();
            if let Some(mut all) = search.table.try_coordinates(space, basis, &self.asked)? {
                return Ok(numbers
                    .iter()
                    .map(|&m| core::mem::take(&mut all[m]))
                    .collect());
            }
            if search.is_out_of_rounds(space.monitor) {
                return Err(not_spanned(search.bound(), space.monitor.limits.rounds).into());
            }
            search.add_relations(space, degree)?;
        }
    }
}

fn not_spanned(bound: Fraction, rounds: usize) -> Error {
    let cause = format!(
        "Tameness is undecided, and by the relations up to l = {bound} the lattice of the k/l loop \
         does not hold all forms that are needed. If f is not tame, it may not"
    );
    Error::past_limit(Limit::Rounds, rounds, &cause)
}
