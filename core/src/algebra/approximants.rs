//! Rational functions and linear relations, found from enough of their values or terms.

use super::{
    differential::Operator,
    univariate::{self, add_multiple, divide, scaled},
};
use crate::{
    api::{Fallible, Fault, Monitor},
    arithmetic::Field,
};
use alloc::{vec, vec::Vec};
use core::{iter::zip, mem::swap};

/// Euclid's algorithm on a modulus and a residue. Each remainder is its cofactor times the residue.
struct Euclid<E> {
    remainders: [Vec<E>; 2],
    cofactors: [Vec<E>; 2],
}

impl<E: Clone> Euclid<E> {
    fn new<F: Field<Element = E>>(field: &F, modulus: &[E], residue: &[E]) -> Self {
        let mut residue = residue.to_vec();
        univariate::trim(field, &mut residue);
        Self {
            remainders: [modulus.to_vec(), residue],
            cofactors: [Vec::new(), vec![field.one()]],
        }
    }

    /// The last remainder is not zero.
    fn step<F: Field<Element = E>>(&mut self, field: &F, monitor: &Monitor) -> Fallible<()> {
        let ([above, below], [older, newer]) = (&mut self.remainders, &mut self.cofactors);
        monitor.spend(16 * (above.len() + newer.len()))?;
        let quotient = divide(field, above, below)?;
        add_multiple(
            field,
            older,
            &field.integer(-1),
            &univariate::product(field, &quotient, newer),
        );
        swap(above, below);
        swap(older, newer);
        Ok(())
    }
}

/// The monic denominator of a fraction that has this `residue`, if its numerator and denominator
/// are so short that the `modulus` confirms them with a degree to spare.
///
/// A random residue has such a fraction modulo a prime p with a chance of about 1/p.
pub(crate) fn denominator<F: Field>(
    field: &F,
    monitor: &Monitor,
    modulus: &[F::Element],
    residue: &[F::Element],
) -> Fallible<Option<Vec<F::Element>>> {
    let mut euclid = Euclid::new(field, modulus, residue);
    while euclid.remainders[1].len() + 1 == euclid.remainders[0].len() {
        if euclid.remainders[1].is_empty() {
            return Ok(None);
        }
        euclid.step(field, monitor)?;
    }
    let [_, cofactor] = &euclid.cofactors;
    let lead = cofactor.last().ok_or(Fault::Unlucky)?;
    Ok(Some(scaled(field, cofactor, &field.inverse(lead)?)))
}

/// The inverse of a `residue` that is prime to the `modulus`.
pub(crate) fn inverse_modulo<F: Field>(
    field: &F,
    monitor: &Monitor,
    modulus: &[F::Element],
    residue: &[F::Element],
) -> Fallible<Vec<F::Element>> {
    let mut euclid = Euclid::new(field, modulus, residue);
    while euclid.remainders[1].len() > 1 {
        euclid.step(field, monitor)?;
    }
    let unit = euclid.remainders[1].first().ok_or(Fault::Unlucky)?;
    Ok(scaled(field, &euclid.cofactors[1], &field.inverse(unit)?))
}

/// The relations Σ pⱼ·`series`ⱼ = 0 that hold as far as the series go, with polynomials pⱼ of at most
/// this `degree`: independent generators, of rising degree. The series are equally long.
///
/// This is Hermite–Padé approximation, by Beckermann and Labahn's bases: one term after another,
/// the row of least degree clears the others, and is then multiplied by x.
pub(crate) fn relations<F: Field>(
    field: &F,
    monitor: &Monitor,
    series: &[Vec<F::Element>],
    degree: usize,
) -> Fallible<Vec<Operator<F::Element>>> {
    // A row has the coefficient of xᵏ in pⱼ at k·width + j, and the terms are interleaved to match.
    let (width, length) = (series.len(), series[0].len());
    monitor.make_room(
        (width * width).saturating_mul(degree + 2),
        size_of::<F::Element>(),
    )?;
    let terms: Vec<_> = (0..length)
        .rev()
        .flat_map(|n| series.iter().map(move |s| s[n].clone()))
        .collect();
    let unit = |j| [vec![field.zero(); j], vec![field.one()]].concat();
    let mut rows: Vec<Vec<F::Element>> = (0..width).map(unit).collect();
    for window in (0..length).rev().map(|start| &terms[start * width..]) {
        monitor.spend(rows.iter().map(|row| 4 * row.len()).sum())?;
        let errors: Vec<_> = rows
            .iter()
            .map(|row| field.sum_of_products(zip(row, window)))
            .collect();
        let wrong = (0..rows.len()).filter(|&i| !field.is_zero(&errors[i]));
        let Some(least) = wrong.clone().min_by_key(|&i| rows[i].len()) else {
            continue;
        };
        let (pivot, scale) = (
            rows[least].clone(),
            field.neg(&field.inverse(&errors[least])?),
        );
        for i in wrong.filter(|&i| i != least) {
            add_multiple(field, &mut rows[i], &field.mul(&errors[i], &scale), &pivot);
        }
        rows[least] = [vec![field.zero(); width], pivot].concat();
        // A row of too high a degree can only clear rows that are no better.
        rows.retain(|row| row.len() <= (degree + 1) * width);
    }
    let polynomials = |row: &Vec<F::Element>| {
        let mut all = Vec::from_iter(
            (0..width).map(|j| row.iter().skip(j).step_by(width).cloned().collect()),
        );
        all.iter_mut().for_each(|p| univariate::trim(field, p));
        all
    };
    rows.sort_by_key(Vec::len);
    Ok(rows.iter().map(polynomials).collect())
}
