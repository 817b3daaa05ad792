//! All generalised eigenspaces of a matrix with rational eigenvalues, in cubic time together.
//!
//! Krylov chains v, Bv, B²v, … give the characteristic polynomial in factors. The chains
//! v, (B−λ₁)v, (B−λ₂)(B−λ₁)v, … through the factors' roots make B triangular, and back
//! substitution does the rest.

use super::{
    echelon::Echelon,
    matrix::{self, Matrix},
    univariate,
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, require},
    arithmetic::{Field, Fraction, Term},
};
use alloc::{vec, vec::Vec};

/// A basis u of chains, in which (B − shiftⱼ)uⱼ is uⱼ₊₁, except at the end of a chain.
struct Krylov<E> {
    basis: Matrix<E>,
    /// (B − shiftⱼ)uⱼ in the basis u.
    images: Matrix<E>,
    /// The index after each chain.
    ends: Vec<usize>,
}

/// The chains start at unit vectors; their lengths do not depend on the shifts.
fn krylov<F: Field>(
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
    for start in 0..size {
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
fn characteristic_factors<F: Field>(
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

fn product<F: Field>(field: &F, factors: &[Vec<F::Element>]) -> Vec<F::Element> {
    factors.iter().fold(vec![field.one()], |p, factor| {
        univariate::product(field, &p, factor)
    })
}

pub(crate) fn characteristic_polynomial<F: Field>(
    space: &mut Workspace<F>,
    matrix: &[Vector<F::Element>],
) -> Fallible<Vec<F::Element>> {
    Ok(product(
        space.field,
        &characteristic_factors(space, matrix)?,
    ))
}

/// A basis of generalised eigenvectors with their eigenvalues, ascending.
///
/// `candidates` holds all eigenvalues, each once. If it is empty, they are searched for among the
/// logarithms of roots of unity, and it receives them.
pub(crate) fn generalised_eigenvectors<F: Field>(
    space: &mut Workspace<F>,
    matrix: &[Vector<F::Element>],
    candidates: &mut Vec<Fraction>,
) -> Fallible<Vec<(Fraction, Vector<F::Element>)>> {
    let field = space.field;
    let factors = characteristic_factors(space, matrix)?;
    if candidates.is_empty() {
        *candidates = univariate::logarithms_of_roots_of_unity(
            field,
            space.monitor,
            product(field, &factors),
        )?;
    }
    let images = candidates
        .iter()
        .map(|&c| field.fraction(c))
        .collect::<Fallible<Vec<_>>>()?;
    let (mut eigenvalues, mut diagonal) = (Vec::new(), Vec::new());
    for mut factor in factors {
        for (&candidate, image) in candidates.iter().zip(&images) {
            space.monitor.spend(8 * factor.len())?;
            for _ in 0..univariate::deflate(field, &mut factor, image)? {
                eigenvalues.push(candidate);
                diagonal.push(image.clone());
            }
        }
        require(
            factor.len() == 1,
            "an eigenvalue is not among the expected ones",
        )?;
    }

    // In this basis B is lower triangular within a chain, and maps into earlier chains: it is
    // upper triangular once each chain is read backwards.
    let Krylov {
        mut basis,
        images,
        ends,
    } = krylov(space, matrix, Some(&diagonal))?;
    let mut place: Vec<usize> = (0..matrix.len()).collect();
    for (start, &end) in [0].into_iter().chain(ends.iter().copied()).zip(&ends) {
        place[start..end].reverse();
        basis[start..end].reverse();
        eigenvalues[start..end].reverse();
        diagonal[start..end].reverse();
    }
    let above: Matrix<_> = place
        .iter()
        .map(|&j| images[j].rearranged(|i, _| Some((place[i], 0))))
        .collect();

    // yⱼ is eⱼ plus earlier vectors of other eigenvalues, and B − λ maps it into the span of
    // the earlier yᵢ of its own eigenvalue λ.
    let mut solutions: Matrix<F::Element> = Vec::new();
    for (j, column) in above.iter().enumerate() {
        space.keep(Term {
            position: j as u32,
            power: 0,
            value: field.one(),
        });
        space.add(column, &field.one(), 0)?;
        while let Some(term) = space.pop() {
            let i = term.position as usize;
            if eigenvalues[i] == eigenvalues[j] {
                space.add_terms(&solutions[i].terms()[1..], 0, &field.neg(&term.value), 0)?;
            } else {
                let value = field.div(&term.value, &field.sub(&diagonal[j], &diagonal[i]))?;
                space.add(&above[i], &value, 0)?;
                space.keep(Term { value, ..term });
            }
        }
        solutions.push(space.kept());
    }
    let mut vectors: Vec<_> = eigenvalues
        .into_iter()
        .zip(matrix::product(space, &basis, &solutions)?)
        .collect();
    vectors.sort_by_key(|(eigenvalue, _)| *eigenvalue);
    Ok(vectors)
}
