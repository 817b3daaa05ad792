//! The leads of a Gröbner or standard basis, and the pairs of them whose S-polynomials must be
//! reduced, by the criteria of Gebauer and Möller.

use super::monomials::{Point, divides, weigh};
use crate::api::{Fallible, Monitor};
use alloc::vec::Vec;
use core::iter::zip;

pub(crate) struct CriticalPair {
    /// Indices of leads.
    pub members: [usize; 2],
    pub lcm: Vec<i32>,
    /// The weighted degree of `lcm`.
    pub degree: i64,
}

pub(crate) struct Leads {
    weights: Vec<i64>,
    leads: Vec<Vec<i32>>,
    /// The indices of those that no later lead divides.
    minimal: Vec<usize>,
    pairs: Vec<CriticalPair>,
}

fn has_lcm(a: Point, b: Point, lcm: Point) -> bool {
    zip(zip(a, b), lcm).all(|((a, b), lcm)| a.max(b) == lcm)
}

impl Leads {
    /// `weights` are positive, one for each variable.
    pub fn new(weights: &[i64]) -> Self {
        Self {
            weights: weights.to_vec(),
            leads: Vec::new(),
            minimal: Vec::new(),
            pairs: Vec::new(),
        }
    }

    pub fn weights(&self) -> &[i64] {
        &self.weights
    }

    pub fn get(&self, index: usize) -> Point<'_> {
        &self.leads[index]
    }

    /// The generators of the ideal of leads.
    pub fn minimal(&self) -> Vec<Point<'_>> {
        self.minimal.iter().map(|&index| self.get(index)).collect()
    }

    pub fn minimal_indices(&self) -> &[usize] {
        &self.minimal
    }

    /// The index of the first minimal lead that divides `monomial`.
    pub fn divisor(&self, monomial: Point) -> Option<usize> {
        self.minimal
            .iter()
            .copied()
            .find(|&index| divides(self.get(index), monomial))
    }

    /// Removes the pairs of the lowest degree. There are none when the basis is complete.
    pub fn next_pairs(&mut self) -> Vec<CriticalPair> {
        let lowest = self.pairs.iter().map(|pair| pair.degree).min();
        self.pairs
            .extract_if(.., |pair| Some(pair.degree) == lowest)
            .collect()
    }

    /// Adds a lead that no earlier one divides.
    pub fn add(&mut self, monitor: &Monitor, new: Vec<i32>) -> Fallible<()> {
        let leads = &self.leads;
        monitor.spend(
            self.minimal
                .len()
                .saturating_pow(2)
                .saturating_add(8 * self.pairs.len())
                .saturating_mul(2),
        )?;
        self.pairs.retain(|pair| {
            let same_lcm = |&g: &usize| has_lcm(&leads[g], &new, &pair.lcm);
            !divides(&new, &pair.lcm) || pair.members.iter().any(same_lcm)
        });
        let candidate = |&index: &usize| {
            let lcm: Vec<i32> = zip(&leads[index], &new).map(|(&a, &b)| a.max(b)).collect();
            let overlap = zip(&leads[index], &new).any(|(&a, &b)| a > 0 && b > 0);
            (
                overlap,
                CriticalPair {
                    members: [index, leads.len()],
                    degree: weigh(&self.weights, &lcm),
                    lcm,
                },
            )
        };
        let mut candidates: Vec<(bool, CriticalPair)> =
            self.minimal.iter().map(candidate).collect();
        // A pair of coprime leads needs no reduction, but still stands for those above it.
        candidates.sort_by_key(|(overlap, pair)| (pair.degree, *overlap));
        let mut kept: Vec<(bool, CriticalPair)> = Vec::new();
        for candidate in candidates {
            if !kept
                .iter()
                .any(|(_, lower)| divides(&lower.lcm, &candidate.1.lcm))
            {
                kept.push(candidate);
            }
        }
        self.pairs.extend(
            kept.into_iter()
                .filter_map(|(overlap, pair)| overlap.then_some(pair)),
        );
        self.minimal.retain(|&old| !divides(&new, &leads[old]));
        self.minimal.push(leads.len());
        self.leads.push(new);
        Ok(())
    }
}
