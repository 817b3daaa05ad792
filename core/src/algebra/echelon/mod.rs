//! Sparse echelon forms over K[θ], with Euclid's algorithm on the pivots.

mod heights;

use super::{vector::Vector, workspace::Workspace};
use crate::{
    api::Fallible,
    arithmetic::{Field, Term},
};
use alloc::{collections::BTreeSet, vec::Vec};
use core::ops::Range;

/// A row, as the rewriting rule θ^`power`·e → `tail`. Every term of the tail is lower.
pub(crate) struct Rule<E> {
    pub power: u32,
    pub tail: Vector<E>,
}

/// A submodule, with at most one rule for each position. Normal forms modulo it are unique.
pub(crate) struct Echelon<E> {
    rules: Vec<Option<Rule<E>>>,
    size: usize,
    /// The shifts of a shifted Popov form, ascending by position. Terms are ordered by height plus
    /// power, and then by position: with the heights (0, 2), θ²e₀ < e₁ < θ³e₀. Without heights, the
    /// position comes first.
    pub heights: Vec<u32>,
    /// The positions whose rule has a power of θ, if there are heights.
    with_power: BTreeSet<usize>,
    /// Where present, receives the position of each rule that is read.
    pub read: Option<Vec<u32>>,
}

impl<E: Clone> Echelon<E> {
    pub fn new() -> Self {
        Self {
            rules: Vec::new(),
            size: 0,
            heights: Vec::new(),
            with_power: BTreeSet::new(),
            read: None,
        }
    }

    #[inline]
    pub fn rule(&self, position: usize) -> Option<&Rule<E>> {
        self.rules.get(position)?.as_ref()
    }

    fn reduces(&self, term: &Term<E>) -> bool {
        self.rule(term.position as usize)
            .is_some_and(|rule| rule.power <= term.power)
    }

    /// The positions that have a rule, ascending.
    pub fn pivots(&self) -> impl Iterator<Item = usize> {
        (0..self.rules.len()).filter(|&position| self.rules[position].is_some())
    }

    /// The monic row behind the rule at `position`, or the unit vector if there is none.
    /// Not for a form with heights.
    pub fn row<F: Field<Element = E>>(&self, field: &F, position: usize) -> Vector<E> {
        let (power, tail) = self
            .rule(position)
            .map_or((0, &[][..]), |r| (r.power, r.tail.terms()));
        let lead = Term {
            position: position as u32,
            power,
            value: field.one(),
        };
        let tail = tail.iter().map(|term| Term {
            value: field.neg(&term.value),
            ..*term
        });
        Vector::from_sorted([lead].into_iter().chain(tail).collect())
    }

