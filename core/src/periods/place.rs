//! The exponents of an operator at some points, and how many solutions are single-valued there.
//!
//! The roots of a square-free polynomial q are treated together, as one root t in K\[t\]/(q). Where
//! they differ, a zero test fails, and its gcd splits q.

use super::Poly;
use crate::{
    algebra::{
        approximants::inverse_modulo,
        differential::{self, Operator},
        roots::PrimeField,
        univariate::{self, add_multiple, product_modulo},
    },
    api::{Error, Fallible, Fault, Monitor, require},
    arithmetic::{Field, Fraction, Lanes, Residues},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;
use serde::{Deserialize, Serialize};

/// What the roots of one factor share.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Kind {
    /// As a root of the leading coefficient.
    pub multiplicity: usize,
    /// Ascending.
    pub exponents: Vec<Fraction>,
    pub single_valued: usize,
}

/// Why the work on a factor stops.
pub(super) enum Stop {
    /// It has this proper factor.
    Split(Poly),
    Fault(Fault),
}

impl<T: Into<Fault>> From<T> for Stop {
    fn from(fault: T) -> Self {
        Self::Fault(fault.into())
    }
}

/// An operator Σ aᵢ∂ⁱ of order r near a root t of q, of multiplicity m in its lead. In the local
/// coordinate z it is zᵐ⁻ʳ·Σ zˢ·Pₛ(z∂).
pub(super) struct Place<'a> {
    field: &'a Lanes,
    monitor: &'a Monitor<'a>,
    q: &'a [Residues],
    multiplicity: usize,
    /// Entry j has the coefficients of zʲ in the aᵢ, modulo q.
    taylor: Vec<Vec<Poly>>,
    /// Those of the next power, not yet modulo q.
    derivatives: Operator<Residues>,
}

impl<'a> Place<'a> {
    pub fn new(
        field: &'a Lanes,
        monitor: &'a Monitor<'a>,
        operator: &Operator<Residues>,
        q: &'a [Residues],
        multiplicity: usize,
    ) -> Self {
        Self {
            field,
            monitor,
            q,
            multiplicity,
            derivatives: operator.clone(),
            taylor: Vec::new(),
        }
    }

    fn order(&self) -> usize {
        self.derivatives.len() - 1
    }

    fn product(&self, a: &[Residues], b: &[Residues]) -> Fallible<Poly> {
        product_modulo(self.field, self.monitor, [a, b], self.q)
    }

    fn is_zero(&self, a: &[Residues]) -> Result<bool, Stop> {
        if a.len() > 1
            && let common @ [_, _, ..] = &univariate::gcd(self.field, self.monitor, self.q, a)?[..]
        {
            return Err(Stop::Split(common.to_vec()));
        }
        Ok(a.is_empty())
    }

    /// Finds the Taylor coefficients up to this power of z.
    fn expand(&mut self, power: usize) -> Fallible<()> {
        let field = self.field;
        while self.taylor.len() <= power {
            self.monitor.make_room(
                self.taylor.len() * self.derivatives.len(),
                24 + size_of_val(self.q),
            )?;
            let reduced = self
                .derivatives
                .iter()
                .map(|a| self.product(a, &[field.one()]))
                .collect::<Fallible<_>>()?;
            self.taylor.push(reduced);
            let scale = field.inverse(&field.integer(self.taylor.len() as i64))?;
            for a in &mut self.derivatives {
                *a = univariate::scaled(field, &univariate::derivative(field, a), &scale);
            }
        }
        Ok(())
    }

    /// The coefficient in Pₛ of the falling power θ(θ−1)…(θ−i+1).
    fn coefficient(&self, s: usize, i: usize) -> &[Residues] {
        let power = (s + self.multiplicity + i).checked_sub(self.order());
        power.map_or(&[], |power| &self.taylor[power][i])
    }

    /// Pₛ(n).
    fn part_at(&self, s: usize, n: i64) -> Poly {
        let (field, mut sum, mut falling) = (self.field, Poly::new(), self.field.one());
        for i in 0..=self.order() {
            add_multiple(field, &mut sum, &falling, self.coefficient(s, i));
            falling = field.mul(&falling, &field.integer(n - i as i64));
        }
        sum
    }

    pub fn kind(&mut self, candidates: &mut Vec<Fraction>) -> Result<Kind, Stop> {
        let (field, order, multiplicity) = (self.field, self.order(), self.multiplicity);
        self.expand(multiplicity)?;
        let is_regular = (0..order).all(|i| {
            (0..(multiplicity + i).saturating_sub(order)).all(|j| self.taylor[j][i].is_empty())
        });
        require(is_regular, "a singularity is irregular")?;
        let unit = inverse_modulo(field, self.monitor, self.q, self.coefficient(0, order))?;
        let monic = (0..=order).map(|i| self.product(self.coefficient(0, i), &unit));
        let mut indicial =
            differential::from_falling_powers(field, monic.collect::<Fallible<_>>()?);
        let mut exponents = self.remove_roots(&mut indicial, candidates)?;
        if indicial.len() > 1 {
            let more = self.guess_roots(&indicial)?;
            candidates.extend(&more);
            exponents.extend(self.remove_roots(&mut indicial, &more)?);
        }
        if indicial.len() > 1 {
            return Err(
                Error::too_high("An exponent of the operator is too long a fraction").into(),
            );
        }
        exponents.sort_unstable();
        let single_valued = self.single_valued(&exponents, &unit)?;
        Ok(Kind {
            multiplicity,
            exponents,
            single_valued,
        })
    }

