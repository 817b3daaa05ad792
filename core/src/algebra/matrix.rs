//! Sparse matrices over K[θ], stored by columns.

use super::{vector::Vector, workspace::Workspace};
use crate::{
    api::Fallible,
    arithmetic::{Field, Term},
};
use alloc::{vec, vec::Vec};

pub(crate) type Matrix<E> = Vec<Vector<E>>;

pub(crate) fn identity<F: Field>(field: &F, size: usize) -> Matrix<F::Element> {
    (0..size)
        .map(|position| Vector::unit(field, position))
        .collect()
}

/// The position of a unit vector's 1.
pub(crate) fn unit_position<F: Field>(field: &F, vector: &Vector<F::Element>) -> Option<usize> {
    match vector.terms() {
        [term] if term.power == 0 && term.value == field.one() => Some(term.position as usize),
        _ => None,
    }
}

pub(crate) fn is_identity<F: Field>(field: &F, matrix: &[Vector<F::Element>]) -> bool {
    matrix
        .iter()
        .enumerate()
        .all(|(j, column)| unit_position(field, column) == Some(j))
}

/// The matrix whose columns `column` makes, within the memory limit.
pub(crate) fn build<F: Field>(
    space: &mut Workspace<F>,
    columns: usize,
    mut column: impl FnMut(&mut Workspace<F>, usize) -> Fallible<Vector<F::Element>>,
) -> Fallible<Matrix<F::Element>> {
    space
        .monitor
        .make_room(columns, size_of::<Vector<F::Element>>())?;
    let (mut matrix, mut size) = (Vec::with_capacity(columns), 0);
    for j in 0..columns {
        matrix.push(column(space, j)?);
        size += matrix[j].size(space.field);
        space.monitor.make_room(size, 1)?;
    }
    Ok(matrix)
}

pub(crate) fn image<F: Field>(
    space: &mut Workspace<F>,
    matrix: &[Vector<F::Element>],
    vector: &Vector<F::Element>,
) -> Fallible<Vector<F::Element>> {
    if let Some(position) = unit_position(space.field, vector) {
        return Ok(matrix[position].clone());
    }
    space.add_image(matrix, vector)?;
    Ok(space.take())
}

pub(crate) fn product<F: Field>(
    space: &mut Workspace<F>,
    left: &[Vector<F::Element>],
    right: &[Vector<F::Element>],
) -> Fallible<Matrix<F::Element>> {
    build(space, right.len(), |space, j| image(space, left, &right[j]))
}

pub(crate) fn transpose<E: Clone>(matrix: &[Vector<E>], rows: usize) -> Matrix<E> {
    let mut lengths = vec![0; rows];
    for term in matrix.iter().flat_map(Vector::terms) {
        lengths[term.position as usize] += 1;
    }
    let mut transposed: Vec<Vec<Term<E>>> = lengths.into_iter().map(Vec::with_capacity).collect();
    for (j, column) in matrix.iter().enumerate().rev() {
        for term in column.terms() {
            transposed[term.position as usize].push(Term {
                position: j as u32,
                ..term.clone()
            });
        }
    }
    transposed.into_iter().map(Vector::from_sorted).collect()
}

/// The inverse of a matrix with 1 on its diagonal, whose other entries in a column lie in rows
/// that come earlier in `order`.
pub(crate) fn unitriangular_inverse<F: Field>(
    space: &mut Workspace<F>,
    matrix: &[Vector<F::Element>],
    order: impl IntoIterator<Item = usize>,
) -> Fallible<Matrix<F::Element>> {
    let mut inverse = vec![Vector::default(); matrix.len()];
    for j in order {
        // Column j of the inverse is still zero, so the diagonal adds nothing.
        for term in matrix[j].terms() {
            space.add(
                &inverse[term.position as usize],
                &space.field.neg(&term.value),
                term.power,
            )?;
        }
        space.add_term(j, 0, space.field.one())?;
        inverse[j] = space.take();
    }
    Ok(inverse)
}
