//! Forms: seeded identities of coordinates, and operators against series that need no basis.

use crate::{answer, ask, laurent, options, random::Random, strings};
use brieskorn_core::{Answer, ErrorKind, Options, parse};
use num_bigint::BigInt;
use num_traits::Zero;
use std::collections::BTreeMap;

/// f, x∂f/∂x, and whether it is a germ.
const CASES: [(&str, &str, bool); 6] = [
    ("x^3+y^4+x^2*y+y", "3*x^3+2*x^2*y", false),
    ("(x^2+y^3)^2+x*y+x", "4*x^2*(x^2+y^3)+x*y+x", false),
    ("x+y+1/(x*y)", "x-1/(x*y)", false),
    ("x+1/x+y^2+x*y", "x-1/x+x*y", false),
    ("x^5+x^2*y^2+y^5", "5*x^5+2*x^2*y^2", true),
    (
        "(y^2-x^3)^2-x^7+x^5*y",
        "-6*x^3*(y^2-x^3)-7*x^7+5*x^5*y",
        true,
    ),
];

fn reduce(f: &str, local: bool, forms: Vec<String>) -> Answer {
    answer(f, |o| {
        (o.local, o.laurent, o.forms) = (local, !local, forms)
    })
}

fn expanded(text: &str) -> String {
    parse(text, &Options::default()).unwrap().to_string()
}

fn coordinate(answer: &Answer, form: usize, j: usize) -> &str {
    let mut entries = answer.forms[form].coordinates.iter().flatten();
    entries
        .find(|(index, _)| *index == j)
        .map_or("0", |(_, value)| value)
}

#[test]
fn coordinates_are_linear_and_relations_have_none() {
    let mut random = Random(30);
    for (f, derivative, local) in CASES.into_iter().cycle().take(18) {
        let [a, b, c, d] = [0; 4].map(|_| random.below(7));
        let (g, h) = (format!("x^{a}*y^{b}"), format!("x^{c}*y^{d}-theta*y"));
        let slope = a + usize::from(!f.contains("1/"));
        let relation = format!("{g}*({derivative}-{slope}*theta)");
        let found = reduce(
            f,
            local,
            vec![g.clone(), h.clone(), format!("3*{g}-({h})/2"), relation],
        );
        for j in 0..found.milnor_number {
            let combination = format!(
                "3*({})-({})/2",
                coordinate(&found, 0, j),
                coordinate(&found, 1, j)
            );
            assert_eq!(
                expanded(&combination),
                coordinate(&found, 2, j),
                "{f}: {g}, {h}"
            );
        }
        assert_eq!(
            (&found.forms[3].coordinates, &found.forms[3].degree),
            (&Some(Vec::new()), &None),
            "{f}: {g}"
        );
    }
}

#[test]
fn a_basis_element_has_unit_coordinates_and_its_spectral_number() {
    for (f, _, local) in CASES {
        let basis = reduce(f, local, Vec::new()).basis;
        let found = reduce(f, local, basis.clone().unwrap());
        assert_eq!(found.basis, basis, "{f}");
        for (j, form) in found.forms.iter().enumerate() {
            assert_eq!(
                (&form.coordinates, form.degree.as_ref()),
                (&Some(vec![(j, "1".into())]), found.spectrum.get(j)),
                "{f}"
            );
        }
    }
}

#[test]
fn a_form_at_a_point_is_in_the_user_s_coordinates() {
    let found = answer("(x-1)^3+y^4", |o| {
        (o.at, o.forms) = (Some(strings(["1", "0"])), strings(["x-1", "(x-1)^2"]))
    });
    assert_eq!(
        (
            found.forms[0].degree.as_deref(),
            found.forms[1].degree.as_deref()
        ),
        (Some("11/12"), None)
    );
}

