//! One pass over the text, which does what the rows of a table say.

use super::{
    classes::{Scene, VULGAR},
    pattern::{Match, Table},
};
use crate::{
    api::{Error, ErrorKind},
    parse::{
        notes::{Choice, Notes},
        source::{Draft, SUPERSCRIPTS, Source, Span, nesting, starts_with},
    },
};
use alloc::{format, vec::Vec};

/// Marks for the prompt of an input and the label of an output, which templates write as ▸ and ◂.
/// They are white space that no folded text has.
pub(super) const INPUT: char = '\u{b}';
pub(super) const OUTPUT: char = '\u{c}';

#[derive(Clone, Copy)]
pub(super) enum Action {
    /// Leaves the text alone, and hides it from later rows.
    Keep,
    /// Puts a template in its place, in which ① and ② stand for the captures.
    Put(&'static str),
    /// Drops it, and lets what stands on its two sides become one word.
    Join,
    /// Drops it, with a note that it was read as this.
    Leave(Choice, &'static str),
    /// Drops it and what follows, up to this text.
    Comment(&'static str),
    Vulgar,
    /// It ends with the opening bracket of a call.
    Call(&'static Call),
    /// The kind, the message after the quotation, and the suggestion.
    Refuse(ErrorKind, &'static str, &'static str),
}

/// What stands for the opening bracket of a call, for each comma, and for the closing bracket.
pub(super) struct Call {
    pub parts: [&'static str; 3],
    /// The least and the most arguments.
    pub arguments: (usize, usize),
}

/// An open bracket of the text.
struct Open {
    bracket: char,
    /// Its call, where it began, and its arguments so far.
    call: Option<(&'static Call, Span, usize)>,
}

struct Pass<'a> {
    source: &'a Source,
    draft: Draft<'a>,
    notes: &'a mut Notes,
    open: Vec<Open>,
}

pub(super) fn rewrite<'a>(
    table: &Table<Action>,
    source: &'a Source,
    scene: Scene,
    notes: &'a mut Notes,
) -> Result<Draft<'a>, Error> {
    let mut pass = Pass {
        source,
        draft: Draft::new(source),
        notes,
        open: Vec::new(),
    };
    let mut at = 0;
    while at < scene.chars.len() {
        at = match table.find(scene, at) {
            Some(found) => pass.act(&found)?,
            None => pass.copy(at)?,
        };
    }
    match pass.open.iter().find_map(|open| open.call) {
        Some((_, span, _)) => Err(never_closed(source, span)),
        None => Ok(pass.draft),
    }
}

fn never_closed(source: &Source, span: Span) -> Error {
    let message = format!("{} is never closed.", source.quote(span));
    span.syntax(message, "Close it, or delete it.")
}

impl Pass<'_> {
    /// Returns the place at which to go on.
    fn act(&mut self, found: &Match<Action>) -> Result<usize, Error> {
        let (source, span) = (self.source, found.span);
        let text = source.chars(span);
        match found.meaning {
            Action::Keep => self.draft.copy(span),
            Action::Put(template) => self.fill(template, span, &found.captures),
            Action::Join => {}
            Action::Leave(choice, reading) => {
                self.notes.add(choice, source, span, reading);
                self.draft.put(" ", span);
            }
            Action::Comment(close) => return self.comment(span, close),
            Action::Vulgar => {
                let value = VULGAR
                    .split(' ')
                    .find_map(|entry| entry.strip_prefix(text[0]));
                self.draft
                    .put(&format!("{{{}}}", value.unwrap_or_default()), span);
            }
            Action::Call(call) => {
                self.fill(call.parts[0], span, &[]);
                let (bracket, call) = (text[text.len() - 1], Some((call, span, 1)));
                self.open.push(Open { bracket, call });
            }
            Action::Refuse(kind, fault, suggestion) => {
                let message = format!("{} {fault}.", source.quote(span));
                return Err(span.error(kind, message, suggestion));
            }
        }
        Ok(span.end())
    }

    fn fill(&mut self, template: &str, span: Span, captures: &[Span]) {
        self.draft.keep_apart();
        for c in template.chars() {
            match c {
                '①' => self.draft.copy(captures[0]),
                '②' => self.draft.copy(captures[1]),
                '▸' => self.draft.push(INPUT, span),
                '◂' => self.draft.push(OUTPUT, span),
                _ => self.draft.push(c, span),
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
        self.notes
            .add(Choice::Comment, self.source, span, "a comment");
        self.draft.put(" ", span);
        Ok(end)
    }

    /// Copies one character, or a whole run of letters or digits, inside which no row begins.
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
        if let Some(Open {
            call: Some((call, start, count)),
            ..
        }) = self.open.pop_if(closes)
        {
            if !(call.arguments.0..=call.arguments.1).contains(&count) {
                let message = format!(
                    "{} has the wrong number of arguments.",
                    self.source.quote(start.with(span))
                );
                return Err(start
                    .with(span)
                    .syntax(message, "Write it with + - * / ^ instead."));
            }
            self.fill(call.parts[2], span, &[]);
        } else if let (
            ',',
            Some(Open {
                call: Some((call, _, count)),
                ..
            }),
        ) = (c, self.open.last_mut())
        {
            *count += 1;
            let comma = call.parts[1];
            self.fill(comma, span, &[]);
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
}
