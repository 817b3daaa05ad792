//! Laurent polynomials: seeded identities, and the refusals.

use crate::{answer, ask, chain_counts, chains_of_sum, newton_degree, options, random::Random};
use brieskorn_core::{Answer, ErrorKind};
use num_rational::Rational64;
use std::collections::BTreeMap;

/// A support with 0 inside, and coefficients large enough to be non-degenerate.
pub fn convenient(random: &mut Random, variables: usize) -> Vec<(usize, Vec<i64>)> {
    let reach = 4 - variables;
    let mut support: Vec<Vec<i64>> = vec![vec![0; variables]; variables];
    for (i, point) in support.iter_mut().enumerate() {
        point[i] = 1 + random.below(reach) as i64;
    }
    let mut point = |exponent: fn(usize, usize) -> i64| {
        (0..variables)
            .map(|_| exponent(random.below(2 * reach + 1), reach))
            .collect()
    };
    support.push(point(|draw, reach| -1 - (draw % reach) as i64));
    support.extend([0; 2].map(|_| point(|draw, reach| draw as i64 - reach as i64)));
    support
        .into_iter()
        .map(|point| (11 + random.below(900), point))
        .collect()
}

pub fn text(terms: &[(usize, Vec<i64>)]) -> String {
    let power = |(name, e)| format!("*{name}^({e})");
    terms
        .iter()
        .map(|(c, point)| {
            format!(
                "+{c}{}",
                "xyz".chars().zip(point).map(power).collect::<String>()
            )
        })
        .collect()
}

fn on_torus(text: &str) -> Answer {
    answer(text, |o| o.laurent = true)
}

#[test]
fn pairs_survive_monomial_changes_of_coordinates() {
    let mut random = Random(20);
    let degenerate = vec![
        (1, vec![0, 1]),
        (1, vec![0, -1]),
        (1, vec![-1, -2]),
        (2, vec![0, -2]),
        (1, vec![1, -2]),
    ];
    for round in 0..36 {
        let mut terms = if round % 6 == 0 {
            degenerate.clone()
        } else {
            convenient(&mut random, 2 + round % 2)
        };
        let (before, variables) = (on_torus(&text(&terms)), terms[0].1.len());
        for _ in 0..3 {
            let (i, factor) = (random.below(variables), random.pick(&[-2, -1, 1]));
            for (_, point) in &mut terms {
                point[i] = factor * point[(i + 1) % variables] - point[i];
            }
        }
        assert_eq!(
            on_torus(&text(&terms)).spectral_pairs,
            before.spectral_pairs,
            "{}",
            text(&terms)
        );
    }
}

/// In the first, one variable has a level above 10. The second has basis monomials whose division
/// by the Gröbner basis would pass through most lower ones.
#[test]
fn lopsided_polytopes_take_little_memory() {
    for (text, mu) in [
        (
            "x*y^2+1/w-2*x^2*w-2/(y^2*z)+3/y+x*y/w+1/(y*z*w)-3*y*z/x+1/(z*w)",
            41,
        ),
        ("(u^2+1/z)*(w/y+2*y*z)+x+y+z+w+u+1/(x*y*z*w*u)", 48),
    ] {
        let found = answer(text, |o| (o.laurent, o.limits.memory) = (true, 128));
        assert_eq!(found.milnor_number, mu);
    }
}

#[test]
fn chains_of_a_sum_with_a_polynomial_multiply() {
    let mut random = Random(21);
    for round in 0..16 {
        let f = text(&convenient(&mut random, 1 + round % 2));
        let g = ["u^3+u", "u^2+v^2+u^2*v^2", "u+v+u^2*v^2", "(u+v^2)^2+u*v"][round / 4];
        let sum = on_torus(&format!("{f}+{g}"));
        assert_eq!(sum.torus, ["x", "y"][..1 + round % 2]);
        assert_eq!(
            chain_counts(&sum),
            chains_of_sum(&on_torus(&f), &on_torus(g)),
            "{f} and {g}"
        );
    }
}

#[test]
fn spectra_follow_the_newton_polygon() {
    let mut random = Random(22);
    for _ in 0..40 {
        let terms = convenient(&mut random, 2);
        let support: Vec<_> = terms.iter().map(|(_, point)| point.clone()).collect();
        // (1 − z)²·Σ z^ν(a), up to z².
        let mut series: BTreeMap<Rational64, i64> = BTreeMap::new();
        for point in (-4..=4).flat_map(|a| (-4..=4).map(move |b| [a, b])) {
            for (shift, coefficient) in [(0, 1), (1, -2), (2, 1)] {
                *series
                    .entry(newton_degree(&support, point) + shift)
                    .or_default() += coefficient;
            }
        }
        let expected = series
            .range(..=Rational64::from(2))
            .flat_map(|(alpha, &count)| vec![alpha.to_string(); count as usize]);
        assert_eq!(
            on_torus(&text(&terms)).spectrum,
            Vec::from_iter(expected),
            "{}",
            text(&terms)
        );
    }
}

#[test]
fn the_plane_has_a_weight_below_zero_and_the_hodge_numbers_of_a_chain() {
    let plane = on_torus("x+y+1/(x*y)");
    let pairs: Vec<_> = plane
        .spectral_pairs
        .iter()
        .map(|pair| (&pair.alpha[..], pair.weight))
        .collect();
    assert_eq!(pairs, [("0", 3), ("1", 1), ("2", -1)]);
    let hodge: Vec<_> = plane
        .hodge_numbers
        .iter()
        .map(|h| (h.p, h.q, h.count))
        .collect();
    assert_eq!(hodge, [(0, 0, 1), (1, 1, 1), (2, 2, 1)]);
    let values = answer("x+y+1/(x*y)", |o| {
        (o.laurent, o.critical_values) = (true, true)
    })
    .critical_values;
    assert_eq!(values.unwrap()[0].polynomial, "t^3-27");
}

#[test]
fn no_critical_point_on_a_torus_is_not_tame() {
    let error = ask("1/(x*y)+1", &options(|o| o.laurent = true)).unwrap_err();
    assert_eq!(
        (
            error.kind(),
            error.milnor_number(),
            error.cycles_at_infinity()
        ),
        (ErrorKind::NotTame, Some(0), Some(0))
    );
}
