//! The Milnor and Tjurina numbers alone. Each is the dimension of a quotient ring, so no lattice is
//! built and nothing is lifted.

use super::{
    germ::milnor::{self, Cut, MilnorAlgebra},
    global::tameness,
    local_note,
    problem::{Domain, Problem},
    question::BasisQuestion,
};
use crate::{
    algebra::{Workspace, count_zeros, gradient, terms_over},
    api::{Answer, Error, Fallible, Fault, Monitor, Options, Polynomial, Stage, require},
    arithmetic::Field,
    modular::retry::{modulo, persist, with_lucky_primes},
};

/// JavaScript's numbers hold no higher integer exactly.
const HIGHEST: u64 = 1 << 53;

fn require_sense(options: &Options) -> Result<(), Error> {
    let of_basis = options.invariants_only
        || options.critical_values
        || options.operators
        || options.asks_pairing()
        || !options.forms.is_empty()
        || options.precision.or(options.order).is_some();
    let conflicts = [
        (
            options.asks_periods() || options.series.or(options.pole).is_some(),
            "The Milnor number and the periods are different questions.",
            "Ask one of them.",
        ),
        (
            of_basis,
            "The Milnor number alone needs no good basis, so the options for one have no meaning here.",
            "Leave out those options, or --milnor.",
        ),
        (
            options.prove,
            "The Milnor number alone is checked modulo fresh primes, and a proof over Q is not built.",
            "Leave out --prove, or --milnor: the proof of a good basis includes its Milnor number.",
        ),
    ];
    Error::first_conflict(conflicts)
}

/// μ and τ. For a germ also a cut that shows them, with which a second count may begin.
fn count<F: Field>(
    space: &mut Workspace<F>,
    problem: &Problem,
    cut: Option<&Cut>,
) -> Fallible<([u64; 2], Option<Cut>)> {
    let f = &problem.f;
    if problem.domain == Domain::Whole {
        let (mu, _, weights) = tameness::count_moved(space, f, &problem.shears)?;
        let (terms, torus) = (terms_over(space.field, f)?, f.torus());
        let mut ideal = gradient(space.field, &terms, &torus);
        ideal.push(terms);
        let tau = count_zeros(space, &ideal, &torus, &weights)?;
        return Ok(([mu, tau.ok_or(Fault::Inconsistent("τ is above μ"))?], None));
    }
    let algebra = match cut
        .map(|cut| MilnorAlgebra::below(space, f, cut))
        .transpose()?
        .flatten()
    {
        Some(algebra) => algebra,
        None => MilnorAlgebra::new(space, f, &milnor::weights(space.monitor, f)?, u64::MAX)?,
    };
    let (mu, cut) = (algebra.milnor_number, algebra.cut.clone());
    Ok(([mu, algebra.tjurina_number(space, f)?], Some(cut)))
}

/// The question as an answer states it, and the two numbers. The check finds them again modulo
/// fresh primes, with other values for the generic letters.
pub(crate) fn find(
    monitor: &Monitor,
    f: &Polynomial,
    options: &Options,
) -> Result<(Answer, [u64; 2]), Error> {
    require_sense(options)?;
    let options = &Options {
        milnor: false,
        ..options.clone()
    };
    let question = BasisQuestion::new(monitor, f, options, 0)?;
    let redrawn = (!f.generic().is_empty())
        .then(|| BasisQuestion::new(monitor, f, options, 1))
        .transpose()?;
    let (witness, mut primes) = (redrawn.as_ref().unwrap_or(&question), question.primes());
    let found = persist(|| {
        monitor.enter(Stage::MilnorNumber)?;
        let (_, (heading, numbers, cut)) = with_lucky_primes(&mut primes, monitor, |space| {
            let (mut heading, start) = (question.heading.clone(), space.monitor.spent());
            let (numbers, cut) = count(space, &question.problem, None)?;
            if numbers[0] > HIGHEST {
                return Err(Error::too_high("The Milnor number is above 2^53").into());
            }
            local_note::add(
                space,
                &question.given.f,
                numbers[0],
                &mut heading,
                space.monitor.spent() - start,
            )?;
            Ok((heading, numbers, cut))
        })?;
        monitor.enter(Stage::Verification)?;
        let again = match modulo(primes.batch(), monitor, |space| {
            count(space, &witness.problem, cut.as_ref())
        }) {
            Err(Fault::Refused(error)) if error.is_verdict() => None,
            again => Some(again?.0),
        };
        require(again == Some(numbers), "fresh primes give other numbers")?;
        Ok((heading, numbers))
    });
    found.map_err(|error| {
        local_note::amend(monitor, &question.given.f, question.heading.setting, error)
    })
}
