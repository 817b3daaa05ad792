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
    api::{Error, Fallible, Limit, Monitor, Polynomial},
    arithmetic::{Field, Fraction},
    global::newton::Filtration,
};
use alloc::{format, vec::Vec};

/// A lattice that is not zero must hold the monomials up to this total degree.
const LOW_DEGREE: i64 = 3;

pub(super) struct SpanningTest<'a> {
    f: &'a Polynomial,
    milnor_number: usize,
    degree: i64,
    /// By total degree: the Newton filtration can put a low monomial very high.
    filtration: Filtration,
}

impl<'a> SpanningTest<'a> {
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

    fn low_degree(&self) -> i64 {
        if self.milnor_number == 0 {
            self.degree
        } else {
            LOW_DEGREE
        }
    }

    /// The level of the monomials of this total degree, times the volume form.
    fn level(&self, degree: i64) -> Fraction {
        Fraction::new(
            degree + i64::from(self.filtration.volume_form().iter().sum::<i32>()),
            self.degree,
        )
    }

    /// The columns that the lattice must hold.
    pub fn monomials(&self, monitor: &Monitor) -> Fallible<Vec<Vec<i32>>> {
        let shell = self.filtration.shell(
            monitor,
            Fraction::integer(-1),
            self.level(self.low_degree()),
            0,
        )?;
        Ok(shell.into_iter().map(|(_, monomial)| monomial).collect())
    }

    /// Adds relations until a random combination of `monomials` is one of the `generators`.
    pub fn run<F: Field>(
        &self,
        space: &mut Workspace<F>,
        monomials: &[Vec<i32>],
        generators: &[Point],
        generic: &mut dyn FnMut() -> i64,
    ) -> Fallible<()> {
        if monomials.is_empty() {
            return Ok(());
        }
        let (field, rounds) = (space.field, space.monitor.limits.rounds);
        let blocks = Blocks::new(self.f, &self.filtration);
        let mut degree = 0;
        // Each table is made anew, so few rounds are run.
        for round in (0..=rounds).filter(|&round| round.is_power_of_two() || round == rounds) {
            // The default limit reaches the multipliers of degree 2·deg f + 10. That was enough
            // for each of several hundred random polynomials that pass.
            degree = self.degree.max(LOW_DEGREE) + round as i64 * (2 * self.degree + 10) / 24;
            let mut table = Table::new(field, self.f)?.at(field.integer(generic()));
            blocks.complete_around(space, &mut table, monomials, self.level(degree))?;
            let mut lattice = Echelon::new();
            for generator in generators {
                if table.columns.find(generator).is_some() {
                    let form = table.normal_form(space, generator)?;
                    lattice.include(space, &form)?;
                }
            }
            for monomial in monomials {
                space.add_term(table.position(monomial)?, 0, field.integer(generic()))?;
            }
            let form = table.reduce(space, false)?;
            if lattice.normal_form(space, &form)?.is_zero() {
                return Ok(());
            }
        }
        let cause = format!(
            "Tameness is undecided, and the k/l loop found no Brieskorn lattice: its lattice of rank \
             μ = {} does not hold all monomials up to degree {}, by the relations up to degree \
             {degree}. If f is not tame, there is none to find",
            self.milnor_number,
            self.low_degree()
        );
        Err(Error::past_limit(Limit::Rounds, rounds, &cause).into())
    }
}
