//! What surrounds the expression: `$…$`, a head such as `f(x,y) =`, `= 0`, and a final `;`.

use super::{
    declared::{self, Declared, Origin},
    names,
    source::{Choice, Notes, SUPERSCRIPTS, Source, Span, starts_with},
};
use crate::api::{Error, Options};
use alloc::vec::Vec;

/// Returns the expression, and the variables that the options or else the head declare.
pub(super) fn read(
    source: &Source,
    mut declared: Declared,
    options: &Options,
    notes: &mut Notes,
) -> Result<(Span, Declared), Error> {
    let mut body = unwrap(source, source.whole());
    if let Some(sign) = equals_sign(source, body, true) {
        let right = trim(source, Span::new(sign.end(), body.end()));
        let left = Span::new(body.start(), sign.start());
        let defines_zero = || Head::read(source, left).is_some_and(|head| head.keyword);
        if source.chars(right) == ['0'] && !defines_zero() {
            let reading = "marking an equation: f is its left side";
            notes.add(Choice::EqualsZero, source, sign.with(right), reading);
            body = left;
        }
    }
    if let Some(sign) = equals_sign(source, body, false) {
        let left = trim(source, Span::new(body.start(), sign.start()));
        body = Span::new(sign.end(), body.end());
        let head = Head::read(source, left)
            .filter(|head| head.is_definition(source, sign, body, &declared))
            .ok_or_else(|| equation(sign))?;
        let mut reading = "the name of the polynomial";
        if declared.names.is_empty() && !head.arguments.is_empty() {
            reading = "the name of the polynomial and the list of its variables";
            declared.origin = Origin::Head;
            for &argument in &head.arguments {
                let name = declared::name_at(source, argument, argument)?;
                declared.push(name, argument, &options.limits)?;
            }
        }
        notes.add(Choice::Head, source, left, reading);
    }
    Ok((trim(source, body), declared))
}

pub(super) fn equation(sign: Span) -> Error {
    sign.syntax(
        "This is an equation, not a polynomial.",
        "Move everything to one side: for y^2 = x^3, write y^2 - x^3.",
    )
}

fn trim(source: &Source, span: Span) -> Span {
    let blank = |c: &&char| c.is_whitespace() || **c == '&';
    let chars = source.chars(span);
    let front = chars.iter().take_while(blank).count();
    let back = chars[front..].iter().rev().take_while(blank).count();
    Span::new(span.start() + front, span.end() - back)
}

/// Drops prompts, LaTeX's delimiters and closing punctuation.
fn unwrap(source: &Source, mut span: Span) -> Span {
    const WRAPPERS: [(&str, &str); 8] = [
        ("$", "$"),
        ("\\(", "\\)"),
        ("\\[", "\\]"),
        ("sage:", ""),
        ("julia>", ""),
        ("", ";"),
        ("", ","),
        ("", "."),
    ];
    loop {
        span = trim(source, span);
        let chars = source.chars(span);
        let wrapper = WRAPPERS.iter().find(|(open, close)| {
            chars.len() >= open.len() + close.len()
                && starts_with(chars, open)
                && starts_with(&chars[chars.len() - close.len()..], close)
        });
        match wrapper {
            // Dots stand for omitted terms, and "\," is a space.
            Some(_) if matches!(chars, [.., '.', '.'] | [.., '\\', ',' | ';']) => return span,
            Some((open, close)) => {
                span = Span::new(span.start() + open.len(), span.end() - close.len());
            }
            None => return span,
        }
    }
}

/// The first or the last `=`, `==` or `:=`.
fn equals_sign(source: &Source, span: Span, last: bool) -> Option<Span> {
    let chars = source.chars(span);
    let at = if last {
        chars.iter().rposition(|&c| c == '=')?
    } else {
        chars.iter().position(|&c| c == '=')?
    };
    let before = usize::from(matches!(chars[..at], [.., ':' | '=']));
    let after = usize::from(matches!(chars[at + 1..], ['=', ..]));
    let at = span.start() + at;
    Some(Span::new(at - before, at + 1 + after))
}

/// The left side of a definition: `f`, `poly f`, `f(x,y)` or `f[x_, y_]`.
struct Head {
    keyword: bool,
    name: Span,
    arguments: Vec<Span>,
}

impl Head {
    fn read(source: &Source, span: Span) -> Option<Self> {
        let mut cursor = source.cursor(span);
        let keyword = cursor.eat("poly ") || cursor.eat("poly\t");
        cursor.skip_space();
        let start = cursor.at;
        cursor.eat("\\");
        if !cursor.peek().is_some_and(|c| c.is_alphabetic() || c == '_') {
            return None;
        }
        let word =
            cursor.take_while(|c| (c.is_alphanumeric() && !SUPERSCRIPTS.contains(c)) || c == '_');
        if word.ends_with(&['_']) && cursor.eat("{") {
            cursor.take_while(|c| c.is_alphanumeric() || c == ',');
            cursor.eat("}").then_some(())?;
        }
        names::bracket_index(&mut cursor);
        let name = cursor.since(start);
        cursor.skip_space();
        let mut arguments = Vec::new();
        match cursor.rest() {
            [] => {}
            ['(', list @ .., ')'] | ['[', list @ .., ']'] => {
                let mut start = cursor.at + 1;
                for item in list.split(|&c| c == ',') {
                    let argument = trim(source, Span::new(start, start + item.len()));
                    let chars = source.chars(argument);
                    if chars.iter().any(|c| "+-*/^".contains(*c)) {
                        return None;
                    }
                    let pattern = usize::from(chars.ends_with(&['_']));
                    arguments.push(Span::new(argument.start(), argument.end() - pattern));
                    start += item.len() + 1;
                }
            }
            _ => return None,
        }
        Some(Self {
            keyword,
            name,
            arguments,
        })
    }

    /// `y = x^2` and `a = a^2+b` are equations, whose left side must not be dropped.
    fn is_definition(&self, source: &Source, sign: Span, body: Span, declared: &Declared) -> bool {
        match source.chars(sign) {
            [':', '='] => return true,
            ['='] if self.keyword || self.arguments.len() > 1 => return true,
            ['='] => {}
            _ => return false,
        }
        let name = source.chars(self.name);
        let is_variable = |span: Span| match declared.names[..] {
            [] => occurs(source.chars(span), source.chars(body)),
            _ => names::normal_name(source, span).is_some_and(|name| declared.has(&name)),
        };
        // In `uv = u^2+v^3` the left side is a monomial. Only so many letters are looked for.
        let letters = self
            .name
            .range()
            .zip(name)
            .filter(|(_, c)| c.is_alphabetic());
        let mut letters = letters.take(8).peekable();
        let has_capitals = source.chars(body).iter().any(|c| "XYZ".contains(*c));
        let coordinates = if has_capitals { "xyzXYZ" } else { "xyz" };
        let monomial = letters.peek().is_some()
            && letters
                .all(|(at, c)| coordinates.contains(*c) || is_variable(Span::new(at, at + 1)));
        !(monomial || (name.len() <= names::LONGEST && is_variable(self.name)))
    }
}

/// Whether `name` occurs in `body`, other than inside a Greek name or a LaTeX command.
fn occurs(name: &[char], mut body: &[char]) -> bool {
    while let [first, rest @ ..] = body {
        let letters = || rest.iter().take_while(|c| c.is_ascii_alphabetic()).count();
        let word = match first {
            '\\' => 1 + letters(),
            _ => names::greek_prefix(body).unwrap_or(1),
        };
        if name.len() >= word && body.starts_with(name) {
            return true;
        }
        body = &body[word..];
    }
    false
}
