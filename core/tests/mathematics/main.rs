//! The mathematics, through the public API.

mod corpus;
mod identities;
mod paper;
mod progress;
#[path = "../support/random.rs"]
mod random;
mod refusals;

use brieskorn_core::{Error, Options, Report, good_basis, parse};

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
