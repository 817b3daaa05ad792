//! A list of variables, as a declaration or a head writes it.

use super::{
    basics::*,
    input::{Input, Parsed, Rule},
    phrases::{dots, variable},
};
use crate::{
    api::{Error, Limits},
    parse::{
        declared,
        names::stem,
        source::{Source, Span, saturating_value},
    },
};
use alloc::{format, string::String, vec::Vec};
use core::ops::RangeInclusive;

#[derive(Clone, Copy)]
enum Item {
    Nothing,
    Name(Span),
    /// The inverse of a variable, or a variable with its inverse.
    Unit(Span),
    /// The first name and the last.
    Between(Span, Span),
    /// A stem, its first index and its last.
    Indices(Span, Span, Span),
    /// The first name, and the index after the last.
    Below(Span, Span),
    /// How many variables there are.
    Count,
}

const ITEMS: &[Rule<Item>] = &[punctuation, indices, option, between, below, count, name];

fn punctuation(input: &mut Input) -> Parsed<Item> {
    const MARKS: &[&str] = &[
        ",",
        ":",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "names =",
        "\\vec",
        "\\underline",
        "\\bar",
    ];
    input.read(alt((white, any_of(MARKS), ("symbol", gap).take())).value(Item::Nothing))
}

/// `x(1..3)`, `"x" => 1:3`.
fn indices(input: &mut Input) -> Parsed<Item> {
    let stem = input.read(terminated(
        letters,
        alt(((space, "=> ").take(), any_of(&["(", "[", "_("]))),
    ))?;
    let (first, _, last) = input.read((digits, any_of(&[" .. ", " : "]), digits))?;
    input.read(opt(any_of(&[")", "]"])).value(Item::Indices(stem, first, last)))
}

/// `order='lex'`, `MonomialOrder => Lex`, and the parameters after a semicolon.
fn option(input: &mut Input) -> Parsed<Item> {
    input
        .read(alt(((word, " =", opt(">"), item).void(), (";", inside).void())).value(Item::Nothing))
}

/// `x_1, x_2, …, x_n`, `x_1..x_3`, SymPy's `a:d`.
fn between(input: &mut Input) -> Parsed<Item> {
    let end = || terminated(variable, opt(("^", group)));
    let second = opt((" , ", variable, peek((" , ", dots))));
    let omission = alt(((opt(","), " ", dots, " ", opt(",")).take(), ".."));
    let ends = (terminated(end(), (second, " ", omission, " ")), end());
    input.read(
        alt((ends, (terminated(letter, ":"), letter)))
            .map(|(first, last)| Item::Between(first, last)),
    )
}

/// SymPy's `x1:4`.
fn below(input: &mut Input) -> Parsed<Item> {
    input.read((variable, ":", digits).map(|(first, _, end)| Item::Below(first, end)))
}

fn count(input: &mut Input) -> Parsed<Item> {
    input.read(digits.value(Item::Count))
}

/// `x`, `x^{±1}`.
fn name(input: &mut Input) -> Parsed<Item> {
    let (name, sign) = (input.read(variable)?, || any_of(&["±", "-"]));
    let inverse = alt((
        ("^{ ", sign(), " ", opt("1"), " }").take(),
        ("^", sign(), opt("1")).take(),
        any_of(&["±1", "±¹", "±", "⁻¹"]),
    ));
    Ok(input
        .attempt(inverse)
        .map_or(Item::Name(name), |_| Item::Unit(name)))
}

#[derive(Default)]
pub(super) struct List {
    /// Each with its place.
    pub names: Vec<(String, Span)>,
    pub has_count: bool,
}

impl List {
    /// `None` if the text is no list.
    pub fn read(
        source: &Source,
        input: Input,
        span: Span,
        limits: &Limits,
    ) -> Result<Option<Self>, Error> {
        // No name is a keyword here.
        let (mut input, none) = (input.within(span), Default::default());
        input.declared = &none;
        let (mut list, mut at, most) = (Self::default(), span.start(), limits.variables);
        let number = |digits| saturating_value(source.chars(digits));
        let name = |name: Span| {
            // Mathematica's patterns end with _.
            let end = name.end() - usize::from(source.chars(name).ends_with(&['_']));
            declared::name_at(source, Span::new(name.start(), end), name)
        };
        while at < span.end() {
            let Some((item, place)) = input.near(at).first(ITEMS) else {
                return Ok(None);
            };
            at = place.end();
            match item {
                Item::Nothing => {}
                Item::Unit(own) if list.has(&name(own)?) => {}
                Item::Name(own) | Item::Unit(own) => list.names.push((name(own)?, place)),
                Item::Between(first, last) => {
                    list.add_between(&name(first)?, &name(last).unwrap_or_default(), place, most);
                }
                Item::Indices(stem, first, last) => {
                    list.add(&name(stem)?, number(first)..=number(last), place, most);
                }
                Item::Below(first, end) => {
                    let first = name(first)?;
                    let indices = index(&first).unwrap_or(0)..=number(end).saturating_sub(1);
                    list.add(stem(&first), indices, place, most);
                }
                Item::Count => list.has_count = true,
            }
            // Parameters may be among them.
            if list.names.len() > most.saturating_mul(3) {
                return Err(declared::too_many(limits).with_span(span.range()));
            }
        }
        Ok(Some(list))
    }

    pub fn has(&self, name: &str) -> bool {
        self.names.iter().any(|(known, _)| known == name)
    }

    /// Stops once there are more than `most`, which is then refused.
    fn add(&mut self, stem: &str, indices: RangeInclusive<u64>, place: Span, most: usize) {
        let names = indices.map(|index| (format!("{stem}{index}"), place));
        self.names.extend(names.take(most.min(1 << 16) + 1));
    }

    /// Where the last is not known, as in `x_1, …, x_n`, the stem stands for all.
    fn add_between(&mut self, first: &str, last: &str, place: Span, most: usize) {
        match (
            index(first).zip(index(last)),
            first.as_bytes(),
            last.as_bytes(),
        ) {
            (Some((from, to)), ..) if stem(first) == stem(last) => {
                self.add(stem(first), from..=to, place, most)
            }
            (_, &[from], &[to]) => self.names.extend(
                (from..=to)
                    .filter(u8::is_ascii_alphabetic)
                    .map(|c| (char::from(c).into(), place)),
            ),
            _ => self.names.push((stem(first).into(), place)),
        }
    }

    /// Spells out one name with a count: `xy` and 2 is x, y, and `x` and 2 is x with two indices.
    pub fn spell_out(&mut self, count: Option<&[char]>, first: u64, most: usize) {
        if self.names.is_empty() {
            self.names.push(("x".into(), Span::default()));
        }
        if let ([(name, place)], Some(count @ 2..)) =
            (&self.names.clone()[..], count.map(saturating_value))
        {
            self.names.clear();
            if name.len() as u64 == count && name.bytes().all(|b| b.is_ascii_alphabetic()) {
                self.names.extend(name.chars().map(|c| (c.into(), *place)));
            } else {
                self.add(
                    name,
                    first..=(count - 1).saturating_add(first),
                    *place,
                    most,
                );
            }
        }
    }
}

fn index(name: &str) -> Option<u64> {
    name[stem(name).len()..].parse().ok()
}
