//! One stable sort for the whole crate.
//!
//! The standard library compiles ten kilobytes of code for each comparison that it sorts by, which
//! came to a fifth of the wasm module. Here only the insertion sort of short slices is generic.

use alloc::vec::Vec;
use core::cmp::Ordering;

/// Up to this length, insertion beats setting up a permutation.
const SHORT: usize = 12;

pub(crate) trait Sort<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Sort<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let less: &dyn Fn(&T, &T) -> bool = &|a, b| compare(a, b).is_lt();
        if self.len() <= SHORT {
            for end in 1..self.len() {
                let mut i = end;
                while i > 0 && less(&self[i], &self[i - 1]) {
                    self.swap(i, i - 1);
                    i -= 1;
                }
            }
        } else {
            let sources = permutation(self.len(), &|i, j| compare(&self[i], &self[j]));
            permute(self, sources);
        }
    }
}

/// The indices `0..len`, sorted.
#[inline(never)]
fn permutation(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..len).collect();
    indices.sort_by(|&i, &j| compare(i, j));
    indices
}

/// Moves `items[sources[i]]` to place i, cycle by cycle.
fn permute<T>(items: &mut [T], mut sources: Vec<usize>) {
    for start in 0..sources.len() {
        let mut place = start;
        while sources[place] != start {
            let source = core::mem::replace(&mut sources[place], place);
            items.swap(place, source);
            place = source;
        }
        sources[place] = place;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        for len in 0..5 * SHORT {
            let mut items: Vec<_> = (0..len).map(|i| ((i * i + 7 * len) % 11, i)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            items.order_by_key(|item| item.0);
            assert_eq!(items, expected);
        }
    }
}
