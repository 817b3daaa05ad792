//! Which relations enter the table: those that a monomial calls for, or all up to a level.
//!
//! The relation at x^c has level ν(c) + 1, and its terms of that level are its *top terms*. They
//! enter in blocks of one level, after the columns of all their lower terms.

use super::table::{Relation, Table};
use crate::{
    Polynomial,
    algebra::{Monomials, Point, Workspace, reverse_lex},
    arithmetic::{Field, Fraction},
    monitor::{Fallible, Monitor},
    newton::Filtration,
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// Top monomials and the relations that link them, waiting for their lower terms.
struct Block {
    columns: Vec<Vec<u32>>,
    relations: Vec<Relation>,
    /// Lower terms that were not in the table, one exponent vector after the other.
    missing: Vec<u32>,
}

pub(super) struct Blocks<'a> {
    pub filtration: &'a Filtration,
    pub support: Vec<Point<'a>>,
    /// The terms of f of level 1, highest first.
    top: Vec<Point<'a>>,
    /// For each variable, the indices in `top` of the highest term of xᵢ∂ᵢf on some facet.
    leads: Vec<Vec<usize>>,
    /// Scratch sets: the columns of a block, and the c of its relations.
    linked: Monomials,
    multipliers: Monomials,
}

fn add(sum: &mut Vec<u32>, a: Point, b: Point) {
    sum.clear();
    sum.extend(zip(a, b).map(|(a, b)| a + b));
}

/// Writes a − b, and gives its number of zeros, unless it has a negative entry.
fn subtract(difference: &mut Vec<u32>, a: Point, b: Point) -> Option<usize> {
    if zip(a, b).any(|(a, b)| a < b) {
        return None;
    }
    difference.clear();
    difference.extend(zip(a, b).map(|(a, b)| a - b));
    Some(difference.iter().filter(|&&e| e == 0).count())
}

impl<'a> Blocks<'a> {
    pub fn new(f: &'a Polynomial, filtration: &'a Filtration) -> Self {
        let variables = f.variables().len();
        let support: Vec<Point> = f
            .terms()
            .iter()
            .map(|(exponents, _)| &exponents[..])
            .collect();
        let mut top = support.clone();
        top.retain(|term| filtration.has_level(term, Fraction::integer(1)));
        top.sort_unstable_by(|a, b| reverse_lex(b, a));
        let leads_of = |i: usize| {
            let facets = filtration.facets().iter();
            let mut leads: Vec<usize> = facets
                .filter_map(|facet| {
                    top.iter()
                        .position(|t| t[i] > 0 && facet.weigh(t) == facet.degree)
                })
                .collect();
            leads.sort_unstable();
            leads.dedup();
            leads
        };
        let leads = (0..variables).map(leads_of).collect();
        let linked = Monomials::new(variables);
        Self {
            filtration,
            support,
            top,
            leads,
            multipliers: linked.clone(),
            linked,
        }
    }

    /// Whether the relation at (c, i) is the highest in a Koszul syzygy with an earlier variable.
    /// Relations are ordered by level, then variable, then c.
    fn is_redundant(&self, c: Point, level: Fraction, i: usize) -> bool {
        let (mut e, mut product) = (Vec::new(), Vec::new());
        (0..i).any(|j| {
            self.leads[j].iter().any(|&lead| {
                subtract(&mut e, c, self.top[lead]).is_some()
                    && e.iter()
                        .enumerate()
                        .all(|(k, &e)| e > 0 || k == i || k == j)
                    && self.filtration.has_level(&e, level - 1)
                    && !self.top[..lead]
                        .iter()
                        .filter(|higher| higher[j] > 0)
                        .any(|higher| {
                            add(&mut product, &e, higher);
                            self.filtration.has_level(&product, level)
                        })
            })
        })
    }

    /// The relations at x^c, which has this `level` and at most one zero exponent.
    fn relations_at(&self, c: Point, level: Fraction) -> impl Iterator<Item = Relation> {
        let variables = c
            .iter()
            .position(|&e| e == 0)
            .map_or(0..c.len(), |i| i..i + 1);
        let useful = variables.filter(move |&i| !self.is_redundant(c, level, i));
        useful.map(|variable| Relation {
            variable,
            exponents: c.to_vec(),
        })
    }

