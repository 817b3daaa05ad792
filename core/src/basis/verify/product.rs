//! The hypotheses of the theorem of Thom and Sebastiani: f is a sum in disjoint variables, and the
//! claim is the product of the summands' claims.

use super::claim::Claim;
use crate::{
    algebra::{Matrix, Polynomials, Sparse, Vector, Workspace, matrix},
    api::{Fallible, Fault, require},
    arithmetic::{Field, Fraction},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// A summand's variables, and its claim.
pub(super) type Factor<'a, E> = (&'a [usize], &'a Claim<E>);

/// The summands of f, each in its own variables. The first has the constant term.
pub(super) fn split<E: Clone>(
    f: &Sparse<E>,
    variables: usize,
    factors: &[Factor<E>],
) -> Fallible<Vec<Sparse<E>>> {
    let mut all: Vec<usize> = factors
        .iter()
        .flat_map(|(part, _)| part.iter().copied())
        .collect();
    all.sort_unstable();
    require(
        all.into_iter().eq(0..variables),
        "the summands do not share out the variables",
    )?;
    let mut summands = vec![Vec::new(); factors.len()];
    for (exponents, value) in f {
        let holds =
            |(part, _): &Factor<E>| (0..variables).all(|i| exponents[i] == 0 || part.contains(&i));
        let index = factors
            .iter()
            .position(holds)
            .ok_or(Fault::Inconsistent("a term joins two summands"))?;
        summands[index].push((
            factors[index].0.iter().map(|&i| exponents[i]).collect(),
            value.clone(),
        ));
    }
    Ok(summands)
}

/// Each element at a `point`, as a polynomial in θ at position 0.
fn at_point<F: Field>(
    space: &mut Workspace<F>,
    basis: &Polynomials<F::Element>,
    point: &[F::Element],
) -> Fallible<Matrix<F::Element>> {
    let field = space.field;
    let values = matrix::build(space, basis.monomials.len(), |space, m| {
        let mut value = field.one();
        for (x, &exponent) in zip(point, basis.monomials.get(m)) {
            value = field.mul(&value, &field.power(x, exponent.into())?);
        }
        space.add_term(0, 0, value)?;
        Ok(space.take())
    })?;
    matrix::product(space, &values, &basis.vectors)
}

/// The basis is compared at a random point, and A₀ on a random product of linear forms.
pub(super) fn require_product<F: Field>(
    space: &mut Workspace<F>,
    claim: &Claim<F::Element>,
    factors: &[Factor<F::Element>],
) -> Fallible<()> {
    /// A product of basis elements: its value, and that of the linear form on it and on its image.
    #[derive(Clone)]
    struct Element<E> {
        alpha: Fraction,
        value: Vector<E>,
        weight: E,
        image: E,
    }
    let field = space.field;
    let random = |count: usize| Vec::from_iter((0..count).map(|_| field.random()));
    let apply = |weights: &[F::Element], column: &Vector<F::Element>| {
        column.terms().iter().fold(field.zero(), |sum, term| {
            field.add(
                &sum,
                &field.mul(&term.value, &weights[term.position as usize]),
            )
        })
    };
    let count = factors.iter().try_fold(1, |count: usize, (_, factor)| {
        count.checked_mul(factor.alphas.len())
    });
    require(
        count == Some(claim.alphas.len()),
        "the basis does not have μ elements",
    )?;
    let (point, modulo) = (
        random(claim.basis.monomials.variables()),
        &mut Workspace::new(field, space.monitor),
    );
    modulo.precision = claim.precision.unwrap_or(u32::MAX);
    let mut products = vec![Element {
        alpha: Fraction::integer(0),
        value: Vector::unit(field, 0),
        weight: field.one(),
        image: field.zero(),
    }];
    for (variables, factor) in factors {
        let values = at_point(
            modulo,
            &factor.basis,
            &Vec::from_iter(variables.iter().map(|&i| point[i].clone())),
        )?;
        let weights = random(factor.alphas.len());
        let images: Vec<_> = factor
            .a0
            .iter()
            .map(|column| apply(&weights, column))
            .collect();
        for left in core::mem::take(&mut products) {
            for (j, value) in values.iter().enumerate() {
                products.push(Element {
                    alpha: left.alpha + factor.alphas[j],
                    value: matrix::image(modulo, core::slice::from_ref(value), &left.value)?,
                    weight: field.mul(&left.weight, &weights[j]),
                    image: field.add(
                        &field.mul(&left.image, &weights[j]),
                        &field.mul(&left.weight, &images[j]),
                    ),
                });
            }
        }
    }
    products.sort_by_key(|product| product.alpha);
    let weights: Vec<_> = products
        .iter()
        .map(|product| product.weight.clone())
        .collect();
    let values = at_point(modulo, &claim.basis, &point)?;
    let agrees = |(j, product): (usize, &Element<_>)| {
        product.alpha == claim.alphas[j]
            && product.value == values[j]
            && product.image == apply(&weights, &claim.a0[j])
    };
    require(
        products.iter().enumerate().all(agrees),
        "the basis and A₀ are not the products of the summands'",
    )
}
