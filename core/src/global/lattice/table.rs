//! The relations so far, in echelon form over K[θ] with monomials as columns.

use super::{
    provenance::Provenance,
    trace::{Relation, Trace},
};
use crate::{
    algebra::{Echelon, Monomials, Point, Sparse, Vector, Workspace, terms_over},
    api::{Fallible, Fault, Polynomial},
    arithmetic::{Field, Fraction, Term},
};
use alloc::vec::Vec;
use core::iter::zip;
use core::{cmp::Reverse, ops::Range};

/// Marks a column that is not the pivot of a relation of its own level.
const NO_VARIABLE: usize = usize::MAX;

pub(super) struct Table<E> {
    f: Sparse<E>,
    /// xᵢ∂ᵢf for each i.
    gradient: Vec<Sparse<E>>,
    /// A monomial's number is its position in the echelon form.
    pub columns: Monomials,
    echelon: Echelon<E>,
    /// For each column, the variable of the relation whose top term it is.
    pivot_variables: Vec<usize>,
    /// Whether relations that follow from others are left out. A replay has none of them.
    prunes: bool,
    /// θ, as a power and a value: itself, or a number.
    theta: (u32, E),
    provenance: Option<Provenance>,
    terms: Vec<Term<E>>,
    monomial: Vec<i32>,
}

impl<E: Clone> Table<E> {
    pub fn new<F: Field<Element = E>>(field: &F, f: &Polynomial) -> Fallible<Self> {
        let (variables, f) = (f.variables().len(), terms_over(field, f)?);
        let derivative = |i: usize| {
            let terms = f.iter().filter(|(m, _)| m[i] > 0);
            terms
                .map(|(m, c)| (m.clone(), field.mul(c, &field.integer(m[i].into()))))
                .collect()
        };
        Ok(Self {
            gradient: (0..variables).map(derivative).collect(),
            f,
            columns: Monomials::new(variables),
            echelon: Echelon::new(),
            pivot_variables: Vec::new(),
            prunes: false,
            theta: (1, field.one()),
            provenance: None,
            terms: Vec::new(),
            monomial: Vec::new(),
        })
    }

    /// Records which relations the results rest on.
    pub fn traced(mut self) -> Self {
        self.echelon.read = Some(Vec::new());
        self.provenance = Some(Provenance::default());
        self.prunes = true;
        self
    }

    /// Gives θ a value, which makes this a table over K.
    pub fn at(mut self, theta: E) -> Self {
        (self.theta, self.prunes) = ((0, theta), true);
        self
    }

