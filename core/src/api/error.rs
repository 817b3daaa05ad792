//! Refusals: what could not be answered, and why.

use super::{
    options::{HIGHEST_DEGREE, Limit},
    polynomial::Polynomial,
};
use alloc::{
    boxed::Box,
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::{fmt, ops::Range};
use serde::Serialize;

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text cannot be read, or the options do not go together.
    Syntax,
    /// The text is an expression, but no polynomial over Q.
    NotPolynomial,
    /// The critical points are not isolated, or the polynomial is constant.
    NotIsolated,
    /// The polynomial is not cohomologically tame.
    NotTame,
    /// A [`Limit`] was reached.
    Limit,
    /// The [`Observer`](crate::Observer) stopped the run.
    Cancelled,
    /// A result failed its verification and was withheld. This is a bug.
    Internal,
    /// The Milnor number is 0, or no form of least V-degree is a unit of the Jacobian ring.
    NoPotential,
}

/// A refusal. It serialises as the value of `"error"` in the JSON output.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
struct Details {
    kind: ErrorKind,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    span: Option<Range<usize>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    form: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    suggestion: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    polynomial: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    variables: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    milnor_number: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cycles_at_infinity: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    limit: Option<Limit>,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<serde_json::Number>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.into(),
            span: None,
            form: None,
            suggestion: None,
            polynomial: None,
            variables: None,
            notes: Vec::new(),
            milnor_number: None,
            cycles_at_infinity: None,
            limit: None,
            value: None,
        }))
    }

    /// `cause` says what went past `limit`, which stands at `value`.
    pub(crate) fn past_limit(limit: Limit, value: usize, cause: &str) -> Self {
        let name = limit.name();
        let message = format!("{cause}. The limit \"{name}\" is {value}{}.", limit.unit());
        let suggestion = match limit.ceiling() {
            Some(ceiling) if value >= ceiling => "No option raises it further.".into(),
            _ => format!(
                "Raise it with --limit {name}=N on the command line, or with the option \"limits\"."
            ),
        };
        let mut error = Self::new(ErrorKind::Limit, message).with_suggestion(suggestion);
        error.0.limit = Some(limit);
        error.0.value = Some(value.into());
        error
    }

    /// For what would not fit into machine words, whatever the options.
    pub(crate) fn too_high(cause: &str) -> Self {
        Self::past_limit(Limit::Degree, HIGHEST_DEGREE, cause)
    }

    /// `mu` saturates.
    pub(crate) fn too_many_critical_points(mu: u64, limit: usize) -> Self {
        let bound = if mu == u64::MAX { "at least " } else { "" };
        Self::past_limit(
            Limit::Milnor,
            limit,
            &format!("The Milnor number is {bound}{mu}"),
        ).with_first_suggestion("For the Milnor and Tjurina numbers alone, use --milnor, which that limit does not bind.")
    }

    /// The refusal for a host that stopped a run after `seconds`: the core has no clock.
    #[must_use]
    pub fn timed_out(seconds: f64) -> Self {
        let message = format!("No result within the time limit of {seconds} s.");
        let mut error = Self::new(ErrorKind::Limit, message)
            .with_suggestion("Raise it with --timeout SECONDS, or ask for the invariants only.");
        error.0.limit = Some(Limit::Time);
        error.0.value = serde_json::Number::from_f64(seconds);
        error
    }

    pub(crate) fn with_span(mut self, span: Range<usize>) -> Self {
        self.0.span = Some(span);
        self
    }

    /// Makes a fault in reading one of the `index`-th form, from 0.
    pub(crate) fn in_form(mut self, index: usize) -> Self {
        self.0.message = format!("In form {}: {}", index + 1, self.0.message);
        self.0.form = Some(index);
        self
    }

    /// A fault in the options, which has no place in the input.
    pub(crate) fn in_options(message: impl Into<String>, suggestion: &str) -> Self {
        Self::new(ErrorKind::Syntax, message)
            .with_span(0..0)
            .with_suggestion(suggestion)
    }

    /// Each conflict among options is whether it is there, its message and its suggestion.
    pub(crate) fn first_conflict<'a>(
        conflicts: impl IntoIterator<Item = (bool, &'a str, &'a str)>,
    ) -> Result<(), Self> {
        match conflicts.into_iter().find(|(is_so, ..)| *is_so) {
            Some((_, message, suggestion)) => Err(Self::in_options(message, suggestion)),
            None => Ok(()),
        }
    }

    pub(crate) fn with_suggestion(mut self, suggestion: impl Into<String>) -> Self {
        self.0.suggestion = Some(suggestion.into());
        self
    }

    /// Puts a suggestion before the one that it has.
    pub(crate) fn with_first_suggestion(self, first: &str) -> Self {
        let both = self.suggestion().map(|usual| format!("{first} {usual}"));
        self.with_suggestion(both.unwrap_or_else(|| first.into()))
    }

    /// Whether it states something about f.
    pub(crate) fn is_verdict(&self) -> bool {
        matches!(self.kind(), ErrorKind::NotIsolated | ErrorKind::NotTame)
            || matches!(self.limit(), Some(Limit::Milnor | Limit::Rounds))
    }

    /// Adds to a verdict how `f` was read, so that a misreading does not pass for a fact about
    /// another polynomial.
    pub(crate) fn about(mut self, f: &Polynomial) -> Self {
        if !self.is_verdict() {
            return self;
        }
        self.0.polynomial = Some(f.to_string());
        self.0.variables = Some(f.variables().to_vec());
        self.0.notes = f.notes().to_vec();
        if f.torus().contains(&true) && self.limit() != Some(Limit::Milnor) {
            let usual = self
                .suggestion()
                .map_or(String::new(), |usual| format!("{usual} "));
            self = self.with_suggestion(
                usual + "For the operator of its periods, which needs no tameness, use --periods.",
            );
        }
        // A parameter that was taken for a variable is the likeliest cause, so it is told here too.
        match f.notes().last() {
            Some(note) if note.contains("--generic=") => self.with_first_suggestion(note),
            _ => self,
        }
    }

    pub(crate) fn with_cycles(mut self, milnor_number: usize, at_infinity: i64) -> Self {
        self.0.milnor_number = Some(milnor_number);
        self.0.cycles_at_infinity = Some(at_infinity);
        self
    }

    /// The cause, for programs.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, for people.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to try instead.
    pub fn suggestion(&self) -> Option<&str> {
        self.0.suggestion.as_deref()
    }

    /// The place in the input, counted in characters (not bytes) from 0, the end excluded.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// The index of the form in which [`Self::span`] lies, if it does not lie in f.
    pub fn form(&self) -> Option<usize> {
        self.0.form
    }

    /// The polynomial as it was read, for [`ErrorKind::NotIsolated`], [`ErrorKind::NotTame`],
    /// [`Limit::Milnor`] and [`Limit::Rounds`].
    pub fn polynomial(&self) -> Option<&str> {
        self.0.polynomial.as_deref()
    }

    /// The variables of [`Self::polynomial`].
    pub fn variables(&self) -> Option<&[String]> {
        self.0.variables.as_deref()
    }

    /// The choices that were made in reading [`Self::polynomial`].
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }

    /// μ, for [`ErrorKind::NotTame`].
    pub fn milnor_number(&self) -> Option<usize> {
        self.0.milnor_number
    }

    /// The signed count λ of cycles that vanish at infinity, for [`ErrorKind::NotTame`].
    pub fn cycles_at_infinity(&self) -> Option<i64> {
        self.0.cycles_at_infinity
    }

    /// The limit that was reached, for [`ErrorKind::Limit`].
    pub fn limit(&self) -> Option<Limit> {
        self.0.limit
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.message())?;
        self.suggestion().map_or(Ok(()), |s| write!(out, " {s}"))
    }
}

impl core::error::Error for Error {}
