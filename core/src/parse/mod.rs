//! Reading a polynomial as people paste it.
//!
//! `frame` finds the expression in the text, `lexer` cuts it into tokens, `variables` settles
//! what its names mean, `grammar` puts it in postfix order, and `expand` multiplies it out.
//! No step recurses, so no input can exhaust the stack.

mod arithmetic;
mod expand;
mod frame;
mod grammar;
mod lexer;
mod names;
mod source;
mod sum;
mod token;
mod variables;
mod word;

use crate::api::{Error, ErrorKind, Limit, Options, Polynomial};
use alloc::format;
pub(crate) use names::{is_greek, stem};
use num_rational::BigRational;
use source::{Notes, Source};

/// Reads and expands a polynomial over Q, in the notation of Singular, Sage, Macaulay2,
/// Mathematica, Julia, LaTeX or a PDF. Of `options` it uses `variables`, `laurent`, `set`,
/// `generic` and `limits`.
///
/// ```
/// use brieskorn_core::{Options, parse};
///
/// let f = parse("poly f = (x+y)^2 - 1/2x3;", &Options::default())?;
/// assert_eq!(f.to_string(), "-1/2*x^3+x^2+2*x*y+y^2");
/// assert_eq!(f.variables(), ["x", "y"]);
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
///
/// # Errors
///
/// [`Syntax`](crate::ErrorKind::Syntax) and [`NotPolynomial`](crate::ErrorKind::NotPolynomial),
/// each with a span and a suggestion, and [`Limit`](crate::ErrorKind::Limit). A fault in the
/// declared variables has the empty span `0..0`.
pub fn parse(text: &str, options: &Options) -> Result<Polynomial, Error> {
    let limits = &options.limits;
    // Places in the text are stored in 32 bits.
    let longest = limits.text.min(u32::MAX as usize);
    if text.len() > longest {
        let cause = format!("The input is longer than {longest} bytes");
        return Err(Error::past_limit(Limit::Text, longest, &cause));
    }
    names::check_variants(text)?;
    let source = Source::new(text);
    let mut notes = Notes::default();
    let (body, declared) = frame::read(&source, options, &mut notes)?;
    let mut tokens = lexer::tokens(&source, body, &declared, &mut notes)?;
    let variables = variables::settle(&source, &mut tokens, &declared, limits, &mut notes)?;
    let program = grammar::postfix(&source, tokens, body, options, &mut notes)?;
    let terms = expand::expand(&source, &program, variables.len(), options)?;
    Ok(Polynomial::new(variables, terms, notes.into_sentences()))
}

/// Reads the factor of a form for `f`. Its variables are those of `f`, and then θ.
pub(crate) fn parse_form(
    text: &str,
    f: &Polynomial,
    options: &Options,
) -> Result<Polynomial, Error> {
    let (mut options, mut torus) = (options.clone(), f.torus());
    options.variables = Some([f.variables(), &[f.parameter()]].concat());
    options.limits.variables = options.limits.variables.saturating_add(1);
    options.laurent = torus.contains(&true);
    torus.push(false);
    let refusal = |error: Error| match error.suggestion() {
        Some(usual) if usual.contains("--laurent") => error.with_suggestion(ONLY_TORUS),
        Some(usual) if usual.starts_with("Declare it") => {
            error.with_suggestion("Use the variables of f, and θ.")
        }
        _ => error,
    };
    let form = parse(text, &options).map_err(refusal)?;
    match (0..torus.len()).find(|&i| form.torus()[i] && !torus[i]) {
        None => Ok(form),
        Some(i) => {
            let message = format!(
                "{} has a negative exponent, and does not range over the torus.",
                form.variables()[i]
            );
            let error = Error::new(ErrorKind::NotPolynomial, message);
            Err(error
                .with_span(0..text.chars().count())
                .with_suggestion(ONLY_TORUS))
        }
    }
}

const ONLY_TORUS: &str = "A form may divide only by variables that have a negative exponent in f.";

/// Reads a rational, such as a coordinate of a point. `None` if the text is anything else.
pub(crate) fn parse_number(text: &str, options: &Options) -> Option<BigRational> {
    let plain = Options {
        limits: options.limits,
        ..Options::default()
    };
    let constant = parse(text, &plain)
        .ok()
        .filter(|f| f.variables().is_empty())?;
    Some(constant.terms().iter().map(|(_, value)| value).sum())
}
