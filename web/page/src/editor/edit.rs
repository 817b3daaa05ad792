//! Changes to the draft, one field at a time. Yew may draw later than events arrive, so a handler's
//! own copy of the draft can be out of date, and must never be sent back.

use crate::query::{Place, Query};

/// What is typed waits for Enter.
pub enum Edit {
    Text(String),
    Point(String),
    Variables(String),
    Parameters(String),
    Forms(String),
    Precision(String),
}

/// What is chosen by a click applies at once.
#[derive(Clone)]
pub enum Switch {
    Place(Place),
    /// The germ at the origin, whatever point was typed earlier.
    Origin,
    Operators(bool),
    InvariantsOnly(bool),
    Prove(bool),
    Generic(Vec<String>),
    Value(String, String),
}

impl Edit {
    pub fn apply(self, draft: &mut Query) {
        match self {
            Self::Text(text) => (draft.text, draft.critical_values) = (text, false),
            Self::Point(text) => draft.point = text,
            Self::Variables(text) => draft.variables = text,
            Self::Parameters(text) => draft.parameters = text,
            Self::Forms(text) => draft.forms = text,
            Self::Precision(text) => draft.precision = text,
        }
    }
}

impl Switch {
    pub fn apply(self, draft: &mut Query) {
        match self {
            Self::Place(place) => draft.place = place,
            Self::Origin => (draft.place, draft.point) = (Place::Point, String::new()),
            Self::Operators(set) => draft.operators = set,
            Self::InvariantsOnly(set) => draft.invariants_only = set,
            Self::Prove(set) => draft.prove = set,
            Self::Generic(letters) => letters.iter().for_each(|l| draft.mark(l, None)),
            Self::Value(letter, value) => draft.mark(&letter, Some(&value)),
        }
    }
}
