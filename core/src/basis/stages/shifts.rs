//! The lattice with which Algorithm 2 starts: powers of θ alone remove as much of the pole as they can.
//!
//! A degenerate f has monomials whose V-degree is far above their degree, and A shows that by high
//! powers of θ. Saturating from the degrees would mix them with all others, and fill the matrix.

use crate::{
    algebra::Vector,
    api::{Fallible, Monitor},
};
use alloc::{vec, vec::Vec};
use core::iter::successors;

/// The least shifts from `least` on for which the pole of θ∂_θ has the lowest order that any give.
pub(crate) fn with_lowest_pole<E: Clone>(
    monitor: &Monitor,
    action: &[Vector<E>],
    least: &[i64],
) -> Fallible<Vec<i64>> {
    let mut order = 0;
    loop {
        if let Some(shifts) = with_pole(monitor, action, least, order)? {
            return Ok(shifts);
        }
        order += 1;
    }
}

/// A term θᵏ at (i, j) asks for shiftⱼ ≥ shiftᵢ + k − 1 − `order`. These are longest paths, found as
/// by Bellman and Ford. `None` if some shifts raise one another in a circle.
fn with_pole<E: Clone>(
    monitor: &Monitor,
    action: &[Vector<E>],
    least: &[i64],
    order: i64,
) -> Fallible<Option<Vec<i64>>> {
    let (mut shifts, mut causes) = (least.to_vec(), vec![None; least.len()]);
    loop {
        let mut raised = None;
        for (j, column) in action.iter().enumerate() {
            monitor.spend(column.terms().len())?;
            for term in column.terms() {
                let i = term.position as usize;
                let needed = shifts[i] + i64::from(term.power) - 1 - order;
                if needed > shifts[j] {
                    (shifts[j], causes[j], raised) = (needed, Some(i), Some(j));
                }
            }
        }
        if raised.is_none() {
            return Ok(Some(shifts));
        }
        if successors(raised, |&j| causes[j])
            .nth(least.len())
            .is_some()
        {
            return Ok(None);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Term;

    /// `terms` are (row, column, power), in a matrix of size 3.
    fn shifts(terms: &[(u32, usize, u32)], least: [i64; 3]) -> Vec<i64> {
        let column = |j| {
            let own = terms.iter().filter(|term| term.1 == j);
            Vector::from_terms(own.map(|&(position, _, power)| Term {
                position,
                power,
                value: (),
            }))
        };
        let monitor = Monitor::new(&(), Default::default());
        with_lowest_pole(&monitor, &[0, 1, 2].map(column), &least).unwrap()
    }

    #[test]
    fn shifts_rise_along_paths_and_no_further() {
        assert_eq!(shifts(&[(1, 0, 4), (2, 1, 3)], [1, 1, 1]), [6, 3, 1]);
        assert_eq!(shifts(&[(1, 0, 2), (0, 1, 0)], [0, 0, 5]), [1, 0, 5]);
    }

    #[test]
    fn a_circle_keeps_its_mean_pole() {
        assert_eq!(shifts(&[(1, 0, 6), (0, 1, 0)], [0, 0, 0]), [3, 0, 0]);
        assert_eq!(shifts(&[(0, 0, 3), (1, 2, 5)], [0, 0, 0]), [0, 0, 2]);
    }
}
