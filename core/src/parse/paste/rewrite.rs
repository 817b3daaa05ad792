//! One pass over the text, which makes the edits that some rules ask for.

use super::{
    basics::*,
    input::{Input, Parsed, Rule},
};
use crate::{
    api::{Error, ErrorKind},
    parse::{
        notes::{Choice, Notes},
        source::{Draft, SUPERSCRIPTS, Source, Span, Text, nesting, starts_with},
    },
};
use alloc::{format, vec::Vec};

/// Marks for the prompt of an input and the label of an output. They are white space that no
/// folded text has.
pub(super) const INPUT: char = '\u{b}';
pub(super) const OUTPUT: char = '\u{c}';

/// What becomes of the text that a rule has taken. An edit leaves `;` where a statement must end,
/// and a line break where one may.
#[derive(Clone)]
pub(super) enum Edit {
    /// It stays, and is hidden from later rules of this pass.
    Keep,
    Put(&'static str),
    Write(Vec<Piece>),
    /// It goes, and what stands on its two sides may become one word.
    Join,
    /// It goes, with a note that it was read as this.
    Leave(Choice, &'static str),
    /// It goes with what follows, up to this text.
    Comment(&'static str),
    /// It ends with the opening bracket of a call.
    Call(&'static Call),
    Refuse(Refusal),
}

#[derive(Clone, Copy)]
pub(super) enum Piece {
    Text(&'static str),
    Copy(Span),
}

impl Edit {
    pub const PROMPT: Self = Self::Put(";\u{b}");
    /// A prompt that may stand inside a statement.
    pub const INNER_PROMPT: Self = Self::Put("\u{b}");
    pub const OUTPUT: Self = Self::Put(";\u{c}");

    pub fn write(pieces: impl Into<Vec<Piece>>) -> Self {
        Self::Write(pieces.into())
    }
}

/// What stands for the opening bracket of a call, for each comma, and for the closing bracket.
pub(super) struct Call {
    parts: [&'static str; 3],
    /// The least and the most arguments.
    arguments: (usize, usize),
}

impl Call {
    pub const QUOTIENT: Self = Self::new(["{{", "}/{", "}}"], 1, 2);
    pub const POWER: Self = Self::new(["{{", "}^{", "}}"], 2, 2);
    pub const PRODUCT: Self = Self::new(["{{", "}*{", "}}"], 1, usize::MAX);
    pub const SUM: Self = Self::new(["{{", "}+{", "}}"], 1, usize::MAX);
    pub const IDENTITY: Self = Self::new(["{", ",", "}"], 1, 1);
    pub const FONT: Self = Self::new(["", ",", ""], 1, usize::MAX);

    const fn new(parts: [&'static str; 3], least: usize, most: usize) -> Self {
        let arguments = (least, most);
        Self { parts, arguments }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Refusal {
    pub kind: ErrorKind,
    /// The message, after the quotation of the text.
    pub fault: &'static str,
    pub suggestion: &'static str,
}

impl Refusal {
    pub const CHARACTERISTIC: Self = Self::of_ring(
        "asks for a characteristic other than 0",
        "Only characteristic 0 is supported: give the polynomial over Q.",
    );
    pub const IRRATIONAL: Self = Self::of_ring(
        "brings in a number that is not rational",
        "Use rational coefficients.",
    );
    pub const QUOTIENT: Self = Self::of_ring(
        "makes a quotient ring",
        "Give the polynomial in a polynomial ring.",
    );
    pub const OPTION: Self = Self::of_ring(
        "is an option that may change the ring",
        "Delete it, if the ring is commutative and of characteristic 0.",
    );
    pub const RING: Self = Self::of_ring(
        "is not known to be a ring of commutative polynomials in characteristic 0",
        "Declare polynomials over Z, Q, R, C, the algebraic numbers or rational functions, or \
         delete the declaration.",
    );

    const fn of_ring(fault: &'static str, suggestion: &'static str) -> Self {
        Self {
            kind: ErrorKind::NotPolynomial,
            fault,
            suggestion,
        }
    }

    pub fn at(self, source: &Source, span: Span) -> Error {
        let message = format!("{} {}.", source.quote(span), self.fault);
        span.error(self.kind, message, self.suggestion)
    }
}

/// An open bracket of the text.
struct Open {
    bracket: char,
    call: Option<OpenCall>,
}

#[derive(Clone, Copy)]
struct OpenCall {
    call: &'static Call,
    start: Span,
    arguments: usize,
}

struct Pass<'a> {
    source: &'a Source,
    draft: Draft<'a>,
    notes: &'a mut Notes,
    open: Vec<Open>,
}

/// Terms such as `3*x1^2` before a sign. Long texts have little else.
fn plain_terms(input: &mut Input) -> Parsed<Edit> {
    let operand = || {
        alt((
            digits,
            (one(|c| c.is_ascii_lowercase()), opt(digits)).take(),
        ))
    };
    let sign = || one(|c| matches!(c, '+' | '-'));
    let term = || {
        (
            operand(),
            many((one(|c| matches!(c, '*' | '/' | '^')), operand())),
            peek(sign()),
        )
    };
    input.read((term(), many((sign(), term()))).value(Edit::Keep))
}

/// No rule is tried at white space, inside a run of letters or digits, or in [`plain_terms`].
pub(super) fn rewrite(
    rules: impl Iterator<Item = &'static Rule<Edit>>,
    source: &Source,
    input: Input,
    notes: &mut Notes,
) -> Result<Text, Error> {
    const PLAIN_TERMS: Rule<Edit> = plain_terms;
    let rules = Vec::from_iter([&PLAIN_TERMS].into_iter().chain(rules));
    let chars = source.chars(source.whole());
    let mut pass = Pass {
        source,
        draft: Draft::new(source),
        notes,
        open: Vec::new(),
    };
    let mut at = 0;
    while let Some(c) = chars.get(at) {
        let rules = if c.is_whitespace() { &[] } else { &rules[..] };
        at = match input.near(at).first(rules.iter().copied()) {
            Some((edit, span)) => pass.edit(edit, span)?,
            None => pass.copy(at)?,
        };
    }
    match pass.open.iter().find_map(|open| open.call) {
        Some(open) => Err(never_closed(source, open.start)),
        None => Ok(pass.draft.finish()),
    }
}

fn never_closed(source: &Source, span: Span) -> Error {
    let message = format!("{} is never closed.", source.quote(span));
    span.syntax(message, "Close it, or delete it.")
}

impl Pass<'_> {
    /// Returns the place at which to go on.
    fn edit(&mut self, edit: Edit, span: Span) -> Result<usize, Error> {
        let source = self.source;
        match edit {
            Edit::Keep => self.draft.copy(span),
            Edit::Put(text) => self.write(&[Piece::Text(text)], span),
            Edit::Write(pieces) => self.write(&pieces, span),
            Edit::Join => {}
            Edit::Leave(choice, reading) => {
                self.notes.add(choice, source, span, reading);
                self.draft.put(" ", span);
            }
            Edit::Comment(close) => return self.comment(span, close),
            Edit::Call(call) => {
                self.write(&[Piece::Text(call.parts[0])], span);
                let (start, arguments) = (span, 1);
                self.open.push(Open {
                    bracket: source.chars(span)[span.range().len() - 1],
                    call: Some(OpenCall {
                        call,
                        start,
                        arguments,
                    }),
                });
            }
            Edit::Refuse(refusal) => return Err(refusal.at(source, span)),
        }
        Ok(span.end())
    }

    fn write(&mut self, pieces: &[Piece], span: Span) {
        self.draft.keep_apart();
        for &piece in pieces {
            match piece {
                Piece::Text(text) => self.draft.put(text, span),
                Piece::Copy(part) => self.draft.copy(part),
            }
        }
        self.draft.keep_apart();
    }

    fn comment(&mut self, opening: Span, close: &str) -> Result<usize, Error> {
        let chars = self.source.chars(self.source.whole());
        let found = (opening.end()..chars.len()).find(|&at| starts_with(&chars[at..], close));
        let end = match found {
            _ if close == "\n" => found.unwrap_or(chars.len()),
            Some(at) => at + close.len(),
            None => return Err(never_closed(self.source, opening)),
        };
        let span = Span::new(opening.start(), end);
        self.edit(Edit::Leave(Choice::Comment, "a comment"), span)
    }

    /// Copies one character, or a whole run of letters or digits. The commas and the closing
    /// bracket of a call are replaced.
    fn copy(&mut self, at: usize) -> Result<usize, Error> {
        let mut cursor = self.source.cursor(Span::new(at, self.source.whole().end()));
        let c = cursor.rest()[0];
        cursor.at += 1;
        match c {
            'a'..='z' | 'A'..='Z' | '\\' => _ = cursor.take_while(|c| c.is_ascii_alphabetic()),
            '0'..='9' => _ = cursor.digits(),
            _ if SUPERSCRIPTS.contains(c) => _ = cursor.take_while(|c| SUPERSCRIPTS.contains(c)),
            _ => {}
        }
        let span = cursor.since(at);
        let closes =
            |open: &mut Open| matches!((open.bracket, c), ('(', ')') | ('[', ']') | ('{', '}'));
        if let Some(open) = self.open.pop_if(closes).and_then(|open| open.call) {
            self.close(open, span)?;
        } else if c == ','
            && let Some(open) = self.open.last_mut().and_then(|open| open.call.as_mut())
        {
            open.arguments += 1;
            let comma = open.call.parts[1];
            self.write(&[Piece::Text(comma)], span);
        } else {
            if nesting(c) > 0 {
                self.open.push(Open {
                    bracket: c,
                    call: None,
                });
            }
            self.draft.copy(span);
        }
        Ok(span.end())
    }

    fn close(&mut self, open: OpenCall, bracket: Span) -> Result<(), Error> {
        let ((least, most), whole) = (open.call.arguments, open.start.with(bracket));
        if !(least..=most).contains(&open.arguments) {
            let message = format!(
                "{} has the wrong number of arguments.",
                self.source.quote(whole)
            );
            return Err(whole.syntax(message, "Write it with + - * / ^ instead."));
        }
        self.write(&[Piece::Text(open.call.parts[2])], bracket);
        Ok(())
    }
}
