//! What several formats say alike.

use super::format::Style;
use crate::api::{
    Answer, BernsteinRoot, Form, Method, Setting, Singularities, Verification, printed::is_sum,
};
use alloc::{
    format,
    string::{String, ToString},
    vec,
    vec::Vec,
};
use num_rational::BigRational;
use num_traits::One;

/// An answer, and the conventions in which it is shown.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    pub answer: &'a Answer,
    pub style: Style,
}

impl View<'_> {
    pub fn spectral_number(self, alpha: &str) -> String {
        let shifted =
            || Some((alpha.parse::<BigRational>().ok()? - BigRational::one()).to_string());
        if self.style.shift {
            shifted().unwrap_or("?".into())
        } else {
            alpha.into()
        }
    }

    /// The distinct spectral numbers with their multiplicities.
    pub fn multiplicities(self) -> Vec<(String, usize)> {
        let runs = self.answer.spectrum.chunk_by(|a, b| a == b);
        runs.map(|run| (self.spectral_number(&run[0]), run.len()))
            .collect()
    }
}

/// Sets a name or a rational for some format.
pub(super) type Typeset<'a> = &'a dyn Fn(&str) -> String;

pub(super) fn list(items: &[String], typeset: Typeset) -> String {
    Vec::from_iter(items.iter().map(|item| typeset(item))).join(", ")
}

/// The question that was answered, as sentences.
pub(super) fn question(answer: &Answer, typeset: Typeset) -> Vec<String> {
    let mut sentences = vec![match answer.setting {
        Setting::Polynomial => {
            "The result is global: it counts all critical points of f on the whole space.".into()
        }
        Setting::Germ => format!(
            "The result is local: it is for the germ of f at the point ({}).",
            list(answer.point.as_deref().unwrap_or_default(), typeset)
        ),
        Setting::Laurent => {
            let mut line = answer.variables.clone();
            line.retain(|name| !answer.torus.contains(name));
            let rest = if line.is_empty() {
                String::new()
            } else {
                format!(", and {} on the line", list(&line, typeset))
            };
            format!(
                "The result is global, with {} on the torus{rest}.",
                list(&answer.torus, typeset)
            )
        }
    }];
    if answer.setting == Setting::Laurent {
        sentences.push("The volume form is logarithmic in the variables on the torus.".into());
    }
    if !answer.generic.is_empty() {
        sentences.push(format!(
            "It holds for generic values of {}: two independent random draws agree on it.",
            list(&answer.generic, typeset)
        ));
    }
    sentences
}

/// Why the result can be trusted, as sentences.
pub(super) fn standing(answer: &Answer) -> Vec<String> {
    let tameness = answer.tameness.map(|tameness| tameness.explanation());
    let (method, subject) = match answer.method {
        None => (None, "The result"),
        Some(Method::Weights) => (
            Some("The invariants follow from the weights of that top form, with no basis."),
            "Its isolated singularity",
        ),
        Some(Method::ThomSebastiani) => (
            Some("The good basis is the product of those of the summands (Thom and Sebastiani)."),
            "Each of those",
        ),
    };
    let has_operators = answer.forms.iter().any(|form| form.singularities.is_some());
    let modular_parts = match (answer.critical_values.is_some(), has_operators) {
        (false, false) => "",
        (true, false) => ", and its critical values modulo fresh primes",
        (false, true) => ", and the factors of its operators modulo fresh primes",
        (true, true) => {
            ", and its critical values and the factors of its operators modulo fresh primes"
        }
    };
    let verification = match answer.verification {
        Verification::Pending => format!("{subject} has not been verified."),
        Verification::Modular => format!("{subject} was verified modulo fresh primes."),
        Verification::Exact => format!("{subject} was verified exactly over Q{modular_parts}."),
    };
    tameness
        .into_iter()
        .chain(method)
        .map(String::from)
        .chain([verification])
        .collect()
}

/// The numbers of a germ that stand alone, with their names.
pub(super) fn germ_facts(answer: &Answer) -> Vec<(&'static str, String)> {
    let count = |number: Option<usize>| number.map(|number| number.to_string());
    let facts = [
        ("Tjurina number", count(answer.tjurina_number)),
        ("Simple singularity", answer.simple_type.clone()),
        (
            "Log canonical threshold",
            answer.log_canonical_threshold.clone(),
        ),
        ("Branches", count(answer.branches)),
        ("Delta invariant", count(answer.delta)),
        ("Geometric genus", count(answer.geometric_genus)),
    ];
    facts
        .into_iter()
        .filter_map(|(name, value)| Some((name, value?)))
        .collect()
}

