//! The input as characters, with the errors and notes that point into it.

use crate::api::{Error, ErrorKind};
use alloc::{collections::BTreeMap, format, string::String, vec::Vec};
use core::ops::Range;

pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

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

/// The input with typographic variants folded, one character for one, so that spans hold.
pub(super) struct Source(Vec<char>);

impl Source {
    pub fn new(text: &str) -> Self {
        Self(text.chars().map(fold).collect())
    }

    pub fn whole(&self) -> Span {
        Span::new(0, self.0.len())
    }

    pub fn chars(&self, span: Span) -> &[char] {
        &self.0[span.range()]
    }

    /// A cursor that sees `span` alone.
    pub fn cursor(&self, span: Span) -> Cursor<'_> {
        Cursor {
            chars: &self.0[..span.end()],
            at: span.start(),
        }
    }

    /// A short quotation on one line, safe to print.
    pub fn quote(&self, span: Span) -> String {
        const LONGEST: usize = 32;
        let mut text = String::from('"');
        for &c in self.chars(span).iter().take(LONGEST) {
            match c {
                '\n' | '\t' => text.push(' '),
                '"' | '\'' | '\\' => text.push(c),
                _ => text.extend(c.escape_debug()),
            }
        }
        if span.range().len() > LONGEST {
            text.push('…');
        }
        text + "\""
    }
}

/// White space becomes a space, a tab or a line feed; look-alikes of ASCII and Greek become those.
fn fold(c: char) -> char {
    let shifted = |from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32);
    match c {
        '!'..='~' | '\t' => None,
        '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{feff}' | '\u{200b}' | '\u{2060}' => Some(' '),
        _ if c.is_whitespace() => Some(' '),
        '\u{2010}'..='\u{2014}' | '−' => Some('-'),
        '·' | '⋅' | '∙' | '×' | '∗' | '\u{2062}' => Some('*'),
        '÷' | '⁄' | '∕' => Some('/'),
        'ˆ' => Some('^'),
        'ℎ' => Some('h'),
        '\u{b5}' => Some('μ'),
        'ϵ' => Some('ε'),
        'ϑ' => Some('θ'),
        'ϕ' => Some('φ'),
        '！'..='～' => shifted('！', '!'),
        '𝐴'..='𝑍' => shifted('𝐴', 'A'),
        '𝑎'..='𝑧' => shifted('𝑎', 'a'),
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

/// The kinds of choice in reading, in the order in which they are told.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Choice {
    Head,
    EqualsZero,
    LetterDigits,
    Letters,
    Greek,
    LetterE,
    BracketIndex,
    Decimal,
    Scientific,
    LongExponent,
    Application,
    NumberAfter,
    Label,
    MixedNumber,
    DoubleSlash,
    Denominator,
    /// Comes last, where a refusal of the polynomial looks for it.
    Parameter,
}

/// One sentence for each kind of choice, about its first occurrence.
#[derive(Default)]
pub(super) struct Notes(BTreeMap<Choice, String>);

impl Notes {
    /// Tells that the text at `span` "was read as" `reading`.
    pub fn add(&mut self, choice: Choice, source: &Source, span: Span, reading: &str) {
        let sentence = || format!("{} was read as {reading}.", source.quote(span));
        self.0.entry(choice).or_insert_with(sentence);
    }

    pub fn tell(&mut self, choice: Choice, sentence: String) {
        self.0.entry(choice).or_insert(sentence);
    }

    pub fn has(&self, choice: Choice) -> bool {
        self.0.contains_key(&choice)
    }

    pub fn into_sentences(self) -> Vec<String> {
        self.0.into_values().collect()
    }
}
