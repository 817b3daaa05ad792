//! From characters to tokens.

use super::{
    declared::Declared,
    names,
    notes::{Choice, Notes},
    prose::Letters,
    source::{SUPERSCRIPTS, Source, Span},
    stray,
    token::{Kind, Lexer, Tokens},
    word,
};
use crate::api::Error;
use alloc::{format, string::String};

pub(super) fn tokens(
    source: &Source,
    body: Span,
    declared: &Declared,
    notes: &mut Notes,
) -> Result<Tokens, Error> {
    let mut lexer = Lexer {
        source,
        cursor: source.cursor(body),
        declared,
        used: Letters::used_in(source.chars(body)),
        notes,
        tokens: Tokens::default(),
    };
    while let Some(c) = lexer.cursor.peek() {
        match (c, lexer.cursor.rest()) {
            _ if c.is_whitespace() || c == '&' => lexer.cursor.at += 1,
            ('0'..='9', _) | (_, ['.', '0'..='9', ..]) => lexer.number()?,
            ('\\', _) => lexer.command()?,
            _ if names::is_letter(c) => word::read(&mut lexer)?,
            _ if !c.is_ascii() && (c == '⁻' || SUPERSCRIPTS.contains(c)) => lexer.superscript(),
            _ => lexer.symbol(c)?,
        }
    }
    Ok(lexer.tokens)
}

impl Lexer<'_> {
    fn number(&mut self) -> Result<(), Error> {
        let start = self.cursor.at;
        let whole = self.cursor.digits();
        let decimal = self.cursor.eat(".") && !self.cursor.digits().is_empty();
        let before = self.source.chars(Span::new(0, start)).last();
        if whole.is_empty() && before.is_some_and(|&c| c.is_alphanumeric() || ")]}".contains(c)) {
            return Err(stray::refusal(self, '.', start));
        }
        let letter = self.power_of_ten();
        let span = self.cursor.since(start);
        if let Some(letter) = letter {
            self.tokens.scientific.get_or_insert((span, letter));
            let reading = "a number in scientific notation";
            self.notes
                .add(Choice::Scientific, self.source, span, reading);
        } else if !decimal && self.tokens.list.is_empty() && whole.len() < span.range().len() {
            let reading = "a coefficient, not as the number of an item";
            self.notes.add(Choice::Label, self.source, span, reading);
        } else if decimal {
            let reading = "an exact fraction, not as a rounded number";
            self.notes.add(Choice::Decimal, self.source, span, reading);
        }
        self.tokens.push(Kind::Number, span);
        Ok(())
    }

    /// Reads `e-3` after a number, unless a declared variable could begin there.
    fn power_of_ten(&mut self) -> Option<char> {
        let mut ahead = self.cursor;
        let letter = ahead.peek().filter(|c| matches!(c, 'e' | 'E'))?;
        ahead.at += 1;
        let _signed = ahead.eat("-") || ahead.eat("+");
        let clashes = |name: &String| names::stem(name).chars().eq([letter]);
        if ahead.digits().is_empty() || self.declared.letters().any(clashes) {
            return None;
        }
        self.cursor = ahead;
        Some(letter)
    }

    fn superscript(&mut self) {
        let start = self.cursor.at;
        self.tokens.push(Kind::Caret, Span::new(start, start + 1));
        if self.cursor.peek() == Some('⁻') {
            self.cursor.at += 1;
            self.tokens.push(Kind::Minus, self.cursor.since(start));
        }
        let start = self.cursor.at;
        if !self
            .cursor
            .take_while(|c| SUPERSCRIPTS.contains(c))
            .is_empty()
        {
            self.tokens.push(Kind::Number, self.cursor.since(start));
        }
    }

    fn symbol(&mut self, c: char) -> Result<(), Error> {
        let start = self.cursor.at;
        self.cursor.at += 1;
        let kind = match c {
            '+' => Kind::Plus,
            '-' if self.cursor.rest().starts_with(&['-', '-']) => {
                self.cursor.take_while(|c| c == '-');
                return Err(self.cursor.since(start).syntax(
                    "These dashes could be a rule, a fraction bar, or minus signs.",
                    "Write / and brackets for a fraction, or one sign for a difference.",
                ));
            }
            '-' if self.cursor.eat("- ") || self.cursor.eat("-\t") => {
                return Err(Span::new(start, start + 2).syntax(
                    "\"--\" could begin a comment, or be a dash or two minus signs.",
                    "Delete the comment, or write one sign.",
                ));
            }
            '-' => Kind::Minus,
            '*' if self.cursor.eat("*") => Kind::Caret,
            '*' => Kind::Times,
            '/' if self.cursor.eat("/") => Kind::DoubleSlash,
            '/' => Kind::Slash,
            '^' => Kind::Caret,
            '(' => Kind::Open(')'),
            '[' => Kind::Open(']'),
            '{' => Kind::Open('}'),
            ')' | ']' | '}' => Kind::Close(c),
            _ => return Err(stray::refusal(self, c, start)),
        };
        self.tokens.push(kind, self.cursor.since(start));
        Ok(())
    }

    /// Reads what begins with a backslash.
    fn command(&mut self) -> Result<(), Error> {
        let start = self.cursor.at;
        if let Some(name) = names::greek_command(&mut self.cursor) {
            return word::single(self, start, &name);
        }
        self.cursor.at += 1;
        let letters = self.cursor.take_while(|c| c.is_ascii_alphabetic());
        let span = self.cursor.since(start);
        let name: String = letters.iter().collect();
        match name.as_str() {
            "over" => self.tokens.push(Kind::Over, span),
            "frac" => self.fraction(span),
            _ if names::is_operation(letters) || names::has_function(&name) => {
                return Err(names::function(self.source, span));
            }
            _ => {
                return Err(span.syntax(
                    format!("The command {} is not understood.", self.source.quote(span)),
                    "Of LaTeX, use \\frac, \\cdot, \\times, \\left, \\right and Greek letters, \
                     and write out every term.",
                ));
            }
        }
        Ok(())
    }

    /// In `\frac12`, each digit is a group.
    fn fraction(&mut self, span: Span) {
        self.tokens.push(Kind::Fraction, span);
        self.cursor.skip_space();
        if let ['0'..='9', '0'..='9', ..] = self.cursor.rest() {
            for _ in 0..2 {
                let digit = Span::new(self.cursor.at, self.cursor.at + 1);
                self.cursor.at += 1;
                for kind in [Kind::Open('}'), Kind::Number, Kind::Close('}')] {
                    self.tokens.push(kind, digit);
                }
            }
        }
    }
}
