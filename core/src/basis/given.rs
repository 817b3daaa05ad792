//! What the user has given, read and found to make sense: f, a germ's point, and the forms.

use super::frobenius::truncation::LEAST_ORDER;
use crate::{
    algebra::require_degree,
    api::{Answer, Error, ErrorKind, Fallible, Limit, Monitor, Options, Polynomial},
    arithmetic::{Field, Random, Rationals},
    parse::{coordinates_in_order, parse_form, parse_number},
};
use alloc::{
    collections::BTreeMap,
    format,
    string::{String, ToString},
    vec,
    vec::Vec,
};
use core::{iter::zip, ops::Range};
use num_rational::BigRational;
use num_traits::Pow;

/// All is in the user's coordinates.
pub(super) struct Given {
    /// With values for its generic letters.
    pub f: Polynomial,
    /// Those values: random integers, whose residues modulo the primes are unrelated.
    pub generic: Vec<BigRational>,
    /// The origin, unless the options give a germ another point.
    pub point: Vec<BigRational>,
    pub forms: Vec<Polynomial>,
}

impl Given {
    /// Each `draw` gives other values to the generic letters.
    pub fn new(
        monitor: &Monitor,
        read: &Polynomial,
        options: &Options,
        draw: usize,
    ) -> Fallible<Self> {
        require_sense(read, options, monitor.limits.degree)?;
        require_degrees(read)?;
        let (mut f, mut generic) = (read.clone(), Vec::new());
        if !read.generic().is_empty() {
            let mut random = Random::from_bytes(format!("draw {draw} of {read}").as_bytes());
            let value = |_| BigRational::from_integer((random.word() as i64 | 1).into());
            generic = read.generic().iter().map(value).collect();
            let letters = read.variables().len()..read.variables().len() + generic.len();
            f = read.with_terms(evaluated(monitor, read, letters, &generic)?);
        }
        if f.degree() == 0 {
            return Err(constant().into());
        }
        let (point, forms) = (point(&f, options)?, forms(read, options)?);
        forms.iter().try_for_each(require_degrees)?;
        Ok(Self {
            f,
            generic,
            point,
            forms,
        })
    }

    /// Writes a germ's point into the answer, and the value there of f as it was `read`.
    pub fn describe_point(
        &self,
        monitor: &Monitor,
        read: &Polynomial,
        answer: &mut Answer,
    ) -> Fallible<()> {
        let terms = evaluated(monitor, read, 0..self.point.len(), &self.point)?;
        let value = Polynomial::new(read.generic().to_vec(), terms, Vec::new()).to_string();
        if value != "0" {
            let stated = format!("f = {value}");
            let stated = if value.len() <= 60 {
                &stated
            } else {
                "f is not 0"
            };
            answer.notes.push(format!(
                "At the point {stated}, so it is not on the hypersurface f = 0. The result is for f \
                 less that value."
            ));
        }
        answer.point = Some(self.point.iter().map(BigRational::to_string).collect());
        answer.value = Some(value);
        Ok(())
    }
}

/// The parser allows higher degrees than a run does.
fn require_degrees(p: &Polynomial) -> Result<(), Error> {
    let mut exponents = p.terms().iter().map(|term| &term.0[..]);
    exponents.try_for_each(require_degree)
}

/// The terms of `p` in its other letters, once these `letters` have their `values`.
fn evaluated(
    monitor: &Monitor,
    p: &Polynomial,
    letters: Range<usize>,
    values: &[BigRational],
) -> Fallible<Vec<(Vec<i32>, BigRational)>> {
    let (field, mut terms) = (Rationals::default(), BTreeMap::new());
    for (mut exponents, mut product) in p.terms().iter().cloned() {
        for (value, power) in zip(values, exponents.drain(letters.clone())) {
            let bytes = (value.numer().bits() + value.denom().bits()) as usize / 8;
            monitor.make_room(power.unsigned_abs() as usize, bytes)?;
            product = field.mul(&product, &Pow::pow(value, power));
        }
        monitor.spend(field.cost(&product))?;
        monitor.make_room(terms.len(), field.heap_size(&product))?;
        let sum = terms.entry(exponents).or_default();
        *sum = field.add(sum, &product);
    }
    Ok(terms.into_iter().collect())
}

