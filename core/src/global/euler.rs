//! The Euler characteristic of the generic fibre, which counts the cycles at infinity too.

use super::volume;
use crate::{
    algebra::{
        Sparse, Workspace, balanced_weights, combination, count_zeros, gradient, terms_over,
    },
    api::{Fallible, Fault, Polynomial},
    arithmetic::{Field, Rationals},
};
use alloc::{vec, vec::Vec};

/// With more variables on the line, the tori of the whole space are too many to go through.
const MOST_LINES: usize = 12;

/// μ + λ: the Euler characteristic of the fibre less that of the space, times (−1)ⁿ. It is the
/// product of those of the summands in disjoint variables. `generic` gives random values.
pub(super) fn vanishing_cycles<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    generic: &mut dyn FnMut() -> F::Element,
) -> Fallible<i64> {
    let mut product: i64 = 1;
    for variables in f.disjoint_parts() {
        let summand = f.restricted(&variables);
        let is_affine = !summand.torus().contains(&true);
        let euler = match by_tori(space, &summand, Some(generic))? {
            Some(euler) => euler,
            None => by_polar_sections(space, &summand, generic)?,
        };
        let sign = if variables.len() % 2 == 1 { 1 } else { -1 };
        product = product.saturating_mul(sign * (euler - i64::from(is_affine)));
    }
    Ok(product)
}

/// With more variables, a Gröbner basis is mostly quicker than the volumes in all tori.
const MOST_FOR_VOLUMES: usize = 5;

/// The Milnor number of f plus a generic linear form, if that is non-degenerate: it is convenient,
/// and so has no cycles at infinity (Kouchnirenko). `generic` gives random integers.
pub(super) fn perturbed_milnor_number<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    generic: &mut dyn FnMut() -> i64,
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
            Rationals.integer(generic() | 1),
        )
    }));
    let sign = if variables % 2 == 1 { 1 } else { -1 };
    Ok(by_tori(space, &f.with_terms(terms), None)?
        .and_then(|euler| (sign * (euler - 1)).try_into().ok()))
}

fn finite(count: Option<u64>) -> Fallible<i64> {
    count
        .and_then(|count| count.try_into().ok())
        .ok_or(Fault::Inconsistent("a generic section is not finite"))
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
/// which polar sections are likely to do better, and without `generic` for any degenerate f.
fn by_tori<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    mut generic: Option<&mut dyn FnMut() -> F::Element>,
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
        let count = match (volume::of_non_degenerate(space, &part)?, &mut generic) {
            (Some(volume), _) => volume,
            (None, Some(generic)) if !is_affine => {
                critical_points_of_a_monomial(space, &part, generic)?
            }
            (None, _) => return Ok(None),
        };
        euler += if variables.len() % 2 == 1 {
            count
        } else {
            -count
        };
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
    generic: &mut dyn FnMut() -> F::Element,
) -> Fallible<i64> {
    let (field, torus) = (space.field, vec![true; f.variables().len()]);
    let terms = terms_over(field, f)?;
    let mut ideal = gradient(field, &terms, &torus);
    let first = core::mem::replace(&mut ideal[0], fibre(field, &terms, torus.len(), generic()));
    for derivative in &mut ideal[1..] {
        *derivative = combination(field, [(field.one(), &*derivative), (generic(), &first)]);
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
fn by_polar_sections<F: Field>(
    space: &mut Workspace<F>,
    f: &Polynomial,
    generic: &mut dyn FnMut() -> F::Element,
) -> Fallible<i64> {
    let (field, torus) = (space.field, f.torus());
    let (variables, terms, weights) = (
        torus.len(),
        terms_over(field, f)?,
        balanced_weights(&f.support(), &torus),
    );
    let (partials, fibre) = (
        gradient(field, &terms, &torus),
        fibre(field, &terms, variables, generic()),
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
            ideal.push(combination(field, span.iter().map(|p| (generic(), p))));
        }
        let count = finite(count_zeros(space, &ideal, &torus, &weights)?)?;
        sum += if polars % 2 == 0 { count } else { -count };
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
            let mut below = |bound| primes.generic().rem_euclid(bound);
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
            let generic = &mut || field.integer(primes.generic());
            if let Some(euler) = by_tori(space, &f, None).unwrap() {
                assert_eq!(euler, by_polar_sections(space, &f, generic).unwrap(), "{f}");
                let on_torus = critical_points_of_a_monomial(space, &f, generic).unwrap();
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
