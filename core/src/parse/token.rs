//! Tokens, and the state in which `lexer` and `word` make them.

use super::{
    declared::Declared,
    notes::Notes,
    prose::Letters,
    source::{Cursor, Source, Span},
};
use alloc::{collections::BTreeMap, string::String, vec::Vec};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Its span holds its digits.
    Number,
    /// A name, by its number in [`Tokens::names`].
    Name(u32),
    /// A name followed by digits, as in `x2`: a power, or a longer name.
    NameDigits(u32),
    /// A letter, by its place in `Letters`, and its exponent. `variables` turns the two kinds
    /// above into this one.
    Variable(u32, u32),
    Plus,
    Minus,
    Times,
    Slash,
    /// Julia's `//`.
    DoubleSlash,
    /// `\over`, which divides all of its group.
    Over,
    Caret,
    /// `\frac`.
    Fraction,
    /// An opening bracket, by the character that closes it.
    Open(char),
    Close(char),
}

#[derive(Clone, Copy)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Default)]
pub(super) struct Tokens {
    pub list: Vec<Token>,
    /// Each distinct name, numbered in order of appearance.
    pub names: BTreeMap<String, u32>,
    /// The first number such as `2e3`, with its letter.
    pub scientific: Option<(Span, char)>,
}

impl Tokens {
    pub fn push(&mut self, kind: Kind, span: Span) {
        self.list.push(Token { kind, span });
    }

    pub fn number_of(&mut self, name: &str) -> u32 {
        self.names.get(name).copied().unwrap_or_else(|| {
            let number = self.names.len() as u32;
            self.names.insert(name.into(), number);
            number
        })
    }
}

pub(super) struct Lexer<'a> {
    pub source: &'a Source,
    pub cursor: Cursor<'a>,
    pub declared: &'a Declared,
    /// The letters that the expression uses as variables.
    pub used: Letters,
    pub notes: &'a mut Notes,
    pub tokens: Tokens,
}
