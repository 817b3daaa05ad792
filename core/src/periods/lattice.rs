//! Sublattices of Zⁿ, in Hermite's normal form.

use crate::api::Error;
use alloc::{vec, vec::Vec};
use core::iter::zip;

pub(super) struct Lattice {
    /// Entry i is the basis vector that begins at coordinate i, with a positive *pivot* there.
    rows: Vec<Option<Vec<i64>>>,
}

pub(super) fn too_large() -> Error {
    Error::too_high("The lattice of the exponents has too large a determinant")
}

/// `vector` += `factor`·`row`.
pub(super) fn add_multiple(vector: &mut [i64], factor: i64, row: &[i64]) -> Result<(), Error> {
    for (entry, &step) in zip(vector, row) {
        let sum = i128::from(*entry) + i128::from(factor) * i128::from(step);
        *entry = i64::try_from(sum)
            .ok()
            .filter(|sum| sum.unsigned_abs() < 1 << 62)
            .ok_or_else(too_large)?;
    }
    Ok(())
}

impl Lattice {
    pub fn new(dimension: usize) -> Self {
        Self {
            rows: vec![None; dimension],
        }
    }

    pub fn row(&self, coordinate: usize) -> Option<&[i64]> {
        self.rows[coordinate].as_deref()
    }

    /// The coordinates with a pivot. They determine a vector of the lattice's span.
    pub fn pivots(&self) -> Vec<usize> {
        (0..self.rows.len())
            .filter(|&i| self.rows[i].is_some())
            .collect()
    }

    pub fn include(&mut self, vector: impl Iterator<Item = i64>) -> Result<(), Error> {
        let mut vector: Vec<i64> = vector.collect();
        for i in 0..self.rows.len() {
            // Euclid's algorithm on the two entries at i.
            while vector[i] != 0 {
                self.reduce(&mut vector, i)?;
                if vector[i] < 0 {
                    vector.iter_mut().for_each(|entry| *entry = -*entry);
                }
                if vector[i] > 0 {
                    let Some(displaced) = self.rows[i].replace(vector) else {
                        return Ok(());
                    };
                    vector = displaced;
                }
            }
        }
        Ok(())
    }

    /// Brings the entries of `vector` below the pivots, from one coordinate on.
    fn reduce(&self, vector: &mut [i64], from: usize) -> Result<(), Error> {
        for i in from..self.rows.len() {
            if let Some(row) = self.row(i) {
                add_multiple(vector, -vector[i].div_euclid(row[i]), row)?;
            }
        }
        Ok(())
    }

    /// Whether some multiple of `vector` lies in the lattice.
    pub fn spans(&self, vector: &[i32]) -> Result<bool, Error> {
        let mut larger = Self {
            rows: self.rows.clone(),
        };
        larger.include(vector.iter().map(|&e| e.into()))?;
        Ok(larger.pivots() == self.pivots())
    }
}
