//! Which relations enter the table: those that a monomial calls for, or all up to a level.
//!
//! The relation at x^c has level ν(c) + 1, and its terms of that level are its *top terms*. They
//! enter in blocks of one level, after the columns of all their lower terms.

use super::{table::Table, trace::Relation};
use crate::{
    algebra::{Facet, Monomials, Point, Workspace},
    api::{Fallible, Monitor, Polynomial, degree_reverse_lex},
    arithmetic::{Field, Fraction},
    global::newton::{Filtration, Levelled},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// Top monomials and the relations that link them, waiting for their lower terms.
#[derive(Default)]
struct Block {
    columns: Vec<Vec<i32>>,
    relations: Vec<Relation>,
    /// Lower terms that were not in the table, one exponent vector after the other.
    missing: Vec<i32>,
}

pub(super) struct Blocks<'a> {
    pub filtration: &'a Filtration,
    pub support: Vec<Point<'a>>,
    /// The terms of f of level 1, highest first.
    top: Vec<Point<'a>>,
    /// For each variable, the indices in `top` of the highest term of xᵢ∂ᵢf on some facet.
    leads: Vec<Vec<usize>>,
    /// Whether the top terms are powers of the variables. Then one relation rewrites a monomial,
    /// and all others at it are redundant.
    diagonal: bool,
    /// Scratch sets: the columns of a block, and the c of its relations.
    linked: Monomials,
    multipliers: Monomials,
}

fn add(sum: &mut Vec<i32>, a: Point, b: Point) {
    sum.clear();
    sum.extend(zip(a, b).map(|(a, b)| a + b));
}

