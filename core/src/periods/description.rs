//! The third question: the result as it is printed. Modulo primes it finds the right factor and the
//! first terms of a series, and the factors of the leading coefficient.

use super::{
    Poly, check,
    family::Given,
    image_of,
    place::Kind,
    series::{self, ConstantTerms, Size},
    singularities::Analysis,
};
use crate::{
    algebra::{
        Sparse, Workspace,
        differential::{self, Operator},
        integral,
        roots::PrimeField,
    },
    api::{Fallible, Fault, Monitor, Periods, SingularPoint, Stage, Verification},
    arithmetic::{Field, Fraction, Lanes, PrimeSource, Rationals, Residues},
    modular::{Image, Learned, Question, retry::persist},
};
use alloc::{
    string::{String, ToString},
    vec,
    vec::Vec,
};
use core::iter::zip;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::One;
use serde::{Deserialize, Serialize};

pub(crate) struct DescriptionQuestion {
    pub given: Given,
    /// L, in its plain form.
    pub operator: Operator<BigInt>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Plan {
    operator: Operator<BigInt>,
    series: Option<SeriesPlan>,
    exponents: Vec<Fraction>,
}

#[derive(Serialize, Deserialize)]
struct SeriesPlan {
    /// f times the `scale` that clears its denominators.
    f: Sparse<BigInt>,
    variables: usize,
    scale: BigInt,
    /// The terms that determine the series.
    initial: usize,
    /// Where to look for a right factor. Once that is known, its size; `None` if there is none.
    factor: Option<Size>,
}

/// The lengths of the polynomials that are lifted, in this order.
#[derive(Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Shape {
    initial: usize,
    /// Empty where the operator is L.
    right_factor: Vec<usize>,
    /// The kinds at 0, at the other factors of the lead, and at infinity. The longest simple factor
    /// is not lifted, since a division gives it: it has the length 0 here.
    points: Vec<(Kind, usize)>,
}

pub(super) fn euler_form(plain: &[Vec<BigInt>]) -> Operator<BigInt> {
    let field = Rationals::default();
    let plain = Vec::from_iter(
        plain
            .iter()
            .map(|p| Vec::from_iter(p.iter().map(|c| field.big_integer(c)))),
    );
    let integers = |p: Vec<BigRational>| p.into_iter().map(|c| c.into_raw().0).collect();
    differential::euler_form(&field, &plain)
        .into_iter()
        .map(integers)
        .collect()
}

impl Plan {
    /// The image, and the exponents that it took.
    fn follow(&self, space: &Workspace<Lanes>) -> Fallible<(Image<Shape>, Vec<Fraction>)> {
        let (field, monitor) = (space.field, space.monitor);
        let (operator, mut initial, mut factor) =
            (integral::images(field, &self.operator)?, Poly::new(), None);
        if let Some(plan) = &self.series {
            let f = Sparse::from_iter(
                plan.f
                    .iter()
                    .map(|(m, c)| (m.clone(), field.big_integer(c))),
            );
            let mut constants = ConstantTerms::new(field, &f, plan.variables);
            constants.extend(field, monitor, plan.initial)?;
            initial = constants.terms;
            if let Some(size) = plan.factor {
                monitor.enter(Stage::RightFactor)?;
                let (scale, mut terms) = (field.big_integer(&plan.scale), Poly::new());
                for (n, term) in (0..).zip(&initial) {
                    terms.push(field.mul(term, &field.power(&scale, -n)?));
                }
                factor = series::right_factor(field, monitor, &operator, &terms, size)?;
            }
        }
        monitor.enter(Stage::Singularities)?;
        let mut analysis = Analysis {
            field,
            monitor,
            candidates: self.exponents.clone(),
        };
        let mut points: Vec<(Kind, Poly)> = Vec::new();
        if operator.len() > 1 {
            let found = analysis.of(factor.as_ref().unwrap_or(&operator))?;
            points.extend(found.others);
            let simple = points.iter_mut().filter(|(kind, _)| kind.multiplicity == 1);
            if let Some((_, longest)) = simple.max_by_key(|(_, q)| q.len()) {
                longest.clear();
            }
            points.insert(0, (found.origin, vec![field.zero(), field.one()]));
            points.push((found.infinity, vec![field.one()]));
        }
        let factor = factor.unwrap_or_default();
        let polynomials = [&initial]
            .into_iter()
            .chain(&factor)
            .chain(points.iter().map(|(_, q)| q));
        let residues: Vec<Residues> = image_of(field, polynomials).residues;
        let shape = Shape {
            initial: initial.len(),
            right_factor: factor.iter().map(Vec::len).collect(),
            points: points
                .into_iter()
                .map(|(kind, q)| (kind, q.len()))
                .collect(),
        };
        Ok((Image { shape, residues }, analysis.candidates))
    }
}

impl Question for DescriptionQuestion {
    type Plan = Plan;
    type Shape = Shape;
    type Answer = Periods;

