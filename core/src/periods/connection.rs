//! The first question: the form, and the matrix of the derivative, as rational functions of the
//! letter. They are interpolated from their values, and a few values are one part of a batch.

use super::{
    Poly, check,
    closure::{self, Certificate},
    columns::Columns,
    family::Family,
    image_of,
    reduction::Plan,
    region::drop_exact_terms,
    symmetry::symmetries,
};
use crate::{
    algebra::{Workspace, approximants, differential, integral, univariate},
    api::{Error, Event, Fallible, Limit, Monitor, Stage, require},
    arithmetic::{Field, Lanes, Residues},
    modular::{Image, Learned, Question},
};
use alloc::{string::String, vec, vec::Vec};
use core::iter::zip;
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

const POINTS_IN_PART: usize = 4;

/// For a basis e₁, …, eₙ: the form is Σ wᵢeᵢ/q, and ∂eⱼ = Σ Mⱼᵢeᵢ/q.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Connection<E> {
    pub(super) rank: usize,
    /// q, then w, then M by rows.
    pub(super) polynomials: Vec<Vec<E>>,
}

impl<E> Connection<E> {
    pub(super) fn denominator(&self) -> &[E] {
        &self.polynomials[0]
    }

    pub(super) fn form(&self) -> &[Vec<E>] {
        &self.polynomials[1..=self.rank]
    }

    pub(super) fn derivative(&self, j: usize) -> &[Vec<E>] {
        &self.polynomials[1 + (j + 1) * self.rank..][..self.rank]
    }
}

impl Connection<BigInt> {
    /// Modulo a batch, in the letter less `point`, to this `precision`.
    pub(super) fn near(
        &self,
        space: &Workspace<Lanes>,
        point: &Residues,
        precision: usize,
    ) -> Fallible<Connection<Residues>> {
        let images = integral::images(space.field, &self.polynomials)?;
        let polynomials =
            differential::moved(space.field, space.monitor, &images, point, precision)?;
        Ok(Connection {
            rank: self.rank,
            polynomials,
        })
    }
}

pub(crate) struct ConnectionQuestion {
    family: Family,
    is_series: bool,
}

pub(crate) struct Found {
    pub connection: Connection<BigInt>,
    /// There is none for a form that is zero.
    pub(super) certificate: Option<Certificate>,
}

impl ConnectionQuestion {
    pub fn new(mut family: Family, is_series: bool) -> Result<Self, Error> {
        drop_exact_terms(&mut family)?;
        Ok(Self { family, is_series })
    }
}

/// The points are the integers from this one on. It depends on the primes alone.
fn first_point(field: &Lanes) -> i64 {
    field.random_integer() / 2
}

impl Question for ConnectionQuestion {
    type Plan = Plan;
    type Shape = Vec<usize>;
    type Answer = Found;

    fn learn(&self, space: &mut Workspace<Lanes>) -> Fallible<Learned<Self>> {
        space.monitor.enter(Stage::Relations)?;
        let (family, length) = (&self.family, self.family.is_bounded.len());
        let (plan, certificate) = if family.form.is_empty() {
            (Plan::empty(family), None)
        } else {
            let group = if self.is_series {
                symmetries(space, family)?
            } else {
                Vec::new()
            };
            let (plan, certificate) = closure::learn(space, family, Columns::new(length, group))?;
            (plan, Some(certificate))
        };
        space.monitor.enter(Stage::Connection)?;
        let draft = Found {
            connection: Connection {
                rank: plan.rank(),
                polynomials: Vec::new(),
            },
            certificate,
        };
        Ok(Learned {
            plan,
            draft,
            image: None,
            longest: usize::MAX,
        })
    }

    fn replay(
        plan: &Plan,
        part: usize,
        space: &mut Workspace<Lanes>,
    ) -> Fallible<Image<Vec<usize>>> {
        let (field, size) = (space.field, plan.rank() * (plan.rank() + 1));
        space.monitor.make_room(
            size,
            POINTS_IN_PART * (part + 1) * size_of_val(&field.one()),
        )?;
        let first = first_point(field) + (part * POINTS_IN_PART) as i64;
        let points = (first..)
            .take(POINTS_IN_PART)
            .map(|point| field.integer(point));
        Ok(Image {
            shape: Vec::new(),
            residues: plan.values(space, points)?,
        })
    }

    /// The denominator is that of a random combination of the entries.
    fn join(
        &self,
        plan: &Plan,
        parts: &mut Vec<Image<Vec<usize>>>,
        space: &mut Workspace<Lanes>,
    ) -> Fallible<Option<Image<Vec<usize>>>> {
        let (field, monitor, size) = (space.field, space.monitor, plan.rank() * (plan.rank() + 1));
        let (first, count) = (first_point(field), POINTS_IN_PART * parts.len());
        monitor.emit(Event::Points { used: count });
        let at =
            |k: usize| &parts[k / POINTS_IN_PART].residues[k % POINTS_IN_PART * size..][..size];
        let points: Poly = (first..)
            .take(count)
            .map(|point| field.integer(point))
            .collect();
        let factorials = univariate::inverse_factorials(field, count)?;
        let interpolate =
            |values| univariate::interpolate(field, monitor, first, &factorials, values);

        let weights: Poly = (0..size).map(|_| field.random()).collect();
        let mixed = interpolate(
            (0..count)
                .map(|k| field.sum_of_products(zip(at(k), &weights)))
                .collect(),
        )?;
        let modulus = points.iter().fold(vec![field.one()], |p, a| {
            univariate::product(field, &p, &[field.neg(a), field.one()])
        });
        let Some(denominator) = approximants::denominator(field, monitor, &modulus, &mixed)? else {
            let most = monitor.limits.degree;
            let refusal = || {
                Error::past_limit(
                    Limit::Degree,
                    most,
                    "The connection has too high a degree in the letter",
                )
            };
            return if count / 2 > most {
                Err(refusal().into())
            } else {
                Ok(None)
            };
        };

        let scales: Poly = points
            .iter()
            .map(|a| univariate::evaluate(field, &denominator, a))
            .collect();
        // One point more than the longest numerator takes shows that each is a polynomial.
        let length =
            univariate::product_modulo(field, monitor, [&mixed, &denominator], &modulus)?.len();
        let mut polynomials = vec![denominator];
        for entry in 0..size {
            let numerator = interpolate(
                (0..=length)
                    .map(|k| field.mul(&at(k)[entry], &scales[k]))
                    .collect(),
            )?;
            require(
                numerator.len() <= length,
                "an entry has another denominator",
            )?;
            polynomials.push(numerator);
        }
        Ok(Some(image_of(field, polynomials.iter())))
    }

    fn assemble(
        &self,
        _: &Plan,
        lengths: &Vec<usize>,
        rationals: Vec<String>,
        draft: &mut Found,
        _: &Monitor,
    ) -> Fallible<()> {
        draft.connection.polynomials = integral::lifted(lengths, &mut rationals.into_iter());
        Ok(())
    }

    fn verify(&self, _: &Plan, found: &mut Found, space: &mut Workspace<Lanes>) -> Fallible<()> {
        match &found.certificate {
            Some(certificate) => {
                check::connection(space, &self.family, certificate, &found.connection)
            }
            None => require(
                self.family.form.is_empty() && found.connection.rank == 0,
                "the form is lost",
            ),
        }
    }
}
