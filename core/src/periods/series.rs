//! The series π of the constant terms of the powers of f, and the right factor of L that kills it.

use super::Poly;
use crate::{
    algebra::{
        Monomials, Sparse, approximants,
        differential::{self, Operator, by_powers},
        integral, require_degree,
        roots::PrimeField,
        univariate,
    },
    api::{Fallible, Monitor, require},
    arithmetic::{Field, Lanes, Residues, gcd},
};
use alloc::{
    format,
    string::{String, ToString},
    vec,
    vec::Vec,
};
use core::iter::zip;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// A power of f.
struct Power {
    monomials: Monomials,
    values: Poly,
}

/// The constant terms, straight from their definition: that of fⁿ from two powers of half the size.
pub(super) struct ConstantTerms<'a> {
    f: &'a Sparse<Residues>,
    power: Power,
    pub terms: Poly,
}

impl<'a> ConstantTerms<'a> {
    pub fn new(field: &Lanes, f: &'a Sparse<Residues>, variables: usize) -> Self {
        let mut monomials = Monomials::new(variables);
        monomials.number(&vec![0; variables]);
        let power = Power {
            monomials,
            values: vec![field.one()],
        };
        Self {
            f,
            power,
            terms: vec![field.one()],
        }
    }

    /// The products that the next two terms take.
    pub fn next_cost(&self) -> usize {
        self.f.len().saturating_mul(self.power.values.len())
    }

    /// Goes on until there are at least so many terms.
    pub fn extend(&mut self, field: &Lanes, monitor: &Monitor, count: usize) -> Fallible<()> {
        while self.terms.len() < count {
            let mut next = Power {
                monomials: Monomials::new(self.power.monomials.variables()),
                values: Vec::new(),
            };
            let mut sum = Vec::new();
            for (u, a) in zip(self.power.monomials.iter(), &self.power.values) {
                monitor.spend(32 * self.f.len())?;
                monitor.make_room(
                    next.values.len(),
                    next.monomials.bytes_each() + size_of::<Residues>(),
                )?;
                require_degree(u)?;
                for (m, b) in self.f {
                    sum.clear();
                    sum.extend(zip(u, m).map(|(e, f)| e + f));
                    let number = next.monomials.number(&sum);
                    next.values.resize(next.monomials.len(), field.zero());
                    next.values[number] = field.add(&next.values[number], &field.mul(a, b));
                }
            }
            self.terms
                .extend([self.power.pairing(field, &next), next.pairing(field, &next)]);
            self.power = next;
        }
        Ok(())
    }
}

impl Power {
    /// The constant term of the product.
    fn pairing(&self, field: &Lanes, other: &Self) -> Residues {
        let mut opposite = Vec::new();
        field.sum_of_products(
            zip(self.monomials.iter(), &self.values).filter_map(|(u, value)| {
                opposite.clear();
                opposite.extend(u.iter().map(|e| -e));
                Some((value, &other.values[other.monomials.find(&opposite)?]))
            }),
        )
    }
}

/// How many terms determine a power series that an operator kills: one more than the largest
/// integer exponent at 0.
pub(super) fn initial_length(prime: &PrimeField, euler: &[Vec<BigInt>]) -> Fallible<usize> {
    let mut indicial = by_powers(euler, &BigInt::ZERO).swap_remove(0);
    while indicial.pop_if(|c| c.is_zero()).is_some() {}
    indicial = integral::primitive(&indicial).1;
    let factors = prime.remove_linear_factors(&mut indicial)?;
    let integers = factors.iter().filter(|factor| factor[1].is_one());
    Ok(integers
        .filter_map(|factor| (-&factor[0]).to_usize())
        .fold(0, usize::max)
        .saturating_add(1))
}

/// The coefficient of tⁿ in the image of a series under Σ tˢPₛ(D). Missing terms count as zero.
pub(super) fn image_term(field: &Lanes, parts: &[Poly], terms: &[Residues], n: usize) -> Residues {
    let known = (0..parts.len().min(n + 1))
        .filter_map(|s| Some((s, terms.get(n - s).filter(|c| !field.is_zero(c))?)));
    known.fold(field.zero(), |sum, (s, c)| {
        let weight = univariate::evaluate(field, &parts[s], &field.integer((n - s) as i64));
        field.add(&sum, &field.mul(&weight, c))
    })
}