    fn learn(&self, space: &mut Workspace<Lanes>) -> Fallible<Learned<Self>> {
        let mut plan = Plan {
            operator: self.operator.clone(),
            series: None,
            exponents: Vec::new(),
        };
        if let Some((f, _)) = &self.given.series {
            let scale = f
                .terms()
                .iter()
                .fold(BigInt::one(), |scale, (_, c)| scale.lcm(c.denom()));
            let (prime, euler) = (
                PrimeField::new(space.field, space.monitor),
                euler_form(&self.operator),
            );
            plan.series = Some(SeriesPlan {
                f: f.terms()
                    .iter()
                    .map(|(m, c)| (m.clone(), c.numer() * (&scale / c.denom())))
                    .collect(),
                variables: f.variables().len(),
                scale,
                initial: series::initial_length(&prime, &euler)?,
                factor: (euler.len() > 2)
                    .then(|| [euler.len() - 2, 2 * differential::degree(&euler) + 20]),
            });
        }
        let image;
        (image, plan.exponents) = plan.follow(space)?;
        if let Some(series) = &mut plan.series {
            // In Euler's form no coefficient is longer than the plain lead by more than the order.
            let lengths = &image.shape.right_factor;
            series.factor = lengths
                .last()
                .map(|lead| [lengths.len() - 1, lead + lengths.len()]);
        }
        Ok(Learned {
            plan,
            draft: self.given.heading.clone(),
            image: Some(image),
            longest: usize::MAX,
        })
    }

    fn replay(plan: &Plan, _: usize, space: &mut Workspace<Lanes>) -> Fallible<Image<Shape>> {
        Ok(plan.follow(space)?.0)
    }

    fn assemble(
        &self,
        plan: &Plan,
        shape: &Shape,
        rationals: Vec<String>,
        draft: &mut Periods,
        monitor: &Monitor,
    ) -> Fallible<()> {
        let values = &mut rationals.into_iter();
        let initial = integral::lifted(&[shape.initial], values).swap_remove(0);
        let factor = integral::lifted(&shape.right_factor, values);
        let plain = if factor.is_empty() {
            &self.operator
        } else {
            &factor
        };
        let (euler, letter) = (euler_form(plain), draft.parameter.clone());
        let texts = |operator: &Operator<BigInt>| {
            operator
                .iter()
                .map(|p| integral::text(p, &letter))
                .collect()
        };
        (draft.operator, draft.picard_fuchs) = (texts(&euler), texts(plain));
        if let (Some(series), Some((_, count))) = (&plan.series, &self.given.series) {
            draft.series = Some(series::exact_terms(
                monitor,
                &euler,
                &series.scale,
                initial,
                *count,
            )?);
            if draft.operator == ["0", "1"] {
                draft.notes.push("The series is constant: the origin lies outside the Newton polytope of f, so no power of f has a constant term.".into());
            }
        }
        if let [points @ .., (infinity, _)] = &shape.points[..] {
            let order = plain.len() as i64 - 1;
            let mut defect = -order - infinity.single_valued as i64;
            for (q, kind) in finite_points(monitor, &plain[plain.len() - 1], points, values)? {
                defect += (q.len() as i64 - 1) * (order - kind.single_valued as i64);
                draft
                    .singularities
                    .push(point(integral::text(&q, &letter), kind));
            }
            draft.singularities.push(point("infinity".into(), infinity));
            draft.ramification_defect = Some(defect);
        }
        Ok(())
    }

    fn verify(&self, _: &Plan, result: &mut Periods, space: &mut Workspace<Lanes>) -> Fallible<()> {
        check::result(
            space,
            &self.given,
            &self.operator,
            &euler_form(&self.operator),
            result,
        )?;
        result.verification = Verification::Modular;
        Ok(())
    }
}

fn point(at: String, kind: &Kind) -> SingularPoint {
    let exponents = kind.exponents.iter().map(Fraction::to_string).collect();
    SingularPoint {
        at,
        exponents,
        single_valued: kind.single_valued,
    }
}

/// The primitive factors of the `lead`: 0, the other rational roots ascending, and the rest by degree.
fn finite_points<'a>(
    monitor: &Monitor,
    lead: &[BigInt],
    points: &'a [(Kind, usize)],
    values: &mut impl Iterator<Item = String>,
) -> Fallible<Vec<(Vec<BigInt>, &'a Kind)>> {
    let factors = Vec::from_iter(
        points
            .iter()
            .map(|&(_, length)| integral::lifted(&[length], values).swap_remove(0)),
    );
    let mut rest = integral::primitive(lead).1;
    for (q, (kind, _)) in zip(&factors, points).filter(|(q, _)| !q.is_empty()) {
        for _ in 0..kind.multiplicity {
            monitor.spend(q.len() * rest.len() * (16 + rest[0].bits() as usize / 8))?;
            rest = integral::exact_quotient(&rest, q)
                .ok_or(Fault::Inconsistent("a factor does not divide the lead"))?;
        }
    }
    let mut primes = PrimeSource::new(&integral::text(&rest[..rest.len().min(4)], "t"));
    let (mut linear, mut others) = (Vec::new(), Vec::new());
    for (q, (kind, _)) in zip(factors, points) {
        let q = if q.is_empty() { rest.clone() } else { q };
        let (found, q) = persist(|| {
            let (prime, mut q) = (
                PrimeField::new(&Lanes::new(primes.batch()), monitor),
                q.clone(),
            );
            Ok((prime.remove_linear_factors(&mut q)?, q))
        })?;
        linear.extend(found.into_iter().map(|factor| (factor, kind)));
        others.extend((q.len() > 1).then_some((q, kind)));
    }
    linear[1..].sort_by(|(a, _), (b, _)| integral::compare_roots(a, b));
    others.sort_by_key(|(q, _)| q.len());
    linear.append(&mut others);
    Ok(linear)
}
