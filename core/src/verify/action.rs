//! Condition 2: tφ − φ(A₀ + θ·diag α) lies in the span of the (∂ᵢf − θ∂ᵢ)x^a over K[θ].

use super::{
    certificate::{self, Certificate},
    claim::Claim,
};
use crate::{
    algebra::{Echelon, Monomials, Sparse, Vector, Workspace, matrix, partial_derivatives},
    api::{Fallible, require},
    arithmetic::Field,
    global::lattice::trace::Trace,
};
use alloc::vec::Vec;
use core::iter::zip;

/// Adds `factor`·θ^`power`·x^a·`polynomial`.
fn add_product<F: Field>(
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

/// The echelon form of the relations that the certificate names, each built from f.
fn relations<F: Field>(
    space: &mut Workspace<F>,
    f: &Sparse<F::Element>,
    certificate: &Certificate,
) -> Fallible<(Monomials, Echelon<F::Element>)> {
    let (field, mut columns) = (space.field, certificate.columns.clone());
    let partials = partial_derivatives(field, f, columns.variables());
    let mut relations = Echelon::new();
    for (start, block) in &certificate.blocks {
        for (i, a) in block {
            add_product(space, &mut columns, &partials[*i], (a, 0, &field.one()))?;
            if a[*i] > 0 {
                let mut lowered = a.clone();
                lowered[*i] -= 1;
                space.add_term(columns.number(&lowered), 1, field.integer((-a[*i]).into()))?;
            }
            // The lower terms wait for the few vectors that are reduced in the end.
            let reduced = relations.reduce_from(space, *start)?;
            relations.insert(space, reduced, |_| ())?;
        }
    }
    Ok((columns, relations))
}

/// Checks the combinations `mixes` of the columns.
pub(super) fn check<F: Field>(
    space: &mut Workspace<F>,
    f: &Sparse<F::Element>,
    trace: &Trace,
    claim: &Claim<F::Element>,
    mixes: &[Vector<F::Element>],
) -> Fallible<()> {
    let field = space.field;
    let (mut columns, mut relations) = relations(
        space,
        f,
        &certificate::read(trace, claim.monomials.variables())?,
    )?;
    for mix in mixes {
        space.add_image(&claim.a0, mix)?;
        for term in mix.terms() {
            let alpha = field.fraction(claim.alphas[term.position as usize])?;
            space.add_term(term.position as usize, 1, field.mul(&alpha, &term.value))?;
        }
        let coordinates = space.take();
        let element = matrix::image(space, &claim.basis, mix)?;
        for term in coordinates.terms() {
            space.add(
                &claim.basis[term.position as usize],
                &field.neg(&term.value),
                term.power,
            )?;
        }
        space.add_derivative(&element)?;
        for term in space.take().into_terms() {
            space.add_term(
                columns.number(claim.monomials.get(term.position as usize)),
                term.power,
                term.value,
            )?;
        }
        for term in element.terms() {
            let a = claim.monomials.get(term.position as usize);
            add_product(space, &mut columns, f, (a, term.power, &term.value))?;
        }
        require(
            relations.reduce(space)?.is_zero(),
            "t does not act by A₀ + θA₁",
        )?;
    }
    Ok(())
}
