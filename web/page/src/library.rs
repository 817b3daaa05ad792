//! The calls into the npm package.

use crate::{
    answer::Answer,
    found::{Found, Periods},
    query::{Place, Query},
    reply::{Refusal, decode, field},
};
use brieskorn_core::{Limits, Round, Stage, TamenessReport};
use js_sys::{Array, JSON, Object, Promise, Reflect};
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
    #[wasm_bindgen(js_name = periods)]
    fn js_periods(text: &str, options: &Object) -> Promise;
    #[wasm_bindgen(js_name = milnor)]
    fn js_milnor(text: &str, options: &Object) -> Promise;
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
    /// With the number of monomials up to it.
    PoleOrder(usize, usize),
    Points(usize),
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
            "pole-order" => Self::PoleOrder(
                decode(field(&event, "order")).ok()?,
                decode(field(&event, "columns")).ok()?,
            ),
            "points" => Self::Points(decode(field(&event, "used")).ok()?),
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

/// A field that may be blank.
fn count(name: &str, text: &str) -> Result<JsValue, Refusal> {
    let typed = Some(text.trim()).filter(|text| !text.is_empty());
    let refusal =
        |_| Refusal::of_options(&format!("The {name} must be a whole number, such as 8."));
    Ok(typed
        .map(str::parse::<u32>)
        .transpose()
        .map_err(refusal)?
        .into())
}

fn object<'a>(entries: impl IntoIterator<Item = (&'a str, JsValue)>) -> Object {
    let object = Object::new();
    for (name, value) in entries {
        Reflect::set(&object, &name.into(), &value).unwrap_throw();
    }
    object
}

fn limits(query: &Query) -> Result<Object, Refusal> {
    let list = query.limit_list();
    let limit = |item: &'_ String| {
        let (name, value) = item.split_once('=')?;
        Limits::default().by_name(name.trim())?;
        Some((name.trim().to_owned(), value.trim().parse::<u32>().ok()?))
    };
    let read = list.iter().map(limit).collect::<Option<Vec<_>>>();
    let read = read.ok_or_else(|| {
        Refusal::of_options("A limit is a name and a whole number, such as milnor=10000.")
    })?;
    Ok(object(
        read.iter()
            .map(|(name, value)| (name.as_str(), (*value).into())),
    ))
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

type Options = Vec<(&'static str, JsValue)>;

/// The options of every call. The query is effective.
fn common(query: &Query, signal: &AbortSignal) -> Result<Options, Refusal> {
    Ok(vec![
        ("variables", query.declared().into()),
        ("set", values(query)?.into()),
        ("limits", limits(query)?.into()),
        ("signal", signal.into()),
    ])
}

fn of_setting(query: &Query) -> Options {
    vec![
        ("local", (query.place == Place::Point).into()),
        ("at", query.coordinates().into()),
        ("laurent", (query.place == Place::Torus).into()),
        ("generic", query.generic().into()),
    ]
}

fn of_basis(query: &Query) -> Result<Options, Refusal> {
    Ok(vec![
        ("precision", count("precision", &query.precision)?),
        ("order", count("order", &query.order)?),
        ("forms", query.form_list().into()),
        ("operators", query.operators.into()),
        ("invariantsOnly", query.invariants_only.into()),
        ("prove", query.prove.into()),
        ("criticalValues", query.critical_values.into()),
        ("pairing", query.pairing.into()),
        ("potential", query.potential.into()),
    ])
}

fn of_periods(query: &Query) -> Result<Options, Refusal> {
    let mut forms = query.form_list();
    if forms.len() > 1 {
        return Err(Refusal::of_options("A family takes one numerator."));
    }
    Ok(vec![
        (
            "family",
            query.is_family().then(|| query.family.trim()).into(),
        ),
        ("form", forms.pop().into()),
        ("series", count("number of terms", &query.series)?),
        ("pole", count("order of the pole", &query.pole)?),
    ])
}

async fn settle(call: Promise) -> Result<JsValue, Refusal> {
    JsFuture::from(call).await.map_err(Refusal::from_exception)
}

pub async fn parse(query: &Query, signal: &AbortSignal) -> Result<Reading, Refusal> {
    let query = query.effective();
    let own = match query.place {
        Place::Periods => vec![
            ("periods", (!query.is_family()).into()),
            of_periods(&query)?.remove(0),
        ],
        _ => [of_setting(&query), of_basis(&query)?].concat(),
    };
    let options = object([common(&query, signal)?, own].concat());
    decode(settle(js_parse(&query.text, &options)).await?)
}

/// The query is effective.
pub async fn compute(
    query: &Query,
    signal: &AbortSignal,
    on_progress: impl Fn(Progress) + 'static,
) -> Result<Found, Refusal> {
    let listener = Closure::<dyn Fn(JsValue)>::new(move |event| {
        Progress::read(event).map(&on_progress);
    });
    let mut options = common(query, signal)?;
    options.push(("onProgress", listener.as_ref().clone()));
    let call = |function: fn(&str, &Object) -> Promise, own: Options| {
        settle(function(
            &query.text,
            &object([options.clone(), own].concat()),
        ))
    };
    if query.place == Place::Periods {
        let source = call(js_periods, of_periods(query)?).await?;
        let terms = settle(export(&source, "operator-terms")).await?.as_string();
        let operator = decode(JSON::parse(&terms.unwrap_or_default()).unwrap_or_default())?;
        let report = decode(source.clone())?;
        return Ok(Found::Periods(Rc::new(Periods {
            report,
            operator,
            source,
        })));
    }
    if query.milnor {
        return Found::milnor(call(js_milnor, of_setting(query)).await?);
    }
    let own = [of_setting(query), of_basis(query)?].concat();
    Ok(Found::Basis(Rc::new(Answer::read(
        call(js_good_basis, own).await?,
    )?)))
}
