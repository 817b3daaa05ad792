//! Batches whose image comes in parts, such as values at points that are then interpolated.

use super::Image;
use crate::{
    api::Fallible,
    arithmetic::{Batch, PrimeSource},
};
use alloc::{collections::BTreeMap, vec::Vec};

pub(super) struct Parts<Shape> {
    open: Vec<Open<Shape>>,
    /// The parts of a batch. Until one is complete, that is not known.
    needed: Option<usize>,
}

struct Open<Shape> {
    batch: Batch,
    handed_out: usize,
    /// The first parts, in order.
    ready: Vec<Image<Shape>>,
    /// Those that came before their turn.
    early: BTreeMap<usize, Image<Shape>>,
    /// So many parts are to be ready for the next try at joining them.
    due: usize,
}

impl<Shape> Parts<Shape> {
    /// For batches that are one part each.
    pub fn single() -> Self {
        Self {
            open: Vec::new(),
            needed: Some(1),
        }
    }

    pub fn beginning_with(batch: Batch) -> Self {
        let mut parts = Self {
            open: Vec::new(),
            needed: None,
        };
        parts.open(batch);
        parts
    }

    fn open(&mut self, batch: Batch) {
        self.open.push(Open {
            batch,
            handed_out: 0,
            ready: Vec::new(),
            early: BTreeMap::new(),
            due: self.needed.unwrap_or(1),
        });
    }

    /// The batch and the part for the next job.
    pub fn next(&mut self, primes: &mut PrimeSource) -> (Batch, usize) {
        let needed = self.needed.unwrap_or(usize::MAX);
        loop {
            if let Some(open) = self
                .open
                .iter_mut()
                .find(|open| open.handed_out < needed.max(open.due))
            {
                open.handed_out += 1;
                return (open.batch, open.handed_out - 1);
            }
            self.open(primes.batch());
        }
    }

    pub fn add(&mut self, batch: Batch, part: usize, image: Image<Shape>) {
        if let Some(open) = self.open.iter_mut().find(|open| open.batch == batch) {
            open.early.insert(part, image);
            while let Some(next) = open.early.remove(&open.ready.len()) {
                open.ready.push(next);
            }
        }
    }

    /// Says whether the batch was still open.
    pub fn close(&mut self, batch: Batch) -> bool {
        self.open.extract_if(.., |open| open.batch == batch).count() > 0
    }

    /// Closes a batch for which `join` has a verdict.
    pub fn complete(
        &mut self,
        join: impl Fn(Batch, &mut Vec<Image<Shape>>) -> Fallible<Option<Image<Shape>>>,
    ) -> Option<(Batch, Fallible<Image<Shape>>)> {
        while let Some(open) = self
            .open
            .iter_mut()
            .find(|open| open.ready.len() >= open.due)
        {
            let (batch, count) = (open.batch, open.ready.len());
            let Some(verdict) = join(batch, &mut open.ready).transpose() else {
                // A try takes longer the more parts there are.
                open.due = count + 1 + count / 16;
                continue;
            };
            self.needed = self.needed.or(verdict.is_ok().then_some(count));
            self.close(batch);
            return Some((batch, verdict));
        }
        None
    }
}
