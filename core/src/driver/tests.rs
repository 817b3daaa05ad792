//! The modular run against the run over Q, and against primes that are chosen to be unlucky.

use super::{entry::solve, job::Job, pipeline, retry::primes_for, solver::Solver};
use crate::{
    algebra::Workspace,
    api::{Answer, Monitor, Options, Polynomial, Verification},
    arithmetic::{LANES, PrimeSource, Rationals},
    global::tameness,
    parse::parse,
    stages::invariants,
    verify::claim::Claim,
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
    let computation = Solver::with_primes(f, options, &(), primes);
    computation
        .and_then(|computation| computation.finish(&()))
        .unwrap_or_else(|error| panic!("{f}: {error}"))
}

#[test]
fn the_lifted_result_is_the_one_over_q() {
    for f in CASES.map(read) {
        let answer = solve(&f, &Options::default(), &()).unwrap();
        let (monitor, mut random) = (Monitor::new(&(), Default::default()), primes_for(&f));
        let space = &mut Workspace::new(&Rationals, &monitor);
        let decision = tameness::decide(space, &f, &mut || random.generic() % 1000).unwrap();
        let (plan, lattice) =
            pipeline::learn(space, &f, &decision, &mut || random.generic()).unwrap();
        let exact = invariants::report(&f, &decision.report, &lattice.chains).unwrap();
        assert_eq!(
            exact,
            Answer {
                basis: None,
                a0: None,
                verification: Verification::Pending,
                ..answer.clone()
            }
        );

        let (exact, lifted) = (
            lattice.good_basis(space).unwrap(),
            Claim::read(space, &answer).unwrap(),
        );
        let generators = plan.trace.generator_monomials(f.variables().len());
        let place = |i: usize, power| Some((lifted.monomials.find(&generators[i]).unwrap(), power));
        let basis: Vec<_> = exact
            .basis
            .iter()
            .map(|element| element.rearranged(place))
            .collect();
        assert_eq!((basis, exact.a0), (lifted.basis, lifted.a0), "{f}");
    }
}

#[test]
fn other_primes_and_portable_kernels_give_the_same_result() {
    let options = Options {
        critical_values: true,
        ..Options::default()
    };
    for f in CASES.map(read) {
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
const UNLUCKY: [&str; 7] = [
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
        for invariants_only in [false, true] {
            let options = Options {
                invariants_only,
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
    let (options, batch) = (Options::default(), PrimeSource::new("planted").batch());
    for (template, count) in UNLUCKY
        .iter()
        .flat_map(|template| [(template, 1), (template, LANES)])
    {
        let product: BigUint = batch.primes[..count].iter().product();
        let f = read(&template.replace('P', &format!("{product}")));
        let mut computation = Solver::start(&f, &options, &()).unwrap();
        computation.submit(Job::scout(&f, &options, batch).run(&()).unwrap());
        assert_eq!(
            computation.finish(&()).unwrap(),
            solve(&f, &options, &()).unwrap()
        );
    }
}
