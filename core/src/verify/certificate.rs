//! The run's trace as the verifier takes it: each part checked, and none trusted.

use crate::{
    algebra::Monomials,
    api::{Fallible, require},
    global::lattice::trace::{Derivation, Relation, Trace},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// So high an exponent leaves room to add two more without overflow.
const HIGHEST_EXPONENT: u32 = 1 << 29;

/// Which relations to try, and in which order to eliminate. No choice of them proves a falsehood.
pub(super) struct Certificate {
    /// The factors of the volume form.
    pub columns: Monomials,
    /// The first column of each block, and its relations, each as a sum.
    pub blocks: Vec<(usize, Vec<Vec<Part>>)>,
}

/// `factor`·(Df − θD)x^`monomial`, where D is ∂ᵢ on the line and xᵢ∂ᵢ on the torus.
pub(super) struct Part {
    pub variable: usize,
    pub factor: i64,
    pub monomial: Vec<i32>,
}

/// Fails unless x^a is a monomial whose negative exponents are all on the `torus`.
pub(super) fn require_monomial(a: &[i32], torus: &[bool]) -> Fallible<()> {
    let is_allowed = |(&e, &on_torus): (&i32, &bool)| {
        (on_torus || e >= 0) && e.unsigned_abs() < HIGHEST_EXPONENT
    };
    require(
        a.len() == torus.len() && zip(a, torus).all(is_allowed),
        "the certificate names a form that does not exist",
    )
}

/// Fails unless the weights give an order of the monomials, with no overflow.
pub(super) fn require_weights(weights: &[i64], variables: usize) -> Fallible<()> {
    let is_order =
        weights.len() == variables && weights.iter().all(|weight| (1..1 << 32).contains(weight));
    require(is_order, "the certificate's weights give no term order")
}

pub(super) fn read(trace: &Trace, torus: &[bool]) -> Fallible<Certificate> {
    let variables = torus.len();
    // The trace has the exponents of x^c dx/x. On the line, dx/x is not the volume form.
    let lowered = |c: &[i32], kept: Option<usize>| -> Fallible<Vec<i32>> {
        let lower = |(j, c): (usize, &i32)| {
            c.saturating_sub((Some(j) != kept && torus.get(j) != Some(&true)).into())
        };
        let a: Vec<i32> = c.iter().enumerate().map(lower).collect();
        require_monomial(&a, torus).map(|()| a)
    };
    let mut columns = Monomials::new(variables);
    for c in trace.columns.chunks(variables) {
        columns.number(&lowered(c, None)?);
    }
    require(
        columns.len() * variables == trace.columns.len(),
        "the certificate has a column twice",
    )?;
    let relation = |Relation {
                        derivation,
                        exponents,
                    }: &Relation| {
        let factors = match derivation {
            Derivation::Variable(i) => vec![(*i, 1)],
            Derivation::Combination(weights) => weights
                .iter()
                .copied()
                .enumerate()
                .filter(|&(_, weight)| weight != 0)
                .collect(),
        };
        let part = |(variable, factor)| {
            require(
                variable < variables,
                "the certificate names a variable that does not exist",
            )?;
            Ok(Part {
                variable,
                factor,
                monomial: lowered(exponents, Some(variable))?,
            })
        };
        factors.into_iter().map(part).collect()
    };
    let (mut blocks, mut start) = (Vec::new(), 0);
    for (end, relations) in &trace.blocks {
        require(
            (start..=columns.len()).contains(end),
            "the certificate's blocks are out of order",
        )?;
        blocks.push((
            start,
            relations.iter().map(relation).collect::<Fallible<_>>()?,
        ));
        start = *end;
    }
    Ok(Certificate { columns, blocks })
}
