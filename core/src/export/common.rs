//! What several formats say alike.

use crate::api::{Answer, Verification};
use alloc::{vec, vec::Vec};

pub(super) fn verification(answer: &Answer) -> &'static str {
    match answer.verification {
        Verification::Pending => "The result has not been verified.",
        Verification::Modular => "The result was verified modulo fresh primes.",
        Verification::Exact if answer.critical_values.is_some() => {
            "The result was verified exactly over Q, and its critical values modulo fresh primes."
        }
        Verification::Exact => "The result was verified exactly over Q.",
    }
}

/// The distinct spectral numbers with their multiplicities.
pub(super) fn multiplicities(answer: &Answer) -> impl Iterator<Item = (&str, usize)> {
    let runs = answer.spectrum.chunk_by(|a, b| a == b);
    runs.map(|run| (run[0].as_str(), run.len()))
}

/// A₀ in full, by rows, if it has at most `size` rows and no entry is longer than `length`.
pub(super) fn small_matrix(answer: &Answer, size: usize, length: usize) -> Option<Vec<Vec<&str>>> {
    let mu = Some(answer.spectrum.len()).filter(|&mu| mu <= size)?;
    let mut rows = vec![vec!["0"; mu]; mu];
    for (row, column, value) in answer.a0.as_ref()? {
        *rows.get_mut(*row)?.get_mut(*column)? = Some(value).filter(|v| v.len() <= length)?;
    }
    Some(rows)
}
