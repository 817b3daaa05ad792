//! The checks, modulo fresh primes and at a fresh value of the letter.
//!
//! The connection is held against relations that are built from f, the operator L against the
//! connection, and the printed result against L and the powers of f.

mod relations;
mod result;
#[cfg(test)]
mod tests;

pub(super) use {relations::connection, result::result};

use super::{Poly, connection::Connection};
use crate::{
    algebra::{
        Workspace, differential, integral,
        univariate::{self, pairs_at},
    },
    api::{Fallible, require},
    arithmetic::{Field, Lanes},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use num_bigint::BigInt;

/// A cycle gives each element of the basis a period yⱼ, with q·yⱼ′ = Σ Mⱼᵢyᵢ. For random values of
/// those at a random point, the operator must kill the period of the form there.
pub(super) fn operator(
    space: &Workspace<Lanes>,
    connection: &Connection<BigInt>,
    operator: &[Vec<BigInt>],
) -> Fallible<()> {
    let (field, point, precision) = (space.field, space.field.random(), operator.len());
    require(
        operator.last().is_some_and(|lead| !lead.is_empty()),
        "the operator is zero",
    )?;
    let connection = connection.near(space, &point, precision)?;
    // So many terms of Σ pᵢyᵢ/q.
    let combination = |row: &[Poly], periods: &[Poly], precision: usize| {
        space.monitor.spend(row.len() * precision * precision)?;
        let term =
            |n| field.sum_of_products(zip(row, periods).flat_map(|(p, y)| pairs_at(p, y, n)));
        univariate::series_quotient(
            field,
            &Poly::from_iter((0..precision).map(term)),
            connection.denominator(),
            precision,
        )
    };
    let mut periods: Vec<Poly> = (0..connection.rank).map(|_| vec![field.random()]).collect();
    for n in 1..precision {
        let slope = |j| {
            field.div(
                &combination(connection.derivative(j), &periods, n)?[n - 1],
                &field.integer(n as i64),
            )
        };
        let terms = (0..connection.rank)
            .map(slope)
            .collect::<Fallible<Poly>>()?;
        zip(&mut periods, terms).for_each(|(y, term)| y.push(term));
    }
    let period = combination(connection.form(), &periods, precision)?;
    let operator = differential::moved(
        field,
        space.monitor,
        &integral::images(field, operator)?,
        &point,
        1,
    )?;
    require(
        field.is_zero(&differential::image_term(field, &operator, &period, 0)),
        "the operator does not kill the form",
    )
}
