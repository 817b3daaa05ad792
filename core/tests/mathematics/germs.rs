//! Germs: seeded identities, the numbers that are read off, and the hints at them.

use crate::{answer, ask, chain_counts, chains_of_sum, options, random::Random, strings};
use brieskorn_core::{Answer, ErrorKind, Limit, Options, good_basis, parse};

fn germ(text: &str) -> Answer {
    answer(text, |o| (o.local, o.invariants_only) = (true, true))
}

/// All that does not speak of the coordinates.
fn invariants(mut answer: Answer) -> Answer {
    (answer.polynomial, answer.point, answer.value, answer.notes) = Default::default();
    answer
}

/// x^a + y^b, with terms above its Newton line if `above`, and else with any.
fn curve(random: &mut Random, [x, y]: [&str; 2], above: bool) -> (String, String) {
    let (a, b) = (3 + random.below(3), 3 + random.below(4));
    let mut rest = String::new();
    while rest.matches('+').count() < 2 {
        let (i, j) = (1 + random.below(a), 1 + random.below(b));
        if !above || i * b + j * a > a * b {
            rest += &format!("+{}*{x}^{i}*{y}^{j}", 5 + random.below(90));
        }
    }
    (format!("{x}^{a}+{y}^{b}"), rest)
}

#[test]
fn nothing_changes_with_the_coordinates_or_the_point() {
    let mut random = Random(10);
    for _ in 0..30 {
        let (top, rest) = curve(&mut random, ["x", "y"], false);
        let f = top + &rest;
        let (u, v) = (
            random.pick(&["(x+2*y)", "(x+y^2)", "(2*x+x*y)"]),
            random.pick(&["(y-x^2)", "(y+y^2)", "(3*y)"]),
        );
        let moved = f.replace('x', "X").replace('y', v).replace('X', u);
        assert_eq!(invariants(germ(&moved)), invariants(germ(&f)), "{moved}");

        let shifted = f.replace('x', "(x-1/2)").replace('y', "(y+3)") + "+7";
        let there = answer(&shifted, |o| {
            (o.at, o.invariants_only) = (Some(strings(["1/2", "-3"])), true)
        });
        assert_eq!(invariants(there), invariants(germ(&f)), "{shifted}");
    }
}

#[test]
fn a_family_of_constant_mu_keeps_its_pairs_which_are_the_global_ones_of_its_top() {
    let (mut random, mut changes) = (Random(11), 0);
    for _ in 0..30 {
        let (top, rest) = curve(&mut random, ["x", "y"], true);
        let (special, general) = (germ(&top), germ(&format!("{top}{rest}")));
        assert_eq!(special.spectral_pairs, answer(&top, |_| ()).spectral_pairs);
        assert_eq!(
            (
                &general.spectral_pairs,
                &general.hodge_numbers,
                general.delta
            ),
            (
                &special.spectral_pairs,
                &special.hodge_numbers,
                special.delta
            ),
            "{top}{rest}"
        );
        changes += usize::from(general.bernstein_roots != special.bernstein_roots);
    }
    assert!(changes > 0);
}

#[test]
fn chains_of_a_sum_multiply() {
    let mut random = Random(12);
    for round in 0..9 {
        let f = [
            "x^5+x^2*y^2+y^5",
            "(x+y)^2*(x-y)^2+x^5+y^6",
            "x^2+y^3+z^7+x*y*z",
        ][round % 3];
        let (top, rest) = curve(&mut random, ["u", "v"], false);
        let g = top + &rest;
        assert_eq!(
            chain_counts(&germ(&format!("{f}+{g}"))),
            chains_of_sum(&germ(f), &germ(&g)),
            "{f} and {g}"
        );
    }
}

#[test]
fn the_numbers_of_known_germs() {
    for (text, name, threshold, branches, delta) in [
        ("x*y", Some("A1"), "1", 2, 1),
        ("x^2+y^3", Some("A2"), "5/6", 1, 1),
        ("x^2+y^4", Some("A3"), "3/4", 2, 2),
        ("x^3+y^3", Some("D4"), "2/3", 3, 3),
        ("x^2*y+y^6", Some("D7"), "7/12", 2, 4),
        ("x^3+y^4", Some("E6"), "7/12", 1, 3),
        ("x^3+x*y^3", Some("E7"), "5/9", 2, 4),
        ("x^3+y^5+x*y^4", Some("E8"), "8/15", 1, 4),
        ("x^4+y^4", None, "1/2", 4, 6),
        ("x+y^2", None, "1", 1, 0),
    ] {
        let found = germ(text);
        assert_eq!(
            (
                found.simple_type.as_deref(),
                found.log_canonical_threshold.as_deref(),
                found.branches,
                found.delta
            ),
            (name, Some(threshold), Some(branches), Some(delta)),
            "{text}"
        );
        assert_eq!(
            (found.quasi_homogeneous, found.geometric_genus),
            (Some(true), None)
        );
    }
    assert_eq!(
        ["x^2+y^3+z^5", "x^3+y^3+z^3", "x^4+y^4+z^4"].map(|text| germ(text).geometric_genus),
        [0, 1, 4].map(Some)
    );
    let found = germ("x^4+y^5+x*y^4");
    assert_eq!(
        (found.quasi_homogeneous, found.tjurina_number),
        (Some(false), Some(11))
    );
    assert_eq!(
        (
            &found.spectrum[11][..],
            &found.bernstein_roots.unwrap()[1].root[..]
        ),
        ("31/20", "-11/20")
    );
    assert_eq!(
        (germ("x^3").branches, germ("x^3").geometric_genus),
        (None, None)
    );
}

