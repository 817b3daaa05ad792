//! What the page reads off a printed polynomial.

use brieskorn_core::printed::{Term, terms};
use std::collections::BTreeSet;

/// The letters that have a negative exponent.
pub fn inverted(polynomial: &str) -> BTreeSet<&str> {
    let powers = terms(polynomial).flat_map(|term| term.powers);
    powers
        .filter(|power| power.1 < 0)
        .map(|power| power.0)
        .collect()
}

/// The text of f(x + point), for the library to expand.
pub fn translated(polynomial: &str, variables: &[String], point: &[String]) -> String {
    let factor = |&(name, exponent): &(&str, i32)| match variables.iter().position(|v| v == name) {
        Some(index) => format!("*({name}+({}))^{exponent}", point[index]),
        None => format!("*{name}^{exponent}"),
    };
    let term = |term: Term| {
        let sign = if term.negative { '-' } else { '+' };
        let factors: String = term.powers.iter().map(factor).collect();
        format!("{sign}({}){factors}", term.coefficient.unwrap_or("1"))
    };
    terms(polynomial).map(term).collect()
}
