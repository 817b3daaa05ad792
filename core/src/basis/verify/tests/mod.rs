//! Each way to spoil a result is caught, modulo primes and over Q, for the right reason.

mod certificates;
mod frobenius;
mod invariants;
mod results;

use super::{
    claim::Claim,
    conditions::{Certificate, SummandClaim},
};
use crate::{
    algebra::{Facet, Shear, Sparse, Workspace},
    api::{Answer, Fault, Form, Method, Monitor, Options},
    arithmetic::{Field, Fraction, Lanes, PrimeSource, Rationals, Residues},
    basis::{
        global::lattice::plan::{Derivation, LoopPlan, Relation},
        learn::learn,
        plan::{Plan, Source},
        question::BasisQuestion,
    },
    parse::parse,
    solve,
};
use alloc::{format, string::String, vec, vec::Vec};
use num_rational::BigRational;

/// The verifier's objections to a spoilt result, modulo primes and over Q.
fn objections(text: &str, spoil: impl Fn(&mut Answer)) -> [Option<&'static str>; 2] {
    objections_with_certificate(text, spoil, |_, _| ())
}

/// A text that begins with `@` is a germ, and one with a `;` has a form after it.
fn run(text: &str) -> (BasisQuestion, Answer) {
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
        BasisQuestion::new(&monitor, &f, &options, 0).unwrap(),
        solve(&f, &options, &()).unwrap(),
    )
}

fn objection<F: Field>(
    field: &F,
    question: &BasisQuestion,
    answer: &Answer,
    plan: &Plan,
    mislead: impl Fn(&mut Certificate<F::Element>),
) -> Option<&'static str> {
    let monitor = Monitor::new(&(), Default::default());
    let space = &mut Workspace::new(field, &monitor);
    let mut certificate = plan.certificate(space).unwrap();
    mislead(&mut certificate);
    let verifier = question.verifier(plan);
    match Claim::read(space, answer)
        .and_then(|claim| verifier.check(space, answer, claim, &certificate))
    {
        Ok(()) => None,
        Err(Fault::Inconsistent(cause)) => Some(cause),
        Err(fault) => panic!("{fault:?}"),
    }
}

fn plan(question: &BasisQuestion) -> Plan {
    let (monitor, mut primes) = (Monitor::new(&(), Default::default()), PrimeSource::new(""));
    let (field, unused) = (Lanes::new(primes.batch()), &mut question.heading.clone());
    learn(
        &mut Workspace::new(&field, &monitor),
        &question.problem,
        unused,
        &|_, _| Ok(()),
    )
    .unwrap()
    .0
}

fn objections_with_certificate(
    text: &str,
    spoil: impl Fn(&mut Answer),
    mislead: impl Fn(&mut LoopPlan, &mut Vec<i64>),
) -> [Option<&'static str>; 2] {
    let (question, mut answer) = run(text);
    spoil(&mut answer);
    let (mut plan, mut primes) = (plan(&question), PrimeSource::new("verifier"));
    if let Source::Loop { plan, weights, .. } = &mut plan.source {
        mislead(plan, weights);
    }
    let field = Lanes::new(primes.batch());
    [
        objection(&field, &question, &answer, &plan, |_| ()),
        objection(&Rationals::default(), &question, &answer, &plan, |_| ()),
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
