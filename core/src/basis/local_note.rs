//! Tells those who asked about the whole space when they may have meant the germ at the origin.

use super::germ::milnor::{self, MilnorAlgebra};
use crate::{
    algebra::Workspace,
    api::{Answer, Error, ErrorKind, Fallible, Fault, Monitor, Polynomial, Setting},
    arithmetic::{Field, PrimeSource},
    modular::retry::with_lucky_primes,
};
use alloc::{format, string::ToString, vec::Vec};

/// A note may take this much work, and a quarter of what the run has taken.
const LEAST_WORK: u64 = 1 << 20;

/// A refusal is quick, so its suggestion may take more.
const WORK_FOR_A_REFUSAL: u64 = 1 << 26;

enum Origin {
    /// It is no isolated critical point of a polynomial.
    Unremarkable,
    Critical {
        milnor_number: u64,
    },
    /// It is critical, and its Milnor number takes too much work.
    Unknown,
}

fn origin<F: Field>(
    space: &Workspace<F>,
    f: &Polynomial,
    setting: Setting,
    work: u64,
) -> Fallible<Origin> {
    let is_linear = |(exponents, _): &(Vec<i32>, _)| exponents.iter().sum::<i32>() == 1;
    if setting != Setting::Polynomial || f.terms().iter().any(is_linear) {
        return Ok(Origin::Unremarkable);
    }
    let f = f.without_constant();
    let found = space.monitor.within(work, |monitor| {
        let facet = milnor::weights(monitor, &f)?;
        let space = &mut Workspace::new(space.field, monitor);
        Ok(MilnorAlgebra::new(space, &f, &facet, u64::MAX)?.milnor_number)
    });
    match found {
        Ok(Some(milnor_number)) => Ok(Origin::Critical { milnor_number }),
        Ok(None) => Ok(Origin::Unknown),
        Err(Fault::Refused(e)) if e.kind() == ErrorKind::NotIsolated => Ok(Origin::Unremarkable),
        Err(fault) => Err(fault),
    }
}

/// Adds the note to an answer whose `global` Milnor number and other invariants took `work` to find.
pub(super) fn add<F: Field>(
    space: &Workspace<F>,
    f: &Polynomial,
    global: u64,
    answer: &mut Answer,
    work: u64,
) -> Fallible<()> {
    let note = match origin(space, f, answer.setting, LEAST_WORK + work / 4)? {
        Origin::Critical { milnor_number } if milnor_number < global => format!(
            "This counts all critical points, with μ = {global}. The one at the origin has \
             μ = {milnor_number}: for its germ, use --local."
        ),
        Origin::Unknown => {
            "This counts all critical points. For the germ at the origin, use --local.".into()
        }
        _ => return Ok(()),
    };
    answer.notes.push(note);
    Ok(())
}

/// Adds to a verdict on f that its germ has an answer, if it has.
pub(super) fn amend(monitor: &Monitor, f: &Polynomial, setting: Setting, error: Error) -> Error {
    if !error.is_verdict() {
        return error;
    }
    let found = with_lucky_primes(&mut PrimeSource::new(&f.to_string()), monitor, |space| {
        origin(space, f, setting, WORK_FOR_A_REFUSAL)
    });
    match found {
        Ok((_, Origin::Critical { milnor_number })) => error.with_first_suggestion(&format!(
            "The germ at the origin has an isolated critical point, with μ = {milnor_number}: \
             for it, use --local."
        )),
        Ok(_) => error,
        Err(stopped) => stopped,
    }
}
