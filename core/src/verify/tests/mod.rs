//! Each way to spoil a result is caught, modulo primes and over Q, for the right reason.

mod certificates;
mod results;

use super::{
    claim::Claim,
    conditions::{Hints, SummandClaim},
    verifier::Verifier,
};
use crate::{
    algebra::{Facet, Shear, Sparse, Workspace},
    api::{Answer, Fault, Form, Method, Monitor, Options},
    arithmetic::{Field, Fraction, Lanes, PrimeSource, Rationals, Residues},
    driver::{
        entry::solve,
        problem::Question,
        setting::{self, Plan, Source},
    },
    global::lattice::trace::{Derivation, Relation, Trace},
    parse::parse,
};
use alloc::{format, string::String, vec, vec::Vec};
use num_rational::BigRational;

/// The verifier's objections to a spoilt result, modulo primes and over Q.
fn objections(text: &str, spoil: impl Fn(&mut Answer)) -> [Option<&'static str>; 2] {
    objections_with_hints(text, spoil, |_, _| ())
}

/// A text that begins with `@` is a germ, and one with a `;` has a form after it.
fn run(text: &str) -> (Question, Answer) {
    let mut parts = text.trim_start_matches('@').split(';');
    let (local, f) = (text.starts_with('@'), parts.next().unwrap());
    let forms: Vec<String> = parts.map(String::from).collect();
    let options = Options {
        local,
        critical_values: !local,
        laurent: !local,
        operators: !local && !forms.is_empty(),
        forms,
        ..Options::default()
    };
    let (f, monitor) = (
        parse(f, &options).unwrap(),
        Monitor::new(&(), options.limits),
    );
    (
        Question::new(&monitor, &f, &options, 0).unwrap(),
        solve(&f, &options, &()).unwrap(),
    )
}

fn objection<F: Field>(
    field: &F,
    question: &Question,
    answer: &Answer,
    plan: &Plan,
    mislead: impl Fn(&mut Hints<F::Element>),
    generic: Option<&mut dyn FnMut() -> i64>,
) -> Option<&'static str> {
    let monitor = Monitor::new(&(), Default::default());
    let space = &mut Workspace::new(field, &monitor);
    let mut hints = plan.hints(space, &question.problem).unwrap();
    mislead(&mut hints);
    let verifier = Verifier {
        f: &question.f,
        forms: &question.forms,
        shears: &question.problem.shears,
    };
    match Claim::read(space, answer)
        .and_then(|claim| verifier.check(space, answer, claim, &hints, generic))
    {
        Ok(()) => None,
        Err(Fault::Inconsistent(cause)) => Some(cause),
        Err(fault) => panic!("{fault:?}"),
    }
}

fn plan(question: &Question) -> Plan {
    let (monitor, mut primes) = (Monitor::new(&(), Default::default()), PrimeSource::new(""));
    let (field, unused) = (Lanes::new(primes.batch()), &mut question.heading.clone());
    setting::learn(
        &mut Workspace::new(&field, &monitor),
        &question.problem,
        unused,
        &mut || primes.generic(),
    )
    .unwrap()
    .0
}

fn objections_with_hints(
    text: &str,
    spoil: impl Fn(&mut Answer),
    mislead: impl Fn(&mut Trace, &mut Vec<i64>),
) -> [Option<&'static str>; 2] {
    let (question, mut answer) = run(text);
    spoil(&mut answer);
    let (mut plan, mut primes) = (plan(&question), PrimeSource::new("verifier"));
    if let Source::Global { trace, weights } = &mut plan.source {
        mislead(trace, weights);
    }
    let field = Lanes::new(primes.batch());
    [
        objection(
            &field,
            &question,
            &answer,
            &plan,
            |_| (),
            Some(&mut || primes.generic()),
        ),
        objection(&Rationals, &question, &answer, &plan, |_| (), None),
    ]
}

fn assert_rejected(text: &str, cause: &str, spoil: impl Fn(&mut Answer)) {
    let found = objections(text, spoil);
    assert!(
        found
            .iter()
            .all(|found| found.is_some_and(|found| found.contains(cause))),
        "{found:?}"
    );
}

fn basis(answer: &mut Answer) -> &mut Vec<String> {
    answer.basis.as_mut().unwrap()
}

fn a0(answer: &mut Answer) -> &mut Vec<(usize, usize, String)> {
    answer.a0.as_mut().unwrap()
}

const FIRST: &str = "x^2+y^2+x^2*y^2";
const THIRD: &str = "x*(x^2+y^3)^2+x";
const GERM: &str = "@(y^2-x^3)^2-4*x^5*y-x^7";
