//! The operators kill the form, and the derivatives below their order are independent.
//!
//! Both are seen at values of θ and of t. What is left of the form is a polynomial of bounded degree
//! over a known denominator, so enough values are a proof, and one random value is a test.

use super::{
    claim::Claim,
    reader::{Reader, UNREADABLE},
};
use crate::{
    algebra::{
        Echelon, Inclusion, Span, Vector, Workspace, characteristic_polynomial, matrix, univariate,
    },
    api::{CriticalFactor, Fallible, Fault, Form, Singularities, require},
    arithmetic::{Field, Fraction},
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

/// A random one, which is marked, and for a proof so many more. None is 0.
fn points<F: Field>(field: &F, count: usize) -> impl Iterator<Item = (i64, bool)> + use<F> {
    let more = 1..=if F::IS_EXACT { count as i64 } else { 0 };
    core::iter::once((field.random_integer() | 1, true)).chain(more.map(|point| (point, false)))
}

impl<E: Clone + PartialEq> Check<'_, E> {
    fn oscillatory<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        operator: &Coefficients<E>,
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
        for (point, is_random) in points(field, degree) {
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
            if is_random {
                require_independent(space, &values[..operator.len() - 1])?;
            }
        }
        Ok(())
    }

    /// The columns of t − A₀, in which the coordinates of a vector are (t − A₀)⁻¹ of it.
    /// `None` at a critical value.
    fn resolvent<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        t: &E,
    ) -> Fallible<Option<Span<E>>> {
        let mut columns = Span::new(self.alphas.len());
        for (j, column) in self.a0.iter().enumerate() {
            space.add(column, &space.field.integer(-1), 0)?;
            space.add_term(j, 0, t.clone())?;
            let column = space.take();
            if let Inclusion::Relation(_) = columns.include(space, j, &column)? {
                return Ok(None);
            }
        }
        Ok(Some(columns))
    }

    /// Σ weightᵣ·θ⁻ʳ times the form, in the basis θᵐφ just above its terms, by
    /// θᵏφ = θᵏ⁺¹φ·(A₁ + k)(t − A₀)⁻¹.
    fn raised<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        resolvent: &mut Span<E>,
        weights: &[E],
    ) -> Fallible<Vector<E>> {
        let (field, mut vector) = (space.field, Vector::default());
        for k in 1 - weights.len() as i64..=self.coordinates.degree().into() {
            space.add(&vector, &field.one(), 0)?;
            for term in self.coordinates.terms() {
                if let Some(weight) = usize::try_from(i64::from(term.power) - k)
                    .ok()
                    .and_then(|r| weights.get(r))
                {
                    space.add_term(term.position as usize, 0, field.mul(weight, &term.value))?;
                }
            }
            let sum = space.take();
            for term in resolvent
                .coordinates(space, &sum)?
                .unwrap_or_default()
                .terms()
            {
                let j = term.position as usize;
                let factor = field.fraction(self.alphas[j] + k)?;
                space.add_term(j, 0, field.mul(&term.value, &factor))?;
            }
            vector = space.take();
        }
        Ok(vector)
    }

    fn picard_fuchs<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        operator: &Coefficients<E>,
    ) -> Fallible<()> {
        let (field, mu) = (space.field, self.alphas.len());
        // Each power of θ adds μ to the degree, and at most μ of the values are critical.
        let powers = operator.len() + self.coordinates.degree() as usize;
        let degree = operator.iter().map(Vec::len).max().unwrap_or(0) + (powers + 1) * mu;
        for (point, is_random) in points(field, degree) {
            let t = field.integer(point);
            let Some(mut resolvent) = self.resolvent(space, &t)? else {
                if is_random {
                    return Err(Fault::Unlucky);
                }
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
            if is_random {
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

/// Modulo primes it also checks the factors.
pub(super) fn check<F: Field>(
    space: &mut Workspace<F>,
    form: &Form,
    claim: &Claim<F::Element>,
    index: usize,
) -> Fallible<()> {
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
            if !F::IS_EXACT {
                require(
                    univariate::common_factor(space.field, space.monitor, &operator)?.len() == 1,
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
    check.oscillatory(space, &oscillatory?)?;
    check.picard_fuchs(space, &picard_fuchs)?;
    if !F::IS_EXACT {
        check.singularities(space, &picard_fuchs[picard_fuchs.len() - 1], singularities)?;
    }
    Ok(())
}