    /// The monomials that relations link with `monomial` through their top terms.
    fn block_of(
        &mut self,
        monitor: &Monitor,
        table: &Monomials,
        monomial: Point,
    ) -> Fallible<Block> {
        let level = self.filtration.level(monomial);
        let mut block = Block {
            columns: Vec::new(),
            relations: Vec::new(),
            missing: Vec::new(),
        };
        let (mut c, mut product) = (Vec::new(), Vec::new());
        // Relations at a known c that have not been linked yet, by the number of c.
        let mut waiting: Vec<Vec<Relation>> = Vec::new();
        self.linked.clear();
        self.multipliers.clear();
        self.linked.number(monomial);
        while block.columns.len() < self.linked.len() {
            let column = self.linked.get(block.columns.len()).to_vec();
            monitor.spend(self.top.len() * self.filtration.facets().len() * 64)?;
            for term in &self.top {
                if subtract(&mut c, &column, term).is_none_or(|zeros| zeros > 1)
                    || !self.filtration.has_level(&c, level - 1)
                {
                    continue;
                }
                let number = self.multipliers.number(&c);
                if number == waiting.len() {
                    waiting.push(self.relations_at(&c, level - 1).collect());
                }
                for relation in
                    waiting[number].extract_if(.., |relation| term[relation.variable] > 0)
                {
                    monitor.spend(32 * self.support.len())?;
                    if c[relation.variable] > 0 && table.find(&c).is_none() {
                        block.missing.extend(&c);
                    }
                    for other in self
                        .support
                        .iter()
                        .filter(|other| other[relation.variable] > 0)
                    {
                        add(&mut product, &c, other);
                        if self.filtration.has_level(&product, level) {
                            self.linked.number(&product);
                        } else if table.find(&product).is_none() {
                            block.missing.extend(&product);
                        }
                    }
                    block.relations.push(relation);
                }
            }
            block.columns.push(column);
            monitor.make_room(
                block.missing.len() + 32 * (block.columns.len() + block.relations.len()),
                8,
            )?;
        }
        block.columns.sort_unstable_by(|a, b| reverse_lex(a, b));
        Ok(block)
    }

    /// Makes `monomial` a column, with the relations that it calls for.
    pub fn demand<F: Field>(
        &mut self,
        space: &mut Workspace<F>,
        table: &mut Table<F::Element>,
        monomial: Point,
    ) -> Fallible<()> {
        if table.columns.find(monomial).is_some() {
            return Ok(());
        }
        // Levels fall along the stack, so no monomial is in two of its blocks.
        let mut stack = vec![self.block_of(space.monitor, &table.columns, monomial)?];
        while let Some(mut block) = stack.pop() {
            let Some(start) = block.missing.len().checked_sub(monomial.len()) else {
                enter(space, table, block.columns.iter(), block.relations, false)?;
                continue;
            };
            let lower = match table.columns.find(&block.missing[start..]) {
                None => {
                    Some(self.block_of(space.monitor, &table.columns, &block.missing[start..])?)
                }
                Some(_) => None,
            };
            block.missing.truncate(start);
            stack.push(block);
            stack.extend(lower);
        }
        Ok(())
    }

    /// Extends a table that is complete up to the level `low` to one that is up to `high`.
    pub fn complete<F: Field>(
        &self,
        space: &mut Workspace<F>,
        table: &mut Table<F::Element>,
        low: Fraction,
        high: Fraction,
    ) -> Fallible<()> {
        let columns = self.filtration.shell(space.monitor, low, high, 0)?;
        let multipliers = self.filtration.shell(space.monitor, low - 1, high - 1, 1)?;
        let (mut columns, mut multipliers) = (&columns[..], &multipliers[..]);
        table.start_over();
        loop {
            let next = [
                columns.first().map(|c| c.0),
                multipliers.first().map(|c| c.0 + 1),
            ];
            let Some(level) = next.into_iter().flatten().min() else {
                return Ok(());
            };
            let (top, below);
            (top, columns) = columns.split_at(columns.iter().take_while(|c| c.0 == level).count());
            (below, multipliers) =
                multipliers.split_at(multipliers.iter().take_while(|c| c.0 + 1 == level).count());
            let relations = below
                .iter()
                .flat_map(|(level, c)| self.relations_at(c, *level))
                .collect();
            enter(space, table, top.iter().map(|(_, c)| c), relations, true)?;
        }
    }
}

/// `columns` ascend.
fn enter<'a, F: Field>(
    space: &mut Workspace<F>,
    table: &mut Table<F::Element>,
    columns: impl Iterator<Item = &'a Vec<u32>>,
    mut relations: Vec<Relation>,
    complete: bool,
) -> Fallible<()> {
    let start = table.columns.len();
    for column in columns {
        table.columns.number(column);
    }
    relations.sort_unstable_by(|a, b| {
        a.variable
            .cmp(&b.variable)
            .then_with(|| reverse_lex(&a.exponents, &b.exponents))
    });
    table.add_block(space, start..table.columns.len(), relations, complete)
}
