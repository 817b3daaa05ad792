//! The pairing and the potential: known values, seeded identities, and refusals.

use crate::{answer, ask, options, random::Random, strings};
use brieskorn_core::{
    Answer, ErrorKind, Format, Limit, Options, Potential, Style, Verification, parse, printed,
};

fn expanded(text: &str) -> String {
    parse(text, &Options::default()).unwrap().to_string()
}

fn with_potential(f: &str, local: bool, order: Option<usize>) -> Answer {
    answer(f, |o| {
        (o.local, o.laurent, o.potential, o.order) = (local, !local, true, order)
    })
}

fn potential(f: &str, order: Option<usize>) -> Potential {
    with_potential(f, false, order).potential.unwrap()
}

#[test]
fn the_potential_of_a3() {
    let found = with_potential("x^4/4", false, None);
    assert_eq!(found.basis.unwrap(), ["1", "x", "x^2"]);
    let found = found.potential.unwrap();
    assert_eq!(
        found.polynomial,
        "1/2*t1^2*t3+1/2*t1*t2^2-1/4*t2^2*t3^2+1/60*t3^5"
    );
    assert_eq!(
        (found.order, found.complete, &found.charge[..]),
        (5, true, "1/2")
    );
    assert_eq!(found.euler_field, ["t1", "3/4*t2", "1/2*t3"]);
}

#[test]
fn the_plane_counts_its_rational_curves() {
    let found = with_potential("x+y+1/(x*y)", false, Some(17));
    let series = found.potential.as_ref().unwrap();
    let pure = printed::terms(&series.polynomial).filter(|term| term.powers.len() == 1);
    let counts = Vec::from_iter(pure.map(|term| term.over_factorials()));
    assert_eq!(counts, ["1", "12", "620", "87304", "26312976"]);
    assert_eq!(series.euler_field, ["t1", "3", "-t3"]);
    let mut style = Style::default();
    style.factorials = true;
    assert!(
        found
            .export_with(Format::Text, style)
            .contains("+ 620*t3^11/11!")
    );
    assert!(
        found
            .export_with(Format::Latex, style)
            .contains("+620 \\tfrac{t_{3}^{11}}{11!}")
    );
}

#[test]
fn the_primitive_form_of_e12() {
    let found = with_potential("x^3+y^7", false, Some(4));
    let (basis, form) = (
        found.basis.unwrap(),
        found.potential.unwrap().primitive_form,
    );
    assert_eq!([&basis[0], &basis[1], &basis[11]], ["1", "y", "x*y^5"]);
    assert_eq!(form[..2], ["1+4/147*t11*t12^2", "1/49*t12^3"]);
    assert!(form[2..].iter().all(|zeta| zeta == "0"));
}

#[test]
fn a_germs_potential_is_that_of_its_principal_part() {
    let germ = with_potential("x^3+x^4", true, None).potential.unwrap();
    assert_eq!(germ.polynomial, potential("x^3", None).polynomial);
    assert!(germ.complete);
}

/// Δ = 2/3, and F has the terms t₂³t₄ᵏ for every k.
#[test]
fn a_narrow_spectrum_does_not_make_the_potential_a_polynomial() {
    const F: &str = "x^3*y^2+2*x^2+2*y";
    let usual = with_potential(F, false, None);
    assert!(
        usual
            .notes
            .iter()
            .any(|note| note.contains("need not be a polynomial"))
    );
    assert_eq!(usual.potential.unwrap().order, 4);
    let long = potential(F, Some(9));
    assert!(!long.complete && long.polynomial.contains("*t2^3*t4^6"));
}

#[test]
fn the_first_element_is_a_unit_and_1_where_it_can_be() {
    for f in ["x+y-x/(2*y)-3*y^2", "x^2+y^4/x^2+1/x"] {
        assert_eq!(
            with_potential(f, false, Some(3)).basis.unwrap()[0],
            "1",
            "{f}"
        );
    }
    const SUM: &str = "x^2+y^4/x^2+1/x+u^4*v^2+2*u+1/u";
    let plain = answer(SUM, |o| (o.laurent, o.pairing) = (true, true))
        .basis
        .unwrap();
    assert_eq!(
        with_potential(SUM, false, Some(3)).basis.unwrap()[0],
        plain[1]
    );
}

/// f, whether it is a germ, and its Hessian: with xᵢ∂ᵢ on the torus.
const CASES: [(&str, bool, &str); 6] = [
    ("x^3+y^4+x^2*y+y", false, "(6*x+2*y)*12*y^2-4*x^2"),
    ("x^2*y^2+x^2+y^2", false, "4*(y^2+1)*(x^2+1)-16*x^2*y^2"),
    ("(x+y)^4+x^2+y", false, "24*(x+y)^2"),
    ("x+y+1/(x*y)", false, "x*y+1/x+1/y"),
    ("x+1/x+y^3+x*y", false, "(x+1/x+x*y)*6*y-x^2"),
    (
        "x^5+x^2*y^2+y^5",
        true,
        "(20*x^3+2*y^2)*(20*y^3+2*x^2)-16*x^2*y^2",
    ),
];

/// The pairing of the forms, and the precision.
fn pairing(f: &str, local: bool, forms: Vec<String>) -> (Vec<Vec<String>>, Answer) {
    let found = answer(f, |o| {
        (o.local, o.laurent, o.pairing, o.forms) = (local, !local, true, forms)
    });
    (found.form_pairing.clone().unwrap(), found)
}

fn vanishes_below(text: &str, precision: Option<usize>) -> bool {
    let text = expanded(text);
    text == "0"
        || printed::terms(&text)
            .all(|term| precision.is_some_and(|k| term.exponent("theta") as usize >= k))
}

