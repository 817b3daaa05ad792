//! The patterns in which the tables are written. A choice is never undone and no match looks
//! further than its table's reach, so trying a table at each place takes linear time.
//!
//! | Pattern | Matches |
//! |---|---|
//! | a space | any spaces and tabs, or none |
//! | `a\|b`, `‹a\|b›` | the first alternative that matches; `¦` is the bar itself |
//! | `⟪a⟫` | `a` as often as it comes, or not at all |
//! | `⟦a⟧` | `a`, which is captured |
//! | `⟨a⟩`, `¬⟨a⟩` | nothing, if `a` does or does not come next |
//! | `«name»` | a class or a phrase of `classes` |
//!
//! No alternative ends, and no space is skipped, between two letters: `in` does not match `int`.

use super::classes::{self, Class, PHRASES, Scene};
use crate::parse::source::{Span, is_blank};
use alloc::{boxed::Box, string::String, vec, vec::Vec};
use core::str::Chars;
use once_cell::race::OnceBox;

type Alternatives = Vec<Vec<Part>>;

/// The characters with which a match can begin, and whether it can be empty.
type Openers = (u128, bool);

enum Part {
    Char(char),
    Blanks,
    Class(Class),
    /// Its place among the phrases.
    Phrase(usize),
    Choice(Alternatives),
    Repeat(Alternatives),
    Capture(Alternatives),
    /// Whether they must match or must not.
    Ahead(bool, Alternatives),
}

/// Reads up to the end of the current group. This recurses over a pattern, never over the input.
fn compile(pattern: &mut Chars) -> Alternatives {
    let (mut done, mut parts) = (Vec::new(), Vec::new());
    while let Some(c) = pattern.next() {
        parts.push(match c {
            '›' | '⟫' | '⟧' | '⟩' => break,
            '|' => {
                done.push(core::mem::take(&mut parts));
                continue;
            }
            ' ' => Part::Blanks,
            '¦' => Part::Char('|'),
            '‹' => Part::Choice(compile(pattern)),
            '⟪' => Part::Repeat(compile(pattern)),
            '⟦' => Part::Capture(compile(pattern)),
            '⟨' => Part::Ahead(true, compile(pattern)),
            '¬' => {
                pattern.next();
                Part::Ahead(false, compile(pattern))
            }
            '«' => {
                let name: String = pattern.take_while(|&c| c != '»').collect();
                match PHRASES.iter().position(|phrase| phrase.0 == name) {
                    Some(place) => Part::Phrase(place),
                    None => Part::Class(classes::class(&name)),
                }
            }
            _ => Part::Char(c),
        });
    }
    done.push(parts);
    done
}

/// A phrase's pattern and its [`openers`]. All rows share them: a copy for each would take longer to
/// make than a small polynomial's whole result.
fn phrase(place: usize) -> &'static (Alternatives, Openers) {
    static COMPILED: [OnceBox<(Alternatives, Openers)>; PHRASES.len()] =
        [const { OnceBox::new() }; PHRASES.len()];
    COMPILED[place].get_or_init(|| {
        let pattern = compile(&mut PHRASES[place].1.chars());
        let openers = openers(&pattern);
        Box::new((pattern, openers))
    })
}

/// A bit for each ASCII character. All others share that of NUL.
fn bit(c: char) -> u128 {
    1 << if c.is_ascii() { c as u32 } else { 0 }
}

fn openers(alternatives: &Alternatives) -> Openers {
    let (mut set, mut any_empty) = (0, false);
    for parts in alternatives {
        any_empty |= parts.iter().all(|part| {
            let (more, empty) = match part {
                Part::Char(c) => (bit(*c), false),
                Part::Blanks => (bit(' ') | bit('\t'), true),
                Part::Class(Class::Run(test) | Class::One(test)) => {
                    let ascii = ('\0'..='\x7f').filter(|&c| test(c));
                    (ascii.fold(1, |set, c| set | bit(c)), false)
                }
                Part::Class(Class::Balanced(_)) => (u128::MAX, true),
                Part::Class(_) | Part::Ahead(..) => (0, true),
                Part::Choice(inner) | Part::Capture(inner) => openers(inner),
                Part::Phrase(place) => phrase(*place).1,
                Part::Repeat(inner) => (openers(inner).0, true),
            };
            set |= more;
            empty
        });
    }
    (set, any_empty)
}

