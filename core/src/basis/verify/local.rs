//! Conditions 1 and 2 for a germ, by division by polynomials that are built from f and the certificate.

use super::certificate::require_monomial;
use crate::{
    algebra::{
        Echelon, Graded, Monomials, Point, Polynomials, Series, Sparse, Vector, Workspace, divides,
        partial_derivatives, quotient, staircase, weigh,
    },
    api::{Fallible, Fault, require},
    arithmetic::{Field, Term},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// g = Σ uᵢ∂ᵢf, with its terms ascending.
struct Reducer<E> {
    terms: Vec<Graded<E>>,
    cofactors: Vec<Vec<Graded<E>>>,
    /// −1 over the coefficient of the lead.
    scale: E,
}

pub(super) struct LocalRing<'a, E> {
    weights: &'a [i64],
    partials: Vec<Vec<Graded<E>>>,
    /// Ascending by the degree that they lose for a θ.
    reducers: Vec<Reducer<E>>,
    /// The monomials that no lead divides, by falling degree.
    standard: Monomials,
    /// Their highest degree. All monomials above it lie in the Jacobian ideal (Nakayama).
    corner: i64,
    /// Each of those is θ times monomials of a degree that is less by at most this.
    loss: i64,
}

impl<'a, E: Clone> LocalRing<'a, E> {
    /// Each entry of `certificate` has the uᵢ of one reducer.
    pub fn new<F: Field<Element = E>>(
        space: &Workspace<F>,
        f: &Sparse<E>,
        weights: &'a [i64],
        certificate: &[Vec<Sparse<E>>],
    ) -> Fallible<Self> {
        let (field, variables) = (space.field, weights.len());
        let mut series = Series::new(space, weights, i64::MAX);
        let partials = partial_derivatives(field, f, variables);
        let partials = partials
            .iter()
            .map(|partial| series.sorted(partial))
            .collect::<Fallible<Vec<_>>>()?;
        let mut reducers = Vec::new();
        for entry in certificate {
            require(
                entry.len() == variables,
                "the certificate names a variable that does not exist",
            )?;
            entry
                .iter()
                .flatten()
                .try_for_each(|(a, _)| require_monomial(a, &vec![false; variables]))?;
            let cofactors = entry
                .iter()
                .map(|u| series.sorted(u))
                .collect::<Fallible<Vec<_>>>()?;
            for (partial, cofactor) in zip(&partials, &cofactors) {
                cofactor
                    .iter()
                    .try_for_each(|term| series.add(partial, &term.exponents, &term.value))?;
            }
            let terms = series.take();
            let lead = terms.first().ok_or(Fault::Inconsistent(
                "the certificate names the reducer zero",
            ))?;
            reducers.push(Reducer {
                scale: field.neg(&field.inverse(&lead.value)?),
                terms,
                cofactors,
            });
        }
        let loss = |reducer: &Reducer<E>| {
            let lowest = zip(&reducer.cofactors, weights)
                .filter_map(|(u, weight)| Some(u.first()?.degree - weight));
            reducer.terms[0].degree - lowest.min().unwrap_or(0)
        };
        reducers.sort_by_key(loss);
        let leads: Vec<Point> = reducers
            .iter()
            .map(|reducer| &reducer.terms[0].exponents[..])
            .collect();
        let below = staircase::below(
            space.monitor,
            &leads,
            weights,
            i64::MAX,
            space.monitor.limits.milnor,
        )?;
        let mut below = below.ok_or(Fault::Inconsistent(
            "the certificate leaves too many monomials",
        ))?;
        below.sort_by_cached_key(|monomial| -weigh(weights, monomial));
        Ok(Self {
            weights,
            partials,
            corner: below
                .first()
                .map_or(-1, |monomial| weigh(weights, monomial)),
            standard: Polynomials::<E>::new(variables, &below, Vec::new()).monomials,
            loss: reducers.last().map_or(0, loss).max(0),
            reducers,
        })
    }

