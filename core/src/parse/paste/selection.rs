//! Picks the polynomial among the candidates. The others may show it again, define integers for it,
//! or apply commands to it.

use super::{
    basics::*,
    declarations::Declarations,
    head::{self, Candidate},
    input::{Input, Parsed},
    phrases::{name, symbols},
};
use crate::{
    api::Error,
    parse::{
        declared::{self, Declared},
        doubts, names,
        notes::{Choice, Notes},
        source::{Source, Span},
    },
};
use alloc::{format, vec, vec::Vec};

/// What is left of a text for the grammar.
pub(in crate::parse) struct Paste {
    /// The expression of the polynomial, and then those that must be the same polynomial.
    pub bodies: Vec<Span>,
    /// The whole statement of each.
    pub statements: Vec<Span>,
    pub declared: Declared,
}

/// A body that only shows something again.
#[derive(Clone, Copy)]
pub(super) enum Reference {
    LastResult,
    Name(Span),
}

pub(super) fn reference(input: Input, candidate: &Candidate) -> Option<Reference> {
    let last_result = alt((
        ("%", opt("o"), opt(digits)).void(),
        any_of(&["_", "oo", "ans"]).void(),
        ("Out[", digits, "]").void(),
        (provided(input.dialects.macaulay2), "o", digits).void(),
    ));
    let arguments = opt((any_of(&["(", "["]), symbols, any_of(&[")", "]"])));
    let reference = alt((
        (last_result, text_end).value(Reference::LastResult),
        terminated(name, (" ", arguments, text_end)).map(Reference::Name),
    ));
    let mut input = input.within(candidate.body).near(candidate.body.start());
    (!input.is_declared()).then(|| input.attempt(reference))?
}

pub(super) fn select(
    source: &Source,
    input: Input,
    candidates: Vec<Candidate>,
    mut declarations: Declarations,
    notes: &mut Notes,
) -> Result<Paste, Error> {
    let is_new = |(place, candidate): (usize, &Candidate)| match reference(input, candidate) {
        None => true,
        Some(Reference::LastResult) => place == 0,
        Some(Reference::Name(name)) => {
            let mut others = candidates
                .iter()
                .enumerate()
                .filter(|&(other, _)| other != place);
            !others.any(|(_, other)| other.is_called(source, name))
        }
    };
    let are_new: Vec<bool> = candidates.iter().enumerate().map(is_new).collect();
    let kept = candidates
        .into_iter()
        .zip(are_new)
        .filter(|(_, is_new)| *is_new);
    let mut kept: Vec<Candidate> = kept.map(|(candidate, _)| candidate).collect();
    while let [first, _, ..] = &kept[..]
        && define_integer(
            source,
            input,
            first,
            &kept[1..],
            &mut declarations.declared,
            notes,
        )?
    {
        kept.remove(0);
    }
    for (place, later) in kept.iter().enumerate().skip(1) {
        refuse_command(source, input.within(later.body), &kept[..place])?;
        // A number that f has no letter for is rather part of some message.
        let is_foreign =
            |&name: &Span| !head::occurs(source.chars(name), source.chars(kept[0].body));
        if is_number(source, later) && later.names.first().is_some_and(is_foreign) {
            return Err(doubts::not_understood(source, later.statement));
        }
    }
    let (bodies, statements) = match kept.is_empty() {
        true => (vec![end_of(source.whole())], vec![source.whole()]),
        false => kept
            .iter()
            .map(|candidate| (candidate.body, candidate.statement))
            .unzip(),
    };
    let declared = match kept.into_iter().next() {
        Some(first) => declarations.finish(first, notes)?,
        None => declarations.declared,
    };
    Ok(Paste {
        bodies,
        statements,
        declared,
    })
}

fn is_number(source: &Source, candidate: &Candidate) -> bool {
    let body = source.chars(candidate.body);
    body.iter().any(char::is_ascii_digit) && !body.iter().any(|c| c.is_alphabetic())
}

/// Takes in the `first` candidate if it is like `int a = 7`, and a `later` one is no number.
fn define_integer(
    source: &Source,
    input: Input,
    first: &Candidate,
    later: &[Candidate],
    declared: &mut Declared,
    notes: &mut Notes,
) -> Result<bool, Error> {
    let (&[name], Some(f)) = (
        &first.names[..],
        later.iter().find(|later| !is_number(source, later)),
    ) else {
        return Ok(false);
    };
    if !is_number(source, first) {
        return Ok(false);
    }
    let letter = input.text(name);
    let is_used = input
        .within(f.body)
        .search(word.verify(|&word: &Span| input.text(word) == letter));
    let is_plain = input.within(first.body).sees((digits, text_end))
        && (is_used.is_some() || input.within(first.statement).sees("int"))
        && !declared.has(&letter)
        && declared.integer(&letter).is_none()
        // Some systems divide integers with a remainder.
        && (is_used.is_none() || !source.chars(f.body).contains(&'/'));
    if !is_plain {
        return Err(declared::defined_number(source, first.statement, &letter));
    }
    notes.add(
        Choice::Integer,
        source,
        first.statement,
        &format!("the value of {letter}"),
    );
    declared.integers.push((letter, first.body));
    Ok(true)
}

/// `milnor(f)`, `jacobian f`: the command and its argument.
fn application(input: &mut Input) -> Parsed<(Span, Span)> {
    let command = input.read(preceded(peek(letters), word))?;
    let is_word = command.range().len() > 2 || names::is_command(&input.text(command));
    input.read((provided(is_word), alt((gap, any_of(&["( ", "[ "])))))?;
    Ok((command, input.read(word)?))
}

/// Refuses a `body` in which a command is applied to one of the `earlier` candidates.
fn refuse_command(source: &Source, body: Input, earlier: &[Candidate]) -> Result<(), Error> {
    let is_defined = |(_, name): &(Span, Span)| earlier.iter().any(|f| f.is_called(source, *name));
    match body.search(application.verify(is_defined)) {
        Some((command, _)) => Err(names::unknown_function(source, command)),
        None => Ok(()),
    }
}
