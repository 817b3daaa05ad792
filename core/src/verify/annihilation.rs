//! The operators kill the form, and the derivatives below their order are independent.
//!
//! Both are seen at values of θ and of t. What is left of the form is a polynomial of bounded degree
//! over a known denominator, so enough values are a proof, and one random value is a test.

use super::{
    claim::Claim,
    reader::{Reader, UNREADABLE},
};
use crate::{
    algebra::{Echelon, Vector, Workspace, characteristic_polynomial, matrix, univariate},
    api::{CriticalFactor, Fallible, Form, Singularities, require},
    arithmetic::{Field, Fraction, Term},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

struct Check<'a, E> {
    alphas: &'a [Fraction],
    a0: &'a [Vector<E>],
    coordinates: &'a Vector<E>,
}

type Coefficients<E> = [Vec<E>];

fn read<F: Field>(space: &mut Workspace<F>, text: &str, letter: &str) -> Fallible<Vec<F::Element>> {
    require(!text.contains('/'), "an operator has fractions")?;
    let terms = Reader::new().univariate(space, text, letter, 0)?;
    Ok(univariate::from_terms(space.field, terms.terms()))
}

fn require_independent<F: Field>(
    space: &mut Workspace<F>,
    vectors: &[Vector<F::Element>],
) -> Fallible<()> {
    let mut span = Echelon::new();
    for vector in vectors {
        require(
            span.include(space, vector)?.is_some(),
            "an operator is not of least order",
        )?;
    }
    Ok(())
}

impl<E: Clone + PartialEq> Check<'_, E> {
    /// At `random`, and at 1, 2, … for a proof.
    fn oscillatory<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        operator: &Coefficients<E>,
        random: i64,
        is_proof: bool,
    ) -> Fallible<()> {
        let field = space.field;
        // Entry r is θʳDʳ of the form, and θ·D = −t.
        let mut derivatives = vec![self.coordinates.clone()];
        for r in 0..operator.len() - 1 {
            for term in derivatives[r].terms() {
                let (j, minus) = (term.position as usize, field.neg(&term.value));
                let degree = field.fraction(self.alphas[j] + (i64::from(term.power) - r as i64))?;
                space.add(&self.a0[j], &minus, term.power)?;
                space.add_term(j, term.power + 1, field.mul(&minus, &degree))?;
            }
            derivatives.push(space.take());
        }
        let degree = operator.iter().map(Vec::len).max().unwrap_or(0)
            + operator.len()
            + self.coordinates.degree() as usize;
        for point in core::iter::once(random).chain(1..=if is_proof { degree as i64 } else { 0 }) {
            let tau = field.integer(point);
            let (theta, mut scale) = (field.inverse(&tau)?, field.one());
            let at_theta = |space: &mut Workspace<F>, r: usize| {
                for entry in derivatives[r]
                    .terms()
                    .chunk_by(|a, b| a.position == b.position)
                {
                    space.add_term(
                        entry[0].position as usize,
                        0,
                        univariate::evaluate(field, &univariate::from_terms(field, entry), &theta),
                    )?;
                }
                Ok(space.take())
            };
            let values = matrix::build(space, operator.len(), at_theta)?;
            for (value, coefficient) in zip(&values, operator) {
                space.add(
                    value,
                    &field.mul(&scale, &univariate::evaluate(field, coefficient, &tau)),
                    0,
                )?;
                scale = field.mul(&scale, &tau);
            }
            require(
                space.take().is_zero(),
                "the oscillatory operator does not kill the form",
            )?;
            if point == random {
                require_independent(space, &values[..operator.len() - 1])?;
            }
        }
        Ok(())
    }

    /// Rows ((t − A₀)eⱼ, −eⱼ), so that a vector in the high positions reduces to (t − A₀)⁻¹ of it.
    /// `None` at a critical value.
    fn resolvent<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        t: &E,
    ) -> Fallible<Option<Echelon<E>>> {
        let (mu, minus_one, mut rows) =
            (self.alphas.len(), space.field.integer(-1), Echelon::new());
        for (j, column) in self.a0.iter().enumerate() {
            space.add(&column.rearranged(|i, _| Some((mu + i, 0))), &minus_one, 0)?;
            space.add_term(mu + j, 0, t.clone())?;
            space.add_term(j, 0, minus_one.clone())?;
            let row = space.take();
            if rows.include(space, &row)? < Some(mu) {
                return Ok(None);
            }
        }
        Ok(Some(rows))
    }

    /// Σ weightᵣ·θ⁻ʳ times the form, in the basis θᵐφ just above its terms, by
    /// θᵏφ = θᵏ⁺¹φ·(A₁ + k)(t − A₀)⁻¹.
    fn raised<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        resolvent: &mut Echelon<E>,
        weights: &[E],
    ) -> Fallible<Vector<E>> {
        let (field, mu, mut vector) = (space.field, self.alphas.len(), Vector::default());
        for k in 1 - weights.len() as i64..=self.coordinates.degree().into() {
            space.add(&vector, &field.one(), 0)?;
            for term in self.coordinates.terms() {
                if let Some(weight) = usize::try_from(i64::from(term.power) - k)
                    .ok()
                    .and_then(|r| weights.get(r))
                {
                    space.add_term(
                        mu + term.position as usize,
                        0,
                        field.mul(weight, &term.value),
                    )?;
                }
            }
            for Term {
                position, value, ..
            } in resolvent.reduce(space)?.terms()
            {
                let j = *position as usize;
                space.add_term(
                    mu + j,
                    0,
                    field.mul(value, &field.fraction(self.alphas[j] + k)?),
                )?;
            }
            vector = space.take();
        }
        Ok(vector)
    }

    fn picard_fuchs<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        operator: &Coefficients<E>,
        random: i64,
        is_proof: bool,
    ) -> Fallible<()> {
        let (field, mu) = (space.field, self.alphas.len());
        // Each level adds μ to the degree, and at most μ of the values are critical.
        let levels = operator.len() + self.coordinates.degree() as usize;
        let degree = operator.iter().map(Vec::len).max().unwrap_or(0) + (levels + 1) * mu;
        for point in core::iter::once(random).chain(1..=if is_proof { degree as i64 } else { 0 }) {
            let t = field.integer(point);
            let Some(mut resolvent) = self.resolvent(space, &t)? else {
                require(point != random, "a random value is critical")?;
                continue;
            };
            let weights: Vec<_> = operator
                .iter()
                .map(|coefficient| univariate::evaluate(field, coefficient, &t))
                .collect();
            require(
                self.raised(space, &mut resolvent, &weights)?.is_zero(),
                "the Picard–Fuchs operator does not kill the form",
            )?;
            if point == random {
                let derivatives = matrix::build(space, operator.len() - 1, |space, r| {
                    self.raised(
                        space,
                        &mut resolvent,
                        &[vec![field.zero(); r], vec![field.one()]].concat(),
                    )
                })?;
                require_independent(space, &derivatives)?;
            }
        }
        Ok(())
    }

    /// The factors multiply to the `lead`, and just the critical ones vanish at critical values.
    fn singularities<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        lead: &[E],
        stated: &Singularities,
    ) -> Fallible<()> {
        let (field, monitor, values) = (
            space.field,
            space.monitor,
            characteristic_polynomial(space, self.a0)?,
        );
        let (constant, apparent) = (
            read(space, &stated.constant, "t")?,
            read(space, &stated.apparent, "t")?,
        );
        require(
            constant.len() == 1 && !apparent.is_empty(),
            "a factor of an operator's lead is zero",
        )?;
        let (mut product, mut radical) = (
            univariate::product(field, &constant, &apparent),
            vec![field.one()],
        );
        for CriticalFactor {
            polynomial,
            multiplicity,
        } in &stated.critical
        {
            let factor = read(space, polynomial, "t")?;
            require(
                factor.len() > 1 && *multiplicity < lead.len(),
                "a factor of an operator's lead is out of place",
            )?;
            product = (0..*multiplicity).fold(product, |product, _| {
                univariate::product(field, &product, &factor)
            });
            radical = univariate::product(field, &radical, &factor);
        }
        let common =
            |p: &[E], q: &[E]| univariate::gcd(field, monitor, p, q).map(|common| common.len());
        let is_split = common(&values, &apparent)? == 1
            && common(&values, &radical)? == radical.len()
            && common(&radical, &univariate::derivative(field, &radical))? == 1;
        require(
            product == lead && is_split,
            "the singularities are not those of the operator",
        )
    }
}

