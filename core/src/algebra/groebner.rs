//! Gröbner bases of polynomial ideals, by Faugère's F4 with the criteria of Gebauer and Möller.

use super::{
    echelon::{Echelon, Rule},
    matrix,
    monomials::{Monomials, Sparse},
    staircase,
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Monitor},
    arithmetic::{Field, Term},
};
use alloc::{vec, vec::Vec};
use core::{cmp::Ordering, iter::zip};

/// The rewriting rule lead → tail of a monic polynomial.
struct Generator<E> {
    lead: Vec<i32>,
    tail: Sparse<E>,
    /// Whether a later lead divides this one.
    superseded: bool,
}

struct Pair {
    generators: [usize; 2],
    lcm: Vec<i32>,
    degree: u64,
}

/// For the order by weighted degree, then reverse lexicographic.
pub(crate) struct GroebnerBasis<E> {
    weights: Vec<u64>,
    generators: Vec<Generator<E>>,
    pairs: Vec<Pair>,
}

/// Some polynomials as vectors, with the multiples of generators that reduce their monomials.
struct Reduction<E> {
    monomials: Monomials,
    /// The monomials' numbers, ascending: a position is an index in here.
    columns: Vec<usize>,
    reducers: Echelon<E>,
    rows: Vec<Vector<E>>,
}

fn divides(a: &[i32], b: &[i32]) -> bool {
    zip(a, b).all(|(a, b)| a <= b)
}

fn has_lcm(a: &[i32], b: &[i32], lcm: &[i32]) -> bool {
    zip(zip(a, b), lcm).all(|((a, b), lcm)| a.max(b) == lcm)
}

/// The terms of the multiple of a generator's tail that belongs to the lead `monomial`.
fn shifted_tail<'a, E>(
    generator: &'a Generator<E>,
    monomial: &[i32],
    monomials: &mut Monomials,
) -> Vec<(usize, &'a E)> {
    let mut product = monomial.to_vec();
    let terms = generator.tail.iter().map(|(exponents, value)| {
        for (i, slot) in product.iter_mut().enumerate() {
            *slot = monomial[i] - generator.lead[i] + exponents[i];
        }
        (monomials.number(&product), value)
    });
    terms.collect()
}

