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

/// Subtracts the form that has these `coordinates`.
fn subtract<F: Field>(
    space: &mut Workspace<F>,
    basis: &Polynomials<F::Element>,
    coordinates: &Vector<F::Element>,
) -> Fallible<()> {
    space.add_image(&basis.vectors, &coordinates.negated(space.field))
}

/// tφ − φ(A₀ + θ·diag α), for the combinations `mixes` of the columns.
pub(super) fn errors_of_t<F: Field>(
    space: &mut Workspace<F>,
    f: &Sparse<F::Element>,
    claim: &Claim<F::Element>,
    mixes: &[Vector<F::Element>],
) -> Fallible<Polynomials<F::Element>> {
    let (field, basis) = (space.field, &claim.basis);
    let (mut monomials, mut vectors) = (basis.monomials.clone(), Vec::new());
    for mix in mixes {
        space.add_image(&claim.a0, mix)?;
        for term in mix.terms() {
            let alpha = field.fraction(claim.alphas[term.position as usize])?;
            space.add_term(term.position as usize, 1, field.mul(&alpha, &term.value))?;
        }
        let coordinates = space.take();
        let element = matrix::image(space, &basis.vectors, mix)?;
        subtract(space, basis, &coordinates)?;
        space.add_derivative(&element)?;
        for term in element.terms() {
            let a = basis.monomials.get(term.position as usize);
            add_product(space, &mut monomials, f, (a, term.power, &term.value))?;
        }
        vectors.push(space.take());
    }
    Ok(Polynomials { monomials, vectors })
}

/// g − φv, for the combinations `mixes` of the forms g and their coordinates v.
pub(super) fn errors_of_forms<F: Field>(
    space: &mut Workspace<F>,
    basis: &Polynomials<F::Element>,
    (forms, coordinates): (&Polynomials<F::Element>, &[Vector<F::Element>]),
    mixes: &[Vector<F::Element>],
) -> Fallible<Polynomials<F::Element>> {
    let mut monomials = basis.monomials.clone();
    let forms = forms.numbered_by(&mut monomials);
    let vectors = matrix::build(space, mixes.len(), |space, j| {
        let mixed = matrix::image(space, coordinates, &mixes[j])?;
        subtract(space, basis, &mixed)?;
        space.add_image(&forms, &mixes[j])?;
        Ok(space.take())
    })?;
    Ok(Polynomials { monomials, vectors })
}
