//! The second question: the first dependence L among the derivatives of the form.
//!
//! It is solved in power series at a random point, and Padé approximation gives its coefficients.

use super::{Poly, check, connection::Connection, image_of};
use crate::{
    algebra::{
        Inclusion, Span, Workspace, approximants,
        differential::{self, Operator},
        integral,
        univariate::{self, add_multiple, pairs_at, short_product, to_vector},
    },
    api::{Error, Fallible, Fault, Limit, Monitor, Stage},
    arithmetic::{Field, Lanes, Residues},
    modular::{Image, Learned, Question},
};
use alloc::{string::String, vec, vec::Vec};
use core::iter::zip;
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

pub(crate) struct OperatorQuestion {
    pub connection: Connection<BigInt>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Plan {
    connection: Connection<BigInt>,
    /// The terms of the series that determine the coefficients.
    precision: usize,
}

/// The vectors uₖ for which uₖ/qᵏ⁺¹ is the k-th derivative of the form, up to the first that depends
/// on the earlier ones. All is modulo a power of the letter.
struct Derivatives {
    vectors: Vec<Vec<Poly>>,
    /// Coordinates in which the earlier ones are independent.
    pivots: Vec<usize>,
}

impl Derivatives {
    /// Each derivative loses one term of the `precision`. `None` if none is left.
    fn new(
        space: &mut Workspace<Lanes>,
        connection: &Connection<Residues>,
        precision: usize,
    ) -> Fallible<Option<Self>> {
        let (field, rank, q) = (space.field, connection.rank, connection.denominator());
        let (mut span, mut next) = (Span::new(rank + 1), connection.form().to_vec());
        let mut found = Self {
            vectors: Vec::new(),
            pivots: Vec::new(),
        };
        for k in 0..precision {
            let inclusion =
                span.include(space, k, &to_vector(field, &terms_at(field, &next, 0)))?;
            found.vectors.push(next);
            let Inclusion::Pivot(lead) = inclusion else {
                return Ok(Some(found));
            };
            found.pivots.push(lead.position as usize);
            space.monitor.make_room(
                (k + 2) * rank,
                precision.saturating_mul(size_of::<Residues>()),
            )?;
            // uₖ₊₁ = q·uₖ′ − (k+1)·q′·uₖ + uₖM.
            let (u, slope) = (&found.vectors[k], univariate::derivative(field, q));
            let slope = univariate::scaled(field, &slope, &field.integer(-1 - k as i64));
            let entry = |i: usize| {
                let own = univariate::derivative(field, &u[i]);
                let through_matrix =
                    (0..rank).map(|j| (&connection.derivative(j)[i][..], &u[j][..]));
                let mut sum = Vec::new();
                for (a, b) in through_matrix.chain([(q, &own[..]), (&slope[..], &u[i][..])]) {
                    space.monitor.spend(a.len() * b.len())?;
                    add_multiple(
                        field,
                        &mut sum,
                        &field.one(),
                        &short_product(field, a, b, precision),
                    );
                }
                Ok(sum)
            };
            next = (0..rank).map(entry).collect::<Fallible<_>>()?;
        }
        Ok(None)
    }

    /// The series cₖ with Σ cₖuₖ = 0 and the last one 1, term by term.
    fn dependence(&self, space: &mut Workspace<Lanes>, precision: usize) -> Fallible<Vec<Poly>> {
        let (field, order) = (space.field, self.pivots.len());
        let mut span = Span::new(order);
        for (k, u) in self.vectors[..order].iter().enumerate() {
            let constants = terms_at(field, self.pivots.iter().map(|&i| &u[i]), 0);
            span.include(space, k, &to_vector(field, &constants))?;
        }
        let mut series = vec![Vec::new(); order];
        series.push(vec![field.one()]);
        for n in 0..precision {
            space.monitor.spend(order * order * (n + 8))?;
            let error = |&i: &usize| {
                let parts = zip(&series, &self.vectors)
                    .map(|(c, u)| field.sum_of_products(pairs_at(c, &u[i], n)));
                parts.fold(field.zero(), |sum, part| field.sub(&sum, &part))
            };
            let errors = to_vector(field, &Vec::from_iter(self.pivots.iter().map(error)));
            series[..order]
                .iter_mut()
                .for_each(|c| c.push(field.zero()));
            for term in span
                .coordinates(space, &errors)?
                .ok_or(Fault::Unlucky)?
                .terms()
            {
                series[term.position as usize][n] = term.value;
            }
        }
        Ok(series)
    }
}

fn terms_at<'a>(field: &Lanes, all: impl IntoIterator<Item = &'a Poly>, n: usize) -> Poly {
    all.into_iter()
        .map(|p| p.get(n).copied().unwrap_or(field.zero()))
        .collect()
}

