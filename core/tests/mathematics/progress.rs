//! Events, cancellation, and jobs in any order.

use crate::{compute, options, random::Random};
use brieskorn_core::{
    Computation, ErrorKind, Event, Job, Observer, Options, Outcome, Reason, Stage, Step,
    Verification, good_basis, parse,
};
use std::cell::RefCell;

const DENSE: &str = "(x+2*y+1)^6+(3*x-y)^6+x^6+5*x^2*y";

/// It takes many more primes.
const LONG_NUMBERS: &str = "(x+2*y+1)^6+(3*x-y)^6+7^40*x^6+5*x^2*y";

/// Records the events, and asks to stop once a stage has begun.
#[derive(Default)]
struct Recorder {
    events: RefCell<Vec<Event>>,
    stop_at: Option<Stage>,
}

impl Recorder {
    fn stages(&self) -> Vec<Stage> {
        let stage = |event: &Event| match event {
            Event::Stage { stage, .. } => Some(*stage),
            _ => None,
        };
        self.events.borrow().iter().filter_map(stage).collect()
    }
}

impl Observer for Recorder {
    fn event(&self, event: &Event) {
        self.events.borrow_mut().push(event.clone());
    }

    fn should_stop(&self) -> bool {
        self.stop_at
            .is_some_and(|stage| self.stages().contains(&stage))
    }
}

#[test]
fn rounds_and_invariants_come_before_the_basis() {
    let (recorder, options) = (Recorder::default(), Options::default());
    let mut report = good_basis(
        &parse("x*(x^2+y^3)^2+x", &options).unwrap(),
        &options,
        &recorder,
    )
    .unwrap();
    (report.basis, report.a0) = (None, None);
    let events = recorder.events.into_inner();
    let mut early = report.clone();
    early.verification = Verification::Pending;
    let position = |wanted: &dyn Fn(&Event) -> bool| events.iter().position(wanted).unwrap();
    let order = [
        position(&|event| matches!(event, Event::Tameness(verdict) if verdict.milnor_number == 14)),
        position(
            &|event| matches!(event, Event::Round(round) if round.reason == Reason::RankTooHigh && round.rank > 14),
        ),
        position(
            &|event| matches!(event, Event::Round(round) if round.reason == Reason::Found && round.rank == 14),
        ),
        position(&|event| matches!(event, Event::Invariants { result, .. } if **result == early)),
        position(&|event| {
            matches!(
                event,
                Event::Stage {
                    stage: Stage::NormalForm,
                    ..
                }
            )
        }),
        position(&|event| matches!(event, Event::Primes { used: 8, .. })),
    ];
    assert!(order.is_sorted(), "{order:?}");
}

#[test]
fn every_stage_is_announced_and_can_be_stopped() {
    let options = options(|o| o.prove = true);
    let f = parse(DENSE, &options).unwrap();
    let recorder = Recorder::default();
    good_basis(&f, &options, &recorder).unwrap();
    let mut stages = recorder.stages();
    stages.sort();
    stages.dedup();
    assert_eq!(stages.len(), 10);
    for stage in stages {
        let recorder = Recorder {
            stop_at: Some(stage),
            ..Recorder::default()
        };
        assert_eq!(
            good_basis(&f, &options, &recorder).unwrap_err().kind(),
            ErrorKind::Cancelled
        );
        assert_eq!(recorder.stages().last(), Some(&stage));
    }
}

#[test]
fn the_schedule_of_jobs_does_not_change_the_result() {
    let (options, mut random) = (Options::default(), Random(5));
    for (text, workers) in [DENSE, LONG_NUMBERS]
        .into_iter()
        .flat_map(|text| [1, 2, 3, 9].map(|n| (text, n)))
    {
        let f = parse(text, &options).unwrap();
        let mut computation = Computation::start(&f, &options, &()).unwrap();
        let mut running = Vec::new();
        let report = loop {
            match (running.len() < workers).then(|| computation.step(&()).unwrap()) {
                Some(Step::Run(job)) => running.push(job),
                Some(Step::Done(report)) => break report,
                Some(Step::Wait) | None => {
                    let mut job = running.swap_remove(random.below(running.len()));
                    if random.below(2) == 0 {
                        job = Job::from_bytes(&job.to_bytes()).unwrap();
                    }
                    computation
                        .submit(Outcome::from_bytes(&job.run(&()).unwrap().to_bytes()).unwrap());
                }
            }
        };
        assert_eq!(*report, compute(text));
        assert!(computation.step(&()).is_err());
    }
}
