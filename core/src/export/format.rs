//! The formats, and the choice of a writer.

use super::{code::System, common::View, latex, script, text};
use crate::api::{Answer, Error, ErrorKind, Report};
use alloc::string::String;
use core::{fmt::Write, str::FromStr};
use serde::{Deserialize, Serialize};

/// The formats of [`Answer::export`]. They parse from, and serialise as, their lowercase names.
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

/// The conventions of an export for people. JSON has none. Start from [`Style::default`] and set fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Style {
    /// Show each spectral number as α − 1, with a sentence that says so. A₁ and V-degrees stay.
    pub shift: bool,
    /// In text and LaTeX, show each term of a potential over the factorials of its exponents.
    pub factorials: bool,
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

impl Answer {
    /// The answer in `format`, ending in a line feed.
    ///
    /// The scripts define the ring `R`, the polynomial `f`, the good basis `phi`, and the matrices
    /// `A0` and `A1`. A variable whose name might be taken there is renamed, as a comment says.
    #[must_use]
    pub fn export(&self, format: Format) -> String {
        self.export_with(format, Style::default())
    }

    /// The same with [`Style::shift`].
    #[must_use]
    pub fn export_shifted(&self, format: Format) -> String {
        self.export_with(
            format,
            Style {
                shift: true,
                ..Style::default()
            },
        )
    }

    /// The same in any style.
    #[must_use]
    pub fn export_with(&self, format: Format, style: Style) -> String {
        write(
            View {
                answer: self,
                style,
            },
            format,
        )
    }
}

fn write(view: View, format: Format) -> String {
    let mut out = String::new();
    // Neither writing to a string nor serialising an answer can fail.
    let _ = match format {
        Format::Text => text::write(&mut out, view),
        Format::Json => {
            out = serde_json::to_string(view.answer).unwrap_or_default();
            writeln!(out)
        }
        Format::Latex => latex::write(&mut out, view),
        Format::Singular => script::write(&mut out, view, System::Singular),
        Format::Sage => script::write(&mut out, view, System::Sage),
        Format::Macaulay2 => script::write(&mut out, view, System::Macaulay2),
    };
    out
}

impl Report {
    /// As [`Answer::export`].
    #[must_use]
    pub fn export(&self, format: Format) -> String {
        Answer::from(self.clone()).export(format)
    }
}
