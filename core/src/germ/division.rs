//! The matrix of t modulo θᴷ, in the basis of standard monomials.
//!
//! A member g = Σ uᵢ∂ᵢf of the standard basis gives the relations x^b·g = θ·Σ ∂ᵢ(x^b·uᵢ). A form
//! is divided one power of θ, or *layer*, at a time, and the right sides go into the next layer.
//!
//! Such a step lowers the degree by at most the member's *loss*. So a monomial above the corner
//! by more than k times the greatest loss lies in θᵏ⁺¹H″, and each layer can be cut there.

use super::standard_basis::{Member, StandardBasis};
use crate::{
    algebra::{
        Echelon, Facet, Graded, Monomials, Point, Polynomials, Vector, Workspace, divides, matrix,
        quotient, terms_over, weigh,
    },
    api::{Fallible, Polynomial},
    arithmetic::{Field, Fraction, Term},
    stages::connection::{Connection, Direction, Lattice},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// The relation that rewrites one monomial as `body` + θ·`carry`.
struct Rewriting<V> {
    body: V,
    carry: V,
}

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

    fn loss(&self) -> i64 {
        self.lead.degree - self.slopes[0].degree
    }

    /// The relation for a multiple of the lead, with the terms up to the two `cuts`. Its positions
    /// are the numbers that `reach` gives, which it is told in turn with their layer: 0 or 1.
    fn rewriting<F: Field<Element = E>>(
        &self,
        field: &F,
        monomial: Point,
        degree: i64,
        cuts: [i64; 2],
        mut reach: impl FnMut(Point, usize) -> usize,
    ) -> Rewriting<Vec<Term<E>>> {
        let (b, raised) = (
            quotient(monomial, &self.lead.exponents),
            degree - self.lead.degree,
        );
        let mut product = b.clone();
        let mut term = |shift: Point, layer, value| {
            for (slot, (b, e)) in zip(&mut product, zip(&b, shift)) {
                *slot = b + e;
            }
            Term {
                position: reach(&product, layer) as u32,
                power: 0,
                value,
            }
        };
        let tail = self
            .tail
            .iter()
            .take_while(|t| t.degree + raised <= cuts[0]);
        let body = tail
            .map(|t| term(&t.exponents, 0, field.neg(&t.value)))
            .collect();
        let slopes = &self.slopes[..self
            .slopes
            .partition_point(|slope| slope.degree + raised <= cuts[1])];
        let mut carry = Vec::new();
        for like in slopes.chunk_by(|a, b| a.shift == b.shift) {
            let value = like.iter().fold(field.zero(), |sum, slope| {
                let exponent = b[slope.variable] + slope.shift[slope.variable] + 1;
                field.add(
                    &sum,
                    &field.mul(&slope.value, &field.integer(exponent.into())),
                )
            });
            if !field.is_zero(&value) {
                carry.push(term(&like[0].shift, 1, value));
            }
        }
        Rewriting { body, carry }
    }
}

/// The relations that some forms call for. A monomial of lower degree has a higher position.
struct Division<E> {
    /// `None` for a standard monomial.
    rewritings: Vec<Option<Rewriting<Vector<E>>>>,
    /// For each layer, the lowest position that is not cut off.
    floors: Vec<u32>,
    /// The position of each monomial, by its number.
    positions: Vec<usize>,
}

