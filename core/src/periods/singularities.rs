//! The singular points of an operator, sorted into kinds.

use super::{
    Poly,
    place::{Kind, Place, Stop},
};
use crate::{
    algebra::{
        differential::{self, Operator},
        univariate::{self, divide},
    },
    api::{Fallible, Fault, Monitor},
    arithmetic::{Field, Fraction, Lanes, Residues},
};
use alloc::{collections::BTreeMap, vec, vec::Vec};

#[derive(PartialEq)]
pub(super) struct Singularities {
    pub origin: Kind,
    /// The other roots of the leading coefficient, as one monic factor for each kind.
    pub others: BTreeMap<Kind, Poly>,
    pub infinity: Kind,
}

/// The search for the singularities of plain operators.
pub(super) struct Analysis<'a> {
    pub field: &'a Lanes,
    pub monitor: &'a Monitor<'a>,
    /// Exponents to try. Where they do not suffice, more are searched for and added.
    pub candidates: Vec<Fraction>,
}

impl Analysis<'_> {
    pub fn of(&mut self, operator: &Operator<Residues>) -> Fallible<Singularities> {
        let (field, lead) = (self.field, &operator[operator.len() - 1]);
        let inverted = differential::at_infinity(field, &differential::euler_form(field, operator));
        let (origin, infinity) = (
            self.at_origin(operator)?,
            self.at_origin(&differential::plain_form(field, &inverted))?,
        );
        let rest = univariate::scaled(
            field,
            &lead[origin.multiplicity..],
            &field.inverse(&lead[lead.len() - 1])?,
        );
        let mut others = BTreeMap::new();
        for (multiplicity, factor) in
            (1..).zip(univariate::square_free_factors(field, self.monitor, rest)?)
        {
            let mut q =
                vec![field.zero(); factor.lead().map_or(0, |lead| lead.position as usize + 1)];
            factor
                .terms()
                .iter()
                .for_each(|term| q[term.position as usize] = term.value);
            self.classify(operator, q, multiplicity, &mut others)?;
        }
        Ok(Singularities {
            origin,
            others,
            infinity,
        })
    }

    fn at_origin(&mut self, operator: &Operator<Residues>) -> Fallible<Kind> {
        let (field, mut found) = (self.field, BTreeMap::new());
        let multiplicity = operator[operator.len() - 1]
            .iter()
            .take_while(|c| field.is_zero(c))
            .count();
        self.classify(
            operator,
            vec![field.zero(), field.one()],
            multiplicity,
            &mut found,
        )?;
        found.into_keys().next().ok_or(Fault::Unlucky)
    }

    /// Adds the roots of a monic, square-free `q`, or of none if that is empty.
    fn classify(
        &mut self,
        operator: &Operator<Residues>,
        q: Poly,
        multiplicity: usize,
        found: &mut BTreeMap<Kind, Poly>,
    ) -> Fallible<()> {
        let (field, monitor) = (self.field, self.monitor);
        let mut pending = Vec::from_iter(Some(q).filter(|q| !q.is_empty()));
        while let Some(mut q) = pending.pop() {
            match Place::new(field, monitor, operator, &q, multiplicity).kind(&mut self.candidates)
            {
                Ok(kind) => {
                    let factor = found.entry(kind).or_insert(vec![field.one()]);
                    *factor = univariate::product(field, factor, &q);
                }
                Err(Stop::Split(factor)) => {
                    pending.extend([divide(field, &mut q, &factor)?, factor])
                }
                Err(Stop::Fault(fault)) => return Err(fault),
            }
        }
        Ok(())
    }
}