/// With `generic`, a source of random integers, it checks at a random point, and also the factors.
pub(super) fn check<F: Field>(
    space: &mut Workspace<F>,
    form: &Form,
    claim: &Claim<F::Element>,
    index: usize,
    generic: &mut Option<&mut dyn FnMut() -> i64>,
) -> Fallible<()> {
    /// Independence at any one point is a proof of it, and this one is short.
    const UNREMARKABLE: i64 = -1_000_003;
    let (oscillatory, picard_fuchs, singularities) =
        match (&form.oscillatory, &form.picard_fuchs, &form.singularities) {
            (Some(oscillatory), Some(picard_fuchs), Some(singularities)) => {
                (oscillatory, picard_fuchs, singularities)
            }
            (None, None, None) => return Ok(()),
            _ => return Err(UNREADABLE),
        };
    let [oscillatory, picard_fuchs] =
        [(oscillatory, "tau"), (picard_fuchs, "t")].map(|(texts, letter)| {
            let operator = texts
                .iter()
                .map(|text| read(space, text, letter))
                .collect::<Fallible<Vec<_>>>()?;
            let has_lead = operator.last().is_some_and(|lead| !lead.is_empty())
                && !texts[texts.len() - 1].starts_with('-');
            require(has_lead, "an operator has no positive lead")?;
            if let Some(generic) = generic {
                require(
                    univariate::common_factor(space.field, space.monitor, &operator, generic)?
                        .len()
                        == 1,
                    "an operator's coefficients have a common factor",
                )?;
            }
            Fallible::Ok(operator)
        });
    let (check, picard_fuchs) = (
        Check {
            alphas: &claim.alphas,
            a0: &claim.a0,
            coordinates: &claim.forms[index],
        },
        picard_fuchs?,
    );
    let point = generic.as_mut().map_or(UNREMARKABLE, |generic| generic());
    check.oscillatory(space, &oscillatory?, point, generic.is_none())?;
    check.picard_fuchs(space, &picard_fuchs, point, generic.is_none())?;
    if generic.is_some() {
        check.singularities(space, &picard_fuchs[picard_fuchs.len() - 1], singularities)?;
    }
    Ok(())
}
