//! Cuts the text into statements, and sorts them into declarations, remarks and candidates.

use super::{
    classes::Scene,
    frame::{self, Candidate},
    list::List,
    pattern::Match,
    rewrite::{INPUT, OUTPUT},
    roles::{BREAKS, COUNT, LOCAL, REFERENCES, Role, STATEMENTS},
};
use crate::{
    api::{Error, ErrorKind, Options},
    parse::{
        declared::{Declared, Origin},
        notes::{Choice, Notes},
        prose,
        source::{SUPERSCRIPTS, Source, Span, balanced_length, is_blank, nesting},
    },
};
use alloc::{format, vec::Vec};

/// A transcript is short. What follows so many statements is taken for one more.
const MOST_STATEMENTS: usize = 200;

/// What the last statement was.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    Other,
    Remark,
    /// A command whose answer, if one follows, is not the polynomial.
    Command {
        prompted: bool,
    },
}

struct Reader<'a> {
    source: &'a Source,
    scene: Scene<'a>,
    options: &'a Options,
    notes: &'a mut Notes,
    /// With the variables that statements have declared.
    declared: Declared,
    /// Sage's `var` was used, so x needs no declaration.
    knows_x: bool,
    rings: Vec<Span>,
    candidates: Vec<Candidate>,
    last: Last,
}

/// The candidates, of which there is at least one, and the letters of the first.
pub(super) fn read(
    source: &Source,
    scene: Scene,
    options: &Options,
    notes: &mut Notes,
) -> Result<(Vec<Span>, Declared), Error> {
    let mut reader = Reader {
        source,
        scene,
        options,
        notes,
        declared: scene.declared.clone(),
        knows_x: false,
        rings: Vec::new(),
        candidates: Vec::new(),
        last: Last::Other,
    };
    let mut cursor = source.cursor(source.whole());
    // How the current line began.
    let mut mark = '\n';
    for count in 0.. {
        let gap = cursor.take_while(|c| c.is_whitespace() || ";&".contains(c));
        if let Some(&c) = gap.iter().rfind(|&&c| matches!(c, INPUT | OUTPUT | '\n')) {
            mark = c;
        }
        cursor.at = match cursor.rest() {
            [] => break,
            rest if count >= MOST_STATEMENTS => {
                reader.candidate(Span::new(cursor.at, cursor.at + rest.len()))?
            }
            _ => reader.statement(cursor.at, mark)?,
        };
        // The punctuation that closes it.
        let mut ahead = cursor;
        ahead.take_while(|c| is_blank(c) || c == '\n');
        if let [',' | ':', ..] | ['.'] | ['.', ' ' | '\t' | '\n', ..] = ahead.rest() {
            cursor.at = ahead.at + 1;
        }
    }
    reader.finish()
}

