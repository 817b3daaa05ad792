//! Polynomials over Q with named variables: the input of a run.

use super::printed::push_term;
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::iter::zip;
use core::{cmp::Ordering, fmt};
use num_rational::BigRational;
use num_traits::Zero;

/// A polynomial or a Laurent polynomial over Q, as it was read. It displays expanded, with
/// explicit `*` and `^`.
/// Two are equal if their variables and terms are, however they were written.
#[derive(Clone, Debug, Eq)]
pub struct Polynomial {
    variables: Vec<String>,
    /// The letters that take generic values. Their exponents follow those of the variables.
    generic: Vec<String>,
    /// Non-zero, in descending degree reverse lexicographic order.
    terms: Vec<(Vec<i32>, BigRational)>,
    notes: Vec<String>,
}

impl Polynomial {
    /// The exponent vectors must be distinct, each with one entry for each variable and each
    /// generic letter.
    pub(crate) fn new(
        variables: Vec<String>,
        mut terms: Vec<(Vec<i32>, BigRational)>,
        notes: Vec<String>,
    ) -> Self {
        terms.retain(|(_, coefficient)| !coefficient.is_zero());
        terms.sort_by(|(a, _), (b, _)| degree_reverse_lex(b, a));
        Self {
            variables,
            generic: Vec::new(),
            terms,
            notes,
        }
    }

    /// Another polynomial in the same variables, with no generic letters.
    pub(crate) fn with_terms(&self, terms: Vec<(Vec<i32>, BigRational)>) -> Self {
        Self::new(self.variables.clone(), terms, Vec::new())
    }

    /// Names the letters whose exponents follow those of the variables in each term.
    pub(crate) fn with_generic(self, generic: Vec<String>) -> Self {
        Self { generic, ..self }
    }

    /// The variables, in order.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The choices that were made in reading it, such as `x2` as x², each as a sentence.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The letters that were asked to take generic values, or the letter of a family. They are no
    /// variables.
    pub fn generic(&self) -> &[String] {
        &self.generic
    }

    /// For each variable, whether it has a negative exponent, and so ranges over the torus.
    pub(crate) fn torus(&self) -> Vec<bool> {
        let is_inverted = |i: usize| self.terms.iter().any(|(exponents, _)| exponents[i] < 0);
        (0..self.variables.len()).map(is_inverted).collect()
    }

    /// The highest total degree of a term, in which a negative exponent counts by its size.
    pub(crate) fn degree(&self) -> i64 {
        let total =
            |(exponents, _): &(Vec<i32>, _)| exponents.iter().map(|&e| i64::from(e).abs()).sum();
        self.terms.iter().map(total).max().unwrap_or(0)
    }

    /// The terms that hold no other variables than these, as a polynomial in them.
    pub(crate) fn restricted(&self, variables: &[usize]) -> Self {
        let terms = self.terms.iter().filter_map(|(exponents, value)| {
            let kept: Vec<i32> = variables.iter().map(|&i| exponents[i]).collect();
            let count = |exponents: &[i32]| exponents.iter().filter(|&&e| e != 0).count();
            (count(&kept) == count(exponents)).then(|| (kept, value.clone()))
        });
        let names = variables.iter().map(|&i| self.variables[i].clone());
        Self::new(names.collect(), terms.collect(), Vec::new())
    }

    /// The finest partition of the variables such that no term joins two parts. All ascends.
    pub(crate) fn disjoint_parts(&self) -> Vec<Vec<usize>> {
        let mut labels: Vec<usize> = (0..self.variables.len()).collect();
        for (exponents, _) in &self.terms {
            let joined: Vec<usize> = zip(&labels, exponents)
                .filter(|(_, e)| **e != 0)
                .map(|(&label, _)| label)
                .collect();
            for label in labels.iter_mut().filter(|label| joined.contains(label)) {
                *label = joined.iter().copied().fold(*label, usize::min);
            }
        }
        let part = |label| {
            (0..labels.len())
                .filter(|&i| labels[i] == label)
                .collect::<Vec<_>>()
        };
        (0..labels.len())
            .map(part)
            .filter(|part| !part.is_empty())
            .collect()
    }

