//! A claimed good basis over some field, read back from the printed result.

use super::certificate::require_monomial;
use crate::{
    algebra::{Matrix, Monomials, Vector, Workspace, matrix},
    api::{Answer, Fallible, Fault, require},
    arithmetic::{Field, Fraction, Term},
    driver::pipeline::GoodBasis,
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

fn is_natural(text: &str) -> bool {
    // With no early exit, the compiler tests many digits at once.
    !text.is_empty() && text.bytes().fold(true, |all, b| all & b.is_ascii_digit())
}

/// Reads the terms of one vector at a time.
pub(super) struct Reader<E> {
    terms: Vec<Term<E>>,
    denominators: Vec<E>,
}

impl<E: Clone> Reader<E> {
    pub fn new() -> Self {
        Self {
            terms: Vec::new(),
            denominators: Vec::new(),
        }
    }

    /// Adds a term whose coefficient is the rational `size`, or its negative.
    fn term<F: Field<Element = E>>(
        &mut self,
        space: &Workspace<F>,
        (position, power): (usize, u32),
        negative: bool,
        size: &str,
    ) -> Fallible<()> {
        let natural = |digits: &str| {
            is_natural(digits)
                .then(|| space.field.decimal(digits.as_bytes()))
                .ok_or(UNREADABLE)
        };
        let (top, bottom) = size.split_once('/').unwrap_or((size, "1"));
        let value = natural(top)?;
        space.monitor.spend(size.len() + space.field.cost(&value))?;
        let value = if negative {
            space.field.neg(&value)
        } else {
            value
        };
        self.terms.push(Term {
            position: position as u32,
            power,
            value,
        });
        self.denominators.push(natural(bottom)?);
        Ok(())
    }

    /// The sum of the terms so far.
    fn vector<F: Field<Element = E>>(&mut self, space: &mut Workspace<F>) -> Fallible<Vector<E>> {
        space
            .field
            .divide_each(&mut self.terms, &self.denominators)?;
        self.denominators.clear();
        for term in self.terms.drain(..) {
            space.add_term(term.position as usize, term.power, term.value)?;
        }
        Ok(space.take())
    }

    /// An expanded polynomial. `place` gives the position and power for a term's exponents.
    pub fn polynomial<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        text: &str,
        names: &[&str],
        place: &mut dyn FnMut(&[i32]) -> (usize, u32),
    ) -> Fallible<Vector<E>> {
        let mut exponents = vec![0; names.len()];
        let signed = text.split('+').flat_map(|sum| sum.split('-').enumerate());
        for (index, product) in signed.filter(|&(index, product)| index > 0 || !product.is_empty())
        {
            exponents.fill(0);
            let mut factors = product.split('*').peekable();
            let size = factors.next_if(|factor| factor.starts_with(|c: char| c.is_ascii_digit()));
            for factor in factors {
                let (name, power) = factor.split_once('^').unwrap_or((factor, "1"));
                let variable = names
                    .iter()
                    .position(|known| *known == name)
                    .ok_or(UNREADABLE)?;
                require(exponents[variable] == 0, "a term has a letter twice")?;
                exponents[variable] = power.parse().or(Err(UNREADABLE))?;
            }
            self.term(space, place(&exponents), index > 0, size.unwrap_or("1"))?;
        }
        self.vector(space)
    }
}

fn spectrum(answer: &Answer) -> Fallible<Vec<Fraction>> {
    answer
        .spectrum
        .iter()
        .map(|alpha| Fraction::parse(alpha).ok_or(UNREADABLE))
        .collect()
}

impl<E: Clone> Claim<E> {
    pub fn read<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        answer: &Answer,
    ) -> Fallible<Self> {
        let (alphas, mut reader) = (spectrum(answer)?, Reader::new());
        let (Some(elements), Some(entries)) = (&answer.basis, &answer.a0) else {
            return Err(UNREADABLE);
        };
        require(
            elements.len() == alphas.len(),
            "the basis and the spectrum differ in size",
        )?;
        let variables = answer.variables.len();
        let names: Vec<&str> = answer
            .variables
            .iter()
            .chain([&answer.parameter])
            .map(|name| &name[..])
            .collect();
        let mut monomials = Monomials::new(variables);
        let mut place = |exponents: &[i32]| {
            (
                monomials.number(&exponents[..variables]),
                exponents[variables] as u32,
            )
        };
        let basis = matrix::build(space, elements.len(), |space, j| {
            reader.polynomial(space, &elements[j], &names, &mut place)
        })?;
        let inside = entries.iter().all(|(i, j, _)| *i.max(j) < alphas.len());
        require(
            inside && entries.is_sorted_by(|a, b| (a.1, a.0) < (b.1, b.0)),
            "the entries of A₀ are out of place",
        )?;
        let mut entries = entries.iter().peekable();
        let a0 = matrix::build(space, alphas.len(), |space, j| {
            while let Some((i, _, text)) = entries.next_if(|(_, column, _)| *column == j) {
                let size = text.strip_prefix('-');
                reader.term(space, (*i, 0), size.is_some(), size.unwrap_or(text))?;
            }
            reader.vector(space)
        })?;
        Ok(Self {
            alphas,
            monomials,
            basis,
            a0,
        })
    }

    /// Fails unless the parts fit together, and the basis is made of forms that exist.
    pub fn require_shape(&self) -> Fallible<()> {
        let (size, monomials) = (self.alphas.len(), &self.monomials);
        let fits = |matrix: &Matrix<E>, rows: usize| {
            matrix.len() == size
                && matrix
                    .iter()
                    .filter_map(Vector::lead)
                    .all(|lead| (lead.position as usize) < rows)
        };
        let is_constant = self.a0.iter().all(|column| column.degree() == 0);
        require(
            self.alphas.is_sorted()
                && fits(&self.basis, monomials.len())
                && fits(&self.a0, size)
                && is_constant,
            "the basis, A₀ and the spectrum do not fit together",
        )?;
        (0..monomials.len())
            .try_for_each(|m| require_monomial(monomials.get(m), monomials.variables()))
    }

    /// For an answer without a basis: one that was found over the same field, in `generators`.
    pub fn with_basis(
        answer: &Answer,
        generators: &[Vec<i32>],
        GoodBasis { basis, a0 }: GoodBasis<E>,
    ) -> Fallible<Self> {
        let mut monomials = Monomials::new(answer.variables.len());
        for generator in generators {
            monomials.number(generator);
        }
        Ok(Self {
            alphas: spectrum(answer)?,
            monomials,
            basis,
            a0,
        })
    }
}
