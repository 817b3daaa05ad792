//! The forms that must be zero in the lattice: tφ − φ(A₀ + θ·diag α), and g − φv for a form g.

use super::claim::Claim;
use crate::{
    algebra::{Monomials, Polynomials, Sparse, Vector, Workspace, matrix},
    api::Fallible,
    arithmetic::Field,
};
use alloc::vec::Vec;
use core::iter::zip;

/// Adds `factor`·θ^`power`·x^a·`polynomial`.
pub(super) fn add_product<F: Field>(
    space: &mut Workspace<F>,
    columns: &mut Monomials,
    polynomial: &Sparse<F::Element>,
    (a, power, factor): (&[i32], u32, &F::Element),
) -> Fallible<()> {
    let mut product = Vec::with_capacity(a.len());
    for (exponents, c) in polynomial {
        product.clear();
        product.extend(zip(a, exponents).map(|(a, e)| a + e));
        space.add_term(columns.number(&product), power, space.field.mul(c, factor))?;
    }
    Ok(())
}

/// Those for the combinations `mixes` of the columns, and then those for the `forms`.
pub(super) fn errors<F: Field>(
    space: &mut Workspace<F>,
    f: &Sparse<F::Element>,
    forms: &Polynomials<F::Element>,
    claim: &Claim<F::Element>,
    mixes: &[Vector<F::Element>],
) -> Fallible<Polynomials<F::Element>> {
    let (field, basis) = (space.field, &claim.basis);
    let (mut monomials, mut vectors) = (basis.monomials.clone(), Vec::new());
    let subtract = |space: &mut Workspace<F>, coordinates: &Vector<F::Element>| {
        coordinates.terms().iter().try_for_each(|term| {
            space.add(
                &basis.vectors[term.position as usize],
                &field.neg(&term.value),
                term.power,
            )
        })
    };
    for mix in mixes {
        space.add_image(&claim.a0, mix)?;
        for term in mix.terms() {
            let alpha = field.fraction(claim.alphas[term.position as usize])?;
            space.add_term(term.position as usize, 1, field.mul(&alpha, &term.value))?;
        }
        let coordinates = space.take();
        let element = matrix::image(space, &basis.vectors, mix)?;
        subtract(space, &coordinates)?;
        space.add_derivative(&element)?;
        for term in element.terms() {
            let a = basis.monomials.get(term.position as usize);
            add_product(space, &mut monomials, f, (a, term.power, &term.value))?;
        }
        vectors.push(space.take());
    }
    for (index, coordinates) in claim.forms.iter().enumerate() {
        subtract(space, coordinates)?;
        for (monomial, power, value) in forms.terms(index) {
            space.add_term(monomials.number(monomial), power, value.clone())?;
        }
        vectors.push(space.take());
    }
    Ok(Polynomials { monomials, vectors })
}
