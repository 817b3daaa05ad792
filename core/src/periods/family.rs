//! What the user has given, as the form G/fᴷ of a family. A series is the case 1/(1 − t·f).

use crate::{
    api::{Error, Fallible, Limit, Limits, Options, Periods, PeriodsSetting, Polynomial},
    arithmetic::Field,
    parse::parse_numerator,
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
use num_traits::One;
use serde::{Deserialize, Serialize};

/// A Laurent polynomial in the letter, as its exponents and coefficients.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Coefficient(Vec<(i32, BigRational)>);

/// The same over a field.
pub(super) struct CoefficientImage<E>(Vec<(i32, E)>);

impl Coefficient {
    pub fn image<F: Field>(&self, field: &F) -> Fallible<CoefficientImage<F::Element>> {
        let terms = self
            .0
            .iter()
            .map(|(power, c)| Ok((*power, field.rational(c)?)));
        terms.collect::<Fallible<_>>().map(CoefficientImage)
    }
}

impl<E> CoefficientImage<E> {
    /// The value at `a`, and that of the derivative.
    pub fn at<F: Field<Element = E>>(&self, field: &F, a: &E) -> Fallible<[E; 2]> {
        let [mut value, mut slope] = [field.zero(), field.zero()];
        for (power, c) in &self.0 {
            let term = field.mul(c, &field.power(a, (*power).into())?);
            slope = field.add(&slope, &field.mul(&term, &field.integer((*power).into())));
            value = field.add(&value, &term);
        }
        Ok([value, field.div(&slope, a)?])
    }
}

/// Distinct monomials with their coefficients.
pub(super) type Terms = Vec<(Vec<i32>, Coefficient)>;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Family {
    pub(super) f: Terms,
    /// The form, up to a constant factor, as a combination of the e(K, c).
    pub(super) form: Terms,
    pub(super) pole: i32,
    /// The coordinates of a monomial that must be positive: k, and the variables on the line.
    pub(super) is_bounded: Vec<bool>,
}

/// The question, read and found to make sense.
pub(crate) struct Given {
    pub family: Family,
    /// For a series: the Laurent polynomial, and how many terms are asked for.
    pub series: Option<(Polynomial, usize)>,
    /// What the result says before anything is computed.
    pub heading: Periods,
}

const USUAL_TERMS: usize = 20;

impl Given {
    pub fn new(f: &Polynomial, options: &Options) -> Result<Self, Error> {
        require_sense(f, options)?;
        match &options.family {
            Some(_) => Self::of_family(f, options),
            None => Self::of_series(f, options),
        }
    }

    fn of_series(f: &Polynomial, options: &Options) -> Result<Self, Error> {
        let count = options.series.unwrap_or(USUAL_TERMS);
        if options.series > Some(options.limits.capped().degree) {
            return Err(past_degree(
                &options.limits,
                "The series has too many terms",
            ));
        }
        let (origin, one) = (vec![0; f.variables().len()], BigRational::one());
        let constant = (&origin[..], 0, one.clone());
        let others = f.terms().iter().map(|(m, c)| (&m[..], 1, -c));
        let family = Family {
            f: collected(1, others.chain([constant.clone()])),
            form: collected(1, [constant].into_iter()),
            pole: 1,
            is_bounded: [vec![true], vec![false; origin.len()]].concat(),
        };
        let mut heading = Periods::about(f, PeriodsSetting::Periods, f.fresh_name("t"));
        heading.series = Some(Vec::new());
        Ok(Self {
            family,
            series: Some((f.clone(), count)),
            heading,
        })
    }

    fn of_family(f: &Polynomial, options: &Options) -> Result<Self, Error> {
        let text = options.forms.first().map_or("1", String::as_str);
        let numerator = parse_numerator(text, f, options).map_err(|error| error.in_form(0))?;
        let (is_inverted, n) = (f.torus(), f.variables().len());
        let is_on_line = zip(&is_inverted, numerator.torus()).map(|(&in_f, in_g)| !in_f && !in_g);
        let is_bounded: Vec<bool> = [true].into_iter().chain(is_on_line).collect();
        // The volume form has dxᵢ = xᵢ·dxᵢ/xᵢ where f has no negative exponent.
        let with_volume = |(g, _): &(Vec<i32>, _)| {
            Vec::from_iter(zip(g, &is_inverted).map(|(e, &is_so)| e + i32::from(!is_so)))
        };
        let exponents: Vec<Vec<i32>> = numerator.terms().iter().map(with_volume).collect();

        let mut heading = Periods::about(f, PeriodsSetting::Family, f.generic()[0].clone());
        let degrees = (
            common_degree(f.terms().iter().map(|(m, _)| &m[..n])),
            common_degree(exponents.iter().map(|c| &c[..])),
        );
        let pole = match (options.pole, degrees) {
            (Some(pole), _) => pole,
            (None, (Some(d), Some(e))) if d != 0 && e % d == 0 => {
                usize::try_from(e / d).unwrap_or(1).max(1)
            }
            _ => 1,
        };
        if pole > options.limits.capped().degree {
            return Err(past_degree(
                &options.limits,
                "The order of the pole is too high",
            ));
        }
        if let (Some(d), Some(e)) = degrees
            && e != d * pole as i64
        {
            heading.notes.push(format!(
                "The form is exact, so its operator is 1: it is homogeneous, of degree {}. Only one of degree 0 has periods.",
                e - d * pole as i64
            ));
        }
        heading.form = Some(numerator.to_string());
        heading.pole = Some(pole);
        let torus = zip(f.variables(), &is_bounded[1..]).filter(|(_, is_so)| !**is_so);
        heading.torus = Some(torus.map(|(name, _)| name.clone()).collect());
        let form =
            zip(&exponents, numerator.terms()).map(|(c, (g, value))| (&c[..], g[n], value.clone()));
        let family = Family {
            f: collected(1, f.terms().iter().map(|(m, c)| (&m[..n], m[n], c.clone()))),
            form: collected(pole as i32, form),
            pole: pole as i32,
            is_bounded,
        };
        Ok(Self {
            family,
            series: None,
            heading,
        })
    }
}

fn past_degree(limits: &Limits, cause: &str) -> Error {
    Error::past_limit(Limit::Degree, limits.capped().degree, cause)
}

/// Each term has the exponents of the variables, that of the letter, and a coefficient.
fn collected<'a>(order: i32, terms: impl Iterator<Item = (&'a [i32], i32, BigRational)>) -> Terms {
    let mut all: BTreeMap<Vec<i32>, Coefficient> = BTreeMap::new();
    for (exponents, power, value) in terms {
        all.entry([&[order], exponents].concat())
            .or_default()
            .0
            .push((power, value));
    }
    all.into_iter().collect()
}

