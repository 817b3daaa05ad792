//! Undoes substitutions xᵢ → xᵢ + c·(monomial), linear ones among them, for as long as that
//! simplifies f.
//!
//! Such a substitution makes f degenerate: its monomials of low Newton degree get a high V-degree,
//! and a good basis in them has long coefficients and high powers of θ. The basis of the
//! straightened f, pulled back, is short.

use super::volume;
use crate::{
    algebra::{Shear, quotient, roots, substitute_exactly, total_degree},
    api::{Fallible, Monitor, Polynomial},
    arithmetic::{Field, Rationals},
};
use alloc::vec::Vec;
use core::iter::zip;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Pow};

/// The most work that the search may take.
const WORK: u64 = 1 << 32;

/// Saving fewer terms is not worth a basis that is no longer made of monomials.
const FEWEST_SAVED: usize = 4;

/// The shears that undo what could have turned a term l·xᵢᵈ into l·(xᵢ + c·m)ᵈ, for the highest d.
/// The second term of that power gives c·m. Other terms of f may have changed the third or the last,
/// but not both.
fn binomial_shears(f: &Polynomial, i: usize) -> Vec<Shear> {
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

/// The binary forms in the variables i and j that begin the homogeneous parts of f: of each part,
/// the terms that are lowest in the other variables. A linear factor of a part shows in its form.
fn binary_forms(
    f: &Polynomial,
    [i, j]: [usize; 2],
) -> impl Iterator<Item = Vec<&(Vec<i32>, BigRational)>> {
    let others = move |m: &[i32]| {
        let rest = Vec::from_iter((0..m.len()).filter(|&k| k != i && k != j).map(|k| m[k]));
        (-m[i] - m[j], rest)
    };
    let parts = f
        .terms()
        .chunk_by(|a, b| total_degree(&a.0) == total_degree(&b.0));
    parts.filter(|part| part.len() > 2).map(move |part| {
        let lowest = part.iter().map(|(m, _)| others(m)).min();
        part.iter()
            .filter(|(m, _)| Some(others(m)) == lowest)
            .collect()
    })
}

/// The shears that turn a repeated linear factor of one of those forms into xᵢ, lowest form first.
fn linear_shears(monitor: &Monitor, f: &Polynomial, [i, j]: [usize; 2]) -> Fallible<Vec<Shear>> {
    let mut shears = Vec::new();
    for form in binary_forms(f, [i, j]).filter(|form| form.len() > 2) {
        let multiple = form
            .iter()
            .fold(BigInt::one(), |lcm, (_, c)| lcm.lcm(c.denom()));
        let least = form.iter().map(|(m, _)| m[i]).fold(i32::MAX, i32::min);
        let mut p = Vec::new();
        for (m, c) in form {
            p.resize(p.len().max((m[i] - least) as usize + 1), BigInt::ZERO);
            p[(m[i] - least) as usize] = c.numer() * (&multiple / c.denom());
        }
        monitor.spend(p.len().saturating_pow(2))?;
        for factor in roots::repeated_linear_factors(monitor, &p)? {
            shears.push(Shear {
                variable: i,
                coefficient: BigRational::new(-&factor[0], factor[1].clone()),
                monomial: (0..f.variables().len())
                    .map(|k| i32::from(k == j))
                    .collect(),
            });
        }
    }
    shears.reverse();
    Ok(shears)
}

/// The number of terms of the lowest degree.
fn tangent_cone(f: &Polynomial) -> usize {
    let degrees = f.terms().iter().rev().map(|(m, _)| total_degree(m));
    let lowest = degrees.clone().next();
    degrees.take_while(|&degree| Some(degree) == lowest).count()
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
    let (count, torus) = (f.variables().len(), f.torus());
    let mut candidates = Vec::from_iter((0..count).flat_map(|i| binomial_shears(f, i)));
    for j in (0..count).filter(|_| !torus.contains(&true)) {
        for i in 0..j {
            candidates.extend(linear_shears(monitor, f, [i, j])?);
        }
    }
    for shear in candidates {
        let moved = substitute_exactly(monitor, core::slice::from_ref(&shear), f)?;
        let is_simpler = match is_germ {
            _ if moved.torus() != torus => false,
            _ if is_thinner(&moved, f) => true,
            // Its further terms may multiply, but its diagram now shows its degeneracy.
            true => tangent_cone(&moved) < tangent_cone(f),
            false => has_smaller_polytope(monitor, &moved, f)?,
        };
        if is_simpler {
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
