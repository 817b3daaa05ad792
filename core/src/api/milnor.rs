//! The Milnor and Tjurina numbers alone: the entry point, and its result.

use super::{
    answer::Answer,
    error::Error,
    facts::{Setting, Verification},
    monitor::Monitor,
    observer::Observer,
    options::Options,
    polynomial::Polynomial,
};
use crate::basis::milnor_numbers;
use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Serialize};

/// μ and τ. The fields that an [`Answer`] has too mean the same.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Milnor {
    /// The version of this format.
    pub schema: u32,
    /// Where the critical points were counted.
    pub setting: Setting,
    /// f, expanded.
    pub polynomial: String,
    /// The variables, in order.
    pub variables: Vec<String>,
    /// The letters for whose generic values the result holds.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub generic: Vec<String>,
    /// The variables that range over the torus.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub torus: Vec<String>,
    /// For a germ, its point.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub point: Option<Vec<String>>,
    /// For a germ, f at its point. The result is for f less this value.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<String>,
    /// The choices that were made in reading the input, and hints at other questions.
    #[serde(default)]
    pub notes: Vec<String>,
    /// μ, the dimension of the quotient by the partials of f.
    pub milnor_number: u64,
    /// τ, that of the quotient by f and its partials. On the whole space it is the sum over the
    /// singular points of f = 0.
    pub tjurina_number: u64,
    /// How the result was checked.
    pub verification: Verification,
}

/// Finds μ and τ on the whole space, on the torus or for a germ, and builds no lattice. So f need
/// not be tame, and the limit `milnor` does not hold.
///
/// ```
/// use brieskorn_core::{Options, milnor, parse};
///
/// let mut options = Options::default();
/// options.local = true;
/// let found = milnor(&parse("x^5 + x^2*y^2 + y^5", &options)?, &options, &())?;
/// assert_eq!((found.milnor_number, found.tjurina_number), (11, 10));
/// # Ok::<(), brieskorn_core::Error>(())
/// ```
///
/// # Errors
///
/// If the options do not go together, if the critical points are not isolated, past a limit, or
/// when the observer stops the run.
pub fn milnor(f: &Polynomial, options: &Options, observer: &dyn Observer) -> Result<Milnor, Error> {
    let monitor = Monitor::new(observer, options.limits);
    let (heading, [milnor_number, tjurina_number]) =
        milnor_numbers::find(&monitor, f, options).map_err(|error| error.about(f))?;
    Ok(Milnor {
        schema: heading.schema,
        setting: heading.setting,
        polynomial: heading.polynomial,
        variables: heading.variables,
        generic: heading.generic,
        torus: heading.torus,
        point: heading.point,
        value: heading.value,
        notes: heading.notes,
        milnor_number,
        tjurina_number,
        verification: Verification::Modular,
    })
}

impl Milnor {
    /// An answer that states the same question, and no more.
    pub(crate) fn heading(&self) -> Answer {
        Answer {
            setting: self.setting,
            polynomial: self.polynomial.clone(),
            variables: self.variables.clone(),
            generic: self.generic.clone(),
            torus: self.torus.clone(),
            point: self.point.clone(),
            value: self.value.clone(),
            notes: self.notes.clone(),
            verification: self.verification,
            ..Answer::empty()
        }
    }
}
