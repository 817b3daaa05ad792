//! Reads polynomials as the core prints them: expanded, with explicit `*` and `^`, and ASCII names.

use std::collections::BTreeSet;

pub struct Term<'a> {
    pub negative: bool,
    /// Without its sign. Absent where it is 1 and a variable follows.
    pub coefficient: Option<&'a str>,
    /// Each letter with its exponent.
    pub powers: Vec<(&'a str, i64)>,
}

/// The terms, each with its sign. The minus of an exponent begins none.
pub fn split(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut pairs = text.as_bytes().windows(2);
        let next = pairs.position(|pair| pair[0] != b'^' && matches!(pair[1], b'+' | b'-'));
        let term;
        (term, text) = text.split_at(next.map_or(text.len(), |index| index + 1));
        (!term.is_empty()).then_some(term)
    })
}

impl<'a> Term<'a> {
    pub fn read(text: &'a str) -> Self {
        let mut factors = text.trim_start_matches(['+', '-']).split('*').peekable();
        let power = |factor: &'a str| match factor.split_once('^') {
            Some((name, exponent)) => (name, exponent.parse().unwrap_or(1)),
            None => (factor, 1),
        };
        Self {
            negative: text.starts_with('-'),
            coefficient: factors.next_if(|f| f.starts_with(|c: char| c.is_ascii_digit())),
            powers: factors.map(power).collect(),
        }
    }

    pub fn exponent(&self, name: &str) -> i64 {
        let power = self.powers.iter().find(|power| power.0 == name);
        power.map_or(0, |power| power.1)
    }
}

/// The letters that have a negative exponent.
pub fn inverted(polynomial: &str) -> BTreeSet<&str> {
    let befores = polynomial
        .match_indices("^-")
        .map(|(at, _)| &polynomial[..at]);
    befores
        .filter_map(|before| before.rsplit(['*', '+', '-']).next())
        .collect()
}

/// The text of f(x + point), for the library to expand.
pub fn translated(polynomial: &str, variables: &[String], point: &[String]) -> String {
    let factor = |&(name, exponent): &(&str, i64)| match variables.iter().position(|v| v == name) {
        Some(index) => format!("*({name}+({}))^{exponent}", point[index]),
        None => format!("*{name}^{exponent}"),
    };
    let term = |term: Term| {
        let sign = if term.negative { '-' } else { '+' };
        let factors: String = term.powers.iter().map(factor).collect();
        format!("{sign}({}){factors}", term.coefficient.unwrap_or("1"))
    };
    split(polynomial).map(Term::read).map(term).collect()
}
