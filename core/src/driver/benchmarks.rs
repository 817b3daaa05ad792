//! What `make bench` measures and the API does not reach. No part of the API.

use super::{
    problem::{Problem, Question},
    setting::{self, Plan},
};
use crate::{
    algebra::Workspace,
    api::{Monitor, Options, Polynomial},
    arithmetic::{Field, Lanes, PrimeSource, scalar::Scalar},
};

fn replay<F: Field>(field: &F, plan: &Plan, problem: &Problem) -> Option<()> {
    let monitor = Monitor::new(&(), Default::default());
    let space = &mut Workspace::new(field, &monitor);
    plan.replay(space, problem)
        .ok()?
        .solve(space, problem)
        .ok()
        .map(drop)
}

/// Learns the run of `f`. The closure replays it modulo eight new primes: in lanes if it is
/// given `true`, and else one prime after the other.
pub fn replayer(f: &Polynomial) -> Option<impl FnMut(bool) -> Option<()>> {
    let (monitor, mut primes) = (Monitor::new(&(), Default::default()), PrimeSource::new(""));
    let field = Lanes::new(primes.batch());
    let space = &mut Workspace::new(&field, &monitor);
    let Question {
        problem,
        mut heading,
        ..
    } = Question::new(&monitor, f, &Options::default(), 0).ok()?;
    let (plan, _) = setting::learn(space, &problem, &mut heading, &mut || primes.generic()).ok()?;
    Some(move |in_lanes| match primes.batch() {
        batch if in_lanes => replay(&Lanes::new(batch), &plan, &problem),
        batch => batch
            .primes
            .into_iter()
            .try_for_each(|prime| replay(&Scalar::new(prime), &plan, &problem)),
    })
}
