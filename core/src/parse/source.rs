//! The text as characters, each of which knows its place in the input.

use crate::api::{Error, ErrorKind};
use alloc::{format, string::String, vec::Vec};
use core::ops::Range;

pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
pub(super) const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// A range of characters, kept small because there is one for each token.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self {
            start: start as u32,
            end: end as u32,
        }
    }

    pub fn start(self) -> usize {
        self.start as usize
    }

    pub fn end(self) -> usize {
        self.end as usize
    }

    pub fn range(self) -> Range<usize> {
        self.start()..self.end()
    }

    /// The least span that covers both.
    pub fn with(self, other: Self) -> Self {
        Self {
            start: self.start.min(other.start),
            end: self.end.max(other.end),
        }
    }

    pub fn error(self, kind: ErrorKind, message: impl Into<String>, suggestion: &str) -> Error {
        Error::new(kind, message)
            .with_span(self.range())
            .with_suggestion(suggestion)
    }

    pub fn syntax(self, message: impl Into<String>, suggestion: &str) -> Error {
        self.error(ErrorKind::Syntax, message, suggestion)
    }
}

/// The text that is being read. It begins as the input with typographic variants folded, and is
/// rewritten from there. Spans point into it, until [`Source::locate`] turns them to the input.
pub(super) struct Source {
    input: Vec<char>,
    is_latex: bool,
    text: Text,
}

/// Characters, each with the place in the input that it stands for.
#[derive(Default)]
pub(super) struct Text {
    chars: Vec<char>,
    origins: Vec<Span>,
}

impl Source {
    pub fn new(input: &str) -> Self {
        let (mut text, mut folded) = (Text::default(), Vec::new());
        let mut chars = input.chars().enumerate().peekable();
        while let Some((at, c)) = chars.next() {
            folded.push(fold(c));
            if c != '\r' || chars.peek().is_none_or(|&(_, next)| next != '\n') {
                text.chars.push(folded[at]);
                text.origins.push(Span::new(at, at + 1));
            }
        }
        let is_latex = input.contains(['$', '\\', '{']);
        Self {
            input: folded,
            is_latex,
            text,
        }
    }

    pub fn is_latex(&self) -> bool {
        self.is_latex
    }

    pub fn adopt(&mut self, text: Text) {
        self.text = text;
    }

    pub fn whole(&self) -> Span {
        Span::new(0, self.text.chars.len())
    }

    pub fn chars(&self, span: Span) -> &[char] {
        &self.text.chars[span.range()]
    }

    /// What lies between two spans. Nothing, if they overlap.
    pub fn between(&self, left: Span, right: Span) -> &[char] {
        self.chars(Span::new(left.end().min(right.start()), right.start()))
    }

    /// Whether `span` has a space on each side.
    pub fn is_spaced(&self, span: Span) -> bool {
        let is_space = |at: usize| self.text.chars.get(at) == Some(&' ');
        is_space(span.start().wrapping_sub(1)) && is_space(span.end())
    }

    pub fn final_digits(&self, span: Span) -> &[char] {
        let chars = self.chars(span);
        let digits = chars.iter().rev().take_while(|c| c.is_ascii_digit());
        &chars[chars.len() - digits.count()..]
    }

    /// A cursor that sees `span` alone.
    pub fn cursor(&self, span: Span) -> Cursor<'_> {
        Cursor {
            chars: &self.text.chars[..span.end()],
            at: span.start(),
        }
    }

    /// The least part of the input that holds all that `span` stands for.
    fn origin(&self, span: Span) -> Span {
        let origins = &self.text.origins;
        let end = origins[..span.start()]
            .last()
            .map_or(0, |before| before.end());
        let covered = origins[span.range()].iter().copied().reduce(Span::with);
        covered.unwrap_or(Span::new(end, end))
    }

    /// Turns the span of an error from this text to the input.
    pub fn locate(&self, error: Error) -> Error {
        match error.span() {
            Some(span) => error.with_span(self.origin(Span::new(span.start, span.end)).range()),
            None => error,
        }
    }

    /// A short piece on one line, safe to print: as it was typed, unless that took several lines.
    pub fn excerpt(&self, span: Span) -> String {
        const LONGEST: usize = 32;
        let typed = &self.input[self.origin(span).range()];
        let chars = if typed.contains(&'\n') {
            self.chars(span)
        } else {
            typed
        };
        let mut text = String::new();
        for &c in chars.iter().take(LONGEST) {
            match c {
                _ if c.is_whitespace() => text.push(' '),
                '"' | '\'' | '\\' => text.push(c),
                _ => text.extend(c.escape_debug()),
            }
        }
        if chars.len() > LONGEST {
            text.push('…');
        }
        text
    }

    pub fn quote(&self, span: Span) -> String {
        format!("\"{}\"", self.excerpt(span))
    }

    pub fn two_readings(&self, span: Span, one: &str, other: &str) -> Error {
        let message = format!("{} has two readings: {one} and {other}.", self.quote(span));
        span.syntax(message, "Write the one that you mean.")
    }
}

/// The next text of a source, while it is written.
pub(super) struct Draft<'a> {
    source: &'a Source,
    text: Text,
    is_apart: bool,
}

impl<'a> Draft<'a> {
    pub fn new(source: &'a Source) -> Self {
        let (text, is_apart) = (Text::default(), false);
        Self {
            source,
            text,
            is_apart,
        }
    }

