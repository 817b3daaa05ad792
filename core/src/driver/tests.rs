//! The modular run against the run over Q, and against primes that are chosen to be unlucky.

use super::{
    entry::solve,
    job::{Finding, Job, Outcome, Task},
    problem::Question,
    retry::primes_for,
    setting,
    solver::{Solver, Turn},
};
use crate::{
    algebra::{Shear, Workspace, substitute},
    api::{Answer, Event, Monitor, Observer, Options, Polynomial},
    arithmetic::{LANES, PrimeSource, Rationals},
    parse::parse,
    verify::claim::Claim,
};
use alloc::{format, vec::Vec};
use core::cell::Cell;
use num_bigint::BigUint;

const CASES: [&str; 9] = [
    "x^2+y^2+x^2*y^2",
    "x+y+z+x^2*y^2*z^2",
    "x*(x^2+y^3)^2+x",
    "x^2+y^3+z^7+x*y*z",
    "(x+2*y+1)^5+(3*x-y)^5+x^5+5*x^2*y",
    "((x^2+y^3)^2+x*y)^2+x",
    "(x+y^3)^3+(y+(x+y^3)^2)^2",
    "(x+y+1)^2+(y+z)^2+(z-2)^2+(x+y+1)^2*(y+z)^2*(z-2)^2",
    "x^3*y^2+x^2+x*y",
];

fn read(text: &str) -> Polynomial {
    parse(text, &Options::default()).unwrap()
}

fn run_with(f: &Polynomial, options: &Options, primes: PrimeSource) -> Answer {
    let solver = Solver::with_primes(f, options, &(), primes);
    solver
        .and_then(|solver| solver.finish(&()))
        .unwrap_or_else(|error| panic!("{f}: {error}"))
}

/// Each case on the whole space and, where that has a meaning, as a germ.
fn questions() -> impl Iterator<Item = (Polynomial, Options)> {
    let local = Options {
        local: true,
        ..Options::default()
    };
    let global = Options {
        critical_values: true,
        ..Options::default()
    };
    let global = CASES.map(|text| (read(text), global.clone()));
    global
        .into_iter()
        .chain(GERMS.map(|text| (read(text), local.clone())))
}

const GERMS: [&str; 4] = [
    "x^5+x^2*y^2+y^5",
    "x^5+y^6+2*x^3*y^3+x^2*y^4",
    "(y^2-x^3)^2-4*x^5*y-x^7",
    "(x+y+z)^3+x^4+y^4+z^5",
];

#[test]
fn the_lifted_result_is_the_one_over_q() {
    for (f, options) in questions() {
        let answer = solve(&f, &options, &()).unwrap();
        let (monitor, mut random) = (Monitor::new(&(), Default::default()), primes_for(&f));
        let space = &mut Workspace::new(&Rationals, &monitor);
        let Question {
            problem,
            mut heading,
            ..
        } = Question::new(&monitor, &f, &options, 0).unwrap();
        let (plan, _) = setting::learn(space, &problem, &mut heading, &mut || {
            random.generic() % 1000
        })
        .unwrap();
        assert_eq!(
            (&heading.chains, &heading.bernstein_roots),
            (&answer.chains, &answer.bernstein_roots)
        );

        let exact = plan
            .replay(space, &problem)
            .unwrap()
            .solve(space, &problem)
            .unwrap();
        let lifted = Claim::read(space, &answer).unwrap();
        let basis = substitute(space, &Shear::inverses(&problem.shears), exact.basis).unwrap();
        let [left, right] = [basis, lifted.basis].map(|basis| {
            let sorted = basis.sorted(|a, b| a.cmp(b));
            (
                Vec::from_iter(sorted.monomials.iter().map(<[_]>::to_vec)),
                sorted.vectors,
            )
        });
        assert_eq!((left, exact.a0), (right, lifted.a0), "{f}");
    }
}

#[test]
fn other_primes_and_portable_kernels_give_the_same_result() {
    for (f, options) in questions() {
        let mut primes = PrimeSource::new("other primes");
        primes.vector_kernels = false;
        assert_eq!(
            run_with(&f, &options, primes),
            solve(&f, &options, &()).unwrap()
        );
    }
}

/// Modulo a divisor of P, each of these loses a term, a denominator, its non-degeneracy, its
/// isolated critical points, its tameness, or an entry of A₀.
const UNLUCKY: [&str; 8] = [
    "x^4+y^5+P*x^2*y^3",
    "P*x^4+y^3+x^2+x*y",
    "x^4+y^3+x*y+x/P",
    "x^4+y^4+(2+P)*x^2*y^2+x",
    "(x+y)^2+P*x^2",
    "x^2*y+x+P*y^3",
    "x^3+y^3+P*x*y+x",
    "x*(x^2+y^3)^2+P*x^5+x",
];

