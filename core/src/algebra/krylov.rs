//! Krylov chains v, Bv, B²v, …, which give the characteristic polynomial of B in factors.

use super::{
    matrix::{self, Matrix},
    span::{Inclusion, Span},
    univariate,
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::Fallible,
    arithmetic::{Field, Term},
};
use alloc::{vec, vec::Vec};

/// The diagonal blocks of the finest block triangular form, by Tarjan's algorithm. The matrix maps
/// each into itself and the earlier ones.
pub(super) fn blocks<E: Clone>(matrix: &[Vector<E>]) -> Vec<Vec<usize>> {
    const DONE: usize = usize::MAX;
    // For each column that was met, the lowest place on the stack that it reaches.
    let mut reach: Vec<Option<usize>> = vec![None; matrix.len()];
    let (mut blocks, mut stack, mut path) = (Vec::new(), Vec::new(), Vec::new());
    for root in 0..matrix.len() {
        let mut next = Some(root).filter(|&root| reach[root].is_none());
        loop {
            if let Some(column) = next.take() {
                reach[column] = Some(stack.len());
                path.push((column, stack.len(), 0));
                stack.push(column);
            }
            let Some((column, place, seen)) = path.last_mut() else {
                break;
            };
            match matrix[*column]
                .terms()
                .get(*seen)
                .map(|term| term.position as usize)
            {
                Some(row) if reach[row].is_none() => next = Some(row),
                Some(row) => (reach[*column], *seen) = (reach[*column].min(reach[row]), *seen + 1),
                None => {
                    if reach[*column] == Some(*place) {
                        let mut block = stack.split_off(*place);
                        block.iter().for_each(|&member| reach[member] = Some(DONE));
                        block.sort_unstable();
                        blocks.push(block);
                    }
                    path.pop();
                }
            }
        }
    }
    blocks
}

/// A basis u in which Buⱼ is a combination of u₀, …, uⱼ₊₁, and B in it. Each uⱼ is reduced by the
/// earlier ones, so a reduction gives coordinates, and blocks stay apart. Where the image of one is
/// in their span, the matrix splits, and the next is a unit vector.
pub(super) fn hessenberg<F: Field>(
    space: &mut Workspace<F>,
    matrix: &[Vector<F::Element>],
) -> Fallible<[Matrix<F::Element>; 2]> {
    let (field, mut starts) = (space.field, blocks(matrix).into_iter().flatten());
    // For each position, the vector that has its monic lead there.
    let mut owners: Vec<Option<usize>> = vec![None; matrix.len()];
    let mut basis: Matrix<F::Element> = Vec::new();
    let images = matrix::build(space, matrix.len(), |space, j| {
        if j == basis.len()
            && let Some(start) = starts.find(|&start| owners[start].is_none())
        {
            owners[start] = Some(j);
            basis.push(Vector::unit(field, start));
        }
        space.add_image(matrix, &basis[j])?;
        let mut coordinates = Vec::new();
        while let Some(term) = space.pop() {
            let Some(owner) = owners[term.position as usize] else {
                space.keep(term);
                continue;
            };
            space.add_terms(&basis[owner].terms()[1..], 0, &field.neg(&term.value), 0)?;
            coordinates.push(Term {
                position: owner as u32,
                ..term
            });
        }
        let mut rest = space.kept().into_terms();
        if let Some(lead) = rest.first().cloned() {
            let scale = field.inverse(&lead.value)?;
            rest.iter_mut()
                .for_each(|term| term.value = field.mul(&term.value, &scale));
            owners[lead.position as usize] = Some(basis.len());
            coordinates.push(Term {
                position: basis.len() as u32,
                ..lead
            });
            basis.push(Vector::from_sorted(rest));
        }
        Ok(Vector::from_terms(coordinates))
    })?;
    Ok([basis, images])
}

/// The rows and columns of a block, which ascends.
pub(super) fn restricted<E: Clone>(matrix: &[Vector<E>], block: &[usize]) -> Matrix<E> {
    block
        .iter()
        .map(|&j| matrix[j].rearranged(|i, _| Some((block.binary_search(&i).ok()?, 0))))
        .collect()
}

/// A basis u of chains, in which (B − shiftⱼ)uⱼ is uⱼ₊₁, except at the end of a chain.
pub(super) struct Krylov<E> {
    pub basis: Matrix<E>,
    /// (B − shiftⱼ)uⱼ in the basis u.
    pub images: Matrix<E>,
    /// The index after each chain.
    pub ends: Vec<usize>,
    span: Span<E>,
}

impl<E: Clone> Krylov<E> {
    /// The unit vectors in the basis u.
    pub fn inverse<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
    ) -> Fallible<Matrix<E>> {
        matrix::build(space, self.basis.len(), |space, j| {
            let unit = Vector::unit(space.field, j);
            Ok(self.span.coordinates(space, &unit)?.unwrap_or_default())
        })
    }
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
        span: Span::new(size + 1),
    };
    for start in 0..size {
        let (first, mut vector) = (chains.basis.len(), Vector::unit(field, start));
        loop {
            let j = chains.basis.len();
            if let Inclusion::Relation(relation) = chains.span.include(space, j, &vector)? {
                if j > first {
                    space.add_terms(&relation.terms()[1..], 0, &field.integer(-1), 0)?;
                    chains.images[j - 1] = space.take();
                    chains.ends.push(j);
                }
                break;
            }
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
    let mut factors = Vec::new();
    for block in blocks(matrix) {
        factors.extend(characteristic_factors(space, &restricted(matrix, &block))?);
    }
    Ok(product_of_all(space.field, &factors))
}
