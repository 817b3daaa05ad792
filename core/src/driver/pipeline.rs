//! Algorithm 6 from a lattice on: the stages in turn, over any field and in either direction.

use super::problem::Problem;
use crate::{
    algebra::{Matrix, Polynomials, Workspace, matrix},
    api::{Fallible, Stage, require},
    arithmetic::{Field, Fraction},
    germ::numbers::Exponents,
    stages::{
        connection::{Connection, Direction, Lattice},
        low_generators, normal_form,
        opposite_filtration::{self, Chains},
        shifts, short_basis, spectrum, v_filtration,
    },
    verify::claim::Claim,
};
use alloc::{vec, vec::Vec};

/// A lattice after Algorithm 4: the invariants are known.
pub(crate) struct SplitLattice<E> {
    lattice: Lattice<E>,
    pub spectrum: Vec<Fraction>,
    pub chains: Chains,
}

/// Algorithms 2 to 4. For `eigenvalues` see [`v_filtration::saturate`]. For a germ, `exponents`
/// can receive those of its Bernstein–Sato polynomial.
pub(super) fn split<F: Field>(
    space: &mut Workspace<F>,
    mut lattice: Lattice<F::Element>,
    eigenvalues: &mut Vec<Fraction>,
    exponents: Option<&mut Exponents>,
) -> Fallible<SplitLattice<F::Element>> {
    let Lattice {
        connection,
        levels,
        generators,
        candidates,
        ..
    } = &mut lattice;
    space.monitor.enter(Stage::VFiltration)?;
    // A germ's precision is enough for the lattices that saturating H″ itself leads to.
    let mut shifts = vec![0; levels.len()];
    let spectrum = if v_filtration::is_adapted(space, connection, levels)? {
        if let Some(exponents) = exponents {
            let copy = &mut Connection {
                direction: connection.direction,
                action: connection.action.clone(),
                basis: matrix::identity(space.field, levels.len()),
                forms: Vec::new(),
            };
            *exponents =
                v_filtration::saturate(space, copy, shifts, &mut Vec::new())?.exponents(space)?;
        }
        space.monitor.enter(Stage::Spectrum)?;
        levels.clone()
    } else {
        if connection.direction == Direction::Global {
            let least: Vec<_> = levels.iter().map(|level| level.ceil()).collect();
            shifts = shifts::with_lowest_pole(space.monitor, &connection.action, &least)?;
        }
        let mut filtration = v_filtration::saturate(space, connection, shifts, eigenvalues)?;
        if let Some(exponents) = exponents {
            *exponents = filtration.exponents(space)?;
        }
        filtration.close_gaps(space, connection)?;
        space.monitor.enter(Stage::Spectrum)?;
        spectrum::compute(space, connection, &filtration)?
    };
    let variables = generators.first().map_or(0, Vec::len);
    require(
        spectrum::passes_mean_test(&spectrum, variables),
        "the mean of the spectrum is not (n+1)/2",
    )?;
    if !candidates.is_empty() {
        low_generators::choose(space, connection, &spectrum, candidates)?;
    }
    space.monitor.enter(Stage::OppositeFiltration)?;
    let chains = opposite_filtration::compute(space, connection, &spectrum)?;
    Ok(SplitLattice {
        lattice,
        spectrum,
        chains,
    })
}

/// A good basis with A₀, and the coordinates of the forms in it.
pub(crate) struct Solution<E> {
    pub spectrum: Vec<Fraction>,
    pub basis: Polynomials<E>,
    pub a0: Matrix<E>,
    pub forms: Matrix<E>,
}

impl<E> Solution<E> {
    /// What it says, for the verifier.
    pub fn into_claim(self, precision: Option<u32>) -> Claim<E> {
        Claim {
            alphas: self.spectrum,
            basis: self.basis,
            is_printed: false,
            a0: self.a0,
            forms: self.forms,
            precision,
        }
    }
}

impl<E: Clone> SplitLattice<E> {
    /// Algorithm 5. The basis is in the coordinates of the `problem`'s f.
    pub fn solve<F: Field<Element = E>>(
        self,
        space: &mut Workspace<F>,
        problem: &Problem,
    ) -> Fallible<Solution<E>> {
        space.monitor.enter(Stage::NormalForm)?;
        let Lattice {
            connection,
            mut relations,
            generators,
            is_good,
            ..
        } = self.lattice;
        let mut good = normal_form::compute(space, connection, &self.spectrum)?;
        if relations.pivots().next().is_some() {
            good.basis = matrix::build(space, good.basis.len(), |space, j| {
                relations.normal_form(space, &good.basis[j])
            })?;
        }
        if !is_good {
            short_basis::normalise(space, &mut good, &self.spectrum)?;
        }
        let basis = Polynomials::new(problem.f.variables().len(), &generators, good.basis);
        Ok(Solution {
            spectrum: self.spectrum,
            basis,
            a0: good.a0,
            forms: good.forms,
        })
    }
}
