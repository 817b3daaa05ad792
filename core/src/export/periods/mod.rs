//! The periods for people and for other systems.

mod latex;
mod script;
mod text;

use super::{code::System, common::Typeset, format::Format};
use crate::{
    algebra::{integral, roots::PrimeField},
    api::{Monitor, Periods, PeriodsSetting, SingularPoint, Verification, printed},
    arithmetic::{Lanes, PrimeSource},
};
use alloc::{
    collections::BTreeMap,
    format,
    string::{String, ToString},
    vec,
    vec::Vec,
};
use core::fmt::Write;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use serde::{Deserialize, Serialize};

impl Periods {
    /// The result in `format`, ending in a line feed.
    ///
    /// The scripts define `f`, and in a Weyl algebra the operator: `thetaOperator` in D = t∂ₜ, and
    /// `picardFuchs` in ∂ₜ.
    #[must_use]
    pub fn export(&self, format: Format) -> String {
        let mut out = String::new();
        // Neither writing to a string nor serialising a result can fail.
        let _ = match format {
            Format::Text => text::write(&mut out, self),
            Format::Json => writeln!(out, "{}", serde_json::to_string(self).unwrap_or_default()),
            Format::Latex => latex::write(&mut out, self),
            Format::Singular => script::write(&mut out, self, System::Singular),
            Format::Sage => script::write(&mut out, self, System::Sage),
            Format::Macaulay2 => script::write(&mut out, self, System::Macaulay2),
        };
        out
    }
}

/// A term tˢ·P(D) of the operator as papers write it.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Term {
    /// Its sign.
    pub is_negative: bool,
    /// Printed polynomials with their exponents: a monomial in t, and the factors of P.
    pub factors: Vec<(String, usize)>,
}

/// The operator as papers write it.
#[derive(Serialize, Deserialize)]
pub struct Operator {
    /// The name of t∂ₜ.
    pub derivation: String,
    /// By rising powers of t.
    pub terms: Vec<Term>,
}

/// That of a result.
pub fn operator_terms(result: &Periods) -> Operator {
    Operator {
        derivation: derivation(result).into(),
        terms: terms(result),
    }
}

/// The name of t∂ₜ.
fn derivation(result: &Periods) -> &'static str {
    if result.parameter == "D" {
        "theta"
    } else {
        "D"
    }
}

/// By rising powers of t, with the sign that makes the first term positive.
fn terms(result: &Periods) -> Vec<Term> {
    let (letter, mut parts) = (&result.parameter, BTreeMap::<i32, Vec<BigInt>>::new());
    for (order, coefficient) in result.operator.iter().enumerate() {
        for term in printed::terms(coefficient) {
            let size: BigInt = term.coefficient.unwrap_or("1").parse().unwrap_or_default();
            if !size.is_zero() {
                let part = parts.entry(term.exponent(letter)).or_default();
                part.resize(order + 1, BigInt::ZERO);
                part[order] = if term.negative { -size } else { size };
            }
        }
    }
    let monitor = Monitor::new(&(), Default::default());
    let prime = PrimeField::new(
        &Lanes::new(PrimeSource::new(&result.polynomial).batch()),
        &monitor,
    );
    let first = parts
        .values()
        .flat_map(|part| part.last())
        .next()
        .is_some_and(Signed::is_negative);
    let term = |(&power, part): (&i32, &Vec<BigInt>)| {
        let (content, mut rest) = integral::primitive(part);
        let mut monomial = String::new();
        printed::push_term(
            &mut monomial,
            &content.abs().to_string(),
            core::slice::from_ref(letter),
            &[power],
        );
        let mut factors = vec![(monomial, 1)];
        // Where the prime is unlucky, the polynomial stays whole.
        let mut linear = prime.remove_linear_factors(&mut rest).unwrap_or_else(|_| {
            rest = integral::primitive(part).1;
            Vec::new()
        });
        // D itself stands first, as in papers.
        linear.sort_by_key(|factor| factor[0].is_zero());
        factors.extend(
            linear
                .chunk_by(|a, b| a == b)
                .rev()
                .map(|run| (integral::text(&run[0], derivation(result)), run.len())),
        );
        factors.push((integral::text(&rest, derivation(result)), 1));
        factors.retain(|(factor, _)| factor != "1");
        Term {
            is_negative: content.is_negative() != first,
            factors,
        }
    };
    parts.iter().map(term).collect()
}

/// What was asked, and how far the answer is sure, as sentences.
fn sentences(result: &Periods, typeset: Typeset) -> Vec<String> {
    let mut sentences = Vec::new();
    if result.setting == PeriodsSetting::Periods {
        sentences.push("The series is that of the constant terms of the powers of f.".into());
    } else {
        let torus = result.torus.as_deref().unwrap_or_default();
        let (form, pole) = (
            typeset(result.form.as_deref().unwrap_or("1")),
            result.pole.unwrap_or(1),
        );
        sentences.push(format!("The form has the numerator {form} and a pole of order {pole} along f, and the letter is {}.", typeset(&result.parameter)));
        if !torus.is_empty() {
            sentences.push(format!(
                "On the torus: {}. The volume form is logarithmic where f has a negative exponent.",
                super::common::list(torus, typeset)
            ));
        }
    }
    sentences.push(match result.verification {
        Verification::Pending => "The result has not been verified.".into(),
        _ => "The result was verified modulo fresh primes. That the order is the least is not proved.".into(),
    });
    sentences
}

/// A rational singular point as a number.
pub fn rational_point(result: &Periods, point: &SingularPoint) -> Option<String> {
    let (mut slope, mut constant) = (None, String::from("0"));
    for term in printed::terms(&point.at) {
        let size = term.coefficient.unwrap_or("1");
        match term.powers[..] {
            [] => constant = format!("{}{size}", if term.negative { "" } else { "-" }),
            [(letter, 1)] if letter == result.parameter => slope = Some(size),
            _ => return None,
        }
    }
    slope.map(|slope| {
        if slope == "1" {
            constant.clone()
        } else {
            format!("{constant}/{slope}")
        }
    })
}

/// The first terms of the series as a sum, by rising powers.
pub fn series_text(result: &Periods, terms: &[String]) -> String {
    let mut text = String::new();
    for (power, term) in (0..).zip(terms).filter(|(_, term)| *term != "0") {
        printed::push_term(
            &mut text,
            term,
            core::slice::from_ref(&result.parameter),
            &[power],
        );
    }
    text
}
