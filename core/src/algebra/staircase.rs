//! The monomials outside a monomial ideal.

use super::monomials::{Point, divides, weigh};
use crate::api::{Fallible, Monitor};
use alloc::{vec, vec::Vec};

/// The monomials that no generator divides, where they are finitely many.
#[derive(Clone, Copy)]
pub(crate) struct Staircase {
    /// It saturates.
    pub count: u64,
    /// Their highest weighted degree, or −1 if there are none.
    pub corner: i64,
}

/// Counts the monomials in the first `variables` variables that no generator divides, looking
/// at those variables only. `None` is infinity.
pub(crate) fn colength(
    monitor: &Monitor,
    generators: &[Point],
    variables: usize,
) -> Fallible<Option<u64>> {
    Ok(measure(monitor, generators, &vec![1; variables])?.map(|staircase| staircase.count))
}

/// The same for the variables that have `weights`.
pub(crate) fn measure(
    monitor: &Monitor,
    generators: &[Point],
    weights: &[i64],
) -> Fallible<Option<Staircase>> {
    let (variables, mut total) = (
        weights.len(),
        Staircase {
            count: 0,
            corner: -1,
        },
    );
    monitor.spend(32 + generators.len() * variables)?;
    if generators
        .iter()
        .any(|generator| generator[..variables].iter().all(|&e| e == 0))
    {
        return Ok(Some(total));
    }
    let Some(last) = variables.checked_sub(1) else {
        return Ok(Some(Staircase {
            count: 1,
            corner: 0,
        }));
    };
    let is_pure_power = |generator: &&&[i32]| generator[..last].iter().all(|&e| e == 0);
    let Some(height) = generators
        .iter()
        .filter(is_pure_power)
        .map(|g| g[last])
        .min()
    else {
        return Ok(None);
    };
    // Between two steps of the staircase, the slices along the last variable are all the same.
    let mut below: Vec<&[i32]> = generators
        .iter()
        .copied()
        .filter(|g| g[last] < height)
        .collect();
    below.sort_by_key(|generator| generator[last]);
    let mut step = 0;
    while step < height {
        let active = below.partition_point(|generator| generator[last] <= step);
        let next = below
            .get(active)
            .map_or(height, |generator| generator[last]);
        let Some(slice) = measure(monitor, &below[..active], &weights[..last])? else {
            return Ok(None);
        };
        total.count = total
            .count
            .saturating_add(slice.count.saturating_mul((next - step) as u64));
        if slice.count > 0 {
            total.corner = total
                .corner
                .max(slice.corner + i64::from(next - 1) * weights[last]);
        }
        step = next;
    }
    Ok(Some(total))
}

/// The monomials of a weighted degree below `cut` that no generator divides; `None` if there are
/// more than `most`. Each comes after its divisors.
pub(crate) fn below(
    monitor: &Monitor,
    generators: &[Point],
    weights: &[i64],
    cut: i64,
    most: usize,
) -> Fallible<Option<Vec<Vec<i32>>>> {
    let is_outside = |monomial: Point| {
        weigh(weights, monomial) < cut
            && !generators
                .iter()
                .any(|generator| divides(generator, monomial))
    };
    let mut found = vec![vec![0; weights.len()]];
    found.retain(|one| is_outside(one));
    let mut next = 0;
    while let Some(mut monomial) = found.get(next).cloned() {
        if found.len() > most {
            return Ok(None);
        }
        monitor.spend(64 + 4 * generators.len() * weights.len())?;
        monitor.make_room(found.len(), 32 + 4 * weights.len())?;
        // Each monomial is reached once: through its last variable.
        for i in monomial.iter().rposition(|&e| e > 0).unwrap_or(0)..weights.len() {
            monomial[i] += 1;
            if is_outside(&monomial) {
                found.push(monomial.clone());
            }
            monomial[i] -= 1;
        }
        next += 1;
    }
    Ok(Some(found))
}
