//! Cuts the text into statements, and sorts them into declarations, remarks and candidates.

use super::{
    basics::*,
    declarations::Declarations,
    head::{Candidate, trim},
    input::{Input, Parsed},
    phrases::{affine_space, field, symbols},
    rewrite::{INPUT, OUTPUT},
    selection::{self, Paste, Reference},
    systems::{rules, singular},
};
use crate::{
    api::{Error, Options},
    parse::{
        notes::{Choice, Notes},
        prose,
        source::{SUPERSCRIPTS, Source, Span, balanced_length, is_blank, nesting},
    },
};
use alloc::{format, vec::Vec};

/// The meaning of a statement that neither declares something nor is the polynomial.
#[derive(Clone, Copy)]
pub(super) enum Statement {
    /// A command or a message that says nothing about the polynomial. It runs to the end of its
    /// statement.
    Setup,
    /// Something that is said about the polynomial, and can be left out.
    Remark,
    /// A remark, if it comes after another or after the polynomial.
    Condition,
    /// A remark, if it comes straight after another.
    Mention,
    Label,
    /// A number in brackets that may be a label or a coefficient.
    DoubtfulLabel,
}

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
    input: Input<'a>,
    options: &'a Options,
    notes: &'a mut Notes,
    declarations: Declarations<'a>,
    candidates: Vec<Candidate>,
    last: Last,
}

