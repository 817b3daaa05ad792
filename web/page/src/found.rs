//! The result of any question. Each keeps the library's own object, for the exports.

use crate::{
    answer::Answer,
    reply::{Refusal, decode},
};
use brieskorn_core::{Verification, host::Operator};
use std::rc::Rc;
use wasm_bindgen::JsValue;

pub struct Periods {
    pub report: brieskorn_core::Periods,
    pub operator: Operator,
    pub source: JsValue,
}

/// Results never change, so a component need not compare their contents.
impl PartialEq for Periods {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone)]
pub enum Found {
    Basis(Rc<Answer>),
    Periods(Rc<Periods>),
    Milnor(Rc<brieskorn_core::Milnor>, JsValue),
}

impl Found {
    pub fn milnor(source: JsValue) -> Result<Self, Refusal> {
        Ok(Self::Milnor(Rc::new(decode(source.clone())?), source))
    }

    pub fn source(&self) -> &JsValue {
        match self {
            Self::Basis(answer) => &answer.source,
            Self::Periods(periods) => &periods.source,
            Self::Milnor(_, source) => source,
        }
    }

    pub fn notes(&self) -> &[String] {
        match self {
            Self::Basis(answer) => &answer.report.notes,
            Self::Periods(periods) => &periods.report.notes,
            Self::Milnor(numbers, _) => &numbers.notes,
        }
    }

    /// Whether it has passed the final check, which the early invariants have not.
    pub fn is_verified(&self) -> bool {
        !matches!(self, Self::Basis(answer) if answer.report.verification == Verification::Pending)
    }
}
