//! A claimed good basis over some field, read back from the printed result.

use crate::{
    Report,
    algebra::{Matrix, Monomials, Vector, Workspace, matrix},
    arithmetic::{Field, Fraction, Term},
    monitor::{Fallible, Fault, require},
    pipeline::GoodBasis,
};
use alloc::{vec, vec::Vec};

pub(crate) struct Claim<E> {
    pub alphas: Vec<Fraction>,
    /// The exponents a of the forms x^a dx in which the basis is written.
    pub monomials: Monomials,
    pub basis: Matrix<E>,
    pub a0: Matrix<E>,
}

const UNREADABLE: Fault = Fault::Inconsistent("the printed result cannot be read back");

/// Reads numbers. Neighbours often share their denominator, so the last one is kept.
pub(super) struct Reader<'a, F: Field> {
    field: &'a F,
    denominator: (&'a str, F::Element),
}

impl<'a, F: Field> Reader<'a, F> {
    pub fn new(field: &'a F) -> Self {
        Self {
            field,
            denominator: ("1", field.one()),
        }
    }

    fn natural(&self, digits: &str) -> Fallible<F::Element> {
        let valid = !digits.is_empty()
            && digits
                .bytes()
                .fold(true, |all, byte| all & byte.is_ascii_digit());
        valid
            .then(|| self.field.decimal(digits.as_bytes()))
            .ok_or(UNREADABLE)
    }

    fn rational(&mut self, text: &'a str) -> Fallible<F::Element> {
        if let Some(size) = text.strip_prefix('-') {
            return Ok(self.field.neg(&self.rational(size)?));
        }
        let Some((top, bottom)) = text.split_once('/') else {
            return self.natural(text);
        };
        if bottom != self.denominator.0 {
            self.denominator = (bottom, self.field.inverse(&self.natural(bottom)?)?);
        }
        Ok(self.field.mul(&self.natural(top)?, &self.denominator.1))
    }

    /// Gives `term` the exponents and the coefficient of each term of an expanded polynomial.
    pub fn polynomial(
        &mut self,
        text: &'a str,
        names: &[&str],
        mut term: impl FnMut(&[u32], F::Element, usize) -> Fallible<()>,
    ) -> Fallible<()> {
        let mut exponents = vec![0; names.len()];
        let signed = text.split('+').flat_map(|sum| sum.split('-').enumerate());
        for (index, product) in signed.filter(|&(index, product)| index > 0 || !product.is_empty())
        {
            exponents.fill(0);
            let mut value = self.field.one();
            for (place, factor) in product.split('*').enumerate() {
                if place == 0 && factor.starts_with(|c: char| c.is_ascii_digit()) {
                    value = self.rational(factor)?;
                } else {
                    let (name, power) = factor.split_once('^').unwrap_or((factor, "1"));
                    let variable = names
                        .iter()
                        .position(|known| *known == name)
                        .ok_or(UNREADABLE)?;
                    exponents[variable] += power.parse::<u32>().or(Err(UNREADABLE))?;
                }
            }
            term(
                &exponents,
                if index > 0 {
                    self.field.neg(&value)
                } else {
                    value
                },
                product.len(),
            )?;
        }
        Ok(())
    }
}

fn spectrum(report: &Report) -> Fallible<Vec<Fraction>> {
    report
        .spectrum
        .iter()
        .map(|alpha| Fraction::parse(alpha).ok_or(UNREADABLE))
        .collect()
}

impl<E: Clone> Claim<E> {
    pub fn read<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        report: &Report,
    ) -> Fallible<Self> {
        let (alphas, mut reader) = (spectrum(report)?, Reader::new(space.field));
        let (Some(elements), Some(entries)) = (&report.basis, &report.a0) else {
            return Err(UNREADABLE);
        };
        require(
            elements.len() == alphas.len(),
            "the basis and the spectrum differ in size",
        )?;
        let variables = report.variables.len();
        let names: Vec<&str> = report
            .variables
            .iter()
            .chain([&report.parameter])
            .map(|name| &name[..])
            .collect();
        let mut monomials = Monomials::new(variables);
        let basis = matrix::build(space, elements.len(), |space, j| {
            reader.polynomial(&elements[j], &names, |exponents, value, length| {
                space.monitor.spend(length)?;
                space.add_term(
                    monomials.number(&exponents[..variables]),
                    exponents[variables],
                    value,
                )
            })?;
            Ok(space.take())
        })?;
        let inside = entries.iter().all(|(i, j, _)| *i.max(j) < alphas.len());
        require(
            inside && entries.is_sorted_by(|a, b| (a.1, a.0) < (b.1, b.0)),
            "the entries of A₀ are out of place",
        )?;
        let mut a0 = vec![Vec::new(); alphas.len()];
        for (i, j, text) in entries.iter().rev() {
            let value = reader.rational(text)?;
            space.monitor.spend(text.len() + space.field.cost(&value))?;
            a0[*j].push(Term {
                position: *i as u32,
                power: 0,
                value,
            });
        }
        Ok(Self {
            alphas,
            monomials,
            basis,
            a0: a0.into_iter().map(Vector::from_sorted).collect(),
        })
    }

    /// For a report without a basis: one that was found over the same field, in `generators`.
    pub fn with_basis(
        report: &Report,
        generators: &[Vec<u32>],
        GoodBasis { basis, a0 }: GoodBasis<E>,
    ) -> Fallible<Self> {
        let mut monomials = Monomials::new(report.variables.len());
        for generator in generators {
            monomials.number(generator);
        }
        require(
            basis.len() == report.spectrum.len(),
            "the basis and the spectrum differ in size",
        )?;
        Ok(Self {
            alphas: spectrum(report)?,
            monomials,
            basis,
            a0,
        })
    }
}
