//! A standard basis of the Jacobian ideal in the power series ring, by Buchberger's algorithm below
//! a degree that rises.
//!
//! Once the leads divide every monomial above some degree, the *corner*, the ideal holds all those
//! (Nakayama). So a cut above the corner loses nothing.

use crate::{
    algebra::{
        Graded, Leads, Series, Sparse, Workspace, partial_derivatives, quotient, staircase,
        terms_over, total_degree, weigh,
    },
    api::{Error, Fallible, Polynomial},
    arithmetic::Field,
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// A polynomial in the Jacobian ideal. All its lists ascend.
pub(crate) struct Member<E> {
    /// The first is the lead, with the coefficient 1.
    pub terms: Vec<Graded<E>>,
    /// The member is Σ cofactorᵢ·∂ᵢf, exactly.
    pub cofactors: Vec<Vec<Graded<E>>>,
}

/// `factor`·x^`shift` times a member.
struct Summand<E> {
    member: usize,
    shift: Vec<i32>,
    factor: E,
}

pub(crate) struct StandardBasis<'a, F: Field> {
    weights: &'a [i64],
    /// The partial derivatives, which are not normalised, and then the members.
    members: Vec<Member<F::Element>>,
    leads: Leads,
    /// Combinations of members that reduce to zero below the cut, but perhaps not above it.
    deferred: Vec<Vec<Summand<F::Element>>>,
    series: Series<'a, F>,
    /// Cuts nothing.
    exact: Series<'a, F>,
    /// The monomials that no lead divides, once they are finitely many and within the limit.
    standard: Option<Vec<Vec<i32>>>,
}

/// How far a [`StandardBasis`] has come.
pub(crate) enum Progress {
    Complete,
    /// Every S-polynomial reduces to zero exactly, and infinitely many monomials are left.
    NotIsolated,
    /// The cut must rise. It says whether more monomials than the limit on μ are left below it.
    Open {
        is_past_limit: bool,
    },
}

impl<'a, F: Field> StandardBasis<'a, F> {
    pub fn new(
        space: &Workspace<'a, F>,
        f: &Polynomial,
        weights: &'a [i64],
        cut: i64,
    ) -> Fallible<Self> {
        let (field, variables) = (space.field, weights.len());
        let mut basis = Self {
            weights,
            members: Vec::new(),
            leads: Leads::new(weights),
            deferred: Vec::new(),
            series: Series::new(space, weights, cut),
            exact: Series::new(space, weights, i64::MAX),
            standard: None,
        };
        for (i, partial) in partial_derivatives(field, &terms_over(field, f)?, variables)
            .iter()
            .enumerate()
        {
            let mut cofactors = vec![Vec::new(); variables];
            cofactors[i].push(Graded {
                degree: 0,
                exponents: vec![0; variables],
                value: field.one(),
            });
            basis.members.push(Member {
                terms: basis.exact.sorted(partial)?,
                cofactors,
            });
            basis.deferred.push(vec![Summand {
                member: i,
                shift: vec![0; variables],
                factor: field.one(),
            }]);
        }
        basis.deferred.sort_by_key(|sum| {
            basis.members[sum[0].member]
                .terms
                .first()
                .map(|lead| lead.degree)
        });
        Ok(basis)
    }

    pub fn members(&self) -> &[Member<F::Element>] {
        &self.members[self.weights.len()..]
    }

    /// For each member, its cofactors.
    pub fn cofactors(&self) -> Vec<Vec<Sparse<F::Element>>> {
        let term = |term: &Graded<F::Element>| (term.exponents.clone(), term.value.clone());
        let plain = |terms: &Vec<_>| terms.iter().map(term).collect();
        let of = |member: &Member<_>| member.cofactors.iter().map(plain).collect();
        self.members().iter().map(of).collect()
    }

    /// Of a complete basis: the standard variables, which are at least the corank of the Hessian.
    pub fn corank_bound(&self) -> usize {
        let is_variable = |monomial: &&Vec<i32>| total_degree(monomial) == 1;
        self.standard_monomials().iter().filter(is_variable).count()
    }

