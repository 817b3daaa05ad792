//! Algorithm 6, over any field: once to learn its course, and again to replay it.

use crate::{
    algebra::{Matrix, Vector, Workspace, characteristic_polynomial, matrix, univariate},
    api::{Fallible, Polynomial, Stage, require},
    arithmetic::{Field, Fraction, Term},
    global::{
        lattice::{presentation::Lattice, search::Search, trace::Trace},
        tameness::Decision,
    },
    stages::{
        normal_form,
        opposite_filtration::{self, Chains},
        short_basis, spectrum, v_filtration,
    },
};
use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

/// All that a replay need not search for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub trace: Trace,
    /// Those of the saturated lattice; empty where the first basis is adapted already.
    eigenvalues: Vec<Fraction>,
}

/// G₀ after Algorithm 4: the invariants are known.
pub(crate) struct SplitLattice<E> {
    lattice: Lattice<E>,
    pub spectrum: Vec<Fraction>,
    pub chains: Chains,
}

/// The basis is written in the trace's generators.
pub(crate) struct GoodBasis<E> {
    pub basis: Matrix<E>,
    pub a0: Matrix<E>,
}

/// Algorithm 6 up to the invariants. [`SplitLattice::good_basis`] ends it.
pub(crate) fn learn<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    decision: &Decision,
    generic: &mut dyn FnMut() -> i64,
) -> Fallible<(Plan, SplitLattice<F::Element>)> {
    space.monitor.enter(Stage::Lattice)?;
    let (trace, mut lattice) = Search::new(space.field, f, decision)?.run(space, generic)?;
    let mut eigenvalues = Vec::new();
    let spectrum = adapt(space, &mut lattice, &mut eigenvalues)?;
    require(
        spectrum::passes_mean_test(&spectrum, f.variables().len()),
        "the mean of the spectrum is not (n+1)/2",
    )?;
    Ok((
        Plan { trace, eigenvalues },
        split(space, lattice, spectrum)?,
    ))
}

impl Plan {
    /// What [`learn`] gave, over another field.
    pub fn replay<F: Field>(
        &self,
        space: &mut Workspace<F>,
        f: &Polynomial,
    ) -> Fallible<SplitLattice<F::Element>> {
        let mut lattice = self.trace.replay(space, f)?;
        let spectrum = adapt(space, &mut lattice, &mut self.eigenvalues.clone())?;
        split(space, lattice, spectrum)
    }
}

/// Algorithms 2 and 3.
fn adapt<F: Field>(
    space: &mut Workspace<F>,
    lattice: &mut Lattice<F::Element>,
    eigenvalues: &mut Vec<Fraction>,
) -> Fallible<Vec<Fraction>> {
    let Lattice {
        connection, levels, ..
    } = lattice;
    space.monitor.enter(Stage::VFiltration)?;
    if v_filtration::is_adapted(space, connection, levels)? {
        space.monitor.enter(Stage::Spectrum)?;
        return Ok(levels.clone());
    }
    let filtration = v_filtration::compute(space, connection, levels, eigenvalues)?;
    space.monitor.enter(Stage::Spectrum)?;
    spectrum::compute(space, connection, &filtration)
}

/// Algorithm 4.
fn split<F: Field>(
    space: &mut Workspace<F>,
    mut lattice: Lattice<F::Element>,
    spectrum: Vec<Fraction>,
) -> Fallible<SplitLattice<F::Element>> {
    space.monitor.enter(Stage::OppositeFiltration)?;
    let chains = opposite_filtration::compute(space, &mut lattice.connection, &spectrum)?;
    Ok(SplitLattice {
        lattice,
        spectrum,
        chains,
    })
}

impl<E: Clone> SplitLattice<E> {
    /// Algorithm 5.
    pub fn good_basis<F: Field<Element = E>>(
        self,
        space: &mut Workspace<F>,
    ) -> Fallible<GoodBasis<E>> {
        space.monitor.enter(Stage::NormalForm)?;
        let Lattice {
            connection,
            mut relations,
            ..
        } = self.lattice;
        let mut result = normal_form::compute(space, connection, &self.spectrum)?;
        if relations.pivots().next().is_some() {
            result[0] = matrix::build(space, result[0].len(), |space, j| {
                relations.normal_form(space, &result[0][j])
            })?;
        }
        short_basis::normalise(space, &mut result, &self.spectrum)?;
        let [basis, a0] = result;
        Ok(GoodBasis { basis, a0 })
    }
}

impl<E: Clone> GoodBasis<E> {
    /// The square-free factors of A₀'s characteristic polynomial. Column m − 1 is the factor of
    /// multiplicity m, with the coefficient of tⁱ in row i, or zero where there is none.
    pub fn critical_factors<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
    ) -> Fallible<Matrix<E>> {
        let (field, polynomial) = (space.field, characteristic_polynomial(space, &self.a0)?);
        let mut columns = Vec::new();
        for (factor, multiplicity) in
            univariate::square_free_factors(field, space.monitor, polynomial)?
        {
            let terms = (0..).zip(factor).map(|(position, value)| Term {
                position,
                power: 0,
                value,
            });
            columns.resize(multiplicity - 1, Vector::default());
            columns.push(Vector::from_terms(
                terms.filter(|term| !field.is_zero(&term.value)),
            ));
        }
        Ok(columns)
    }
}
