//! The numbers to lift as one flat list, and their places in the result.

use super::pipeline::SplitLattice;
use crate::{
    algebra::{Matrix, Workspace},
    api::{Answer, CriticalFactor, Fallible, Options, push_term},
    arithmetic::{Fraction, Lanes, Residues},
};
use alloc::{string::String, vec::Vec};
use core::cmp::Reverse;
use serde::{Deserialize, Serialize};

/// Which parts of the result are lifted to Q.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Wanted {
    pub basis: bool,
    pub critical_values: bool,
}

impl Wanted {
    pub fn by(options: &Options) -> Self {
        Self {
            basis: options.prove || !options.invariants_only,
            critical_values: options.critical_values,
        }
    }
}

/// The (position, power) of each non-zero term, column by column.
type Pattern = Vec<Vec<(u32, u32)>>;

/// All of a result that does not depend on the primes. Batches that differ in it cannot be
/// images of one result.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Shape {
    spectrum: Vec<Fraction>,
    basis: Pattern,
    a0: Pattern,
    critical_factors: Pattern,
}

/// Ends the pipeline, as far as the wanted parts need, and gives their shape and residues.
pub(super) fn image(
    space: &mut Workspace<Lanes>,
    lattice: SplitLattice<Residues>,
    wanted: Wanted,
) -> Fallible<(Shape, Vec<Residues>)> {
    let mut shape = Shape {
        spectrum: lattice.spectrum.clone(),
        ..Shape::default()
    };
    let (field, mut residues) = (space.field, Vec::new());
    let mut flatten = |matrix: &Matrix<Residues>| -> Pattern {
        residues.reserve_exact(matrix.iter().map(|column| column.terms().len()).sum());
        residues.extend(
            matrix
                .iter()
                .flat_map(|column| column.terms())
                .map(|term| field.residues(&term.value)),
        );
        matrix
            .iter()
            .map(|column| {
                column
                    .terms()
                    .iter()
                    .map(|term| (term.position, term.power))
                    .collect()
            })
            .collect()
    };
    if wanted.basis || wanted.critical_values {
        let result = lattice.good_basis(space)?;
        if wanted.basis {
            (shape.basis, shape.a0) = (flatten(&result.basis), flatten(&result.a0));
        }
        if wanted.critical_values {
            shape.critical_factors = flatten(&result.critical_factors(space)?);
        }
    }
    Ok((shape, residues))
}

impl Shape {
    /// The length of the last column. Along it the degree falls, and the numbers grow.
    pub fn last_column(&self) -> usize {
        self.critical_factors
            .last()
            .or(self.a0.last())
            .map_or(0, Vec::len)
    }

    /// Writes the lifted `values` into the answer. `generators` are the basis's monomials.
    pub fn fill(
        &self,
        answer: &mut Answer,
        wanted: Wanted,
        generators: &[Vec<i32>],
        values: Vec<String>,
    ) {
        let mut values = values.into_iter();
        if wanted.basis {
            let names: Vec<String> = [&answer.parameter]
                .into_iter()
                .chain(&answer.variables)
                .cloned()
                .collect();
            let mut exponents = Vec::new();
            let basis = self.basis.iter().map(|column| {
                let mut terms: Vec<_> = column.iter().zip(&mut values).collect();
                terms.sort_by_key(|&(&(position, power), _)| (power, Reverse(position)));
                let mut text =
                    String::with_capacity(terms.iter().map(|(_, value)| value.len() + 16).sum());
                for (&(position, power), value) in terms {
                    exponents.clear();
                    exponents.push(power as i32);
                    exponents.extend(&generators[position as usize]);
                    push_term(&mut text, &value, &names, &exponents);
                }
                text
            });
            answer.basis = Some(basis.collect());
            let mut a0 = Vec::new();
            for (j, column) in self.a0.iter().enumerate() {
                let start = a0.len();
                a0.extend(
                    column
                        .iter()
                        .zip(&mut values)
                        .map(|(&(i, _), value)| (i as usize, j, value)),
                );
                a0[start..].reverse();
            }
            answer.a0 = Some(a0);
        }
        if wanted.critical_values {
            let factors = (1..)
                .zip(&self.critical_factors)
                .filter(|(_, factor)| !factor.is_empty());
            let factors = factors.map(|(multiplicity, factor)| {
                let mut polynomial = String::new();
                for (&(degree, _), value) in factor.iter().zip(&mut values) {
                    push_term(&mut polynomial, &value, &["t".into()], &[degree as i32]);
                }
                CriticalFactor {
                    polynomial,
                    multiplicity,
                }
            });
            answer.critical_values = Some(factors.collect());
        }
    }
}
