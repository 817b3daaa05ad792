//! Collects residues until they determine the result, and hands out its reconstruction.

use super::job::Task;
use crate::{
    api::{Fallible, Monitor},
    arithmetic::{Batch, Reconstructor, Residues},
};
use alloc::{string::String, vec, vec::Vec};
use num_bigint::BigUint;
use num_traits::One;

/// A reconstruction job holds about this many residues times batches, a few milliseconds' work.
const JOB_SIZE: usize = 1 << 19;

/// Each job prepares its moduli anew, which costs as much as a few of its longest entries.
const FEWEST_ENTRIES: usize = 16;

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
    /// The number of samples that have been reconstructed.
    passed: usize,
    /// The other entries that no job has had yet. The short ones are last, and go first.
    pending: Vec<usize>,
    /// A common denominator of the samples so far, and that of the last.
    denominator: BigUint,
    near: BigUint,
    /// The numbers of batches at which the samples were last tried, and are next.
    last_trial: usize,
    next_trial: usize,
    /// Whether a job has failed since the last trial.
    stalled: bool,
    /// Whether a job that is out may have fewer batches than the last trial.
    outdated: bool,
    /// The jobs that are out.
    replays: usize,
    lifts: usize,
}

impl Lifting {
    /// The last `hardest` entries are expected to be ever longer, up to the longest of all.
    pub fn new(batch: Batch, residues: Vec<Residues>, hardest: usize) -> Self {
        let (count, stride) = (residues.len(), 1 + hardest / SAMPLES);
        let (mut samples, mut pending) = (Vec::new(), Vec::with_capacity(count));
        for (rank, entry) in (0..count).rev().enumerate() {
            // The longest take the fewest primes when each has a close neighbour.
            if rank < hardest && (rank < stride || rank % stride == 0) {
                samples.push(entry);
            } else {
                pending.push(entry);
            }
        }
        Self {
            batches: vec![batch],
            residues: vec![residues],
            values: vec![String::new(); count],
            samples,
            passed: 0,
            pending,
            denominator: BigUint::one(),
            near: BigUint::one(),
            last_trial: 1,
            next_trial: 1,
            stalled: false,
            outdated: false,
            replays: 0,
            lifts: 0,
        }
    }

    pub fn batches(&self) -> usize {
        self.batches.len()
    }

    /// Whether the primes so far do for every entry that has been tried.
    pub fn has_enough_primes(&self) -> bool {
        self.samples.is_empty()
    }

    /// Notes the end of a replay, with or without an image.
    pub fn end_replay(&mut self) {
        self.replays = self.replays.saturating_sub(1);
    }

    pub fn add_image(&mut self, batch: Batch, residues: Vec<Residues>) {
        self.batches.push(batch);
        self.residues.push(residues);
    }

    /// Takes the values of the first of a job's `entries`.
    pub fn add_values(&mut self, entries: &[usize], values: Vec<String>) {
        self.lifts = self.lifts.saturating_sub(1);
        if let Some([failed, untried @ ..]) = entries.get(values.len()..) {
            self.samples.push(*failed);
            self.pending.extend(untried.iter().rev());
            self.stalled = true;
            // A trial with the job's own batches would only fail again.
            if !self.outdated {
                self.next_trial = self.next_trial.max(self.trial_after(self.last_trial));
            }
        }
        self.outdated &= self.lifts > 0;
        for (&entry, value) in entries.iter().zip(values) {
            self.values[entry] = value;
        }
    }

    fn residues_of(&self, entry: usize) -> impl Iterator<Item = Residues> {
        self.residues.iter().map(move |image| image[entry])
    }

    /// Reconstructs as many samples as the primes allow, if a trial is due.
    fn try_samples(&mut self, monitor: &Monitor) -> Fallible<()> {
        let batches = self.batches.len();
        if batches < self.next_trial || self.samples.is_empty() {
            return Ok(());
        }
        let mut reconstructor = Reconstructor::new(
            monitor,
            &self.batches,
            core::mem::take(&mut self.denominator),
        )?;
        while let Some(&entry) = self.samples.last()
            && let Some(value) = reconstructor
                .rational(&self.residues_of(entry).collect::<Vec<_>>(), &mut self.near)?
        {
            self.values[entry] = value;
            self.samples.pop();
            self.passed += 1;
        }
        self.denominator = reconstructor.into_denominator();
        self.next_trial = if self.samples.is_empty() {
            batches
        } else {
            self.trial_after(batches)
        };
        (self.last_trial, self.stalled, self.outdated) = (batches, false, self.lifts > 0);
        Ok(())
    }

