//! The number of monomials outside a monomial ideal.

use crate::api::{Fallible, Monitor};
use alloc::vec::Vec;

/// Counts the monomials in the first `variables` variables that no generator divides, looking
/// at those variables only. `None` is infinity; a finite count saturates.
pub(super) fn colength(
    monitor: &Monitor,
    generators: &[&[i32]],
    variables: usize,
) -> Fallible<Option<u64>> {
    monitor.spend(32 + generators.len() * variables)?;
    if generators
        .iter()
        .any(|generator| generator[..variables].iter().all(|&e| e == 0))
    {
        return Ok(Some(0));
    }
    let Some(last) = variables.checked_sub(1) else {
        return Ok(Some(1));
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
    let (mut total, mut step) = (0u64, 0);
    while step < height {
        let active = below.partition_point(|generator| generator[last] <= step);
        let next = below
            .get(active)
            .map_or(height, |generator| generator[last]);
        let Some(slice) = colength(monitor, &below[..active], last)? else {
            return Ok(None);
        };
        total = total.saturating_add(slice.saturating_mul((next - step) as u64));
        step = next;
    }
    Ok(Some(total))
}
