//! The monomials in the flat coordinates that can matter. With each, the set holds its divisors.
//!
//! Two kinds of monomials are left out, since they lead only to θ⁻³ and lower powers:
//!
//! - If φ₁ is 1 at θ = 0, then t₁ enters as the factor exp(−t₁/θ). So it matters up to degree 2.
//! - If products respect the V-filtration, tᵢ has the weight 1 − αᵢ + α₁, and a monomial of weight
//!   w reaches at most θ^(−w). So it matters if some multiple of it has w ≤ 2.

use crate::{
    api::{Fallible, Monitor},
    arithmetic::Fraction,
};
use alloc::{vec, vec::Vec};
use core::iter::{successors, zip};

struct Node {
    /// Ascending indices.
    factors: Vec<u32>,
    weight: Fraction,
    /// Its products with the coordinates from the first of these on have the numbers from the second on.
    children: (u32, usize),
}

/// They are numbered by degree, and then by their factors.
pub(super) struct Terms(Vec<Node>);

/// Which monomials are left out.
#[derive(Clone, Copy)]
pub(super) struct Sieve {
    pub first_is_one: bool,
    pub is_weighted: bool,
}

/// 1 − αᵢ + α₁ for each i.
pub(super) fn weights(spectrum: &[Fraction]) -> Vec<Fraction> {
    Vec::from_iter(spectrum.iter().map(|&alpha| spectrum[0] - alpha + 1))
}

impl Terms {
    /// Those below the degree `order`; `None` if there are more than `most`.
    pub fn new(
        monitor: &Monitor,
        spectrum: &[Fraction],
        order: usize,
        sieve: Sieve,
        most: usize,
    ) -> Fallible<Option<Self>> {
        let zero = Fraction::integer(0);
        let weights = match sieve.is_weighted {
            true => weights(spectrum),
            false => vec![zero; spectrum.len()],
        };
        let least = weights.iter().copied().fold(zero, Fraction::min);
        let root = Node {
            factors: Vec::new(),
            weight: zero,
            children: (0, 0),
        };
        let (mut nodes, mut next) = (vec![root], 0);
        while let Some(Node {
            factors, weight, ..
        }) = nodes.get(next)
        {
            let (factors, weight, degree) = (factors.clone(), *weight, factors.len());
            let is_leaf =
                degree + 1 >= order || (sieve.first_is_one && degree >= 2 && factors[0] == 0);
            let mut first = weights.len();
            if !is_leaf {
                let later = (order - degree - 2) as i64;
                let lost = Fraction::new(least.numerator() * later, least.denominator());
                let room = -weight - lost + 2;
                // The weights descend.
                let lightest = weights.partition_point(|&weight| weight > room);
                first = lightest.max(factors.last().map_or(0, |&last| last as usize));
            }
            nodes[next].children = (first as u32, nodes.len());
            nodes.extend((first..weights.len()).map(|i| Node {
                factors: [&factors[..], &[i as u32]].concat(),
                weight: weight + weights[i],
                children: (0, 0),
            }));
            if nodes.len() > most {
                return Ok(None);
            }
            monitor.spend(64 * (1 + weights.len() - first))?;
            monitor.make_room(nodes.len(), size_of::<Node>() + 4 * degree)?;
            next += 1;
        }
        Ok(Some(Self(nodes)))
    }

    /// The factors of each, in order.
    pub fn iter(&self) -> impl Iterator<Item = &[u32]> {
        self.0.iter().map(|node| &node.factors[..])
    }

    /// The numbers of the pairs of monomials whose product has these `factors`. The first pair has
    /// 1 on the left, and the last on the right.
    pub fn factorisations(&self, factors: &[u32]) -> Vec<(usize, usize)> {
        let mut pairs = vec![(0, 0)];
        for run in factors.chunk_by(|a, b| a == b) {
            let multiples = |start: usize| {
                let mut steps = run.iter();
                successors(Some(start), move |&number| {
                    let (first, start) = self.0[number].children;
                    Some(start + (steps.next()? - first) as usize)
                })
            };
            for (left, right) in core::mem::take(&mut pairs) {
                let rights = Vec::from_iter(multiples(right));
                pairs.extend(zip(multiples(left), rights.into_iter().rev()));
            }
        }
        pairs
    }
}
