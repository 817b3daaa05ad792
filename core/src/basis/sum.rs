//! Sums in disjoint variables: the products of the summands' good bases are a good basis, in which
//! t acts on one factor at a time (Thom and Sebastiani).

use super::{
    plan::Plan,
    problem::{Problem, Wanted},
    stages::{
        connection::{Connection, Direction, Lattice},
        normal_form::GoodBasis,
    },
};
use crate::{
    algebra::{Echelon, Monomials, Polynomials, Vector, Workspace, matrix},
    api::Fallible,
    arithmetic::{Field, Fraction},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// A sum of at most three variables and with a lower Milnor number is quick as it is.
const WORTH_SPLITTING: usize = 50;

/// Whether a sum with this Milnor number is to be split. Forms, pairings and proofs take the long way.
pub(super) fn is_worth_splitting(problem: &Problem, mu: usize) -> bool {
    let (parts, variables) = (
        problem.f.disjoint_parts().len(),
        problem.f.variables().len(),
    );
    let is_large = mu >= WORTH_SPLITTING || (mu > 0 && variables > 3);
    is_large && 1 < parts && parts < variables && !problem.needs_reducer() && !problem.wanted.proof
}

/// Each summand's variables, and its problem. The first one has the constant term.
pub(super) fn summands(problem: &Problem) -> Vec<(Vec<usize>, Problem)> {
    let summand = |variables: Vec<usize>| {
        let f = problem.f.restricted(&variables);
        let f = if variables[0] == 0 {
            f
        } else {
            f.without_constant()
        };
        let wanted = Wanted {
            basis: true,
            ..problem.wanted
        };
        (
            variables,
            Problem {
                f,
                forms: Vec::new(),
                shears: Vec::new(),
                domain: problem.domain,
                wanted,
            },
        )
    };
    problem
        .f
        .disjoint_parts()
        .into_iter()
        .map(summand)
        .collect()
}

/// The product of a good basis in all the variables, and one in those `variables` that it lacks.
fn multiply<F: Field>(
    space: &mut Workspace<F>,
    left: GoodBasis<F::Element>,
    variables: &[usize],
    right: &GoodBasis<F::Element>,
) -> Fallible<GoodBasis<F::Element>> {
    let (field, width, size) = (
        space.field,
        right.basis.monomials.len(),
        right.spectrum.len(),
    );
    let mut monomials = Monomials::new(left.basis.monomials.variables());
    space.monitor.make_room(
        left.basis.monomials.len().saturating_mul(width),
        monomials.bytes_each(),
    )?;
    for first in left.basis.monomials.iter() {
        for second in right.basis.monomials.iter() {
            let mut product = first.to_vec();
            zip(variables, second).for_each(|(&i, &e)| product[i] = e);
            monomials.number(&product);
        }
    }
    let pair = |index: usize| (index / size, index % size);
    let vectors = matrix::build(space, left.spectrum.len() * size, |space, index| {
        let (i, j) = pair(index);
        for term in left.basis.vectors[i].terms() {
            let moved = right.basis.vectors[j]
                .rearranged(|m, power| Some((term.position as usize * width + m, power)));
            space.add(&moved, &term.value, term.power)?;
        }
        Ok(space.take())
    })?;
    let a0 = matrix::build(space, vectors.len(), |space, index| {
        let (i, j) = pair(index);
        space.add(
            &left.a0[i].rearranged(|row, _| Some((row * size + j, 0))),
            &field.one(),
            0,
        )?;
        space.add(
            &right.a0[j].rearranged(|row, _| Some((i * size + row, 0))),
            &field.one(),
            0,
        )?;
        Ok(space.take())
    })?;
    let spectrum = (0..vectors.len())
        .map(pair)
        .map(|(i, j)| left.spectrum[i] + right.spectrum[j])
        .collect();
    Ok(GoodBasis {
        spectrum,
        basis: Polynomials { monomials, vectors },
        a0,
    })
}

/// The lattice of the sum in its good basis: the products in the order of the summands' indices,
/// sorted stably by their spectral numbers. The stages find nothing to change in it.
pub(super) fn lattice<F: Field>(
    space: &mut Workspace<F>,
    direction: Direction,
    summands: &[(Vec<usize>, Plan)],
    bases: &[GoodBasis<F::Element>],
) -> Fallible<Lattice<F::Element>> {
    let (field, variables) = (
        space.field,
        summands.iter().map(|(variables, _)| variables.len()).sum(),
    );
    let basis = Polynomials::new(variables, &[vec![0; variables]], matrix::identity(field, 1));
    let mut product = GoodBasis {
        spectrum: vec![Fraction::integer(0)],
        basis,
        a0: vec![Vector::default()],
    };
    for ((variables, _), summand) in zip(summands, bases) {
        product = multiply(space, product, variables, summand)?;
    }
    let mut order: Vec<usize> = (0..product.spectrum.len()).collect();
    order.sort_by_key(|&index| product.spectrum[index]);
    let mut places = vec![0; order.len()];
    for (place, &index) in order.iter().enumerate() {
        places[index] = place;
    }
    let degrees: Vec<_> = order.iter().map(|&index| product.spectrum[index]).collect();
    let moved = |&index: &usize| product.a0[index].rearranged(|row, _| Some((places[row], 0)));
    let connection = Connection::of_good_basis(
        space,
        direction,
        &Vec::from_iter(order.iter().map(moved)),
        &degrees,
    )?;
    let basis = order
        .iter()
        .map(|&index| core::mem::take(&mut product.basis.vectors[index]))
        .collect();
    Ok(Lattice {
        variables,
        connection: Connection {
            basis,
            ..connection
        },
        degrees,
        generators: product.basis.monomials.iter().map(<[_]>::to_vec).collect(),
        relations: Echelon::new(),
        candidates: Vec::new(),
        is_good: true,
    })
}