    /// Adds relations whose top terms are in the columns `top`, and whose other terms are in
    /// earlier ones. They come in the order of their variables.
    ///
    /// A relation whose top terms cancel is dropped unless `complete` is set: it is of use only
    /// when the columns stand in the order of their levels.
    pub fn add_block<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        top: Range<usize>,
        relations: impl IntoIterator<Item = Relation>,
        complete: bool,
    ) -> Fallible<()> {
        space
            .monitor
            .make_room(top.end, self.columns.bytes_each() + 64)?;
        self.pivot_variables.resize(top.end, NO_VARIABLE);
        let mut written = Vec::new();
        for relation in relations {
            let Relation {
                variable,
                exponents,
            } = &relation;
            let own = if exponents[*variable] > 0 {
                Some(self.position(exponents)?)
            } else {
                None
            };
            // Faugère's criterion: the operators commute, so this one follows from lower ones.
            if self.prunes && own.is_some_and(|c| self.pivot_variables[c] < *variable) {
                continue;
            }
            self.add_multiple(space, Some(*variable), exponents)?;
            if let Some(own) = own {
                let factor = space.field.integer(-i64::from(exponents[*variable]));
                space.add_term(own, self.theta.0, space.field.mul(&factor, &self.theta.1))?;
            }
            let reduced = self.echelon.reduce(space)?;
            let lead = reduced.lead().map(|lead| lead.position as usize);
            written.clear();
            if let Some(lead) = lead.filter(|lead| complete || top.contains(lead)) {
                if top.contains(&lead) {
                    self.pivot_variables[lead] = *variable;
                }
                self.echelon
                    .insert(space, reduced, |position| written.push(position))?;
            }
            self.record(space, Some(relation), &written)?;
        }
        for position in top.clone() {
            if self.echelon.refresh(space, position)? {
                self.record(space, None, &[position])?;
            }
        }
        if let Some(provenance) = &mut self.provenance {
            provenance.end_block(top.end);
        }
        Ok(())
    }

    fn record<F: Field>(
        &mut self,
        space: &Workspace<F>,
        relation: Option<Relation>,
        written: &[usize],
    ) -> Fallible<()> {
        if let (Some(provenance), Some(read)) = (&mut self.provenance, &mut self.echelon.read) {
            provenance.record(relation, read, written);
            space.monitor.make_room(provenance.size(), 1)?;
            read.clear();
        }
        Ok(())
    }

    /// The a of a column's form x^a dx.
    pub fn monomial_of(&self, position: usize) -> Vec<i32> {
        self.columns.get(position).iter().map(|c| c - 1).collect()
    }

    pub fn position(&self, monomial: Point) -> Fallible<usize> {
        self.columns
            .find(monomial)
            .ok_or(Fault::Inconsistent("a monomial is outside the table"))
    }

    /// Adds x^c·xᵢ∂ᵢf to the workspace, or x^c·f without a variable.
    fn add_multiple<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        variable: Option<usize>,
        c: Point,
    ) -> Fallible<()> {
        self.terms.clear();
        for (exponents, value) in variable.map_or(&self.f, |i| &self.gradient[i]) {
            self.monomial.clear();
            self.monomial.extend(zip(c, exponents).map(|(c, e)| c + e));
            let position = self.position(&self.monomial)? as u32;
            self.terms.push(Term {
                position,
                power: 0,
                value: value.clone(),
            });
        }
        self.terms.sort_by_key(|term| Reverse(term.position));
        space.monitor.spend(32 * self.terms.len())?;
        space.add_terms(&self.terms, 0, &space.field.one(), 0)
    }

    /// Takes the workspace's vector, and gives its normal form. A replay will be able to find
    /// it again if it is `needed`.
    pub fn reduce<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        needed: bool,
    ) -> Fallible<Vector<E>> {
        let form = self.echelon.reduce(space)?;
        if let (Some(provenance), Some(read)) = (&mut self.provenance, &mut self.echelon.read) {
            if needed {
                provenance.need(read);
            }
            read.clear();
        }
        Ok(form)
    }

    /// Forgets which normal forms were needed.
    pub fn start_over(&mut self) {
        if let Some(provenance) = &mut self.provenance {
            provenance.need_nothing();
        }
    }

    pub fn normal_form<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        monomial: Point,
    ) -> Fallible<Vector<E>> {
        space.add_term(self.position(monomial)?, 0, space.field.one())?;
        self.reduce(space, false)
    }

    /// The normal form of t applied to a column's monomial, that is, of its product with f.
    pub fn image<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        position: usize,
    ) -> Fallible<Vector<E>> {
        let monomial = self.columns.get(position).to_vec();
        self.add_multiple(space, None, &monomial)?;
        self.reduce(space, true)
    }

    /// The relation among generators whose lead is a power of θ at this generator, if any.
    pub fn relation_at<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        position: usize,
    ) -> Fallible<Option<Vector<E>>> {
        let Some(power) = self.echelon.rule(position).map(|rule| rule.power) else {
            return Ok(None);
        };
        let lead = Term {
            position: position as u32,
            power,
            value: space.field.one(),
        };
        space.add_term(position, power, space.field.integer(-1))?;
        let rest = self.reduce(space, true)?.into_terms();
        Ok(Some(Vector::from_sorted(
            [lead].into_iter().chain(rest).collect(),
        )))
    }

    /// Weakens the rule of a column to one that is still true.
    #[cfg(test)]
    pub fn multiply_rule_by_theta<F: Field<Element = E>>(
        &mut self,
        space: &Workspace<F>,
        column: Point,
    ) {
        let position = self.position(column).unwrap();
        let rule = self.echelon.rule(position).unwrap();
        let tail = rule.tail.rearranged(|i, power| Some((i, power + 1)));
        let weaker = crate::algebra::echelon::Rule {
            power: rule.power + 1,
            tail,
        };
        self.echelon.set(space, position, weaker).unwrap();
    }

    pub fn into_trace(self, generators: &[(Fraction, usize)]) -> Trace {
        let support: Vec<Point> = self.f.iter().map(|(exponents, _)| &exponents[..]).collect();
        self.provenance
            .unwrap_or_default()
            .into_trace(&self.columns, &support, generators)
    }
}
