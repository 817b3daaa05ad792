//! Evaluates the postfix program, and refuses what is not a polynomial.

use super::{
    arithmetic::Arithmetic,
    declared::{Declared, Origin},
    grammar::Operation,
    parameters,
    source::{Source, Span},
    sum::{Sum, Term, check_degree, term_cost},
};
use crate::api::{Error, ErrorKind, Options};
use alloc::{format, string::String, vec, vec::Vec};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

pub(super) const ONLY_TORUS: &str =
    "A form may divide only by variables that have a negative exponent in f.";

/// A value, and the text that it came from.
type Value = (Sum, Span);

struct Machine<'a> {
    source: &'a Source,
    program: &'a [(Operation, Span)],
    variables: &'a [String],
    declared: &'a Declared,
    /// The length of an exponent vector: the variables, and then the generic letters.
    width: usize,
    /// Whether a variable may divide.
    laurent: bool,
    arithmetic: Arithmetic<'a>,
}

pub(super) fn expand(
    source: &Source,
    program: &[(Operation, Span)],
    variables: &[String],
    declared: &Declared,
    options: &Options,
) -> Result<Vec<Term>, Error> {
    let mut machine = Machine {
        source,
        program,
        variables,
        declared,
        width: variables.len() + declared.generic.len(),
        laurent: options.laurent,
        arithmetic: Arithmetic::new(&options.limits),
    };
    let mut stack: Vec<Value> = Vec::new();
    for &(operation, span) in program {
        let mut operand = || stack.pop().unwrap_or((Sum::default(), span));
        let nothing = || (Sum::default(), span);
        let (right, left) = match operation {
            Operation::Number | Operation::Variable(..) => (nothing(), nothing()),
            Operation::Group | Operation::Negate => (operand(), nothing()),
            _ => (operand(), operand()),
        };
        let span = span.with(left.1).with(right.1);
        machine.arithmetic.earn(term_cost(machine.width));
        let value = machine.apply(operation, left, right);
        stack.push((value.map_err(|error| located(error, span))?, span));
    }
    let (sum, span) = stack.pop().unwrap_or_default();
    let terms = sum.into_terms(&mut machine.arithmetic);
    terms.map_err(|error| located(error, span))
}

fn located(error: Error, span: Span) -> Error {
    match error.span() {
        Some(_) => error,
        None => error.with_span(span.range()),
    }
}

