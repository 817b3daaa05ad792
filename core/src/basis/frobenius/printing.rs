//! The potential as a result states it.

use super::{FlatTerm, Series, terms, truncation::complete_order};
use crate::{
    api::{Answer, Potential, push_term},
    arithmetic::Fraction,
};
use alloc::{
    format,
    string::{String, ToString},
    vec,
    vec::Vec,
};
use core::iter::zip;

/// t1, t2 and so on; or with another stem, if a variable has such a name.
fn names(variables: &[String], count: usize) -> Vec<String> {
    let is_taken = |stem: &String| {
        let mut indices = variables.iter().filter_map(|name| name.strip_prefix(stem));
        indices.any(|index| index.parse::<u64>().is_ok())
    };
    let stems = ["t", "u", "v", "w"].into_iter().map(String::from);
    let mut stems = stems.chain((2..).map(|length| "t".repeat(length)));
    let stem = stems.find(|stem| !is_taken(stem)).unwrap_or_default();
    (1..=count).map(|i| format!("{stem}{i}")).collect()
}

/// All that follows from the spectrum and A₀, which the answer has. The series are left empty.
pub(crate) fn heading(answer: &Answer, spectrum: &[Fraction], order: usize) -> Potential {
    let (coordinates, weights) = (
        names(&answer.variables, spectrum.len()),
        terms::weights(spectrum),
    );
    let mut euler_field = vec![String::new(); spectrum.len()];
    for ((text, weight), name) in zip(&mut euler_field, &weights).zip(&coordinates) {
        if weight.numerator() != 0 {
            push_term(text, &weight.to_string(), core::slice::from_ref(name), &[1]);
        }
    }
    for (i, _, shift) in answer.a0.iter().flatten().filter(|entry| entry.1 == 0) {
        push_term(&mut euler_field[*i], shift, &[], &[]);
    }
    Potential {
        order,
        complete: complete_order(spectrum).is_some_and(|least| order >= least),
        coordinates,
        polynomial: String::new(),
        unfolding: Vec::new(),
        primitive_form: Vec::new(),
        charge: (-*weights.last().unwrap_or(&Fraction::integer(1)) + 1).to_string(),
        weights: weights.iter().map(Fraction::to_string).collect(),
        euler_field: euler_field.into_iter().map(or_zero).collect(),
    }
}

fn or_zero(text: String) -> String {
    if text.is_empty() { "0".into() } else { text }
}

/// The `series` with the next `values` for its coefficients.
pub(crate) fn print(
    answer: &Answer,
    spectrum: &[Fraction],
    order: usize,
    series: &Series<()>,
    values: &mut impl Iterator<Item = String>,
) -> Potential {
    let heading = heading(answer, spectrum, order);
    let names = [
        core::slice::from_ref(&answer.parameter),
        &heading.coordinates,
    ]
    .concat();
    let mut exponents = vec![0; names.len()];
    let mut text = |terms: &Vec<FlatTerm<()>>| {
        let mut text = String::new();
        for (term, value) in zip(terms, &mut *values) {
            exponents.fill(0);
            exponents[0] = term.power as i32;
            term.factors
                .iter()
                .for_each(|&i| exponents[i as usize + 1] += 1);
            push_term(&mut text, &value, &names, &exponents);
        }
        or_zero(text)
    };
    Potential {
        unfolding: series.unfolding.iter().map(&mut text).collect(),
        primitive_form: series.primitive_form.iter().map(&mut text).collect(),
        polynomial: text(&series.potential),
        ..heading
    }
}
