//! Progress and cancellation: the core's one window on its host.

use super::{answer::Answer, facts::TamenessReport, report::Report};
use alloc::{boxed::Box, string::String};
use serde::{Deserialize, Serialize};

/// Receives the progress of a run and can stop it. `()` ignores everything.
pub trait Observer {
    /// Called for each event, in order.
    fn event(&self, _event: &Event) {}

    /// Polled many times a second. `true` ends the run with
    /// [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled).
    fn should_stop(&self) -> bool {
        false
    }
}

impl Observer for () {}

/// A step of progress. In JSON its name is the field `type`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Event {
    /// A stage begins.
    #[non_exhaustive]
    Stage {
        /// The stage.
        stage: Stage,
    },
    /// μ and the tameness verdict are known.
    Tameness(TamenessReport),
    /// A round of the k/l loop has ended.
    Round(Round),
    /// Eight primes agree on the spectrum and the monodromy; the final check is still to come.
    #[non_exhaustive]
    Invariants {
        /// The result so far: it has no basis and no A₀.
        result: Box<Report>,
    },
    /// What [`Event::Invariants`] is to [`good_basis`](crate::good_basis), this is to
    /// [`solve`](crate::solve). It has the same name in JSON.
    #[non_exhaustive]
    #[serde(rename = "invariants")]
    Preview {
        /// The result so far: it has no basis, no A₀ and no forms.
        result: Box<Answer>,
    },
    /// The Milnor number of a germ is known.
    #[non_exhaustive]
    #[serde(rename_all = "camelCase")]
    Germ {
        /// μ.
        milnor_number: usize,
    },
    /// For periods, the relations reach a higher order of the pole.
    #[non_exhaustive]
    PoleOrder {
        /// That order.
        order: usize,
        /// The monomials up to it, of which those in one orbit count once.
        columns: usize,
    },
    /// For periods, the connection is known at more values of the letter.
    #[non_exhaustive]
    Points {
        /// How many so far, modulo the current primes.
        used: usize,
    },
    /// More primes have given their residues.
    #[non_exhaustive]
    Primes {
        /// How many so far.
        used: usize,
    },
}

/// The stages of a run, in order. Their order is stable, and their numeric values are not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Stage {
    /// The Milnor number and the tameness decision.
    Tameness,
    /// The Milnor number of a germ.
    MilnorNumber,
    /// For a germ, the matrix of t as a power series.
    Division,
    /// Algorithm 1, the k/l loop.
    Lattice,
    /// Algorithm 2, saturation and the V-filtration.
    VFiltration,
    /// Algorithm 3, the spectrum, and the mean test.
    Spectrum,
    /// Algorithm 4, the opposite filtration.
    OppositeFiltration,
    /// Algorithm 5, the normal form A₀ + θA₁.
    NormalForm,
    /// The pairing, and a self-dual basis.
    Pairing,
    /// The Frobenius potential.
    Potential,
    /// For periods, the relations among forms, by rising order of the pole.
    Relations,
    /// For periods, the matrix of the derivative.
    Connection,
    /// The differential operators of the forms.
    Operators,
    /// For a series, the search for an operator of lower order.
    RightFactor,
    /// For periods, the singular points and their exponents.
    Singularities,
    /// Further primes replay the first ones.
    Primes,
    /// Chinese remaindering and rational reconstruction.
    Reconstruction,
    /// The check modulo fresh primes.
    Verification,
    /// The check over Q.
    Proof,
}

/// One round of the k/l loop. Degrees are Newton degrees, in which f has degree 1; they are
/// rationals in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Round {
    /// The degree up to which forms were reduced.
    pub k: String,
    /// The degree up to which relations were used.
    pub l: String,
    /// The highest degree of a generator.
    pub k0: String,
    /// The rank of the module that the generators span.
    pub rank: usize,
    /// μ, the rank to reach.
    pub milnor_number: usize,
    /// The number of monomials that generate the module.
    pub generators: usize,
    /// Why the loop goes on, or that it ends.
    pub reason: Reason,
}

/// How a [`Round`] ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Reason {
    /// The rank is below μ: k rises.
    RankTooLow,
    /// The rank is above μ, so relations are missing: l rises.
    RankTooHigh,
    /// The module has torsion, so relations are missing: l rises.
    Torsion,
    /// The generators are not yet shown to span the Jacobian ring and a t-invariant module: k rises.
    NotClosed,
    /// The lattice fails the paper's mean test. No round ends so: for tame f the first t-invariant
    /// lattice that spans the Jacobian ring passes.
    MeanTooHigh,
    /// The lattice is the Brieskorn lattice.
    Found,
}

impl Stage {
    /// A short title for a progress display.
    pub fn title(self) -> &'static str {
        match self {
            Self::Tameness => "Milnor number and tameness",
            Self::MilnorNumber => "Milnor number",
            Self::Division => "Matrix of t",
            Self::Operators => "Differential operators",
            Self::Relations => "Relations",
            Self::Connection => "Connection",
            Self::RightFactor => "Right factor",
            Self::Singularities => "Singular points",
            Self::Lattice => "Brieskorn lattice",
            Self::VFiltration => "V-filtration",
            Self::Spectrum => "Spectrum",
            Self::OppositeFiltration => "Opposite filtration",
            Self::NormalForm => "Normal form",
            Self::Pairing => "Pairing",
            Self::Potential => "Potential",
            Self::Primes => "Further primes",
            Self::Reconstruction => "Rational reconstruction",
            Self::Verification => "Verification",
            Self::Proof => "Proof over Q",
        }
    }
}

impl Reason {
    /// The reason in a few words.
    pub fn explanation(self) -> &'static str {
        match self {
            Self::RankTooLow => "rank below μ: raise k",
            Self::RankTooHigh => "rank above μ: raise l",
            Self::Torsion => "not free: raise l",
            Self::NotClosed => "not yet closed under t and the variables: raise k",
            Self::MeanTooHigh => "mean of the spectrum too high: raise k",
            Self::Found => "the Brieskorn lattice",
        }
    }
}