#[test]
fn a_higher_precision_keeps_a0_and_can_be_proved() {
    let with = |precision| {
        answer("x^4+y^5+x^2*y^3+x^3*y^3", |o| {
            (o.local, o.prove, o.precision) = (true, true, precision)
        })
    };
    let (low, high) = (with(Some(1)), with(Some(6)));
    assert_eq!((low.precision, high.precision), (Some(3), Some(6)));
    assert_eq!(low.a0, high.a0);
    assert_ne!(low.basis, high.basis);
}

#[test]
fn the_global_answer_names_the_germ_where_that_differs() {
    let names_it = |text| match ask(text, &Options::default()) {
        Ok(answer) => answer.notes.iter().any(|note| note.contains("--local")),
        Err(error) => error.suggestion().unwrap().contains("--local"),
    };
    for text in ["x^5+x^2*y^2+y^5+3", "x^3*y^2+x*y", "(x^2+y^3)*(x-1)^2"] {
        assert!(names_it(text), "{text}");
    }
    for text in [
        "x^3+y^4",
        "x^2+(y+x^2)^3",
        "x^3+y^3+x",
        "x^2*y^2",
        "x^2*y+x",
    ] {
        assert!(!names_it(text), "{text}");
    }
}

#[test]
fn what_has_no_answer_is_refused_with_the_reason() {
    let refusal = |text, change: fn(&mut Options)| {
        ask(
            text,
            &options(|o| {
                o.local = true;
                change(o)
            }),
        )
        .unwrap_err()
    };
    let hidden = refusal("(x+y^2+z^3+x*y*z)^2+(y+z^2+x^2)^3*(1+x+z)", |_| ());
    assert_eq!(hidden.kind(), ErrorKind::NotIsolated);
    assert_eq!(
        refusal("x^9+y^9+x^5*y^5", |o| o.limits.milnor = 63).limit(),
        Some(Limit::Milnor)
    );
    assert_eq!(
        refusal("x^2", |o| o.precision = Some(usize::MAX)).limit(),
        Some(Limit::Degree)
    );
    let senseless: [fn(&mut Options); 6] = [
        |o| o.laurent = true,
        |o| o.operators = true,
        |o| o.critical_values = true,
        |o| (o.precision, o.invariants_only) = (Some(4), true),
        |o| o.at = Some(strings(["1"])),
        |o| o.at = Some(strings(["1", "y"])),
    ];
    for change in senseless {
        let error = refusal("x^2+y^3", change);
        assert_eq!(
            (error.kind(), error.span()),
            (ErrorKind::Syntax, Some(0..0)),
            "{error}"
        );
    }
    let local = options(|o| o.local = true);
    assert!(
        good_basis(&parse("x^2", &local).unwrap(), &local, &())
            .unwrap_err()
            .message()
            .contains("Report")
    );
}

#[test]
fn the_value_at_the_point_is_told() {
    let value = |text: &str, point: [&str; 2], generic: &[&str]| {
        let germ = answer(text, |options| {
            options.at = Some(strings(point));
            options.generic = generic.iter().map(|&name| name.into()).collect();
        });
        let is_noted = germ
            .notes
            .iter()
            .any(|note| note.contains("less that value"));
        (germ.value.unwrap(), is_noted)
    };
    assert_eq!(value("x^2+y^3", ["0", "0"], &[]), ("0".into(), false));
    assert_eq!(value("y^2-x^3+3*x", ["1", "0"], &[]), ("2".into(), true));
    assert_eq!(value("x^2+y^2", ["1/2", "-1"], &[]), ("5/4".into(), true));
    assert_eq!(
        value("a*(x^2-2*x)+y^2+1/b", ["1", "0"], &["a", "b"]),
        ("-a+b^-1".into(), true)
    );
    assert_eq!(answer("x^2+1", |_| ()).value, None);
}
