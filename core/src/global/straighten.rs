//! Undoes substitutions xᵢ → xᵢ + c·(monomial), for as long as that shrinks the Newton polytope.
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

/// The shears that undo what could have turned a term l·xᵢᵈ into l·(xᵢ + c·m)ᵈ, for the highest d.
/// The second term of that power gives c·m, and the last must be there too.
fn candidates(f: &Polynomial, i: usize) -> Vec<Shear> {
    let torus = f.torus();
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
        let end = |j: usize| {
            if j == i {
                Some(0)
            } else {
                monomial[j].checked_mul(degree)?.checked_add(lead[j])
            }
        };
        let last = (0..lead.len()).map(end).collect::<Option<Vec<_>>>()?;
        let is_allowed = zip(&monomial, &torus).all(|(&e, &on_torus)| on_torus || e >= 0)
            && monomial.iter().any(|&e| e != 0);
        let last = f.coefficient(&last).filter(|_| is_allowed)?;
        let c = Rationals.mul(
            value,
            &Rationals
                .mul(coefficient, &Rationals.integer(degree.into()))
                .recip(),
        );
        // The size of the power is seen before it is formed.
        let bits = |q: &BigRational| q.numer().bits() + q.denom().bits();
        let fits = (bits(&c) - 2) * degree as u64 <= bits(last) + bits(coefficient);
        (fits && Rationals.mul(coefficient, &Pow::pow(&c, degree)) == *last).then(|| Shear {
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

/// The first candidate that shrinks the polytope, with what it makes of f.
fn shrink(monitor: &Monitor, f: &Polynomial) -> Fallible<Option<(Shear, Polynomial)>> {
    let volume = |p: &Polynomial| volume::of_support(monitor, &p.support(), p.variables().len());
    for shear in (0..f.variables().len()).flat_map(|i| candidates(f, i)) {
        let moved = substitute_exactly(monitor, core::slice::from_ref(&shear), f)?;
        if moved.terms().len() < f.terms().len()
            && moved.torus() == f.torus()
            && volume(&moved)?
                .zip(volume(f)?)
                .is_some_and(|(new, old)| new < old)
        {
            return Ok(Some((shear, moved)));
        }
    }
    Ok(None)
}

/// The shears in their order, and what they make of f.
pub(crate) fn straighten(monitor: &Monitor, f: &Polynomial) -> Fallible<(Vec<Shear>, Polynomial)> {
    let (mut shears, mut f) = (Vec::new(), f.clone());
    while let Some((shear, moved)) = monitor
        .within(WORK, |monitor| shrink(monitor, &f))?
        .flatten()
    {
        shears.push(shear);
        f = moved;
    }
    Ok((shears, f))
}