impl Machine<'_> {
    /// An operand that the operation does not take is zero, with the operation's own span.
    fn apply(&mut self, operation: Operation, left: Value, right: Value) -> Result<Sum, Error> {
        let arithmetic = &mut self.arithmetic;
        let ((mut left, left_span), (mut right, right_span)) = (left, right);
        match operation {
            Operation::Number => {
                let value = arithmetic.literal(self.source.chars(right_span))?;
                Ok(self.constant(value))
            }
            Operation::Variable(number, exponent) => {
                if let Some(index) = (number as usize).checked_sub(self.width) {
                    let value = self.constant(self.declared.set[index].1.clone());
                    return value.power(&exponent.into(), &mut self.arithmetic);
                }
                check_degree(exponent.into(), arithmetic)?;
                let mut exponents = vec![0; self.width];
                exponents[number as usize] = exponent as i32;
                Ok(Sum::term(exponents, One::one()))
            }
            Operation::Group => Ok(right),
            Operation::Add => left.add(right, arithmetic).map(|()| left),
            Operation::Subtract | Operation::Negate => {
                right.negate(arithmetic)?;
                left.add(right, arithmetic).map(|()| left)
            }
            Operation::Multiply => left.multiply(right, arithmetic),
            Operation::Divide | Operation::Over => {
                let fault = "holds a variable, so dividing by it gives no polynomial";
                let inverse = self.inverse((right, right_span), fault)?;
                left.multiply(inverse, &mut self.arithmetic)
            }
            Operation::Power => self.power((left, left_span), (right, right_span)),
        }
    }

    fn constant(&self, value: BigRational) -> Sum {
        Sum::term(vec![0; self.width], value)
    }

    fn refusal(&self, span: Span, fault: &str, suggestion: &str) -> Error {
        let message = format!("{} {fault}.", self.source.quote(span));
        span.error(ErrorKind::NotPolynomial, message, suggestion)
    }

    /// The variables and generic letters that are written within `span`.
    fn letters_in(&self, span: Span) -> Vec<&str> {
        let mut is_there = vec![false; self.width];
        for &(operation, place) in self.program {
            if let Operation::Variable(number, _) = operation
                && span.range().contains(&place.start())
                && let Some(mark) = is_there.get_mut(number as usize)
            {
                *mark = true;
            }
        }
        let letters = self.variables.iter().chain(&self.declared.generic);
        let there = letters.zip(is_there).filter(|&(_, is_there)| is_there);
        there.map(|(name, _)| name.as_str()).collect()
    }

    /// The letters within `span`, if all could be parameters. Otherwise none.
    fn parameters_in(&self, span: Span) -> Vec<&str> {
        let letters = self.letters_in(span);
        let is_free = |name: &&str| {
            self.declared.is_parameter(name)
                || !(parameters::is_coordinate(name) || self.declared.origin == Origin::Form)
        };
        if letters.iter().all(is_free) {
            letters
        } else {
            Vec::new()
        }
    }

    /// Advice for a place at which a parameter can have a value, but cannot be generic.
    fn needs_value(&self, span: Span) -> String {
        self.parameters_in(span)
            .first()
            .map_or_else(String::new, |name| {
                format!(
                    "A parameter needs a value here, as in --set={name}=2: --generic will not do. "
                )
            })
    }

    /// The inverse of a term in which only letters that may divide occur. `fault` refuses others.
    fn inverse(&mut self, (sum, span): Value, fault: &str) -> Result<Sum, Error> {
        let terms = sum.into_terms(&mut self.arithmetic)?;
        let is_free = |(e, _): &Term| e[..self.variables.len()].iter().all(|&e| e == 0);
        let (fault, suggestion) = match &terms[..] {
            [] => (
                "is zero, and cannot divide",
                "Correct the denominator.".into(),
            ),
            [term @ (exponents, value)] if self.laurent || is_free(term) => {
                return Ok(Sum::term(
                    exponents.iter().map(|e| -e).collect(),
                    value.recip(),
                ));
            }
            [_] if self.declared.origin == Origin::Form => (fault, ONLY_TORUS.into()),
            [_] => {
                let mut text =
                    String::from("For a Laurent polynomial, on the torus, use --laurent.");
                let mut letters = self.parameters_in(span);
                letters.retain(|name| !self.declared.is_parameter(name));
                if !letters.is_empty() {
                    let advice = parameters::advice(&letters, self.declared);
                    text += &format!(" For a parameter, {advice}.");
                }
                (fault, text)
            }
            _ => (
                if terms.iter().all(is_free) {
                    "is a sum with a generic letter, and only single terms may divide"
                } else if self.laurent {
                    "is a sum, so dividing by it gives no Laurent polynomial"
                } else {
                    fault
                },
                self.needs_value(span)
                    + if self.laurent || self.declared.origin == Origin::Form {
                        "Divide by single terms only."
                    } else {
                        "Divide by numbers only; with --laurent, also by single terms."
                    },
            ),
        };
        Err(self.refusal(span, fault, &suggestion))
    }

    fn power(&mut self, base: Value, (exponent, span): Value) -> Result<Sum, Error> {
        let whole = if self.laurent {
            "Use whole exponents."
        } else {
            "Use the exponents 0, 1, 2, …."
        };
        let fault = "is an exponent, but not a whole number";
        let exponent = match exponent.into_constant(&mut self.arithmetic)? {
            Some(exponent) if exponent.is_integer() => exponent,
            Some(_) => return Err(self.refusal(span, fault, whole)),
            None => return Err(self.refusal(span, fault, &(self.needs_value(span) + whole))),
        };
        let exponent = exponent.into_raw().0;
        if exponent.is_positive() {
            return base.0.power(&exponent, &mut self.arithmetic);
        }
        let whole = base.1.with(span);
        match base.0.clone().into_constant(&mut self.arithmetic)? {
            Some(value) if value.is_zero() => {
                Err(self.refusal(whole, "is not defined", "Correct the base or the exponent."))
            }
            _ if exponent.is_zero() => Ok(self.constant(One::one())),
            _ => {
                let place = if self.laurent { base.1 } else { whole };
                self.inverse((base.0, place), "is a negative power of a variable")?
                    .power(&-exponent, &mut self.arithmetic)
            }
        }
    }
}