struct Matcher<'a> {
    scene: Scene<'a>,
    at: usize,
    /// The end of the reach.
    end: usize,
    captures: Vec<Span>,
}

impl Matcher<'_> {
    fn is_inside_word(&self) -> bool {
        let pair = self.scene.chars.get(self.at.wrapping_sub(1)..=self.at);
        pair.is_some_and(|pair| pair.iter().all(char::is_ascii_alphabetic))
    }

    /// Moves only if it succeeds.
    fn choose(&mut self, alternatives: &Alternatives) -> bool {
        let (start, captures) = (self.at, self.captures.len());
        alternatives.iter().any(|parts| {
            let matches = parts.iter().all(|part| self.take(part))
                && (self.at == start || !self.is_inside_word());
            if !matches {
                self.at = start;
                self.captures.truncate(captures);
            }
            matches
        })
    }

    fn take(&mut self, part: &Part) -> bool {
        let (start, rest) = (self.at, &self.scene.chars[self.at..self.end]);
        let length = match part {
            Part::Char(c) => (rest.first() == Some(c)).then_some(1),
            Part::Blanks => Some(rest.iter().take_while(|&&c| is_blank(c)).count())
                .filter(|_| !self.is_inside_word()),
            Part::Class(class) => class.length(self.scene, start, rest),
            Part::Phrase(place) => return self.choose(&phrase(*place).0),
            Part::Choice(inner) => return self.choose(inner),
            Part::Repeat(inner) => {
                let mut last = start;
                while self.choose(inner) && self.at > last {
                    last = self.at;
                }
                Some(0)
            }
            Part::Capture(inner) => self.choose(inner).then(|| {
                self.captures.push(Span::new(start, self.at));
                0
            }),
            Part::Ahead(wanted, inner) => {
                let found = self.choose(inner);
                self.at = start;
                (found == *wanted).then_some(0)
            }
        };
        self.at += length.unwrap_or(0);
        length.is_some()
    }
}

/// A row that matched.
pub(super) struct Match<T> {
    pub meaning: T,
    pub span: Span,
    pub captures: Vec<Span>,
}

/// Patterns, each with its meaning. The first that matches counts.
pub(super) struct Table<T: 'static> {
    rows: &'static [(&'static str, T)],
    reach: usize,
    /// The rows that can begin with each character, and their patterns.
    compiled: OnceBox<(Vec<Vec<usize>>, Vec<Alternatives>)>,
}

impl<T: Copy> Table<T> {
    /// A table that is tried at many places, and so looks a short way only.
    pub const fn new(rows: &'static [(&'static str, T)]) -> Self {
        Self::with_reach(500, rows)
    }

    pub const fn with_reach(reach: usize, rows: &'static [(&'static str, T)]) -> Self {
        Self {
            rows,
            reach,
            compiled: OnceBox::new(),
        }
    }

    /// The first row that matches some text at `start`.
    pub fn find(&self, scene: Scene, start: usize) -> Option<Match<T>> {
        let (index, patterns) = self.compiled.get_or_init(|| {
            let patterns = self.rows.iter().map(|row| compile(&mut row.0.chars()));
            let (patterns, mut index) = (patterns.collect::<Vec<_>>(), vec![Vec::new(); 128]);
            for (row, (set, _)) in patterns.iter().map(openers).enumerate() {
                (0..128)
                    .filter(|c| set >> c & 1 == 1)
                    .for_each(|c| index[c].push(row));
            }
            Box::new((index, patterns))
        });
        let mut matcher = Matcher {
            scene,
            at: start,
            end: start.saturating_add(self.reach).min(scene.chars.len()),
            captures: Vec::new(),
        };
        let rows = &index[bit(*scene.chars.get(start)?).trailing_zeros() as usize];
        let matches = |&&row: &&usize| matcher.choose(&patterns[row]) && matcher.at > start;
        let meaning = self.rows[*rows.iter().find(matches)?].1;
        (!scene.is_declared(start)).then(|| Match {
            meaning,
            span: Span::new(start, matcher.at),
            captures: matcher.captures,
        })
    }

    /// The first match within `span` that does not begin inside a word.
    pub fn search(&self, scene: Scene, span: Span) -> Option<Match<T>> {
        let is_start = |&at: &usize| {
            at == span.start() || !scene.chars[at - 1..=at].iter().all(|c| c.is_alphanumeric())
        };
        span.range()
            .filter(is_start)
            .find_map(|at| self.find(scene.up_to(span.end()), at))
    }
}
