//! Krylov chains v, Bv, B²v, …, which give the characteristic polynomial of B in factors.

use super::{echelon::Echelon, matrix::Matrix, univariate, vector::Vector, workspace::Workspace};
use crate::{
    api::Fallible,
    arithmetic::{Field, Term},
};
use alloc::{vec, vec::Vec};

/// The columns, each after those that it reaches, as far as cycles allow. In this order the chains
/// of a block triangular matrix are no longer than its blocks.
fn post_order<E: Clone>(matrix: &[Vector<E>]) -> Vec<usize> {
    let (mut order, mut seen, mut path) = (Vec::new(), vec![false; matrix.len()], Vec::new());
    for root in 0..matrix.len() {
        if !core::mem::replace(&mut seen[root], true) {
            path.push((root, matrix[root].terms().iter()));
        }
        while let Some((column, rest)) = path.last_mut() {
            match rest
                .map(|term| term.position as usize)
                .find(|&row| !seen[row])
            {
                Some(row) => {
                    seen[row] = true;
                    path.push((row, matrix[row].terms().iter()));
                }
                None => {
                    order.push(*column);
                    path.pop();
                }
            }
        }
    }
    order
}

/// A basis u of chains, in which (B − shiftⱼ)uⱼ is uⱼ₊₁, except at the end of a chain.
pub(super) struct Krylov<E> {
    pub basis: Matrix<E>,
    /// (B − shiftⱼ)uⱼ in the basis u.
    pub images: Matrix<E>,
    /// The index after each chain.
    pub ends: Vec<usize>,
}

/// The chains start at unit vectors; their lengths do not depend on the shifts.
pub(super) fn krylov<F: Field>(
    space: &mut Workspace<F>,
    matrix: &[Vector<F::Element>],
    shifts: Option<&[F::Element]>,
) -> Fallible<Krylov<F::Element>> {
    let (field, size) = (space.field, matrix.len());
    let mut chains = Krylov {
        basis: Vec::new(),
        images: Vec::new(),
        ends: Vec::new(),
    };
    // Rows are (uⱼ, −eⱼ) with uⱼ in the high positions, so a dependent vector reduces to its
    // coordinates.
    let mut echelon = Echelon::new();
    for start in post_order(matrix) {
        let (first, mut vector) = (chains.basis.len(), Vector::unit(field, start));
        loop {
            let j = chains.basis.len();
            let reduced =
                echelon.normal_form(space, &vector.rearranged(|i, _| Some((size + i, 0))))?;
            if reduced
                .lead()
                .is_none_or(|lead| (lead.position as usize) < size)
            {
                if j > first {
                    chains.images[j - 1] = reduced;
                    chains.ends.push(j);
                }
                break;
            }
            let tag = Term {
                position: j as u32,
                power: 0,
                value: field.integer(-1),
            };
            let mut row = reduced.into_terms();
            row.insert(
                row.partition_point(|term| term.position > tag.position),
                tag,
            );
            echelon.insert(space, Vector::from_sorted(row), |_| ())?;
            space.add_image(matrix, &vector)?;
            if let Some(shifts) = shifts {
                space.add(&vector, &field.neg(&shifts[j]), 0)?;
            }
            chains
                .basis
                .push(core::mem::replace(&mut vector, space.take()));
            chains.images.push(Vector::unit(field, j + 1));
        }
        if chains.basis.len() == size {
            break;
        }
    }
    Ok(chains)
}

/// The characteristic polynomial of each chain, modulo the chains before it.
pub(super) fn characteristic_factors<F: Field>(
    space: &mut Workspace<F>,
    matrix: &[Vector<F::Element>],
) -> Fallible<Vec<Vec<F::Element>>> {
    let field = space.field;
    let Krylov { images, ends, .. } = krylov(space, matrix, None)?;
    let starts = [0].into_iter().chain(ends.iter().copied());
    let factors = starts.zip(&ends).map(|(start, &end)| {
        let mut factor = vec![field.zero(); end - start];
        for term in images[end - 1]
            .terms()
            .iter()
            .take_while(|t| t.position as usize >= start)
        {
            factor[term.position as usize - start] = field.neg(&term.value);
        }
        factor.push(field.one());
        factor
    });
    Ok(factors.collect())
}

pub(super) fn product_of_all<F: Field>(field: &F, factors: &[Vec<F::Element>]) -> Vec<F::Element> {
    factors.iter().fold(vec![field.one()], |p, factor| {
        univariate::product(field, &p, factor)
    })
}

pub(crate) fn characteristic_polynomial<F: Field>(
    space: &mut Workspace<F>,
    matrix: &[Vector<F::Element>],
) -> Fallible<Vec<F::Element>> {
    Ok(product_of_all(
        space.field,
        &characteristic_factors(space, matrix)?,
    ))
}
