//! Evaluates the postfix program, and refuses what is not a polynomial.

use super::{
    arithmetic::Arithmetic,
    grammar::Operation,
    source::{Source, Span},
    sum::{Sum, Term, check_degree, term_cost},
};
use crate::api::{Error, ErrorKind, Options};
use alloc::{format, vec, vec::Vec};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

/// A value, and the text that it came from.
type Value = (Sum, Span);

struct Machine<'a> {
    source: &'a Source,
    variables: usize,
    /// Whether a term may divide.
    laurent: bool,
    arithmetic: Arithmetic<'a>,
}

pub(super) fn expand(
    source: &Source,
    program: &[(Operation, Span)],
    variables: usize,
    options: &Options,
) -> Result<Vec<Term>, Error> {
    let mut machine = Machine {
        source,
        variables,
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
        machine.arithmetic.earn(term_cost(variables));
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
                check_degree(exponent.into(), arithmetic)?;
                let mut exponents = vec![0; self.variables];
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
            Operation::Divide => {
                let fault = "holds a variable, so dividing by it gives no polynomial";
                let inverse = self.inverse((right, right_span), fault)?;
                left.multiply(inverse, &mut self.arithmetic)
            }
            Operation::Power => self.power((left, left_span), (right, right_span)),
        }
    }

    fn constant(&self, value: BigRational) -> Sum {
        Sum::term(vec![0; self.variables], value)
    }

    fn refusal(&self, span: Span, fault: &str, suggestion: &str) -> Error {
        let message = format!("{} {fault}.", self.source.quote(span));
        span.error(ErrorKind::NotPolynomial, message, suggestion)
    }

    /// The inverse of a number, or on a torus of a term. `fault` refuses a term elsewhere.
    fn inverse(&mut self, (sum, span): Value, fault: &str) -> Result<Sum, Error> {
        match &sum.into_terms(&mut self.arithmetic)?[..] {
            [] => Err(self.refusal(
                span,
                "is zero, and cannot divide",
                "Correct the denominator.",
            )),
            [(exponents, value)] if self.laurent || exponents.iter().all(|&e| e == 0) => Ok(
                Sum::term(exponents.iter().map(|e| -e).collect(), value.recip()),
            ),
            [_] => Err(self.refusal(
                span,
                fault,
                "For a Laurent polynomial, on the torus, use --laurent.",
            )),
            _ if self.laurent => Err(self.refusal(
                span,
                "is a sum, so dividing by it gives no Laurent polynomial",
                "Divide by single terms only.",
            )),
            _ => Err(self.refusal(
                span,
                fault,
                "Divide by numbers only; with --laurent, also by single terms.",
            )),
        }
    }

    fn power(&mut self, base: Value, (exponent, span): Value) -> Result<Sum, Error> {
        let whole = if self.laurent {
            "Use whole exponents."
        } else {
            "Use the exponents 0, 1, 2, …."
        };
        let exponent = exponent.into_constant(&mut self.arithmetic)?;
        let Some(exponent) = exponent.filter(BigRational::is_integer) else {
            return Err(self.refusal(span, "is an exponent, but not a whole number", whole));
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
