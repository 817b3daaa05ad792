//! Tells those who asked about the whole space when they may have meant the germ at the origin.

use super::problem::Question;
use crate::{
    algebra::Workspace,
    api::{Error, ErrorKind, Fallible, Fault, Setting},
    arithmetic::Field,
    germ::milnor,
};
use alloc::{format, string::String, vec::Vec};

/// A hint may take this much work, and a quarter of what the run has taken.
const LEAST_WORK: u64 = 1 << 20;

/// A refusal is quick, so its hint may take more.
const WORK_FOR_A_REFUSAL: u64 = 1 << 26;

/// `None` where the origin is no critical point of a polynomial, and `Some(None)` where it takes
/// more than `work` to find its Milnor number.
fn local_milnor_number<F: Field>(
    space: &Workspace<F>,
    question: &Question,
    work: u64,
) -> Fallible<Option<Option<usize>>> {
    let is_linear = |(exponents, _): &(Vec<i32>, _)| exponents.iter().sum::<i32>() == 1;
    if question.heading.setting != Setting::Polynomial || question.f.terms().iter().any(is_linear) {
        return Ok(None);
    }
    let f = question.f.without_constant();
    let found = space.monitor.within(work, |monitor| {
        let facet = milnor::weights(monitor, &f)?;
        let basis = milnor::decide(&Workspace::new(space.field, monitor), &f, &facet)?;
        Ok(basis.standard_monomials().len())
    });
    match found {
        Err(Fault::Refused(error)) if error.kind() == ErrorKind::NotIsolated => Ok(None),
        found => found.map(Some),
    }
}

/// The note for a result with the Milnor number `global`, which took `work` to find.
pub(super) fn note<F: Field>(
    space: &Workspace<F>,
    question: &Question,
    global: usize,
    work: u64,
) -> Fallible<Option<String>> {
    Ok(
        match local_milnor_number(space, question, LEAST_WORK + work / 4)? {
            Some(Some(local)) if local < global => Some(format!(
                "This counts all critical points, with μ = {global}. The one at the origin has μ = {local}: for its germ, use --local."
            )),
            Some(None) => Some(
                "This counts all critical points. For the germ at the origin, use --local.".into(),
            ),
            _ => None,
        },
    )
}

/// Adds to a refusal that the germ has an answer, if it has.
pub(super) fn amend<F: Field>(
    space: &Workspace<F>,
    question: &Question,
    error: Error,
) -> Fallible<Error> {
    Ok(
        match local_milnor_number(space, question, WORK_FOR_A_REFUSAL)? {
            Some(Some(local)) => {
                let usual = error.suggestion().unwrap_or_default();
                let suggestion = format!(
                    "The germ at the origin has an isolated critical point, with μ = {local}: for it, use --local. {usual}"
                );
                error.with_suggestion(suggestion)
            }
            _ => error,
        },
    )
}
