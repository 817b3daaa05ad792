//! Algorithm 6, over any field, on the whole space and for a germ.

use super::stages::{
    connection::Lattice,
    low_generators,
    normal_form::{self, GoodBasis},
    opposite_filtration::{self, Chains},
    spectrum,
    v_filtration::{self, Saturation},
};
use crate::{
    algebra::Workspace,
    api::{Fallible, Stage, require},
    arithmetic::{Field, Fraction},
};
use alloc::vec::Vec;

/// The steps in which the first run, which searches, differs from a replay of its plan.
pub(super) trait Course<F: Field> {
    /// A t-invariant lattice of rank μ that spans the Jacobian ring.
    fn lattice(&mut self, space: &mut Workspace<F>) -> Fallible<Lattice<F::Element>>;

    fn saturation(&mut self) -> &mut Saturation;

    /// Hears the invariants, and says whether to go on to the basis.
    fn wants_basis(
        &mut self,
        _: &Workspace<F>,
        _spectrum: &[Fraction],
        _: &Chains,
    ) -> Fallible<bool> {
        Ok(true)
    }
}

/// A lattice in the basis of Algorithm 4, in which the invariants can be read off.
pub(super) struct Adapted<E> {
    pub lattice: Lattice<E>,
    pub spectrum: Vec<Fraction>,
    chains: Chains,
}

pub(super) fn good_basis<F: Field>(
    space: &mut Workspace<F>,
    course: &mut impl Course<F>,
) -> Fallible<Option<GoodBasis<F::Element>>> {
    let adapted = adapted_basis(space, course)?;
    if !course.wants_basis(space, &adapted.spectrum, &adapted.chains)? {
        return Ok(None);
    }

    // Algorithm 5
    space.monitor.enter(Stage::NormalForm)?;
    normal_form::compute(space, adapted.lattice, adapted.spectrum).map(Some)
}

/// Each of the Algorithms 2 to 4 changes the basis of the lattice, and the matrix of t with it.
///
/// The paper goes back to Algorithm 1 when the mean test fails. For tame f it cannot fail here:
/// `global/lattice/closure.rs` says why.
pub(super) fn adapted_basis<F: Field>(
    space: &mut Workspace<F>,
    course: &mut impl Course<F>,
) -> Fallible<Adapted<F::Element>> {
    // Algorithm 1
    let mut lattice = course.lattice(space)?;

    // Algorithm 2
    space.monitor.enter(Stage::VFiltration)?;
    let filtration = v_filtration::compute(space, &mut lattice, course.saturation())?;

    // Algorithm 3
    space.monitor.enter(Stage::Spectrum)?;
    let spectrum = spectrum::compute(space, &mut lattice, filtration)?;
    require(
        spectrum::passes_mean_test(&spectrum, lattice.variables),
        "the mean of the spectrum is not (n+1)/2",
    )?;
    low_generators::choose(space, &mut lattice, &spectrum)?;

    // Algorithm 4
    space.monitor.enter(Stage::OppositeFiltration)?;
    let chains = opposite_filtration::compute(space, &mut lattice.connection, &spectrum)?;
    Ok(Adapted {
        lattice,
        spectrum,
        chains,
    })
}
