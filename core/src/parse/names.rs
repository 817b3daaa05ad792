//! The spellings of a name: Greek letters, indices, reserved words and declared variables.

use super::source::{Cursor, Source, Span, starts_with};
use crate::api::{Error, ErrorKind, greek};
use alloc::{format, string::String, vec::Vec};

/// The most characters in the name of a variable.
pub(super) const LONGEST: usize = 64;

/// Refused wherever they stand in a run of letters, as in `xcos(y)`.
const COMMON_FUNCTIONS: [&str; 6] = ["sin", "cos", "tan", "exp", "log", "sqrt"];

/// Refused as whole words.
const FUNCTIONS: &str = "abs arg binomial cbrt ceil conj conjugate cot coth csc det diff erf \
    factor factorial floor gcd im inf infinity infty jacob lcm lg ln max min mod nan pow power \
    prod product rational re root sec sech sgn sign subst sum cubed derivative divided gradient \
    hessian inverse minus multiplied plus square squared times twice";

/// Commands of computer algebra that are too short to be told from a product. Refused if called.
const COMMANDS: &str = "deg dim gb std vdim";

/// A name without its final digits.
pub(crate) fn stem(name: &str) -> &str {
    name.trim_end_matches(|c: char| c.is_ascii_digit())
}

/// Whether `name` is that of a Greek letter, capitalised or not.
pub(crate) fn is_greek(name: &str) -> bool {
    is_greek_word(&name.chars().collect::<Vec<_>>())
}

pub(super) fn is_greek_word(letters: &[char]) -> bool {
    greek_prefix(letters) == Some(letters.len())
}

pub(super) fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || greek::name(c).is_some()
}

/// The length of the Greek name, capitalised or not, with which `letters` begin.
pub(super) fn greek_prefix(letters: &[char]) -> Option<usize> {
    let (first, rest) = letters.split_first().filter(|(_, rest)| !rest.is_empty())?;
    let begins = |name: &&&str| {
        name.starts_with(first.to_ascii_lowercase()) && starts_with(rest, &name[1..])
    };
    greek::NAMES.iter().find(begins).map(|name| name.len())
}

/// Reads `\alpha`, `\varphi` or Mathematica's `\[Alpha]`.
pub(super) fn greek_command(cursor: &mut Cursor) -> Option<String> {
    let mut ahead = *cursor;
    let mathematica = ahead.eat("\\[");
    if !(mathematica || ahead.eat("\\var") || ahead.eat("\\")) {
        return None;
    }
    let letters = ahead.take_while(|c| c.is_ascii_alphabetic());
    if !is_greek_word(letters) || (mathematica && !ahead.eat("]")) {
        return None;
    }
    *cursor = ahead;
    let mut name: String = letters.iter().collect();
    if mathematica {
        name.make_ascii_lowercase();
    }
    Some(name)
}

/// Refuses a text with both forms of one Greek letter. They have one name, but an author who uses
/// both means two variables.
pub(super) fn check_variants(text: &str) -> Result<(), Error> {
    const VARIANTS: &str = "\\epsilon \\varepsilon,\\theta \\vartheta,\\pi \\varpi,\\rho \\varrho,\
        \\sigma \\varsigma,\\phi \\varphi,ε ϵ,θ ϑ,σ ς,φ ϕ";
    for (plain, variant) in VARIANTS.split(',').filter_map(|pair| pair.split_once(' ')) {
        if let Some((before, _)) = text.split_once(variant)
            && text.contains(plain)
        {
            let start = before.chars().count();
            return Err(Span::new(start, start + variant.chars().count()).syntax(
                format!("{plain} and {variant} would be one variable."),
                "Use one form of the letter, and another name for a second variable.",
            ));
        }
    }
    Ok(())
}

/// Whether a common function stands anywhere in `word`.
pub(super) fn has_function(word: &str) -> bool {
    let word = word.to_ascii_lowercase();
    COMMON_FUNCTIONS.iter().any(|name| word.contains(name))
}

