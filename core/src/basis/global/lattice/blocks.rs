//! Which relations enter the table: those that a monomial calls for.
//!
//! The relation at x^c has degree ν(c) + 1, and its terms of that degree are its *top terms*. They
//! enter in blocks of one degree, after the columns of all their lower terms.

use super::{
    cones::Cones,
    plan::{Derivation, Relation},
    table::Table,
};
use crate::{
    algebra::{Facet, Monomials, Point, Workspace, require_degree},
    api::{Fallible, Monitor, Polynomial, degree_reverse_lex},
    arithmetic::{Field, Fraction},
    basis::global::newton::Filtration,
};
use alloc::vec::Vec;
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
    /// See [`Filtration::low_coordinates`].
    pub coordinates: Vec<Vec<i32>>,
    /// The terms of f of degree 1, highest first.
    top: Vec<Point<'a>>,
    /// For each variable, the indices in `top` of the highest term of xᵢ∂ᵢf on some facet.
    leads: Vec<Vec<usize>>,
    /// Whether the top terms are powers of the variables. Then one relation rewrites a monomial,
    /// and all others at it are redundant.
    diagonal: bool,
    /// Where there are any, they name the one relation that rewrites a monomial.
    cones: Option<Cones>,
    /// Scratch sets: the columns of a block, and the c of its relations.
    linked: Monomials,
    multipliers: Monomials,
    /// Scratch: the blocks that wait for their lower terms.
    stack: Vec<Block>,
}

pub(super) fn add_exponents(sum: &mut Vec<i32>, a: Point, b: Point) {
    sum.clear();
    sum.extend(zip(a, b).map(|(a, b)| a + b));
}

/// Writes a − b, and says whether there are relations at it.
pub(super) fn is_multiplier(
    filtration: &Filtration,
    difference: &mut Vec<i32>,
    a: Point,
    b: Point,
) -> bool {
    difference.clear();
    difference.extend(zip(a, b).map(|(a, b)| a - b));
    matches!(filtration.zeros(difference), Some(0 | 1))
}

impl<'a> Blocks<'a> {
    pub fn new(monitor: &Monitor, f: &'a Polynomial, filtration: &'a Filtration) -> Fallible<Self> {
        let variables = f.variables().len();
        let support = f.support();
        let mut top = support.clone();
        top.retain(|term| filtration.has_newton_degree(term, Fraction::integer(1)));
        top.sort_by(|a, b| degree_reverse_lex(b, a));
        let leads_of = |i: usize| {
            let lead = |facet: &Facet| {
                top.iter()
                    .position(|t| t[i] != 0 && facet.weigh(t) == facet.degree)
            };
            let mut leads: Vec<usize> = filtration.facets().iter().filter_map(lead).collect();
            leads.sort();
            leads.dedup();
            leads
        };
        let leads = (0..variables).map(leads_of).collect();
        let diagonal = !filtration.torus().contains(&true)
            && top
                .iter()
                .all(|term| term.iter().filter(|&&e| e > 0).count() == 1);
        let linked = Monomials::new(variables);
        Ok(Self {
            filtration,
            support,
            coordinates: filtration.low_coordinates(monitor)?,
            top,
            leads,
            diagonal,
            cones: None,
            multipliers: linked.clone(),
            linked,
            stack: Vec::new(),
        })
    }

    /// The c for which `monomial`, of this `degree`, is the highest term of x^c·xⱼ∂ⱼf. On the line,
    /// only the exponents of the variables j and i may be zero in it.
    fn multiplier(
        &self,
        monomial: Point,
        degree: Fraction,
        j: usize,
        i: usize,
    ) -> Option<Vec<i32>> {
        let (mut c, mut product, torus) = (Vec::new(), Vec::new(), self.filtration.torus());
        let found = self.leads[j].iter().any(|&lead| {
            let difference = zip(monomial, self.top[lead]).map(|(a, b)| a - b);
            let is_allowed =
                |(k, e): (usize, i32)| e > 0 || torus[k] || (e == 0 && (k == i || k == j));
            if !difference.clone().enumerate().all(is_allowed) {
                return false;
            }
            c.clear();
            c.extend(difference);
            self.filtration.has_newton_degree(&c, degree - 1)
                && !self.top[..lead]
                    .iter()
                    .filter(|higher| higher[j] != 0)
                    .any(|higher| {
                        add_exponents(&mut product, &c, higher);
                        self.filtration.has_newton_degree(&product, degree)
                    })
        });
        found.then_some(c)
    }

    /// Whether the relation at (c, i) is the highest in a Koszul syzygy with an earlier variable.
    /// Relations are ordered by degree, then variable, then c.
    fn is_redundant(&self, c: Point, degree: Fraction, i: usize) -> bool {
        (0..i).any(|j| self.multiplier(c, degree, j, i).is_some())
    }

