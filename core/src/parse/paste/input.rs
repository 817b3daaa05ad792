//! The text as [`winnow`] reads it.
//!
//! A *rule* is a parser with a name, which recognises one form and says what it means. What a parser
//! takes is a [`Span`]. A string is a parser too, with two conveniences: a space in it stands for
//! any blanks or none, and it does not end between two letters, so `"in"` does not match `int`.

use crate::parse::{
    declared::Declared,
    names::{self, stem},
    source::{Source, Span, is_blank},
};
use alloc::string::String;
use core::{fmt, iter::Copied, iter::Enumerate, slice};
use winnow::{
    Parser,
    error::{EmptyError, Needed},
    stream::{Compare, CompareResult, Offset, Stream, StreamIsPartial},
};

pub(super) type Parsed<T = Span> = Result<T, EmptyError>;

pub(super) type Rule<T> = fn(&mut Input) -> Parsed<T>;

/// Any parser of this input.
pub(super) trait Reads<'a, T = Span>: Parser<Input<'a>, T, EmptyError> {}

impl<'a, T, P: Parser<Input<'a>, T, EmptyError>> Reads<'a, T> for P {}

/// Rules are tried at every place, so they look no further than this. Time then stays linear.
const REACH: usize = 500;

/// The notations that the text shows. In each, some spelling means what it does not elsewhere.
#[derive(Clone, Copy, Default)]
pub(super) struct Dialects {
    pub latex: bool,
    pub macaulay2: bool,
    pub magma: bool,
    /// Magma's `P<x,y> :=`, which names the generators.
    pub magma_names: bool,
    pub maxima: bool,
    pub pari: bool,
    pub python: bool,
    /// Single quotes open strings, and so also close them.
    pub quoted: bool,
    pub singular: bool,
    pub wiki: bool,
}

/// A text with a place in it.
#[derive(Clone, Copy)]
pub(super) struct Input<'a> {
    chars: &'a [char],
    pub at: usize,
    /// Parsers take nothing from here on.
    horizon: usize,
    pub dialects: Dialects,
    /// The letters of the options.
    pub declared: &'a Declared,
}

impl<'a> Input<'a> {
    pub fn new(source: &'a Source, dialects: Dialects, declared: &'a Declared) -> Self {
        let chars = source.chars(source.whole());
        Self {
            chars,
            at: 0,
            horizon: chars.len(),
            dialects,
            declared,
        }
    }

    /// The text up to the end of `span`, at its start.
    pub fn within(self, span: Span) -> Self {
        Self {
            chars: &self.chars[..span.end()],
            at: span.start(),
            horizon: span.end(),
            ..self
        }
    }

    /// The text at another place, with a short way to look.
    pub fn near(self, at: usize) -> Self {
        let horizon = self.chars.len().min(at + REACH);
        Self {
            at,
            horizon,
            ..self
        }
    }

