//! The last test of an undecided f: the lattice that was found must hold the low monomials.
//!
//! A lattice that spans the Jacobian ring is G₀ only if G₀ is finite over K[θ]. For x + x²yz it is
//! not: μ = 0, and yet dx is not zero. Passing is no proof, so the verdict stays undecided.
//!
//! One random value of θ is enough. G₀ modulo the lattice has no torsion: none at θ = 0 since both
//! have the same fibre there, and none elsewhere since it has a connection.

use super::{blocks::Blocks, table::Table};
use crate::{
    algebra::{Echelon, Point, Workspace},
    api::{Error, Fallible, Fault, Limit, Monitor, Polynomial},
    arithmetic::{Field, Fraction},
    basis::global::{newton::Filtration, tameness},
};
use alloc::{format, vec::Vec};
use core::ops::RangeInclusive;

/// A lattice that is not zero must hold the monomials up to this total degree.
pub(super) const LOW_DEGREE: i64 = 3;

/// The work that may go into the monomials above the degree of f. It is a count of operations, and
/// so the same on every machine.
const FURTHER_WORK: u64 = 1 << 29;

/// For μ = 0: tests that G₀ is zero, and gives the total degree up to which its monomials are.
///
/// The lattice of a sum in disjoint variables is a tensor product, whose first class can have the
/// sum of the summands' degrees. So each summand is tested on its own, and one must pass.
pub(super) fn require_zero<F: Field>(space: &mut Workspace<F>, f: &Polynomial) -> Fallible<i64> {
    let (parts, limit) = (f.disjoint_parts(), space.monitor.limits.rounds);
    let cause = "Tameness is undecided, and f has no Brieskorn lattice of rank μ = 0: that of none \
                 of its summands in disjoint variables is zero";
    let mut refusal = Error::past_limit(Limit::Rounds, limit, cause);
    for summand in parts.iter().map(|variables| f.restricted(variables)) {
        if parts.len() > 1 {
            match tameness::decide(space, &summand) {
                Ok(decision) if decision.report.milnor_number == 0 => {}
                Err(Fault::Refused(error)) if error.is_verdict() => continue,
                Ok(_) => continue,
                Err(fault) => return Err(fault),
            }
        }
        match Test::new(space.monitor, &summand, 0)?.is_zero(space) {
            Err(Fault::Refused(error)) if error.limit() == Some(Limit::Rounds) => refusal = error,
            passed => return passed,
        }
    }
    Err(refusal.into())
}

pub(super) struct Test<'a> {
    f: &'a Polynomial,
    milnor_number: usize,
    degree: i64,
    /// By total degree: the Newton filtration can put a low monomial very high.
    filtration: Filtration,
}

impl<'a> Test<'a> {
    pub fn new(monitor: &Monitor, f: &'a Polynomial, milnor_number: usize) -> Fallible<Self> {
        let degree = f.degree();
        let filtration = Filtration::total_degree(monitor, &f.torus(), degree as i32)?;
        Ok(Self {
            f,
            milnor_number,
            degree,
            filtration,
        })
    }

    /// The Newton degree of the monomials of this total degree, times the volume form.
    fn newton_degree(&self, total: i64) -> Fraction {
        let volume_form: i32 = self.filtration.volume_form().iter().sum();
        Fraction::new(total + i64::from(volume_form), self.degree)
    }

    /// The columns of the monomials of these total degrees.
    pub fn monomials(
        &self,
        monitor: &Monitor,
        totals: RangeInclusive<i64>,
    ) -> Fallible<Vec<Vec<i32>>> {
        let low = match *totals.start() {
            0 => Fraction::integer(-1),
            least => self.newton_degree(least - 1),
        };
        let high = self.newton_degree(*totals.end());
        let found = self.filtration.exponents_between(monitor, low, high, 0)?;
        Ok(found.into_iter().map(|(_, monomial)| monomial).collect())
    }

    /// The monomials up to deg f must be zero. A sum can hide in other coordinates, so the test
    /// goes on to twice that, as far as its work allows. Gives the total degree that it reached.
    fn is_zero<F: Field>(&self, space: &mut Workspace<F>) -> Fallible<i64> {
        let monomials = self.monomials(space.monitor, 0..=self.degree)?;
        self.run(space, monomials, self.degree, &[])?;
        let (field, mut reached) = (space.field, self.degree);
        let refusal = space.monitor.within(FURTHER_WORK, |monitor| {
            let space = &mut Workspace::new(field, monitor);
            for total in self.degree + 1..=2 * self.degree {
                match self.run(space, self.monomials(monitor, total..=total)?, total, &[]) {
                    Err(Fault::Refused(error)) if error.is_verdict() => return Ok(Some(error)),
                    outcome => outcome?,
                }
                reached = total;
            }
            Ok(None)
        })?;
        refusal.flatten().map_or(Ok(reached), |e| Err(e.into()))
    }

    /// Adds relations until the `generators` span the `monomials`, which are of at most this
    /// `total` degree.
    pub fn run<F: Field>(
        &self,
        space: &mut Workspace<F>,
        mut monomials: Vec<Vec<i32>>,
        total: i64,
        generators: &[Point],
    ) -> Fallible<()> {
        let (field, rounds) = (space.field, space.monitor.limits.rounds);
        let blocks = Blocks::new(space.monitor, self.f, &self.filtration)?;
        let (least, mut reach) = (self.degree.max(total), 0);
        // Each table is made anew, so few rounds are run.
        for round in (0..=rounds).filter(|&round| round.is_power_of_two() || round == rounds) {
            if monomials.is_empty() {
                break;
            }
            // The default limit reaches the multipliers of degree 2·deg f + 10. That was enough
            // for each of several hundred random polynomials that pass.
            reach = least.max(LOW_DEGREE) + round as i64 * (2 * least + 10) / 24;
            let mut table = Table::new(field, self.f)?.at(field.random());
            blocks.complete_around(space, &mut table, &monomials, self.newton_degree(reach))?;
            let mut lattice = Echelon::new();
            for generator in generators {
                if table.columns.find(generator).is_some() {
                    let form = table.normal_form(space, generator, false)?;
                    lattice.include(space, &form)?;
                }
            }
            for monomial in core::mem::take(&mut monomials) {
                let form = table.normal_form(space, &monomial, false)?;
                if !lattice.normal_form(space, &form)?.is_zero() {
                    monomials.push(monomial);
                }
            }
        }
        if monomials.is_empty() {
            return Ok(());
        }
        let cause = format!(
            "Tameness is undecided, and the k/l loop found no Brieskorn lattice: its lattice of rank \
             μ = {} does not hold all monomials in {} up to degree {total}, by the relations up to \
             degree {reach}. If f is not tame, there is none to find",
            self.milnor_number,
            self.f.variables().join(", ")
        );
        Err(Error::past_limit(Limit::Rounds, rounds, &cause).into())
    }
}
