//! Algorithm 3: the spectrum, with a basis that is adapted to it, and the mean test.

use super::{
    connection::{Connection, Pivoted},
    v_filtration::VFiltration,
};
use crate::{
    algebra::{Matrix, Workspace},
    arithmetic::{Field, Fraction},
    monitor::{Fallible, Fault},
    sorting::Sort,
};
use alloc::{collections::BTreeMap, vec, vec::Vec};
use num_rational::BigRational;

/// Changes to an adapted basis, and gives its spectrum, ascending.
///
/// A basis that respects both the flag of eigenspaces and the shifts is a minimal Gröbner basis
/// in the paper's sense: its degrees are eigenvalue + shift.
pub(crate) fn compute<F: Field>(
    space: &mut Workspace<F>,
    connection: &mut Connection<F::Element>,
    filtration: &VFiltration<F::Element>,
) -> Fallible<Vec<Fraction>> {
    let VFiltration {
        shifts,
        eigenvectors,
    } = filtration;
    let mut flag = Pivoted::new(shifts);
    let mut degrees = Vec::new();
    for (eigenvalue, vector) in eigenvectors {
        let pivot = flag
            .include(space, vector)?
            .ok_or(Fault::Inconsistent("the eigenvectors are dependent"))?;
        degrees.push((*eigenvalue + shifts[pivot], pivot));
    }
    degrees.order();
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
    let mut numerators: BTreeMap<i64, i128> = BTreeMap::new();
    for alpha in spectrum {
        *numerators.entry(alpha.denominator()).or_default() += i128::from(alpha.numerator());
    }
    let twice = numerators
        .into_iter()
        .map(|(d, n)| BigRational::new((2 * n).into(), d.into()));
    twice.sum::<BigRational>() == BigRational::from_integer((spectrum.len() * variables).into())
}
