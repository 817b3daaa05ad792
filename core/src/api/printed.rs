//! Polynomials as a result prints them: expanded, with explicit `*` and `^`, and ASCII names.
//!
//! The check, the exports and the page all read them here. It shares nothing with the parser.

use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use core::fmt::Write;
use num_bigint::BigInt;
use num_rational::BigRational;

/// Appends a term to an expanded polynomial; `coefficient` is a non-zero rational.
pub(crate) fn push_term(text: &mut String, coefficient: &str, names: &[String], exponents: &[i32]) {
    let size = coefficient.trim_start_matches('-');
    if size.len() < coefficient.len() {
        text.push('-');
    } else if !text.is_empty() {
        text.push('+');
    }
    let start = text.len();
    if size != "1" || exponents.iter().all(|&e| e == 0) {
        text.push_str(size);
    }
    for (name, &exponent) in names.iter().zip(exponents).filter(|(_, e)| **e != 0) {
        if text.len() > start {
            text.push('*');
        }
        text.push_str(name);
        if exponent != 1 {
            let _ = write!(text, "^{exponent}");
        }
    }
}

/// The terms, each with its sign. The minus of an exponent begins none.
pub fn split(mut text: &str) -> impl Iterator<Item = &str> {
    // A search for one character is far quicker than one for either.
    let mut pieces = (text.split_inclusive('+')).flat_map(|sum| sum.split_inclusive('-'));
    let mut length = 0;
    core::iter::from_fn(move || {
        for piece in pieces.by_ref() {
            length += piece.len();
            if length > 1 && piece.ends_with(['+', '-']) && !piece.ends_with("^-") {
                let term;
                (term, text) = text.split_at(length - 1);
                length = 1;
                return Some(term);
            }
        }
        Some(core::mem::take(&mut text)).filter(|rest| !rest.is_empty())
    })
}

/// Whether it has several terms, and so needs brackets as a factor.
pub fn is_sum(text: &str) -> bool {
    split(text).nth(1).is_some()
}

/// Its texts hold digits and names, and nothing else.
pub struct Term<'a> {
    /// Whether it has a minus sign.
    pub negative: bool,
    /// An integer or a fraction, without the sign. Absent where it is 1 and a letter follows.
    pub coefficient: Option<&'a str>,
    /// Each letter with its exponent.
    pub powers: Vec<(&'a str, i32)>,
}

fn is_natural(text: &str) -> bool {
    // With no early exit, the compiler tests many digits at once.
    !text.is_empty() && text.bytes().fold(true, |all, b| all & b.is_ascii_digit())
}

impl<'a> Term<'a> {
    /// Reads one that [`split`] gave. `None` for a text that no result has.
    pub fn read(text: &'a str) -> Option<Self> {
        let size = text.strip_prefix(['+', '-']).unwrap_or(text);
        let mut factors = size.split('*').peekable();
        let coefficient = factors.next_if(|factor| factor.splitn(2, '/').all(is_natural));
        let power = |factor: &'a str| {
            let (name, exponent) = factor.split_once('^').unwrap_or((factor, "1"));
            let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'_');
            Some((is_name.then_some(name)?, exponent.parse().ok()?))
        };
        Some(Self {
            negative: text.starts_with('-'),
            coefficient,
            powers: factors.map(power).collect::<Option<_>>()?,
        })
    }

    pub(crate) fn degree(&self) -> i64 {
        self.powers.iter().map(|power| i64::from(power.1)).sum()
    }

    /// The coefficient, without its sign, when each power tᵉ is written as tᵉ/e!.
    pub fn over_factorials(&self) -> String {
        /// No potential gets as far, and a stored result must not ask for any factorial at all.
        const HIGHEST: usize = 5000;
        let factors = self.powers.iter().flat_map(|power| 2..=power.1);
        match self.coefficient.unwrap_or("1").parse::<BigRational>() {
            Ok(size) if factors.clone().nth(HIGHEST).is_none() => {
                (size * factors.product::<BigInt>()).to_string()
            }
            _ => "?".into(),
        }
    }

    /// 0 where the letter does not occur.
    pub fn exponent(&self, name: &str) -> i32 {
        let power = self.powers.iter().find(|power| power.0 == name);
        power.map_or(0, |power| power.1)
    }
}

/// The terms of a polynomial that the core has printed.
pub fn terms(text: &str) -> impl Iterator<Item = Term<'_>> {
    split(text).filter_map(Term::read)
}

/// The runs of terms of one total degree, each with that degree.
pub fn by_degree(text: &str) -> Vec<(i64, &str)> {
    let (mut runs, mut start, mut end): (Vec<(i64, &str)>, _, _) = (Vec::new(), 0, 0);
    for term in split(text) {
        let degree = Term::read(term).map_or(0, |term| term.degree());
        if runs.pop_if(|run| run.0 == degree).is_none() {
            start = end;
        }
        end += term.len();
        runs.push((degree, &text[start..end]));
    }
    runs
}