/// Writes a − b, and gives its number of zeros, unless it has a negative entry.
fn subtract(difference: &mut Vec<i32>, a: Point, b: Point) -> Option<usize> {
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
        let support = f.support();
        let mut top = support.clone();
        top.retain(|term| filtration.has_level(term, Fraction::integer(1)));
        top.sort_by(|a, b| degree_reverse_lex(b, a));
        let leads_of = |i: usize| {
            let lead = |facet: &Facet| {
                top.iter()
                    .position(|t| t[i] > 0 && facet.weigh(t) == facet.degree)
            };
            let mut leads: Vec<usize> = filtration.facets().iter().filter_map(lead).collect();
            leads.sort();
            leads.dedup();
            leads
        };
        let leads = (0..variables).map(leads_of).collect();
        let diagonal = top
            .iter()
            .all(|term| term.iter().filter(|&&e| e > 0).count() == 1);
        let linked = Monomials::new(variables);
        Self {
            filtration,
            support,
            top,
            leads,
            diagonal,
            multipliers: linked.clone(),
            linked,
        }
    }

    /// The c for which `monomial`, of this `level`, is the highest term of x^c·xⱼ∂ⱼf. Only the
    /// exponents of the variables j and i may be zero in it.
    fn multiplier(&self, monomial: Point, level: Fraction, j: usize, i: usize) -> Option<Vec<i32>> {
        let (mut c, mut product) = (Vec::new(), Vec::new());
        let found = self.leads[j].iter().any(|&lead| {
            subtract(&mut c, monomial, self.top[lead]).is_some()
                && c.iter()
                    .enumerate()
                    .all(|(k, &e)| e > 0 || k == i || k == j)
                && self.filtration.has_level(&c, level - 1)
                && !self.top[..lead]
                    .iter()
                    .filter(|higher| higher[j] > 0)
                    .any(|higher| {
                        add(&mut product, &c, higher);
                        self.filtration.has_level(&product, level)
                    })
        });
        found.then_some(c)
    }

    /// Whether the relation at (c, i) is the highest in a Koszul syzygy with an earlier variable.
    /// Relations are ordered by level, then variable, then c.
    fn is_redundant(&self, c: Point, level: Fraction, i: usize) -> bool {
        (0..i).any(|j| self.multiplier(c, level, j, i).is_some())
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

    /// Adds a relation to a block. Those of its terms that `is_top` does not claim must be in
    /// the table before the block is.
    fn attach(
        support: &[Point],
        table: &Monomials,
        block: &mut Block,
        relation: Relation,
        mut is_top: impl FnMut(Point) -> bool,
    ) {
        let Relation {
            variable,
            exponents: c,
        } = &relation;
        if c[*variable] > 0 && table.find(c).is_none() {
            block.missing.extend(c);
        }
        let mut product = Vec::with_capacity(c.len());
        block.missing.reserve(support.len() * c.len());
        for term in support.iter().filter(|term| term[*variable] > 0) {
            add(&mut product, c, term);
            if table.find(&product).is_none() && !is_top(&product) {
                block.missing.extend(&product);
            }
        }
        block.relations.push(relation);
    }

    /// The block of a monomial: itself with the one relation that rewrites it, where that will
    /// do; otherwise all that relations link with it through their top terms.
    fn block_of(
        &mut self,
        monitor: &Monitor,
        table: &Monomials,
        monomial: Point,
    ) -> Fallible<Block> {
        let (filtration, level) = (self.filtration, self.filtration.level(monomial));
        let work = 64 * (self.top.len() * filtration.facets().len() + self.support.len());
        let mut block = Block::default();
        if self.diagonal {
            monitor.spend(work)?;
            let rewriting = |variable| {
                Some(Relation {
                    variable,
                    exponents: self.multiplier(monomial, level, variable, variable)?,
                })
            };
            if let Some(relation) = (0..monomial.len()).find_map(rewriting) {
                Self::attach(&self.support, table, &mut block, relation, |term| {
                    term == monomial
                });
            }
            block.columns.push(monomial.to_vec());
            return Ok(block);
        }
        let mut c = Vec::new();
        // Relations at a known c that have not been linked yet, by the number of c.
        let mut waiting: Vec<Vec<Relation>> = Vec::new();
        self.linked.clear();
        self.multipliers.clear();
        self.linked.number(monomial);
        while block.columns.len() < self.linked.len() {
            let column = self.linked.get(block.columns.len()).to_vec();
            monitor.spend(work)?;
            for term in &self.top {
                if subtract(&mut c, &column, term).is_none_or(|zeros| zeros > 1)
                    || !filtration.has_level(&c, level - 1)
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
                    Self::attach(&self.support, table, &mut block, relation, |term| {
                        filtration
                            .has_level(term, level)
                            .then(|| self.linked.number(term))
                            .is_some()
                    });
                }
            }
            block.columns.push(column);
            monitor.make_room(
                block.missing.len() + 32 * (block.columns.len() + block.relations.len()),
                8,
            )?;
        }
        block.columns.sort_by(|a, b| degree_reverse_lex(a, b));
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
        // Monomials fall along the stack, so none is in two of its blocks.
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
        table.start_over();
        self.enter_all(space, table, &columns, &multipliers)
    }

    /// Fills an empty table with all that relations up to the level `high` link with `seeds`.
    /// Relations that share no term with these say nothing about the seeds.
    pub fn complete_around<F: Field>(
        &self,
        space: &mut Workspace<F>,
        table: &mut Table<F::Element>,
        seeds: &[Vec<i32>],
        high: Fraction,
    ) -> Fallible<()> {
        let zero = vec![0; table.columns.variables()];
        let (mut columns, mut multipliers) =
            (Monomials::new(zero.len()), Monomials::new(zero.len()));
        for seed in seeds {
            columns.number(seed);
        }
        let (mut c, mut product, mut next) = (Vec::new(), Vec::new(), 0);
        // The zero stands for the term with θ.
        let terms = || self.support.iter().copied().chain([&zero[..]]);
        while next < columns.len() {
            space.monitor.spend(64 * self.support.len().pow(2))?;
            space
                .monitor
                .make_room(columns.len(), 4 * columns.bytes_each())?;
            for term in terms() {
                if subtract(&mut c, columns.get(next), term).is_none_or(|zeros| zeros > 1)
                    || multipliers.find(&c).is_some()
                    || self.filtration.level(&c) + 1 > high
                {
                    continue;
                }
                multipliers.number(&c);
                for term in terms() {
                    add(&mut product, &c, term);
                    if !product.contains(&0) {
                        columns.number(&product);
                    }
                }
            }
            next += 1;
        }
        let [columns, multipliers] =
            [columns, multipliers].map(|set| self.filtration.ascending(&set));
        self.enter_all(space, table, &columns, &multipliers)
    }

    /// Enters columns, and all relations at the `multipliers`, level by level. Both lists ascend.
    fn enter_all<F: Field>(
        &self,
        space: &mut Workspace<F>,
        table: &mut Table<F::Element>,
        mut columns: &[Levelled],
        mut multipliers: &[Levelled],
    ) -> Fallible<()> {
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
    columns: impl Iterator<Item = &'a Vec<i32>>,
    mut relations: Vec<Relation>,
    complete: bool,
) -> Fallible<()> {
    let start = table.columns.len();
    for column in columns {
        table.columns.number(column);
    }
    relations.sort_by(|a, b| {
        a.variable
            .cmp(&b.variable)
            .then_with(|| degree_reverse_lex(&a.exponents, &b.exponents))
    });
    table.add_block(space, start..table.columns.len(), relations, complete)
}
