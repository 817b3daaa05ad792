//! Every polynomial gets a verified result or a refusal that names its cause.

use crate::{compute, options, random::Random, run};
use brieskorn_core::{ErrorKind, Limit, Options, Verdict};
use std::collections::BTreeMap;

fn sparse_polynomial(random: &mut Random) -> String {
    let names = &["x", "y", "z", "w"][..2 + random.below(3)];
    let mut text = String::new();
    for _ in 0..names.len() + random.below(5) {
        text += random.pick(&["+1", "+1", "-1", "+2", "-3", "+5/7"]);
        let pure = (random.below(3) == 0).then(|| random.pick(names));
        for _ in 0..=random.below(10 - names.len()) {
            text += &format!("*{}", pure.unwrap_or_else(|| random.pick(names)));
        }
    }
    text
}

/// `--nocapture` shows the tally.
#[test]
fn two_thousand_random_polynomials_are_answered_or_refused() {
    let mut random = Random(2005);
    let mut tally: BTreeMap<&str, usize> = BTreeMap::new();
    for _ in 0..2000 {
        let text = sparse_polynomial(&mut random);
        let ending = match run(&text, &Options::default()) {
            Ok(report) if report.tameness.verdict == Verdict::Tame => "tame",
            Ok(_) => "undecided",
            Err(error) => match (error.kind(), error.limit()) {
                (ErrorKind::NotIsolated, _) => "not isolated",
                (ErrorKind::NotTame, _) => "not tame",
                (_, Some(Limit::Rounds)) => "undecided, no lattice",
                _ => panic!("{text}: {error}"),
            },
        };
        *tally.entry(ending).or_default() += 1;
    }
    println!("{tally:?}");
    assert_eq!(
        tally.len(),
        5,
        "the sample should reach every ending: {tally:?}"
    );
}

#[test]
fn an_undecided_polynomial_without_a_lattice_gives_its_rank() {
    let error = run("x^4*y*z+x^3+2*x^2-3*x", &Options::default()).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Rounds));
    assert!(
        error.message().contains("settled at 3, against μ = 2"),
        "{error}"
    );
}

#[test]
fn a_coordinate_is_tame_whatever_its_degree() {
    for text in ["x+y^2*z^2", "x+y^9973+z^9967+w^9949"] {
        let report = compute(text);
        assert_eq!(
            (report.milnor_number, report.tameness.verdict),
            (0, Verdict::Tame)
        );
    }
}

#[test]
fn a_refusal_gives_mu_and_lambda() {
    let error = run("(x*y-1)^2+x^2", &Options::default()).unwrap_err();
    assert!(
        error.message().contains("μ = 1") && error.message().contains("λ = 2"),
        "{error}"
    );
    let error = run(
        "x^2",
        &options(|o| o.variables = Some(vec!["x".into(), "y".into()])),
    )
    .unwrap_err();
    assert_eq!(error.variables().unwrap(), ["x", "y"]);
    assert!(error.suggestion().unwrap().starts_with("y does not occur"));
}

#[test]
fn limits_refuse_and_can_be_raised() {
    let limit = |text, change: fn(&mut Options)| {
        run(text, &options(change))
            .err()
            .and_then(|error| error.limit())
    };
    assert_eq!(
        limit("x^4+y^4", |o| o.limits.milnor = 8),
        Some(Limit::Milnor)
    );
    assert_eq!(limit("x^4+y^4", |o| o.limits.milnor = 9), None);
    assert_eq!(
        limit("x^1000+y^1000+x^900*y^900", |_| ()),
        Some(Limit::Milnor)
    );
    assert_eq!(
        limit("(x+2*y+1)^9+(x-y)^9+x^9", |o| o.limits.memory = 1),
        Some(Limit::Memory)
    );
}

#[test]
fn the_default_limits_are_above_real_use() {
    let squares: String = (4..=16).map(|i| format!("+x{i}^2")).collect();
    assert_eq!(
        compute(&format!("x1^2+x2^2+x3^2+x1*x2*x3{squares}")).milnor_number,
        5
    );
    let squares: String = (1..32).map(|i| format!("+x{i}^2")).collect();
    assert_eq!(compute(&format!("(x32+x1^3)^2{squares}")).spectrum, ["16"]);
    assert_eq!(compute("x^1001+y^4+x*y").milnor_number, 3000);
    assert_eq!(
        compute(&format!("{}*x^3+y^3+x*y+x", "7".repeat(10_000))).milnor_number,
        4
    );
}

