//! What several formats say alike.

use crate::api::{Report, Verification};
use alloc::{vec, vec::Vec};

pub(super) fn verification(report: &Report) -> &'static str {
    match report.verification {
        Verification::Pending => "The result has not been verified.",
        Verification::Modular => "The result was verified modulo fresh primes.",
        Verification::Exact if report.critical_values.is_some() => {
            "The result was verified exactly over Q, and its critical values modulo fresh primes."
        }
        Verification::Exact => "The result was verified exactly over Q.",
    }
}

/// The distinct spectral numbers with their multiplicities.
pub(super) fn multiplicities(report: &Report) -> impl Iterator<Item = (&str, usize)> {
    let runs = report.spectrum.chunk_by(|a, b| a == b);
    runs.map(|run| (run[0].as_str(), run.len()))
}

/// A₀ in full, by rows, if it has at most `size` rows and no entry is longer than `length`.
pub(super) fn small_matrix(report: &Report, size: usize, length: usize) -> Option<Vec<Vec<&str>>> {
    let mu = Some(report.spectrum.len()).filter(|&mu| mu <= size)?;
    let mut rows = vec![vec!["0"; mu]; mu];
    for (row, column, value) in report.a0.as_ref()? {
        *rows.get_mut(*row)?.get_mut(*column)? = Some(value).filter(|v| v.len() <= length)?;
    }
    Some(rows)
}
