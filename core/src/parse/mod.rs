//! Reading a polynomial as people paste it.
//!
//! `paste` finds the expression in the text, `lexer` cuts it into tokens, `doubts` looks for
//! those that were not meant as they stand, `variables` settles what the names mean, `grammar` puts
//! the tokens in postfix order, and `expand` multiplies them out.
//! No step recurses over the text, so no input can exhaust the stack.

mod arithmetic;
mod declared;
mod doubts;
mod expand;
mod grammar;
mod lexer;
mod names;
mod notes;
mod parameters;
mod paste;
mod point;
mod prose;
mod source;
mod stray;
mod sum;
mod token;
mod variables;
mod word;

use crate::api::{Error, ErrorKind, Limit, Options, Polynomial};
use alloc::string::String;
use alloc::{format, vec::Vec};
use core::iter::zip;
use declared::{Declared, Origin};
pub(crate) use names::{is_greek, stem};
use notes::{Choice, Notes};
use num_rational::BigRational;
use paste::Paste;
pub(crate) use point::coordinates_in_order;
use source::{Source, Span};

/// Reads and expands a polynomial over Q, alone or in a short transcript of a computer algebra
/// system, or as LaTeX, a PDF or a web page gives it. Of `options` it uses `variables`, `laurent`,
/// `set`, `generic`, `periods`, `family` and `limits`, and for a note whether a germ is asked for.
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
/// declared variables or parameters has the empty span `0..0`.
pub fn parse(text: &str, options: &Options) -> Result<Polynomial, Error> {
    let declared = parameters::declare(options, |value| parse_number(value, options))?;
    if options.asks_periods() {
        return read(
            text,
            &declared,
            &Options {
                laurent: true,
                ..options.clone()
            },
        );
    }
    read(text, &declared, options)
}

/// Reads the numerator of a form of the family `f`, in its variables and its letter.
pub(crate) fn parse_numerator(
    text: &str,
    f: &Polynomial,
    options: &Options,
) -> Result<Polynomial, Error> {
    let mut declared = parameters::declare(options, |value| parse_number(value, options))?;
    (declared.names, declared.origin) = (f.variables().to_vec(), Origin::Form);
    read(
        text,
        &declared,
        &Options {
            laurent: true,
            ..options.clone()
        },
    )
}

/// Reads the factor of a form for `f`. Its variables are those of `f`, and then θ.
pub(crate) fn parse_form(
    text: &str,
    f: &Polynomial,
    options: &Options,
) -> Result<Polynomial, Error> {
    let mut declared = parameters::declare(options, |value| parse_number(value, options))?;
    let (theta, torus) = (f.parameter(), f.torus());
    if declared.is_parameter(&theta) {
        return Err(Error::in_options(
            format!("In a form, {theta} is the name of θ, and cannot be set."),
            "Give the parameter of f another name.",
        ));
    }
    declared.names = [f.variables(), &[theta]].concat();
    declared.origin = Origin::Form;
    // The letters are declared by now, and a copy of all forms for each would be slow.
    let mut options = Options {
        laurent: torus.contains(&true),
        local: options.is_local(),
        limits: options.limits,
        ..Options::default()
    };
    options.limits.variables = options.limits.variables.saturating_add(1);
    let form = read(text, &declared, &options)?;
    let inverted = form.torus();
    match (0..inverted.len()).find(|&i| inverted[i] && torus.get(i) != Some(&true)) {
        None => Ok(form),
        Some(i) => Err(Span::new(0, text.chars().count()).error(
            ErrorKind::NotPolynomial,
            format!(
                "{} has a negative exponent, and does not range over the torus.",
                form.variables()[i]
            ),
            expand::ONLY_TORUS,
        )),
    }
}

/// How a result spells a name that an option gives, such as `x1` for `x_1`.
pub fn spelling(name: &str) -> Option<String> {
    declared::name_in_options(name).ok()
}

/// Reads a rational, such as a coordinate of a point. `None` if the text is anything else.
pub(crate) fn parse_number(text: &str, options: &Options) -> Option<BigRational> {
    let plain = Options {
        limits: options.limits,
        ..Options::default()
    };
    let (mut source, declared) = (source_of(text, &plain).ok()?, Declared::default());
    paste::respell(text, &mut source).ok()?;
    let constant = expression(&source, source.whole(), &declared, &plain, Notes::default()).ok()?;
    let value = constant.terms().iter().map(|(_, value)| value).sum();
    constant.variables().is_empty().then_some(value)
}

fn source_of(text: &str, options: &Options) -> Result<Source, Error> {
    // Places in the text are stored in 32 bits.
    let longest = options.limits.text.min(u32::MAX as usize);
    if text.len() > longest {
        let cause = format!("The input is longer than {longest} bytes");
        return Err(Error::past_limit(Limit::Text, longest, &cause));
    }
    names::check_variants(text)?;
    Ok(Source::new(text))
}

