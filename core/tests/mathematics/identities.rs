//! Seeded checks of identities that the algorithms know nothing of.

use crate::{
    answer, chain_counts, chains_of_sum, compute, newton_degree, options, random::Random, run,
    strings,
};
use num_rational::Rational64;
use std::collections::BTreeMap;

/// A convenient polynomial with coefficients large enough to be non-degenerate: its exponents
/// and its text.
fn convenient(random: &mut Random, names: &[&str], degree: usize) -> (Vec<Vec<i64>>, String) {
    let count = names.len();
    let mut exponent = |lowest| (lowest + random.below(degree + 1 - lowest)) as i64;
    let mut support: Vec<Vec<i64>> = vec![vec![0; count]; count];
    for (i, point) in support.iter_mut().enumerate() {
        point[i] = exponent(2);
    }
    support.extend((0..2).map(|_| (0..count).map(|_| exponent(0)).collect::<Vec<_>>()));
    let term = |point: &Vec<i64>| {
        let powers = names
            .iter()
            .zip(point)
            .map(|(name, e)| format!("*{name}^{e}"));
        format!("{}{}", 1 + random.below(97), powers.collect::<String>())
    };
    let text = support.iter().map(term).collect::<Vec<_>>().join("+");
    (support, text)
}

fn spectrum(text: &str) -> Vec<Rational64> {
    compute(text)
        .spectrum
        .iter()
        .map(|alpha| alpha.parse().unwrap())
        .collect()
}

#[test]
fn pairs_survive_automorphisms_scaling_and_reordering() {
    let mut random = Random(1);
    for round in 0..40 {
        let names = if round % 4 == 0 {
            &["x", "y", "z"][..]
        } else {
            &["x", "y"]
        };
        let (_, f) = convenient(&mut random, names, 6 - names.len());
        let pairs = compute(&f).spectral_pairs;

        let bent = format!("(x+{}*y^{}-1)", 1 + random.below(3), 1 + random.below(2));
        let sheared = random.pick(&["y", "(y+2)", "(y-x)"][..5 - names.len()]);
        let moved = f.replace('x', &bent).replace('y', sheared);
        let invariants = run(&moved, &options(|o| o.invariants_only = true));
        assert_eq!(invariants.unwrap().spectral_pairs, pairs, "{moved}");

        let scaled = format!("-{}/7*({f})+{}", 1 + random.below(20), random.below(20));
        let reversed =
            options(|o| o.variables = Some(names.iter().rev().map(|&name| name.into()).collect()));
        assert_eq!(
            run(&scaled, &reversed).unwrap().spectral_pairs,
            pairs,
            "{scaled}"
        );
    }
}

#[test]
fn chains_of_a_sum_multiply_as_sl2_representations() {
    let mut random = Random(2);
    let left = [
        "x^2+y^2+x^2*y^2",
        "x+y+x^2*y^2",
        "(x^2+y^3)^2+x",
        "x+y+z+x^2*y^2*z^2",
        "x^4+x",
    ];
    for round in 0..20 {
        let (f, g) = (
            left[round % left.len()],
            convenient(&mut random, &["u", "v"], 3).1,
        );
        let [left, right, sum] = [f, &g, &format!("{f}+{g}")].map(|text| answer(text, |_| ()));
        assert_eq!(
            chain_counts(&sum),
            chains_of_sum(&left, &right),
            "{f} and {g}"
        );
    }
}

#[test]
fn sums_of_powers_have_sums_of_fractions() {
    let mut random = Random(3);
    for _ in 0..30 {
        let exponents: Vec<i64> = (0..1 + random.below(4))
            .map(|_| 2 + random.below(6) as i64)
            .collect();
        let mut expected = vec![Rational64::ZERO];
        for &a in &exponents {
            expected = expected
                .iter()
                .flat_map(|sum| (1..a).map(move |i| sum + Rational64::new(i, a)))
                .collect();
        }
        expected.sort();
        let terms: Vec<_> = exponents
            .iter()
            .enumerate()
            .map(|(i, a)| format!("x_{i}^{a}"))
            .collect();
        assert_eq!(spectrum(&terms.join("+")), expected, "{exponents:?}");
    }
}

#[test]
fn non_degenerate_spectra_follow_the_newton_polygon() {
    const DEGREE: usize = 8;
    let mut random = Random(4);
    for _ in 0..40 {
        let (support, f) = convenient(&mut random, &["x", "y"], DEGREE);
        // Σ_J (−1)^(2−|J|) (1−z)^|J| Σ z^ν(a), below z².
        let mut series: BTreeMap<Rational64, i64> = BTreeMap::from([(Rational64::ZERO, 1)]);
        let reach = 0..=2 * DEGREE as i64;
        let plane = reach
            .clone()
            .flat_map(|a| reach.clone().map(move |b| ([a, b], &[1, -2, 1][..])));
        let axes = reach
            .clone()
            .flat_map(|a| [[a, 0], [0, a]])
            .map(|point| (point, &[-1, 1][..]));
        for (point, factor) in plane.chain(axes) {
            for (shift, coefficient) in (0..).zip(factor) {
                *series
                    .entry(newton_degree(&support, point) + shift)
                    .or_default() += coefficient;
            }
        }
        let below_two = series.range(..Rational64::from(2));
        let expected: Vec<_> = below_two
            .flat_map(|(&alpha, &count)| vec![alpha; count as usize])
            .collect();
        assert_eq!(spectrum(&f), expected, "{f}");
    }
}

