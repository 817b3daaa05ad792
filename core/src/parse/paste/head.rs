//! What surrounds the expression in one statement: a head such as `f(x,y) =`, a map, or `= 0`.

use super::{
    basics::*,
    input::{Input, Parsed},
    list::List,
    phrases::{alignment, name},
    systems::{rules, singular},
};
use crate::{
    api::{Error, Limits},
    parse::{
        declared::Declared,
        names,
        notes::{Choice, Notes},
        source::{Source, Span},
    },
};
use alloc::{string::String, vec::Vec};

/// One layer around the body. Where it gives no body, that is what follows it.
#[derive(Clone, Copy)]
pub(super) enum Head {
    Around(Span),
    /// The ideal or the zero set of the body.
    Zeros(Span),
    /// The same after one letter, which may also be a factor.
    Letter(Span),
    Variables(Span),
    WithVariables {
        body: Span,
        variables: Option<Span>,
    },
    /// Before a sign that only definitions have.
    Definition {
        name: Span,
        variables: Option<Span>,
    },
    /// Before `=`, which an equation has too.
    Equality {
        name: Span,
        variables: Option<Span>,
    },
}

/// No one writes more layers than this, and each costs a look at the whole statement.
const MOST_LAYERS: usize = 8;

/// A statement that may be the polynomial.
pub(super) struct Candidate {
    pub statement: Span,
    pub body: Span,
    /// What it is called, without decorations.
    pub names: Vec<Span>,
    pub variables: Option<List>,
    pub notes: Notes,
}

/// `= 0`.
fn equals_zero(input: &mut Input) -> Parsed {
    input.read(("=", opt("="), alignment, "0", text_end).take())
}

/// `=: f`.
fn final_name(input: &mut Input) -> Parsed {
    input.read(("=:", space, name, " ", opt(group), text_end).take())
}

impl Candidate {
    /// `known` has the variables that are declared so far.
    pub fn read(
        source: &Source,
        input: Input,
        statement: Span,
        known: &Declared,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let statement = trim(source, statement);
        let mut this = Self {
            statement,
            body: statement,
            names: Vec::new(),
            variables: None,
            notes: Notes::default(),
        };
        for _ in 0..MOST_LAYERS {
            this.drop_right_side(source, input);
            let Some((head, span)) = input.within(this.body).first(rules(|s| s.heads)) else {
                break;
            };
            let after = Span::new(span.end(), this.body.end());
            let (body, variables) = match head {
                Head::Letter(body) if this.is_factor(source, body, known) => break,
                Head::Around(body) | Head::Zeros(body) | Head::Letter(body) => (body, None),
                Head::WithVariables { body, variables } => (body, variables),
                Head::Variables(variables) => (after, Some(variables)),
                Head::Definition { variables, .. } | Head::Equality { variables, .. } => {
                    (after, variables)
                }
            };
            let list = match variables {
                None => List::default(),
                Some(variables) => match List::read(source, input, variables, limits)? {
                    Some(list) if !list.has_count => list,
                    _ => break,
                },
            };
            if let Head::Equality { name, .. } = head
                && list.names.len() <= 1
                && is_variable(source, name, body, known)
            {
                break;
            }
            let list = Some(list).filter(|list| !list.names.is_empty());
            this.note(
                source,
                head,
                span,
                list.is_some() && input.declared.names.is_empty(),
            );
            this.variables = this.variables.take().or(list);
            this.body = trim(source, body);
        }
        Ok(this)
    }

    /// Records the `head` at `span`, which `declares` the variables or does not.
    fn note(&mut self, source: &Source, head: Head, span: Span, declares: bool) {
        match head {
            Head::Zeros(_) | Head::Letter(_) => {
                self.notes
                    .add(Choice::EqualsZero, source, span, "the polynomial within it");
            }
            Head::Variables(_) | Head::WithVariables { .. } if declares => {
                self.notes
                    .add(Choice::Declaration, source, span, "giving the variables");
            }
            Head::Definition { name, .. } | Head::Equality { name, .. } => {
                self.names.push(name);
                let sign = source
                    .chars(span)
                    .iter()
                    .rev()
                    .take_while(|c| matches!(c, ':' | '='));
                let head = trim(source, Span::new(span.start(), span.end() - sign.count()));
                let reading = match declares {
                    true => "the name of the polynomial and the list of its variables",
                    false => "the name of the polynomial",
                };
                self.notes.add(Choice::Head, source, head, reading);
            }
            _ => {}
        }
    }

