//! Each way to spoil a result is caught, modulo primes and over Q, for the right reason.

use super::{claim::Claim, verifier::Verifier};
use crate::{
    algebra::Workspace,
    api::{Fault, Monitor, Options, Report},
    arithmetic::{Field, Lanes, PrimeSource, Rationals},
    driver::{entry::good_basis, pipeline},
    global::tameness,
    parse::parse,
};
use alloc::{format, string::String, vec::Vec};

/// The verifier's objections to a spoilt result, modulo primes and over Q.
fn objections(text: &str, spoil: impl Fn(&mut Report)) -> [Option<&'static str>; 2] {
    fn objection<F: Field>(
        field: &F,
        verifier: &Verifier,
        report: &Report,
        generic: Option<&mut dyn FnMut() -> i64>,
    ) -> Option<&'static str> {
        let monitor = Monitor::new(&(), Default::default());
        let space = &mut Workspace::new(field, &monitor);
        match Claim::read(space, report)
            .and_then(|claim| verifier.check(space, report, &claim, generic))
        {
            Ok(()) => None,
            Err(Fault::Inconsistent(cause)) => Some(cause),
            Err(fault) => panic!("{fault:?}"),
        }
    }
    let options = Options {
        critical_values: true,
        ..Options::default()
    };
    let f = parse(text, &options).unwrap();
    let mut report = good_basis(&f, &options, &()).unwrap();
    spoil(&mut report);
    let (monitor, mut primes) = (Monitor::new(&(), options.limits), PrimeSource::new(""));
    let field = Lanes::new(primes.batch());
    let space = &mut Workspace::new(&field, &monitor);
    let decision = tameness::decide(space, &f, &mut || primes.generic()).unwrap();
    let (plan, _) = pipeline::learn(space, &f, &decision).unwrap();
    let verifier = Verifier {
        f: &f,
        trace: &plan.trace,
        weights: &decision.weights,
    };
    [
        objection(&field, &verifier, &report, Some(&mut || primes.generic())),
        objection(&Rationals, &verifier, &report, None),
    ]
}

fn assert_rejected(text: &str, cause: &str, spoil: impl Fn(&mut Report)) {
    let found = objections(text, spoil);
    assert!(
        found
            .iter()
            .all(|found| found.is_some_and(|found| found.contains(cause))),
        "{found:?}"
    );
}

fn basis(report: &mut Report) -> &mut Vec<String> {
    report.basis.as_mut().unwrap()
}

fn a0(report: &mut Report) -> &mut Vec<(usize, usize, String)> {
    report.a0.as_mut().unwrap()
}

const FIRST: &str = "x^2+y^2+x^2*y^2";
const THIRD: &str = "x*(x^2+y^3)^2+x";

#[test]
fn true_results_pass() {
    assert_eq!(
        [FIRST, THIRD].map(|text| objections(text, |_| ())),
        [[None; 2]; 2]
    );
}

#[test]
fn any_wrong_entry_or_element_is_rejected() {
    let mut report = good_basis(
        &parse(THIRD, &Options::default()).unwrap(),
        &Options::default(),
        &(),
    )
    .unwrap();
    for entry in 0..a0(&mut report).len() {
        assert_rejected(THIRD, "t does not act", |report| {
            a0(report)[entry].2.push('1')
        });
        assert_rejected(THIRD, "t does not act", |report| {
            drop(a0(report).remove(entry))
        });
    }
    for j in 0..report.milnor_number {
        assert_rejected(THIRD, "t does not act", |report| {
            basis(report)[j] = format!("{}+theta", basis(report)[j])
        });
    }
}

#[test]
fn a_number_that_is_not_all_digits_is_rejected() {
    for text in ["", "1/", "0000000:", "0000000A0", "1.5"] {
        assert_rejected(FIRST, "cannot be read", |report| {
            a0(report)[0].2 = text.into()
        });
    }
}

#[test]
fn a_dependent_basis_is_rejected_although_t_acts_rightly() {
    assert_rejected(FIRST, "dependent in the Jacobian ring", |report| {
        basis(report)[1] = basis(report)[2].clone()
    });
}

#[test]
fn a_basis_of_a_smaller_ring_is_rejected() {
    // x^3+y^3 has 1, y, x, xy, and the middle two are consistent on their own.
    let smaller = |report: &mut Report| {
        let middle = good_basis(
            &parse("x^2+y^2", &Options::default()).unwrap(),
            &Options::default(),
            &(),
        )
        .unwrap();
        *report = Report {
            polynomial: report.polynomial.clone(),
            basis: Some(["x".into()].into()),
            ..middle
        };
    };
    assert_rejected("x^3+y^3", "μ elements", smaller);
}

#[test]
fn a_wrong_spectrum_is_rejected() {
    assert_rejected(FIRST, "not symmetric", |report| {
        report.spectrum[4] = "5/2".into()
    });
    assert_rejected(THIRD, "raises the V-degree", |report| {
        a0(report).push((13, 0, "1".into()));
        a0(report).sort_by_key(|&(i, j, _)| (j, i));
    });
}

#[test]
fn invariants_that_are_not_the_matrix_s_are_rejected() {
    let cause = "not those of the matrix";
    assert_rejected(FIRST, cause, |report| report.jordan_blocks[1].size = 1);
    assert_rejected(FIRST, cause, |report| report.spectral_pairs[0].weight = 1);
    assert_rejected(FIRST, cause, |report| report.hodge_numbers[0].count = 2);
    assert_rejected(FIRST, cause, |report| {
        a0(report).retain(|&(i, j, _)| (i, j) != (4, 0))
    });
}

#[test]
fn wrong_critical_values_are_rejected() {
    let spoilt = |polynomial: &'static str| {
        objections(FIRST, |report| {
            report.critical_values.as_mut().unwrap()[0].polynomial = polynomial.into()
        })[0]
    };
    assert_eq!(
        spoilt("t-1"),
        Some("the critical values are not the eigenvalues of A₀")
    );
    assert_eq!(spoilt("t+1"), Some("a critical value is stated twice"));
}
