//! What `make bench` measures and the API does not reach. No part of the API.

use super::pipeline::{self, Plan};
use crate::{
    algebra::Workspace,
    api::{Monitor, Polynomial},
    arithmetic::{Field, Lanes, PrimeSource, scalar::Scalar},
    global::tameness,
};

fn replay<F: Field>(field: &F, plan: &Plan, f: &Polynomial) -> Option<()> {
    let monitor = Monitor::new(&(), Default::default());
    let space = &mut Workspace::new(field, &monitor);
    plan.replay(space, f).ok()?.good_basis(space).ok().map(drop)
}

/// Learns the run of `f`. The closure replays it modulo eight new primes: in lanes if it is
/// given `true`, and else one prime after the other.
pub fn replayer(f: &Polynomial) -> Option<impl FnMut(bool) -> Option<()>> {
    let (monitor, mut primes) = (Monitor::new(&(), Default::default()), PrimeSource::new(""));
    let field = Lanes::new(primes.batch());
    let space = &mut Workspace::new(&field, &monitor);
    let decision = tameness::decide(space, f, &mut || primes.generic()).ok()?;
    let (plan, _) = pipeline::learn(space, f, &decision, &mut || primes.generic()).ok()?;
    Some(move |in_lanes| match primes.batch() {
        batch if in_lanes => replay(&Lanes::new(batch), &plan, f),
        batch => batch
            .primes
            .into_iter()
            .try_for_each(|prime| replay(&Scalar::new(prime), &plan, f)),
    })
}