fn common_degree<'a>(all: impl Iterator<Item = &'a [i32]>) -> Option<i64> {
    let mut degrees = all.map(|exponents| exponents.iter().map(|&e| i64::from(e)).sum());
    let first = degrees.next()?;
    degrees.all(|degree| degree == first).then_some(first)
}

/// Refuses the combinations of options that have no meaning.
fn require_sense(f: &Polynomial, options: &Options) -> Result<(), Error> {
    let is_family = options.family.is_some();
    let of_basis = options.invariants_only
        || options.critical_values
        || options.operators
        || options.precision.is_some()
        || options.asks_pairing()
        || options.order.is_some();
    let conflicts = [
        (
            options.is_local(),
            "Periods are taken on the whole space, and a germ has none.",
            "Leave out --local and --at.",
        ),
        (
            options.milnor,
            "The Milnor number and the periods are different questions.",
            "Ask one of them.",
        ),
        (
            of_basis,
            "Periods need no good basis, so the options for one have no meaning here.",
            "Leave out --invariants, --critical-values, --operators, --precision, --pairing, --potential and --order.",
        ),
        (
            options.prove,
            "Periods are checked modulo fresh primes, and a proof over Q is not built.",
            "Leave out --prove.",
        ),
        (
            !options.generic.is_empty(),
            "The operator changes with the letters, so it has no generic value.",
            "Give the letters values with --set, or name one in --family.",
        ),
        (
            f.generic().len() != usize::from(is_family),
            "The polynomial was read with other options.",
            "Give the same options to parse.",
        ),
        (
            is_family && (options.periods || options.series.is_some()),
            "A family has no series of constant terms.",
            "Use either --periods or --family.",
        ),
        (
            !is_family && (options.pole.is_some() || !options.forms.is_empty()),
            "A series has no numerator or pole to choose.",
            "Use --family for the form G/f^K.",
        ),
        (
            options.forms.len() > 1,
            "A family takes one form.",
            "Ask for each on its own.",
        ),
        (
            options.pole == Some(0),
            "The order of the pole is at least 1.",
            "Leave out --pole, or raise it.",
        ),
        (
            f.variables().is_empty(),
            "The polynomial has no variable to integrate over.",
            "Try x+y+1/(x*y) for a series, or y^2-x^3-a for a family in a.",
        ),
        (
            is_family && f.terms().is_empty(),
            "The polynomial is zero, and cannot be a denominator.",
            "Try --family=a with y^2-x^3-a.",
        ),
    ];
    Error::first_conflict(conflicts)
}
