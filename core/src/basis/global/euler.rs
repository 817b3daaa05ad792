//! The Euler characteristic of the generic fibre, which counts the cycles at infinity too.

use super::volume;
use crate::{
    algebra::{
        Sparse, Workspace, balanced_weights, combination, count_zeros, gradient, terms_over,
    },
    api::{Error, Fallible, Fault, Polynomial},
    arithmetic::Field,
};
use alloc::{vec, vec::Vec};
use num_rational::BigRational;

/// With more variables on the line, the tori of the whole space are too many to go through.
const MOST_LINES: usize = 12;

/// μ + λ: the Euler characteristic of the fibre less that of the space, times (−1)ⁿ. It is the
/// product of those of the summands in disjoint variables.
pub(super) fn vanishing_cycles<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
) -> Fallible<i64> {
    let mut product: i64 = 1;
    for variables in f.disjoint_parts() {
        let summand = f.restricted(&variables);
        let is_affine = !summand.torus().contains(&true);
        let euler = match by_tori(space, &summand, true)? {
            Some(euler) => euler,
            None => by_polar_sections(space, &summand)?,
        };
        let sign = if variables.len() % 2 == 1 { 1 } else { -1 };
        product =
            in_range(i128::from(product) * sign * (i128::from(euler) - i128::from(is_affine)))?;
    }
    Ok(product)
}

/// With more variables, a Gröbner basis is mostly quicker than the volumes in all tori.
const MOST_FOR_VOLUMES: usize = 5;

/// The Milnor number of f plus a generic linear form, if that is non-degenerate: it is convenient,
/// and so has no cycles at infinity (Kouchnirenko).
pub(super) fn perturbed_milnor_number<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
) -> Fallible<Option<u64>> {
    let variables = f.variables().len();
    if variables > MOST_FOR_VOLUMES || f.torus().contains(&true) {
        return Ok(None);
    }
    let mut terms = f.terms().to_vec();
    terms.retain(|(exponents, _)| exponents.iter().sum::<i32>() != 1);
    terms.extend((0..variables).map(|i| {
        (
            (0..variables).map(|j| i32::from(i == j)).collect(),
            BigRational::from_integer((space.field.random_integer() | 1).into()),
        )
    }));
    let sign = if variables % 2 == 1 { 1 } else { -1 };
    Ok(by_tori(space, &f.with_terms(terms), false)?
        .and_then(|euler| (sign * (euler - 1)).try_into().ok()))
}

/// A count that leaves room to add a few more.
fn in_range(count: i128) -> Fallible<i64> {
    let count = i64::try_from(count)
        .ok()
        .filter(|count| count.unsigned_abs() < 1 << 60);
    Ok(count.ok_or_else(|| Error::too_high("The Euler characteristic of a fibre is too large"))?)
}

fn finite(count: Option<u64>) -> Fallible<i64> {
    in_range(
        count
            .ok_or(Fault::Inconsistent("a generic section is not finite"))?
            .into(),
    )
}

/// f − c, for a generic c.
fn fibre<F: Field>(
    field: &F,
    terms: &Sparse<F::Element>,
    variables: usize,
    c: F::Element,
) -> Sparse<F::Element> {
    combination(
        field,
        [
            (field.one(), terms),
            (c, &vec![(vec![0; variables], field.one())]),
        ],
    )
}

/// The sum over the tori on which some variables of the line are zero. `None` for a polynomial on
/// which polar sections are likely to do better, and for a degenerate f unless it `may_be_degenerate`.
fn by_tori<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    may_be_degenerate: bool,
) -> Fallible<Option<i64>> {
    let torus = f.torus();
    let is_affine = !torus.contains(&true);
    if is_affine && torus.len() > MOST_LINES {
        return Ok(None);
    }
    let (mut euler, mut is_present) = (0, vec![true; torus.len()]);
    loop {
        let variables: Vec<usize> = (0..torus.len()).filter(|&i| is_present[i]).collect();
        let part = f.restricted(&variables);
        space.monitor.spend(64 * f.terms().len())?;
        let count = match volume::of_non_degenerate(space, &part)? {
            Some(volume) => volume,
            None if may_be_degenerate && !is_affine => critical_points_of_a_monomial(space, &part)?,
            None => return Ok(None),
        };
        let sign = if variables.len() % 2 == 1 { 1 } else { -1 };
        euler = in_range(i128::from(euler) + sign * i128::from(count))?;
        // The subsets of the line's variables count down in binary.
        let Some(next) = (0..torus.len()).find(|&i| !torus[i] && is_present[i]) else {
            return Ok(Some(euler));
        };
        is_present[..next].fill(true);
        is_present[next] = false;
    }
}