#[test]
fn the_pairing_is_sesquilinear_symmetric_and_flat() {
    let mut random = Random(22);
    for (f, local, _) in CASES.into_iter().cycle().take(18) {
        let [a, b] = [0; 2].map(|_| format!("x^{}*y^{}", random.below(6), random.below(6)));
        let forms = [&a, &b].map(|g| [g.clone(), format!("theta*{g}"), format!("({f})*{g}")]);
        let (k, found) = pairing(f, local, forms.concat());
        // (θ²∂_θ + 2θ)K, term by term.
        let slopes = printed::split(&k[0][3]).map(|text| {
            let power = printed::Term::read(text).unwrap().exponent("theta");
            format!("({text})*{}*theta", power + 2)
        });
        for difference in [
            format!("{}-theta*({})", k[1][3], k[0][3]),
            format!("{}+theta*({})", k[0][4], k[0][3]),
            format!("{}-({})", k[3][0], k[0][3].replace("theta", "(-theta)")),
            format!(
                "{}-({})-({})",
                k[2][3],
                k[0][5],
                Vec::from_iter(slopes).join("+")
            ),
        ] {
            assert!(
                vanishes_below(&difference, found.precision),
                "{f}, {a}, {b}: {difference}"
            );
        }
    }
}

#[test]
fn the_hessian_has_the_residue_mu() {
    for (f, local, hessian) in CASES {
        let (k, found) = pairing(f, local, strings(["1", hessian]));
        assert!(
            vanishes_below(&format!("{}-{}", k[0][1], found.milnor_number), Some(1)),
            "{f}: {}",
            k[0][1]
        );
    }
}

#[test]
fn the_pairing_of_a_sum_is_the_product() {
    let mut random = Random(23);
    for (f, local, _) in CASES {
        let g = if local { "z^3+z^4" } else { "z^3+z" };
        let left = [0; 2].map(|_| format!("x^{}*y^{}", random.below(5), random.below(5)));
        let right = [0; 2].map(|_| format!("z^{}", random.below(5)));
        let both = [0, 1].map(|i| format!("{}*{}", left[i], right[i]));
        let parts = [(f, left), (g, right), (&format!("{f}+{g}"), both)];
        let [a, b, c] = parts.map(|(f, forms)| pairing(f, local, forms.into()));
        let precision = [&a, &b, &c]
            .map(|(_, found)| found.precision)
            .into_iter()
            .min()
            .flatten();
        let difference = format!("({})*({})-({})", a.0[0][1], b.0[0][1], c.0[0][1]);
        assert!(vanishes_below(&difference, precision), "{f}: {difference}");
    }
}

#[test]
fn a_basis_changes_only_where_it_is_not_self_dual() {
    for (f, is_kept) in [("x^3+y^4+x*y", true), ("x^4+y^4+z^4+x^2*y*z+x*y", false)] {
        let [plain, dual] = [false, true].map(|pairing| answer(f, |o| o.pairing = pairing));
        assert_eq!(plain.basis == dual.basis, is_kept, "{f}");
        assert!(plain.pairing.is_none() && dual.form_pairing.is_none() && dual.potential.is_none());
    }
}

#[test]
fn each_setting_can_be_proved() {
    for (f, local) in [
        ("x^3+y^4+x*y", false),
        ("x^3*y^2+2*x^2+2*y", false),
        ("x+1/x+y^2", false),
        ("x^3+x^4", true),
        ("x^2*y+y^3", true),
    ] {
        let found = answer(f, |o| {
            (o.local, o.laurent, o.potential, o.prove) = (local, !local, true, true);
            o.forms = strings(["1", "x^4"]);
        });
        assert_eq!(found.verification, Verification::Exact);
    }
}

#[test]
fn refusals_name_their_cause() {
    let refusal = |f: &str, change: fn(&mut Options)| ask(f, &options(change)).unwrap_err();
    for (f, cause) in [("x^3*y^2+x^2+x*y", "unit"), ("x+y^2", "Milnor number is 0")] {
        let error = refusal(f, |o| o.potential = true);
        assert!(
            error.kind() == ErrorKind::NoPotential && error.message().contains(cause),
            "{error}"
        );
    }
    assert_eq!(
        answer("x+y^2", |o| o.pairing = true).pairing,
        Some(Vec::new())
    );
    let conflicts: [fn(&mut Options); 4] = [
        |o| (o.pairing, o.invariants_only) = (true, true),
        |o| (o.pairing, o.order) = (true, Some(5)),
        |o| (o.potential, o.order) = (true, Some(2)),
        |o| (o.potential, o.generic) = (true, strings(["y"])),
    ];
    for change in conflicts {
        assert_eq!(refusal("x^3+x*y", change).kind(), ErrorKind::Syntax);
    }
}

#[test]
fn the_order_that_a_refusal_suggests_is_the_highest_that_fits() {
    let at = |order| {
        ask(
            "x^3+y^7",
            &options(|o| (o.potential, o.order, o.limits.terms) = (true, Some(order), 2000)),
        )
    };
    let error = at(usize::MAX).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Terms));
    let suggested = error
        .suggestion()
        .unwrap()
        .split("--order=")
        .nth(1)
        .unwrap();
    let highest = suggested.split('.').next().unwrap().parse().unwrap();
    assert!(at(highest).is_ok() && at(highest + 1).is_err());
    let long = with_potential("x^40", false, None);
    assert!(long.notes[0].contains("order 41") && long.potential.unwrap().order == 4);
}

#[test]
fn the_coordinates_step_aside_for_variables() {
    assert_eq!(potential("t1^3+t^2", None).coordinates, ["u1", "u2"]);
}
