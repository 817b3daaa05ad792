//! The generators that are needed to span the Jacobian ring and a t-invariant module.
//!
//! A set that holds 1 and is closed under the coordinates at θ = 0 spans the Jacobian ring: a
//! coordinate that is a unit there permutes the finite span, so its inverse keeps it too. If the
//! module that it spans is free of rank μ, a basis of that module is a basis of the Jacobian
//! ring, so the module embeds in G₀. This is the paper's Jacobian-basis test.
//!
//! For tame f that module L is G₀. For G₀/L has finite dimension, and θ is invertible on it. So
//! t/θ² acts on it with [t/θ², θ] = 1, and the trace of that equation is 0 = dim G₀/L. The paper's
//! mean test can therefore fail only where f is not tame.

use super::{
    blocks::{Blocks, add_exponents},
    table::Table,
};
use crate::{
    algebra::{Point, Vector, Workspace},
    api::{Fallible, degree_reverse_lex},
    arithmetic::{Field, Fraction},
};
use alloc::vec::Vec;
use core::iter::zip;

struct Member {
    degree: Fraction,
    position: usize,
    monomial: Vec<i32>,
}

impl Member {
    /// The highest degree of its products with f and the coordinates. Γ may miss those on the torus.
    fn reach(&self, blocks: &Blocks) -> Fraction {
        let (filtration, mut product) = (blocks.filtration, Vec::new());
        let times = |i: usize| {
            add_exponents(&mut product, &self.monomial, &blocks.coordinates[i]);
            filtration.newton_degree(&product)
        };
        (0..self.monomial.len())
            .filter(|&i| filtration.torus()[i])
            .map(times)
            .fold(self.degree + 1, Fraction::max)
    }
}

pub(super) struct Closure<E> {
    members: Vec<Member>,
    /// For each column, whether it is a member.
    joined: Vec<bool>,
    /// The members before this one have had their relations followed.
    examined: usize,
    /// Examined members whose products with the variables are still to be reduced.
    open: Vec<usize>,
    relations: usize,
    /// The images under t of the first members.
    images: Vec<Vector<E>>,
}

impl<E> Default for Closure<E> {
    fn default() -> Self {
        Self {
            members: Vec::new(),
            joined: Vec::new(),
            examined: 0,
            open: Vec::new(),
            relations: 0,
            images: Vec::new(),
        }
    }
}

impl<E: Clone> Closure<E> {
    pub fn len(&self) -> usize {
        self.members.len()
    }

    pub fn rank(&self) -> usize {
        self.len() - self.relations
    }

    pub fn highest_degree(&self) -> Fraction {
        self.members
            .iter()
            .map(|member| member.degree)
            .fold(Fraction::integer(0), Fraction::max)
    }

    /// The members' degrees and columns in ascending order, and their images under t.
    pub fn sorted(&self) -> (Vec<(Fraction, usize)>, Vec<&Vector<E>>) {
        let mut members: Vec<_> = zip(&self.members, &self.images).collect();
        members.sort_by(|(a, _), (b, _)| {
            a.degree
                .cmp(&b.degree)
                .then_with(|| degree_reverse_lex(&a.monomial, &b.monomial))
        });
        members
            .into_iter()
            .map(|(member, image)| ((member.degree, member.position), image))
            .unzip()
    }

    pub fn monomials(&self) -> Vec<Point<'_>> {
        self.members
            .iter()
            .map(|member| &member.monomial[..])
            .collect()
    }

    /// Whether a normal form is a combination of the members.
    pub fn spans(&self, form: &Vector<E>) -> bool {
        form.terms()
            .iter()
            .all(|term| self.joined.get(term.position as usize) == Some(&true))
    }

    fn join(&mut self, table: &Table<E>, blocks: &Blocks, positions: impl Iterator<Item = u32>) {
        self.joined.resize(table.columns.len(), false);
        for position in positions.map(|position| position as usize) {
            if !core::mem::replace(&mut self.joined[position], true) {
                let monomial = table.columns.get(position).to_vec();
                self.members.push(Member {
                    degree: blocks.filtration.newton_degree(&monomial),
                    position,
                    monomial,
                });
            }
        }
    }

    /// Joins the generators that a monomial needs in the Jacobian ring.
    fn span<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        table: &mut Table<E>,
        blocks: &mut Blocks,
        monomial: &[i32],
    ) -> Fallible<()> {
        blocks.demand(space, table, monomial)?;
        let form = table.normal_form(space, monomial, false)?;
        self.join(
            table,
            blocks,
            form.terms()
                .iter()
                .filter(|term| term.power == 0)
                .map(|term| term.position),
        );
        Ok(())
    }

    /// Closes the set as far as forms up to the degree `bound` allow, and says whether it is
    /// closed. The costly images under t wait until all else holds and the rank is at most `mu`.
    pub fn grow<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        table: &mut Table<E>,
        blocks: &mut Blocks,
        bound: Fraction,
        mu: usize,
    ) -> Fallible<bool> {
        let volume_form = blocks.filtration.volume_form();
        let variables = volume_form.len();
        self.span(space, table, blocks, &volume_form)?;
        let (mut beyond, mut product) = (Vec::new(), Vec::new());
        loop {
            if let Some(member) = self.members.get(self.examined) {
                if let Some(relation) = table.relation_at(space, member.position)? {
                    self.relations += 1;
                    self.join(
                        table,
                        blocks,
                        relation.terms().iter().map(|term| term.position),
                    );
                }
                self.open.push(self.examined);
                self.examined += 1;
            } else if let Some(index) = self.open.pop() {
                if self.members[index].reach(blocks) > bound {
                    beyond.push(index);
                    continue;
                }
                for i in 0..variables {
                    let monomial = &self.members[index].monomial;
                    add_exponents(&mut product, monomial, &blocks.coordinates[i]);
                    self.span(space, table, blocks, &product)?;
                }
            } else if !beyond.is_empty() || self.rank() > mu {
                self.open = beyond;
                return Ok(false);
            } else if let Some(member) = self.members.get(self.images.len()) {
                for term in 0..blocks.support.len() {
                    add_exponents(&mut product, &member.monomial, blocks.support[term]);
                    blocks.demand(space, table, &product)?;
                }
                let image = table.image(space, member.position)?;
                space
                    .monitor
                    .make_room(self.images.len(), image.size(space.field) / 2)?;
                self.join(
                    table,
                    blocks,
                    image.terms().iter().map(|term| term.position),
                );
                self.images.push(image);
            } else {
                return Ok(true);
            }
        }
    }
}