    /// Empties `current`, the coefficient of one power of θ, and gives what is left in the standard
    /// monomials. The multiples of θ go to the `next` coefficient, if there is one.
    fn divide<F: Field<Element = E>>(
        &self,
        field: &F,
        current: &mut Series<F>,
        mut next: Option<&mut Series<F>>,
    ) -> Fallible<Vector<E>> {
        let mut rest = Vec::new();
        while let Some(Graded {
            degree,
            exponents,
            value,
        }) = current.pop()
        {
            let Some(reducer) = self
                .reducers
                .iter()
                .find(|reducer| divides(&reducer.terms[0].exponents, &exponents))
            else {
                rest.extend(self.standard.find(&exponents).map(|m| Term {
                    position: m as u32,
                    power: 0,
                    value,
                }));
                continue;
            };
            let (b, factor) = (
                quotient(&exponents, &reducer.terms[0].exponents),
                field.mul(&value, &reducer.scale),
            );
            current.add(&reducer.terms[1..], &b, &factor)?;
            let Some(next) = &mut next else {
                continue;
            };
            let mut product = exponents;
            for (i, cofactor) in reducer.cofactors.iter().enumerate() {
                let room =
                    (next.cut).saturating_add(self.weights[i] - (degree - reducer.terms[0].degree));
                for term in cofactor.iter().take_while(|term| term.degree < room) {
                    product.clear();
                    product.extend(zip(&b, &term.exponents).map(|(b, e)| b + e));
                    if product[i] > 0 {
                        let slope = field.mul(&term.value, &field.integer((-product[i]).into()));
                        product[i] -= 1;
                        next.add_term(&product, field.mul(&slope, &factor))?;
                    }
                }
            }
        }
        Ok(Vector::from_terms(rest))
    }

    /// μ, and whether the `basis` at θ = 0 is independent in the Milnor algebra.
    ///
    /// The standard monomials are independent if the partials and all S-polynomials reduce to zero
    /// (Buchberger). Modulo primes, one random combination of them stands for all.
    pub fn milnor_algebra<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        basis: &Polynomials<E>,
    ) -> Fallible<(Option<u64>, bool)> {
        let (field, origin) = (space.field, vec![0; self.weights.len()]);
        let mut series = Series::new(space, self.weights, self.corner + 1);
        let mut sums: Vec<Vec<_>> = self
            .partials
            .iter()
            .map(|partial| vec![(partial, origin.clone(), field.one())])
            .collect();
        for (index, first) in self.reducers.iter().enumerate() {
            for second in &self.reducers[..index] {
                let lcm: Vec<i32> = zip(&first.terms[0].exponents, &second.terms[0].exponents)
                    .map(|(a, b)| *a.max(b))
                    .collect();
                let parts = [
                    (first, first.scale.clone()),
                    (second, field.neg(&second.scale)),
                ];
                sums.push(
                    parts
                        .map(|(g, factor)| {
                            (&g.terms, quotient(&lcm, &g.terms[0].exponents), factor)
                        })
                        .into(),
                );
            }
        }
        for (index, sum) in sums.iter().enumerate() {
            let weight = if F::IS_EXACT {
                field.one()
            } else {
                field.random()
            };
            for (terms, shift, factor) in sum {
                series.add(terms, shift, &field.mul(factor, &weight))?;
            }
            if F::IS_EXACT || index + 1 == sums.len() {
                require(
                    self.divide(field, &mut series, None)?.is_zero(),
                    "the certificate is no standard basis",
                )?;
            }
        }
        let mut span = Echelon::new();
        // From the highest on, a good basis is about triangular, and there is little to eliminate.
        for index in (0..basis.vectors.len()).rev() {
            for (monomial, value) in basis.constant_part(index) {
                series.add_term(&monomial, value)?;
            }
            span.include(space, &self.divide(field, &mut series, None)?)?;
        }
        Ok((
            Some(self.standard.len() as u64),
            span.pivots().count() == basis.vectors.len(),
        ))
    }

    /// Whether all `errors` are zero modulo θ^`precision`.
    pub fn are_zero<F: Field<Element = E>>(
        &self,
        space: &Workspace<F>,
        errors: &Polynomials<E>,
        precision: u32,
    ) -> Fallible<bool> {
        let cut = |power: u32| {
            if power < precision {
                let lost = self.loss.saturating_mul(i64::from(precision - 1 - power));
                (self.corner + 1).saturating_add(lost)
            } else {
                0
            }
        };
        let [mut current, mut next] = [0, 1].map(|_| Series::new(space, self.weights, 0));
        for index in 0..errors.vectors.len() {
            for power in 0..precision {
                (current.cut, next.cut) = (cut(power), cut(power + 1));
                for (monomial, _, value) in errors.terms(index).filter(|&(_, k, _)| k == power) {
                    current.add_term(monomial, value.clone())?;
                }
                if !self
                    .divide(space.field, &mut current, Some(&mut next))?
                    .is_zero()
                {
                    return Ok(false);
                }
                core::mem::swap(&mut current, &mut next);
            }
        }
        Ok(true)
    }
}
