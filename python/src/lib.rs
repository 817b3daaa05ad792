//! The core, as the Python package calls it. Values cross as JSON text.

#![forbid(unsafe_code)]

#[cfg(panic = "abort")]
compile_error!("A panic would end the interpreter: build with the profile `wheel`.");

mod run;

use brieskorn_core::{
    host::{self, AnyResult},
    printed,
};
use pyo3::{exceptions::PyValueError, prelude::*};
use std::fmt::Display;

pyo3::create_exception!(
    _engine,
    Refusal,
    pyo3::exceptions::PyException,
    "Holds an error's JSON."
);

fn malformed(cause: impl Display) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

/// A result, written for another system.
#[pyfunction]
fn export(py: Python, result: &str, format: &str, style: &str) -> PyResult<String> {
    let (format, style) = (
        format.parse().map_err(malformed)?,
        serde_json::from_str(style).map_err(malformed)?,
    );
    py.detach(|| {
        Ok(AnyResult::from_json(result)
            .map_err(malformed)?
            .export(format, style))
    })
}

/// Whether it is negative, its coefficient without the sign, and its powers.
type Term<'a> = (bool, &'a str, Vec<(&'a str, i32)>);

/// Those of a polynomial that a result prints.
#[pyfunction]
fn terms(text: &str) -> Vec<Term<'_>> {
    let terms = printed::terms(text)
        .map(|term| (term.negative, term.coefficient.unwrap_or("1"), term.powers));
    terms.filter(|term| term.1 != "0").collect()
}

/// At most so many terms of such a polynomial in LaTeX.
#[pyfunction]
fn typeset(text: &str, most: usize) -> String {
    host::latex_of_beginning(text, most)
}

/// The operator of some periods as papers write it, as JSON.
#[pyfunction]
fn operator_terms(result: &str) -> PyResult<String> {
    let periods = serde_json::from_str(result).map_err(malformed)?;
    serde_json::to_string(&host::operator_terms(&periods)).map_err(malformed)
}

/// How a result spells a name that it was given.
#[pyfunction]
fn spelling(name: String) -> String {
    host::spelling(&name).unwrap_or(name)
}

#[pymodule]
mod _engine {
    #[pymodule_export]
    use super::{Refusal, export, operator_terms, run::run, spelling, terms, typeset};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
