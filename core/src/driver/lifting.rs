//! Collects residues until they determine the result, and hands out its reconstruction.

use super::job::Task;
use crate::{
    arithmetic::{Batch, Reconstructor, Residues},
    monitor::{Fallible, Monitor},
};
use alloc::{string::String, vec, vec::Vec};
use num_bigint::BigUint;
use num_traits::One;

/// A reconstruction job holds about this many residues times batches, a few milliseconds' work.
const JOB_SIZE: usize = 1 << 17;

/// About so many entries are tried first.
const SAMPLES: usize = 24;

pub(super) enum Next {
    MorePrimes,
    Lift(Task),
    Wait,
    Finished(Vec<String>),
}

pub(super) struct Lifting {
    batches: Vec<Batch>,
    /// For each batch, the residues of all entries.
    residues: Vec<Vec<Residues>>,
    /// Empty until the entry is reconstructed.
    values: Vec<String>,
    /// Entries that have needed more primes, or may; the last is tried first.
    samples: Vec<usize>,
    /// A common denominator of the samples so far.
    denominator: BigUint,
    /// The number of batches at which the samples are next tried.
    next_trial: usize,
    /// While reconstruction is under way: the entries from here on have gone to jobs, and so many
    /// batches are enough. The long entries at the end go first, so the last jobs are short.
    cursor: Option<(usize, usize)>,
    outstanding: usize,
}

impl Lifting {
    /// The last `hardest` entries are expected to be ever longer, up to the longest of all.
    pub fn new(batch: Batch, residues: Vec<Residues>, hardest: usize) -> Self {
        let count = residues.len();
        let samples = (count - hardest..count)
            .rev()
            .step_by(1 + hardest / SAMPLES)
            .collect();
        Self {
            batches: vec![batch],
            residues: vec![residues],
            values: vec![String::new(); count],
            samples,
            denominator: BigUint::one(),
            next_trial: 1,
            cursor: None,
            outstanding: 0,
        }
    }

    pub fn batches(&self) -> usize {
        self.batches.len()
    }

    pub fn add_image(&mut self, batch: Batch, residues: Vec<Residues>) {
        self.batches.push(batch);
        self.residues.push(residues);
    }

    pub fn add_values(&mut self, entries: &[usize], values: Vec<String>) {
        self.outstanding = self.outstanding.saturating_sub(1);
        if let Some(&failed) = entries.get(values.len()) {
            self.samples.push(failed);
            self.cursor = None;
        }
        for (&entry, value) in entries.iter().zip(values) {
            self.values[entry] = value;
        }
    }

    fn residues_of(&self, entry: usize) -> impl Iterator<Item = Residues> {
        self.residues.iter().map(move |image| image[entry])
    }

    /// Whether every sample can be reconstructed now.
    fn samples_are_ready(&mut self, monitor: &Monitor) -> Fallible<bool> {
        let batches = self.batches.len();
        if batches < self.next_trial || self.samples.is_empty() {
            return Ok(self.samples.is_empty());
        }
        let mut reconstructor = Reconstructor::new(
            monitor,
            &self.batches,
            core::mem::take(&mut self.denominator),
        )?;
        while let Some(&entry) = self.samples.last()
            && let Some(value) =
                reconstructor.rational(&self.residues_of(entry).collect::<Vec<_>>())?
        {
            self.values[entry] = value;
            self.samples.pop();
        }
        self.denominator = reconstructor.into_denominator();
        // A trial costs about batches², and a needless replay about as much as there are entries.
        let wait = (batches.saturating_pow(3) / (4 * self.values.len()))
            .isqrt()
            .min(batches / 3);
        self.next_trial = batches + usize::from(!self.samples.is_empty()) * (1 + wait);
        Ok(self.samples.is_empty())
    }

    pub fn next(&mut self, monitor: &Monitor) -> Fallible<Next> {
        monitor.make_room(
            self.batches.len() * self.values.len(),
            size_of::<Residues>() / 2,
        )?;
        if self.cursor.is_none() {
            if !self.samples_are_ready(monitor)? {
                return Ok(Next::MorePrimes);
            }
            if self.outstanding > 0 {
                return Ok(Next::Wait);
            }
        }
        let (end, batches) = self
            .cursor
            .unwrap_or((self.values.len(), self.batches.len()));
        let missing = (0..end)
            .rev()
            .filter(|&entry| self.values[entry].is_empty());
        let entries: Vec<usize> = missing
            .take(16 + JOB_SIZE / (batches * (batches + 32)))
            .collect();
        let Some(&last) = entries.last() else {
            return Ok(if self.outstanding > 0 {
                Next::Wait
            } else {
                Next::Finished(core::mem::take(&mut self.values))
            });
        };
        self.cursor = Some((last, batches));
        self.outstanding += 1;
        let mut residues = Vec::with_capacity(entries.len() * batches);
        for &entry in &entries {
            residues.extend(self.residues_of(entry).take(batches));
        }
        Ok(Next::Lift(Task::Lift {
            batches: self.batches[..batches].to_vec(),
            entries,
            denominator: self.denominator.clone(),
            residues,
        }))
    }
}
