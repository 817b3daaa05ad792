//! The calls into the npm package.

use crate::{
    answer::Answer,
    query::{Place, Query},
    reply::{Refusal, decode, field},
};
use brieskorn_core::{Round, Stage, TamenessReport};
use js_sys::{Array, Object, Promise, Reflect};
use serde::Deserialize;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{AbortController, AbortSignal};

#[wasm_bindgen(raw_module = "./brieskorn.js")]
extern "C" {
    #[wasm_bindgen(js_name = parse)]
    fn js_parse(text: &str, options: &Object) -> Promise;
    #[wasm_bindgen(js_name = goodBasis)]
    fn js_good_basis(text: &str, options: &Object) -> Promise;
    #[wasm_bindgen(js_name = exportResult)]
    pub fn export(result: &JsValue, format: &str) -> Promise;
}

/// A polynomial as it was read.
#[derive(Clone, PartialEq, Deserialize)]
pub struct Reading {
    pub polynomial: String,
    pub variables: Vec<String>,
    #[serde(default)]
    pub generic: Vec<String>,
    pub notes: Vec<String>,
}

pub enum Progress {
    Stage(Stage),
    Tameness(TamenessReport),
    /// The Milnor number of a germ.
    Germ(usize),
    Round(Round),
    Invariants(Rc<Answer>),
    Primes(usize),
}

impl Progress {
    fn read(event: JsValue) -> Option<Self> {
        Some(match field(&event, "type").as_string()?.as_str() {
            "stage" => Self::Stage(decode(field(&event, "stage")).ok()?),
            "tameness" => Self::Tameness(decode(event).ok()?),
            "germ" => Self::Germ(decode(field(&event, "milnorNumber")).ok()?),
            "round" => Self::Round(decode(event).ok()?),
            "invariants" => Self::Invariants(Rc::new(Answer::read(field(&event, "result")).ok()?)),
            "primes" => Self::Primes(decode(field(&event, "used")).ok()?),
            _ => return None,
        })
    }
}

/// Aborts the calls that have its signal when it is dropped.
pub struct Lease(AbortController);

impl Lease {
    pub fn new() -> Self {
        Self(AbortController::new().unwrap_throw())
    }

    pub fn signal(&self) -> AbortSignal {
        self.0.signal()
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        self.0.abort();
    }
}

fn precision(query: &Query) -> Result<Option<u32>, Refusal> {
    let typed = Some(query.precision.trim()).filter(|text| !text.is_empty());
    let refusal = |_| Refusal::of_options("The precision must be a whole number, such as 8.");
    typed.map(str::parse).transpose().map_err(refusal)
}

fn values(query: &Query) -> Result<Object, Refusal> {
    let values = query.values();
    let entry = |(letter, value): &(String, String)| Array::of2(&letter.into(), &value.into());
    let object = Object::from_entries(&values.iter().map(entry).collect::<Array>()).unwrap_throw();
    if Object::keys(&object).length() as usize != values.len() {
        return Err(Refusal::of_options("A parameter has two values."));
    }
    Ok(object)
}

fn options(query: &Query, signal: &AbortSignal, on_progress: &JsValue) -> Result<Object, Refusal> {
    let query = query.effective();
    let options = Object::new();
    for (name, value) in [
        ("variables", query.declared().into()),
        ("local", (query.place == Place::Point).into()),
        ("at", query.coordinates().into()),
        ("precision", precision(&query)?.into()),
        ("laurent", (query.place == Place::Torus).into()),
        ("set", values(&query)?.into()),
        ("generic", query.generic().into()),
        ("forms", query.form_list().into()),
        ("operators", query.operators.into()),
        ("invariantsOnly", query.invariants_only.into()),
        ("prove", query.prove.into()),
        ("criticalValues", query.critical_values.into()),
        ("signal", signal.into()),
        ("onProgress", on_progress.clone()),
    ] {
        Reflect::set(&options, &name.into(), &value).unwrap_throw();
    }
    Ok(options)
}

async fn settle(call: Promise) -> Result<JsValue, Refusal> {
    JsFuture::from(call).await.map_err(Refusal::from_exception)
}

pub async fn parse(query: &Query, signal: &AbortSignal) -> Result<Reading, Refusal> {
    let options = options(query, signal, &JsValue::UNDEFINED)?;
    decode(settle(js_parse(&query.text, &options)).await?)
}

pub async fn good_basis(
    query: &Query,
    signal: &AbortSignal,
    on_progress: impl Fn(Progress) + 'static,
) -> Result<Answer, Refusal> {
    let listener = Closure::<dyn Fn(JsValue)>::new(move |event| {
        Progress::read(event).map(&on_progress);
    });
    let options = options(query, signal, listener.as_ref())?;
    Answer::read(settle(js_good_basis(&query.text, &options)).await?)
}
