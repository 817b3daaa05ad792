//! The potential against the formula that defines it, and against the WDVV equations.
//!
//! Modulo primes, both are checked along a random line t = εr, where no monomial is left out. That
//! is no proof, so over Q the series are solved for in all of t, and compared.

use super::{
    pairing::Checked,
    reader::{Reader, UNREADABLE},
};
use crate::{
    algebra::{Facet, Matrix, Vector, Workspace, hensel, matrix, sum_of_products},
    api::{Answer, Fallible, Potential, require},
    arithmetic::{Field, Fraction},
    basis::frobenius::{
        FlatTerm, Series, Truncation,
        potential::{self, Products},
        printing,
        truncation::{self, LEAST_ORDER},
    },
};
use alloc::{string::String, vec, vec::Vec};
use core::{iter::zip, ops::RangeInclusive};

fn read<F: Field>(
    space: &mut Workspace<F>,
    stated: &Potential,
    theta: &str,
) -> Fallible<Series<F::Element>> {
    let (mu, order, mut reader) = (stated.coordinates.len(), stated.order, Reader::new());
    let names = Vec::from_iter(
        stated
            .coordinates
            .iter()
            .map(|name| &name[..])
            .chain([theta]),
    );
    let mut series = |texts: &[String], degrees: RangeInclusive<usize>, letters: usize| {
        let polynomial = |text: &String| {
            let mut monomials = Vec::new();
            let place = &mut |exponents: &[i32]| {
                let mut factors = Vec::new();
                for (i, &e) in (0..).zip(&exponents[..mu]) {
                    factors.extend(core::iter::repeat_n(
                        i,
                        usize::try_from(e).ok()?.min(order + 1),
                    ));
                }
                monomials.push(degrees.contains(&factors.len()).then_some(factors)?);
                let power = exponents.get(mu).copied().unwrap_or(0);
                Some((monomials.len() - 1, power.try_into().ok()?))
            };
            let terms = reader
                .polynomial(space, text, &names[..letters], place)?
                .into_terms();
            Ok(Vec::from_iter(terms.into_iter().rev().map(|term| {
                FlatTerm {
                    factors: core::mem::take(&mut monomials[term.position as usize]),
                    power: term.power,
                    value: term.value,
                }
            })))
        };
        texts.iter().map(polynomial).collect::<Fallible<Vec<_>>>()
    };
    Ok(Series {
        unfolding: series(&stated.unfolding, 1..=order - 1, mu)?,
        primitive_form: series(&stated.primitive_form, 0..=order - 1, mu + 1)?,
        potential: series(
            core::slice::from_ref(&stated.polynomial),
            LEAST_ORDER..=order,
            mu,
        )?
        .concat(),
    })
}

/// The line t = εr.
struct Line<'a, F: Field> {
    field: &'a F,
    r: Vec<F::Element>,
}

