//! Undoes substitutions xᵢ → xᵢ + c·(monomial), for as long as that simplifies f.
//!
//! Such a substitution makes f degenerate: its monomials of low Newton degree get a high V-degree,
//! and a good basis in them has long coefficients and high powers of θ. The basis of the
//! straightened f, pulled back, is short.

use super::volume;
use crate::{
    algebra::{Shear, quotient, substitute_exactly},
    api::{Fallible, Monitor, Polynomial},
    arithmetic::{Field, Rationals},
};
use alloc::vec::Vec;
use core::iter::zip;
use num_rational::BigRational;
use num_traits::Pow;

/// The most work that the search may take.
const WORK: u64 = 1 << 32;

/// Saving fewer terms is not worth a basis that is no longer made of monomials.
const FEWEST_SAVED: usize = 4;

/// The shears that undo what could have turned a term l·xᵢᵈ into l·(xᵢ + c·m)ᵈ, for the highest d.
/// The second term of that power gives c·m. Other terms of f may have changed the third or the last,
/// but not both.
fn candidates(f: &Polynomial, i: usize) -> Vec<Shear> {
    let (field, torus) = (Rationals::default(), f.torus());
    let Some((lead, coefficient)) = f
        .terms()
        .iter()
        .rev()
        .max_by_key(|(exponents, _)| exponents[i])
    else {
        return Vec::new();
    };
    let degree = lead[i];
    let candidate = |(second, value): &(Vec<i32>, BigRational)| {
        let mut monomial = quotient(second, lead);
        monomial[i] = 0;
        // The coefficient of l·xᵢᵈ⁻ᵏ·mᵏ.
        let term = |k: i32| {
            let exponent = |j: usize| monomial[j].checked_mul(k)?.checked_add(lead[j]);
            let mut exponents = (0..lead.len()).map(exponent).collect::<Option<Vec<_>>>()?;
            exponents[i] = degree - k;
            f.coefficient(&exponents)
        };
        let is_allowed = zip(&monomial, &torus).all(|(&e, &on_torus)| on_torus || e >= 0)
            && monomial.iter().any(|&e| e != 0);
        let last = term(degree).filter(|_| is_allowed)?;
        let times = |n: i64| field.mul(coefficient, &Rationals::default().integer(n));
        let c = field.mul(value, &times(degree.into()).recip());
        // The size of the power is seen before it is formed.
        let bits = |q: &BigRational| q.numer().bits() + q.denom().bits();
        let fits = bits(&c).saturating_sub(2).saturating_mul(degree as u64)
            <= bits(last) + bits(coefficient);
        let agrees = |k, binomial| {
            term(k) == Some(&Rationals::default().mul(&times(binomial), &Pow::pow(&c, k)))
        };
        let pairs = i64::from(degree) * i64::from(degree - 1) / 2;
        (fits && (agrees(degree, 1) || agrees(2, pairs))).then(|| Shear {
            variable: i,
            coefficient: -c,
            monomial,
        })
    };
    let seconds = f
        .terms()
        .iter()
        .filter(|(exponents, _)| !torus[i] && exponents[i] == degree - 1);
    seconds.filter_map(candidate).collect()
}

/// Whether `moved` has clearly fewer terms, and no new one. Then neither the Newton polytope nor a
/// germ's diagram can have become worse.
fn is_thinner(moved: &Polynomial, f: &Polynomial) -> bool {
    moved.terms().len() + FEWEST_SAVED <= f.terms().len()
        && (moved.support().iter()).all(|exponents| f.coefficient(exponents).is_some())
}

fn has_smaller_polytope(monitor: &Monitor, moved: &Polynomial, f: &Polynomial) -> Fallible<bool> {
    let volume = |p: &Polynomial| volume::of_support(monitor, &p.support(), p.variables().len());
    Ok(moved.terms().len() < f.terms().len()
        && (volume(moved)?.zip(volume(f)?)).is_some_and(|(new, old)| new < old))
}

/// The first candidate that simplifies f, with what it makes of it.
fn simplify(
    monitor: &Monitor,
    f: &Polynomial,
    is_germ: bool,
) -> Fallible<Option<(Shear, Polynomial)>> {
    for shear in (0..f.variables().len()).flat_map(|i| candidates(f, i)) {
        let moved = substitute_exactly(monitor, core::slice::from_ref(&shear), f)?;
        if moved.torus() == f.torus()
            && (is_thinner(&moved, f) || !is_germ && has_smaller_polytope(monitor, &moved, f)?)
        {
            return Ok(Some((shear, moved)));
        }
    }
    Ok(None)
}

/// The shears in their order, and what they make of f. They all keep the origin.
pub(crate) fn straighten(
    monitor: &Monitor,
    mut f: Polynomial,
    is_germ: bool,
) -> Fallible<(Vec<Shear>, Polynomial)> {
    let mut shears = Vec::new();
    while let Some((shear, moved)) = monitor
        .within(WORK, |monitor| simplify(monitor, &f, is_germ))?
        .flatten()
    {
        shears.push(shear);
        f = moved;
    }
    Ok((shears, f))
}
