//! The matrix of t modulo θᴷ, in the basis of standard monomials.
//!
//! A member g = Σ uᵢ∂ᵢf of the standard basis gives the relations x^b·g = θ·Σ ∂ᵢ(x^b·uᵢ). So the
//! coordinates of a monomial at θᵏ, its *layer* k, come from the same layer of higher monomials,
//! and from layer k − 1 of the right side.
//!
//! That side is lower by at most the member's *loss*. So a monomial above the corner by more than k
//! times the greatest loss lies in θᵏ⁺¹H″: its layers up to k are zero. Most are zero far sooner,
//! which makes it cheap to work down from the high degrees.

use super::standard_basis::{Member, StandardBasis};
use crate::{
    algebra::{
        Arrange, Echelon, Facet, Graded, Monomials, Point, Polynomials, Vector, Workspace, divides,
        matrix, quotient, terms_over, weigh,
    },
    api::{Fallible, Polynomial},
    arithmetic::{Field, Fraction, Term},
    stages::connection::{Connection, Direction, Lattice},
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
        slopes.arrange_by(|a, b| (a.degree, &a.shift).cmp(&(b.degree, &b.shift)));
        Self {
            lead: &member.terms[0],
            tail: &member.terms[1..],
            slopes,
        }
    }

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
    /// The layers that are needed.
    layers: usize,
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
        divisors.arrange_by_key(|divisor| (divisor.loss(), divisor.tail.len()));
        let loss = divisors.last().map_or(0, Divisor::loss);
        let cut = |layers: usize| {
            if layers == 0 {
                -1
            } else {
                corner + loss * (layers as i64 - 1)
            }
        };

        let (mut rows, mut targets, mut product) = (Vec::new(), Vec::new(), Vec::new());
        // The monomials of which this many layers are needed, and those of which one less are.
        let mut waiting = [(0..monomials.len()).collect(), Vec::new()];
        let mut is_met = vec![false; monomials.len()];
        for layers in (1..=space.precision as usize).rev() {
            while let Some(monomial) = waiting[0].pop() {
                if core::mem::replace(&mut is_met[monomial], true) {
                    continue;
                }
                let (exponents, start) = (monomials.get(monomial), targets.len());
                let degree = weigh(weights, exponents);
                let divisor = divisors
                    .iter()
                    .position(|divisor| divides(&divisor.lead.exponents, exponents));
                let Some(divisor) = divisor.filter(|_| degree <= cut(layers)) else {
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
                    .take_while(|term| term.degree + raised <= cut(layers));
                targets.extend(tail.map(|term| reach(&term.exponents, 0)));
                let (middle, shifts) = (
                    targets.len(),
                    own.shifts()
                        .take_while(|like| like[0].degree + raised <= cut(layers - 1)),
                );
                targets.extend(shifts.map(|like| reach(&like[0].shift, 1)));
                rows.push(Row {
                    monomial,
                    degree,
                    divisor,
                    layers,
                    body: start..middle,
                    carry: middle..targets.len(),
                });
                space.monitor.spend(32 * (targets.len() - start + 4))?;
                space
                    .monitor
                    .make_room(targets.len() + (16 + weights.len()) * monomials.len(), 8)?;
            }
            waiting.swap(0, 1);
        }
        rows.arrange_by(|a, b| {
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

    /// Fills in the layer `k` of each monomial that is not standard, given the one `before`.
    fn fill<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        k: usize,
        before: &[Vector<E>],
        layer: &mut [Vector<E>],
    ) -> Fallible<()> {
        let (field, highest, mut bytes) = (space.field, self.corner + self.loss * k as i64, 0);
        for row in self
            .rows
            .iter()
            .filter(|row| row.degree <= highest && k < row.layers)
        {
            let (divisor, exponents) = (
                &self.divisors[row.divisor],
                self.monomials.get(row.monomial),
            );
            let non_zero = |layer: &[Vector<E>], target: &Option<u32>| {
                target
                    .map(|m| m as usize)
                    .filter(|&m| layer.get(m).is_some_and(|v| !v.is_zero()))
            };
            for (term, target) in zip(divisor.tail, &self.targets[row.body.clone()]) {
                if let Some(m) = non_zero(layer, target) {
                    space.add(&layer[m], &field.neg(&term.value), 0)?;
                }
            }
            for (target, like) in zip(&self.targets[row.carry.clone()], divisor.shifts()) {
                if let Some(m) = non_zero(before, target) {
                    let factor = like.iter().fold(
                        field.zero(),
                        |sum,
                         Slope {
                             shift,
                             variable: i,
                             value,
                             ..
                         }| {
                            let exponent =
                                exponents[*i] - divisor.lead.exponents[*i] + shift[*i] + 1;
                            field.add(&sum, &field.mul(value, &field.integer(exponent.into())))
                        },
                    );
                    space.add(&before[m], &factor, 0)?;
                }
            }
            layer[row.monomial] = space.take();
            bytes += layer[row.monomial].size(field);
            space.monitor.spend(row.body.len() + row.carry.len())?;
            space.monitor.make_room(bytes, 1)?;
        }
        Ok(())
    }
}

/// H″ modulo θ to the workspace's precision, with the coordinates of the `forms`.
pub(crate) fn lattice<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    forms: &[Polynomial],
    facet: &Facet,
    basis: &StandardBasis<F>,
) -> Fallible<Lattice<F::Element>> {
    let (field, generators, precision) = (space.field, basis.standard_monomials(), space.precision);
    let (variables, mu, f) = (facet.weights.len(), generators.len(), terms_over(field, f)?);
    let Polynomials {
        mut monomials,
        vectors: mut given,
    } = Polynomials::over(space, variables, forms)?;
    let mut standard = Vec::new();
    for generator in generators.iter().rev() {
        standard.push(monomials.number(generator));
        let term = |(exponents, value): &(Vec<i32>, F::Element)| {
            let product: Vec<i32> = zip(exponents, generator).map(|(a, b)| a + b).collect();
            Term {
                position: monomials.number(&product) as u32,
                power: 0,
                value: value.clone(),
            }
        };
        given.push(Vector::from_terms(f.iter().map(term)));
    }
    let division = Division::new(space, basis, monomials)?;

    // A layer has no powers of θ, so a workspace of its own is denser.
    let plain = &mut Workspace::new(field, space.monitor);
    let (mut before, mut coordinates) = (Vec::new(), vec![Vector::default(); given.len()]);
    for k in 0..precision {
        let mut layer = vec![Vector::default(); division.monomials.len()];
        for (j, &monomial) in standard.iter().enumerate().filter(|_| k == 0) {
            layer[monomial] = Vector::unit(field, j);
        }
        division.fill(plain, k as usize, &before, &mut layer)?;
        coordinates = matrix::build(space, given.len(), |space, j| {
            space.add(&coordinates[j], &field.one(), 0)?;
            for term in given[j].terms() {
                space.add(&layer[term.position as usize], &term.value, k + term.power)?;
            }
            Ok(space.take())
        })?;
        before = layer;
    }
    let volume: i64 = facet.weights.iter().sum();
    Ok(Lattice {
        connection: Connection {
            direction: Direction::Local,
            action: coordinates.split_off(forms.len()),
            forms: coordinates,
            basis: (0..mu)
                .rev()
                .map(|position| Vector::unit(field, position))
                .collect(),
        },
        levels: generators
            .iter()
            .rev()
            .map(|m| Fraction::new(facet.weigh(m) + volume, facet.degree))
            .collect(),
        generators: generators.to_vec(),
        relations: Echelon::new(),
        candidates: Vec::new(),
        is_good: false,
    })
}