pub(super) fn read(
    source: &Source,
    input: Input,
    options: &Options,
    notes: &mut Notes,
) -> Result<Paste, Error> {
    let mut reader = Reader {
        source,
        input,
        options,
        notes,
        declarations: Declarations::new(source, input, &options.limits),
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
    selection::select(
        source,
        input,
        reader.candidates,
        reader.declarations,
        reader.notes,
    )
}

impl Reader<'_> {
    /// Reads the statement at `start`, which `mark` may show as typed or printed, and returns its end.
    fn statement(&mut self, start: usize, mark: char) -> Result<usize, Error> {
        let (input, prompted) = (self.input.near(start), mark == INPUT);
        self.declarations.declared.is_singular |= singular::is_own(&input);
        if let Some(found @ (_, span)) = input.first(rules(|s| s.declarations)) {
            if self
                .declarations
                .add(found, &mut self.candidates, self.notes)?
            {
                self.note_locality(span);
                self.last = Last::Command { prompted };
                return Ok(span.end());
            }
        } else if let Some((statement, span)) = input.first(rules(|s| s.statements))
            && let Some(end) = self.take(statement, span, prompted)?
        {
            return Ok(end);
        }
        let rest = input.after();
        let length = prose::length(rest, self.last == Last::Remark);
        if length > 0 && !input.is_declared() {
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
        let shows_ring = |candidate: &mut Candidate| {
            let reference = selection::reference(self.input, candidate);
            matches!(reference, Some(Reference::Name(name)) if self.declarations.is_ring(name))
        };
        if self.candidates.pop_if(shows_ring).is_some() {
            self.last = Last::Command { prompted };
        }
        Ok(end)
    }

    /// Acts on what a rule has found, and returns its end, unless it does not apply here.
    fn take(
        &mut self,
        statement: Statement,
        span: Span,
        prompted: bool,
    ) -> Result<Option<usize>, Error> {
        let (source, after) = (self.source, self.input.near(span.end()).after());
        let follows_remark = self.last == Last::Remark;
        // Whoever puts one coefficient in brackets does so with the others.
        let has_bracketed_number = || {
            let mut line = after.windows(2).take_while(|pair| pair[0] != '\n');
            line.any(|pair| pair[0] == '(' && pair[1].is_ascii_digit())
        };
        Ok(match statement {
            Statement::Setup => {
                self.last = Last::Command { prompted };
                let whole = balanced_length(self.input.near(span.start()).after(), ";\n");
                let length = if after.starts_with(&[':']) { 0 } else { whole };
                Some(span.end().max(span.start() + length))
            }
            Statement::Mention if !follows_remark => None,
            Statement::Condition if !follows_remark && self.candidates.is_empty() => None,
            Statement::Remark | Statement::Condition | Statement::Mention => {
                Some(self.remark(span))
            }
            Statement::Label => {
                let reading = "the number of an equation, not as a factor";
                self.notes
                    .add(Choice::Label, source, trim(source, span), reading);
                Some(span.end())
            }
            Statement::DoubtfulLabel if has_bracketed_number() => None,
            Statement::DoubtfulLabel => {
                let label = source.quote(span);
                return Err(span.syntax(
                    format!("{label} could be the number of an equation, or a coefficient."),
                    "Delete it, or write * after it.",
                ));
            }
        })
    }

    fn remark(&mut self, span: Span) -> usize {
        self.notes.add(
            Choice::Remark,
            self.source,
            trim(self.source, span),
            "a remark, and left out",
        );
        self.note_locality(span);
        self.last = Last::Remark;
        span.end()
    }

    fn note_locality(&mut self, span: Span) {
        if !self.options.is_local()
            && let Some(found) = self.input.within(span).search(locality)
        {
            let sign = self.source.quote(found);
            let note = format!(
                "{sign} is local, but f was taken on the whole space. For the germ at the origin, use --local."
            );
            self.notes.tell(Choice::Local, note);
        }
    }

    fn candidate(&mut self, span: Span) -> Result<usize, Error> {
        let (known, limits) = (&self.declarations.declared, &self.options.limits);
        let candidate = Candidate::read(self.source, self.input, span, known, limits)?;
        self.candidates.push(candidate);
        self.last = Last::Other;
        Ok(span.end())
    }

    /// A statement goes on over a line break at which there is an operator.
    fn end_of_statement(&self, start: usize, prompted: bool) -> usize {
        let chars = self.source.chars(self.source.whole());
        let is_space = |c: char| c.is_whitespace() || c == '&';
        let (mut at, mut depth, mut last) = (start, 0, ' ');
        let (mut has_equals, mut has_command, mut is_number) = (false, false, true);
        while let Some(&c) = chars.get(at) {
            let here = self.input.near(at);
            if depth == 0 && at > start && here.sees(interruption) && !here.is_declared() {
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
}

/// Where a statement ends within its line, outside brackets.
fn interruption(input: &mut Input) -> Parsed<()> {
    const CONJUNCTIONS: &[&str] = &[
        "in",
        "is",
        "has",
        "having",
        "where",
        "which",
        "with",
        "for",
        "and",
        "if",
        "when",
        "defines",
        "such that",
    ];
    let clause = alt((
        (any_of(CONJUNCTIONS), white).void(),
        ("be", prose).void(),
        (any_of(&["over", "on"]), space, alt((field, "the"))).void(),
    ));
    input.read(alt((
        any_of(&[";", "∈"]).void(),
        // Between digits it may be a decimal comma.
        (not((glued, ",", digits)), ",").void(),
        (".", gap, peek(capital), prose).void(),
        ("\t ", symbols, any_of(&[" ∈", " ≠"])).void(),
        (spaced, peek(letters), complete, clause).void(),
    )))
}

/// What shows, in a declaration or a remark, that the germ at the origin is meant.
fn locality(input: &mut Input) -> Parsed {
    const WORDS: &[&str] = &[
        "ds",
        "Ds",
        "ls",
        "ws",
        "Ws",
        "rs",
        "neglex",
        "negdeglex",
        "negdegrevlex",
        "negwdeglex",
        "negwdegrevlex",
        "Global => false",
        "PowerSeriesRing",
        "power_series_ring",
        "LocalPolynomialRing",
        "germ",
    ];
    input.read(alt((
        any_of(WORDS),
        (field, " ", alt((delimited("[ ", brackets, " ]"), braces))).take(),
        ("( ", affine_space, " , 0 )").take(),
        ("O_", up_to(" \t,.;\n")).take(),
    )))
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