#[test]
fn a_lattice_that_misses_a_monomial_is_refused_however_it_is_asked_for() {
    for (invariants_only, prove) in [(false, false), (true, false), (false, true)] {
        let options = options(|o| (o.invariants_only, o.prove) = (invariants_only, prove));
        let error = run("x+x^2*y*z", &options).unwrap_err();
        assert_eq!(error.limit(), Some(Limit::Rounds));
        assert!(
            error.message().contains("does not hold all monomials"),
            "{error}"
        );
    }
}

#[test]
fn random_undecided_polynomials_are_both_answered_and_refused() {
    let (mut random, mut answered, mut refused) = (Random(9), 0, 0);
    while answered.min(refused) < 10 {
        let names = &["x", "y", "z", "w"][..3 + random.below(2)];
        let mut text = String::from("x");
        for _ in 0..=random.below(3) {
            text += random.pick(&["+1", "-1", "+2"]);
            for _ in 0..2 + random.below(4) {
                text += &format!("*{}", random.pick(names));
            }
        }
        match run(&text, &Options::default()) {
            Ok(report) => answered += usize::from(report.tameness.verdict == Verdict::Undecided),
            Err(error) if error.message().contains("does not hold all monomials") => {
                assert_eq!(error.limit(), Some(Limit::Rounds));
                refused += 1;
            }
            Err(error) => assert_ne!(error.kind(), ErrorKind::Internal, "{text}"),
        }
        assert!(answered.max(refused) < 1000, "{answered} against {refused}");
    }
}

#[test]
fn a_sum_has_the_lattice_zero_only_if_a_summand_has() {
    let hidden = "x+x^2*(y+v)^3*z^4+u+u^2*v^3*w^4";
    for text in [
        "x+x^2*y^3*z^4+u+u^2*v^3*w^4",
        "x+x^2*y^6*z^7+u+u^2*v^8*w^9+p+p^2*q*r",
        "x+x^2*y^3*z^4+u^3+v^2",
        "x+x^2*y^3*z^4+(u+x)+(u+x)^2*v^3*w^4",
        hidden,
    ] {
        let error = run(text, &Options::default()).unwrap_err();
        assert_eq!(error.limit(), Some(Limit::Rounds), "{text}");
    }
    let report = compute("x+x^2*y^3*z^4+u+(v+u^2*w)^2");
    assert_eq!(report.milnor_number, 0);
}

#[test]
fn an_undecided_result_says_how_far_it_was_tested() {
    let report = compute("x^2*y^2*z^2+x*y+x*z+y*z");
    assert_eq!(report.tameness.verdict, Verdict::Undecided);
    let is_told = |note: &String| note.contains("up to degree 3") && note.contains("no proof");
    assert!(report.notes.iter().any(is_told), "{:?}", report.notes);
}

/// Tests run with overflow checks, so a wrap would be a panic here.
#[test]
fn no_raised_limit_lets_an_exponent_wrap_round() {
    let raised = |change: fn(&mut Options)| {
        options(|options| {
            (options.limits.degree, options.limits.memory) = (usize::MAX, 32);
            change(options)
        })
    };
    let cases = [
        ("(x+y^67108864)^5+y^3", raised(|o| o.local = true)),
        (
            "(x+y^13000000)^5+y^3",
            raised(|o| (o.local, o.forms) = (true, vec!["x^64".into()])),
        ),
        (
            "x^2+y^2",
            raised(|o| o.forms = vec!["theta^2147483647".into()]),
        ),
        (
            "x^2+y^2",
            raised(|o| (o.local, o.precision) = (true, Some(usize::MAX))),
        ),
        ("x^2147483647*y+x^-2147483647", raised(|o| o.laurent = true)),
    ];
    for (text, options) in cases {
        let error = crate::ask(text, &options).unwrap_err();
        assert_eq!(error.limit(), Some(Limit::Degree), "{text}");
        assert_eq!(error.suggestion(), Some("No option raises it further."));
    }
    let high = crate::ask("x^2+y^3+x^1000000*y", &raised(|o| o.local = true));
    assert_eq!(high.unwrap().milnor_number, 2);
}
