//! The core, as the library's workers call it. Values cross as JSON text, and jobs as bytes.
//!
//! A refusal is thrown as a string, its JSON. Malformed arguments throw a `TypeError`.

use brieskorn_core as engine;
use engine::{
    Event, Format, Observer, Options, Outcome, Polynomial, Style,
    host::{AnyResult, AnySolver, AnyTurn},
};
use js_sys::{Function, TypeError};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[cfg(all(target_arch = "wasm32", not(target_feature = "simd128")))]
compile_error!(
    "RUSTFLAGS has replaced the flags of .cargo/config.toml: build with `make library`."
);

/// Makes a panic throw its message, so that a bare trap means that an allocation failed.
#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| {
        wasm_bindgen::throw_str(&panic.to_string())
    }));
}

/// Passes each event to a function. It never stops a run: the host terminates the worker.
struct Listener(Function);

impl Observer for Listener {
    fn event(&self, event: &Event) {
        if let Err(exception) = self.0.call1(&JsValue::NULL, &json(event).into()) {
            wasm_bindgen::throw_val(exception);
        }
    }
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("the core's types have string keys only")
}

fn refusal(error: engine::Error) -> JsValue {
    json(&error).into()
}

fn malformed(what: &str, cause: impl std::fmt::Display) -> JsValue {
    TypeError::new(&format!("Invalid {what}: {cause}")).into()
}

fn read(text: &str, options: &str) -> Result<(Polynomial, Options), JsValue> {
    let options = serde_json::from_str(options).map_err(|cause| malformed("options", cause))?;
    Ok((engine::parse(text, &options).map_err(refusal)?, options))
}

/// The polynomial as it is read, with its variables and the choices made.
#[wasm_bindgen]
pub fn parse(text: &str, options: &str) -> Result<String, JsValue> {
    #[derive(Serialize)]
    struct Reading<'a> {
        polynomial: String,
        variables: &'a [String],
        #[serde(skip_serializing_if = "<[_]>::is_empty")]
        generic: &'a [String],
        notes: &'a [String],
    }
    let (f, _) = read(text, options)?;
    Ok(json(&Reading {
        polynomial: f.to_string(),
        variables: f.variables(),
        generic: f.generic(),
        notes: f.notes(),
    }))
}

/// μ and the tameness verdict.
#[wasm_bindgen]
pub fn tameness(text: &str, options: &str) -> Result<String, JsValue> {
    let (f, options) = read(text, options)?;
    Ok(json(&engine::tameness(&f, &options, &()).map_err(refusal)?))
}

/// A result, written for another system.
#[wasm_bindgen(js_name = exportResult)]
pub fn export(result: &str, format: &str, style: &str) -> Result<String, JsValue> {
    let answer = AnyResult::from_json(result).map_err(|cause| malformed("result", cause))?;
    // For the page, which must not factor on its own thread. It is no part of the API.
    if let (AnyResult::Periods(periods), "operator-terms") = (&answer, format) {
        return Ok(json(&engine::host::operator_terms(periods)));
    }
    let format = format.parse().map_err(|cause| malformed("format", cause))?;
    let style = serde_json::from_str(style).map_err(|cause| malformed("style", cause))?;
    Ok(answer.export(format, style))
}

/// A computation whose loop has ended, and which now hands out jobs.
#[wasm_bindgen]
pub struct Run {
    solver: AnySolver,
    listener: Listener,
    result: Option<String>,
}

/// A piece of a [`Run`] that any worker can do.
#[wasm_bindgen]
pub struct Job(engine::Job);

#[wasm_bindgen]
impl Run {
    /// Runs the loop.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, options: &str, on_event: Function) -> Result<Run, JsValue> {
        let (f, options) = read(text, options)?;
        let listener = Listener(on_event);
        Ok(Self {
            solver: AnySolver::start(&f, &options, &listener).map_err(refusal)?,
            listener,
            result: None,
        })
    }

    /// The next job. There is none while the run waits for an outcome, or when it is done.
    pub fn step(&mut self) -> Result<Option<Job>, JsValue> {
        if self.result.is_none() {
            match self.solver.step(&self.listener).map_err(refusal)? {
                AnyTurn::Run(job) => return Ok(Some(Job(job))),
                AnyTurn::Wait => {}
                AnyTurn::Done(answer) => {
                    self.result = Some(answer.export(Format::Json, Style::default()))
                }
            }
        }
        Ok(None)
    }

    /// Takes the result, once the run is done.
    #[wasm_bindgen(js_name = takeResult)]
    pub fn take_result(&mut self) -> Option<String> {
        self.result.take()
    }

    /// Does a job here.
    pub fn perform(&mut self, job: Job) -> Result<(), JsValue> {
        let outcome = job.0.run(&self.listener).map_err(refusal)?;
        self.solver.submit(outcome);
        Ok(())
    }

    /// Takes the outcome of a job that was done elsewhere.
    pub fn submit(&mut self, outcome: &[u8]) -> Result<(), JsValue> {
        let outcome = Outcome::from_bytes(outcome).map_err(refusal)?;
        self.solver.submit(outcome);
        Ok(())
    }
}

#[wasm_bindgen]
impl Job {
    /// The job, to be sent to [`perform`] in another worker.
    #[wasm_bindgen(js_name = intoBytes)]
    pub fn into_bytes(self) -> Vec<u8> {
        self.0.to_bytes()
    }
}

/// Does another worker's job, and gives the outcome for [`Run::submit`].
#[wasm_bindgen]
pub fn perform(job: &[u8]) -> Result<Vec<u8>, JsValue> {
    let job = engine::Job::from_bytes(job).map_err(refusal)?;
    Ok(job.run(&()).map_err(refusal)?.to_bytes())
}
