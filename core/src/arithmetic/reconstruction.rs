//! From residues back to Q: Chinese remaindering and rational reconstruction.

use super::{Batch, Field, LANES, Lanes, Residues, lehmer};
use alloc::{format, string::String, string::ToString, vec::Vec};
use num_bigint::BigUint;
use num_traits::One;

/// A fraction is accepted when the modulus has this many bits to spare.
const MARGIN: u64 = 56;

pub(crate) struct Reconstructor {
    fields: Vec<(Lanes, Residues)>,
    tree: Vec<Vec<BigUint>>,
}

impl Reconstructor {
    pub fn new(batches: &[Batch]) -> Self {
        let mut tree: Vec<Vec<BigUint>> = alloc::vec![
            batches
                .iter()
                .flat_map(|b| b.primes)
                .map(BigUint::from)
                .collect()
        ];
        while let Some(level) = tree.last().filter(|level| level.len() > 1) {
            tree.push(level.chunks(2).map(|pair| pair.iter().product()).collect());
        }
        let modulus = &tree[tree.len() - 1][0];
        let fields = batches
            .iter()
            .map(|&batch| {
                let field = Lanes::new(batch);
                let cofactors: Residues = core::array::from_fn(|i| {
                    field.big_integer(&(modulus / batch.primes[i]).into())[i]
                });
                let inverse = field.inverse(&cofactors).unwrap();
                (field, inverse)
            })
            .collect();
        Self { fields, tree }
    }

    pub fn rational(&mut self, residues: &[Residues]) -> Option<String> {
        let mut values: Vec<BigUint> = Vec::with_capacity(residues.len() * LANES);
        for ((field, inverse), r) in self.fields.iter().zip(residues) {
            values.extend(field.mul(r, inverse).map(BigUint::from));
        }
        for level in &self.tree[..self.tree.len() - 1] {
            values = values
                .chunks(2)
                .zip(level.chunks(2))
                .map(|(v, m)| {
                    if v.len() == 2 {
                        &v[0] * &m[1] + &v[1] * &m[0]
                    } else {
                        v[0].clone()
                    }
                })
                .collect();
        }
        let modulus = &self.tree[self.tree.len() - 1][0];
        let (n, d) = lehmer::short_fraction(&(&values[0] % modulus), modulus, MARGIN)?;
        Some(if d.is_one() {
            n.to_string()
        } else {
            format!("{n}/{d}")
        })
    }
}
