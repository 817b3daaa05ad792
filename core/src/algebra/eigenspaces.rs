//! The flag of generalised eigenspaces of a matrix B with rational eigenvalues, in cubic time.
//!
//! The chains v, (B−λ₁)v, (B−λ₂)(B−λ₁)v, … through the roots of the Krylov factors make B
//! triangular. Back substitution then moves only the eigenvalues that are out of order.

use super::{
    krylov::{Krylov, characteristic_factors, krylov, product_of_all},
    matrix::{self, Matrix},
    univariate,
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Fault, require},
    arithmetic::{Field, Fraction, Term},
};
use alloc::{collections::BTreeMap, vec::Vec};
use core::cmp::Ordering;
use core::iter::zip;

pub(crate) struct Flag<E> {
    /// Eigenvalues in the order asked for, with a basis. The vectors up to each eigenvalue's last
    /// span the sum of the generalised eigenspaces so far.
    pub vectors: Vec<(Fraction, Vector<E>)>,
    /// The eigenvalues in some other order, and B − λ on the graded pieces of the flag in it.
    diagonal: Vec<Fraction>,
    nilpotent: Matrix<E>,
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
        for (&candidate, image) in zip(&*candidates, &images) {
            space.monitor.spend(8 * rest.len())?;
            roots.extend(core::iter::repeat_n(
                candidate,
                univariate::deflate(field, &mut rest, image)?,
            ));
        }
        require(
            rest.len() == 1,
            "an eigenvalue is not among the expected ones",
        )?;
    }
    Ok(roots)
}

impl<E: Clone> Flag<E> {
    /// The flag that ascends by `order`. For `candidates` see [`roots`].
    pub fn of<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        matrix: &[Vector<E>],
        candidates: &mut Vec<Fraction>,
        order: impl Fn(Fraction, Fraction) -> Ordering,
    ) -> Fallible<Self> {
        let field = space.field;
        let factors = characteristic_factors(space, matrix)?;
        let mut diagonal = roots(space, &factors, candidates)?;
        let shifts = diagonal
            .iter()
            .map(|&root| field.fraction(root))
            .collect::<Fallible<Vec<_>>>()?;

        // In this basis B is lower triangular within a chain, and maps into earlier chains: it is
        // upper triangular once each chain is read backwards.
        let Krylov {
            mut basis,
            images,
            ends,
        } = krylov(space, matrix, Some(&shifts))?;
        let mut place: Vec<usize> = (0..matrix.len()).collect();
        for (start, &end) in [0].into_iter().chain(ends.iter().copied()).zip(&ends) {
            place[start..end].reverse();
            basis[start..end].reverse();
            diagonal[start..end].reverse();
        }
        let above: Matrix<_> = place
            .iter()
            .map(|&j| images[j].rearranged(|i, _| Some((place[i], 0))))
            .collect();

        // yⱼ is eⱼ plus earlier vectors of later eigenvalues, and B − λ maps it into the span of
        // the earlier yᵢ whose eigenvalues are no later than its own λ.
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
                if order(diagonal[i], diagonal[j]).is_le() {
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
        let mut vectors: Vec<_> = zip(
            diagonal.clone(),
            matrix::product(space, &basis, &solutions)?,
        )
        .collect();
        vectors.sort_by(|a, b| order(a.0, b.0));
        Ok(Self {
            vectors,
            diagonal,
            nilpotent,
        })
    }

    /// The roots of the minimal polynomial of B, with their multiplicities.
    pub fn minimal_polynomial<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
    ) -> Fallible<BTreeMap<Fraction, usize>> {
        let mut roots = BTreeMap::new();
        for (&root, column) in zip(&self.diagonal, &self.nilpotent) {
            let (mut image, mut exponent) = (column.clone(), 1);
            while !image.is_zero() {
                (image, exponent) = (matrix::image(space, &self.nilpotent, &image)?, exponent + 1);
            }
            let multiplicity = roots.entry(root).or_default();
            *multiplicity = exponent.max(*multiplicity);
        }
        Ok(roots)
    }
}
