//! Gröbner bases of polynomial ideals, and standard bases of ideals of power series, by Faugère's F4.

use super::{
    echelon::{Echelon, Rule},
    monomials::{Monomials, Point, Sparse, require_degree, weigh},
    pairs::{CriticalPair, Leads},
    staircase::{self, Staircase},
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Monitor},
    arithmetic::{Field, Term},
};
use alloc::{vec, vec::Vec};
use core::{cmp::Ordering, iter::zip};

/// For the order by weighted degree, then reverse lexicographic.
pub(crate) struct GroebnerBasis<E> {
    leads: Leads,
    /// Each member is the rewriting rule lead → tail. The tails descend.
    tails: Vec<Sparse<E>>,
    /// For power series, low degrees lead, and the terms of this degree or more are dropped.
    cut: Option<i64>,
}

/// Some polynomials as vectors, with the multiples of members that reduce their monomials.
struct Reduction<E> {
    monomials: Monomials,
    /// The monomials' numbers, ascending: a position is an index in here.
    columns: Vec<usize>,
    /// Each monomial's position.
    positions: Vec<u32>,
    reducers: Echelon<E>,
    rows: Vec<Vector<E>>,
}

impl<E: Clone> GroebnerBasis<E> {
    /// `weights` are positive, one for each variable.
    pub fn new<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        ideal: &[Sparse<E>],
        weights: &[i64],
    ) -> Fallible<Self> {
        Self::empty(weights, None).complete(space, ideal)
    }

    /// A standard basis in the power series ring, as far as it shows below the degree `cut`.
    ///
    /// Once its leads divide every monomial above some degree, the *corner*, the ideal holds all
    /// those (Nakayama). So the cut falls to just above it, and the basis is complete.
    pub fn below<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        ideal: &[Sparse<E>],
        weights: &[i64],
        cut: i64,
    ) -> Fallible<Self> {
        Self::empty(weights, Some(cut)).complete(space, ideal)
    }

    fn empty(weights: &[i64], cut: Option<i64>) -> Self {
        Self {
            leads: Leads::new(weights),
            tails: Vec::new(),
            cut,
        }
    }

    /// Adds some polynomials to the ideal.
    pub fn complete<F: Field<Element = E>>(
        mut self,
        space: &mut Workspace<F>,
        polynomials: &[Sparse<E>],
    ) -> Fallible<Self> {
        self.extend(space, polynomials, &[])?;
        loop {
            if let Some(cut) = self.cut
                && let Some(staircase) = self.staircase(space.monitor)?
            {
                self.cut = Some(cut.min(staircase.corner + 1));
            }
            match &self.leads.next_pairs()[..] {
                pairs @ [first, ..] if self.is_kept(first.degree) => {
                    self.extend(space, &[], pairs)?
                }
                _ => return Ok(self),
            }
        }
    }

    fn is_kept(&self, degree: i64) -> bool {
        self.cut.is_none_or(|cut| degree < cut)
    }

    /// The monomials that no lead divides; `None` if there are infinitely many.
    pub fn staircase(&self, monitor: &Monitor) -> Fallible<Option<Staircase>> {
        staircase::measure(monitor, &self.leads(), self.leads.weights())
    }

    pub fn leads(&self) -> Vec<Point<'_>> {
        self.leads.minimal()
    }

    /// The dimension of the quotient ring; `None` is infinity.
    pub fn colength(&self, monitor: &Monitor) -> Fallible<Option<u64>> {
        staircase::colength(monitor, &self.leads(), self.leads.weights().len())
    }

    /// The lead and the tail of a member that rewrites `monomial`, unless that is standard.
    pub(super) fn rule_for(&self, monomial: Point) -> Option<(Point<'_>, &Sparse<E>)> {
        let index = self.leads.divisor(monomial)?;
        Some((self.leads.get(index), &self.tails[index]))
    }

    /// The terms of the multiple of a member's tail that belongs to the lead `monomial`.
    fn shifted_tail(
        &self,
        index: usize,
        monomial: Point,
        monomials: &mut Monomials,
    ) -> Vec<(usize, &E)> {
        let (lead, mut product) = (self.leads.get(index), monomial.to_vec());
        let mut terms = Vec::new();
        for (exponents, value) in &self.tails[index] {
            for (i, slot) in product.iter_mut().enumerate() {
                *slot = monomial[i] - lead[i] + exponents[i];
            }
            if self
                .cut
                .is_some_and(|cut| weigh(self.leads.weights(), &product) >= cut)
            {
                break;
            }
            terms.push((monomials.number(&product), value));
        }
        terms
    }

    /// Symbolic preprocessing. A pair gives the rows lcm − tail of both its members.
    fn prepare<F: Field<Element = E>>(
        &self,
        space: &Workspace<F>,
        polynomials: &[Sparse<E>],
        pairs: &[CriticalPair],
    ) -> Fallible<Reduction<E>> {
        let (field, minus_one) = (space.field, space.field.integer(-1));
        let mut monomials = Monomials::new(self.leads.weights().len());
        let mut rows: Vec<Vec<(usize, &E)>> = Vec::new();
        let mut terms = 0;
        let mut account = |row: &[(usize, &E)]| {
            terms += row.len() + 2;
            space.monitor.spend(32 * row.len() + 4 * self.tails.len())?;
            space.monitor.make_room(terms, size_of::<Term<E>>())
        };
        for polynomial in polynomials {
            rows.push(
                polynomial
                    .iter()
                    .filter(|(m, _)| self.is_kept(weigh(self.leads.weights(), m)))
                    .map(|(m, value)| (monomials.number(m), value))
                    .collect(),
            );
        }
        let mut multiples: Vec<_> = pairs
            .iter()
            .flat_map(|p| p.members.map(|g| (&p.lcm, g)))
            .collect();
        multiples.sort();
        multiples.dedup();
        for (lcm, index) in multiples {
            if self.leads.divisor(lcm) != Some(index) {
                let mut row = self.shifted_tail(index, lcm, &mut monomials);
                row.push((monomials.number(lcm), &minus_one));
                account(&row)?;
                rows.push(row);
            }
        }
        let (mut tails, mut monomial) = (Vec::new(), Vec::new());
        while tails.len() < monomials.len() {
            monomial.clear();
            monomial.extend_from_slice(monomials.get(tails.len()));
            require_degree(&monomial)?;
            let tail = self
                .leads
                .divisor(&monomial)
                .map(|index| self.shifted_tail(index, &monomial, &mut monomials));
            account(tail.as_deref().unwrap_or_default())?;
            tails.push(tail);
        }

        let degrees: Vec<_> = (0..monomials.len())
            .map(|m| weigh(self.leads.weights(), monomials.get(m)))
            .collect();
        let mut columns: Vec<_> = (0..monomials.len()).collect();
        columns.sort_by(|&a, &b| match degrees[a].cmp(&degrees[b]) {
            Ordering::Equal => monomials
                .get(b)
                .iter()
                .rev()
                .cmp(monomials.get(a).iter().rev()),
            unequal if self.cut.is_some() => unequal.reverse(),
            unequal => unequal,
        });
        let mut positions = vec![0; columns.len()];
        for (position, &number) in columns.iter().enumerate() {
            positions[number] = position as u32;
        }
        let vector = |terms: Vec<(usize, &E)>| {
            let non_zero = terms.into_iter().filter(|(_, value)| !field.is_zero(value));
            Vector::from_terms(non_zero.map(|(m, value)| Term {
                position: positions[m],
                power: 0,
                value: value.clone(),
            }))
        };
        let mut reducers = Echelon::new();
        for (tail, &position) in zip(tails, &positions) {
            if let Some(tail) = tail {
                space.monitor.spend(16 * tail.len())?;
                reducers.set(
                    space,
                    position as usize,
                    Rule {
                        power: 0,
                        tail: vector(tail),
                    },
                )?;
            }
        }
        let rows = rows.into_iter().map(vector).collect();
        Ok(Reduction {
            monomials,
            columns,
            positions,
            reducers,
            rows,
        })
    }

    /// Reduces polynomials and S-polynomials together, and adds what remains.
    fn extend<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        polynomials: &[Sparse<E>],
        pairs: &[CriticalPair],
    ) -> Fallible<()> {
        let Reduction {
            monomials,
            columns,
            positions,
            mut reducers,
            rows,
        } = self.prepare(space, polynomials, pairs)?;
        let mut pivots = Vec::new();
        for row in &rows {
            pivots.extend(reducers.include(space, row)?);
        }
        pivots.sort();
        for &pivot in &pivots {
            reducers.refresh(space, pivot)?;
        }
        let exponents = |position: usize| monomials.get(columns[position]).to_vec();
        let tail = |reducers: &Echelon<E>, position: usize| {
            let terms = reducers
                .rule(position)
                .into_iter()
                .flat_map(|rule| rule.tail.terms());
            terms
                .map(|term| (exponents(term.position as usize), term.value.clone()))
                .collect()
        };
        // Old tails that stay reduced lead to fewer monomials in the later matrices.
        if !pivots.is_empty() {
            let mut old: Vec<_> = self
                .leads
                .minimal_indices()
                .iter()
                .filter_map(|&index| {
                    Some((
                        positions[monomials.find(self.leads.get(index))?] as usize,
                        index,
                    ))
                })
                .collect();
            old.sort_unstable();
            for (position, index) in old {
                if reducers.refresh(space, position)? {
                    self.tails[index] = tail(&reducers, position);
                }
            }
        }
        // Highest degree first, so that a lead which divides another one supersedes it.
        if self.cut.is_none() {
            pivots.reverse();
        }
        for pivot in pivots {
            self.tails.push(tail(&reducers, pivot));
            self.leads.add(space.monitor, exponents(pivot))?;
        }
        let terms = self.tails.iter().map(Vec::len).sum();
        Ok(space
            .monitor
            .make_room(terms, size_of::<(Vec<i32>, E)>() + monomials.bytes_each())?)
    }
}