    /// The batches with which to try again, when so many were too few.
    fn trial_after(&self, batches: usize) -> usize {
        // A trial costs about batches², and a needless replay about as much as there are entries.
        let wait = (batches.saturating_pow(3) / (4 * self.values.len())).isqrt();
        batches + 1 + wait.min(batches / 3)
    }

    /// Whether the replays that are out may well be the last, while short entries can be lifted
    /// already. That work is sure to be of use, and a further replay is not.
    fn can_lift_early(&self) -> bool {
        // Along the samples the lengths about double, which puts a low figure on what is missing.
        let (missing, all) = (self.samples.len(), self.samples.len() + self.passed);
        let expected = self.last_trial + self.last_trial * missing / (2 * all);
        self.passed > missing
            && !self.stalled
            && !self.pending.is_empty()
            && self.batches.len() + self.replays >= expected.max(self.next_trial)
    }

    /// The next entries, as a job. The last jobs are smaller, so that all threads end together.
    fn lift(&mut self) -> Task {
        let batches = self.last_trial;
        let most = JOB_SIZE / (batches * (batches + 32));
        let size = FEWEST_ENTRIES + (self.pending.len() / 4).clamp(most / 8, most);
        let mut entries = (self.pending).split_off(self.pending.len().saturating_sub(size));
        entries.reverse();
        let mut residues = Vec::with_capacity(entries.len() * batches);
        for &entry in &entries {
            residues.extend(self.residues_of(entry).take(batches));
        }
        self.lifts += 1;
        Task::Lift {
            batches: self.batches[..batches].to_vec(),
            entries,
            denominator: self.denominator.clone(),
            residues,
        }
    }

    pub fn next(&mut self, monitor: &Monitor) -> Fallible<Next> {
        monitor.make_room(
            self.batches.len() * self.values.len(),
            size_of::<Residues>() / 2,
        )?;
        self.try_samples(monitor)?;
        Ok(if !self.has_enough_primes() && !self.can_lift_early() {
            self.replays += 1;
            Next::MorePrimes
        } else if !self.pending.is_empty() {
            Next::Lift(self.lift())
        } else if self.lifts > 0 {
            Next::Wait
        } else {
            Next::Finished(core::mem::take(&mut self.values))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        arithmetic::{Field, Lanes, PrimeSource},
        driver::job::Finding,
    };
    use alloc::{collections::VecDeque, string::ToString};
    use num_bigint::BigInt;

    /// Lifts `numbers` with two jobs out at a time. Gives the count of jobs that lifted early.
    fn early_jobs(numbers: &[BigInt]) -> usize {
        let (monitor, mut primes) = (Monitor::new(&(), Default::default()), PrimeSource::new(""));
        let mut image = || {
            let batch = primes.batch();
            let field = Lanes::new(batch);
            let residues = numbers
                .iter()
                .map(|n| field.residues(&field.big_integer(n)));
            (batch, residues.collect())
        };
        let (batch, residues) = image();
        let mut lifting = Lifting::new(batch, residues, numbers.len() / 2);
        let (mut out, mut early) = (VecDeque::new(), 0);
        loop {
            match (out.len() < 2).then(|| lifting.next(&monitor).unwrap()) {
                Some(Next::MorePrimes) => out.push_back(None),
                Some(Next::Lift(task)) => {
                    early += usize::from(!lifting.has_enough_primes());
                    out.push_back(Some(task));
                }
                Some(Next::Finished(values)) => {
                    assert!(values.into_iter().eq(numbers.iter().map(BigInt::to_string)));
                    return early;
                }
                Some(Next::Wait) | None => {
                    match out.pop_front().unwrap().map(|task| task.run(&monitor)) {
                        None => {
                            let (batch, residues) = image();
                            lifting.end_replay();
                            lifting.add_image(batch, residues);
                        }
                        Some(Ok(Finding::Lifted { entries, values })) => {
                            lifting.add_values(&entries, values)
                        }
                        Some(other) => panic!("{other:?}"),
                    }
                }
            }
        }
    }

    #[test]
    fn entries_are_lifted_early_and_none_is_lost_when_one_is_longer_than_expected() {
        let mut numbers: Vec<_> = (0..300u32).map(|i| BigInt::from(3).pow(4 * i)).collect();
        assert!(early_jobs(&numbers) > 0);
        for (entry, exponent) in [(5, 1190), (100, 2000), (101, 2500)] {
            numbers[entry] = BigInt::from(3).pow(exponent);
            assert!(early_jobs(&numbers) > 0);
        }
    }
}
