//! A lattice with the action of t, and changes of its basis.

use crate::{
    algebra::{Echelon, Matrix, Vector, Workspace, matrix},
    api::Fallible,
    arithmetic::{Field, Fraction},
};
use alloc::{vec, vec::Vec};

/// The point of the θ-line at which the V-filtration is taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    /// At θ = ∞. The V-degree of a sum is the highest of its terms'.
    Global,
    /// At θ = 0, for a germ. The V-degree of a sum is the lowest of its terms'.
    Local,
}

impl Direction {
    /// The power of θ that has a simple pole.
    pub fn sign(self) -> i64 {
        match self {
            Self::Global => 1,
            Self::Local => -1,
        }
    }

    /// Sorts so that the greater of two V-degrees is that of their sum.
    pub fn key(self, degree: Fraction) -> Fraction {
        match self {
            Self::Global => degree,
            Self::Local => -degree,
        }
    }
}

/// What a setting hands to the stages.
pub(crate) struct Lattice<E> {
    /// The n + 1 of f.
    pub variables: usize,
    pub connection: Connection<E>,
    /// A guess at the V-degree of each basis element, ascending.
    pub degrees: Vec<Fraction>,
    /// The monomials by which the generators differ from the volume form.
    pub generators: Vec<Vec<i32>>,
    /// The degrees and numbers of generators from which to [choose](super::low_generators) the basis
    /// anew, if any.
    pub candidates: Vec<(Fraction, usize)>,
    /// The relations among the generators.
    pub relations: Echelon<E>,
    /// Whether its basis is a good one already, which is then kept as it is.
    pub is_good: bool,
}

/// t acts on coordinates as `action` + θ²∂_θ.
pub(crate) struct Connection<E> {
    pub direction: Direction,
    /// The coordinates of the lattice's candidates.
    pub candidates: Matrix<E>,
    pub action: Matrix<E>,
    /// The basis, in generators that the stages do not look into.
    pub basis: Matrix<E>,
}

impl<E: Clone> Connection<E> {
    /// That of a basis which is its own generators.
    pub fn new<F: Field<Element = E>>(field: &F, direction: Direction, action: Matrix<E>) -> Self {
        Self {
            direction,
            candidates: Vec::new(),
            basis: matrix::identity(field, action.len()),
            action,
        }
    }

    /// The same with the matrix A₀ + θ·diag(α).
    pub fn of_good_basis<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        direction: Direction,
        a0: &[Vector<E>],
        alphas: &[Fraction],
    ) -> Fallible<Self> {
        let field = space.field;
        let action = matrix::build(space, alphas.len(), |space, j| {
            space.add(&a0[j], &field.one(), 0)?;
            space.add_term(j, 1, field.fraction(alphas[j])?)?;
            Ok(space.take())
        })?;
        Ok(Self::new(field, direction, action))
    }

    /// `new` is the new basis in the old one, and `old` the old basis in the new one.
    pub fn change_basis<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        new: &[Vector<E>],
        old: &[Vector<E>],
    ) -> Fallible<()> {
        let field = space.field;
        // Most changes move few elements, so only the entries in those rows are worked on.
        let is_kept: Vec<bool> = (0..old.len())
            .map(|i| matrix::unit_position(field, &old[i]) == Some(i))
            .collect();
        self.action = matrix::build(space, new.len(), |space, j| {
            let image = match matrix::unit_position(field, &new[j]) {
                Some(position) => self.action[position].clone(),
                None => {
                    space.add_image(&self.action, &new[j])?;
                    space.add_derivative(&new[j])?;
                    space.take()
                }
            };
            if image
                .terms()
                .iter()
                .all(|term| is_kept[term.position as usize])
            {
                return Ok(image);
            }
            let (kept, moved) = image
                .into_terms()
                .into_iter()
                .partition(|term| is_kept[term.position as usize]);
            space.add(&Vector::from_sorted(kept), &field.one(), 0)?;
            space.add_image(old, &Vector::from_sorted(moved))?;
            Ok(space.take())
        })?;
        self.basis = matrix::product(space, &self.basis, new)?;
        self.candidates = matrix::product(space, old, &self.candidates)?;
        Ok(())
    }

    /// The terms of A that raise the degree α by exactly 1, less θ·diag(α), at θ = 1. For an
    /// adapted basis this is the nilpotent part of θ∂_θ on gr^V.
    pub fn graded_part<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        alphas: &[Fraction],
    ) -> Fallible<Matrix<E>> {
        matrix::build(space, alphas.len(), |space, j| {
            let top = alphas[j] + 1;
            for term in self.action[j].terms() {
                if alphas[term.position as usize] + i64::from(term.power) == top {
                    space.add_term(term.position as usize, 0, term.value.clone())?;
                }
            }
            space.add_term(j, 0, space.field.neg(&space.field.fraction(alphas[j])?))?;
            Ok(space.take())
        })
    }
}

/// Vectors of L/τL in echelon form, where L is the K[τ]-lattice with the basis θ^(−shiftⱼ)ψⱼ.
///
/// Each pivot is at an entry of largest shift. So the vectors lift to G₀ and replace the ψ at
/// their pivots by a unimodular change.
pub(super) struct Pivoted<E> {
    /// The basis indices, ascending by shift, and the inverse of that permutation.
    order: Vec<usize>,
    ranks: Vec<usize>,
    echelon: Echelon<E>,
}

impl<E: Clone> Pivoted<E> {
    /// Among equal shifts, a pivot is at the entry that most likely has the V-degree of the sum.
    pub fn new(shifts: &[i64], direction: Direction) -> Self {
        let mut order: Vec<usize> = (0..shifts.len()).collect();
        order.sort_by_key(|&i| (shifts[i], direction.sign() * i as i64));
        let mut ranks = vec![0; order.len()];
        for (rank, &i) in order.iter().enumerate() {
            ranks[i] = rank;
        }
        Self {
            order,
            ranks,
            echelon: Echelon::new(),
        }
    }

    /// Adds a vector, reduced by the earlier ones, and gives its pivot if it is new.
    pub fn include<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        vector: &Vector<E>,
    ) -> Fallible<Option<usize>> {
        let ranked = vector.rearranged(|i, _| Some((self.ranks[i], 0)));
        Ok(self
            .echelon
            .include(space, &ranked)?
            .map(|rank| self.order[rank]))
    }

    pub fn interreduce<F: Field<Element = E>>(&mut self, space: &mut Workspace<F>) -> Fallible<()> {
        self.echelon.interreduce(space, 0..self.order.len())
    }

    /// The lifted basis in the old one, and the old basis in the lifted one.
    pub fn lift<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        shifts: &[i64],
    ) -> Fallible<[Matrix<E>; 2]> {
        let column = |j: usize| {
            let place = |rank: usize, _| {
                Some((
                    self.order[rank],
                    (shifts[j] - shifts[self.order[rank]]) as u32,
                ))
            };
            self.echelon
                .row(space.field, self.ranks[j])
                .rearranged(place)
        };
        let new: Matrix<E> = (0..shifts.len()).map(column).collect();
        let old = matrix::unitriangular_inverse(space, &new, self.order.iter().copied())?;
        Ok([new, old])
    }
}