    fn append(&mut self, c: char, origin: Span) {
        let touches = |c: &char| c.is_ascii_alphanumeric();
        if core::mem::take(&mut self.is_apart)
            && touches(&c)
            && self.text.chars.last().is_some_and(touches)
        {
            self.append(' ', Span::new(origin.start(), origin.start()));
        }
        self.text.chars.push(c);
        self.text.origins.push(origin);
    }

    pub fn copy(&mut self, span: Span) {
        for at in span.range() {
            self.append(self.source.text.chars[at], self.source.text.origins[at]);
        }
    }

    /// Adds `c`, which stands for `span` of the source.
    pub fn push(&mut self, c: char, span: Span) {
        self.append(c, self.source.origin(span));
    }

    pub fn put(&mut self, text: &str, span: Span) {
        text.chars().for_each(|c| self.push(c, span));
    }

    pub fn trim_end(&mut self) {
        while self.text.chars.pop_if(|c| c.is_whitespace()).is_some() {
            self.text.origins.pop();
        }
    }

    /// Keeps what comes next from becoming one word or number with what came last.
    pub fn keep_apart(&mut self) {
        self.is_apart = true;
    }

    pub fn finish(self) -> Text {
        self.text
    }
}

pub(super) fn is_blank(c: char) -> bool {
    c == ' ' || c == '\t'
}

/// White space becomes a space, a tab or a line feed; look-alikes of ASCII and Greek become those.
fn fold(c: char) -> char {
    let shifted = |from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32);
    match c {
        '!'..='~' | '\t' => None,
        '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => Some(' '),
        '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' => Some(' '),
        _ if c.is_whitespace() => Some(' '),
        '\u{2010}'..='\u{2015}' | '−' | '─' | '﹣' => Some('-'),
        '·' | '⋅' | '∙' | '×' | '∗' | '•' | '✕' => Some('*'),
        '÷' | '⁄' | '∕' => Some('/'),
        'ˆ' => Some('^'),
        '“' | '”' | '„' => Some('"'),
        '‘' | '’' => Some('\''),
        'ℂ' => Some('C'),
        'ℚ' => Some('Q'),
        'ℝ' => Some('R'),
        'ℤ' => Some('Z'),
        'ℙ' => Some('P'),
        'ℎ' => Some('h'),
        '\u{b5}' => Some('μ'),
        'ϵ' => Some('ε'),
        'ϑ' => Some('θ'),
        'ϕ' => Some('φ'),
        '！'..='～' => shifted('！', '!'),
        // Thirteen styles of the Latin alphabet, and five of the digits.
        '𝐀'..='𝚣' => ('A'..='Z')
            .chain('a'..='z')
            .nth((c as usize - '𝐀' as usize) % 52),
        '𝟎'..='𝟿' => char::from_digit((c as u32 - '𝟎' as u32) % 10, 10),
        '𝜖' => Some('ε'),
        '𝜙' => Some('φ'),
        '𝛼'..='𝜔' => shifted('𝛼', 'α'),
        _ => None,
    }
    .unwrap_or(c)
}

/// A position in a [`Source`]. Copy it to look ahead.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    chars: &'a [char],
    pub at: usize,
}

impl<'a> Cursor<'a> {
    pub fn peek(&self) -> Option<char> {
        self.chars.get(self.at).copied()
    }

    pub fn rest(&self) -> &'a [char] {
        &self.chars[self.at..]
    }

    /// Moves past `text`, which is ASCII, if it comes next.
    pub fn eat(&mut self, text: &str) -> bool {
        let found = starts_with(self.rest(), text);
        if found {
            self.at += text.len();
        }
        found
    }

    pub fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a [char] {
        let start = self.at;
        self.at += self.rest().iter().take_while(|&&c| test(c)).count();
        &self.chars[start..self.at]
    }

    pub fn digits(&mut self) -> &'a [char] {
        self.take_while(|c| c.is_ascii_digit())
    }

    pub fn skip_space(&mut self) {
        self.take_while(char::is_whitespace);
    }

    pub fn since(&self, start: usize) -> Span {
        Span::new(start, self.at)
    }
}

/// `text` must be ASCII.
pub(super) fn starts_with(chars: &[char], text: &str) -> bool {
    chars.len() >= text.len() && text.bytes().zip(chars).all(|(b, &c)| char::from(b) == c)
}

/// The value of ASCII digits, or `u64::MAX` where it is larger.
pub(super) fn saturating_value(digits: &[char]) -> u64 {
    digits.iter().fold(0, |value: u64, &digit| {
        let digit = u64::from(digit) - u64::from('0');
        value.saturating_mul(10).saturating_add(digit)
    })
}

/// How the depth of brackets changes at `c`.
pub(super) fn nesting(c: char) -> isize {
    isize::from(matches!(c, '(' | '[' | '{')) - isize::from(matches!(c, ')' | ']' | '}'))
}

/// How many characters come before a bracket that they did not open, or before one of `stops`
/// outside brackets.
pub(super) fn balanced_length(chars: &[char], stops: &str) -> usize {
    let mut depth = 0;
    let is_inside = |&&c: &&char| {
        let stops = depth == 0 && stops.contains(c);
        depth += nesting(c);
        depth >= 0 && !stops
    };
    chars.iter().take_while(is_inside).count()
}
