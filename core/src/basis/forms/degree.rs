//! The V-degree of a form, from its coordinates in a good basis.

use crate::{algebra::Vector, arithmetic::Fraction};

/// `None` for zero. A germ has a `precision` K, and then it is also `None` above K + α_min, where
/// the terms that are not known begin.
pub(crate) fn v_degree<E: Clone>(
    coordinates: &Vector<E>,
    alphas: &[Fraction],
    precision: Option<u32>,
) -> Option<Fraction> {
    let degrees = coordinates
        .terms()
        .iter()
        .map(|term| alphas[term.position as usize] + i64::from(term.power));
    match precision {
        None => degrees.max(),
        Some(precision) => degrees
            .min()
            .filter(|&degree| degree <= alphas[0] + i64::from(precision)),
    }
}
