//! A claimed good basis over some field, read back from the printed result.

use super::{
    certificate::require_monomial,
    reader::{Reader, UNREADABLE},
};
use crate::{
    algebra::{Matrix, Monomials, Polynomials, Vector, Workspace, matrix},
    api::{Answer, Fallible, require},
    arithmetic::{Field, Fraction},
    basis::{solution::Solution, stages::connection::Lattice},
};
use alloc::vec::Vec;

pub(crate) struct Claim<E> {
    pub alphas: Vec<Fraction>,
    /// The factors of the volume form.
    pub basis: Polynomials<E>,
    /// Whether the basis is in the user's coordinates, and not yet in those of the run.
    pub is_printed: bool,
    /// The matrix of t, less θ·diag α.
    pub a0: Matrix<E>,
    /// Whether that is to be constant. For the invariants it may have terms in θ that do not show on
    /// gr^V: those that Algorithm 5 would remove.
    pub is_normal_form: bool,
    /// The coordinates of the forms.
    pub forms: Matrix<E>,
    /// For a germ, the power of θ modulo which all this holds.
    pub precision: Option<u32>,
}

fn spectrum(answer: &Answer) -> Fallible<Vec<Fraction>> {
    answer
        .spectrum
        .iter()
        .map(|alpha| Fraction::parse(alpha).ok_or(UNREADABLE))
        .collect()
}

impl<E: Clone> Claim<E> {
    /// What a basis says that was found over the field, and never printed.
    pub fn of(Solution { good, forms, .. }: Solution<E>, precision: Option<u32>) -> Self {
        Self {
            alphas: good.spectrum,
            basis: good.basis,
            is_printed: false,
            a0: good.a0,
            is_normal_form: true,
            forms,
            precision,
        }
    }

    /// What the basis of Algorithm 4 says.
    pub fn of_adapted<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        lattice: Lattice<E>,
        alphas: Vec<Fraction>,
        precision: Option<u32>,
    ) -> Fallible<Self> {
        let (field, connection) = (space.field, lattice.connection);
        let a0 = matrix::build(space, alphas.len(), |space, j| {
            space.add(&connection.action[j], &field.one(), 0)?;
            space.add_term(j, 1, field.fraction(-alphas[j])?)?;
            Ok(space.take())
        })?;
        Ok(Self {
            alphas,
            basis: Polynomials::new(lattice.variables, &lattice.generators, connection.basis),
            is_printed: false,
            a0,
            is_normal_form: false,
            forms: Vec::new(),
            precision,
        })
    }

    pub fn read<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        answer: &Answer,
    ) -> Fallible<Self> {
        let (alphas, mut reader) = (spectrum(answer)?, Reader::new());
        let (Some(elements), Some(entries)) = (&answer.basis, &answer.a0) else {
            return Err(UNREADABLE);
        };
        let variables = answer.variables.len();
        let names: Vec<&str> = answer
            .variables
            .iter()
            .chain([&answer.parameter])
            .map(|name| &name[..])
            .collect();
        let mut monomials = Monomials::new(variables);
        let mut place = |exponents: &[i32]| {
            Some((
                monomials.number(&exponents[..variables]),
                exponents[variables].try_into().ok()?,
            ))
        };
        let vectors = matrix::build(space, elements.len(), |space, j| {
            reader.polynomial(space, &elements[j], &names, &mut place)
        })?;

        let a0 = reader.matrix(space, entries, alphas.len())?;
        let forms =
            matrix::build(space, answer.forms.len(), |space, index| {
                let entries = answer.forms[index].coordinates.as_ref().ok_or(UNREADABLE)?;
                let is_in_place = entries.is_sorted_by(|a, b| a.0 < b.0)
                    && entries.iter().all(|(j, _)| *j < alphas.len());
                require(is_in_place, "the coordinates of a form are out of place")?;
                entries
                    .iter()
                    .rev()
                    .try_fold(Vector::default(), |higher, (j, text)| {
                        Ok(higher.followed_by(reader.univariate(
                            space,
                            text,
                            &answer.parameter,
                            *j,
                        )?))
                    })
            })?;
        let precision = answer
            .precision
            .map(u32::try_from)
            .transpose()
            .or(Err(UNREADABLE))?;
        Ok(Self {
            alphas,
            basis: Polynomials { monomials, vectors },
            is_printed: true,
            a0,
            is_normal_form: true,
            forms,
            precision,
        })
    }

    /// Fails unless the parts fit together, and the basis is made of forms that exist.
    pub fn require_shape(&self, torus: &[bool]) -> Fallible<()> {
        let (size, Polynomials { monomials, vectors }) = (self.alphas.len(), &self.basis);
        let fits = |matrix: &Matrix<E>, rows: usize| {
            matrix
                .iter()
                .filter_map(Vector::lead)
                .all(|lead| (lead.position as usize) < rows)
        };
        let is_constant = self.a0.iter().all(|column| column.degree() == 0);
        let is_known = self.forms.iter().all(|form| {
            self.precision
                .is_none_or(|precision| form.degree() < precision)
        });
        require(
            self.alphas.is_sorted()
                && vectors.len() == size
                && self.a0.len() == size
                && fits(vectors, monomials.len())
                && fits(&self.a0, size)
                && fits(&self.forms, size)
                && (is_constant || !self.is_normal_form)
                && is_known,
            "the basis, A₀, the spectrum and the coordinates do not fit together",
        )?;
        monomials
            .iter()
            .try_for_each(|monomial| require_monomial(monomial, torus))
    }
}
