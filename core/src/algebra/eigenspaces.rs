//! The flag of generalised eigenspaces of a matrix B with rational eigenvalues, in cubic time.
//!
//! A Hessenberg form splits B into small blocks. The chains v, (B−λ₁)v, (B−λ₂)(B−λ₁)v, … through
//! the roots of the Krylov factors make each diagonal block of B triangular. Back substitution then
//! moves only the eigenvalues that are out of order.

use super::{
    krylov::{blocks, characteristic_factors, hessenberg, krylov, product_of_all, restricted},
    matrix::{self, Matrix},
    univariate,
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Fault, require},
    arithmetic::{Field, Fraction, Term},
};
use alloc::{collections::BTreeMap, vec, vec::Vec};
use core::iter::zip;

/// B in a basis in which it is upper triangular.
pub(crate) struct Triangular<E> {
    basis: Matrix<E>,
    /// The eigenvalues.
    pub diagonal: Vec<Fraction>,
    /// All but the diagonal.
    above: Matrix<E>,
}

/// The roots of each factor in turn. `candidates` holds all that are no factor's only root. If it
/// is empty, they are searched for among the logarithms of roots of unity, and it receives them.
fn roots<F: Field>(
    space: &Workspace<F>,
    factors: &[Vec<F::Element>],
    candidates: &mut Vec<Fraction>,
) -> Fallible<Vec<Fraction>> {
    let field = space.field;
    if candidates.is_empty() && factors.iter().any(|factor| factor.len() > 2) {
        *candidates = univariate::logarithms_of_roots_of_unity(
            field,
            space.monitor,
            product_of_all(field, factors),
        )?;
    }
    let (mut images, mut roots) = (Vec::new(), Vec::new());
    for factor in factors {
        if let [constant, _] = &factor[..] {
            let root = field.small_fraction(&field.neg(constant));
            roots.push(root.ok_or(Fault::Inconsistent("an eigenvalue is not a small rational"))?);
            continue;
        }
        if images.is_empty() {
            images = candidates
                .iter()
                .map(|&c| field.fraction(c))
                .collect::<Fallible<_>>()?;
        }
        let mut rest = factor.clone();
        let found = univariate::deflate(field, space.monitor, &mut rest, &images)?;
        roots.extend(found.into_iter().map(|i| candidates[i]));
        require(
            rest.len() == 1,
            "an eigenvalue is not among the expected ones",
        )?;
    }
    Ok(roots)
}