    pub fn weights(&self) -> &'a [i64] {
        self.weights
    }

    /// Of a complete basis: the monomials that no lead divides, descending.
    pub fn standard_monomials(&self) -> &[Vec<i32>] {
        self.standard.as_deref().unwrap_or_default()
    }

    /// Of a complete basis: the highest degree of a standard monomial, or −1.
    pub fn corner(&self) -> i64 {
        self.standard_monomials()
            .first()
            .map_or(-1, |highest| weigh(self.weights, highest))
    }

    /// Completes the basis below the cut, and raises the cut if that is not all.
    pub fn advance(&mut self, space: &Workspace<F>) -> Fallible<Progress> {
        let (field, monitor) = (space.field, space.monitor);
        for sum in core::mem::take(&mut self.deferred) {
            self.reduce(space, sum)?;
        }
        while let pairs @ [_, ..] = &self.leads.next_pairs()[..] {
            for pair in pairs {
                let summand = |(index, sign)| Summand {
                    member: self.weights.len() + index,
                    shift: quotient(&pair.lcm, self.leads.get(index)),
                    factor: field.integer(sign),
                };
                self.reduce(space, zip(pair.members, [1, -1]).map(summand).collect())?;
            }
        }
        if self.standard.is_some() && self.corner() < self.series.cut {
            return Ok(Progress::Complete);
        }
        let (leads, most) = (self.leads.minimal(), monitor.limits.milnor);
        if self.deferred.is_empty() {
            return match (
                &self.standard,
                staircase::colength(monitor, &leads, self.weights.len())?,
            ) {
                (Some(_), _) => Ok(Progress::Complete),
                (None, Some(mu)) => Err(Error::too_many_critical_points(mu, most).into()),
                (None, None) => Ok(Progress::NotIsolated),
            };
        }
        let is_past_limit =
            staircase::below(monitor, &leads, self.weights, self.series.cut, most)?.is_none();
        self.series.cut += 1 + self.series.cut / 4;
        Ok(Progress::Open { is_past_limit })
    }

    /// Reduces the lead of a combination for as long as it can be, and adds what remains.
    fn reduce(&mut self, space: &Workspace<F>, mut sum: Vec<Summand<F::Element>>) -> Fallible<()> {
        let given = sum.len();
        self.series.clear();
        for summand in &sum {
            self.series.add(
                &self.members[summand.member].terms,
                &summand.shift,
                &summand.factor,
            )?;
        }
        while let Some(lead) = self.series.pop() {
            let Some(index) = self.leads.divisor(&lead.exponents) else {
                return self.add(space, &sum, lead);
            };
            let summand = Summand {
                member: self.weights.len() + index,
                shift: quotient(&lead.exponents, self.leads.get(index)),
                factor: space.field.neg(&lead.value),
            };
            self.series.add(
                &self.members[summand.member].terms[1..],
                &summand.shift,
                &summand.factor,
            )?;
            sum.push(summand);
        }
        if self.series.was_cut {
            sum.truncate(given);
            self.deferred.push(sum);
        }
        Ok(())
    }

    /// Adds a member with the lead of `sum`. It takes only the terms of the cofactors that reach
    /// down to that degree: the others add multiples of the partials, and would make it long.
    fn add(
        &mut self,
        space: &Workspace<F>,
        sum: &[Summand<F::Element>],
        lead: Graded<F::Element>,
    ) -> Fallible<()> {
        let (field, variables) = (space.field, self.weights.len());
        let scale = field.inverse(&lead.value)?;
        let mut cofactors = Vec::new();
        for (i, partial) in self.members[..variables].iter().enumerate() {
            self.exact.cut = partial
                .terms
                .first()
                .map_or(0, |first| lead.degree + 1 - first.degree);
            for Summand {
                member,
                shift,
                factor,
            } in sum
            {
                self.exact.add(
                    &self.members[*member].cofactors[i],
                    shift,
                    &field.mul(factor, &scale),
                )?;
            }
            cofactors.push(self.exact.take());
        }
        self.exact.cut = i64::MAX;
        for (partial, cofactor) in zip(&self.members, &cofactors) {
            for term in cofactor {
                self.exact
                    .add(&partial.terms, &term.exponents, &term.value)?;
            }
        }
        self.members.push(Member {
            terms: self.exact.take(),
            cofactors,
        });
        self.leads.add(space.monitor, lead.exponents)?;

        let (leads, most) = (self.leads.minimal(), space.monitor.limits.milnor);
        if staircase::colength(space.monitor, &leads, variables)?
            .is_some_and(|count| count <= most as u64)
        {
            self.standard = staircase::below(space.monitor, &leads, self.weights, i64::MAX, most)?;
            if let Some(standard) = &mut self.standard {
                standard.sort_by_cached_key(|m| {
                    core::cmp::Reverse((weigh(self.weights, m), m.clone()))
                });
            }
            self.series.cut = self.series.cut.min(self.corner() + 1);
        }
        Ok(())
    }
}