/// Whether the whole word names a function or an operation.
pub(super) fn is_operation(letters: &[char]) -> bool {
    let mut names = FUNCTIONS.split(' ').chain(COMMON_FUNCTIONS);
    names.any(|name| {
        name.chars()
            .eq(letters.iter().map(char::to_ascii_lowercase))
    })
}

pub(super) fn is_command(word: &str) -> bool {
    COMMANDS.split(' ').any(|name| name == word)
}

pub(super) fn unknown_function(source: &Source, span: Span) -> Error {
    span.error(
        ErrorKind::NotPolynomial,
        format!(
            "{} is a function that brieskorn does not know.",
            source.quote(span)
        ),
        "Give the polynomial alone, without the commands that are applied to it. If this is a \
         product, write * between its factors.",
    )
}

pub(super) fn function(source: &Source, span: Span) -> Error {
    span.error(
        ErrorKind::NotPolynomial,
        format!(
            "{} names a function or an operation that a polynomial cannot hold.",
            source.quote(span)
        ),
        "Use rational numbers, variables and + - * / ^ only. If it is a variable, declare the \
         variables; if it is a product, write * between the letters.",
    )
}

/// Reads `(1)` or `[1]`, and returns the digits.
pub(super) fn bracket_index<'a>(cursor: &mut Cursor<'a>) -> Option<&'a [char]> {
    enclosed_digits(cursor, "(", ")").or_else(|| enclosed_digits(cursor, "[", "]"))
}

/// Reads `_1`, `_{1}`, `_(1)`, `(1)`, `[1]` or `₁`, and returns the digits.
pub(super) fn index(cursor: &mut Cursor) -> Option<String> {
    let mut ahead = *cursor;
    let digits: String = if ahead.eat("_") {
        let braced = enclosed_digits(&mut ahead, "{", "}").or_else(|| bracket_index(&mut ahead));
        braced.unwrap_or_else(|| ahead.digits()).iter().collect()
    } else if let Some(digits) = bracket_index(&mut ahead) {
        digits.iter().collect()
    } else {
        let lowered = ahead.take_while(|c| ('₀'..='₉').contains(&c)).iter();
        let digit = |&c: &char| char::from_digit(c as u32 - '₀' as u32, 10);
        lowered.filter_map(digit).collect()
    };
    (!digits.is_empty()).then(|| {
        *cursor = ahead;
        digits
    })
}

fn enclosed_digits<'a>(cursor: &mut Cursor<'a>, open: &str, close: &str) -> Option<&'a [char]> {
    let mut ahead = *cursor;
    ahead.eat(open).then_some(())?;
    ahead.skip_space();
    let digits = ahead.digits();
    ahead.skip_space();
    (!digits.is_empty() && ahead.eat(close)).then(|| {
        *cursor = ahead;
        digits
    })
}

pub(super) fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// The ASCII name of the one variable that `span` spells: `x1` for `x_{1}`, `beta` for `β`.
pub(super) fn normal_name(source: &Source, span: Span) -> Option<String> {
    let mut cursor = source.cursor(span);
    let mut name = if let Some(name) = cursor.peek().and_then(greek::name) {
        cursor.at += 1;
        name
    } else {
        let command = greek_command(&mut cursor);
        command.unwrap_or_else(|| {
            cursor
                .take_while(|c| c.is_ascii_alphabetic())
                .iter()
                .collect()
        })
    };
    if name.is_empty() {
        return None;
    }
    match index(&mut cursor) {
        Some(digits) => name += &digits,
        None => name.extend(cursor.digits()),
    }
    let chars = source.chars(span);
    if cursor.peek().is_some() {
        chars.iter().all(|&c| is_word_character(c)).then_some(())?;
        name = chars.iter().collect();
    }
    (name.len() <= LONGEST).then_some(name)
}
