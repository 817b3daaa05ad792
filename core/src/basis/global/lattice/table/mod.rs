//! The relations so far, in echelon form over K[θ] with monomials as columns.

mod elimination;
mod heights;

use super::{
    plan::{Derivation, LoopPlan},
    provenance::Provenance,
};
use crate::{
    algebra::{
        Echelon, Monomials, Point, Sparse, Vector, Workspace, logarithmic_derivative, quotient,
        terms_over,
    },
    api::{Fallible, Fault, Polynomial},
    arithmetic::{Field, Fraction, Term},
};
use alloc::{collections::BTreeSet, vec::Vec};
use core::{cmp::Reverse, iter::zip};
use heights::Heights;

pub(super) struct Table<E> {
    f: Sparse<E>,
    /// xᵢ∂ᵢf for each i.
    gradient: Vec<Sparse<E>>,
    /// Its c.
    volume_form: Vec<i32>,
    /// A monomial's number is its position in the echelon form.
    pub columns: Monomials,
    echelon: Echelon<E>,
    /// For each column, the variable of the relation whose top term it is, if any.
    pivot_variables: Vec<Option<usize>>,
    /// Whether relations that follow from others are left out. A replay has none of them.
    prunes: bool,
    is_lazy: bool,
    heights: Heights,
    /// The rules of relations whose top terms cancelled, and how many came since they were refreshed.
    cancelled: BTreeSet<usize>,
    newly_cancelled: usize,
    /// θ, as a power and a value: itself, or a number.
    theta: (u32, E),
    provenance: Option<Provenance>,
    terms: Vec<Term<E>>,
    monomial: Vec<i32>,
}

impl<E: Clone> Table<E> {
    pub fn new<F: Field<Element = E>>(field: &F, f: &Polynomial) -> Fallible<Self> {
        let (torus, f) = (f.torus(), terms_over(field, f)?);
        Ok(Self {
            gradient: (0..torus.len())
                .map(|i| logarithmic_derivative(field, &f, i))
                .collect(),
            f,
            columns: Monomials::new(torus.len()),
            volume_form: torus.iter().map(|&on_torus| i32::from(!on_torus)).collect(),
            echelon: Echelon::new(),
            pivot_variables: Vec::new(),
            prunes: false,
            is_lazy: false,
            heights: Heights::None,
            cancelled: BTreeSet::new(),
            newly_cancelled: 0,
            theta: (1, field.one()),
            provenance: None,
            terms: Vec::new(),
            monomial: Vec::new(),
        })
    }

    /// Records which relations the results rest on.
    pub fn recording(mut self) -> Self {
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

    /// Leaves the lower terms of the rules unreduced. That is less work where normal forms are
    /// long, or few of them are asked for.
    pub fn lazy(mut self, is_lazy: bool) -> Self {
        self.is_lazy = is_lazy;
        self
    }

    /// The monomial by which a column differs from the volume form.
    pub fn monomial_of(&self, position: usize) -> Vec<i32> {
        quotient(self.columns.get(position), &self.volume_form)
    }

    /// The columns of these monomials times the volume form.
    pub fn columns_of(&self, monomials: &Monomials) -> Vec<Vec<i32>> {
        monomials
            .iter()
            .map(|a| zip(a, &self.volume_form).map(|(a, v)| a + v).collect())
            .collect()
    }

    pub fn position(&self, monomial: Point) -> Fallible<usize> {
        self.columns
            .find(monomial)
            .ok_or(Fault::Inconsistent("a monomial is outside the table"))
    }

    /// Adds x^c·Df to the workspace, or x^c·f without a derivation.
    fn add_multiple<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        derivation: Option<&Derivation>,
        c: Point,
    ) -> Fallible<()> {
        self.terms.clear();
        let (polynomial, combination) = match derivation {
            Some(Derivation::Variable(i)) => (&self.gradient[*i], None),
            other => (&self.f, other),
        };
        for (exponents, value) in polynomial {
            let value = match combination.map(|derivation| derivation.factor(exponents)) {
                None => value.clone(),
                Some(0) => continue,
                Some(factor) => space.field.mul(value, &space.field.integer(factor)),
            };
            self.monomial.clear();
            self.monomial.extend(zip(c, exponents).map(|(c, e)| c + e));
            let position = self.position(&self.monomial)? as u32;
            self.terms.push(Term {
                position,
                power: 0,
                value,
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
        self.settle(needed);
        Ok(form)
    }

    /// Says whether the rules that have just been read are `needed`.
    fn settle(&mut self, needed: bool) {
        if let (Some(provenance), Some(read)) = (&mut self.provenance, &mut self.echelon.read) {
            if needed {
                provenance.need(read);
            }
            read.clear();
        }
    }

    /// Whether a relation of a column's own degree rewrites it.
    pub fn is_top_term(&self, position: usize) -> bool {
        self.pivot_variables[position].is_some()
    }

    /// Whether a column and its image under t have normal forms that are `spanned`. A replay and the
    /// check will then be able to show that again.
    pub fn is_spanned_with_image<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        position: usize,
        spanned: &dyn Fn(&Vector<E>) -> bool,
    ) -> Fallible<bool> {
        space.add_term(position, 0, space.field.one())?;
        let mut is_so = spanned(&self.echelon.reduce(space)?);
        if is_so {
            let monomial = self.columns.get(position).to_vec();
            self.add_multiple(space, None, &monomial)?;
            is_so = spanned(&self.echelon.reduce(space)?);
        }
        self.settle(is_so);
        Ok(is_so)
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
        needed: bool,
    ) -> Fallible<Vector<E>> {
        space.add_term(self.position(monomial)?, 0, space.field.one())?;
        self.reduce(space, needed)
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
        Ok(Some(Vector::from_terms([lead].into_iter().chain(rest))))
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

    /// For `generators`, and then candidates, see [`LoopPlan`]. The `further` columns stay in it too.
    pub fn plan(&self, generators: [&[(Fraction, usize)]; 2], further: &[Vec<i32>]) -> LoopPlan {
        let support: Vec<Point> = self.f.iter().map(|(exponents, _)| &exponents[..]).collect();
        let (columns, heights) = (&self.columns, &self.echelon.heights);
        let plan = |provenance: &Provenance| {
            provenance.plan(columns, heights, &support, generators, further)
        };
        LoopPlan {
            is_lazy: self.is_lazy,
            ..self.provenance.as_ref().map(plan).unwrap_or_default()
        }
    }
}
