//! What is read off the Jordan chains of N: spectrum, pairs, Hodge numbers and monodromy.

use super::opposite_filtration::Chains;
use crate::{
    algebra::univariate::totient,
    api::{
        Answer, CyclotomicFactor, Fallible, HodgeNumber, JordanBlock, JordanChain, Pair,
        Polynomial, Setting, TamenessReport, require,
    },
    arithmetic::Fraction,
};
use alloc::{collections::BTreeMap, string::ToString, vec::Vec};
use core::iter::repeat_n;

type Counts<K> = BTreeMap<K, usize>;

/// The characteristic polynomial of the monodromy, which must be one over Z.
fn cyclotomic_factors(blocks: &Counts<(Fraction, usize)>) -> Fallible<Vec<CyclotomicFactor>> {
    let mut roots = Counts::new();
    for (&(exponent, size), &count) in blocks {
        *roots
            .entry((exponent.denominator(), exponent.numerator()))
            .or_default() += size * count;
    }
    let factor = |conjugates: &[((i64, i64), usize)]| {
        let ((order, _), multiplicity) = conjugates[0];
        let complete = conjugates.len() == totient(order)
            && conjugates.iter().all(|root| root.1 == multiplicity);
        require(complete, "the monodromy is not defined over Z")?;
        Ok(CyclotomicFactor {
            order: order as usize,
            multiplicity,
        })
    };
    Vec::from_iter(roots)
        .chunk_by(|(a, _), (b, _)| a.0 == b.0)
        .map(factor)
        .collect()
}

/// The report without a basis. Fails unless the chains have the symmetries of a tame polynomial's.
pub(crate) fn report(
    f: &Polynomial,
    verdict: &TamenessReport,
    chains: &Chains,
) -> Fallible<Answer> {
    let variables = f.variables().len() as i64;
    let (mut pairs, mut blocks, mut hodge) = (Counts::new(), Counts::new(), Counts::new());
    for (&(alpha, length), &count) in chains {
        let mirror = alpha.subtracted_from(variables + 1 - length as i64);
        let symmetric = alpha.numerator() > 0 && chains.get(&(mirror, length)) == Some(&count);
        require(symmetric, "the spectral pairs are not symmetric")?;
        *blocks.entry((alpha.fractional_part(), length)).or_default() += count;
        for k in 0..length as i64 {
            *pairs
                .entry((alpha + k, variables + length as i64 - 2 - 2 * k))
                .or_default() += count;
        }
    }
    for (&(alpha, weight), &count) in &pairs {
        let p = variables - alpha.ceil();
        *hodge
            .entry((p, weight + i64::from(alpha.denominator() == 1) - p))
            .or_default() += count;
    }
    Ok(Answer {
        milnor_number: verdict.milnor_number,
        tameness: Some(verdict.tameness),
        spectrum: pairs
            .iter()
            .flat_map(|(&(alpha, _), &count)| repeat_n(alpha.to_string(), count))
            .collect(),
        spectral_pairs: pairs
            .iter()
            .map(|(&(alpha, weight), &multiplicity)| Pair {
                alpha: alpha.to_string(),
                weight,
                multiplicity,
            })
            .collect(),
        jordan_blocks: blocks
            .iter()
            .map(|(&(exponent, size), &count)| JordanBlock {
                exponent: exponent.to_string(),
                size,
                count,
            })
            .collect(),
        chains: chains
            .iter()
            .map(|(&(alpha, length), &count)| JordanChain {
                alpha: alpha.to_string(),
                length,
                count,
            })
            .collect(),
        hodge_numbers: hodge
            .iter()
            .map(|(&(p, q), &count)| HodgeNumber {
                p: p as usize,
                q: q as usize,
                count,
            })
            .collect(),
        characteristic_polynomial: cyclotomic_factors(&blocks)?,
        ..Answer::about(f, Setting::Polynomial)
    })
}
