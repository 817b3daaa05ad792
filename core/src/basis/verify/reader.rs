//! Reads printed numbers and expanded polynomials into a field.

use crate::{
    algebra::{Matrix, Vector, Workspace, matrix},
    api::{Fallible, Fault, printed, require},
    arithmetic::{Field, Term},
};
use alloc::{string::String, vec, vec::Vec};

/// A term's position in its vector, and its power of θ.
type Place = (usize, u32);

pub(super) const UNREADABLE: Fault = Fault::Inconsistent("the printed result cannot be read back");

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

    /// Adds the coefficient of a printed term.
    pub fn term<F: Field<Element = E>>(
        &mut self,
        space: &Workspace<F>,
        (position, power): Place,
        term: &printed::Term,
    ) -> Fallible<()> {
        let size = term.coefficient.unwrap_or("1");
        let (top, bottom) = size.split_once('/').unwrap_or((size, "1"));
        let [value, denominator] = [top, bottom].map(|n| space.field.decimal(n.as_bytes()));
        space.monitor.spend(size.len() + space.field.cost(&value))?;
        let value = if term.negative {
            space.field.neg(&value)
        } else {
            value
        };
        self.terms.push(Term {
            position: position as u32,
            power,
            value,
        });
        self.denominators.push(denominator);
        Ok(())
    }

    /// Takes the sum of the terms so far.
    pub fn vector<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
    ) -> Fallible<Vector<E>> {
        space
            .field
            .divide_each(&mut self.terms, &self.denominators)?;
        self.denominators.clear();
        for term in self.terms.drain(..) {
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
        for term in printed::split(text).filter(|&term| term != "0") {
            let term = printed::Term::read(term).ok_or(UNREADABLE)?;
            exponents.fill(0);
            for (name, power) in &term.powers {
                let letter = names.iter().position(|known| known == name);
                let exponent = &mut exponents[letter.ok_or(UNREADABLE)?];
                require(*exponent == 0, "a term has a letter twice")?;
                *exponent = *power;
            }
            self.term(space, place(&exponents).ok_or(UNREADABLE)?, &term)?;
        }
        self.vector(space)
    }

    /// A constant square matrix, from its `entries` as (row, column, value).
    pub fn matrix<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        entries: &[(usize, usize, String)],
        size: usize,
    ) -> Fallible<Matrix<E>> {
        let inside = entries.iter().all(|(i, j, _)| *i.max(j) < size);
        require(
            inside && entries.is_sorted_by(|a, b| (a.1, a.0) < (b.1, b.0)),
            "the entries of a matrix are out of place",
        )?;
        let mut entries = entries.iter().peekable();
        matrix::build(space, size, |space, j| {
            while let Some((i, _, text)) = entries.next_if(|entry| entry.1 == j) {
                let number = printed::Term::read(text).filter(|term| term.powers.is_empty());
                self.term(space, (*i, 0), &number.ok_or(UNREADABLE)?)?;
            }
            self.vector(space)
        })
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
