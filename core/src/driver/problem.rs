//! From a polynomial and options to what the pipeline is asked.

use crate::{
    algebra::{Shear, substitute_exactly},
    api::{Answer, Error, ErrorKind, Fallible, Limit, Monitor, Options, Polynomial, Setting},
    arithmetic::{Field, PrimeSource, Rationals},
    global::straighten::straighten,
    parse::{parse_form, parse_number},
};
use alloc::{
    collections::BTreeMap,
    format,
    string::{String, ToString},
    vec,
    vec::Vec,
};
use core::iter::zip;
use num_rational::BigRational;
use num_traits::Pow;
use serde::{Deserialize, Serialize};

/// Which parts of the result are lifted to Q, and whether it is checked there.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Wanted {
    /// With A₀ and the coordinates of the forms.
    pub basis: bool,
    pub critical_values: bool,
    pub operators: bool,
    pub proof: bool,
}

/// All that a job needs to know of the question.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Problem {
    /// In the coordinates that the shears lead to, and for a germ with no constant term.
    #[serde(with = "crate::api::polynomial::stored")]
    pub f: Polynomial,
    /// In the same coordinates, and θ.
    #[serde(with = "crate::api::polynomial::stored::list")]
    pub forms: Vec<Polynomial>,
    /// They move a germ's point to the origin, and then straighten f.
    pub shears: Vec<Shear>,
    /// For a germ, the precision that was asked for, or 0.
    pub precision: Option<u32>,
    pub wanted: Wanted,
}

impl Problem {
    /// Whether the result takes more than the invariants.
    pub fn needs_solution(&self) -> bool {
        self.wanted.basis || self.wanted.critical_values || !self.forms.is_empty()
    }

    /// f in the user's coordinates.
    pub fn unmoved(&self, monitor: &Monitor) -> Fallible<Polynomial> {
        substitute_exactly(monitor, &Shear::inverses(&self.shears), &self.f)
    }

    pub fn setting(&self) -> Setting {
        Setting::of(&self.f, self.precision.is_some())
    }
}

/// The question as the user put it.
pub(crate) struct Question {
    /// As it was read, but with values for its generic letters.
    pub f: Polynomial,
    pub forms: Vec<Polynomial>,
    /// What the answer says before anything is computed.
    pub heading: Answer,
    pub problem: Problem,
}

impl Question {
    /// Each `draw` gives other values to the generic letters.
    pub fn new(
        monitor: &Monitor,
        read: &Polynomial,
        options: &Options,
        draw: usize,
    ) -> Fallible<Self> {
        require_sense(read, options)?;
        let f = specialised(monitor, read, draw)?;
        if f.degree() == 0 {
            return Err(constant().into());
        }
        let (point, forms) = (point(&f, options)?, forms(read, options)?);

        let mut shears = Shear::to_origin(&point);
        let mut centred = substitute_exactly(monitor, &shears, &f)?;
        if options.is_local() {
            centred = centred.without_constant();
        }
        let (straightening, moved) = straighten(monitor, centred, options.is_local())?;
        shears.extend(straightening);
        let problem = Problem {
            f: moved,
            forms: forms
                .iter()
                .map(|form| substitute_exactly(monitor, &shears, form))
                .collect::<Fallible<_>>()?,
            shears,
            precision: options
                .is_local()
                .then_some(options.precision.unwrap_or(0) as u32),
            wanted: Wanted {
                basis: options.prove || (!options.invariants_only && read.generic().is_empty()),
                critical_values: options.critical_values,
                operators: options.operators,
                proof: options.prove,
            },
        };
        let mut heading = Answer::about(read, problem.setting());
        heading.point = options
            .is_local()
            .then(|| point.iter().map(BigRational::to_string).collect());
        Ok(Self {
            f,
            forms,
            heading,
            problem,
        })
    }
}

/// Refuses the combinations of options that have no meaning.
fn require_sense(f: &Polynomial, options: &Options) -> Result<(), Error> {
    let (is_local, is_generic) = (options.is_local(), !f.generic().is_empty());
    let (has_precision, has_forms) = (
        options.precision.is_some(),
        options.operators || !options.forms.is_empty(),
    );
    let conflicts = [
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
    ];
    if let Some((_, message, suggestion)) = conflicts.into_iter().find(|(is_so, ..)| *is_so) {
        return Err(Error::in_options(message, suggestion));
    }
    let most = options.limits.degree.min(u32::MAX as usize / 2);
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

/// `f` with random integers for its generic letters, whose residues modulo the primes are unrelated.
fn specialised(monitor: &Monitor, f: &Polynomial, draw: usize) -> Fallible<Polynomial> {
    if f.generic().is_empty() {
        return Ok(f.clone());
    }
    let mut source = PrimeSource::new(&format!("draw {draw} of {f}"));
    let values: Vec<BigRational> = f
        .generic()
        .iter()
        .map(|_| Rationals.integer(source.generic() | 1))
        .collect();
    let mut terms: BTreeMap<Vec<i32>, BigRational> = BTreeMap::new();
    for (exponents, coefficient) in f.terms() {
        let (monomial, powers) = exponents.split_at(f.variables().len());
        let value = zip(&values, powers).fold(coefficient.clone(), |product, (value, &power)| {
            Rationals.mul(&product, &Pow::pow(value, power))
        });
        monitor.spend(Rationals.cost(&value))?;
        monitor.make_room(terms.len(), Rationals.heap_size(&value))?;
        let sum = terms.entry(monomial.to_vec()).or_default();
        *sum = Rationals.add(sum, &value);
    }
    Ok(f.with_terms(terms.into_iter().collect()))
}

/// The origin, unless the options give a point.
fn point(f: &Polynomial, options: &Options) -> Result<Vec<BigRational>, Error> {
    const FORM: &str = "Give one rational for each variable, in their order, as in 1/2,-3.";
    let Some(coordinates) = &options.at else {
        return Ok(vec![BigRational::default(); f.variables().len()]);
    };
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