/// L in its plain form, with a monic last coefficient. `None` if that takes more `precision`.
fn annihilator(
    space: &mut Workspace<Lanes>,
    connection: &Connection<BigInt>,
    precision: usize,
) -> Fallible<Option<Operator<Residues>>> {
    let (field, monitor, point) = (space.field, space.monitor, space.field.random());
    let connection = connection.near(space, &point, precision)?;
    let Some(derivatives) = Derivatives::new(space, &connection, precision)? else {
        return Ok(None);
    };
    let precision = precision - derivatives.pivots.len();
    // The ratios of the coefficients to the last, and a random combination of those.
    let (mut ratios, mut mixed) = (derivatives.dependence(space, precision)?, Vec::new());
    let mut power = vec![field.one()];
    for ratio in ratios.iter_mut().rev() {
        monitor.spend(precision.saturating_mul(precision))?;
        *ratio = univariate::series_quotient(field, ratio, &power, precision)?;
        power = short_product(field, &power, connection.denominator(), precision);
        add_multiple(field, &mut mixed, &field.random(), ratio);
    }
    let modulus = differential::raised(field, &[field.one()], precision);
    let Some(lead) = approximants::denominator(field, monitor, &modulus, &mixed)? else {
        return Ok(None);
    };
    let length = short_product(field, &mixed, &lead, precision).len();
    let operator = Vec::from_iter(
        ratios
            .iter()
            .map(|ratio| short_product(field, ratio, &lead, length)),
    );
    differential::moved(field, monitor, &operator, &field.neg(&point), usize::MAX).map(Some)
}

impl Question for OperatorQuestion {
    type Plan = Plan;
    type Shape = Vec<usize>;
    type Answer = Operator<BigInt>;

    fn learn(&self, space: &mut Workspace<Lanes>) -> Fallible<Learned<Self>> {
        space.monitor.enter(Stage::Operators)?;
        let most = space.monitor.limits.degree;
        let mut precision = 2 * differential::degree(&self.connection.polynomials) + 16;
        let operator = loop {
            match annihilator(space, &self.connection, precision)? {
                Some(operator) => break operator,
                None if precision / 2 > most => {
                    return Err(Error::past_limit(
                        Limit::Degree,
                        most,
                        "The operator has too high a degree",
                    )
                    .into());
                }
                None => precision *= 2,
            }
        };
        let precision = 2 * differential::degree(&operator) + operator.len() + 2;
        Ok(Learned {
            plan: Plan {
                connection: self.connection.clone(),
                precision,
            },
            draft: Vec::new(),
            image: Some(image_of(space.field, operator.iter())),
            longest: usize::MAX,
        })
    }

    fn replay(plan: &Plan, _: usize, space: &mut Workspace<Lanes>) -> Fallible<Image<Vec<usize>>> {
        let operator = annihilator(space, &plan.connection, plan.precision)?;
        Ok(image_of(
            space.field,
            operator
                .ok_or(Fault::Inconsistent("the operator has grown"))?
                .iter(),
        ))
    }

    fn assemble(
        &self,
        _: &Plan,
        lengths: &Vec<usize>,
        rationals: Vec<String>,
        draft: &mut Self::Answer,
        _: &Monitor,
    ) -> Fallible<()> {
        *draft = integral::lifted(lengths, &mut rationals.into_iter());
        Ok(())
    }

    fn verify(
        &self,
        _: &Plan,
        operator: &mut Self::Answer,
        space: &mut Workspace<Lanes>,
    ) -> Fallible<()> {
        check::operator(space, &self.connection, operator)
    }
}
