//! From characters to tokens.

use super::{
    declared::Declared,
    frame, names,
    source::{Choice, Notes, SUPERSCRIPTS, Source, Span},
    token::{Kind, Lexer, Tokens},
    word,
};
use crate::api::{Error, ErrorKind};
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
        notes,
        tokens: Tokens::default(),
    };
    lexer.tokens.latex = source.chars(Span::new(0, body.start())).contains(&'$');
    while let Some(c) = lexer.cursor.peek() {
        match (c, lexer.cursor.rest()) {
            (' ' | '\t' | '\n' | '&', _) => lexer.cursor.at += 1,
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
            return Err(stray(self.source, '.', Span::new(start, start + 1)));
        }
        let letter = self.power_of_ten();
        let span = self.cursor.since(start);
        if let Some(letter) = letter {
            self.tokens.scientific.get_or_insert((span, letter));
            let reading = "a number in scientific notation";
            self.notes
                .add(Choice::Scientific, self.source, span, reading);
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
        self.tokens.latex |= c == '{';
        let kind = match c {
            '+' => Kind::Plus,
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
            _ => return Err(stray(self.source, c, self.cursor.since(start))),
        };
        self.tokens.push(kind, self.cursor.since(start));
        Ok(())
    }

    /// Reads what begins with a backslash.
    fn command(&mut self) -> Result<(), Error> {
        const LAYOUT: &str = "left right big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr \
            Biggr quad qquad displaystyle textstyle nonumber notag";
        let start = self.cursor.at;
        self.tokens.latex = true;
        if let Some(name) = names::greek_command(&mut self.cursor) {
            return word::single(self, start, &name);
        }
        self.cursor.at += 1;
        let letters = self.cursor.take_while(|c| c.is_ascii_alphabetic());
        let span = self.cursor.since(start);
        let name: String = letters.iter().collect();
        match (name.as_str(), self.cursor.peek()) {
            ("", Some(',' | ';' | ':' | '!' | ' ' | '\t' | '\\')) => self.cursor.at += 1,
            ("", Some('{' | '}' | '\n')) => {}
            ("cdot" | "times" | "ast", _) => self.tokens.push(Kind::Times, span),
            ("div", _) => self.tokens.push(Kind::Slash, span),
            ("frac" | "dfrac" | "tfrac", _) => self.fraction(span),
            _ if LAYOUT.split(' ').any(|layout| layout == name) => {}
            _ if names::is_function(letters) => return Err(names::function(self.source, span)),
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

/// The refusal for a character that begins no token.
fn stray(source: &Source, c: char, span: Span) -> Error {
    let suggestion = match c {
        '=' => return frame::equation(span),
        '√' | '∛' | '∞' | 'ⅈ' | 'ℯ' => {
            return span.error(
                ErrorKind::NotPolynomial,
                format!("\"{c}\" has no place in a polynomial over Q."),
                "Use rational coefficients and whole exponents.",
            );
        }
        ',' | ';' => "Give one polynomial, and write decimals with a point, as in 0.5.",
        '.' | '…' | '⋯' => "Write * for a product, and write out every term.",
        '_' | '₀'..='₉' => {
            "Put one index of digits straight after a letter, as in x_1^2. For other names, \
             declare the variables."
        }
        '\u{fffd}' => "It stands for bytes that could not be decoded: save the text as UTF-8.",
        '$' => "Put one pair of $ around the whole polynomial, or none.",
        _ => "Use numbers, Latin or Greek letters, brackets and + - * / ^.",
    };
    let mut shown = source.quote(span);
    if !c.is_ascii() {
        shown += &format!(" (U+{:04X})", u32::from(c));
    }
    span.syntax(format!("{shown} cannot stand here."), suggestion)
}