impl Reader<'_> {
    /// Reads the statement at `start`, which `mark` may show as typed or printed, and returns its end.
    fn statement(&mut self, start: usize, mark: char) -> Result<usize, Error> {
        let (source, rest) = (self.source, &self.scene.chars[start..]);
        let prompted = mark == INPUT;
        if let Some(found) = STATEMENTS.find(self.scene, start)
            && let Some(end) = self.take(&found, prompted)?
        {
            return Ok(end);
        }
        let length = prose::length(rest, self.last == Last::Remark);
        if length > 0 && !self.scene.is_declared(start) {
            return Ok(self.remark(Span::new(start, start + length)));
        }
        let end = self.end_of_statement(start, prompted);
        if let Last::Command { prompted: asked } = self.last
            && (mark == OUTPUT || (asked && !prompted))
            && !has_arithmetic(&rest[..end - start])
        {
            return Ok(end);
        }
        self.candidate(Span::new(start, end))?;
        let names = self
            .candidates
            .last()
            .and_then(|last| self.reference(last))
            .flatten();
        if names.is_some_and(|name| {
            self.rings
                .iter()
                .any(|&ring| source.chars(ring) == source.chars(name))
        }) {
            self.candidates.pop();
            self.last = Last::Command { prompted };
        }
        Ok(end)
    }

    /// Acts on a row, and returns the end of its statement, unless it does not apply here.
    fn take(&mut self, found: &Match<Role>, prompted: bool) -> Result<Option<usize>, Error> {
        let (source, span) = (self.source, found.span);
        let after = &self.scene.chars[span.end()..];
        let end = match found.meaning {
            Role::Setup if after.starts_with(&[':']) => span.end(),
            Role::Setup => {
                let length = balanced_length(&self.scene.chars[span.start()..], ";\n");
                span.end().max(span.start() + length)
            }
            Role::Ring(_) | Role::Symbols | Role::SageSymbols => {
                if !self.declare(found)? {
                    return Ok(None);
                }
                span.end()
            }
            Role::Quotient => {
                let message = format!("{} makes a quotient ring.", source.quote(span));
                let suggestion = "Give the polynomial in a polynomial ring.";
                return Err(span.error(ErrorKind::NotPolynomial, message, suggestion));
            }
            Role::Mention if self.last != Last::Remark => return Ok(None),
            Role::Condition if self.last != Last::Remark && self.candidates.is_empty() => {
                return Ok(None);
            }
            Role::Remark | Role::Condition | Role::Mention => return Ok(Some(self.remark(span))),
            Role::Label => {
                let reading = "the number of an equation, not as a factor";
                self.notes
                    .add(Choice::Label, source, frame::trim(source, span), reading);
                return Ok(Some(span.end()));
            }
            // Whoever puts one coefficient in brackets does so with the others.
            Role::Doubtful
                if after
                    .windows(2)
                    .take_while(|pair| pair[0] != '\n')
                    .any(|pair| pair[0] == '(' && pair[1].is_ascii_digit()) =>
            {
                return Ok(None);
            }
            Role::Doubtful => {
                return Err(span.syntax(
                    format!(
                        "{} could be the number of an equation, or a coefficient.",
                        source.quote(span)
                    ),
                    "Delete it, or write * after it.",
                ));
            }
        };
        self.last = Last::Command { prompted };
        Ok(Some(end))
    }

    fn remark(&mut self, span: Span) -> usize {
        self.notes.add(
            Choice::Remark,
            self.source,
            frame::trim(self.source, span),
            "a remark, and left out",
        );
        self.note_locality(span);
        self.last = Last::Remark;
        span.end()
    }

    fn note_locality(&mut self, span: Span) {
        if !self.options.is_local()
            && let Some(found) = LOCAL.search(self.scene, span)
        {
            let sign = self.source.quote(found.span);
            let note = format!(
                "{sign} is local, but f was taken on the whole space. For the germ at the origin, use --local."
            );
            self.notes.tell(Choice::Local, note);
        }
    }

    /// Takes the variables of a declaration. False if it holds no list of them.
    fn declare(&mut self, found: &Match<Role>) -> Result<bool, Error> {
        let (source, limits) = (self.source, &self.options.limits);
        let Some((&names, ring)) = found.captures.split_last() else {
            return Ok(false);
        };
        let Some(mut list) = List::read(source, self.scene, names, limits)? else {
            return Ok(false);
        };
        self.rings.extend(ring);
        self.note_locality(found.span);
        let is_ring = matches!(found.meaning, Role::Ring(_));
        // A later ring is not that of the polynomial.
        let is_late = is_ring && !self.candidates.is_empty() && !self.declared.names.is_empty();
        if is_late || !self.scene.declared.names.is_empty() {
            return Ok(true);
        }
        self.declared.origin = Origin::Head;
        if let Role::Ring(first) = found.meaning {
            let count = COUNT.search(self.scene, found.span);
            list.spell_out(
                count.map(|count| source.chars(count.captures[0])),
                first,
                limits.variables,
            );
            if list.names.len() > 1 || source.chars(found.span).starts_with(&['r', 'i', 'n', 'g']) {
                self.declared.origin = Origin::Ring;
            }
            self.declared.names.clear();
        }
        for (name, place) in list.names {
            if is_ring || !self.declared.has(&name) {
                self.declared.push(name, place, limits)?;
            }
        }
        self.knows_x |= found.meaning == Role::SageSymbols;
        Ok(true)
    }

    fn candidate(&mut self, span: Span) -> Result<usize, Error> {
        let candidate = frame::read(
            self.source,
            self.scene,
            span,
            &self.declared,
            &self.options.limits,
        )?;
        self.candidates.push(candidate);
        self.last = Last::Other;
        Ok(span.end())
    }

    /// A statement goes on over a line break at which there is an operator.
    fn end_of_statement(&self, start: usize, prompted: bool) -> usize {
        let chars = self.scene.chars;
        let is_space = |c: char| c.is_whitespace() || c == '&';
        let (mut at, mut depth, mut last) = (start, 0, ' ');
        let (mut has_equals, mut has_command, mut is_number) = (false, false, true);
        while let Some(&c) = chars.get(at) {
            if depth == 0 && at > start && BREAKS.find(self.scene, at).is_some() {
                return at;
            }
            if depth == 0 && c == '\n' {
                let gap = chars[at..].iter().take_while(|&&c| is_space(c)).count();
                let goes_on = match &chars[at + gap..] {
                    _ if "+-*/^=_→↦".contains(last) || (last == ':' && !has_equals) => true,
                    // A number may be an exponent of the line below it.
                    line @ ['-', ..] if is_number && !has_powers(line) => false,
                    // What is printed in answer to a prompt begins at the margin.
                    ['-', ..] => !prompted || is_blank(chars[at + gap - 1]),
                    ['+' | '*' | '/' | '^' | '=' | '→' | '↦' | '±' | ':', ..] => true,
                    // The next group of a \frac.
                    rest => has_command && rest.starts_with(&['{']),
                };
                if !goes_on {
                    return at;
                }
                at += gap;
                continue;
            }
            depth = (depth + nesting(c)).max(0);
            has_equals |= c == '=';
            has_command |= c == '\\';
            is_number &= c.is_ascii_digit() || is_space(c);
            last = if is_space(c) { last } else { c };
            at += 1;
        }
        at
    }

    /// Whether a candidate only shows an earlier result, or else the name that it shows.
    fn reference(&self, candidate: &Candidate) -> Option<Option<Span>> {
        let found = REFERENCES.find(
            self.scene.up_to(candidate.body.end()),
            candidate.body.start(),
        )?;
        Some(found.captures.first().copied())
    }

    fn finish(mut self) -> Result<(Vec<Span>, Declared), Error> {
        let source = self.source;
        let is_shown_again =
            |(place, candidate): (usize, &Candidate)| match self.reference(candidate) {
                None => false,
                Some(None) => place > 0,
                Some(Some(name)) => {
                    let others = self
                        .candidates
                        .iter()
                        .filter(|other| other.body.range() != candidate.body.range());
                    others
                        .flat_map(|other| &other.names)
                        .any(|&other| source.chars(other) == source.chars(name))
                }
            };
        let repeats: Vec<bool> = self
            .candidates
            .iter()
            .enumerate()
            .map(is_shown_again)
            .collect();
        let mut kept = self
            .candidates
            .into_iter()
            .zip(repeats)
            .filter(|(_, repeats)| !repeats);
        let Some((first, _)) = kept.next() else {
            let end = source.whole().end();
            return Ok((alloc::vec![Span::new(end, end)], self.declared));
        };
        self.notes.append(first.notes);
        let is_free = self.scene.declared.names.is_empty();
        if let Some(list) = first.variables.filter(|_| is_free) {
            self.declared.names.clear();
            self.declared.origin = Origin::Head;
            for (name, place) in list.names {
                self.declared.push(name, place, &self.options.limits)?;
            }
        } else if is_free && !self.declared.names.is_empty() {
            let has_x = self.declared.names.iter().any(|name| name.starts_with('x'));
            if self.knows_x
                && !has_x
                && !self.declared.has("x")
                && frame::occurs(&['x'], source.chars(first.body))
            {
                self.declared.names.insert(0, "x".into());
            }
            let note = format!(
                "The text declares the variables {}.",
                self.declared.names.join(", ")
            );
            self.notes.tell(Choice::Declaration, note);
        }
        let bodies = kept.map(|(candidate, _)| candidate.body);
        Ok((
            [first.body].into_iter().chain(bodies).collect(),
            self.declared,
        ))
    }
}

/// Tells a polynomial from the description of a ring or the path of a file.
fn has_arithmetic(text: &[char]) -> bool {
    let is_path = text.starts_with(&['/']);
    !is_path
        && text
            .iter()
            .any(|&c| "+-*^=".contains(c) || SUPERSCRIPTS.contains(c))
}

/// Whether the first line of `text` types a power. Raised digits may come from a drawing.
fn has_powers(text: &[char]) -> bool {
    let line = text.split(|&c| c == '\n').next().unwrap_or_default();
    line.contains(&'^') || line.windows(2).any(|pair| pair == ['*', '*'])
}