fn read(text: &str, declared: &Declared, options: &Options) -> Result<Polynomial, Error> {
    let mut source = source_of(text, options)?;
    let mut notes = Notes::default();
    paste::read(text, &mut source, declared, options, &mut notes)
        .and_then(|paste| only_polynomial(&source, paste, options, notes))
        .map_err(|error| source.locate(error))
}

/// Reads the first of the bodies. The others must be the same polynomial, as a system prints it.
fn only_polynomial(
    source: &Source,
    paste: Paste,
    options: &Options,
    notes: Notes,
) -> Result<Polynomial, Error> {
    /// Each may take as much work as one polynomial is allowed.
    const MOST_COPIES: usize = 8;
    let (bodies, mut declared) = (&paste.bodies, paste.declared);
    let (first, others) = (bodies[0], &bodies[1..]);
    if !others.is_empty() {
        // A command or a word among them is the better cause.
        let fault = |&body| lexer::tokens(source, body, &declared, &mut Notes::default()).err();
        let faults: Vec<Option<Error>> = bodies.iter().map(fault).collect();
        let has_polynomial = faults.iter().any(Option::is_none);
        match zip(faults, paste.statements).find_map(|(fault, statement)| Some((fault?, statement)))
        {
            Some((fault, statement)) if has_polynomial && fault.kind() == ErrorKind::Syntax => {
                return Err(doubts::not_understood(source, statement));
            }
            Some((fault, _)) => return Err(fault),
            None => {}
        }
        doubts::check_lines(source, bodies)?;
    }
    let f = expression(source, first, &declared, options, notes);
    let f = match (f, others) {
        (Err(error), [second, ..]) if error.span() == Some(0..0) => {
            return Err(doubts::two_polynomials(source, first, *second));
        }
        (f, _) => f?,
    };
    (declared.names, declared.origin) = (f.variables().to_vec(), Origin::Form);
    for (count, &other) in others.iter().enumerate() {
        let read = || expression(source, other, &declared, options, Notes::default());
        if count >= MOST_COPIES || !read().is_ok_and(|copy| copy == f) {
            return Err(doubts::two_polynomials(source, first, other));
        }
    }
    Ok(f)
}

/// Reads `body`, which holds an expression and nothing else.
fn expression(
    source: &Source,
    body: Span,
    declared: &Declared,
    options: &Options,
    mut notes: Notes,
) -> Result<Polynomial, Error> {
    let mut tokens = lexer::tokens(source, body, declared, &mut notes)?;
    doubts::mend(source, &mut tokens, declared, options.laurent, &mut notes)?;
    let variables = variables::settle(source, &mut tokens, declared, &options.limits, &mut notes)?;
    let program = grammar::postfix(source, tokens, body, variables.len(), options, &mut notes)?;
    let terms = expand::expand(source, &program, &variables, declared, options)?;
    let is_settled =
        !declared.names.is_empty() && matches!(declared.origin, Origin::Options | Origin::Form);
    if !is_settled && let letters @ [_, ..] = &parameters::likely(&variables, &terms)[..] {
        notes.tell(Choice::Parameter, parameters::note(letters, declared));
    }
    let f = Polynomial::new(variables, terms, notes.into_sentences());
    Ok(f.with_generic(declared.generic.clone()))
}

#[cfg(test)]
mod tests {
    use super::{ErrorKind, Options, parse, parse_form, parse_number};
    use alloc::string::ToString;

    #[test]
    fn a_form_has_the_variables_of_f_and_theta() {
        let mut options = Options {
            laurent: true,
            ..Options::default()
        };
        options.set.insert("a".into(), "3".into());
        let f = parse("x + a/x + y^2", &options).unwrap();
        let form = |text| parse_form(text, &f, &options);
        assert_eq!(form("1").unwrap().variables(), ["x", "y", "theta"]);
        assert_eq!(form("aθy2/x").unwrap().to_string(), "3*x^-1*y^2*theta");
        for (text, kind, span) in [
            ("x+z", ErrorKind::Syntax, 2..3),
            ("1/y", ErrorKind::NotPolynomial, 0..3),
            ("θ^-1", ErrorKind::NotPolynomial, 0..4),
        ] {
            let error = form(text).unwrap_err();
            assert_eq!((error.kind(), error.span()), (kind, Some(span)), "{text}");
            assert!(!error.to_string().contains("--"), "{error}");
        }
    }

    #[test]
    fn theta_steps_aside_for_a_variable() {
        let options = Options::default();
        let f = parse("theta^2", &options).unwrap();
        let form = parse_form("theta*theta0", &f, &options).unwrap();
        assert_eq!(form.variables(), ["theta", "theta0"]);
        assert_eq!(form.to_string(), "theta*theta0");
    }

    #[test]
    fn a_number_is_a_bare_constant() {
        let number = |text| parse_number(text, &Options::default()).map(|n| n.to_string());
        assert_eq!(number(" −6/4").as_deref(), Some("-3/2"));
        assert_eq!(number("0").as_deref(), Some("0"));
        for text in ["", "x", "x-x", "a=1", "1/0", "1,5"] {
            assert_eq!(number(text), None, "{text}");
        }
    }
}
