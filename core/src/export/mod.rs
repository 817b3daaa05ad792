//! A [`Report`] for people and for other systems.
//!
//! A report may have been deserialised from anywhere. So nothing here indexes or allocates by a
//! number in it, and its strings reach code only through `pieces`, which passes arithmetic alone.

mod latex;
mod pieces;
mod script;
mod text;

use crate::{Error, ErrorKind, Report, Verification};
use alloc::{string::String, vec, vec::Vec};
use core::{fmt::Write, str::FromStr};
use serde::{Deserialize, Serialize};

/// The formats of [`Report::export`]. They parse from, and serialise as, their lowercase names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// For a person to read.
    Text,
    /// One compact line.
    Json,
    /// A fragment of a document that loads `amsmath`.
    Latex,
    /// A Singular script.
    Singular,
    /// A SageMath script.
    Sage,
    /// A Macaulay2 script.
    Macaulay2,
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Ok(match name {
            "text" => Self::Text,
            "json" => Self::Json,
            "latex" => Self::Latex,
            "singular" => Self::Singular,
            "sage" => Self::Sage,
            "macaulay2" => Self::Macaulay2,
            _ => {
                return Err(Error::new(ErrorKind::Syntax, "There is no such format.")
                    .with_suggestion("Use text, json, latex, singular, sage or macaulay2."));
            }
        })
    }
}

impl Report {
    /// The report in `format`, ending in a line feed.
    ///
    /// The scripts define the ring `R`, the polynomial `f`, the good basis `phi`, and the matrices
    /// `A0` and `A1`. A variable whose name might be taken there is renamed, as a comment says.
    #[must_use]
    pub fn export(&self, format: Format) -> String {
        let mut out = String::new();
        // Neither writing to a string nor serialising a report can fail.
        let _ = match format {
            Format::Text => text::write(&mut out, self),
            Format::Json => {
                out = serde_json::to_string(self).unwrap_or_default();
                writeln!(out)
            }
            Format::Latex => latex::write(&mut out, self),
            Format::Singular => script::write(&mut out, self, script::System::Singular),
            Format::Sage => script::write(&mut out, self, script::System::Sage),
            Format::Macaulay2 => script::write(&mut out, self, script::System::Macaulay2),
        };
        out
    }
}

fn verification(report: &Report) -> &'static str {
    match report.verification {
        Verification::Pending => "The result has not been verified.",
        Verification::Modular => "The result was verified modulo fresh primes.",
        Verification::Exact if report.critical_values.is_some() => {
            "The result was verified exactly over Q, and its critical values modulo fresh primes."
        }
        Verification::Exact => "The result was verified exactly over Q.",
    }
}

/// The distinct spectral numbers with their multiplicities.
fn multiplicities(report: &Report) -> impl Iterator<Item = (&str, usize)> {
    let runs = report.spectrum.chunk_by(|a, b| a == b);
    runs.map(|run| (run[0].as_str(), run.len()))
}

/// A₀ in full, by rows, if it has at most `size` rows and no entry is longer than `length`.
fn small_matrix(report: &Report, size: usize, length: usize) -> Option<Vec<Vec<&str>>> {
    let mu = Some(report.spectrum.len()).filter(|&mu| mu <= size)?;
    let mut rows = vec![vec!["0"; mu]; mu];
    for (row, column, value) in report.a0.as_ref()? {
        *rows.get_mut(*row)?.get_mut(*column)? = Some(value).filter(|v| v.len() <= length)?;
    }
    Some(rows)
}
