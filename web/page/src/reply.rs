//! Reading what the npm package replies.

use js_sys::Reflect;
use serde::{Deserialize, de::DeserializeOwned};
use std::ops::Range;
use wasm_bindgen::JsValue;

/// Why a call gave no result.
#[derive(PartialEq, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Refusal {
    pub kind: Box<str>,
    pub message: Box<str>,
    pub suggestion: Option<Box<str>>,
    /// In characters.
    pub span: Option<Range<usize>>,
    /// The form in which the span lies, if it does not lie in f.
    pub form: Option<u32>,
    /// The limit that was reached, and where it stands.
    pub limit: Option<Box<str>>,
    pub value: Option<u32>,
    pub milnor_number: Option<u32>,
    pub cycles_at_infinity: Option<i32>,
}

impl Refusal {
    /// A fault in a field that cannot even be handed to the library.
    pub fn of_options(message: &str) -> Self {
        Self {
            kind: "syntax".into(),
            message: message.into(),
            ..Self::default()
        }
    }

    pub fn from_exception(exception: JsValue) -> Self {
        serde_wasm_bindgen::from_value(exception).unwrap_or_default()
    }
}

pub fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

pub fn decode<T: DeserializeOwned>(value: JsValue) -> Result<T, Refusal> {
    serde_wasm_bindgen::from_value(value).map_err(|cause| Refusal {
        kind: "internal".into(),
        message: format!("The page cannot read the engine's answer, which is a bug: {cause}")
            .into(),
        ..Refusal::default()
    })
}
