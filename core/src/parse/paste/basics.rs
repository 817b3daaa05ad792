//! The small parsers from which rules are made: runs of characters, brackets, and places.

use super::input::{Input, Parsed, Reads};
use crate::parse::{
    names, prose,
    source::{SUPERSCRIPTS, Span, balanced_length, is_blank, nesting},
};
use winnow::{error::EmptyError, stream::Stream, token::take_while};

pub(super) use winnow::{
    Parser,
    combinator::{alt, delimited, not, opt, peek, preceded, terminated},
};

/// The first of these texts that comes next.
pub(super) fn any_of<'a>(texts: &'static [&'static str]) -> impl Reads<'a> {
    move |input: &mut Input<'a>| first_of(input, texts)
}

fn first_of(input: &mut Input, texts: &[&str]) -> Parsed {
    // Most texts fail at their first character, and that is the reader's inmost loop.
    let next = input
        .peek_token()
        .map_or(0, |c| u8::try_from(c).unwrap_or(u8::MAX));
    let may_match =
        |text: &&&str| text.starts_with(' ') || text.as_bytes()[0].min(128) == next.min(128);
    texts
        .iter()
        .filter(may_match)
        .find_map(|&text| input.attempt(text))
        .ok_or(EmptyError)
}

/// As often as it comes, or not at all.
pub(super) fn many<'a, T>(parser: impl Reads<'a, T>) -> impl Reads<'a> {
    winnow::combinator::repeat::<_, _, (), _, _>(0.., parser).take()
}

/// Takes nothing, if the condition holds.
pub(super) fn provided<'a>(condition: bool) -> impl Reads<'a> {
    move |input: &mut Input<'a>| condition.then(|| input.next_slice(0)).ok_or(EmptyError)
}

pub(super) fn digits(input: &mut Input) -> Parsed {
    input.read(take_while(1.., '0'..='9'))
}

pub(super) fn raised_digits(input: &mut Input) -> Parsed {
    input.read(take_while(1.., |c: char| {
        !c.is_ascii() && (c == '⁻' || SUPERSCRIPTS.contains(c))
    }))
}

pub(super) fn lowered_digits(input: &mut Input) -> Parsed {
    input.read(take_while(1.., '₀'..='₉'))
}

pub(super) fn letters(input: &mut Input) -> Parsed {
    input.read(take_while(1.., |c: char| c.is_ascii_alphabetic()))
}

/// Letters, digits and `_`.
pub(super) fn word(input: &mut Input) -> Parsed {
    let is_inside = |c: char| c == '_' || (c.is_alphanumeric() && !SUPERSCRIPTS.contains(c));
    input.read(take_while(1.., is_inside))
}

/// One or more spaces or tabs.
pub(super) fn gap(input: &mut Input) -> Parsed {
    input.read(take_while(1.., is_blank))
}

/// Any white space, line breaks included, or none.
pub(super) fn space(input: &mut Input) -> Parsed {
    input.read(take_while(0.., char::is_whitespace))
}

/// Some white space.
pub(super) fn white(input: &mut Input) -> Parsed {
    input.read(take_while(1.., char::is_whitespace))
}

pub(super) fn one<'a>(test: fn(char) -> bool) -> impl Reads<'a> {
    take_while(1, test)
}

/// A Latin or Greek letter, which may begin a word.
pub(super) fn initial(input: &mut Input) -> Parsed {
    input.read(one(names::is_letter))
}

/// A letter that no Latin word goes on from.
pub(super) fn letter(input: &mut Input) -> Parsed {
    let letter = input.read(initial)?;
    input.read(provided(!input.is_inside_word(input.at)))?;
    Ok(letter)
}

pub(super) fn capital(input: &mut Input) -> Parsed {
    input.read(one(|c| c.is_ascii_uppercase()))
}

/// Text up to a bracket that it did not open, or to one of the `stops` outside brackets.
pub(super) fn up_to<'a>(stops: &'static str) -> impl Reads<'a> {
    move |input: &mut Input<'a>| Ok(input.next_slice(balanced_length(input.visible(), stops)))
}

/// The rest of a bracket's content.
pub(super) fn inside(input: &mut Input) -> Parsed {
    input.read(up_to(""))
}

/// The rest of an item in a list.
pub(super) fn item(input: &mut Input) -> Parsed {
    input.read(up_to(","))
}

/// The rest of a statement.
pub(super) fn rest(input: &mut Input) -> Parsed {
    input.read(up_to(";\n"))
}

/// `(…)`, whose content it gives.
pub(super) fn parentheses(input: &mut Input) -> Parsed {
    input.read(delimited("(", inside, ")"))
}

/// `[…]`, whose content it gives.
pub(super) fn brackets(input: &mut Input) -> Parsed {
    input.read(delimited("[", inside, "]"))
}

/// `{…}`, whose content it gives.
pub(super) fn braces(input: &mut Input) -> Parsed {
    input.read(delimited("{", inside, "}"))
}

/// Any of the three, with its brackets.
pub(super) fn group(input: &mut Input) -> Parsed {
    input.read(alt((parentheses, brackets, braces)).take())
}

pub(super) fn ends_operand(c: char) -> bool {
    c.is_alphanumeric() || nesting(c) < 0
}

fn last_in_line(input: &Input) -> char {
    let last = input.before().iter().rfind(|&&c| !is_blank(c));
    last.copied().unwrap_or('\n')
}

pub(super) fn line_start(input: &mut Input) -> Parsed {
    input.read(provided(last_in_line(input) == '\n'))
}

pub(super) fn statement_start(input: &mut Input) -> Parsed {
    input.read(provided(matches!(last_in_line(input), '\n' | ';')))
}

/// Straight after an operand.
pub(super) fn glued(input: &mut Input) -> Parsed {
    input.read(provided(
        input.before().last().is_some_and(|&c| ends_operand(c)),
    ))
}

/// After an operand or a punctuation mark, and perhaps blanks: no operator waits for more.
pub(super) fn complete(input: &mut Input) -> Parsed {
    let last = last_in_line(input);
    input.read(provided(ends_operand(last) || matches!(last, '.' | ',')))
}

/// After white space or a semicolon.
pub(super) fn spaced(input: &mut Input) -> Parsed {
    input.read(provided(
        input
            .before()
            .last()
            .is_none_or(|&c| c.is_whitespace() || c == ';'),
    ))
}

/// After a column's worth of white space.
pub(super) fn apart(input: &mut Input) -> Parsed {
    let is_so = matches!(
        input.before(),
        [.., '\t' | '&'] | [.., ' ' | '\t' | '&', ' ']
    );
    input.read(provided(is_so))
}

pub(super) fn line_end(input: &mut Input) -> Parsed {
    let next = input.after().iter().find(|&&c| !is_blank(c));
    input.read(provided(next.is_none_or(|&c| c == '\n')))
}

pub(super) fn text_end(input: &mut Input) -> Parsed {
    input.read(provided(input.after().iter().all(|c| c.is_whitespace())))
}

/// Before words.
pub(super) fn prose(input: &mut Input) -> Parsed {
    input.read(provided(prose::begins(input.after())))
}

/// Before the end of the line, or the punctuation that ends a statement.
pub(super) fn statement_end(input: &mut Input) -> Parsed<()> {
    let colon = (" :", not("=")).take();
    let full_stop = (" .", not(alt((".", word)))).take();
    input.read(peek(alt((line_end, " ;", " ,", colon, full_stop))).void())
}

/// An empty span at the end of `span`.
pub(super) fn end_of(span: Span) -> Span {
    Span::new(span.end(), span.end())
}