    pub(crate) fn coefficient(&self, monomial: &[i32]) -> Option<&BigRational> {
        let found = self
            .terms
            .binary_search_by(|(exponents, _)| degree_reverse_lex(monomial, exponents));
        found.ok().map(|index| &self.terms[index].1)
    }

    /// The same with no constant term.
    pub(crate) fn without_constant(&self) -> Self {
        let terms = self
            .terms
            .iter()
            .filter(|(exponents, _)| exponents.iter().any(|&e| e != 0));
        self.with_terms(terms.cloned().collect())
    }

    /// A name for θ that no letter has.
    pub(crate) fn parameter(&self) -> String {
        self.fresh_name("theta")
    }

    /// This `stem`, with a number if a letter has that name.
    pub(crate) fn fresh_name(&self, stem: &str) -> String {
        let mut name = String::from(stem);
        for number in 0.. {
            if !self.variables.contains(&name) && !self.generic.contains(&name) {
                break;
            }
            name = format!("{stem}{number}");
        }
        name
    }

    /// The exponent vectors of the terms.
    pub(crate) fn support(&self) -> Vec<&[i32]> {
        self.terms
            .iter()
            .map(|(exponents, _)| &exponents[..])
            .collect()
    }

    pub(crate) fn terms(&self) -> &[(Vec<i32>, BigRational)] {
        &self.terms
    }
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        (&self.variables, &self.generic, &self.terms)
            == (&other.variables, &other.generic, &other.terms)
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut text, letters) = (String::new(), [&self.variables[..], &self.generic].concat());
        for (exponents, coefficient) in &self.terms {
            push_term(&mut text, &coefficient.to_string(), &letters, exponents);
        }
        out.write_str(if text.is_empty() { "0" } else { &text })
    }
}

/// The order in which terms are printed, highest first. It also orders the monomials of one
/// Newton degree, so that bases come out in monomials of low degree.
pub(crate) fn degree_reverse_lex(a: &[i32], b: &[i32]) -> Ordering {
    let degree = |m: &[i32]| m.iter().map(|&e| i64::from(e)).sum::<i64>();
    degree(a)
        .cmp(&degree(b))
        .then_with(|| b.iter().rev().cmp(a.iter().rev()))
}

/// Serde for messages between workers, kept off the public type: it checks no invariant.
pub(crate) mod stored {
    use super::{Polynomial, Vec};
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    pub fn serialize<S: Serializer>(f: &Polynomial, serializer: S) -> Result<S::Ok, S::Error> {
        (&f.variables, &f.terms).serialize(serializer)
    }

    pub fn deserialize<'a, D: Deserializer<'a>>(deserializer: D) -> Result<Polynomial, D::Error> {
        let (variables, terms) = Deserialize::deserialize(deserializer)?;
        Ok(Polynomial {
            variables,
            generic: Vec::new(),
            terms,
            notes: Vec::new(),
        })
    }

    pub mod list {
        use super::{Deserialize, Deserializer, Polynomial, Serialize, Serializer, Vec};

        #[derive(Serialize, Deserialize)]
        struct Stored(#[serde(with = "super")] Polynomial);

        pub fn serialize<S: Serializer>(
            list: &[Polynomial],
            serializer: S,
        ) -> Result<S::Ok, S::Error> {
            serializer.collect_seq(list.iter().cloned().map(Stored))
        }

        pub fn deserialize<'a, D: Deserializer<'a>>(
            deserializer: D,
        ) -> Result<Vec<Polynomial>, D::Error> {
            Ok(Vec::<Stored>::deserialize(deserializer)?
                .into_iter()
                .map(|stored| stored.0)
                .collect())
        }
    }
}
