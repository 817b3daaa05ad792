//! Reads printed numbers and expanded polynomials into a field. It shares nothing with the parser.

use crate::{
    algebra::{Vector, Workspace},
    api::{Fallible, Fault, require},
    arithmetic::{Field, Term},
};
use alloc::{vec, vec::Vec};

/// A term's position in its vector, and its power of θ.
type Place = (usize, u32);

pub(super) const UNREADABLE: Fault = Fault::Inconsistent("the printed result cannot be read back");

fn is_natural(text: &str) -> bool {
    // With no early exit, the compiler tests many digits at once.
    !text.is_empty() && text.bytes().fold(true, |all, b| all & b.is_ascii_digit())
}

/// The terms of an expanded polynomial, each with its sign.
fn summands(mut text: &str) -> impl Iterator<Item = &str> {
    let mut ends = text
        .split_inclusive('+')
        .flat_map(|sum| sum.split_inclusive('-'));
    let mut length = 0;
    core::iter::from_fn(move || {
        for piece in ends.by_ref() {
            length += piece.len();
            if length > 1 && piece.ends_with(['+', '-']) && !piece.ends_with("^-") {
                let term;
                (term, text) = text.split_at(length - 1);
                length = 1;
                return Some(term);
            }
        }
        Some(core::mem::take(&mut text)).filter(|rest| !rest.is_empty() && *rest != "0")
    })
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
    pub fn term<F: Field<Element = E>>(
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

    /// Takes the terms so far.
    pub fn terms<F: Field<Element = E>>(
        &mut self,
        field: &F,
    ) -> Fallible<impl Iterator<Item = Term<E>> + use<'_, E, F>> {
        field.divide_each(&mut self.terms, &self.denominators)?;
        self.denominators.clear();
        Ok(self.terms.drain(..))
    }

    /// Their sum.
    pub fn vector<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
    ) -> Fallible<Vector<E>> {
        for term in self.terms(space.field)? {
            space.add_term(term.position as usize, term.power, term.value)?;
        }
        Ok(space.take())
    }

    /// An expanded polynomial. `place` gives the position and power for a term's exponents,
    /// unless there can be no such term.
    pub fn polynomial<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        text: &str,
        names: &[&str],
        place: &mut dyn FnMut(&[i32]) -> Option<Place>,
    ) -> Fallible<Vector<E>> {
        let mut exponents = vec![0; names.len()];
        for signed in summands(text) {
            let product = signed.strip_prefix(['+', '-']).unwrap_or(signed);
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
            self.term(
                space,
                place(&exponents).ok_or(UNREADABLE)?,
                signed.starts_with('-'),
                size.unwrap_or("1"),
            )?;
        }
        self.vector(space)
    }

    /// A polynomial in one letter, as the terms at one position.
    pub fn univariate<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        text: &str,
        letter: &str,
        position: usize,
    ) -> Fallible<Vector<E>> {
        self.polynomial(space, text, &[letter], &mut |exponents| {
            Some((position, exponents[0].try_into().ok()?))
        })
    }
}
