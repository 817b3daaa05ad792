//! The matrix of t modulo θᴷ, in the basis of standard monomials.
//!
//! A member g = Σ uᵢ∂ᵢf of the standard basis gives the relations x^b·g = θ·Σ ∂ᵢ(x^b·uᵢ). So the
//! coordinates of a monomial at θᵏ come from those of higher monomials at θᵏ, and from those of the
//! right side at θᵏ⁻¹.
//!
//! That side is lower by at most the member's [loss](Divisor::loss). So a monomial above the highest
//! corner by more than k times the greatest loss lies in θᵏ⁺¹H″. Most lie there far sooner, which
//! makes it cheap to work down from the high degrees.

use super::standard_basis::{Member, StandardBasis};
use crate::{
    algebra::{
        Echelon, Facet, Graded, Matrix, Monomials, Point, Polynomials, Vector, Workspace, divides,
        hensel, matrix, quotient, require_degree, terms_over, weigh,
    },
    api::{Fallible, Polynomial},
    arithmetic::{Field, Fraction, Term},
    basis::{
        reducer::Reducer,
        stages::connection::{Connection, Direction, Lattice},
    },
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use core::ops::Range;

/// The coefficient `value`·(bᵢ + shiftᵢ + 1) that x^b·x^`shift` has in ∂ᵢ(x^b·uᵢ).
struct Slope<E> {
    degree: i64,
    shift: Vec<i32>,
    variable: usize,
    value: E,
}

/// A member of the standard basis, ready to be multiplied.
struct Divisor<'a, E> {
    lead: &'a Graded<E>,
    tail: &'a [Graded<E>],
    /// Ascending by shift.
    slopes: Vec<Slope<E>>,
}

impl<'a, E: Clone> Divisor<'a, E> {
    fn new(member: &'a Member<E>, weights: &[i64]) -> Self {
        let mut slopes = Vec::new();
        for (variable, cofactor) in member.cofactors.iter().enumerate() {
            for term in cofactor {
                let mut shift = term.exponents.clone();
                shift[variable] -= 1;
                slopes.push(Slope {
                    degree: term.degree - weights[variable],
                    shift,
                    variable,
                    value: term.value.clone(),
                });
            }
        }
        slopes.sort_by(|a, b| (a.degree, &a.shift).cmp(&(b.degree, &b.shift)));
        Self {
            lead: &member.terms[0],
            tail: &member.terms[1..],
            slopes,
        }
    }

    /// By how much the degree can fall in exchange for a θ. For f = x³ the member x² = ∂f/3 gives
    /// x^(b+2) = θ·b·x^(b−1)/3, so its loss is 3.
    fn loss(&self) -> i64 {
        self.lead.degree - self.slopes[0].degree
    }

    /// The slopes with one shift stand together.
    fn shifts(&self) -> impl Iterator<Item = &[Slope<E>]> {
        self.slopes
            .chunk_by(|a, b| a.degree == b.degree && a.shift == b.shift)
    }
}

/// The relation that rewrites one monomial.
struct Row {
    monomial: usize,
    degree: i64,
    divisor: usize,
    /// The monomial is needed modulo θ to this power.
    precision: usize,
    /// Where [`Division::targets`] has the monomials of the divisor's tail, and of its shifts.
    body: Range<usize>,
    carry: Range<usize>,
}

/// The relations that some monomials call for.
struct Division<'a, E> {
    divisors: Vec<Divisor<'a, E>>,
    monomials: Monomials,
    /// Descending.
    rows: Vec<Row>,
    /// Numbers of monomials. A shift that leads to a negative exponent has none.
    targets: Vec<Option<u32>>,
    corner: i64,
    loss: i64,
}