impl<E: Clone> GroebnerBasis<E> {
    /// `weights` are positive, one for each variable.
    pub fn new<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        ideal: &[Sparse<E>],
        weights: &[u64],
    ) -> Fallible<Self> {
        let mut basis = Self {
            weights: weights.to_vec(),
            generators: Vec::new(),
            pairs: Vec::new(),
        };
        basis.extend(space, ideal, &[])?;
        while let Some(lowest) = basis.pairs.iter().map(|pair| pair.degree).min() {
            let selected: Vec<_> = basis
                .pairs
                .extract_if(.., |pair| pair.degree == lowest)
                .collect();
            basis.extend(space, &[], &selected)?;
        }
        Ok(basis)
    }

    /// The dimension of the quotient ring; `None` is infinity.
    pub fn colength(&self, monitor: &Monitor) -> Fallible<Option<u64>> {
        let leads: Vec<_> = self
            .minimal()
            .map(|(_, generator)| &generator.lead[..])
            .collect();
        staircase::colength(monitor, &leads, self.weights.len())
    }

    /// Whether some polynomials, given as vectors whose positions number the `monomials`, are
    /// linearly independent in the quotient ring.
    pub fn are_independent<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        monomials: &Monomials,
        polynomials: &[Vector<E>],
    ) -> Fallible<bool> {
        let single = |number| vec![(monomials.get(number).to_vec(), space.field.one())];
        let singles: Vec<_> = (0..monomials.len()).map(single).collect();
        let Reduction {
            mut reducers, rows, ..
        } = self.prepare(space, &singles, &[])?;
        for polynomial in polynomials {
            let row = matrix::image(space, &rows, polynomial)?;
            if reducers.include(space, &row)?.is_none() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn minimal(&self) -> impl Iterator<Item = (usize, &Generator<E>)> {
        self.generators
            .iter()
            .enumerate()
            .filter(|(_, generator)| !generator.superseded)
    }

    fn degree(&self, monomial: &[i32]) -> u64 {
        zip(monomial, &self.weights)
            .map(|(&e, weight)| e as u64 * weight)
            .sum()
    }

    /// Symbolic preprocessing. A pair gives the rows lcm − tail of both its generators.
    fn prepare<F: Field<Element = E>>(
        &self,
        space: &Workspace<F>,
        polynomials: &[Sparse<E>],
        pairs: &[Pair],
    ) -> Fallible<Reduction<E>> {
        let (field, minus_one) = (space.field, space.field.integer(-1));
        let mut monomials = Monomials::new(self.weights.len());
        let mut rows: Vec<Vec<(usize, &E)>> = Vec::new();
        let mut terms = 0;
        let mut account = |row: &[(usize, &E)]| {
            terms += row.len() + 2;
            space
                .monitor
                .spend(32 * row.len() + 4 * self.generators.len())?;
            space.monitor.make_room(terms, size_of::<Term<E>>())
        };
        for polynomial in polynomials {
            rows.push(
                polynomial
                    .iter()
                    .map(|(m, value)| (monomials.number(m), value))
                    .collect(),
            );
        }
        let mut multiples: Vec<_> = pairs
            .iter()
            .flat_map(|p| p.generators.map(|g| (&p.lcm, g)))
            .collect();
        multiples.sort();
        multiples.dedup();
        let reducer = |monomial: &[i32]| self.minimal().find(|(_, g)| divides(&g.lead, monomial));
        for (lcm, index) in multiples {
            if reducer(lcm).is_none_or(|(chosen, _)| chosen != index) {
                let mut row = shifted_tail(&self.generators[index], lcm, &mut monomials);
                row.push((monomials.number(lcm), &minus_one));
                account(&row)?;
                rows.push(row);
            }
        }
        let (mut tails, mut monomial) = (Vec::new(), Vec::new());
        while tails.len() < monomials.len() {
            monomial.clear();
            monomial.extend_from_slice(monomials.get(tails.len()));
            let tail = reducer(&monomial).map(|(_, g)| shifted_tail(g, &monomial, &mut monomials));
            account(tail.as_deref().unwrap_or_default())?;
            tails.push(tail);
        }

        let degrees: Vec<_> = (0..monomials.len())
            .map(|m| self.degree(monomials.get(m)))
            .collect();
        let mut columns: Vec<_> = (0..monomials.len()).collect();
        columns.sort_by(|&a, &b| match degrees[a].cmp(&degrees[b]) {
            Ordering::Equal => monomials
                .get(b)
                .iter()
                .rev()
                .cmp(monomials.get(a).iter().rev()),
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
            reducers,
            rows,
        })
    }

    /// Reduces polynomials and S-polynomials together, and adds what remains.
    fn extend<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        polynomials: &[Sparse<E>],
        pairs: &[Pair],
    ) -> Fallible<()> {
        let Reduction {
            monomials,
            columns,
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
        // Highest first, so that a lead which divides another one supersedes it.
        for &pivot in pivots.iter().rev() {
            let tail = reducers
                .rule(pivot)
                .into_iter()
                .flat_map(|rule| rule.tail.terms());
            let tail = tail.map(|term| (exponents(term.position as usize), term.value.clone()));
            space
                .monitor
                .spend(16 * (self.pairs.len() + self.generators.len().pow(2) / 8))?;
            self.add(Generator {
                lead: exponents(pivot),
                tail: tail.collect(),
                superseded: false,
            });
        }
        let terms = self
            .generators
            .iter()
            .map(|generator| generator.tail.len())
            .sum();
        Ok(space
            .monitor
            .make_room(terms, size_of::<(Vec<i32>, E)>() + monomials.bytes_each())?)
    }

    fn add(&mut self, new: Generator<E>) {
        let generators = &self.generators;
        self.pairs.retain(|pair| {
            let same_lcm = |&g: &usize| has_lcm(&generators[g].lead, &new.lead, &pair.lcm);
            !divides(&new.lead, &pair.lcm) || pair.generators.iter().any(same_lcm)
        });
        let mut candidates: Vec<(bool, Pair)> = self
            .minimal()
            .map(|(index, old)| {
                let lcm: Vec<i32> = zip(&old.lead, &new.lead).map(|(&a, &b)| a.max(b)).collect();
                let overlap = zip(&old.lead, &new.lead).any(|(&a, &b)| a > 0 && b > 0);
                (
                    overlap,
                    Pair {
                        generators: [index, generators.len()],
                        degree: self.degree(&lcm),
                        lcm,
                    },
                )
            })
            .collect();
        // A pair of coprime leads needs no reduction, but still stands for those above it.
        candidates.sort_by_key(|(overlap, pair)| (pair.degree, *overlap));
        let mut kept: Vec<(bool, Pair)> = Vec::new();
        for candidate in candidates {
            if !kept
                .iter()
                .any(|(_, lower)| divides(&lower.lcm, &candidate.1.lcm))
            {
                kept.push(candidate);
            }
        }
        self.pairs.extend(
            kept.into_iter()
                .filter_map(|(overlap, pair)| overlap.then_some(pair)),
        );
        for old in &mut self.generators {
            old.superseded |= divides(&new.lead, &old.lead);
        }
        self.generators.push(new);
    }
}
