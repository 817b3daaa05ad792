//! The order of a potential. It is chosen from the spectrum, before the work.

use super::{
    terms::{Sieve, Terms},
    unit,
};
use crate::{
    algebra::Facet,
    api::{Error, Fallible, Limit, Monitor},
    arithmetic::Fraction,
    basis::germ::numbers::{root_system, width},
};
use alloc::{format, string::String, vec::Vec};
use serde::{Deserialize, Serialize};

/// Below it, F has no terms.
pub(crate) const LEAST_ORDER: usize = 3;
const USUAL_ORDER: usize = 4;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Truncation {
    /// F has its terms up to this degree, and s and ζ theirs up to one less.
    pub order: usize,
    /// Weights of the variables that give the V-filtration, if there are any: those of an isolated
    /// top form, or of a weighted homogeneous germ.
    pub weights: Option<Facet>,
}

/// For the spectrum of A, D or E, the degree h + 1 of the polynomial F.
///
/// On the whole space Δ < 1 is not enough. For x³y² + 2x² + 2y it is 2/3, and F holds t₂³/(8 + t₄).
pub(crate) fn complete_order(spectrum: &[Fraction]) -> Option<usize> {
    root_system(spectrum).map(|(_, coxeter)| coxeter as usize + 1)
}

/// The least K > N + 2Δ + 1, at which a germ determines its potential to the order N.
pub(crate) fn precision(spectrum: &[Fraction], order: usize) -> u32 {
    (order + width(spectrum).times(2) as usize + 2) as u32
}

/// The size of the series, by their order.
struct Estimate<'a> {
    monitor: &'a Monitor<'a>,
    spectrum: &'a [Fraction],
    is_weighted: bool,
    is_germ: bool,
}

impl Estimate<'_> {
    /// The terms that one monomial brings. With weights it meets few basis elements, and without
    /// them all, for a germ at each power of θ. Many divisors or a high degree make its work count too.
    fn terms_of(&self, factors: &[u32], order: usize) -> usize {
        let (mu, degree) = (self.spectrum.len(), factors.len());
        let elements = match (self.is_weighted, self.is_germ) {
            (true, _) => 1,
            (false, false) => mu,
            (false, true) => mu * (precision(self.spectrum, order) as usize - degree),
        };
        let runs = factors.chunk_by(|a, b| a == b);
        let divisors = runs.fold(1, |count: usize, run| count.saturating_mul(run.len() + 1));
        elements.saturating_mul(1 + divisors / 32)
    }

    fn fits(&self, order: usize) -> Fallible<bool> {
        // Along a line the exponential has about d² terms in degree d, whatever is left out.
        let Some(room) = (self.monitor.limits.terms).checked_sub(order.saturating_pow(3) / 16)
        else {
            return Ok(false);
        };
        let sieve = Sieve {
            first_is_one: self.is_weighted || !self.is_germ,
            is_weighted: self.is_weighted,
        };
        let terms = Terms::new(self.monitor, self.spectrum, order, sieve, room)?;
        Ok(terms.is_some_and(|terms| {
            let counts = terms.iter().map(|factors| self.terms_of(factors, order));
            counts.fold(0, usize::saturating_add) <= room
        }))
    }

    fn refusal(&self, order: usize) -> Fallible<Error> {
        let mut highest = LEAST_ORDER - 1;
        while self.fits(highest + 1)? {
            highest += 1;
        }
        let cause = format!(
            "To the order {order}, the potential in {} flat coordinates has too many terms, with its \
             unfolding and its primitive form",
            self.spectrum.len()
        );
        let suggestion = match highest {
            ..LEAST_ORDER => "No order fits; --pairing gives the pairing alone.".into(),
            _ => format!("The highest order that fits is {highest}: use --order={highest}."),
        };
        let error = Error::past_limit(Limit::Terms, self.monitor.limits.terms, &cause);
        Ok(error.with_first_suggestion(&suggestion))
    }
}

impl Truncation {
    /// The order that was `asked` for. By default the complete one if that fits, or else a note.
    pub fn choose(
        monitor: &Monitor,
        spectrum: &[Fraction],
        asked: Option<usize>,
        (weights, is_germ): (Option<Facet>, bool),
        notes: &mut Vec<String>,
    ) -> Fallible<Self> {
        if spectrum.is_empty() {
            return Err(unit::no_basis().into());
        }
        let estimate = Estimate {
            monitor,
            spectrum,
            is_weighted: weights.is_some(),
            is_germ,
        };
        if asked.is_none() && width(spectrum) < Fraction::integer(1) {
            let cause = match complete_order(spectrum) {
                Some(order) if estimate.fits(order)? => return Ok(Self { order, weights }),
                Some(order) => format!(
                    "The potential is a polynomial, but its order {order} takes more than the limit \"terms\" allows"
                ),
                None => "The spectrum is not that of A, D or E, so the potential need not be a polynomial".into(),
            };
            notes.push(format!("{cause}. It is given to the order {USUAL_ORDER}."));
        }
        let order = asked.unwrap_or(USUAL_ORDER);
        if !estimate.fits(order)? {
            return Err(estimate.refusal(order)?.into());
        }
        Ok(Self { order, weights })
    }
}