/// For a sum of d-th powers they are those of the smooth projective hypersurface of degree d and
/// of its section at infinity, which classical formulas give.
#[test]
fn hodge_numbers_are_those_of_fermat_varieties() {
    let hodge = |text: String| -> Vec<_> {
        compute(&text)
            .hodge_numbers
            .iter()
            .map(|h| (h.p, h.q, h.count))
            .collect()
    };
    for d in 4..8 {
        let (genus, forms) = ((d - 1) * (d - 2) / 2, (d - 1) * (d - 2) * (d - 3) / 6);
        assert_eq!(
            hodge(format!("x^{d}+y^{d}")),
            [(0, 1, genus), (1, 0, genus), (1, 1, d - 1)]
        );
        let middle = (2 * d * d * d + 7 * d - 6 * d * d) / 3 - 1;
        assert_eq!(
            hodge(format!("x^{d}+y^{d}+z^{d}")),
            [
                (0, 2, forms),
                (1, 1, middle),
                (1, 2, genus),
                (2, 0, forms),
                (2, 1, genus)
            ]
        );
    }
}

/// Below 1, each lattice point under the Newton polygon gives a pair. Its weight is 2 if its ray
/// meets a vertex, and else 1 (Danilov).
#[test]
fn weights_follow_the_vertices_of_the_newton_polygon() {
    let (mut random, mut heavy) = (Random(6), 0);
    for _ in 0..40 {
        let (support, f) = convenient(&mut random, &["x", "y"], 8);
        let mut expected = BTreeMap::new();
        for [a, b] in (1..=8).flat_map(|a| (1..=8).map(move |b| [a, b])) {
            let degree = |a, b| newton_degree(&support, [a, b]);
            let (far_a, far_b) = (100 * a, 100 * b);
            let is_bent =
                degree(far_a - 1, far_b) + degree(far_a + 1, far_b) != degree(far_a, far_b) * 2;
            if degree(a, b) < Rational64::ONE {
                *expected
                    .entry((degree(a, b), 1 + usize::from(is_bent)))
                    .or_default() += 1;
                heavy += usize::from(is_bent);
            }
        }
        let pairs = compute(&f).spectral_pairs.into_iter();
        let pairs = pairs.map(|pair| {
            (
                (pair.alpha.parse().unwrap(), pair.weight),
                pair.multiplicity,
            )
        });
        let low: BTreeMap<_, usize> = pairs
            .filter(|((alpha, _), _)| *alpha < Rational64::ONE)
            .collect();
        assert_eq!(low, expected, "{f}");
    }
    assert!(heavy > 10);
}

#[test]
fn the_short_cuts_agree_with_the_long_way() {
    let mut random = Random(7);
    for round in 0..24 {
        let (_, f) = convenient(&mut random, &["x", "y"], 4);
        let g = ["u^2+v^2+u^2*v^2", "(u^2+v^3)^2+u", "u^3+v^3+u*v"][round % 3];
        let (sum, local) = (format!("{f}+{g}"), round % 6 == 5);
        // A form keeps a sum from being split, and a basis the weights from standing in.
        let short = answer(&sum, |o| {
            (o.local, o.invariants_only) = (local, round % 2 == 0)
        });
        let long = answer(&sum, |o| (o.local, o.forms) = (local, vec!["1".into()]));
        assert_eq!(
            (short.method.is_some(), long.method),
            (short.milnor_number > 0, None),
            "{sum}"
        );
        assert_eq!(
            (
                short.chains,
                short.tameness,
                short.tjurina_number,
                short.bernstein_roots
            ),
            (
                long.chains,
                long.tameness,
                long.tjurina_number,
                long.bernstein_roots
            ),
            "{sum}"
        );
    }
}

#[test]
fn a_moved_polynomial_gets_a_short_basis() {
    let f = "2*x^5*y^2+x^4*y^3+x^3*y+x^2*y^4-y^2";
    let moved = f.replace('x', "(x-3*y^2)").replace('y', "(y+x^2/2)");
    let (before, after) = (
        compute(f),
        answer(&moved, |o| (o.prove, o.forms) = (true, vec!["x*y".into()])),
    );
    assert_eq!(after.a0, before.a0);
    assert!(after.basis.unwrap().concat().len() < 100_000);
}

#[test]
fn a_move_that_keeps_the_polytope_is_undone_for_germs_too() {
    let f = "x^8+y^8+x^3*y^4";
    let moved = f.replace('x', "(x+2*y)");
    assert_eq!(compute(&moved).a0, compute(f).a0);
    let there = answer(&moved.replace('y', "(y-1)"), |o| {
        (o.at, o.prove) = (Some(strings(["0", "1"])), true);
        o.forms = vec!["x*y".into()];
    });
    assert_eq!(there.a0, answer(f, |o| o.local = true).a0);
}

/// Undoing the high power would spread the lowest terms.
#[test]
fn a_germ_is_not_straightened_at_the_cost_of_its_diagram() {
    let found = answer("x^3+y^4+(x+y)^14", |o| o.local = true);
    assert!(found.basis.unwrap().contains(&"x*y^2".into()));
}
