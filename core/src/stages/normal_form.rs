//! Algorithm 5: the normal form A₀ + θA₁.
//!
//! The good basis is ψ·P, where P = Σ θᵏPₖ is the identity plus terms of lower V-degree, and
//!
//! A·P + θ²∂_θP = P·(A₀ + θA₁).
//!
//! Row i of the coefficient of θᵏ gives row i of Pₖ₋₁, or of A₀ for k = 0. It involves only rows
//! that belong to a larger k + αᵢ, or to the same and a larger k. So one pass in that order
//! makes all of the paper's corrections.

use super::connection::Connection;
use crate::{
    algebra::{Bundle, Matrix, Vector, Workspace, matrix},
    api::{Fallible, require},
    arithmetic::{Field, Fraction, Term},
};
use alloc::{vec, vec::Vec};

/// Takes a connection in the basis of Algorithm 4, with its ascending spectrum. Gives the good
/// basis and A₀.
pub(crate) fn compute<F: Field>(
    space: &mut Workspace<F>,
    connection: Connection<F::Element>,
    alphas: &[Fraction],
) -> Fallible<[Matrix<F::Element>; 2]> {
    let (field, size) = (space.field, alphas.len());
    let Connection { action, basis } = connection;
    let action_rows = matrix::transpose(&action, size);
    drop(action);
    let diagonal = alphas
        .iter()
        .map(|&alpha| field.fraction(alpha))
        .collect::<Fallible<Vec<_>>>()?;

    let mut equations = Vec::new();
    // Entry [i][k] is row i of Pₖ.
    let mut gauge: Vec<Matrix<F::Element>> = Vec::new();
    for (i, &alpha) in alphas.iter().enumerate() {
        let powers = (1..)
            .take_while(|&k| alpha + (k - 1) <= alphas[size - 1])
            .count();
        gauge.push(vec![Vector::default(); powers]);
        equations.extend((0..=powers).map(|k| (alpha + k as i64, k, i)));
    }
    equations.sort();

    let mut a0_rows = vec![Vector::default(); size];
    let mut bytes = 0;
    for (degree, k, i) in equations.into_iter().rev() {
        // The row that is being solved for is still zero, and drops out of both sums.
        let mut bundle = Bundle::new();
        for term in action_rows[i].terms() {
            let row = k
                .checked_sub(term.power as usize)
                .and_then(|k| gauge[term.position as usize].get(k));
            if let Some(row) = row {
                bundle.add(space, row, term.value.clone(), 0)?;
            }
        }
        for term in gauge[i].get(k).map_or(&[][..], Vector::terms) {
            bundle.add(
                space,
                &a0_rows[term.position as usize],
                field.neg(&term.value),
                0,
            )?;
        }
        bundle.flush(space)?;
        let rest = space.take();
        bytes += rest.size(field);
        space.monitor.make_room(bytes, 1)?;
        if k == 0 {
            a0_rows[i] = rest;
            continue;
        }
        let mut terms = rest.into_terms();
        let is_lower = terms
            .last()
            .is_none_or(|term| alphas[term.position as usize] + 1 > degree);
        require(is_lower, "the basis does not split the Hodge filtration")?;
        let own = field.add(&diagonal[i], &field.integer(k as i64 - 1));
        let divisors: Vec<_> = terms
            .iter()
            .map(|term| field.sub(&diagonal[term.position as usize], &own))
            .collect();
        field.divide_each(&mut terms, &divisors)?;
        terms.extend((k == 1).then(|| Term {
            position: i as u32,
            power: 0,
            value: field.one(),
        }));
        gauge[i][k - 1] = Vector::from_sorted(terms);
    }
    drop(action_rows);

    let with_powers = |rows: Matrix<F::Element>| {
        let terms = (0..).zip(rows).flat_map(|(power, row)| {
            row.into_terms()
                .into_iter()
                .map(move |term| Term { power, ..term })
        });
        Vector::from_terms(terms)
    };
    let gauge = matrix::transpose(
        &gauge.into_iter().map(with_powers).collect::<Vec<_>>(),
        size,
    );
    let basis = if matrix::is_identity(field, &basis) {
        gauge
    } else {
        matrix::product(space, &basis, &gauge)?
    };
    Ok([basis, matrix::transpose(&a0_rows, size)])
}
