//! Algorithm 3: the spectrum, with a basis that is adapted to it, and the mean test.

use super::{
    connection::{Lattice, Pivoted},
    v_filtration::VFiltration,
};
use crate::{
    algebra::{Matrix, Workspace},
    api::{Fallible, Fault},
    arithmetic::{Field, Fraction},
};
use alloc::{collections::BTreeMap, vec, vec::Vec};
use num_rational::BigRational;

/// Changes to an adapted basis, and gives its spectrum, ascending.
///
/// A basis that respects both the flag of eigenspaces and the shifts is a minimal Gröbner basis
/// in the paper's sense: its degrees are eigenvalue + shift.
pub(crate) fn compute<F: Field>(
    space: &mut Workspace<F>,
    lattice: &mut Lattice<F::Element>,
    filtration: Option<VFiltration<F::Element>>,
) -> Fallible<Vec<Fraction>> {
    let Some(VFiltration { shifts, residue }) = &filtration else {
        return Ok(lattice.degrees.clone());
    };
    let connection = &mut lattice.connection;
    let vectors = &residue.flag(space, |eigenvalue| connection.direction.key(eigenvalue))?;
    let mut flag = Pivoted::new(shifts, connection.direction);
    let mut degrees = Vec::new();
    for (eigenvalue, vector) in vectors {
        let pivot = flag
            .include(space, vector)?
            .ok_or(Fault::Inconsistent("the eigenvectors are dependent"))?;
        degrees.push((*eigenvalue + shifts[pivot], pivot));
    }
    degrees.sort();
    let mut places = vec![0; degrees.len()];
    for (place, &(_, pivot)) in degrees.iter().enumerate() {
        places[pivot] = place;
    }
    let [mut new, old] = flag.lift(space, shifts)?;
    let new: Matrix<_> = degrees
        .iter()
        .map(|&(_, pivot)| core::mem::take(&mut new[pivot]))
        .collect();
    let old: Matrix<_> = old
        .iter()
        .map(|column| column.rearranged(|i, power| Some((places[i], power))))
        .collect();
    connection.change_basis(space, &new, &old)?;
    Ok(degrees.into_iter().map(|(alpha, _)| alpha).collect())
}

/// Whether the mean is half the number of variables. Among the lattices in G₀, only G₀ passes.
pub(crate) fn passes_mean_test(spectrum: &[Fraction], variables: usize) -> bool {
    // Equal denominators are added first, since big rationals are slow.
    let mut numerators: BTreeMap<i64, i64> = BTreeMap::new();
    for alpha in spectrum {
        *numerators.entry(alpha.denominator()).or_default() += alpha.numerator();
    }
    let part = |(bottom, top): (i64, i64)| BigRational::new((2 * top).into(), bottom.into());
    numerators.into_iter().map(part).sum::<BigRational>()
        == BigRational::from_integer((variables * spectrum.len()).into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sublattice_fails_the_mean_test() {
        let spectrum = |text: &str| {
            text.split(' ')
                .filter_map(Fraction::parse)
                .collect::<Vec<_>>()
        };
        assert!(passes_mean_test(&spectrum("1/2 5/6 1 7/6 3/2"), 2));
        assert!(!passes_mean_test(&spectrum("1/2 1 7/6 3/2 11/6"), 2));
        assert!(!passes_mean_test(&spectrum("1/2 5/6 1 7/6 3/2"), 3));
    }
}