    /// The relations at x^c, which has this `degree` and at most one zero exponent.
    pub fn relations_at(&self, c: Point, degree: Fraction) -> impl Iterator<Item = Relation> {
        let variables = zip(c, self.filtration.torus())
            .position(|(&e, &on_torus)| e == 0 && !on_torus)
            .map_or(0..c.len(), |i| i..i + 1);
        let useful = variables.filter(move |&i| !self.is_redundant(c, degree, i));
        useful.map(|variable| Relation {
            derivation: Derivation::Variable(variable),
            exponents: c.to_vec(),
        })
    }

    /// Adds a relation to a block. Those of its terms that `claim` does not take must be in
    /// the table before the block is.
    fn attach(
        support: &[Point],
        table: &Monomials,
        block: &mut Block,
        relation: Relation,
        mut claim: impl FnMut(Point) -> bool,
    ) {
        let Relation {
            derivation,
            exponents: c,
        } = &relation;
        let missing = &mut block.missing;
        missing.reserve((support.len() + 1) * c.len());
        if derivation.factor(c) != 0 && table.find(c).is_none() {
            missing.extend(c);
        }
        for term in support.iter().filter(|term| derivation.factor(term) != 0) {
            let start = missing.len();
            missing.extend(zip(c, *term).map(|(c, e)| c + e));
            if table.find(&missing[start..]).is_some() || claim(&missing[start..]) {
                missing.truncate(start);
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
        require_degree(monomial)?;
        let (filtration, degree) = (self.filtration, self.filtration.newton_degree(monomial));
        let work =
            (self.top.len() * filtration.facets().len() + self.support.len()).saturating_mul(64);
        let mut block = Block::default();
        if self.diagonal || self.cones.is_some() {
            monitor.spend(work / self.top.len().max(1))?;
            let by_power = |i| {
                Some(Relation {
                    derivation: Derivation::Variable(i),
                    exponents: self.multiplier(monomial, degree, i, i)?,
                })
            };
            let rewriting = match &self.cones {
                Some(cones) => cones.rewriting(monomial, degree),
                None => (0..monomial.len()).find_map(by_power),
            };
            if let Some(relation) = rewriting {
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
            require_degree(&column)?;
            monitor.spend(work)?;
            for term in &self.top {
                if !is_multiplier(filtration, &mut c, &column, term)
                    || !filtration.has_newton_degree(&c, degree - 1)
                {
                    continue;
                }
                let number = self.multipliers.number(&c);
                if number == waiting.len() {
                    waiting.push(self.relations_at(&c, degree - 1).collect());
                }
                for relation in
                    waiting[number].extract_if(.., |relation| relation.derivation.factor(term) != 0)
                {
                    Self::attach(&self.support, table, &mut block, relation, |term| {
                        let is_top = filtration.has_newton_degree(term, degree);
                        if is_top {
                            self.linked.number(term);
                        }
                        is_top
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

    /// Goes over to [`Cones`] if f has them. They begin an empty table with the monomials that they
    /// do not rewrite, by degree, and the relations among those.
    pub fn try_cones<F: Field>(
        &mut self,
        space: &mut Workspace<F>,
        table: &mut Table<F::Element>,
        mu: usize,
    ) -> Fallible<()> {
        if self.diagonal || mu == 0 {
            return Ok(());
        }
        let Some((cones, start)) = Cones::new(space.monitor, self.filtration, &self.top, mu)?
        else {
            return Ok(());
        };
        self.cones = Some(cones);
        enter(
            space,
            table,
            self.filtration
                .ascending(&start.standard)
                .iter()
                .map(|(_, c)| c),
            Vec::new(),
            true,
        )?;
        for relation in start.boundary {
            let mut block = Block::default();
            Self::attach(&self.support, &table.columns, &mut block, relation, |_| {
                false
            });
            for monomial in block.missing.chunks(self.filtration.torus().len()) {
                self.demand(space, table, monomial)?;
            }
            enter(space, table, [].iter(), block.relations, true)?;
        }
        Ok(())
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
        let first = self.block_of(space.monitor, &table.columns, monomial)?;
        self.stack.clear();
        self.stack.push(first);
        while let Some(mut block) = self.stack.pop() {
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
            self.stack.push(block);
            self.stack.extend(lower);
        }
        Ok(())
    }
}

/// `columns` ascend.
pub(super) fn enter<'a, F: Field>(
    space: &mut Workspace<F>,
    table: &mut Table<F::Element>,
    columns: impl Iterator<Item = &'a Vec<i32>>,
    mut relations: Vec<Relation>,
    complete: bool,
) -> Fallible<()> {
    relations.sort_by(|a, b| {
        a.derivation
            .cmp(&b.derivation)
            .then_with(|| degree_reverse_lex(&a.exponents, &b.exponents))
    });
    table.add_block(space, &mut columns.map(Vec::as_slice), relations, complete)
}
