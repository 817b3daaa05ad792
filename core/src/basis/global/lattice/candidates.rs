//! Further monomials in which to write the basis, where the generators would make it long.

use super::{closure::Closure, table::Table};
use crate::{
    algebra::Workspace,
    api::Fallible,
    arithmetic::{Field, Fraction},
    basis::global::newton::Filtration,
};
use alloc::vec::Vec;

/// Above the generators' degrees, the search ends when so many columns have been tried for each.
const TRIES: usize = 4;

/// Levels and columns, ascending, from a `table` that is complete up to `bound`. There are none
/// unless several powers of θ are at play: the generators have relations, or the matrix of t has
/// more terms than entries.
pub(super) fn find<F: Field>(
    space: &mut Workspace<F>,
    table: &mut Table<F::Element>,
    filtration: &Filtration,
    closure: &Closure<F::Element>,
    bound: Fraction,
) -> Fallible<Vec<(Fraction, usize)>> {
    let (monitor, mut candidates) = (space.monitor, Vec::new());
    let terms: usize = closure
        .sorted()
        .1
        .iter()
        .map(|image| image.terms().len())
        .sum();
    if closure.rank() == closure.len() && terms <= closure.len().pow(2) {
        return Ok(candidates);
    }
    let (highest, mut tried) = (closure.highest_degree(), 0);
    for (degree, column) in
        filtration.exponents_between(monitor, Fraction::integer(-1), bound - 1, 0)?
    {
        if degree > highest && tried >= TRIES * closure.len() {
            break;
        }
        let position = table.position(&column)?;
        if table.is_top_term(position) {
            continue;
        }
        tried += 1;
        if table.is_spanned_with_image(space, position, &|form| closure.spans(form))? {
            candidates.push((degree, position));
        }
    }
    Ok(candidates)
}