#[test]
fn a_fault_in_a_form_says_which_and_where() {
    let error = ask("x^2+y^3", &options(|o| o.forms = strings(["x", "y+z"]))).unwrap_err();
    assert_eq!(
        (error.kind(), error.form(), error.span()),
        (ErrorKind::Syntax, Some(1), Some(2..3))
    );
    assert!(error.message().starts_with("In form 2"));
}

/// The (order, degree, coefficient) of the terms of an operator.
fn terms(operator: &[String]) -> Vec<(i64, i64, BigInt)> {
    let mut all = Vec::new();
    for (order, text) in (0..).zip(operator) {
        for term in text
            .replace('-', "+-")
            .split('+')
            .filter(|term| !term.is_empty())
        {
            let (number, power) = term.split_once('t').map_or((term, "0"), |(number, power)| {
                (
                    number,
                    power.split_once('^').map_or("1", |(_, power)| power),
                )
            });
            let number = number.trim_end_matches('*');
            let coefficient = number.parse().or_else(|_| format!("{number}1").parse());
            all.push((order, power.parse().unwrap(), coefficient.unwrap()));
        }
    }
    all
}

/// With cₖ the constant term of fᵏ, they kill Σ cₖ(−τ)ᵏ/k! and Σ cₖt⁻ᵏ⁻¹.
#[test]
fn operators_kill_the_series_of_constant_terms() {
    const LENGTH: i64 = 14;
    let mut random = Random(31);
    for round in 0..14 {
        let mut f = laurent::convenient(&mut random, 1 + round % 2);
        f.truncate(4);
        let (mut power, mut constants) = (
            BTreeMap::from([(vec![0; f[0].1.len()], BigInt::from(1))]),
            Vec::new(),
        );
        for _ in 0..LENGTH {
            constants.push(
                power
                    .get(&vec![0; f[0].1.len()])
                    .cloned()
                    .unwrap_or_default(),
            );
            for (a, value) in std::mem::take(&mut power) {
                for (c, b) in &f {
                    *power
                        .entry(a.iter().zip(b).map(|(a, b)| a + b).collect())
                        .or_default() += &value * c;
                }
            }
        }
        let found = answer(&laurent::text(&f), |o| {
            (o.laurent, o.operators, o.invariants_only) = (true, true, true)
        });
        let product = |from: i64, to: i64| (from..=to).map(BigInt::from).product::<BigInt>();
        let [mut exponential, mut fraction] = [0; 2].map(|_| BTreeMap::<i64, BigInt>::new());
        for (k, constant) in (0..).zip(&constants) {
            for (order, degree, c) in terms(found.forms[0].oscillatory.as_ref().unwrap()) {
                *exponential.entry(k + degree).or_default() += c
                    * constant
                    * product(k + 1, LENGTH)
                    * BigInt::from(k).pow(order as u32)
                    * (1 - k % 2 * 2);
            }
            for (order, degree, c) in terms(found.forms[0].picard_fuchs.as_ref().unwrap()) {
                *fraction.entry(k + order - degree).or_default() +=
                    c * constant * product(k + 1, k + order) * (1 - order % 2 * 2);
            }
        }
        for image in [exponential, fraction] {
            let first = *image.keys().next().unwrap();
            assert!(
                image
                    .range(..first + LENGTH)
                    .all(|(_, value)| value.is_zero()),
                "{}",
                laurent::text(&f)
            );
        }
    }
}

#[test]
fn the_lead_is_split_at_the_critical_values() {
    let found = answer("x+1/x+y^2+x*y", |o| {
        (o.laurent, o.operators, o.critical_values) = (true, true, true)
    });
    let lead = found.forms[0].singularities.as_ref().unwrap();
    assert_eq!(
        expanded(&format!("({})/16", lead.critical[0].polynomial)),
        found.critical_values.unwrap()[0].polynomial
    );
    assert_eq!(
        (&lead.constant[..], lead.critical.len(), &lead.apparent[..]),
        ("1", 1, "3*t-4")
    );
}
