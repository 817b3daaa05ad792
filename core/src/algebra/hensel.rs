//! Linear systems over K[θ] that are regular at θ = 0, solved one power of θ at a time (Hensel).

use super::{
    matrix::{self, Matrix},
    span::Span,
    vector::Vector,
    workspace::Workspace,
};
use crate::{
    api::{Fallible, Fault},
    arithmetic::{Field, Term},
};
use alloc::vec::Vec;

pub(crate) struct System<'a, E> {
    columns: &'a [Vector<E>],
    at_zero: Span<E>,
    /// By Cramer's rule, a solution's degree exceeds that of its right side by no more.
    excess: u64,
}

impl<'a, E: Clone> System<'a, E> {
    pub fn new<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        columns: &'a [Vector<E>],
    ) -> Fallible<Self> {
        let mut at_zero = Span::new(columns.len());
        for (j, column) in columns.iter().enumerate().rev() {
            at_zero.include(space, j, &column.coefficient(0))?;
        }
        Ok(Self {
            columns,
            at_zero,
            excess: columns.iter().map(|c| u64::from(c.degree())).sum(),
        })
    }

    /// The combination of the columns that is `right`, modulo θ to the workspace's precision. It
    /// is found whenever there is one, if the columns are independent at θ = 0.
    pub fn solve<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        right: &Vector<E>,
    ) -> Fallible<Option<Vector<E>>> {
        let (field, mut rest, mut solution) = (space.field, right.clone(), Vec::new());
        let highest = match space.precision {
            u32::MAX => u64::from(right.degree()) + self.excess,
            precision => precision.into(),
        };
        while let Some(power) = rest.terms().iter().map(|term| term.power).min() {
            let step = self.at_zero.coordinates(space, &rest.coefficient(power))?;
            let Some(step) = step.filter(|_| u64::from(power) <= highest) else {
                return Ok(None);
            };
            space.add(&rest, &field.one(), 0)?;
            for term in step.into_terms() {
                let column = &self.columns[term.position as usize];
                space.add(column, &field.neg(&term.value), power)?;
                solution.push(Term { power, ..term });
            }
            rest = space.take();
        }
        Ok(Some(Vector::from_terms(solution)))
    }
}

/// `left`⁻¹·`right`.
pub(crate) fn solve<F: Field>(
    space: &mut Workspace<F>,
    left: &[Vector<F::Element>],
    right: &[Vector<F::Element>],
) -> Fallible<Matrix<F::Element>> {
    let mut system = System::new(space, left)?;
    matrix::build(space, right.len(), |space, j| {
        let solution = system.solve(space, &right[j])?;
        solution.ok_or(Fault::Inconsistent("a matrix has no inverse"))
    })
}

pub(crate) fn inverse<F: Field>(
    space: &mut Workspace<F>,
    square: &[Vector<F::Element>],
) -> Fallible<Matrix<F::Element>> {
    solve(space, square, &matrix::identity(space.field, square.len()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{api::Monitor, arithmetic::Rationals};

    /// 1/(1 − θ) is a power series, and no polynomial.
    #[test]
    fn a_series_is_a_solution_only_at_a_precision() {
        let (field, monitor) = (Rationals::default(), Monitor::new(&(), Default::default()));
        let space = &mut Workspace::new(&field, &monitor);
        let mut polynomial = |coefficients: &[i64]| {
            for (power, &c) in (0..).zip(coefficients) {
                space.add_term(0, power, field.integer(c)).unwrap();
            }
            [space.take()]
        };
        let [left, one, multiple, series] =
            [&[1, -1][..], &[1], &[1, 0, 0, -1], &[1, 1, 1]].map(&mut polynomial);
        assert!(solve(space, &left, &multiple).unwrap() == series);
        assert!(solve(space, &left, &one).is_err());
        space.precision = 3;
        assert!(solve(space, &left, &one).unwrap() == series);
    }
}
