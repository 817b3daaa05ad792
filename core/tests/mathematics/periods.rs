//! Periods: the corpus, the identities that operators satisfy, and the refusals.

use crate::{answer, options, random::Random};
use brieskorn_core::{
    Error, ErrorKind, Event, Job, Limit, Observer, Options, Outcome, Periods, PeriodsSolver,
    PeriodsTurn, Stage, parse, periods, printed,
};
use serde_json::Value;
use std::{cell::RefCell, collections::VecDeque};

/// The options of these command-line flags.
fn flagged(flags: &[&str]) -> Options {
    let mut options = Options::default();
    for flag in flags {
        match flag.split_once('=').unwrap_or((flag, "")) {
            ("--periods", _) => options.periods = true,
            ("--limit", setting) => {
                let (name, value) = setting.split_once('=').unwrap();
                *options.limits.by_name(name).unwrap() = value.parse().unwrap();
            }
            ("--local", _) => options.local = true,
            ("--laurent", _) => options.laurent = true,
            ("--operators", _) => options.operators = true,
            ("--series", count) => options.series = count.parse().ok(),
            ("--family", letter) => options.family = Some(letter.into()),
            ("--form", form) => options.forms.push(form.into()),
            ("--pole", pole) => options.pole = pole.parse().ok(),
            ("--set", setting) => options
                .set
                .extend(setting.split_once('=').map(|(a, b)| (a.into(), b.into()))),
            _ => panic!("{flag} is not known"),
        }
    }
    options
}

fn ask(text: &str, options: &Options) -> Result<Periods, Error> {
    periods(&parse(text, options)?, options, &())
}

fn result(text: &str, flags: &[&str]) -> Periods {
    ask(text, &flagged(flags)).unwrap_or_else(|error| panic!("{text} {flags:?}: {error}"))
}

/// A corpus key gives the operator at one point, modulo one prime.
fn value_at_key(polynomial: &str, letter: &str) -> i64 {
    const POINT: i64 = 1_234_567;
    let term = |term: printed::Term| {
        let digits = term.coefficient.unwrap_or("1").bytes();
        let size = digits.fold(0, |n, digit| (10 * n + i64::from(digit - b'0')) % KEY_PRIME);
        let value = (0..term.exponent(letter)).fold(size, |value, _| value * POINT % KEY_PRIME);
        if term.negative { -value } else { value }
    };
    printed::terms(polynomial)
        .map(term)
        .sum::<i64>()
        .rem_euclid(KEY_PRIME)
}

const KEY_PRIME: i64 = 2_147_483_629;

#[test]
fn the_corpus() {
    for line in include_str!("../../../tests/corpus/periods.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let flags = Vec::from_iter(
            case["flags"]
                .as_array()
                .unwrap()
                .iter()
                .filter_map(Value::as_str),
        );
        let (name, mut options) = (&case["name"], flagged(&flags));
        options.variables = serde_json::from_value(case["variables"].clone()).unwrap();
        let input = case["input"].as_str().unwrap();
        if options.operators {
            let refusal = crate::ask(input, &options).unwrap_err().to_string();
            assert!(
                refusal.contains(case["mentions"].as_str().unwrap()),
                "{name}"
            );
            continue;
        }
        let found = match ask(input, &options) {
            Ok(found) => found,
            Err(error) => {
                let kind = serde_json::to_value(error.kind()).unwrap();
                assert!(
                    case["error"]
                        .as_array()
                        .is_some_and(|kinds| kinds.contains(&kind)),
                    "{name}: {error}"
                );
                continue;
            }
        };
        let mut values = Vec::from_iter(
            found
                .operator
                .iter()
                .map(|p| value_at_key(p, &found.parameter)),
        );
        let (lead, key) = (
            values.pop().unwrap(),
            case["fingerprint"].as_array().unwrap(),
        );
        assert_eq!(
            values,
            Vec::from_iter(key.iter().map(|n| n.as_i64().unwrap() * lead % KEY_PRIME)),
            "{name}"
        );
        if let Some(defect) = case["ramificationDefect"].as_i64() {
            assert_eq!(found.ramification_defect, Some(defect), "{name}");
        }
        assert!(case["noted"].is_null() || !found.notes.is_empty(), "{name}");
    }
}

