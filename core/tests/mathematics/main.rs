//! The mathematics, through the public API.

mod corpus;
mod forms;
mod frobenius;
mod generic;
mod germs;
mod identities;
mod laurent;
mod milnor;
mod paper;
mod periods;
mod progress;
#[path = "../support/random.rs"]
mod random;
mod refusals;
mod short_bases;

use brieskorn_core::{Answer, Error, Options, Report, good_basis, parse, solve};
use num_rational::Rational64;
use std::collections::BTreeMap;

fn run(text: &str, options: &Options) -> Result<Report, Error> {
    good_basis(&parse(text, options)?, options, &())
}

fn compute(text: &str) -> Report {
    run(text, &Options::default()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

/// The Jordan chains of N as (α, length, count).
fn chains(report: &Report) -> Vec<(&str, usize, usize)> {
    report
        .chains
        .iter()
        .map(|chain| (&chain.alpha[..], chain.length, chain.count))
        .collect()
}

fn ask(text: &str, options: &Options) -> Result<Answer, Error> {
    solve(&parse(text, options)?, options, &())
}

fn answer(text: &str, change: impl FnOnce(&mut Options)) -> Answer {
    ask(text, &options(change)).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn strings<const N: usize>(texts: [&str; N]) -> Vec<String> {
    texts.map(String::from).into()
}

/// How many chains of N there are for each (α, length).
type ChainCounts = BTreeMap<(Rational64, usize), usize>;

fn chain_counts(answer: &Answer) -> ChainCounts {
    answer
        .chains
        .iter()
        .map(|c| ((c.alpha.parse().unwrap(), c.length), c.count))
        .collect()
}

/// The chains of a sum in disjoint variables multiply as representations of sl₂ do.
fn chains_of_sum(left: &Answer, right: &Answer) -> ChainCounts {
    let mut product = ChainCounts::new();
    for ((alpha, s), m) in chain_counts(left) {
        for ((beta, r), n) in chain_counts(right) {
            for k in 0..s.min(r) {
                *product
                    .entry((alpha + beta + k as i64, s + r - 1 - 2 * k))
                    .or_default() += m * n;
            }
        }
    }
    product
}

/// The least total of the non-negative combinations of two points of the support that give `a`.
fn newton_degree(support: &[Vec<i64>], a: [i64; 2]) -> Rational64 {
    let cross = |p: &[i64], q: &[i64]| p[0] * q[1] - p[1] * q[0];
    let pairs = support
        .iter()
        .flat_map(|p| support.iter().map(move |q| (p, q)));
    let cones = pairs.filter(|(p, q)| cross(p, q) > 0 && cross(p, &a) >= 0 && cross(&a, q) >= 0);
    cones
        .map(|(p, q)| Rational64::new(cross(p, &a) + cross(&a, q), cross(p, q)))
        .min()
        .unwrap()
}
