//! Chooses an adapted basis anew, from monomials of low degree and low powers of θ.
//!
//! The loop keeps as few generators as it can. Where they generate only by way of high powers of θ,
//! a basis in them has long coefficients too. A few more monomials give a short one. It depends on
//! the V-filtration and their order alone, so nothing of the long one remains in it.

use super::{connection::Lattice, short_basis};
use crate::{
    algebra::{Echelon, Vector, Workspace, matrix},
    api::Fallible,
    arithmetic::{Field, Fraction},
};
use alloc::{vec, vec::Vec};
use core::cmp::Reverse;

/// The pairs (i, k) with k below `powers`, ascending by `degrees[i]` + k. Where that is the same,
/// the multiples of θ come first.
fn ascending(degrees: &[Fraction], powers: u32) -> Vec<(usize, u32)> {
    let mut pairs: Vec<_> = (0..degrees.len())
        .flat_map(|i| (0..powers).map(move |k| (i, k)))
        .collect();
    pairs.sort_by_key(|&(i, k)| (degrees[i] + i64::from(k), Reverse(k)));
    pairs
}

/// Uses up the candidates. The basis is adapted to `alphas`, and stays so.
pub(crate) fn choose<F: Field>(
    space: &mut Workspace<F>,
    lattice: &mut Lattice<F::Element>,
    alphas: &[Fraction],
) -> Fallible<()> {
    let (connection, candidates) = (&mut lattice.connection, &lattice.candidates);
    if candidates.is_empty() {
        return Ok(());
    }
    let (field, size) = (space.field, alphas.len());
    let coordinates = core::mem::take(&mut connection.candidates);
    // No element of a short basis has a higher power of θ than the spectrum is wide.
    let powers = alphas.last().map_or(0, |highest| highest.ceil() as u32) + 2;
    let degrees: Vec<_> = candidates.iter().map(|&(degree, _)| degree).collect();
    let multiples = ascending(&degrees, powers);
    let stride = powers + coordinates.iter().map(Vector::degree).fold(0, u32::max);
    let terms = ascending(alphas, stride);
    let mut ranks = vec![0; terms.len()];
    for (rank, &(i, k)) in terms.iter().enumerate() {
        ranks[i * stride as usize + k as usize] = rank;
    }

    // A row is a form twice over: in the high positions by its `terms`, in the low ones by the
    // `multiples` of candidates. So the lead gives its V-degree.
    let (mut by_degree, mut missing, offset) = (Echelon::new(), size, multiples.len());
    for (position, &(candidate, k)) in multiples.iter().enumerate() {
        let rank = |i: usize, power: u32| ranks[i * stride as usize + (power + k) as usize];
        let high = coordinates[candidate].rearranged(|i, power| Some((offset + rank(i, power), 0)));
        let row = by_degree.normal_form(space, &high.followed_by(Vector::unit(field, position)))?;
        let lead = row.lead().map_or(0, |lead| lead.position as usize);
        if let Some(rank) = lead.checked_sub(offset) {
            by_degree.insert(space, row, |_| ())?;
            missing -= usize::from(terms[rank].1 == 0);
        }
        if missing == 0 {
            break;
        }
    }

    // With the halves swapped, each is reduced by those of lower V-degree and the multiples of θ.
    let swap = |p: usize, _| Some((p.checked_sub(offset).unwrap_or(terms.len() + p), 0));
    let (mut lower, mut new, mut chosen) =
        (Echelon::new(), matrix::identity(field, size), Vec::new());
    let mut pivots: Vec<_> = by_degree.pivots().map(|pivot| pivot - offset).collect();
    while pivots.pop_if(|&mut rank| terms[rank].1 > 0).is_some() {}
    let class = |rank: usize| (alphas[terms[rank].0], terms[rank].1);
    for run in pivots.chunk_by(|&a, &b| class(a) == class(b)) {
        let rows = matrix::build(space, run.len(), |space, j| {
            let row = by_degree.row(field, offset + run[j]);
            lower.normal_form(space, &row.rearranged(swap))
        })?;
        for (&rank, row) in run.iter().zip(rows) {
            lower.include(space, &row)?;
            if let (j, 0) = terms[rank] {
                new[j] = row.rearranged(|p, _| terms.get(p).copied());
                let in_generators = row.rearranged(|p, _| {
                    let (candidate, k) = multiples[p.checked_sub(terms.len())?];
                    Some((candidates[candidate].1, k))
                });
                chosen.push((j, in_generators));
            }
        }
    }
    let old = matrix::unitriangular_inverse(space, &new, 0..size)?;
    connection.change_basis(space, &new, &old)?;
    for (j, element) in chosen {
        connection.basis[j] = element;
    }
    let [new, old] = short_basis::echelon_change(space, &connection.basis, alphas)?;
    connection.change_basis(space, &new, &old)
}
