//! The run's trace as the verifier takes it: each part checked, and none trusted.

use crate::{
    algebra::Monomials,
    api::{Fallible, require},
    global::lattice::trace::{Relation, Trace},
};
use alloc::vec::Vec;

/// So high an exponent leaves room to add two more without overflow.
const HIGHEST_EXPONENT: i32 = 1 << 29;

/// Which relations to try, and in which order to eliminate. No choice of them proves a falsehood.
pub(super) struct Certificate {
    /// The exponents a of forms x^a dx.
    pub columns: Monomials,
    /// The first column of each block, and its relations (∂ᵢf − θ∂ᵢ)x^a as (i, a).
    pub blocks: Vec<(usize, Vec<(usize, Vec<i32>)>)>,
}

/// Fails unless x^a is a monomial in so many variables.
pub(super) fn require_monomial(a: &[i32], variables: usize) -> Fallible<()> {
    let is_monomial = a.len() == variables && a.iter().all(|e| (0..HIGHEST_EXPONENT).contains(e));
    require(
        is_monomial,
        "the certificate names a form that does not exist",
    )
}

pub(super) fn read(trace: &Trace, variables: usize) -> Fallible<Certificate> {
    // The trace has the exponents of x^c dx/x, but for the variable of a relation.
    let lowered = |c: &[i32], kept: Option<usize>| -> Fallible<Vec<i32>> {
        let lower = |(j, c): (usize, &i32)| c.saturating_sub((Some(j) != kept).into());
        let a: Vec<i32> = c.iter().enumerate().map(lower).collect();
        require_monomial(&a, variables).map(|()| a)
    };
    let mut columns = Monomials::new(variables);
    for c in trace.columns.chunks(variables) {
        columns.number(&lowered(c, None)?);
    }
    require(
        columns.len() * variables == trace.columns.len(),
        "the certificate has a column twice",
    )?;
    let (mut blocks, mut start) = (Vec::new(), 0);
    for (end, relations) in &trace.blocks {
        require(
            (start..=columns.len()).contains(end),
            "the certificate's blocks are out of order",
        )?;
        let relation = |relation: &Relation| {
            require(
                relation.variable < variables,
                "the certificate names a variable that does not exist",
            )?;
            Ok((
                relation.variable,
                lowered(&relation.exponents, Some(relation.variable))?,
            ))
        };
        blocks.push((
            start,
            relations.iter().map(relation).collect::<Fallible<_>>()?,
        ));
        start = *end;
    }
    Ok(Certificate { columns, blocks })
}