    /// Divides a polynomial in θ by θ − e as often as it goes, for each candidate e.
    fn remove_roots(
        &self,
        p: &mut Vec<Poly>,
        candidates: &[Fraction],
    ) -> Result<Vec<Fraction>, Stop> {
        let (field, mut roots) = (self.field, Vec::new());
        for &candidate in candidates {
            let root = field.fraction(candidate)?;
            while p.len() > 1 {
                self.monitor.spend(4 * p.len() * self.q.len())?;
                let mut quotient = p.clone();
                differential::divide_by_root(field, &mut quotient, &root);
                if !self.is_zero(&quotient.remove(0))? {
                    break;
                }
                *p = quotient;
                roots.push(candidate);
            }
        }
        Ok(roots)
    }

    /// Fractions among which are the roots of a monic polynomial in θ, from one prime.
    fn guess_roots(&self, p: &[Poly]) -> Fallible<Vec<Fraction>> {
        if let [constant, _] = p
            && constant.len() <= 1
        {
            let root = constant
                .first()
                .map_or(self.field.zero(), |c| self.field.neg(c));
            return Ok(Vec::from_iter(self.field.small_fraction(&root)));
        }
        let prime = PrimeField::new(self.field, self.monitor);
        let (field, p) = (
            &prime.field,
            Vec::from_iter(p.iter().map(|c| prime.image(c))),
        );
        let (mut mixed, mut guesses) = (Poly::new(), Vec::new());
        p.iter()
            .for_each(|c| add_multiple(field, &mut mixed, &field.random(), c));
        for factor in prime.separate(prime.image(self.q), &mixed)? {
            let constant = |c: &Poly| {
                Ok(
                    *product_modulo(field, self.monitor, [c, &[field.one()]], &factor)?
                        .first()
                        .unwrap_or(&field.zero()),
                )
            };
            let roots = prime.roots(&p.iter().map(constant).collect::<Fallible<Poly>>()?)?;
            guesses.extend(
                roots
                    .into_iter()
                    .flat_map(|root| prime.small_fractions(root)),
            );
        }
        guesses.sort_unstable();
        guesses.dedup();
        Ok(guesses)
    }

    /// The dimension of the Laurent series Σ yₙzⁿ with Σ Pₛ(n−s)·yₙ₋ₛ = 0. Each integer exponent n
    /// brings a free yₙ and a condition on the earlier terms. `unit` makes P₀ monic.
    fn single_valued(&mut self, exponents: &[Fraction], unit: &[Residues]) -> Result<usize, Stop> {
        let field = self.field;
        let integers = Vec::from_iter(
            exponents
                .iter()
                .filter(|e| e.denominator() == 1)
                .map(|e| e.numerator()),
        );
        let (Some(&first), Some(&last)) = (integers.first(), integers.last()) else {
            return Ok(0);
        };
        let reach = ((last - first) as usize)
            .min(differential::degree(&self.derivatives) + self.taylor.len() + self.order());
        self.expand(self.multiplicity + reach)?;
        let mut solutions: Vec<Vec<Poly>> = Vec::new();
        for (length, n) in (first..=last).enumerate() {
            self.monitor
                .make_room((length + 1) * self.order(), 24 + size_of_val(self.q))?;
            let parts =
                Vec::from_iter((1..=length.min(reach)).map(|s| self.part_at(s, n - s as i64)));
            let error = |y: &Vec<Poly>| {
                zip(&parts, y.iter().rev()).try_fold(Poly::new(), |mut sum, (part, y)| {
                    add_multiple(field, &mut sum, &field.one(), &self.product(part, y)?);
                    Ok(sum)
                })
            };
            let errors = solutions
                .iter()
                .map(error)
                .collect::<Fallible<Vec<Poly>>>()?;
            if integers.contains(&n) {
                self.eliminate(&mut solutions, errors)?;
                solutions.iter_mut().for_each(|y| y.push(Poly::new()));
                solutions.push([vec![Poly::new(); length], vec![vec![field.one()]]].concat());
                continue;
            }
            let mut indicial = field.integer(-1);
            for &exponent in exponents {
                indicial = field.mul(
                    &indicial,
                    &field.sub(&field.integer(n), &field.fraction(exponent)?),
                );
            }
            let scale = univariate::scaled(field, unit, &field.inverse(&indicial)?);
            for (y, error) in zip(&mut solutions, errors) {
                y.push(self.product(&error, &scale)?);
            }
        }
        Ok(solutions.len())
    }

    /// Keeps a basis of the combinations of the `solutions` whose error is zero.
    fn eliminate(&self, solutions: &mut Vec<Vec<Poly>>, mut errors: Vec<Poly>) -> Result<(), Stop> {
        let Some(place) = errors.iter().position(|error| !error.is_empty()) else {
            return Ok(());
        };
        self.is_zero(&errors[place])?;
        let (pivot, unit) = (
            solutions.remove(place),
            inverse_modulo(self.field, self.monitor, self.q, &errors.remove(place))?,
        );
        for (y, error) in zip(solutions, errors) {
            let ratio = self.product(&error, &unit)?;
            for (term, other) in zip(y, &pivot) {
                add_multiple(
                    self.field,
                    term,
                    &self.field.integer(-1),
                    &self.product(&ratio, other)?,
                );
            }
        }
        Ok(())
    }
}