    pub fn is_called(&self, source: &Source, name: Span) -> bool {
        self.names
            .iter()
            .any(|&own| source.chars(own) == source.chars(name))
    }

    /// Whether the letter with which the body begins is a variable, as Z is in `Z(X+Y)`.
    fn is_factor(&self, source: &Source, inside: Span, known: &Declared) -> bool {
        let letter = source.chars(self.body)[0];
        let name = String::from(letter);
        known.has(&name)
            || self.variables.as_ref().is_some_and(|list| list.has(&name))
            || source
                .chars(inside)
                .iter()
                .any(|&c| c == letter || (letter, c) == ('Z', 'X'))
    }

    /// Drops a final `= 0` or `=: f`.
    fn drop_right_side(&mut self, source: &Source, input: Input) {
        let (input, chars) = (input.within(self.body), source.chars(self.body));
        let Some(last) = chars.iter().rposition(|&c| c == '=') else {
            return;
        };
        // `f := 0` and `poly f = 0` define the zero polynomial.
        let is_typed = input.sees((singular::keyword, name, " =", space, "0", text_end));
        if is_typed || chars[..last].ends_with(&[':']) {
            return;
        }
        let at = self.body.start() + last - usize::from(chars[..last].ends_with(&['=']));
        let side = alt((
            equals_zero.map(|side| {
                (
                    side,
                    Choice::EqualsZero,
                    "marking an equation: f is its left side",
                )
            }),
            final_name.map(|side| (side, Choice::Head, "the name of the polynomial")),
        ));
        if let Some((side, choice, reading)) = input.near(at).attempt(side) {
            self.notes.add(choice, source, side, reading);
            self.body = trim(source, Span::new(self.body.start(), at));
        }
    }
}

/// Drops space, and closing punctuation other than dots that stand for omitted terms.
pub(super) fn trim(source: &Source, span: Span) -> Span {
    let is_space = |c: char| c.is_whitespace() || c == '&';
    let chars = source.chars(span);
    let front = chars.iter().take_while(|&&c| is_space(c)).count();
    let mut rest = &chars[front..];
    while let [before @ .., last] = rest
        && (is_space(*last) || ",;:".contains(*last) || (*last == '.' && !before.ends_with(&['.'])))
    {
        rest = before;
    }
    Span::new(span.start() + front, span.start() + front + rest.len())
}

/// Whether `name` is a variable or a monomial, so that `name = body` is an equation, whose left side
/// must not be dropped: `y = x^2`, `a = a^2+b`, `uv = u^2+v^3`.
fn is_variable(source: &Source, name: Span, body: Span, known: &Declared) -> bool {
    let chars = source.chars(name);
    let is_variable = |span: Span| match known.names[..] {
        [] => occurs(source.chars(span), source.chars(body)),
        _ => names::normal_name(source, span).is_some_and(|name| known.names.contains(&name)),
    };
    // Only so many letters are looked for.
    let letters = name.range().zip(chars).filter(|(_, c)| c.is_alphabetic());
    let mut letters = letters.take(8).peekable();
    let has_capitals = source.chars(body).iter().any(|c| "XYZ".contains(*c));
    let coordinates = if has_capitals { "xyzXYZ" } else { "xyz" };
    let monomial = letters.peek().is_some()
        && letters.all(|(at, c)| coordinates.contains(*c) || is_variable(Span::new(at, at + 1)));
    monomial || (chars.len() <= names::LONGEST && is_variable(name))
}

/// Whether `name` occurs in `body`, other than inside a Greek name or a LaTeX command.
pub(super) fn occurs(name: &[char], mut body: &[char]) -> bool {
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
