//! A program written against commit 70c4230, with a result that it saved. Never change either.

use brieskorn_core::{
    Computation, CriticalFactor, CyclotomicFactor, Error, ErrorKind, Event, Format, HodgeNumber,
    Job, JordanBlock, JordanChain, Limit, Limits, Observer, Options, Outcome, Polynomial, Reason,
    Report, Round, SpectralPair, Stage, Step, Tameness, TamenessReason, TamenessReport, Verdict,
    Verification, good_basis, parse, tameness,
};
use std::cell::RefCell;

const SAVED: &str = include_str!("result.json");

#[derive(Default)]
struct Log {
    early: RefCell<Option<Box<Report>>>,
    rounds: RefCell<Vec<Round>>,
    stages: RefCell<Vec<Stage>>,
}

impl Observer for Log {
    fn event(&self, event: &Event) {
        match event {
            Event::Invariants { result, .. } => *self.early.borrow_mut() = Some(result.clone()),
            Event::Round(round) => self.rounds.borrow_mut().push(round.clone()),
            Event::Stage { stage, .. } => self.stages.borrow_mut().push(*stage),
            Event::Tameness(TamenessReport { milnor_number, .. }) => assert_eq!(*milnor_number, 5),
            Event::Primes { used, .. } => assert!(*used > 0usize),
            _ => {}
        }
    }
}

fn drive(f: &Polynomial, options: &Options, log: &Log) -> Result<Report, Error> {
    let _: Option<Job> = Computation::scout(f, options);
    let mut computation = Computation::start(f, options, log)?;
    loop {
        match computation.step(log)? {
            Step::Run(job) => {
                let outcome = Job::from_bytes(&job.to_bytes())?.run(&())?;
                computation.submit(Outcome::from_bytes(&outcome.to_bytes())?);
            }
            Step::Wait => unreachable!(),
            Step::Done(report) => return Ok(*report),
        }
    }
}

#[test]
fn it_computes_what_it_saved() -> Result<(), Box<dyn std::error::Error>> {
    let mut options: Options = serde_json::from_str(r#"{"criticalValues":true}"#)?;
    options.variables = Some(vec!["x".to_string(), "y".to_string()]);
    (options.invariants_only, options.prove, options.limits) = (false, false, Limits::default());
    let (f, log) = (parse("x2+y2+x2y2", &options)?, Log::default());
    let (mut report, saved): (_, Report) =
        (drive(&f, &options, &log)?, serde_json::from_str(SAVED)?);
    assert_eq!(report, good_basis(&f, &options, &())?);
    assert_eq!(
        serde_json::from_str::<Report>(&report.export(Format::Json))?,
        report
    );
    assert_eq!(
        log.early.take().unwrap().verification,
        Verification::Pending
    );
    assert_eq!(log.rounds.take().pop().unwrap().reason, Reason::Found);
    assert_eq!(log.stages.take().first(), Some(&Stage::Tameness));
    assert_eq!(tameness(&f, &options, &())?.tameness, report.tameness);
    (report.basis, report.a0, report.notes) =
        (saved.basis.clone(), saved.a0.clone(), saved.notes.clone());
    report.tameness.reason = saved.tameness.reason;
    assert_eq!(report, saved);
    Ok(())
}

#[test]
fn a_saved_result_opens_whole() {
    let report: Report = serde_json::from_str(SAVED).unwrap();
    let Tameness {
        verdict, reason, ..
    } = report.tameness;
    assert_eq!(
        (verdict, reason),
        (Verdict::Tame, TamenessReason::Broughton)
    );
    let pair: &SpectralPair = &report.spectral_pairs[0];
    let (block, chain): (&JordanBlock, &JordanChain) =
        (&report.jordan_blocks[1], &report.chains[0]);
    let hodge: &HodgeNumber = &report.hodge_numbers[1];
    let factor: &CyclotomicFactor = &report.characteristic_polynomial[1];
    let critical: &CriticalFactor = &report.critical_values.as_ref().unwrap()[1];
    let numbers: [usize; 6] = [
        pair.weight,
        block.size,
        chain.length,
        hodge.q,
        factor.order,
        critical.multiplicity,
    ];
    assert_eq!(numbers, [2, 2, 2, 1, 2, 4]);

    let [old, new] = [SAVED, &report.export(Format::Json)]
        .map(|text| serde_json::from_str::<serde_json::Value>(text).unwrap());
    assert!(
        old.as_object()
            .unwrap()
            .iter()
            .all(|(key, value)| new[key] == *value)
    );
    for format in ["text", "latex", "singular", "sage", "macaulay2"] {
        assert!(report.export(format.parse().unwrap()).contains("y^"));
    }
}

#[test]
fn refusals_and_names_stay() {
    let mut options = Options::default();
    let error = tameness(&parse("x^2*y+x", &options).unwrap(), &options, &()).unwrap_err();
    assert_eq!(
        (
            error.kind(),
            error.milnor_number(),
            error.cycles_at_infinity(),
            error.polynomial()
        ),
        (ErrorKind::NotTame, Some(0), Some(1), Some("x^2*y+x"))
    );
    let error = parse("x+1/y", &options).unwrap_err();
    assert_eq!(
        (error.kind(), error.span()),
        (ErrorKind::NotPolynomial, Some(4..5))
    );
    *options.limits.by_name("degree").unwrap() = 2;
    assert_eq!(
        parse("x^3", &options).unwrap_err().limit(),
        Some(Limit::Degree)
    );
    assert_eq!(Error::timed_out(1.0).limit(), Some(Limit::Time));
    let names = serde_json::to_string(&[Reason::MeanTooHigh, Reason::Torsion]).unwrap();
    assert_eq!(names, r#"["mean-too-high","torsion"]"#);
}
