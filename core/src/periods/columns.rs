//! The columns of the elimination: the monomials of the region in order, an orbit to each.

use super::{order::Order, region::Region, symmetry::Symmetry};
use crate::{
    algebra::Monomials,
    api::{Error, Fallible, Fault, Limit, Monitor, degree_reverse_lex},
};
use alloc::{vec, vec::Vec};
use core::{iter::zip, ops::Range};

const NO_COLUMN: u32 = u32::MAX;

pub(super) struct Columns {
    pub symmetries: Vec<Symmetry>,
    monomials: Monomials,
    /// The column of each monomial.
    columns: Vec<u32>,
    /// One monomial of each column. Higher pole orders have higher columns.
    representatives: Vec<usize>,
    /// Where the columns of each pole order end, from 0 on.
    ends: Vec<usize>,
    /// The monomials of the top order that are 0 in a coordinate that must be positive, with that.
    pub boundary: Vec<(usize, Vec<i32>)>,
}

impl Columns {
    pub fn new(length: usize, symmetries: Vec<Symmetry>) -> Self {
        Self {
            symmetries,
            monomials: Monomials::new(length),
            columns: Vec::new(),
            representatives: Vec::new(),
            ends: vec![0],
            boundary: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.representatives.len()
    }

    pub fn top_order(&self) -> usize {
        self.ends.len() - 1
    }

    /// The columns of the top order.
    pub fn top(&self) -> Range<usize> {
        self.ends[self.top_order().max(1) - 1]..self.len()
    }

    pub fn monomial(&self, column: usize) -> &[i32] {
        self.monomials.get(self.representatives[column])
    }

    pub fn find(&self, u: &[i32]) -> Fallible<u32> {
        let number = self
            .monomials
            .find(u)
            .ok_or(Fault::Inconsistent("a relation leaves the polytope"))?;
        Ok(self.columns[number])
    }

    /// The columns of u + m for some terms m, each with its number, by falling columns.
    pub fn neighbours<'a>(
        &self,
        u: &[i32],
        terms: impl Iterator<Item = (u32, &'a Vec<i32>)>,
    ) -> Fallible<Vec<[u32; 2]>> {
        let (mut sum, mut found) = (u.to_vec(), Vec::new());
        for (number, m) in terms {
            zip(&mut sum, zip(u, m)).for_each(|(sum, (a, b))| *sum = a + b);
            found.push([self.find(&sum)?, number]);
        }
        found.sort_unstable_by(|a, b| b.cmp(a));
        Ok(found)
    }

    /// Adds the next pole order.
    pub fn raise(&mut self, monitor: &Monitor, region: &Region, order: &Order) -> Fallible<()> {
        let (first, most, bytes) = (
            self.monomials.len(),
            monitor.limits.terms,
            self.monomials.bytes_each(),
        );
        let too_many =
            || Error::past_limit(Limit::Terms, most, "The relations hold too many monomials");
        self.boundary.clear();
        region.visit(monitor, self.ends.len() as i32, &mut |u, zero| {
            match zero {
                Some(coordinate) => self.boundary.push((coordinate, u.to_vec())),
                None => _ = self.monomials.number(u),
            }
            if self.symmetries.is_empty() && self.monomials.len() > most {
                return Err(too_many().into());
            }
            Ok(monitor.make_room(self.monomials.len() + self.boundary.len(), 2 * bytes)?)
        })?;
        self.boundary.sort_by(|a, b| degree_reverse_lex(&a.1, &b.1));
        let mut numbers = Vec::from_iter(
            (first..self.monomials.len())
                .map(|number| (order.distance(self.monomials.get(number)), number)),
        );
        numbers.sort_by(|a, b| {
            a.0.cmp(&b.0)
                .then_with(|| degree_reverse_lex(self.monomials.get(a.1), self.monomials.get(b.1)))
        });
        self.columns.resize(self.monomials.len(), NO_COLUMN);
        for (_, number) in numbers {
            if self.columns[number] == NO_COLUMN {
                self.add_orbit(monitor, number)?;
            }
            if self.len() > most {
                return Err(too_many().into());
            }
        }
        self.ends.push(self.len());
        Ok(())
    }

    fn add_orbit(&mut self, monitor: &Monitor, number: usize) -> Fallible<()> {
        let (column, mut pending, mut image) = (self.len() as u32, vec![number], Vec::new());
        self.representatives.push(number);
        self.columns[number] = column;
        while let Some(number) = pending.pop() {
            monitor.spend(64 + 64 * self.symmetries.len())?;
            for symmetry in &self.symmetries {
                let found = symmetry
                    .apply(self.monomials.get(number), &mut image)
                    .then(|| self.monomials.find(&image));
                let next = found
                    .flatten()
                    .ok_or(Fault::Inconsistent("a symmetry leaves the polytope"))?;
                if core::mem::replace(&mut self.columns[next], column) == NO_COLUMN {
                    pending.push(next);
                }
            }
        }
        Ok(())
    }
}