impl<E: Clone> Division<E> {
    /// `monomials` holds those of the forms, and receives all that they lead to.
    fn new<F: Field<Element = E>>(
        space: &Workspace<F>,
        basis: &StandardBasis<F>,
        monomials: &mut Monomials,
    ) -> Fallible<Self> {
        let (weights, layers) = (basis.weights(), space.precision as usize);
        let mut divisors: Vec<_> = basis
            .members()
            .iter()
            .map(|member| Divisor::new(member, weights))
            .collect();
        divisors.sort_by_key(|divisor| (divisor.loss(), divisor.tail.len()));
        let loss = divisors.last().map_or(0, Divisor::loss);
        let cut = |layer: usize| {
            if layer < layers {
                basis.corner() + loss * (layers - 1 - layer) as i64
            } else {
                -1
            }
        };

        // A monomial is rewritten for the first layer that meets it, which has the highest cut.
        let (mut rewritings, mut terms) = (Vec::new(), 0);
        let mut waiting = [(0..monomials.len()).collect(), Vec::new()];
        let mut is_met = vec![false; monomials.len()];
        for layer in 0..layers {
            while let Some(number) = waiting[0].pop() {
                if core::mem::replace(&mut is_met[number], true) {
                    continue;
                }
                let monomial = monomials.get(number).to_vec();
                let degree = weigh(weights, &monomial);
                let divisor = divisors
                    .iter()
                    .find(|divisor| divides(&divisor.lead.exponents, &monomial));
                let Some(divisor) = divisor.filter(|_| degree <= cut(layer)) else {
                    continue;
                };
                let rewriting = divisor.rewriting(
                    space.field,
                    &monomial,
                    degree,
                    [cut(layer), cut(layer + 1)],
                    |product, later| {
                        let number = monomials.number(product);
                        is_met.resize(monomials.len(), false);
                        waiting[later].extend(Some(number).filter(|&number| !is_met[number]));
                        number
                    },
                );
                let length = rewriting.body.len() + rewriting.carry.len() + 4;
                terms += length;
                space.monitor.spend(32 * length)?;
                space.monitor.make_room(terms, size_of::<Term<E>>())?;
                rewritings.push((number, rewriting));
            }
            waiting.swap(0, 1);
        }

        let mut order: Vec<_> = monomials
            .iter()
            .enumerate()
            .map(|(number, m)| (weigh(weights, m), m, number))
            .collect();
        order.sort_unstable_by(|a, b| b.cmp(a));
        let mut positions = vec![0; order.len()];
        for (position, &(_, _, number)) in order.iter().enumerate() {
            positions[number] = position;
        }
        let placed = |mut terms: Vec<Term<E>>| {
            for term in &mut terms {
                term.position = positions[term.position as usize] as u32;
            }
            Vector::from_sorted(terms)
        };
        let mut by_position: Vec<_> = order.iter().map(|_| None).collect();
        for (number, Rewriting { body, carry }) in rewritings {
            by_position[positions[number]] = Some(Rewriting {
                body: placed(body),
                carry: placed(carry),
            });
        }
        let floors = (0..layers)
            .map(|layer| order.partition_point(|&(degree, ..)| degree > cut(layer)) as u32)
            .collect();
        Ok(Self {
            rewritings: by_position,
            floors,
            positions,
        })
    }

    /// The coordinates of a form, with the positions of the standard monomials.
    fn divide<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        form: &Vector<E>,
    ) -> Fallible<Vector<E>> {
        let (mut coordinates, mut carried) = (Vec::new(), Vec::new());
        for (layer, &floor) in (0..).zip(&self.floors) {
            let add = |space: &mut Workspace<F>, vector: &Vector<E>, factor: &E| {
                let kept = vector
                    .terms()
                    .partition_point(|term| term.position >= floor);
                space.add_terms(&vector.terms()[..kept], 0, factor, 0)
            };
            add(
                space,
                &form.rearranged(|m, power| (power == layer).then(|| (self.positions[m], 0))),
                &space.field.one(),
            )?;
            for (carry, factor) in carried.drain(..) {
                add(space, carry, &factor)?;
            }
            while let Some(term) = space.pop() {
                match &self.rewritings[term.position as usize] {
                    Some(Rewriting { body, carry }) => {
                        add(space, body, &term.value)?;
                        carried.push((carry, term.value));
                    }
                    None => coordinates.push(Term {
                        power: layer,
                        ..term
                    }),
                }
            }
        }
        Ok(Vector::from_terms(coordinates))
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
    let (field, generators) = (space.field, basis.standard_monomials());
    let (variables, mu, f) = (facet.weights.len(), generators.len(), terms_over(field, f)?);
    let Polynomials {
        mut monomials,
        vectors: forms,
    } = Polynomials::over(space, variables, forms)?;
    let standard: Vec<usize> = generators
        .iter()
        .rev()
        .map(|generator| monomials.number(generator))
        .collect();
    let products = matrix::build(space, mu, |_, j| {
        let term = |(exponents, value): &(Vec<i32>, F::Element)| {
            let product: Vec<i32> = zip(exponents, &generators[mu - 1 - j])
                .map(|(a, b)| a + b)
                .collect();
            Term {
                position: monomials.number(&product) as u32,
                power: 0,
                value: value.clone(),
            }
        };
        Ok(Vector::from_terms(f.iter().map(term)))
    })?;
    let division = Division::new(space, basis, &mut monomials)?;
    let mut indices = vec![None; monomials.len()];
    for (index, number) in standard.into_iter().enumerate() {
        indices[division.positions[number]] = Some(index);
    }
    // The layers have no powers of θ, so a workspace of their own is denser.
    let layer = &mut Workspace::new(field, space.monitor);
    let mut coordinates = |vectors: &[Vector<F::Element>]| {
        matrix::build(layer, vectors.len(), |layer, j| {
            Ok(division
                .divide(layer, &vectors[j])?
                .rearranged(|position, power| Some((indices[position]?, power))))
        })
    };
    let volume: i64 = facet.weights.iter().sum();
    Ok(Lattice {
        connection: Connection {
            direction: Direction::Local,
            action: coordinates(&products)?,
            forms: coordinates(&forms)?,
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
    })
}