impl<'a, E: Clone> Division<'a, E> {
    fn new<F: Field<Element = E>>(
        space: &Workspace<F>,
        basis: &'a StandardBasis<F>,
        mut monomials: Monomials,
    ) -> Fallible<Self> {
        let (weights, corner) = (basis.weights(), basis.corner());
        let mut divisors: Vec<_> = basis
            .members()
            .iter()
            .map(|member| Divisor::new(member, weights))
            .collect();
        divisors.sort_by_key(|divisor| (divisor.loss(), divisor.tail.len()));
        let loss = divisors.last().map_or(0, Divisor::loss);
        let cut = |precision: usize| {
            if precision == 0 {
                -1
            } else {
                corner.saturating_add(loss.saturating_mul(precision as i64 - 1))
            }
        };

        let (mut rows, mut targets, mut product) = (Vec::new(), Vec::new(), Vec::new());
        // The monomials that are needed at this precision, and those that are at one less.
        let mut waiting = [(0..monomials.len()).collect(), Vec::new()];
        let mut is_met = vec![false; monomials.len()];
        for precision in (1..=space.precision as usize).rev() {
            while let Some(monomial) = waiting[0].pop() {
                if core::mem::replace(&mut is_met[monomial], true) {
                    continue;
                }
                let (exponents, start) = (monomials.get(monomial), targets.len());
                require_degree(exponents)?;
                let degree = weigh(weights, exponents);
                let divisor = divisors
                    .iter()
                    .position(|divisor| divides(&divisor.lead.exponents, exponents));
                let Some(divisor) = divisor.filter(|_| degree <= cut(precision)) else {
                    continue;
                };
                let own = &divisors[divisor];
                let (b, raised) = (
                    quotient(exponents, &own.lead.exponents),
                    degree - own.lead.degree,
                );
                let mut reach = |shift: Point, later: usize| {
                    product.clear();
                    product.extend(zip(&b, shift).map(|(b, e)| b + e));
                    let number = product
                        .iter()
                        .all(|&e| e >= 0)
                        .then(|| monomials.number(&product))?;
                    is_met.resize(monomials.len(), false);
                    waiting[later].extend(Some(number).filter(|&number| !is_met[number]));
                    Some(number as u32)
                };
                let tail = own
                    .tail
                    .iter()
                    .take_while(|term| term.degree + raised <= cut(precision));
                targets.extend(tail.map(|term| reach(&term.exponents, 0)));
                let (middle, shifts) = (
                    targets.len(),
                    own.shifts()
                        .take_while(|like| like[0].degree + raised <= cut(precision - 1)),
                );
                targets.extend(shifts.map(|like| reach(&like[0].shift, 1)));
                rows.push(Row {
                    monomial,
                    degree,
                    divisor,
                    precision,
                    body: start..middle,
                    carry: middle..targets.len(),
                });
                space.monitor.spend(32 * (targets.len() - start + 4))?;
                space
                    .monitor
                    .make_room(targets.len() + (16 + weights.len()) * monomials.len(), 8)?;
            }
            waiting.swap(0, 1);
            space.monitor.spend(8)?;
        }
        rows.sort_by(|a, b| {
            b.degree
                .cmp(&a.degree)
                .then_with(|| monomials.get(b.monomial).cmp(monomials.get(a.monomial)))
        });
        Ok(Self {
            divisors,
            monomials,
            rows,
            targets,
            corner,
            loss,
        })
    }

    /// Fills in the coordinates at θᵏ of each monomial that is not standard, given those `before`.
    fn fill<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        k: usize,
        before: &[Vector<E>],
        current: &mut [Vector<E>],
    ) -> Fallible<()> {
        let highest = self
            .corner
            .saturating_add(self.loss.saturating_mul(k as i64));
        let (field, mut bytes) = (space.field, 0);
        for row in self
            .rows
            .iter()
            .filter(|row| row.degree <= highest && k < row.precision)
        {
            let (divisor, exponents) = (
                &self.divisors[row.divisor],
                self.monomials.get(row.monomial),
            );
            let non_zero = |current: &[Vector<E>], target: &Option<u32>| {
                target
                    .map(|m| m as usize)
                    .filter(|&m| current.get(m).is_some_and(|v| !v.is_zero()))
            };
            for (term, target) in zip(divisor.tail, &self.targets[row.body.clone()]) {
                if let Some(m) = non_zero(current, target) {
                    space.add(&current[m], &field.neg(&term.value), 0)?;
                }
            }
            for (target, like) in zip(&self.targets[row.carry.clone()], divisor.shifts()) {
                if let Some(m) = non_zero(before, target) {
                    let mut factor = field.zero();
                    for slope in like {
                        let i = slope.variable;
                        let exponent =
                            exponents[i] - divisor.lead.exponents[i] + slope.shift[i] + 1;
                        let part = field.mul(&slope.value, &field.integer(exponent.into()));
                        factor = field.add(&factor, &part);
                    }
                    space.add(&before[m], &factor, 0)?;
                }
            }
            current[row.monomial] = space.take();
            bytes += current[row.monomial].size(field);
            space.monitor.spend(row.body.len() + row.carry.len())?;
            space.monitor.make_room(bytes, 1)?;
        }
        Ok(())
    }
}

