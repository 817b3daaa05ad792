//! What is told about the choices that were made in reading.

use super::source::{Source, Span};
use alloc::{collections::BTreeMap, format, string::String, vec::Vec};

/// The kinds of choice in reading, in the order in which they are told.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Choice {
    Twin,
    Drawing,
    Rule,
    Comment,
    Remark,
    Declaration,
    Coefficients,
    Integer,
    Local,
    Head,
    EqualsZero,
    LetterDigits,
    Letters,
    Greek,
    LetterE,
    BracketIndex,
    Decimal,
    Scientific,
    LongExponent,
    Application,
    NumberAfter,
    LostHeight,
    Repeated,
    Label,
    MixedNumber,
    DoubleSlash,
    Denominator,
    /// Comes last, where a refusal of the polynomial looks for it.
    Parameter,
}

/// One sentence for each kind of choice, about its first occurrence.
#[derive(Default)]
pub(super) struct Notes(BTreeMap<Choice, String>);

impl Notes {
    /// Tells that the text at `span` "was read as" `reading`.
    pub fn add(&mut self, choice: Choice, source: &Source, span: Span, reading: &str) {
        let sentence = || format!("{} was read as {reading}.", source.quote(span));
        self.0.entry(choice).or_insert_with(sentence);
    }

    pub fn tell(&mut self, choice: Choice, sentence: String) {
        self.0.entry(choice).or_insert(sentence);
    }

    pub fn append(&mut self, other: Self) {
        other
            .0
            .into_iter()
            .for_each(|(choice, sentence)| self.tell(choice, sentence));
    }

    pub fn has(&self, choice: Choice) -> bool {
        self.0.contains_key(&choice)
    }

    pub fn into_sentences(self) -> Vec<String> {
        self.0.into_values().collect()
    }
}
