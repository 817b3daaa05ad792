//! Collects residues until they determine the rationals, and hands out their reconstruction.

use super::job::words;
use crate::{
    api::{Fallible, Monitor},
    arithmetic::{Batch, Reconstructor, Residues},
};
use alloc::{string::String, vec, vec::Vec};
use core::mem::take;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

/// A reconstruction job holds about this many residues times batches, a few milliseconds' work.
const JOB_SIZE: usize = 1 << 19;

/// Each job prepares its moduli anew, which costs as much as a few of its longest entries.
const FEWEST_ENTRIES: usize = 16;

/// About so many entries are tried first.
const SAMPLES: usize = 24;

/// Some entries of the list of rationals, with all that it takes to reconstruct them.
#[derive(Serialize, Deserialize)]
pub(super) struct Portion {
    pub batches: Vec<Batch>,
    pub entries: Vec<usize>,
    denominator: UBig,
    /// Those of each entry in turn.
    #[serde(with = "words")]
    residues: Vec<Residues>,
}

impl Portion {
    /// The values, up to the first that takes more primes.
    pub fn lift(&self, monitor: &Monitor) -> Fallible<Vec<String>> {
        Reconstructor::new(monitor, &self.batches, self.denominator.clone())?
            .rationals(&self.residues)
    }
}

pub(super) enum Next {
    MorePrimes,
    Lift(Portion),
    Wait,
    Finished(Vec<String>),
}

enum Phase {
    /// Primes are added until these entries can be reconstructed, the last one first. They are
    /// tried again once there are `due` batches.
    Sampling { samples: Vec<usize>, due: usize },
    /// The primes did for all samples, so jobs reconstruct the rest. An entry that they do not do
    /// for becomes a sample.
    Reconstructing,
}

pub(super) struct Lifting {
    phase: Phase,
    /// Each batch, with the residues of all entries.
    images: Vec<(Batch, Vec<Residues>)>,
    /// Empty until the entry is reconstructed.
    values: Vec<String>,
    /// The entries that are no samples, and that no job has had yet. The last go first.
    pending: Vec<usize>,
    /// A common one of the samples so far.
    denominator: UBig,
    jobs_out: usize,
}

impl Lifting {
    /// For `longest` see [`Learned`](super::Learned).
    pub fn new(batch: Batch, residues: Vec<Residues>, longest: usize) -> Self {
        let (count, stride) = (residues.len(), 1 + longest.min(residues.len()) / SAMPLES);
        let is_sample = |entry: &usize| {
            let rank = count - 1 - entry;
            rank < longest && rank.is_multiple_of(stride)
        };
        let (samples, pending) = (0..count).rev().partition(is_sample);
        Self {
            phase: Phase::Sampling { samples, due: 1 },
            images: vec![(batch, residues)],
            values: vec![String::new(); count],
            pending,
            denominator: UBig::ONE,
            jobs_out: 0,
        }
    }

    pub fn batches(&self) -> usize {
        self.images.len()
    }

    pub fn add_image(&mut self, batch: Batch, residues: Vec<Residues>) {
        self.images.push((batch, residues));
    }

    /// Takes the values of the first of a job's `entries`, which it found with so many `batches`.
    pub fn add_values(&mut self, entries: &[usize], values: Vec<String>, batches: usize) {
        self.jobs_out = self.jobs_out.saturating_sub(1);
        if let Some([failed, untried @ ..]) = entries.get(values.len()..) {
            self.pending.extend(untried.iter().rev());
            match &mut self.phase {
                Phase::Sampling { samples, .. } => samples.push(*failed),
                Phase::Reconstructing => {
                    let (samples, due) = (vec![*failed], self.trial_after(batches));
                    self.phase = Phase::Sampling { samples, due };
                }
            }
        }
        for (&entry, value) in entries.iter().zip(values) {
            self.values[entry] = value;
        }
    }

    pub fn next(&mut self, monitor: &Monitor) -> Fallible<Next> {
        let residues = self.batches().saturating_mul(self.values.len());
        monitor.make_room(residues, size_of::<Residues>() / 2)?;
        if let Phase::Sampling { samples, due } = &mut self.phase
            && *due <= self.images.len()
        {
            let samples = take(samples);
            self.phase = self.try_samples(monitor, samples)?;
        }
        Ok(match self.phase {
            Phase::Sampling { .. } => Next::MorePrimes,
            Phase::Reconstructing if !self.pending.is_empty() => Next::Lift(self.next_portion()),
            Phase::Reconstructing if self.jobs_out > 0 => Next::Wait,
            Phase::Reconstructing => Next::Finished(take(&mut self.values)),
        })
    }

    /// Reconstructs as many samples as the primes allow.
    fn try_samples(&mut self, monitor: &Monitor, mut samples: Vec<usize>) -> Fallible<Phase> {
        let batches: Vec<_> = self.images.iter().map(|image| image.0).collect();
        let mut reconstructor = Reconstructor::new(monitor, &batches, take(&mut self.denominator))?;
        while let Some(&entry) = samples.last()
            && let Some(value) = reconstructor.rational(&self.residues_of(&[entry]))?
        {
            self.values[entry] = value;
            samples.pop();
        }
        self.denominator = reconstructor.into_denominator();
        let due = self.trial_after(batches.len());
        Ok(match samples[..] {
            [] => Phase::Reconstructing,
            _ => Phase::Sampling { samples, due },
        })
    }

    /// The batches with which to try again, when so many were too few.
    fn trial_after(&self, batches: usize) -> usize {
        // A trial costs about batches², and a needless replay about as much as there are entries.
        let wait = (batches.saturating_pow(3) / 4 / self.values.len().max(1)).isqrt();
        batches + 1 + wait.min(batches / 3)
    }

    /// The last portions are smaller, so that all threads end together.
    fn next_portion(&mut self) -> Portion {
        let most = JOB_SIZE / self.batches() / (self.batches() + 32);
        let size = FEWEST_ENTRIES + (self.pending.len() / 4).clamp(most / 8, most);
        let mut entries = (self.pending).split_off(self.pending.len().saturating_sub(size));
        entries.reverse();
        self.jobs_out += 1;
        Portion {
            batches: self.images.iter().map(|image| image.0).collect(),
            residues: self.residues_of(&entries),
            denominator: self.denominator.clone(),
            entries,
        }
    }

    fn residues_of(&self, entries: &[usize]) -> Vec<Residues> {
        let mut residues = Vec::with_capacity(entries.len() * self.batches());
        for &entry in entries {
            residues.extend(self.images.iter().map(|image| image.1[entry]));
        }
        residues
    }
}
