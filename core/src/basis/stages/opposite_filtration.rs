//! Algorithm 4: a filtration of gr^V that is opposite to Hodge's and respects N.

use super::connection::Connection;
use crate::{
    algebra::{Echelon, Inclusion, Matrix, Span, Vector, Workspace, matrix},
    api::{Fallible, require},
    arithmetic::{Field, Fraction},
};
use alloc::{collections::BTreeMap, vec, vec::Vec};

/// How many Jordan chains of N there are for each (lowest spectral number, length).
pub(crate) type Chains = BTreeMap<(Fraction, usize), usize>;

/// For each j: the least s for which Nˢ kills a vector with lead j, and such a vector.
fn kernel_flag<F: Field>(
    space: &mut Workspace<F>,
    nilpotent: &Matrix<F::Element>,
) -> Fallible<Vec<(usize, Vector<F::Element>)>> {
    let size = nilpotent.len();
    let mut kernels = vec![(0, Vector::default()); size];
    let mut pending: Matrix<_> = nilpotent.clone();
    let mut open: Vec<usize> = (0..size).collect();
    for exponent in 1..=size {
        // A j that is settled would only add an image that is spanned already.
        let mut images = Span::new(size);
        for &j in &open {
            match images.include(space, j, &pending[j])? {
                Inclusion::Relation(kernel) => kernels[j] = (exponent, kernel),
                Inclusion::Pivot(_) => pending[j] = matrix::image(space, nilpotent, &pending[j])?,
            }
        }
        open.retain(|&j| kernels[j].0 == 0);
        if open.is_empty() {
            break;
        }
    }
    require(open.is_empty(), "N is not nilpotent")?;
    Ok(kernels)
}

/// Changes an adapted basis to one in which N raises the spectral number by exactly 1.
///
/// The powers of N are strict for the Hodge filtration. So a chain of gr N lifts to one that ends
/// in zero in the space itself, and the chains' vectors at each degree span the opposite piece.
pub(crate) fn compute<F: Field>(
    space: &mut Workspace<F>,
    connection: &mut Connection<F::Element>,
    alphas: &[Fraction],
) -> Fallible<Chains> {
    let (field, size) = (space.field, alphas.len());
    let nilpotent = connection.graded_part(space, alphas)?;
    let mut heads: Vec<_> = alphas
        .iter()
        .copied()
        .zip(kernel_flag(space, &nilpotent)?)
        .collect();
    heads.sort_by_key(|&(alpha, (length, _))| (alpha, length));

    // A vector's entries at its own degree stand in the high positions, and only they are pivots.
    let mut pieces = Echelon::new();
    let mut chains = Chains::new();
    for (alpha, (length, mut vector)) in heads {
        for step in 0..length {
            let degree = alpha + step as i64;
            let split =
                vector.rearranged(|i, _| Some((if alphas[i] == degree { size + i } else { i }, 0)));
            let reduced = pieces.normal_form(space, &split)?;
            if reduced
                .lead()
                .is_none_or(|lead| (lead.position as usize) < size)
            {
                require(step == 0, "N is not strict")?;
                break;
            }
            pieces.insert(space, reduced, |_| ())?;
            *chains.entry((alpha, length)).or_default() += usize::from(step == 0);
            vector = matrix::image(space, &nilpotent, &vector)?;
        }
    }
    require(
        pieces.pivots().count() == size,
        "the chains of N do not span",
    )?;
    pieces.interreduce(space, size..2 * size)?;

    let column = |j: usize| {
        let power = |i: usize| (alphas[j].floor() - alphas[i].floor()) as u32;
        pieces
            .row(field, size + j)
            .rearranged(|i, _| Some((i % size, power(i % size))))
    };
    let new: Matrix<_> = (0..size).map(column).collect();
    if !matrix::is_identity(field, &new) {
        let old = matrix::unitriangular_inverse(space, &new, 0..size)?;
        connection.change_basis(space, &new, &old)?;
    }
    Ok(chains)
}
