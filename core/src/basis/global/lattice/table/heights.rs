//! The heights of a table's columns: how many powers of θ it takes to outweigh a later column.

use super::Table;
use crate::basis::global::lattice::plan::Relation;
use alloc::vec::{self, Vec};
use core::ops::Range;

/// One power of θ weighs as much as so many columns that are no top terms. With more, the rules
/// have lower degrees, but more columns stay generators.
const COLUMNS_PER_POWER: usize = 3;
/// No power of θ that occurs in practice makes up for such a difference in height.
const LEAP: u32 = 1 << 10;

pub(super) enum Heights {
    /// Columns come before powers.
    None,
    /// `kept` counts the columns that are no top terms.
    Balanced { kept: usize },
    /// Each block is a [`LEAP`] above the last.
    Steep,
    /// Those of the columns that a replay has still to enter.
    Given(vec::IntoIter<u32>),
}

impl<E: Clone> Table<E> {
    /// Chooses heights that keep the powers of θ low where many top terms cancel.
    pub fn balanced(mut self) -> Self {
        self.heights = Heights::Balanced { kept: 0 };
        self
    }

    /// From now on, no rule of an earlier column leads to a new one. Otherwise the closure could
    /// follow the table upwards for many rounds.
    pub fn end_balance(&mut self) {
        self.heights = Heights::Steep;
    }

    /// Takes the heights of a plan.
    pub fn with_heights(mut self, heights: Vec<u32>) -> Self {
        self.heights = Heights::Given(heights.into_iter());
        self
    }

    /// The heights of these columns, if there are any.
    pub fn heights_of(&self, positions: impl Iterator<Item = usize>) -> Vec<u32> {
        let heights = positions.map_while(|position| self.echelon.heights.get(position));
        heights.copied().collect()
    }

    /// Gives heights to the columns `top`.
    pub(super) fn assign_heights(&mut self, top: &Range<usize>, relations: &[Relation]) {
        let heights = &mut self.echelon.heights;
        let last = heights.last().copied().unwrap_or(0);
        match &mut self.heights {
            Heights::None => {}
            Heights::Steep => heights.resize(top.end, last.saturating_add(LEAP)),
            Heights::Balanced { kept } => {
                // A relation's top terms must outweigh its term in θ, or they would not lead it.
                let of_theta = |relation: &Relation| {
                    Some(heights.get(self.columns.find(&relation.exponents)?)? + 1)
                };
                let least = last.max((*kept / COLUMNS_PER_POWER) as u32);
                let height = relations.iter().filter_map(of_theta).fold(least, u32::max);
                heights.resize(top.end, height);
            }
            Heights::Given(given) => heights.extend(given.take(top.len())),
        }
    }

    /// Counts the columns of a finished block that are no top terms.
    pub(super) fn count_kept(&mut self, top: Range<usize>) {
        let new = top.filter(|&position| !self.is_top_term(position)).count();
        if let Heights::Balanced { kept } = &mut self.heights {
            *kept += new;
        }
    }
}