impl<F: Field> Line<'_, F> {
    fn random_vector(&self) -> Vec<F::Element> {
        self.r.iter().map(|_| self.field.random()).collect()
    }

    /// A term at ε = 1, and θ = 1.
    fn value(&self, term: &FlatTerm<F::Element>) -> F::Element {
        let factors = term.factors.iter().map(|&i| &self.r[i as usize]);
        factors.fold(term.value.clone(), |product, r| self.field.mul(&product, r))
    }

    /// Entry d is the coefficient of εᵈ in Σ seriesᵢ·elementᵢ, times θ^(d − `pole`).
    fn combination(
        &self,
        space: &mut Workspace<F>,
        series: &[Vec<FlatTerm<F::Element>>],
        elements: &[Vector<F::Element>],
        order: usize,
        pole: u32,
    ) -> Fallible<Matrix<F::Element>> {
        matrix::build(space, order, |space, d| {
            for (i, terms) in series.iter().enumerate() {
                for term in terms.iter().filter(|term| term.factors.len() == d) {
                    space.add_term(i, term.power + d as u32 - pole, self.value(term))?;
                }
            }
            let coordinates = space.take();
            matrix::image(space, elements, &coordinates)
        })
    }

    /// The gradient of F, or of its second derivative along the fields Σ aᵢrᵢ∂ᵢ and Σ bᵢrᵢ∂ᵢ. The
    /// vector's powers are those of ε.
    fn gradient(
        &self,
        space: &mut Workspace<F>,
        potential: &[FlatTerm<F::Element>],
        fields: Option<[&[F::Element]; 2]>,
    ) -> Fallible<Vector<F::Element>> {
        let field = self.field;
        let inverses = self
            .r
            .iter()
            .map(|r| field.inverse(r))
            .collect::<Fallible<Vec<_>>>()?;
        for term in potential {
            let (value, degree) = (self.value(term), term.factors.len() as u32);
            // Each derivative takes away one factor, and no two the same.
            let shares = |i: usize| {
                fields.map(|[a, b]| [a[i].clone(), b[i].clone(), field.mul(&a[i], &b[i])])
            };
            let mut sums = [field.zero(), field.zero(), field.zero()];
            for share in term.factors.iter().filter_map(|&i| shares(i as usize)) {
                zip(&mut sums, share).for_each(|(sum, part)| *sum = field.add(sum, &part));
            }
            for i in term.factors.iter().map(|&i| i as usize) {
                let rest = field.mul(&value, &inverses[i]);
                let Some(own) = shares(i) else {
                    space.add_term(i, degree - 1, rest)?;
                    continue;
                };
                let [a, b, same] = [0, 1, 2].map(|k| field.sub(&sums[k], &own[k]));
                space.add_term(
                    i,
                    degree - 3,
                    field.mul(&rest, &field.sub(&field.mul(&a, &b), &same)),
                )?;
            }
        }
        Ok(space.take())
    }

    /// Degree d is compared times θᵈ, from θᵈ⁻² on.
    fn require_formula(
        &self,
        space: &mut Workspace<F>,
        products: &mut Products<F::Element>,
        (series, order): (&Series<F::Element>, usize),
        eta: &[Vector<F::Element>],
    ) -> Fallible<()> {
        let field = self.field;
        let gradient = self.gradient(space, &series.potential, None)?;
        let exponent =
            self.combination(space, &series.unfolding, &products.directions, order, 1)?;
        let form = self.combination(space, &series.primitive_form, &products.basis, order, 0)?;
        let slopes = matrix::build(space, order, |space, k| {
            space.add(&exponent[k], &field.integer(-(k as i64)), 0)?;
            Ok(space.take())
        })?;
        let (mut exponential, mut bytes) = (vec![products.one(field)], 0);
        for d in 0..order as u32 {
            if d > 0 {
                let pairs = zip(&slopes[1..], exponential.iter().rev());
                let derivative = sum_of_products(space, &mut products.monomials, pairs)?;
                bytes += derivative.size(field);
                space.monitor.make_room(bytes, 1)?;
                space.add(&derivative, &field.inverse(&field.integer(d.into()))?, 0)?;
                exponential.push(space.take());
            }
            let left = products.reduce(space, zip(&form, exponential.iter().rev()))?;
            match d {
                0 => space.add_term(0, 0, field.one())?,
                1 => (self.r.iter().enumerate())
                    .try_for_each(|(i, r)| space.add_term(i, 0, field.neg(r)))?,
                _ => {}
            }
            require(
                space.take() == left.rearranged(|i, power| (power + 1 >= d).then_some((i, power))),
                "the unfolding and the primitive form do not solve the formula",
            )?;
            require(
                d < 2
                    || matrix::image(space, eta, &left.coefficient(d - 2))?
                        == gradient.coefficient(d),
                "the potential is not that of the formula",
            )?;
        }
        Ok(())
    }

    /// Σ F_abe·(η⁻¹)_ef·F_fcd must not change when b and c are swapped, modulo ε to the workspace's
    /// precision.
    fn require_associativity(
        &self,
        space: &mut Workspace<F>,
        potential: &[FlatTerm<F::Element>],
        eta: &[Vector<F::Element>],
    ) -> Fallible<()> {
        let [a, b, c, d] = [(); 4].map(|()| self.random_vector());
        let mut contraction = |left: [&[F::Element]; 2], right| {
            let [left, right] =
                [left, right].map(|pair| self.gradient(space, potential, Some(pair)));
            let right = hensel::solve(space, eta, &[right?])?;
            matrix::product(space, &matrix::transpose(&[left?], eta.len()), &right)
        };
        require(
            contraction([&a, &b], [&c, &d])? == contraction([&a, &c], [&b, &d])?,
            "the potential does not satisfy the WDVV equations",
        )
    }
}