/// The coordinates of some forms in the standard monomials, ascending. `generators` lists those, descending.
fn divide<F: Field>(
    space: &mut Workspace<F>,
    basis: &StandardBasis<F>,
    generators: &[Vec<i32>],
    forms: Polynomials<F::Element>,
) -> Fallible<Matrix<F::Element>> {
    let (field, precision) = (space.field, space.precision);
    let (mut monomials, given) = (forms.monomials, forms.vectors);
    let ascending = generators.iter().rev();
    let standard = Vec::from_iter(ascending.map(|monomial| monomials.number(monomial)));
    let division = Division::new(space, basis, monomials)?;

    // The coordinates at one power of θ are vectors over K, so a workspace of its own is denser.
    let plain = &mut Workspace::new(field, space.monitor);
    let (mut before, mut coordinates) = (Vec::new(), vec![Vector::default(); given.len()]);
    for k in 0..precision {
        let mut current = vec![Vector::default(); division.monomials.len()];
        for (j, &monomial) in standard.iter().enumerate().filter(|_| k == 0) {
            current[monomial] = Vector::unit(field, j);
        }
        division.fill(plain, k as usize, &before, &mut current)?;
        coordinates = matrix::build(space, given.len(), |space, j| {
            space.add(&coordinates[j], &field.one(), 0)?;
            for term in given[j].terms() {
                space.add(
                    &current[term.position as usize],
                    &term.value,
                    k + term.power,
                )?;
            }
            Ok(space.take())
        })?;
        before = current;
    }
    Ok(coordinates)
}

impl<F: Field> Reducer<F> for StandardBasis<'_, F> {
    fn coordinates(
        &mut self,
        space: &mut Workspace<F>,
        basis: &Polynomials<F::Element>,
        monomials: &Monomials,
    ) -> Fallible<Matrix<F::Element>> {
        let mut forms = Polynomials {
            monomials: monomials.clone(),
            vectors: matrix::identity(space.field, monomials.len()),
        };
        forms
            .vectors
            .extend(basis.numbered_by(&mut forms.monomials));
        let divided = divide(space, self, &self.standard_monomials(space.monitor)?, forms)?;
        let (forms, basis) = divided.split_at(monomials.len());
        hensel::solve(space, basis, forms)
    }
}

/// H″ modulo θ to the workspace's precision.
pub(crate) fn lattice<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    facet: &Facet,
    basis: &StandardBasis<F>,
) -> Fallible<Lattice<F::Element>> {
    let (field, generators) = (space.field, basis.standard_monomials(space.monitor)?);
    let (variables, f) = (facet.weights.len(), terms_over(field, f)?);
    let mut images = Polynomials::new(variables, &[], Vec::new());
    for generator in generators.iter().rev() {
        let term = |(exponents, value): &(Vec<i32>, F::Element)| {
            let product: Vec<i32> = zip(exponents, generator).map(|(a, b)| a + b).collect();
            Term {
                position: images.monomials.number(&product) as u32,
                power: 0,
                value: value.clone(),
            }
        };
        images.vectors.push(Vector::from_terms(f.iter().map(term)));
    }
    let mut connection = Connection::new(
        field,
        Direction::Local,
        divide(space, basis, &generators, images)?,
    );
    connection.basis.reverse();
    let volume: i64 = facet.weights.iter().sum();
    Ok(Lattice {
        variables,
        connection,
        degrees: generators
            .iter()
            .rev()
            .map(|m| Fraction::new(facet.weigh(m) + volume, facet.degree))
            .collect(),
        generators,
        relations: Echelon::new(),
        candidates: Vec::new(),
        is_good: false,
    })
}
