//! A list of variables, as a declaration or a head writes it.

use super::{classes::Scene, pattern::Table};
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
    Name,
    /// The inverse of a variable, or a variable with its inverse.
    Unit,
    /// The first name and the last.
    Between,
    /// A stem, its first index and its last.
    Indices,
    /// The first name, and the index after the last.
    Below,
    /// How many variables there are.
    Count,
}

#[rustfmt::skip]
static ITEMS: Table<Item> = Table::new(&[
    ("«white»|,|:|(|)|[|]|{|}|names =|symbol«gap»|\\‹vec|underline|bar›", Item::Nothing),
    ("⟦«letters»⟧‹«_»=> |(|[|_(›⟦«digits»⟧ ‹..|:› ⟦«digits»⟧‹)|]|›", Item::Indices),
    ("«word» =‹>|›«item»|;«inside»", Item::Nothing),
    ("⟦«variable»⟧‹^«group»|›‹ , «variable»⟨ , «dots»⟩|› ‹‹,|› «dots» ‹,|›|..› ⟦«variable»⟧‹^«group»|›", Item::Between),
    ("⟦«letter»⟧:⟦«letter»⟧", Item::Between),
    ("⟦«variable»⟧:⟦«digits»⟧", Item::Below),
    ("«digits»", Item::Count),
    ("⟦«variable»⟧‹^{ ‹±|-› ‹1|› }|^‹±|-›‹1|›|±‹1|¹|›|⁻¹›", Item::Unit),
    ("⟦«variable»⟧", Item::Name),
]);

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
        scene: Scene,
        span: Span,
        limits: &Limits,
    ) -> Result<Option<Self>, Error> {
        // No name is a keyword here.
        let declared = &Default::default();
        let (scene, mut list) = (
            Scene {
                declared,
                ..scene.up_to(span.end())
            },
            Self::default(),
        );
        let mut at = span.start();
        while at < span.end() {
            let Some(found) = ITEMS.find(scene, at) else {
                return Ok(None);
            };
            at = found.span.end();
            let number = |i: usize| saturating_value(source.chars(found.captures[i]));
            let name = |i: usize| {
                // Mathematica's patterns end with _.
                let span = found.captures[i];
                let end = span.end() - usize::from(source.chars(span).ends_with(&['_']));
                declared::name_at(source, Span::new(span.start(), end), span)
            };
            let (place, most) = (found.span, limits.variables);
            match found.meaning {
                Item::Nothing => {}
                Item::Unit if list.has(&name(0)?) => {}
                Item::Name | Item::Unit => list.names.push((name(0)?, place)),
                Item::Between => {
                    list.add_between(&name(0)?, &name(1).unwrap_or_default(), place, most)
                }
                Item::Indices => list.add(&name(0)?, number(1)..=number(2), place, most),
                Item::Below => {
                    let first = name(0)?;
                    let indices = index(&first).unwrap_or(0)..=number(1).saturating_sub(1);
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