#[test]
fn the_plane_in_full() {
    let expected = r#"{"schema":1,"setting":"periods","polynomial":"x+y+x^-1*y^-1","variables":["x","y"],
        "parameter":"t","operator":["54*t^3","81*t^3","27*t^3-1"],"picardFuchs":["54*t^2","108*t^3-1","27*t^4-t"],
        "singularities":[{"at":"t","exponents":["0","0"],"singleValued":1},
          {"at":"3*t-1","exponents":["0","0"],"singleValued":1},
          {"at":"9*t^2+3*t+1","exponents":["0","0"],"singleValued":1},
          {"at":"infinity","exponents":["1","2"],"singleValued":2}],
        "ramificationDefect":0,"series":["1","0","0","6"],"verification":"modular"}"#;
    assert_eq!(
        result("x+y+1/(x*y)", &["--periods", "--series=4"]),
        serde_json::from_str(expected).unwrap()
    );
}

#[test]
fn the_face_centred_lattice_in_dimension_five_has_order_six() {
    let pairs = (1..6).flat_map(|i| (1..i).map(move |j| format!("(x{i}+1/x{i})*(x{j}+1/x{j})")));
    let found = result(
        &Vec::from_iter(pairs).join("+"),
        &["--periods", "--series=5"],
    );
    assert_eq!(found.operator.len(), 7);
    assert_eq!(found.series.unwrap(), ["1", "0", "40", "480", "11880"]);
}

/// Some terms in X and Y, with exponents from this range.
fn polynomial(random: &mut Random, terms: usize, exponents: &[i32]) -> String {
    let term = |_| {
        format!(
            "({})*X^({})*Y^({})",
            random.pick(&[1, 2, -1, 3]),
            random.pick(exponents),
            random.pick(exponents)
        )
    };
    Vec::from_iter((0..terms).map(term)).join("+")
}

fn put(text: &str, x: &str, y: &str) -> String {
    text.replace('X', &format!("({x})"))
        .replace('Y', &format!("({y})"))
}

/// All but how the question was put.
fn essence(mut found: Periods) -> Periods {
    (found.polynomial, found.notes, found.form) = Default::default();
    found
}

#[test]
fn a_series_does_not_change_with_the_basis_of_the_lattice() {
    let mut random = Random(1);
    for _ in 0..25 {
        let f = polynomial(&mut random, 6, &[-1, 0, 1]) + "+X/5+Y/5";
        let (a, b) = (random.pick(&[-2, 1, 3]), random.pick(&[-1, 0, 2]));
        let moved = put(
            &f,
            &format!("x*y^({a})"),
            &format!("x^({b})*y^({})", a * b - 1),
        );
        assert_eq!(
            essence(result(&moved, &["--periods"])),
            essence(result(&put(&f, "x", "y"), &["--periods"])),
            "{f}"
        );
    }
}

/// y ↦ y·(1+x) keeps p·y + q + r·(1+x)/y a Laurent polynomial.
#[test]
fn a_series_does_not_change_under_a_mutation() {
    let mut random = Random(2);
    for _ in 0..15 {
        let [p, q, r] = [1, 3, 2]
            .map(|terms| put(&polynomial(&mut random, terms, &[-1, 0, 1]), "x", "1") + "+1/7");
        let [before, after] = [
            format!("({p})*y+{q}+({r})*(1+x)/y"),
            format!("({p})*y*(1+x)+{q}+({r})/y"),
        ];
        assert_eq!(
            essence(result(&before, &["--periods"])),
            essence(result(&after, &["--periods"])),
            "{before}"
        );
    }
}

#[test]
fn a_family_does_not_change_with_linear_coordinates() {
    let mut random = Random(3);
    for _ in 0..15 {
        let f = format!(
            "Y^2+X^3+a*({}+1/5)+{}",
            polynomial(&mut random, 1, &[0, 1]),
            polynomial(&mut random, 2, &[0, 1])
        );
        let form = polynomial(&mut random, 1, &[0, 1]);
        let of = |x, y| {
            essence(result(
                &put(&f, x, y),
                &["--family=a", &format!("--form={}", put(&form, x, y))],
            ))
        };
        assert_eq!(of("x", "y"), of("2*x-y", "x+3*y"), "{f}, {form}");
    }
}

#[test]
fn a_tame_polynomial_has_the_operator_of_its_good_basis() {
    let mut random = Random(4);
    for round in 0..16 {
        let f = match round % 2 {
            0 => format!(
                "X^{}+Y^3+{}",
                random.pick(&[3, 4]),
                polynomial(&mut random, 3, &[0, 1])
            ),
            _ => format!(
                "X/5+Y/5+1/(7*X*Y)+{}",
                polynomial(&mut random, 1, &[-1, 0, 1])
            ),
        };
        let f = put(&f, "x", "y");
        let basis = answer(&f, |options| {
            (options.laurent, options.operators) = (true, true)
        });
        let expected = basis.forms[0]
            .picard_fuchs
            .iter()
            .flatten()
            .map(|p| p.replace('t', "a"));
        assert_eq!(
            result(&format!("a-({f})"), &["--family=a"]).picard_fuchs,
            Vec::from_iter(expected),
            "{f}"
        );
    }
}