pub(super) fn homogeneity(answer: &Answer) -> Option<&'static str> {
    answer.quasi_homogeneous.map(|is_so| {
        if is_so {
            "The germ is quasi-homogeneous in suitable coordinates."
        } else {
            "The germ is not quasi-homogeneous in any coordinates."
        }
    })
}

/// The factors s + r of b(s) itself, with their exponents: s + 1 first.
pub(super) fn bernstein_factors(roots: &[BernsteinRoot]) -> Vec<(String, usize)> {
    let mut factors = vec![(String::from("s+1"), 1usize)];
    for BernsteinRoot { root, multiplicity } in roots {
        match root.as_str() {
            "-1" => factors[0].1 = multiplicity.saturating_add(1),
            _ => factors.push((format!("s+{}", root.trim_start_matches('-')), *multiplicity)),
        }
    }
    factors
}

/// The V-degree of a form.
pub(super) enum Degree<'a> {
    Exactly(&'a str),
    /// For a germ: the terms from here on are not known.
    AtLeast(String),
    OfZero,
}

pub(super) fn degree<'a>(answer: &Answer, form: &'a Form) -> Degree<'a> {
    let bound = || {
        Some(
            answer.spectrum.first()?.parse::<BigRational>().ok()?
                + BigRational::from_integer(answer.precision?.into()),
        )
    };
    match &form.degree {
        Some(degree) => Degree::Exactly(degree),
        None => bound().map_or(Degree::OfZero, |bound| Degree::AtLeast(bound.to_string())),
    }
}

/// The non-zero coefficients of an operator with their orders, from the highest on.
pub(super) fn operator_terms(operator: &[String]) -> impl Iterator<Item = (usize, &str)> {
    operator
        .iter()
        .map(String::as_str)
        .enumerate()
        .rev()
        .filter(|&(_, coefficient)| coefficient != "0")
}

/// The factors of a Picard–Fuchs operator's lead that are not 1, with their exponents.
fn lead_factors(singularities: &Singularities) -> Vec<(&str, usize)> {
    let critical = singularities
        .critical
        .iter()
        .map(|factor| (factor.polynomial.as_str(), factor.multiplicity));
    let factors = [(singularities.constant.as_str(), 1)]
        .into_iter()
        .chain(critical)
        .chain([(singularities.apparent.as_str(), 1)]);
    factors.filter(|&(factor, _)| factor != "1").collect()
}

/// A term of an operator or a combination, as its sign and its factors with their exponents.
pub(super) type Summand<'a> = (char, Vec<(&'a str, usize)>);

/// Takes the sign out of a single term, and leaves out the factor 1.
pub(super) fn summand(coefficient: &str) -> Summand<'_> {
    let size = coefficient
        .strip_prefix('-')
        .filter(|_| !is_sum(coefficient));
    let factor = Some((size.unwrap_or(coefficient), 1)).filter(|&(factor, _)| factor != "1");
    (
        if size.is_some() { '-' } else { '+' },
        factor.into_iter().collect(),
    )
}

/// The terms of an operator with their orders, from the highest on; that one in its factors.
pub(super) fn operator_summands<'a>(
    operator: &'a [String],
    lead: Option<&'a Singularities>,
) -> impl Iterator<Item = (Summand<'a>, usize)> {
    operator_terms(operator).map(move |(order, coefficient)| match lead {
        Some(lead) if order + 1 == operator.len() => (('+', lead_factors(lead)), order),
        _ => (summand(coefficient), order),
    })
}

/// The (row, column, value) of the non-zero entries of a matrix, by columns.
pub(super) type Entries<'a> = &'a [(usize, usize, String)];

/// A matrix with `mu` rows in full, if those are at most `size` and no entry is longer than `length`.
pub(super) fn small_matrix(
    entries: Entries<'_>,
    mu: usize,
    size: usize,
    length: usize,
) -> Option<Vec<Vec<&str>>> {
    let mut rows = (mu <= size).then(|| vec![vec!["0"; mu]; mu])?;
    for (row, column, value) in entries {
        *rows.get_mut(*row)?.get_mut(*column)? = Some(value).filter(|v| v.len() <= length)?;
    }
    Some(rows)
}
