//! The differential operators of least order that kill a form, from its coordinates in a good basis.

use crate::{
    algebra::{
        Matrix, Vector, Workspace,
        dependence::{Family, first_dependence},
        matrix, univariate,
    },
    api::Fallible,
    arithmetic::{Field, Fraction},
};
use alloc::{vec, vec::Vec};
use serde::{Deserialize, Serialize};

/// Lists of polynomials, the last of each monic. Each is a vector, with the coefficient of the i-th
/// power at position i.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Operators<P> {
    pub oscillatory: P,
    pub picard_fuchs: P,
    /// The lead of that one: its factors at critical values, by multiplicity from 1 on, and the rest.
    pub critical: P,
    pub apparent: P,
}

struct System<'a, E> {
    alphas: &'a [Fraction],
    a0: &'a [Vector<E>],
    coordinates: &'a Vector<E>,
}

impl<E: Clone> System<'_, E> {
    /// The powers of D = τ∂_τ = −θ∂_θ − A₁ − τA₀ on the form, times the power of τ that makes them
    /// polynomials in τ.
    fn in_tau<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        order: usize,
    ) -> Fallible<Family<E>> {
        let (field, degree) = (space.field, self.coordinates.degree());
        let mut vector = self
            .coordinates
            .rearranged(|j, power| Some((j, degree - power)));
        let derivatives = matrix::build(space, order + 1, |space, _| {
            for term in vector.terms() {
                let (j, minus) = (term.position as usize, field.neg(&term.value));
                let eigenvalue =
                    field.fraction(self.alphas[j] + (i64::from(degree) - i64::from(term.power)))?;
                space.add_term(j, term.power, field.mul(&minus, &eigenvalue))?;
                space.add(&self.a0[j], &minus, term.power + 1)?;
            }
            Ok(core::mem::replace(&mut vector, space.take()))
        })?;
        Ok(Family {
            relations: Vec::new(),
            derivatives,
        })
    }

    /// Adds `factor`·t^`power`·(t − A₀)eⱼ.
    fn add_column<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        j: usize,
        power: u32,
        factor: E,
    ) -> Fallible<()> {
        space.add(&self.a0[j], &space.field.neg(&factor), power)?;
        space.add_term(j, power + 1, factor)
    }

    /// From coordinates in θᵏ⁺¹φ to those in θᵏφ, by θᵏ⁺¹φⱼ·(αⱼ + k) = θᵏφ·(t − A₀)eⱼ. Where αⱼ + k
    /// is zero, θᵏ⁺¹φⱼ stays a generator, at the position μ + j. It leaves the workspace to be
    /// taken.
    fn lower<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        vector: &Vector<E>,
        k: i64,
    ) -> Fallible<()> {
        let (field, mu) = (space.field, self.alphas.len());
        for entry in vector.terms().chunk_by(|a, b| a.position == b.position) {
            let j = entry[0].position as usize;
            match self
                .alphas
                .get(j)
                .map(|&alpha| alpha + k)
                .filter(|sum| sum.numerator() != 0)
            {
                Some(sum) => {
                    let scale = field.div(
                        &field.integer(sum.denominator()),
                        &field.integer(sum.numerator()),
                    )?;
                    entry.iter().try_for_each(|term| {
                        self.add_column(space, j, term.power, field.mul(&term.value, &scale))
                    })?;
                }
                None => entry.iter().try_for_each(|term| {
                    space.add_term(mu + j % mu, term.power, term.value.clone())
                })?,
            }
        }
        Ok(())
    }

    /// The powers of ∂ₜ = 1/θ on the form, as polynomials in t in the basis θ^(−order)φ. Each
    /// generator that stays on the way brings the relation θᵏφ·(t − A₀)eⱼ = 0.
    fn in_t<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        order: usize,
    ) -> Fallible<Family<E>> {
        let mut family = Family {
            relations: Vec::new(),
            derivatives: vec![Vector::default(); order + 1],
        };
        for k in (-(order as i64)..=self.coordinates.degree().into()).rev() {
            for relation in &mut family.relations {
                self.lower(space, relation, k)?;
                *relation = space.take();
            }
            for j in (0..self.alphas.len()).filter(|&j| self.alphas[j] == Fraction::integer(-k)) {
                self.add_column(space, j, 0, space.field.one())?;
                family.relations.push(space.take());
            }
            family.derivatives = matrix::build(space, order + 1, |space, r| {
                self.lower(space, &family.derivatives[r], k)?;
                let part = self
                    .coordinates
                    .rearranged(|j, power| (i64::from(power) == k + r as i64).then_some((j, 0)));
                space.add(&part, &space.field.one(), 0)?;
                Ok(space.take())
            })?;
        }
        Ok(family)
    }
}

/// `critical_values` is the characteristic polynomial of A₀.
pub(crate) fn compute<F: Field>(
    space: &mut Workspace<F>,
    alphas: &[Fraction],
    a0: &[Vector<F::Element>],
    critical_values: &[F::Element],
    coordinates: &Vector<F::Element>,
) -> Fallible<Operators<Matrix<F::Element>>> {
    let (field, monitor, system) = (
        space.field,
        space.monitor,
        System {
            alphas,
            a0,
            coordinates,
        },
    );
    let oscillatory = first_dependence(space, alphas.len(), |space, order| {
        system.in_tau(space, order)
    })?;
    let picard_fuchs = first_dependence(space, alphas.len(), |space, order| {
        system.in_t(space, order)
    })?;
    let (mut critical, mut apparent) = (
        vec![field.one()],
        picard_fuchs[picard_fuchs.len() - 1].clone(),
    );
    while let common @ [_, _, ..] =
        &univariate::gcd(field, monitor, &apparent, critical_values)?[..]
    {
        apparent = univariate::divide(field, &mut apparent, common)?;
        critical = univariate::product(field, &critical, common);
    }
    let vectors = |all: &[Vec<F::Element>]| {
        all.iter()
            .map(|p| univariate::to_vector(field, p))
            .collect()
    };
    Ok(Operators {
        oscillatory: vectors(&oscillatory),
        picard_fuchs: vectors(&picard_fuchs),
        critical: univariate::square_free_factors(field, monitor, critical)?,
        apparent: vectors(&[apparent]),
    })
}