/// The number of critical points that a generic x^s has on the generic fibre in the torus. It is
/// that fibre's Euler characteristic, up to its sign (Huh).
fn critical_points_of_a_monomial<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
) -> Fallible<i64> {
    let (field, torus) = (space.field, vec![true; f.variables().len()]);
    let terms = terms_over(field, f)?;
    let mut ideal = gradient(field, &terms, &torus);
    let first = core::mem::replace(
        &mut ideal[0],
        fibre(field, &terms, torus.len(), field.random()),
    );
    for derivative in &mut ideal[1..] {
        *derivative = combination(
            field,
            [(field.one(), &*derivative), (field.random(), &first)],
        );
    }
    finite(count_zeros(
        space,
        &ideal,
        &torus,
        &balanced_weights(&f.support(), &torus),
    )?)
}

/// Σ (−1)ʲdⱼ over j = 0, …, n, where dⱼ counts the points of the generic fibre on j generic polar
/// hypersurfaces and n − j generic hyperplanes.
fn by_polar_sections<F: Field>(space: &mut Workspace<F>, f: &Polynomial) -> Fallible<i64> {
    let (field, torus) = (space.field, f.torus());
    let (variables, terms, weights) = (
        torus.len(),
        terms_over(field, f)?,
        balanced_weights(&f.support(), &torus),
    );
    let (partials, fibre) = (
        gradient(field, &terms, &torus),
        fibre(field, &terms, variables, field.random()),
    );
    let monomial = |i| {
        vec![(
            (0..variables).map(|j| i32::from(i == j)).collect(),
            field.one(),
        )]
    };
    let affine: Vec<Sparse<_>> = (0..=variables).map(monomial).collect();
    let mut sum = f.degree();
    for polars in 1..variables {
        let mut ideal = vec![fibre.clone()];
        for i in 1..variables {
            let span = if i <= polars { &partials } else { &affine };
            ideal.push(combination(field, span.iter().map(|p| (field.random(), p))));
        }
        let count = finite(count_zeros(space, &ideal, &torus, &weights)?)?;
        sum = in_range((sum + if polars % 2 == 0 { count } else { -count }).into())?;
    }
    Ok(sum)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        api::{Monitor, Options},
        arithmetic::{Lanes, PrimeSource},
        parse::parse,
    };
    use alloc::{format, string::String};

    #[test]
    fn volumes_count_what_the_groebner_bases_count() {
        let (monitor, mut primes, mut counted) = (
            Monitor::new(&(), Default::default()),
            PrimeSource::new("volumes"),
            0,
        );
        let field = Lanes::new(primes.batch());
        let space = &mut Workspace::new(&field, &monitor);
        for round in 0..150 {
            let below = |bound| field.random_integer().rem_euclid(bound);
            let term = |_| {
                format!(
                    "+{}*x^{}*y^{}*z^{}",
                    1 + below(2),
                    below(3),
                    below(3),
                    below(3)
                )
            };
            let f = parse(
                &(0..3 + round % 5).map(term).collect::<String>(),
                &Options::default(),
            )
            .unwrap();
            if let Some(euler) = by_tori(space, &f, false).unwrap() {
                assert_eq!(euler, by_polar_sections(space, &f).unwrap(), "{f}");
                let on_torus = critical_points_of_a_monomial(space, &f).unwrap();
                assert_eq!(
                    volume::of_non_degenerate(space, &f).unwrap(),
                    Some(on_torus),
                    "{f}"
                );
                counted += 1;
            }
        }
        assert!((100..150).contains(&counted), "{counted}");
    }
}
