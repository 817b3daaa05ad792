//! A program written against commit 85d17a5, with results that it saved. Never change either.

use brieskorn_core::{
    Answer, BernsteinRoot, Error, ErrorKind, Event, Form, Format, Job, Method, Observer, Options,
    Outcome, Pair, Polynomial, Setting, Singularities, Solver, Stage, Tameness, Turn, Verification,
    good_basis, parse, solve,
};
use serde_json::Value;
use std::{cell::RefCell, collections::BTreeMap};

/// Each line has the `input`, the `options` and the `result`.
const SAVED: &str = include_str!("../../../tests/released-85d17a5/results.jsonl");

fn saved() -> impl Iterator<Item = (String, Options, Value)> {
    SAVED.lines().map(|line| {
        let mut record: Value = serde_json::from_str(line).unwrap();
        let options = serde_json::from_value(record["options"].take()).unwrap();
        let input = record["input"].as_str().unwrap().to_string();
        (input, options, record["result"].take())
    })
}

#[derive(Default)]
struct Log {
    early: RefCell<Option<Box<Answer>>>,
    germ: RefCell<Option<usize>>,
    stages: RefCell<Vec<Stage>>,
}

impl Observer for Log {
    fn event(&self, event: &Event) {
        match event {
            Event::Preview { result, .. } => *self.early.borrow_mut() = Some(result.clone()),
            Event::Germ { milnor_number, .. } => *self.germ.borrow_mut() = Some(*milnor_number),
            Event::Stage { stage, .. } => self.stages.borrow_mut().push(*stage),
            _ => {}
        }
    }
}

/// A host keeps a solver by this name, and moves it and its jobs between threads.
struct Host {
    solver: Solver,
}

fn sent<T: Send + 'static>(value: T) -> T {
    value
}

fn elsewhere(job: Job) -> Result<Outcome, Error> {
    let outcome = sent(Job::from_bytes(&job.to_bytes())?).run(&())?;
    Outcome::from_bytes(&sent(outcome).to_bytes())
}

fn drive(f: &Polynomial, options: &Options, log: &Log) -> Result<Box<Answer>, Error> {
    let scout: Option<Job> = Solver::scout(f, options);
    let mut host = sent(Host {
        solver: Solver::start(f, options, log)?,
    });
    if let Some(job) = scout {
        host.solver.submit(elsewhere(job)?);
    }
    loop {
        match host.solver.step(log)? {
            Turn::Run(job) => host.solver.submit(elsewhere(job)?),
            Turn::Wait => unreachable!(),
            Turn::Done(answer) => return Ok(answer),
        }
    }
}

/// Whether `new` has all that `old` has, but for the fields that are `free`.
fn keeps(old: &Value, new: &Value, free: &[&str]) -> bool {
    match (old, new) {
        (Value::Object(old), _) => old
            .iter()
            .all(|(key, value)| free.contains(&key.as_str()) || keeps(value, &new[key], free)),
        (Value::Array(old), Value::Array(new)) => {
            old.len() == new.len() && old.iter().zip(new).all(|(a, b)| keeps(a, b, free))
        }
        _ => old == new,
    }
}

fn json(answer: &Answer) -> Value {
    serde_json::from_str(&answer.export(Format::Json)).unwrap()
}

#[test]
fn it_computes_what_it_saved() -> Result<(), Error> {
    const FREE: [&str; 6] = ["basis", "a0", "coordinates", "method", "reason", "notes"];
    for (input, options, result) in saved() {
        let (f, log) = (parse(&input, &options)?, Log::default());
        let answer = drive(&f, &options, &log)?;
        assert_eq!(*answer, solve(&f, &options, &())?);
        assert!(keeps(&result, &json(&answer), &FREE), "{input}");
        assert_eq!(f.generic(), answer.generic);
        let early = log.early.take().unwrap();
        assert_eq!(early.verification, Verification::Pending);
        assert_eq!(early.spectrum, answer.spectrum);
        let (germ, first) = match answer.setting {
            Setting::Germ => (Some(answer.milnor_number), Stage::MilnorNumber),
            Setting::Polynomial | Setting::Laurent => (None, Stage::Tameness),
            _ => unreachable!(),
        };
        assert_eq!((log.germ.take(), log.stages.take()[0]), (germ, first));
    }
    Ok(())
}