/// Continues the initial `terms` by the recurrence of an operator in Euler's form.
fn continued(
    field: &Lanes,
    monitor: &Monitor,
    euler: &[Poly],
    mut terms: Poly,
    count: usize,
) -> Fallible<Poly> {
    // Dʲπ, so that a term is one sum of products for each j.
    let weights = |n: usize| {
        core::iter::successors(Some(field.one()), move |w| {
            Some(field.mul(w, &field.integer(n as i64)))
        })
    };
    let (indicial, mut derivatives) = (
        by_powers(euler, &field.zero()).swap_remove(0),
        vec![Poly::new(); euler.len()],
    );
    for n in 0..count {
        monitor.spend(256 + euler.len() * euler[euler.len() - 1].len())?;
        if n == terms.len() {
            let parts = zip(&derivatives, euler)
                .map(|(series, p)| field.sum_of_products(univariate::pairs_at(series, p, n)));
            let error = parts.fold(field.zero(), |sum, part| field.sub(&sum, &part));
            terms.push(field.div(
                &error,
                &univariate::evaluate(field, &indicial, &field.integer(n as i64)),
            )?);
        }
        zip(&mut derivatives, weights(n))
            .for_each(|(series, weight)| series.push(field.mul(&terms[n], &weight)));
    }
    Ok(terms)
}

/// The highest order, and the highest degree in Euler's form, that a right factor may have.
pub(super) type Size = [usize; 2];

/// The operator of least order within a `size` that kills π and divides L on the right. Both are
/// plain, and it has a monic lead.
pub(super) fn right_factor(
    field: &Lanes,
    monitor: &Monitor,
    operator: &[Poly],
    initial: &[Residues],
    [highest, degree]: Size,
) -> Fallible<Option<Operator<Residues>>> {
    /// Equations beyond the number of unknowns.
    const SPARE: usize = 8;
    let euler = differential::euler_form(field, operator);
    // Where π is a series in a power of t, so is the factor, and there are fewer unknowns.
    let series = euler.iter().map(Vec::as_slice).chain([initial]);
    let powers = series.flat_map(|p| (0..p.len()).filter(|&n| !field.is_zero(&p[n])));
    let stride = powers.fold(0, |stride: usize, n| stride.gcd(&n)).max(1);
    let equations = |order: usize| (order + 1) * (degree / stride + 1) + SPARE + initial.len();
    let count = equations(highest).saturating_mul(stride);
    monitor.make_room(count, (operator.len() + 1) * size_of::<Residues>())?;
    let terms = continued(field, monitor, &euler, initial.to_vec(), count)?;

    let relations = |order: usize| {
        let mut series = vec![Poly::from_iter(
            terms.iter().step_by(stride).take(equations(order)).copied(),
        )];
        for j in 0..order {
            let weigh = |(n, c)| field.mul(c, &field.integer((n * stride) as i64));
            series.push(series[j].iter().enumerate().map(weigh).collect());
        }
        approximants::relations(field, monitor, &series, degree / stride)
    };
    // The derivatives of a relation have its degree, so the number of relations shows the least order.
    let all = relations(highest)?;
    for order in (highest + 1).saturating_sub(all.len()).max(1)..=highest {
        let own = if order < highest {
            relations(order)?
        } else {
            all.clone()
        };
        let Some(found) = own.first().filter(|found| !found[order].is_empty()) else {
            continue;
        };
        let spread = |p: &Poly| {
            Poly::from_iter(
                p.iter()
                    .flat_map(|&c| differential::raised(field, &[c], stride - 1))
                    .skip(stride - 1),
            )
        };
        let factor = differential::plain_form(field, &Vec::from_iter(found.iter().map(spread)));
        if differential::divides(field, monitor, &factor, operator)? {
            let scale = field.inverse(&factor[order][factor[order].len() - 1])?;
            return Ok(Some(
                factor
                    .iter()
                    .map(|p| univariate::scaled(field, p, &scale))
                    .collect(),
            ));
        }
    }
    Ok(None)
}

/// So many terms over Q, printed. `scale`·f has integer coefficients, and the `initial` terms are
/// those of its series.
pub(super) fn exact_terms(
    monitor: &Monitor,
    euler: &[Vec<BigInt>],
    scale: &BigInt,
    mut terms: Vec<BigInt>,
    count: usize,
) -> Fallible<Vec<String>> {
    let parts = by_powers(euler, &BigInt::ZERO);
    let (mut printed, mut denominator, mut bytes) = (Vec::new(), BigInt::one(), 0);
    for n in 0..count {
        if n == terms.len() {
            let term = |s: usize| integral::evaluate(&parts[s], (n - s) as i64) * &terms[n - s];
            let error = (1..parts.len().min(n + 1))
                .rev()
                .fold(BigInt::ZERO, |sum, s| (sum - term(s)) * scale);
            let indicial = integral::evaluate(&parts[0], n as i64);
            require(!indicial.is_zero(), "the recurrence misses a term")?;
            terms.push(error / indicial);
        }
        let common = BigInt::from(gcd(terms[n].magnitude(), denominator.magnitude()));
        printed.push(match (&terms[n] / &common, &denominator / &common) {
            (numerator, denominator) if denominator.is_one() => numerator.to_string(),
            (numerator, denominator) => format!("{numerator}/{denominator}"),
        });
        denominator *= scale;
        bytes += printed[n].len();
        monitor.spend((64 + parts.len()) * printed[n].len())?;
        monitor.make_room(bytes, 1)?;
    }
    Ok(printed)
}
