//! Normal forms of monomials modulo a Gröbner basis, found one variable at a time.
//!
//! Dividing a high monomial outright meets nearly all lower ones, and in many variables these are
//! millions. Here it is a variable times a lower monomial's normal form, which meets only the
//! neighbours of the standard monomials.

use super::{
    groebner::GroebnerBasis,
    monomials::{Monomials, Point},
    vector::Vector,
    workspace::Workspace,
};
use crate::{api::Fallible, arithmetic::Field};
use alloc::{vec, vec::Vec};

pub(super) struct ResidueClasses<'a, E> {
    basis: &'a GroebnerBasis<E>,
    monomials: Monomials,
    /// The normal forms that are known, by the monomial's number, and their size in bytes.
    forms: Vec<Option<Vector<E>>>,
    size: usize,
    /// For each position in a normal form, the number of its standard monomial.
    standard: Vec<usize>,
}

impl<'a, E: Clone> ResidueClasses<'a, E> {
    pub fn new(basis: &'a GroebnerBasis<E>, variables: usize) -> Self {
        Self {
            basis,
            monomials: Monomials::new(variables),
            forms: Vec::new(),
            size: 0,
            standard: Vec::new(),
        }
    }

    fn number(&mut self, monomial: Point) -> usize {
        let number = self.monomials.number(monomial);
        self.forms.resize_with(self.monomials.len(), || None);
        number
    }

    pub fn normal_form<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        monomial: Point,
    ) -> Fallible<Vector<E>> {
        // A monomial waits for lower ones, so this ends.
        let number = self.number(monomial);
        let mut waiting = vec![number];
        while let Some(&next) = waiting.last() {
            if self.forms[next].is_some() {
                waiting.pop();
            } else if let Some(form) = self.attempt(space, next, &mut waiting)? {
                self.size += form.size(space.field) + self.monomials.bytes_each();
                space.monitor.make_room(self.size, 1)?;
                self.forms[next] = Some(form);
            }
        }
        Ok(self.forms[number].clone().unwrap_or_default())
    }

    /// The normal form of a monomial, or else those that it needs are added to `waiting`.
    fn attempt<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        number: usize,
        waiting: &mut Vec<usize>,
    ) -> Fallible<Option<Vector<E>>> {
        let mut monomial = self.monomials.get(number).to_vec();
        let Some((lead, tail)) = self.basis.rule_for(&monomial) else {
            self.standard.push(number);
            return Ok(Some(Vector::unit(space.field, self.standard.len() - 1)));
        };
        let mut lower = Vec::new();
        // In reverse lexicographic order, the last variable keeps most monomials standard.
        if let Some(i) = (0..lead.len()).rfind(|&i| monomial[i] > lead[i]) {
            monomial[i] -= 1;
            let divisor = self.number(&monomial);
            let Some(form) = self.forms[divisor].clone() else {
                waiting.push(divisor);
                return Ok(None);
            };
            for term in form.into_terms() {
                monomial.copy_from_slice(self.monomials.get(self.standard[term.position as usize]));
                monomial[i] += 1;
                lower.push((self.number(&monomial), term.value));
            }
        } else {
            lower.extend(tail.iter().map(|(m, c)| (self.number(m), c.clone())));
        }
        space.monitor.spend(32 * lower.len() + 64)?;
        let before = waiting.len();
        waiting.extend(
            lower
                .iter()
                .map(|t| t.0)
                .filter(|&m| self.forms[m].is_none()),
        );
        if waiting.len() > before {
            return Ok(None);
        }
        for (m, value) in &lower {
            if let Some(form) = &self.forms[*m] {
                space.add(form, value, 0)?;
            }
        }
        Ok(Some(space.take()))
    }
}
