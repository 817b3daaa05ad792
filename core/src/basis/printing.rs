//! Matrices and polynomials in one letter, from the lifted values of their terms.

use crate::{
    algebra::integral,
    api::{CriticalFactor, Form, Singularities, push_term},
    basis::forms::operators::Operators,
};
use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use core::iter::zip;
use num_bigint::BigInt;
use num_traits::Pow;

/// The (position, power) of each non-zero term, column by column.
pub(super) type Pattern = Vec<Vec<(u32, u32)>>;

/// The polynomial in one `letter` whose terms have these exponents, and the next `values`.
pub(super) fn univariate_text(
    letter: &str,
    exponents: impl Iterator<Item = u32>,
    values: &mut impl Iterator<Item = String>,
) -> String {
    let (mut text, names) = (String::new(), [letter.into()]);
    for (exponent, value) in zip(exponents, values) {
        push_term(&mut text, &value, &names, &[exponent as i32]);
    }
    if text.is_empty() { "0".into() } else { text }
}

/// The (position, polynomial) of each entry of a column, ascending.
pub(super) fn polynomial_entries(
    letter: &str,
    column: &[(u32, u32)],
    values: &mut impl Iterator<Item = String>,
) -> Vec<(usize, String)> {
    let mut entries = Vec::new();
    for entry in column.chunk_by(|a, b| a.0 == b.0) {
        let powers = entry.iter().map(|&(_, power)| power);
        entries.push((entry[0].0 as usize, univariate_text(letter, powers, values)));
    }
    entries.reverse();
    entries
}

/// The (row, column, value) of each entry of a constant matrix, ascending by (column, row).
pub(super) fn constant_entries(
    pattern: &Pattern,
    values: &mut impl Iterator<Item = String>,
) -> Vec<(usize, usize, String)> {
    let mut entries = Vec::new();
    for (j, column) in pattern.iter().enumerate() {
        let start = entries.len();
        entries.extend(zip(column, &mut *values).map(|(&(i, _), value)| (i as usize, j, value)));
        entries[start..].reverse();
    }
    entries
}

/// The polynomials of a pattern, whose last is monic, times the least integer that clears all their
/// denominators; and that integer.
fn over_the_integers(
    letter: &str,
    pattern: &[Vec<(u32, u32)>],
    values: &mut impl Iterator<Item = String>,
) -> (Vec<String>, BigInt) {
    let (integers, multiple) = integral::cleared(values.take(pattern.iter().map(Vec::len).sum()));
    let integers = &mut integers.iter().map(BigInt::to_string);
    let text = |terms: &Vec<(u32, u32)>| {
        univariate_text(letter, terms.iter().map(|&(degree, _)| degree), integers)
    };
    (pattern.iter().map(text).collect(), multiple)
}

pub(super) fn print_operators(
    form: &mut Form,
    operators: &Operators<Pattern>,
    values: &mut impl Iterator<Item = String>,
) {
    form.oscillatory = Some(over_the_integers("tau", &operators.oscillatory, values).0);
    let (picard_fuchs, mut constant) = over_the_integers("t", &operators.picard_fuchs, values);
    form.picard_fuchs = Some(picard_fuchs);
    let mut factor = |terms: &Vec<(u32, u32)>, multiplicity: usize| {
        let (texts, lead) = over_the_integers("t", core::slice::from_ref(terms), values);
        constant /= Pow::pow(lead, multiplicity);
        CriticalFactor {
            polynomial: texts.concat(),
            multiplicity,
        }
    };
    let critical = zip(&operators.critical, 1..).filter(|(terms, _)| !terms.is_empty());
    let critical = critical
        .map(|(terms, multiplicity)| factor(terms, multiplicity))
        .collect();
    let apparent = factor(&operators.apparent[0], 1).polynomial;
    form.singularities = Some(Singularities {
        constant: constant.to_string(),
        critical,
        apparent,
    });
}
