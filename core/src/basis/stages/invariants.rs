//! What is read off the Jordan chains of N: spectrum, pairs, Hodge numbers and monodromy.

use super::opposite_filtration::Chains;
use crate::{
    algebra::univariate::totient,
    api::{
        Answer, CyclotomicFactor, Fallible, HodgeNumber, JordanBlock, JordanChain, Pair, Setting,
        require,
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

/// Writes μ and all that the chains give. Fails unless they have the symmetries that they must.
pub(crate) fn fill(answer: &mut Answer, chains: &Chains) -> Fallible<()> {
    let (variables, is_on_torus) = (
        answer.variables.len() as i64,
        answer.setting == Setting::Laurent,
    );
    let (mut pairs, mut blocks, mut hodge) = (Counts::new(), Counts::new(), Counts::new());
    for (&(alpha, length), &count) in chains {
        let mirror = -alpha + (variables + 1 - length as i64);
        let symmetric = alpha.numerator() >= i64::from(!is_on_torus)
            && chains.get(&(mirror, length)) == Some(&count);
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
    answer.spectrum = pairs
        .iter()
        .flat_map(|(&(alpha, _), &count)| repeat_n(alpha.to_string(), count))
        .collect();
    answer.spectral_pairs = pairs
        .iter()
        .map(|(&(alpha, weight), &multiplicity)| Pair {
            alpha: alpha.to_string(),
            weight,
            multiplicity,
        })
        .collect();
    answer.jordan_blocks = blocks
        .iter()
        .map(|(&(exponent, size), &count)| JordanBlock {
            exponent: exponent.to_string(),
            size,
            count,
        })
        .collect();
    answer.chains = chains
        .iter()
        .map(|(&(alpha, length), &count)| JordanChain {
            alpha: alpha.to_string(),
            length,
            count,
        })
        .collect();
    answer.hodge_numbers = hodge
        .iter()
        .map(|(&(p, q), &count)| HodgeNumber {
            p: p as usize,
            q: q as usize,
            count,
        })
        .collect();
    answer.characteristic_polynomial = cyclotomic_factors(&blocks)?;
    answer.milnor_number = answer.spectrum.len();
    Ok(())
}
