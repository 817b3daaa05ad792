//! What the algorithms are asked: f in coordinates that suit them, and the parts that are wanted.

use super::{given::Given, global::straighten::straighten, stages::connection::Direction};
use crate::{
    algebra::{Shear, substitute_exactly},
    api::{Fallible, Monitor, Options, Polynomial, Setting},
};
use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

/// Which parts of the result are lifted to Q, and whether it is checked there.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Wanted {
    /// With A₀ and the coordinates of the forms.
    pub basis: bool,
    pub critical_values: bool,
    pub operators: bool,
    pub pairing: bool,
    pub potential: bool,
    /// The order of the potential, if one was asked for.
    pub order: Option<usize>,
    pub proof: bool,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(super) enum Domain {
    /// The line in each variable, or the torus in those with a negative exponent.
    Whole,
    /// A neighbourhood of the origin. The precision is the one that was asked for, or 0.
    Germ { least_precision: u32 },
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Problem {
    /// In the coordinates that the shears lead to, and for a germ with no constant term.
    #[serde(with = "crate::api::polynomial::stored")]
    pub f: Polynomial,
    /// In the same coordinates, and θ.
    #[serde(with = "crate::api::polynomial::stored::list")]
    pub forms: Vec<Polynomial>,
    /// They move a germ's point to the origin, and then straighten f.
    pub shears: Vec<Shear>,
    pub domain: Domain,
    pub wanted: Wanted,
}

impl Problem {
    pub fn new(monitor: &Monitor, given: &Given, options: &Options) -> Fallible<Self> {
        let mut shears = Shear::to_origin(&given.point);
        let mut centred = substitute_exactly(monitor, &shears, &given.f)?;
        let mut domain = Domain::Whole;
        if options.is_local() {
            let least_precision = options.precision.unwrap_or(0) as u32;
            (centred, domain) = (centred.without_constant(), Domain::Germ { least_precision });
        }
        let (straightening, f) = straighten(monitor, centred, options.is_local())?;
        shears.extend(straightening);
        let moved = |form| substitute_exactly(monitor, &shears, form);
        Ok(Self {
            f,
            forms: given.forms.iter().map(moved).collect::<Fallible<_>>()?,
            shears,
            domain,
            wanted: Wanted {
                basis: options.prove || (!options.invariants_only && given.generic.is_empty()),
                critical_values: options.critical_values,
                operators: options.operators,
                pairing: options.asks_pairing(),
                potential: options.potential,
                order: options.order,
                proof: options.prove,
            },
        })
    }

    /// Whether the result takes more than the invariants.
    pub fn needs_basis(&self) -> bool {
        self.wanted.basis || self.wanted.critical_values || !self.forms.is_empty()
    }

    /// Whether it takes the coordinates of further forms.
    pub fn needs_reducer(&self) -> bool {
        self.wanted.pairing || !self.forms.is_empty()
    }

    pub fn setting(&self) -> Setting {
        Setting::of(&self.f, self.domain != Domain::Whole)
    }

    pub fn direction(&self) -> Direction {
        match self.domain {
            Domain::Whole => Direction::Global,
            Domain::Germ { .. } => Direction::Local,
        }
    }
}
