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
    Family(String),
    Series(String),
    Pole(String),
    Order(String),
    Limits(String),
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
    CriticalValues,
    Pairing(bool),
    Potential(bool),
    /// The pairing in place of the potential.
    PairingAlone,
    Order(usize),
    Milnor(bool),
    /// The periods of the family in this letter, or of the series if it is empty.
    Periods(String),
    Limit(String, u32),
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
            Self::Family(text) => draft.family = text,
            Self::Series(text) => draft.series = text,
            Self::Pole(text) => draft.pole = text,
            Self::Order(text) => draft.order = text,
            Self::Limits(text) => draft.limits = text,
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
            Self::CriticalValues => draft.critical_values = true,
            Self::Pairing(set) => draft.pairing = set,
            Self::Potential(set) => draft.potential = set,
            Self::PairingAlone => (draft.pairing, draft.potential) = (true, false),
            Self::Order(order) => draft.order = order.to_string(),
            Self::Milnor(set) => draft.milnor = set,
            Self::Periods(letter) => {
                draft.release(&letter);
                // The forms of a lattice are not meant as a numerator.
                (draft.place, draft.family, draft.forms) = (Place::Periods, letter, String::new());
            }
            Self::Limit(name, value) => draft.raise(&name, value),
        }
    }
}