#[test]
fn saved_results_open_whole() {
    for (input, _, result) in saved() {
        let answer: Answer = serde_json::from_value(result.clone()).unwrap();
        assert!(keeps(&result, &json(&answer), &[]), "{input}");
        for format in ["text", "latex", "singular", "sage", "macaulay2"] {
            let format = format.parse().unwrap();
            assert_ne!(answer.export(format), answer.export_shifted(format));
        }
    }
}

#[test]
fn options_and_fields_keep_their_names_and_types() -> Result<(), Error> {
    let mut options = Options::default();
    (options.local, options.precision) = (true, Some(4usize));
    options.at = Some(vec!["1/2".to_string(), "0".to_string()]);
    options.set = BTreeMap::from([("a".to_string(), "2".to_string())]);
    options.forms = vec!["y".to_string()];
    let f = parse("(2x-1)^2+a*y^3", &options)?;
    assert!(good_basis(&f, &options, &()).is_err());
    let germ = solve(&f, &options, &())?;
    let counts: [Option<usize>; 5] = [
        germ.tjurina_number,
        germ.branches,
        germ.delta,
        germ.geometric_genus,
        germ.precision,
    ];
    assert_eq!(counts, [Some(2), Some(1), Some(1), None, Some(4)]);
    let texts: [Option<String>; 2] = [germ.simple_type, germ.log_canonical_threshold];
    assert_eq!(texts.map(Option::unwrap), ["A2", "5/6"]);
    let BernsteinRoot {
        root, multiplicity, ..
    } = &germ.bernstein_roots.unwrap()[0];
    assert_eq!((root.as_str(), *multiplicity), ("-5/6", 1usize));
    assert_eq!(germ.point, options.at);
    assert_eq!(germ.quasi_homogeneous, Some(true));
    assert_eq!(germ.tameness, None::<Tameness>);

    let mut options = Options::default();
    (options.laurent, options.operators) = (true, true);
    let plane = solve(&parse("x+y+1/(x*y)", &options)?, &options, &())?;
    let Pair { weight, .. } = plane.spectral_pairs[2];
    assert_eq!((weight, plane.torus.len()), (-1i64, 2));
    let form: &Form = &plane.forms[0];
    let _: &Option<Vec<(usize, String)>> = &form.coordinates;
    assert_eq!((&*form.form, form.degree.as_deref()), ("1", Some("0")));
    assert_eq!(form.oscillatory.as_ref().unwrap()[0], "27*tau^3");
    assert_eq!(form.picard_fuchs.as_ref().unwrap().len(), 3);
    let Singularities {
        constant,
        critical,
        apparent,
        ..
    } = form.singularities.as_ref().unwrap();
    assert_eq!(
        [constant, &critical[0].polynomial, apparent],
        ["1", "t^3-27", "1"]
    );
    let names = serde_json::to_string(&[Method::Weights, Method::ThomSebastiani]).unwrap();
    assert_eq!(names, r#"["weights","thom-sebastiani"]"#);
    Ok(())
}

#[test]
fn refusals_stay() {
    let refusal = |text: &str, change: fn(&mut Options)| {
        let mut options = Options::default();
        change(&mut options);
        let error = parse(text, &options).and_then(|f| solve(&f, &options, &()));
        error.map_err(|error| (error.kind(), error.form())).err()
    };
    assert_eq!(
        refusal("x^2*y^2", |options| options.local = true),
        Some((ErrorKind::NotIsolated, None))
    );
    assert_eq!(
        refusal("x^3", |options| options.forms =
            vec!["x".into(), "x+".into()]),
        Some((ErrorKind::Syntax, Some(1)))
    );
    assert_eq!(
        refusal("x^3+a*x", |options| {
            (options.generic, options.prove) = (vec!["a".into()], true)
        }),
        Some((ErrorKind::Syntax, None))
    );
}
