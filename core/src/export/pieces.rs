//! The expanded polynomials and rationals of an answer, cut into pieces for rewriting.

use core::iter;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Piece<'a> {
    /// Digits, with a denominator or none.
    Number(&'a str, Option<&'a str>),
    /// An ASCII identifier.
    Name(&'a str),
    /// The digits after `^`, with their sign.
    Exponent(&'a str),
    /// `+` or `-`.
    Sign(char),
    Times,
    /// Anything else. No answer that the core made has it.
    Foreign,
}

fn take<'a>(text: &mut &'a str, test: impl Fn(u8) -> bool) -> &'a str {
    let (front, rest) = text.split_at(text.bytes().take_while(|&b| test(b)).count());
    *text = rest;
    front
}

fn digits_after<'a>(text: &mut &'a str, mark: char) -> Option<&'a str> {
    let mut rest = text.strip_prefix(mark)?;
    let (start, sign) = (rest, usize::from(mark == '^' && rest.starts_with('-')));
    rest = &rest[sign..];
    let digits = take(&mut rest, |b| b.is_ascii_digit());
    (!digits.is_empty()).then(|| {
        *text = rest;
        &start[..sign + digits.len()]
    })
}

pub(super) fn pieces(mut text: &str) -> impl Iterator<Item = Piece<'_>> {
    iter::from_fn(move || {
        let first = text.chars().next()?;
        Some(if first.is_ascii_digit() {
            let numerator = take(&mut text, |b| b.is_ascii_digit());
            Piece::Number(numerator, digits_after(&mut text, '/'))
        } else if first.is_ascii_alphabetic() {
            Piece::Name(take(&mut text, |b| b.is_ascii_alphanumeric() || b == b'_'))
        } else if let Some(digits) = digits_after(&mut text, '^') {
            Piece::Exponent(digits)
        } else {
            text = &text[first.len_utf8()..];
            match first {
                '+' | '-' => Piece::Sign(first),
                '*' => Piece::Times,
                _ => Piece::Foreign,
            }
        })
    })
}
