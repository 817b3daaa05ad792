//! A standard basis of the Jacobian ideal whose members know their cofactors, as division needs.
//!
//! Buchberger's algorithm runs below a degree that rises. μ is known, so it ends as soon as the
//! leads leave that many monomials, and most S-polynomials are never reduced to zero.

use crate::{
    algebra::{
        Facet, Graded, Leads, Series, Sparse, Workspace, partial_derivatives, quotient,
        staircase::{self, Staircase},
        terms_over, total_degree, weigh,
    },
    api::{Fallible, Monitor, Polynomial, require},
    arithmetic::Field,
};
use alloc::{vec, vec::Vec};
use core::{cmp::Reverse, iter::zip};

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
    /// The monomials that no lead divides, once they are finitely many.
    staircase: Option<Staircase>,
}

/// Just above the degree of the Hessian, which is the corner of a semi-quasi-homogeneous germ.
fn first_cut(facet: &Facet) -> i64 {
    let hessian: i64 = facet
        .weights
        .iter()
        .map(|w| (facet.degree - 2 * w).max(0))
        .sum();
    hessian + facet.degree + 1
}

impl<'a, F: Field> StandardBasis<'a, F> {
    /// For a germ with the Milnor number `mu`, by the weights of the `facet`.
    pub fn new(
        space: &Workspace<'a, F>,
        f: &Polynomial,
        facet: &'a Facet,
        mu: u64,
    ) -> Fallible<Self> {
        let (field, weights, variables) = (space.field, &facet.weights[..], facet.weights.len());
        let mut basis = Self {
            weights,
            members: Vec::new(),
            leads: Leads::new(weights),
            deferred: Vec::new(),
            series: Series::new(space, weights, first_cut(facet)),
            exact: Series::new(space, weights, i64::MAX),
            staircase: None,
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
        while !basis.advance(space, mu)? {
            require(
                !basis.deferred.is_empty(),
                "the germ has another Milnor number",
            )?;
            basis.series.cut += 1 + basis.series.cut / 4;
        }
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

    /// The standard variables, which are at least the corank of the Hessian.
    pub fn corank_bound(&self) -> usize {
        let leads = self.leads.minimal();
        let is_standard = |&i: &usize| {
            !leads
                .iter()
                .any(|lead| total_degree(lead) == i64::from(lead[i]) && lead[i] <= 1)
        };
        (0..self.weights.len()).filter(is_standard).count()
    }

    pub fn weights(&self) -> &'a [i64] {
        self.weights
    }

    /// The monomials that no lead divides, descending.
    pub fn standard_monomials(&self, monitor: &Monitor) -> Fallible<Vec<Vec<i32>>> {
        let all = staircase::below(
            monitor,
            &self.leads.minimal(),
            self.weights,
            i64::MAX,
            usize::MAX,
        )?;
        let mut all = all.unwrap_or_default();
        all.sort_by_cached_key(|m| Reverse((weigh(self.weights, m), m.clone())));
        Ok(all)
    }

    /// Their highest degree, or −1.
    pub fn corner(&self) -> i64 {
        self.staircase.map_or(-1, |staircase| staircase.corner)
    }

    /// Works below the cut, and says whether `mu` monomials are left.
    fn advance(&mut self, space: &Workspace<F>, mu: u64) -> Fallible<bool> {
        let mut sums = core::mem::take(&mut self.deferred);
        loop {
            for sum in sums {
                self.reduce(space, sum)?;
                if let Some(staircase) = self.staircase.filter(|staircase| staircase.count <= mu) {
                    return require(staircase.count == mu, "the germ has another Milnor number")
                        .map(|()| true);
                }
            }
            let pairs = self.leads.next_pairs();
            if pairs.is_empty() {
                return Ok(false);
            }
            let summand = |lcm: &[i32], (index, sign)| Summand {
                member: self.weights.len() + index,
                shift: quotient(lcm, self.leads.get(index)),
                factor: space.field.integer(sign),
            };
            sums = Vec::from_iter(pairs.iter().map(|pair| {
                Vec::from_iter(zip(pair.members, [1, -1]).map(|part| summand(&pair.lcm, part)))
            }));
        }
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
        let field = space.field;
        let scale = field.inverse(&lead.value)?;
        let mut cofactors = Vec::new();
        for (i, partial) in self.members[..self.weights.len()].iter().enumerate() {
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
        self.staircase = staircase::measure(space.monitor, &self.leads.minimal(), self.weights)?;
        if let Some(staircase) = self.staircase {
            // The ideal holds every monomial above the corner (Nakayama).
            self.series.cut = self.series.cut.min(staircase.corner + 1);
        }
        Ok(())
    }
}