    /// Takes the workspace's vector, and gives its normal form.
    pub fn reduce<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
    ) -> Fallible<Vector<E>> {
        self.reduce_from(space, 0)
    }

    /// Takes the workspace's vector, and reduces its terms at the positions from `start` on. If
    /// none of them remains to lead it, it reduces the others too.
    pub fn reduce_from<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        start: usize,
    ) -> Fallible<Vector<E>> {
        let swept = self.sweep(space, start)?;
        if self.heights.is_empty() {
            return Ok(swept);
        }
        self.finish(space, swept, start)
    }

    /// One pass down the positions. With heights, it leaves out the rules with a power of θ, whose
    /// tails may lead up again.
    fn sweep<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        start: usize,
    ) -> Fallible<Vector<E>> {
        let mut floor = 0;
        let highest = if self.heights.is_empty() { u32::MAX } else { 0 };
        space.field.vectorised(
            #[inline(always)]
            || loop {
                let Some(term) = space.pop_inline() else {
                    return Ok(space.kept());
                };
                match self.rules.get(term.position as usize) {
                    Some(Some(rule))
                        if rule.power <= term.power.min(highest) && term.position >= floor =>
                    {
                        space.add(&rule.tail, &term.value, term.power - rule.power)?;
                        if let Some(read) = &mut self.read {
                            read.push(term.position);
                        }
                    }
                    _ => {
                        if term.position as usize >= start {
                            floor = start as u32;
                        }
                        space.keep(term);
                    }
                }
            },
        )
    }

    /// Takes the workspace's vector over K, and reduces it only until no rule has its lead.
    pub fn reduce_lead<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
    ) -> Fallible<Vector<E>> {
        space.field.vectorised(
            #[inline(always)]
            || {
                while let Some(term) = space.pop_inline() {
                    let Some(Some(rule)) = self.rules.get(term.position as usize) else {
                        space.keep(term);
                        break;
                    };
                    space.add(&rule.tail, &term.value, 0)?;
                    if let Some(read) = &mut self.read {
                        read.push(term.position);
                    }
                }
                Ok(space.take())
            },
        )
    }

    /// The normal form of `vector`.
    pub fn normal_form<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        vector: &Vector<E>,
    ) -> Fallible<Vector<E>> {
        space.add(vector, &space.field.one(), 0)?;
        self.reduce(space)
    }

    /// Adds `vector` to the module. Gives the position of its pivot, if it was new.
    pub fn include<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        vector: &Vector<E>,
    ) -> Fallible<Option<usize>> {
        let reduced = self.normal_form(space, vector)?;
        let pivot = self.lead(&reduced).map(|lead| lead.position as usize);
        self.insert(space, reduced, |_| ())?;
        Ok(pivot)
    }

    /// Adds a vector whose lead no rule reduces. A rule that it displaces is reduced and added in
    /// turn; `written` hears of each position that gets a new rule.
    pub fn insert<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        mut vector: Vector<E>,
        mut written: impl FnMut(usize),
    ) -> Fallible<()> {
        let field = space.field;
        while let Some(lead) = self.lead_index(&vector) {
            let mut tail = vector.into_terms();
            let Term {
                position,
                power,
                value,
            } = tail.remove(lead);
            let scale = field.neg(&field.inverse(&value)?);
            field.vectorised(
                #[inline(always)]
                || {
                    for term in &mut tail {
                        term.value = field.mul(&term.value, &scale);
                    }
                },
            );
            written(position as usize);
            let rule = Rule {
                power,
                tail: Vector::from_sorted(tail),
            };
            let Some(displaced) = self.set(space, position as usize, rule)? else {
                break;
            };
            space.add(&displaced.tail, &field.one(), 0)?;
            space.add_term(position as usize, displaced.power, field.integer(-1))?;
            vector = self.reduce(space)?;
        }
        Ok(())
    }

    /// Puts a rule at `position` as it is, and gives the one that was there.
    pub fn set<F: Field<Element = E>>(
        &mut self,
        space: &Workspace<F>,
        position: usize,
        rule: Rule<E>,
    ) -> Fallible<Option<Rule<E>>> {
        if position >= self.rules.len() {
            self.rules
                .resize_with((position + 1).next_multiple_of(64), || None);
        }
        if rule.power > 0 && !self.heights.is_empty() {
            self.with_power.insert(position);
        } else {
            self.with_power.remove(&position);
        }
        self.size += rule.tail.size(space.field);
        let old = self.rules[position].replace(rule);
        self.size -= old.as_ref().map_or(0, |old| old.tail.size(space.field));
        space.monitor.make_room(self.size, 1)?;
        Ok(old)
    }

    /// Brings the tail of the rule at `position` into normal form. Says whether it changed.
    pub fn refresh<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        position: usize,
    ) -> Fallible<bool> {
        let Some(rule) = self
            .rule(position)
            .filter(|rule| rule.tail.terms().iter().any(|term| self.reduces(term)))
        else {
            return Ok(false);
        };
        let power = rule.power;
        space.add(&rule.tail, &space.field.one(), 0)?;
        let tail = self.reduce(space)?;
        self.set(space, position, Rule { power, tail })?;
        Ok(true)
    }

    /// Makes the rules at `positions` those of the reduced echelon form.
    pub fn interreduce<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        positions: Range<usize>,
    ) -> Fallible<()> {
        positions
            .into_iter()
            .try_for_each(|position| self.refresh(space, position).map(drop))
    }
}
