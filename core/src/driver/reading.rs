//! Hands out the first part of the check, which is most of it for a dense result: the printed
//! entries of A₀ are read back modulo fresh primes.

use super::job::Task;
use crate::{
    algebra::Workspace,
    api::{Answer, Fallible, Fault, Monitor},
    arithmetic::{Batch, Lanes, Residues},
    verify::claim::Claim,
};
use alloc::{string::String, vec, vec::Vec};
use core::{iter::zip, mem::take};

/// A job gets about so many characters, a millisecond's work. The check itself reads fewer.
const JOB_SIZE: usize = if cfg!(test) { 1 << 6 } else { 1 << 19 };

/// A printed result whose entries go to the jobs, and come back with their values.
pub(super) struct Reading {
    pub answer: Answer,
    /// `None` if the jobs are not worth it, or one has failed.
    batch: Option<Batch>,
    values: Vec<Residues>,
    /// The first entry that no job has had, and the jobs that are out.
    next: usize,
    out: usize,
}

impl Reading {
    pub fn new(answer: Answer, fresh: impl FnOnce() -> Batch) -> Self {
        let entries = answer.a0.as_deref().unwrap_or_default();
        let size: usize = entries.iter().map(|(_, _, text)| text.len()).sum();
        let batch = (size > 2 * JOB_SIZE).then(fresh);
        Self {
            values: vec![Residues::default(); batch.map_or(0, |_| entries.len())],
            answer,
            batch,
            next: 0,
            out: 0,
        }
    }

    pub fn next(&mut self) -> Option<Task> {
        let (batch, first, mut size) = (self.batch?, self.next, 0);
        let mut texts = Vec::new();
        for (_, _, text) in self.answer.a0.as_mut()?.iter_mut().skip(first) {
            size += text.len();
            texts.push(take(text));
            if size >= JOB_SIZE {
                break;
            }
        }
        if texts.is_empty() {
            return None;
        }
        (self.next, self.out) = (first + texts.len(), self.out + 1);
        Some(Task::Read {
            batch,
            first,
            texts,
        })
    }

    pub fn is_waiting(&self) -> bool {
        self.out > 0
    }

    /// Takes back the entries from `first` on. There are no `values` if they could not be read.
    pub fn add(&mut self, first: usize, texts: Vec<String>, values: Vec<Residues>) {
        self.out = self.out.saturating_sub(1);
        self.batch.take_if(|_| values.len() != texts.len());
        for (entry, text) in zip(self.answer.a0.iter_mut().flatten().skip(first), texts) {
            entry.2 = text;
        }
        for (slot, value) in zip(self.values.iter_mut().skip(first), values) {
            *slot = value;
        }
    }

    /// What the result says modulo the jobs' primes, if they could read it.
    pub fn claim(&mut self, monitor: &Monitor) -> Fallible<Option<(Batch, Claim<Residues>)>> {
        let Some(batch) = self.batch else {
            return Ok(None);
        };
        let field = Lanes::new(batch);
        let space = &mut Workspace::new(&field, monitor);
        match Claim::read_around(space, &self.answer, take(&mut self.values)) {
            Err(Fault::Unlucky) => Ok(None),
            claim => Ok(Some((batch, claim?))),
        }
    }
}