#[test]
fn the_schedule_of_the_jobs_does_not_matter() {
    for (text, flag) in [
        (
            "y^2-x^5-123456789012345678901*a*x^2-98765432109876543210*x-a^2",
            "--family=a",
        ),
        ("x^2+y+1/(x^2*y)+x", "--periods"),
    ] {
        let options = flagged(&[flag]);
        let (mut solver, mut out) = (
            PeriodsSolver::start(&parse(text, &options).unwrap(), &options, &()).unwrap(),
            VecDeque::new(),
        );
        let found = loop {
            match (out.len() < 5).then(|| solver.step(&()).unwrap()) {
                Some(PeriodsTurn::Run(job)) => out.push_back(job.to_bytes()),
                Some(PeriodsTurn::Done(found)) => break found,
                Some(PeriodsTurn::Wait) | None => {
                    out.rotate_left(out.len() / 2);
                    let outcome = Job::from_bytes(&out.pop_front().unwrap())
                        .unwrap()
                        .run(&())
                        .unwrap();
                    solver.submit(Outcome::from_bytes(&outcome.to_bytes()).unwrap());
                }
            }
        };
        assert_eq!(*found, result(text, &[flag]));
    }
}

/// Stops once the connection is begun, if it is asked to.
struct Watch(RefCell<Vec<Event>>, bool);

impl Observer for Watch {
    fn event(&self, event: &Event) {
        self.0.borrow_mut().push(event.clone());
    }

    fn should_stop(&self) -> bool {
        self.1
            && self
                .0
                .borrow()
                .iter()
                .any(|event| matches!(event, Event::Points { .. }))
    }
}

#[test]
fn progress_is_told_and_a_run_can_be_stopped() {
    let options = flagged(&["--periods"]);
    let (f, watch) = (
        parse("x+y+1/(x*y)", &options).unwrap(),
        Watch(RefCell::default(), false),
    );
    periods(&f, &options, &watch).unwrap();
    let events = watch.0.take();
    let stages = events.iter().filter_map(|event| {
        if let Event::Stage { stage, .. } = event {
            Some(*stage)
        } else {
            None
        }
    });
    assert!(stages.eq([
        Stage::Relations,
        Stage::Connection,
        Stage::Operators,
        Stage::RightFactor,
        Stage::Singularities
    ]));
    assert!(
        events
            .iter()
            .any(|event| matches!(event, Event::PoleOrder { order: 2, .. }))
    );
    assert!(
        events
            .iter()
            .any(|event| matches!(event, Event::Primes { used: 8, .. }))
    );
    assert_eq!(
        periods(&f, &options, &Watch(RefCell::default(), true))
            .unwrap_err()
            .kind(),
        ErrorKind::Cancelled
    );
}

#[test]
fn refusals_and_notes_show_the_way() {
    let laurent = options(|options| options.laurent = true);
    assert!(
        crate::ask("(1+x+y+z)^4/(x*y*z)", &laurent)
            .unwrap_err()
            .to_string()
            .contains("--periods")
    );
    let notes = result("x+y+q/(x*y)", &["--periods"]).notes.concat();
    assert!(
        notes.contains("--set=q") && notes.contains("--family=q") && notes.contains("constant"),
        "{notes}"
    );
    for flags in [
        &["--periods", "--pole=2"][..],
        &["--periods", "--family=a"],
        &["--family=a", "--pole=0"],
        &["--family=a", "--form=z"],
    ] {
        assert_eq!(
            ask("x+a/x", &flagged(flags)).unwrap_err().kind(),
            ErrorKind::Syntax,
            "{flags:?}"
        );
    }
    assert_eq!(
        crate::ask("x^2", &flagged(&["--series=3"]))
            .unwrap_err()
            .kind(),
        ErrorKind::Syntax
    );
    let wide = ask(
        "x^90+y^90+z^90+x+y+z+1/(x*y*z)^30",
        &flagged(&["--periods"]),
    );
    assert_eq!(wide.unwrap_err().limit(), Some(Limit::Terms));
}
