//! The letters that are known before the expression is read: variables and parameters.

use super::{
    names::{self, LONGEST},
    source::{Source, Span},
};
use crate::api::{Error, Limit, Limits};
use alloc::{format, string::String, vec::Vec};
use num_rational::BigRational;

/// What declared the variables.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Origin {
    #[default]
    Options,
    /// A head such as `f(x,y) =`, in which one letter may stand for all that have it as stem.
    Head,
    /// The declaration of a ring.
    Ring,
    /// The text is a form, and they are those of f.
    Form,
}

#[derive(Clone, Default)]
pub(super) struct Declared {
    /// The variables. None at all means that the text decides.
    pub names: Vec<String>,
    pub origin: Origin,
    pub generic: Vec<String>,
    pub set: Vec<(String, BigRational)>,
    /// Those of each ring that has a name.
    pub generators: Vec<Generators>,
    /// The names that the text defines as integers, each with the place of its digits.
    pub integers: Vec<(String, Span)>,
    /// The letter of a family counts as generic, and advice names `--family` instead.
    pub is_for_periods: bool,
    /// The text can only be Singular's.
    pub is_singular: bool,
}

/// The variables of a ring, which `P.1`, `P.2`, … stand for.
#[derive(Clone)]
pub(super) struct Generators {
    pub ring: String,
    pub first_index: u64,
    pub names: Vec<String>,
}

impl Generators {
    pub fn place(&self, index: u64) -> Option<usize> {
        let place = usize::try_from(index.checked_sub(self.first_index)?).ok();
        place.filter(|&place| place < self.names.len())
    }
}

impl Declared {
    /// Declares the variable `name`. Errors point at `place` in the input.
    pub fn push(&mut self, name: String, place: Span, limits: &Limits) -> Result<(), Error> {
        if self.names.contains(&name) {
            let message = format!("The variable {name} is declared twice.");
            return Err(place.syntax(message, "List each variable once."));
        }
        if self.names.len() >= limits.variables {
            return Err(too_many(limits).with_span(place.range()));
        }
        if !self.is_parameter(&name) {
            self.names.push(name);
        }
        Ok(())
    }

    /// The generic letters, and then those that are set.
    pub fn parameters(&self) -> impl Iterator<Item = &String> {
        let set = self.set.iter().map(|(name, _)| name);
        self.generic.iter().chain(set)
    }

    pub fn is_parameter(&self, name: &str) -> bool {
        self.parameters().any(|parameter| parameter == name)
    }

    /// The variables, and then the parameters.
    pub fn letters(&self) -> impl Iterator<Item = &String> {
        self.names.iter().chain(self.parameters())
    }

    pub fn has(&self, name: &str) -> bool {
        self.letters().any(|letter| letter == name)
    }

    pub fn integer(&self, name: &str) -> Option<Span> {
        let found = self.integers.iter().find(|(own, _)| own == name);
        found.map(|&(_, digits)| digits)
    }
}

/// The refusal of a definition whose value cannot simply be put in the place of its `name`.
pub(super) fn defined_number(source: &Source, definition: Span, name: &str) -> Error {
    definition.syntax(
        format!("{} defines the number {name}.", source.quote(definition)),
        "Write its value into the polynomial, and delete the definition.",
    )
}

/// The name at `span` of `source`. The error points at `place` in the input.
pub(super) fn name_at(source: &Source, span: Span, place: Span) -> Result<String, Error> {
    names::normal_name(source, span).ok_or_else(|| {
        place.syntax(
            format!("{} cannot be the name of a variable.", source.quote(span)),
            &format!("A name is a letter, then letters, digits or _, {LONGEST} at most."),
        )
    })
}

/// A name that an option gives.
pub(super) fn name_in_options(text: &str) -> Result<String, Error> {
    // A name that is cut short here is still too long to be accepted.
    let source = Source::new(&text.chars().take(2 * LONGEST).collect::<String>());
    name_at(&source, source.whole(), Span::default())
}

pub(super) fn too_many(limits: &Limits) -> Error {
    let cause = "There are too many variables";
    Error::past_limit(Limit::Variables, limits.variables, cause)
}