#[test]
fn unlucky_primes_never_change_a_result() {
    // The first batch decides tameness and learns; the next ones replay or verify.
    let places = [0..1, 7..9, 8..9, 0..8, 8..16, 16..17, 16..24, 24..32, 3..13];
    for (template, place) in UNLUCKY
        .iter()
        .flat_map(|template| places.clone().map(|place| (template, place)))
    {
        let mut source = PrimeSource::new("planted");
        let planted: Vec<u32> = (0..32 / LANES)
            .flat_map(|_| source.batch().primes)
            .collect();
        let product: BigUint = planted[place].iter().product();
        let f = read(&template.replace('P', &format!("{product}")));
        for (invariants_only, local) in [(false, false), (true, false), (false, true)] {
            let options = Options {
                invariants_only,
                local,
                ..Options::default()
            };
            let mut primes = primes_for(&f);
            primes.planted = planted.iter().rev().copied().collect();
            assert_eq!(
                run_with(&f, &options, primes),
                solve(&f, &options, &()).unwrap()
            );
        }
    }
}

#[test]
fn an_unlucky_scout_never_changes_a_result() {
    let batch = PrimeSource::new("planted").batch();
    let runs = [(1, false), (LANES, false), (1, true), (LANES, true)];
    for (template, (count, invariants_only)) in UNLUCKY
        .iter()
        .flat_map(|template| runs.map(|run| (template, run)))
    {
        let options = Options {
            invariants_only,
            ..Options::default()
        };
        let product: BigUint = batch.primes[..count].iter().product();
        let f = read(&template.replace('P', &format!("{product}")));
        let mut solver = Solver::start(&f, &options, &()).unwrap();
        let question = Question::new(&Monitor::new(&(), options.limits), &f, &options, 0).unwrap();
        solver.submit(
            Job::scout(question, options.limits, batch)
                .run(&())
                .unwrap(),
        );
        assert_eq!(
            solver.finish(&()).unwrap(),
            solve(&f, &options, &()).unwrap()
        );
    }
}

/// Counts the times that a run has learned its invariants.
#[derive(Default)]
struct Previews(Cell<usize>);

impl Observer for Previews {
    fn event(&self, event: &Event) {
        let is_preview = matches!(event, Event::Preview { .. });
        self.0.set(self.0.get() + usize::from(is_preview));
    }
}

#[test]
fn the_check_takes_a_scouts_basis_and_does_not_trust_it() {
    for (f, mut options) in questions() {
        (options.invariants_only, options.critical_values) = (true, false);
        let expected = solve(&f, &options, &()).unwrap();
        for is_spoilt in [false, true] {
            let mut outcome = Solver::scout(&f, &options).unwrap().run(&()).unwrap();
            let Finding::Scouted(Some((_, image))) = &mut outcome.0.content else {
                assert!(expected.method.is_some(), "{f}");
                continue;
            };
            if is_spoilt {
                image.residues.fill([0; LANES]);
            }
            let (mut solver, again) = (
                Solver::start(&f, &options, &()).unwrap(),
                Previews::default(),
            );
            solver.submit(outcome);
            assert_eq!(solver.finish(&again).unwrap(), expected);
            assert_eq!(again.0.get(), usize::from(is_spoilt), "{f}");
        }
    }
}

/// Runs the jobs of a dense curve, and meddles with the second one that reads the print back, before
/// and after it. Gives how often the run had to learn again.
fn relearnings(meddle: fn(&mut Task), meddle_later: fn(&mut Finding)) -> usize {
    let (f, options) = (
        read("3*x^4+5*x^3*y-7*y^4+x^2*y+11*x*y^2+y^2+x"),
        Options::default(),
    );
    let (mut solver, again) = (
        Solver::start(&f, &options, &()).unwrap(),
        Previews::default(),
    );
    let mut readings = 0;
    loop {
        match solver.step(&again).unwrap() {
            Turn::Run(mut job) => {
                let is_reading = matches!(job.0.content.1, Task::Read { .. });
                readings += usize::from(is_reading);
                let is_chosen = is_reading && readings == 2;
                if is_chosen {
                    meddle(&mut job.0.content.1);
                }
                let job = Job::from_bytes(&job.to_bytes()).unwrap();
                let mut outcome = job.run(&()).unwrap();
                if is_chosen {
                    meddle_later(&mut outcome.0.content);
                }
                solver.submit(Outcome::from_bytes(&outcome.to_bytes()).unwrap());
            }
            Turn::Wait => panic!("no job is out"),
            Turn::Done(answer) => {
                assert!(readings >= 2);
                assert_eq!(*answer, solve(&f, &options, &()).unwrap());
                return again.0.get();
            }
        }
    }
}

#[test]
fn jobs_that_read_the_print_back_find_a_misprint() {
    let misprint = |task: &mut Task| {
        if let Task::Read { texts, .. } = task {
            texts[0].push('1');
        }
    };
    let lose_values = |finding: &mut Finding| {
        if let Finding::Read { values, .. } = finding {
            values.clear();
        }
    };
    assert_eq!(relearnings(|_| (), |_| ()), 0);
    assert_eq!(relearnings(misprint, |_| ()), 1);
    assert_eq!(relearnings(|_| (), lose_values), 0);
    assert_eq!(relearnings(misprint, lose_values), 1);
}