    pub fn before(&self) -> &'a [char] {
        &self.chars[..self.at]
    }

    pub fn after(&self) -> &'a [char] {
        &self.chars[self.at..]
    }

    /// What a parser may take.
    pub fn visible(&self) -> &'a [char] {
        &self.chars[self.at..self.horizon]
    }

    pub fn text(&self, span: Span) -> String {
        self.chars[span.range()].iter().collect()
    }

    pub fn read<T>(&mut self, mut parser: impl Reads<'a, T>) -> Parsed<T> {
        parser.parse_next(self)
    }

    /// Moves only if the parser matches.
    pub fn attempt<T>(&mut self, parser: impl Reads<'a, T>) -> Option<T> {
        let start = self.at;
        self.read(parser).inspect_err(|_| self.at = start).ok()
    }

    pub fn sees<T>(&self, parser: impl Reads<'a, T>) -> bool {
        self.clone().read(parser).is_ok()
    }

    /// The meaning of the first rule that takes some text here, and that text.
    pub fn first<T: 'static>(
        self,
        rules: impl IntoIterator<Item = &'static Rule<T>>,
    ) -> Option<(T, Span)> {
        let found = rules.into_iter().find_map(|rule| {
            let mut ahead = self;
            let meaning = rule(&mut ahead).ok().filter(|_| ahead.at > self.at)?;
            Some((meaning, Span::new(self.at, ahead.at)))
        });
        found.filter(|_| !self.is_declared())
    }

    /// The first match of a parser that begins at no blank, and not inside a word.
    pub fn search<T>(self, mut parser: impl Reads<'a, T>) -> Option<T> {
        let is_start = |&at: &usize| {
            let goes_on =
                at > self.at && self.chars[at - 1..=at].iter().all(|c| c.is_alphanumeric());
            !goes_on && !self.chars[at].is_whitespace()
        };
        let mut places = (self.at..self.horizon)
            .filter(is_start)
            .map(|at| self.near(at));
        places.find_map(|here| {
            (here.clone().read(parser.by_ref()).ok()).filter(|_| !here.is_declared())
        })
    }

    /// Whether the word here names a letter of the options, and so is no keyword. Rules that
    /// begin with a single letter take any, except where a bracket follows as in `O(1)`.
    pub fn is_declared(&self) -> bool {
        let rest = self.after();
        let word = &rest[..rest.iter().take_while(|c| c.is_ascii_alphabetic()).count()];
        let is_call = matches!(
            rest,
            ['O' | 'o' | 'S' | 'V' | 'Z' | 'R' | 'P', '(' | '[', ..]
        );
        (word.len() > 1 || is_call)
            && !names::is_greek_word(word)
            && (self.declared.letters()).any(|name| stem(name).chars().eq(word.iter().copied()))
    }

    pub fn is_inside_word(&self, at: usize) -> bool {
        let pair = self.chars.get(at.wrapping_sub(1)..=at);
        pair.is_some_and(|pair| pair.iter().all(char::is_ascii_alphabetic))
    }
}

impl Compare<&str> for Input<'_> {
    #[inline]
    fn compare(&self, text: &str) -> CompareResult {
        let (visible, mut length) = (self.visible(), 0);
        for c in text.chars() {
            if c == ' ' && !self.is_inside_word(self.at + length) {
                length += visible[length..]
                    .iter()
                    .take_while(|&&c| is_blank(c))
                    .count();
            } else if visible.get(length) == Some(&c) {
                length += 1;
            } else {
                return CompareResult::Error;
            }
        }
        if length > 0 && self.is_inside_word(self.at + length) {
            return CompareResult::Error;
        }
        CompareResult::Ok(length)
    }
}

/// A place to go back to.
#[derive(Clone, Debug)]
pub(super) struct Mark(usize);

impl Offset for Mark {
    fn offset_from(&self, start: &Self) -> usize {
        self.0 - start.0
    }
}

impl Offset<Mark> for Input<'_> {
    fn offset_from(&self, start: &Mark) -> usize {
        self.at - start.0
    }
}

impl<'a> Stream for Input<'a> {
    type Token = char;
    type Slice = Span;
    type IterOffsets = Enumerate<Copied<slice::Iter<'a, char>>>;
    type Checkpoint = Mark;

    fn iter_offsets(&self) -> Self::IterOffsets {
        self.visible().iter().copied().enumerate()
    }

    fn eof_offset(&self) -> usize {
        self.horizon - self.at
    }

    fn next_token(&mut self) -> Option<char> {
        self.peek_token().inspect(|_| self.at += 1)
    }

    fn peek_token(&self) -> Option<char> {
        self.visible().first().copied()
    }

    fn offset_for<P: Fn(char) -> bool>(&self, predicate: P) -> Option<usize> {
        self.visible().iter().position(|&c| predicate(c))
    }

    fn offset_at(&self, tokens: usize) -> Result<usize, Needed> {
        self.visible().offset_at(tokens)
    }

    fn next_slice(&mut self, offset: usize) -> Span {
        self.at += offset;
        Span::new(self.at - offset, self.at)
    }

    fn peek_slice(&self, offset: usize) -> Span {
        Span::new(self.at, self.at + offset)
    }

    fn checkpoint(&self) -> Mark {
        Mark(self.at)
    }

    fn reset(&mut self, checkpoint: &Mark) {
        self.at = checkpoint.0;
    }

    fn trace(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, out)
    }
}

/// The whole text is there from the start.
impl StreamIsPartial for Input<'_> {
    type PartialState = ();

    fn complete(&mut self) {}

    fn restore_partial(&mut self, (): ()) {}

    fn is_partial_supported() -> bool {
        false
    }
}

impl fmt::Debug for Input<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.visible().fmt(out)
    }
}