/// Fails unless a product of basis elements has no higher V-degree than its factors give it, as the
/// `weights` are to show.
fn require_weights<E: Clone>(
    products: &Products<E>,
    alphas: &[Fraction],
    weights: &Facet,
) -> Fallible<()> {
    let volume_form: i64 = weights.weights.iter().sum();
    let weight = |m: usize| {
        Fraction::new(
            weights.weigh(products.monomials.get(m)) + volume_form,
            weights.degree,
        )
    };
    let is_below = |vector: &Vector<E>, degree_of: &dyn Fn(usize) -> Fraction, bound: Fraction| {
        (vector.terms().iter())
            .all(|term| degree_of(term.position as usize) + i64::from(term.power) <= bound)
    };
    require(
        alphas[0] == Fraction::new(volume_form, weights.degree)
            && zip(&products.basis, alphas)
                .all(|(element, &alpha)| is_below(element, &weight, alpha))
            && (products.coordinates.iter().enumerate())
                .all(|(m, v)| is_below(v, &|j| alphas[j], weight(m))),
        "the weights do not give the V-filtration",
    )
}

/// The `truncation` is part of the certificate.
pub(super) fn check<F: Field>(
    space: &mut Workspace<F>,
    answer: &Answer,
    eta: &[Vector<F::Element>],
    truncation: &Truncation,
    checked: &mut Checked<F>,
) -> Fallible<()> {
    let (field, claim, order) = (space.field, checked.claim, truncation.order);
    let (stated, alphas) = (answer.potential.as_ref().ok_or(UNREADABLE)?, &claim.alphas);
    let heading = Potential {
        polynomial: stated.polynomial.clone(),
        unfolding: stated.unfolding.clone(),
        primitive_form: stated.primitive_form.clone(),
        ..printing::heading(answer, alphas, order)
    };
    require(
        *stated == heading
            && [&stated.unfolding, &stated.primitive_form]
                .iter()
                .all(|s| s.len() == alphas.len()),
        "the potential's order, coordinates and Euler field are not those of the basis",
    )?;
    require(
        claim
            .precision
            .is_none_or(|k| k >= truncation::precision(alphas, order)),
        "the precision does not determine the potential",
    )?;
    let series = read(
        &mut Workspace::new(field, space.monitor),
        stated,
        &answer.parameter,
    )?;
    let mut products = Products::new(space, &claim.basis, order, checked)?;
    if F::IS_EXACT {
        (truncation.weights.iter())
            .try_for_each(|weights| require_weights(&products, alphas, weights))?;
        return require(
            series == potential::solve(space, products, alphas, eta, truncation)?,
            "the series do not solve the formula",
        );
    }
    let line = Line {
        field,
        r: alphas.iter().map(|_| field.random()).collect(),
    };
    let in_epsilon = &mut Workspace::new(field, space.monitor);
    if !stated.complete {
        in_epsilon.precision = order as u32 - 2;
    }
    line.require_associativity(in_epsilon, &series.potential, eta)?;
    line.require_formula(space, &mut products, (&series, order), eta)
}
