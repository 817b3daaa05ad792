//! The modular run against the run over Q, and against primes that are chosen to be unlucky.

use super::{learn::learn, question::BasisQuestion, verify::claim::Claim};
use crate::{
    algebra::{Shear, Workspace, substitute},
    api::{Answer, Monitor, Options, Polynomial},
    arithmetic::{Field, LANES, Lanes, PrimeSource, Rationals},
    modular::run::Run,
    parse, solve,
};
use alloc::{format, vec::Vec};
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
    let monitor = Monitor::new(&(), options.limits);
    BasisQuestion::new(&monitor, f, options, 0)
        .and_then(|question| Run::start(question, primes, &monitor)?.finish(&()))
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
        let (monitor, field) = (Monitor::new(&(), Default::default()), Rationals::default());
        let space = &mut Workspace::new(&field, &monitor);
        let question = BasisQuestion::new(&monitor, &f, &options, 0).unwrap();
        let (problem, mut heading) = (question.problem, question.heading);
        let (plan, _) = learn(space, &problem, &mut heading, &|_, _| Ok(())).unwrap();
        assert_eq!(
            (&heading.chains, &heading.bernstein_roots),
            (&answer.chains, &answer.bernstein_roots)
        );

        let exact = plan.replay(space).unwrap().good;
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
    let with_potential = [
        ("x^4+y^4+z^4+x^2*y*z+x*y", false),
        ("x^3+y^4+x^2*y^2", true),
    ]
    .map(|(text, local)| {
        let (potential, order) = (true, Some(3));
        (
            read(text),
            Options {
                local,
                potential,
                order,
                ..Options::default()
            },
        )
    });
    for (f, options) in questions().chain(with_potential) {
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
            let mut primes = PrimeSource::new("");
            primes.planted = planted.iter().rev().copied().collect();
            assert_eq!(
                run_with(&f, &options, primes),
                solve(&f, &options, &()).unwrap()
            );
        }
    }
}

/// The critical value of f, or a root of its operator, is each of the first "random" points that
/// the learning primes draw.
#[test]
fn an_input_that_hits_a_random_point_gets_other_points() {
    let options = Options {
        operators: true,
        ..Options::default()
    };
    let field = Lanes::new(PrimeSource::new("").batch());
    for point in (0..6).map(|_| field.random_integer() / 2) {
        for template in ["x^2+P", "y^2-x^3+3*x+P", "y^2-x^3+3*x+P+3"] {
            let f = read(&template.replace('P', &format!("({point})")));
            let answer = run_with(&f, &options, PrimeSource::new(""));
            assert_eq!(answer, solve(&f, &options, &()).unwrap());
        }
    }
}
