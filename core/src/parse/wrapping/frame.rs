//! What surrounds the expression in one statement: a head such as `f(x,y) =`, a map, or `= 0`.

use super::{classes::Scene, list::List, pattern::Table};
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

/// The captures of each are said in its comment. Without one for it, the body is what follows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Layer {
    /// The body.
    Around,
    /// The body, of which this is the ideal or the zero set.
    Zeros,
    /// The body, after the letter of a zero set or of a ring, which may also be a factor.
    Letter,
    /// The body, and then perhaps the variables.
    WithVariables,
    /// The variables, and then perhaps the body.
    Map,
    /// A name and perhaps its variables, before a sign that only definitions have.
    Definition,
    /// The same before `=`, which an equation has too.
    Equality,
}

#[rustfmt::skip]
static LAYERS: Table<Layer> = Table::with_reach(usize::MAX, &[
    ("{⟦«inside»⟧}«stop»", Layer::Around),
    ("‹print|return|toString|toExternalString|value|tex›«white»⟦«inside»⟧«stop»", Layer::Around),
    ("‹ideal|Ideal› (⟦«inside»⟧)«stop»|Eq(⟦«item»⟧, 0 )«stop»|‹ideal«gap»¬⟨«word» =⟩|0 =›⟦«inside»⟧«stop»", Layer::Zeros),
    ("‹V|Z|R|P›(⟦«inside»⟧)«stop»", Layer::Letter),
    ("‹Poly|poly|unapply›‹(|{(›⟦«item»⟧‹,⟦«inside»⟧|›)‹}|›«stop»", Layer::WithVariables),
    ("Function[⟦«item»⟧,⟦«inside»⟧]«stop»", Layer::Map),
    ("⟦«variables»|[«inside»]⟧«_»‹→|↦›", Layer::Map),
    ("⟨(⟩⟦«variables»⟧ ‹∈«members»|›‹:|¦›¬⟨=⟩", Layer::Map),
    ("«keyword»«name» ‹⟦«group»⟧|›«between»‹«is»|:›|«name» ‹⟦«group»⟧|›«between»:‹=|¬⟨«_»«digits»«stop»⟩›", Layer::Definition),
    ("«name»«between»=⟨«between»{«members»‹:|¦›⟩", Layer::Definition),
    ("«name» ‹⟦«group»⟧|›«between»=¬⟨=⟩", Layer::Equality),
]);

/// No one writes more layers than this, and each costs a look at the whole statement.
const MOST_LAYERS: usize = 8;

/// A statement that may be the polynomial.
pub(super) struct Candidate {
    pub body: Span,
    /// What it is called, without decorations.
    pub names: Vec<Span>,
    pub variables: Option<List>,
    pub notes: Notes,
}

/// `known` has the variables that are declared so far.
pub(super) fn read(
    source: &Source,
    scene: Scene,
    statement: Span,
    known: &Declared,
    limits: &Limits,
) -> Result<Candidate, Error> {
    let mut this = Candidate {
        body: trim(source, statement),
        names: Vec::new(),
        variables: None,
        notes: Notes::default(),
    };
    for _ in 0..MOST_LAYERS {
        this.drop_right_side(source, scene);
        let Some(found) = LAYERS.find(scene.up_to(this.body.end()), this.body.start()) else {
            break;
        };
        let (first, second) = (found.captures[0], found.captures.get(1).copied());
        let after = Span::new(found.span.end(), this.body.end());
        let (body, list) = match found.meaning {
            Layer::Letter if this.is_factor(source, first, known) => break,
            Layer::Around | Layer::Zeros | Layer::Letter => (first, None),
            Layer::WithVariables => (first, second),
            Layer::Map => (second.unwrap_or(after), Some(first)),
            Layer::Definition | Layer::Equality => (after, second),
        };
        let list = match list
            .map(|span| List::read(source, scene, span, limits))
            .transpose()?
        {
            Some(
                None
                | Some(List {
                    has_count: true, ..
                }),
            ) => break,
            list => list.flatten().filter(|list| !list.names.is_empty()),
        };
        let has_several = list.as_ref().is_some_and(|list| list.names.len() > 1);
        if found.meaning == Layer::Equality
            && !has_several
            && is_variable(source, first, body, known)
        {
            break;
        }
        let declares = list.is_some() && scene.declared.names.is_empty();
        let (choice, place, reading) = match found.meaning {
            Layer::Around => (None, found.span, ""),
            Layer::Zeros | Layer::Letter => (
                Some(Choice::EqualsZero),
                found.span,
                "the polynomial within it",
            ),
            Layer::Map | Layer::WithVariables => (
                declares.then_some(Choice::Declaration),
                found.span,
                "giving the variables",
            ),
            Layer::Definition | Layer::Equality => {
                this.names.push(first);
                let sign = source
                    .chars(found.span)
                    .iter()
                    .rev()
                    .take_while(|c| matches!(c, ':' | '='))
                    .count();
                let head = trim(
                    source,
                    Span::new(found.span.start(), found.span.end() - sign),
                );
                (
                    Some(Choice::Head),
                    head,
                    if declares {
                        "the name of the polynomial and the list of its variables"
                    } else {
                        "the name of the polynomial"
                    },
                )
            }
        };
        if let Some(choice) = choice {
            this.notes.add(choice, source, place, reading);
        }
        this.variables = this.variables.take().or(list);
        this.body = trim(source, body);
    }
    Ok(this)
}

#[rustfmt::skip]
static RIGHT_SIDES: Table<bool> = Table::new(&[("=‹=|›«between»0«stop»", true), ("=:«_»«name» ‹«group»|›«stop»", false)]);

static KEYWORD: Table<()> = Table::new(&[("«keyword»«name» =«_»0«stop»", ())]);

impl Candidate {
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
    fn drop_right_side(&mut self, source: &Source, scene: Scene) {
        let (scene, chars) = (scene.up_to(self.body.end()), source.chars(self.body));
        let Some(last) = chars.iter().rposition(|&c| c == '=') else {
            return;
        };
        let at = self.body.start() + last - usize::from(chars[..last].ends_with(&['=']));
        if let Some(found) = RIGHT_SIDES.find(scene, at)
            && !chars[..last].ends_with(&[':'])
            && KEYWORD.find(scene, self.body.start()).is_none()
        {
            let (choice, reading) = match found.meaning {
                true => (
                    Choice::EqualsZero,
                    "marking an equation: f is its left side",
                ),
                false => (Choice::Head, "the name of the polynomial"),
            };
            self.notes.add(choice, source, found.span, reading);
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
