//! The pairing and the potential, in each format.

pub(super) mod latex;
mod script;
pub(super) mod text;

use crate::api::{Answer, Potential};
use alloc::{format, string::String, vec::Vec};

/// How far F is known, as the end of a sentence.
fn extent(potential: &Potential) -> String {
    match potential.complete {
        true => "complete".into(),
        false => format!("up to degree {}", potential.order),
    }
}

/// The pairing of the forms as (row, column, value), counted from 1. The lower half follows from
/// the upper.
fn form_pairs(answer: &Answer) -> Vec<(usize, usize, &str)> {
    let rows = (1..).zip(answer.form_pairing.iter().flatten());
    let entries =
        rows.flat_map(|(a, row)| (1..).zip(row).map(move |(b, value)| (a, b, &value[..])));
    entries.filter(|(a, b, _)| a <= b).collect()
}

/// The non-zero coefficients of the Euler field, each with its coordinate.
fn euler_terms(potential: &Potential) -> impl Iterator<Item = (&String, &String)> {
    let terms = potential.euler_field.iter().zip(&potential.coordinates);
    terms.filter(|(coefficient, _)| *coefficient != "0")
}