impl<E: Clone> Triangular<E> {
    /// For `candidates` see [`roots`].
    pub fn of<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        matrix: &[Vector<E>],
        candidates: &mut Vec<Fraction>,
    ) -> Fallible<Self> {
        let [outer, matrix] = &hessenberg(space, matrix)?;
        let (field, blocks) = (space.field, blocks(matrix));
        let parts: Vec<_> = blocks
            .iter()
            .map(|block| restricted(matrix, block))
            .collect();
        let mut factors = Vec::new();
        for part in &parts {
            factors.extend(characteristic_factors(space, part)?);
        }
        let mut diagonal = roots(space, &factors, candidates)?;

        // B is lower triangular within a chain, and maps into earlier chains: it is upper
        // triangular once each chain is read backwards.
        let (mut basis, mut inverse) = (Vec::new(), vec![Vector::default(); matrix.len()]);
        for (block, part) in zip(&blocks, &parts) {
            let first = basis.len();
            let diagonal = &mut diagonal[first..first + block.len()];
            let shifts = diagonal
                .iter()
                .map(|&root| field.fraction(root))
                .collect::<Fallible<Vec<_>>>()?;
            let mut chains = krylov(space, part, Some(&shifts))?;
            let mut place: Vec<usize> = (0..block.len()).collect();
            for (start, &end) in [0]
                .into_iter()
                .chain(chains.ends.iter().copied())
                .zip(&chains.ends)
            {
                place[start..end].reverse();
                diagonal[start..end].reverse();
            }
            basis.extend(
                place
                    .iter()
                    .map(|&j| chains.basis[j].rearranged(|i, _| Some((block[i], 0)))),
            );
            for (&j, column) in zip(block, chains.inverse(space)?) {
                inverse[j] = column.rearranged(|i, _| Some((first + place[i], 0)));
            }
        }
        let above = matrix::build(space, matrix.len(), |space, j| {
            let image = matrix::image(space, matrix, &basis[j])?;
            space.add_image(&inverse, &image)?;
            space.add_term(j, 0, field.neg(&field.fraction(diagonal[j])?))?;
            Ok(space.take())
        })?;
        let is_triangular =
            zip(0.., &above).all(|(j, column)| column.lead().is_none_or(|lead| lead.position < j));
        require(is_triangular, "the eigenvalues are not the expected ones")?;
        Ok(Self {
            basis: matrix::product(space, outer, &basis)?,
            diagonal,
            above,
        })
    }

    /// yⱼ is eⱼ plus earlier vectors of higher `key`, and B − λⱼ maps it into the span of the earlier
    /// yᵢ of no higher key. Gives the yⱼ, and the part of that map that keeps the eigenvalue.
    fn sort<F: Field<Element = E>, K: Ord>(
        &self,
        space: &mut Workspace<F>,
        key: impl Fn(Fraction) -> K,
    ) -> Fallible<[Matrix<E>; 2]> {
        let Self {
            diagonal, above, ..
        } = self;
        let (field, keys) = (
            space.field,
            Vec::from_iter(diagonal.iter().map(|&root| key(root))),
        );
        let (mut solutions, mut nilpotent): (Matrix<E>, _) = (Vec::new(), Vec::new());
        let mut inverses = BTreeMap::new();
        for (j, column) in above.iter().enumerate() {
            let mut equal = Vec::new();
            space.keep(Term {
                position: j as u32,
                power: 0,
                value: field.one(),
            });
            space.add(column, &field.one(), 0)?;
            while let Some(term) = space.pop() {
                let i = term.position as usize;
                if keys[i] <= keys[j] {
                    space.add_terms(&solutions[i].terms()[1..], 0, &field.neg(&term.value), 0)?;
                    equal.extend((diagonal[i] == diagonal[j]).then_some(term));
                    continue;
                }
                let gap = diagonal[j] - diagonal[i];
                let inverse = match inverses.entry(gap.numerator()) {
                    alloc::collections::btree_map::Entry::Occupied(known) => known.into_mut(),
                    alloc::collections::btree_map::Entry::Vacant(new) => {
                        new.insert(field.inverse(&field.integer(gap.numerator()))?)
                    }
                };
                let value = field.mul(
                    &field.mul(&term.value, inverse),
                    &field.integer(gap.denominator()),
                );
                space.add(&above[i], &value, 0)?;
                space.keep(Term { value, ..term });
            }
            solutions.push(space.kept());
            nilpotent.push(Vector::from_sorted(equal));
        }
        Ok([solutions, nilpotent])
    }

    /// A basis with its eigenvalues, ascending by their `key`. The vectors up to the last of each
    /// key span the sum of the generalised eigenspaces so far.
    pub fn flag<F: Field<Element = E>, K: Ord>(
        &self,
        space: &mut Workspace<F>,
        key: impl Fn(Fraction) -> K,
    ) -> Fallible<Vec<(Fraction, Vector<E>)>> {
        let [solutions, _] = self.sort(space, &key)?;
        let mut vectors: Vec<_> = zip(
            self.diagonal.clone(),
            matrix::product(space, &self.basis, &solutions)?,
        )
        .collect();
        vectors.sort_by_key(|&(eigenvalue, _)| key(eigenvalue));
        Ok(vectors)
    }

    /// The roots of the minimal polynomial of B, with their multiplicities. Any `key` that tells the
    /// eigenvalues apart will do, and one by which they are nearly sorted is quickest.
    pub fn minimal_polynomial<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        key: impl Fn(Fraction) -> Fraction,
    ) -> Fallible<BTreeMap<Fraction, usize>> {
        let [_, nilpotent] = self.sort(space, key)?;
        let mut roots = BTreeMap::new();
        for (&root, column) in zip(&self.diagonal, &nilpotent) {
            let (mut image, mut exponent) = (column.clone(), 1);
            while !image.is_zero() {
                (image, exponent) = (matrix::image(space, &nilpotent, &image)?, exponent + 1);
            }
            let multiplicity = roots.entry(root).or_default();
            *multiplicity = exponent.max(*multiplicity);
        }
        Ok(roots)
    }
}
