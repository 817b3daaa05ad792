//! Counts by key, in ascending order. The keys are few, and a `BTreeMap` would compile kilobytes
//! of wasm for each type of them.

use alloc::vec::Vec;
use core::ops::Deref;

pub(crate) struct Tally<K>(Vec<(K, usize)>);

impl<K: Copy + Ord> Tally<K> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    fn find(&self, key: K) -> Result<usize, usize> {
        self.0.binary_search_by_key(&key, |&(key, _)| key)
    }

    pub fn add(&mut self, key: K, count: usize) {
        match self.find(key) {
            Ok(index) => self.0[index].1 += count,
            Err(index) if count > 0 => self.0.insert(index, (key, count)),
            Err(_) => {}
        }
    }

    pub fn count(&self, key: K) -> usize {
        self.find(key).map_or(0, |index| self.0[index].1)
    }
}

/// The keys with their counts, none of which is zero.
impl<K> Deref for Tally<K> {
    type Target = [(K, usize)];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}