/// Refuses the combinations of options that have no meaning, and a precision over `most`.
fn require_sense(f: &Polynomial, options: &Options, most: usize) -> Result<(), Error> {
    let (is_local, is_generic) = (options.is_local(), !f.generic().is_empty());
    let (has_precision, has_forms) = (
        options.precision.is_some(),
        options.operators || !options.forms.is_empty(),
    );
    let conflicts = [
        (
            options.asks_periods(),
            "Periods have a result of their own.",
            "Ask for them with periods or PeriodsSolver.",
        ),
        (
            options.milnor,
            "The Milnor number alone has a result of its own.",
            "Ask for it with milnor.",
        ),
        (
            options.series.is_some() || options.pole.is_some(),
            "A good basis has no series and no pole.",
            "Use --series with --periods, and --pole with --family.",
        ),
        (
            is_local && (options.laurent || f.torus().contains(&true)),
            "A germ and a Laurent polynomial are different questions.",
            "Ask one of them.",
        ),
        (
            is_local && options.operators,
            "A germ has no differential operators with polynomial coefficients here: its matrix of t holds only modulo a power of θ.",
            "Leave out the operators, or ask about the whole space.",
        ),
        (
            is_local && options.critical_values,
            "A germ has one critical value, that of f at its point.",
            "Leave out the critical values, or ask about the whole space.",
        ),
        (
            has_precision && !is_local,
            "Only a germ has a precision: other results are exact polynomials in θ.",
            "Leave out the precision, or ask about a germ with --local.",
        ),
        (
            has_precision && (is_generic || (options.invariants_only && !has_forms)),
            "The invariants of a germ are exact, and have no precision.",
            "Leave out the precision, or ask for the basis.",
        ),
        (
            is_generic && options.prove,
            "A result for generic values rests on random ones, and cannot be proved.",
            "Give the letters values with --set, or leave out the proof.",
        ),
        (
            is_generic && (options.critical_values || has_forms),
            "Critical values, coordinates and operators change with the letters, so they have no generic value.",
            "Give the letters values with --set.",
        ),
        (
            is_generic && options.asks_pairing(),
            "The pairing and the potential change with the letters, so they have no generic value.",
            "Give the letters values with --set.",
        ),
        (
            options.invariants_only && options.asks_pairing(),
            "The pairing and the potential belong to a basis, and the invariants come without one.",
            "Leave out --invariants.",
        ),
        (
            options.order.is_some() && !options.potential,
            "Only a potential has an order.",
            "Add --potential, or leave out --order.",
        ),
        (
            options.order.is_some_and(|order| order < LEAST_ORDER),
            "The order of a potential is at least 3: it has no terms of lower degree.",
            "Raise --order, or leave it out.",
        ),
    ];
    Error::first_conflict(conflicts)?;
    if options.precision > Some(most) {
        return Err(Error::past_limit(
            Limit::Degree,
            most,
            "The precision, a degree in θ, is too high",
        ));
    }
    Ok(())
}

fn constant() -> Error {
    Error::new(
        ErrorKind::NotIsolated,
        "The polynomial is constant, so every point is a critical point.",
    )
    .with_suggestion("Try one with isolated critical points, such as x^3+y^2.")
}

/// The origin, unless the options give a point.
fn point(f: &Polynomial, options: &Options) -> Result<Vec<BigRational>, Error> {
    const FORM: &str = "Give one rational for each variable, in their order, as in 1/2,-3.";
    let Some(coordinates) = &options.at else {
        return Ok(vec![BigRational::default(); f.variables().len()]);
    };
    let coordinates = &coordinates_in_order(coordinates, f.variables())?;
    if coordinates.len() != f.variables().len() {
        let message = format!(
            "The point needs one coordinate for each of {}, and has {}.",
            f.variables().join(", "),
            coordinates.len()
        );
        return Err(Error::in_options(message, FORM));
    }
    let coordinate = |(text, name): (&String, &String)| {
        parse_number(text, options).ok_or_else(|| {
            Error::in_options(
                format!("The point's coordinate for {name} is not a rational number."),
                FORM,
            )
        })
    };
    zip(coordinates, f.variables()).map(coordinate).collect()
}

/// With operators and no form, the form 1.
fn forms(f: &Polynomial, options: &Options) -> Result<Vec<Polynomial>, Error> {
    let texts = options.forms.iter().map(String::as_str);
    let texts = texts.chain((options.operators && options.forms.is_empty()).then_some("1"));
    texts
        .enumerate()
        .map(|(index, text)| parse_form(text, f, options).map_err(|error| error.in_form(index)))
        .collect()
}
