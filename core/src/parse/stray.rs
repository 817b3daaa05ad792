//! The refusal for a character that begins no token, with its likeliest cause.

use super::{
    doubts, names,
    source::{Span, balanced_length},
    token::{Kind, Lexer},
};
use crate::api::{Error, ErrorKind};
use alloc::format;

/// Characters, and what to do about them.
const ADVICE: [(&str, &str); 9] = [
    (
        ",;",
        "Give one polynomial, and write decimals with a point, as in 0.5.",
    ),
    (".…", "Write * for a product, and write out every term."),
    (
        "_₀₁₂₃₄₅₆₇₈₉",
        "Put one index of digits straight after a letter, as in x_1^2. For other names, declare the variables.",
    ),
    (
        "\u{fffd}",
        "It stands for bytes that could not be decoded: save the text as UTF-8.",
    ),
    ("±", "It gives two polynomials: choose one sign."),
    ("≠<>", "Give a polynomial, not an inequality."),
    (
        "'′",
        "Give a variable with a prime another name, and write a derivative out.",
    ),
    ("!", "Write a factorial out as a number."),
    ("|", "A polynomial has no absolute value."),
];

/// `c` stands at `at`.
pub(super) fn refusal(lexer: &Lexer, c: char, at: usize) -> Error {
    let (source, span) = (lexer.source, Span::new(at, at + 1));
    let mut ahead = source.cursor(Span::new(at + 1, source.whole().end()));
    match c {
        '=' => {
            ahead.eat("=");
            return ahead.since(at).syntax(
                "This is an equation, not a polynomial.",
                "Move everything to one side: for y^2 = x^3, write y^2 - x^3.",
            );
        }
        '√' | '∛' | '∞' | 'ⅈ' | 'ℯ' => {
            return span.error(
                ErrorKind::NotPolynomial,
                format!("\"{c}\" has no place in a polynomial over Q."),
                "Use rational coefficients and whole exponents.",
            );
        }
        '.' if ahead.take_while(names::is_word_character).len() > 1
            && ahead.peek() == Some('(') =>
        {
            return names::unknown_function(source, ahead.since(at + 1));
        }
        ',' => {
            if let Some(error) = in_list(lexer, at) {
                return error;
            }
        }
        _ => {}
    }
    let advice = ADVICE.iter().find(|(characters, _)| characters.contains(c));
    let usual = "Use numbers, Latin or Greek letters, brackets and + - * / ^.";
    let mut shown = source.quote(span);
    if !c.is_ascii() && (shown.contains(c) || shown.contains("\\u{")) {
        shown += &format!(" (U+{:04X})", u32::from(c));
    }
    span.syntax(
        format!("{shown} cannot stand here."),
        advice.map_or(usual, |(_, advice)| advice),
    )
}

/// The refusal for the comma at `at`, if it is in a list: `[f, g]`, `g(x,y)` or `x[1,2]`.
fn in_list(lexer: &Lexer, at: usize) -> Option<Error> {
    let (tokens, mut depth) = (&lexer.tokens.list, 0);
    let open = tokens.iter().rposition(|token| {
        depth += i32::from(matches!(token.kind, Kind::Open(_)))
            - i32::from(matches!(token.kind, Kind::Close(_)));
        depth > 0
    });
    let name = open.and_then(|open| tokens[..open].last());
    let item = &tokens[open.map_or(0, |open| open + 1)..];
    match (name.map(|name| (name.kind, name.span)), item) {
        (Some((Kind::Name(_), name)), [index]) if index.kind == Kind::Number => {
            Some(name.with(index.span).syntax(
                "A variable takes one short index.",
                "Number the variables as x_1, x_2, …, and write decimals with a point.",
            ))
        }
        (Some((Kind::Name(_) | Kind::NameDigits(_), name)), _) => {
            Some(names::unknown_function(lexer.source, name))
        }
        // Before a digit it may be a decimal comma.
        (None, [first, ..]) if !lexer.cursor.peek()?.is_ascii_digit() => {
            let mut ahead = lexer.cursor;
            ahead.skip_space();
            let second = Span::new(ahead.at, ahead.at + balanced_length(ahead.rest(), ","));
            Some(doubts::two_polynomials(
                lexer.source,
                Span::new(first.span.start(), at),
                second,
            ))
        }
        _ => None,
    }
}
