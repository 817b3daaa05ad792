//! Spoilt pairings and potentials.

use super::*;
use crate::api::Potential;

fn objections(text: &str, spoil: impl Fn(&mut Answer)) -> [&'static str; 2] {
    let options = Options {
        local: text.starts_with('@'),
        laurent: !text.starts_with('@'),
        forms: vec!["1".into(), "x^4".into()],
        potential: true,
        order: Some(5),
        ..Options::default()
    };
    let f = parse(text.trim_start_matches('@'), &options).unwrap();
    let question = BasisQuestion::new(&Monitor::new(&(), options.limits), &f, &options, 0).unwrap();
    let (mut answer, plan) = (solve(&f, &options, &()).unwrap(), plan(&question));
    spoil(&mut answer);
    let field = Lanes::new(PrimeSource::new("verifier").batch());
    [
        objection(&field, &question, &answer, &plan, |_| ()),
        objection(&Rationals::default(), &question, &answer, &plan, |_| ()),
    ]
    .map(Option::unwrap_or_default)
}

fn potential(answer: &mut Answer) -> &mut Potential {
    answer.potential.as_mut().unwrap()
}

#[test]
fn each_planted_error_is_caught() {
    type Spoil = fn(&mut Answer);
    // The causes modulo primes and over Q.
    let cases: [([&str; 2], Spoil); 9] = [
        (["is not η"; 2], |answer| {
            answer.pairing.as_mut().unwrap()[0].2 = "7".into()
        }),
        (["of the forms"; 2], |answer| {
            answer.form_pairing.as_mut().unwrap()[1][0] += "+theta"
        }),
        (["of the forms"; 2], |answer| answer.form_pairing = None),
        (["do not solve"; 2], |answer| {
            potential(answer).unfolding[1] += "+t3^4"
        }),
        (["do not solve"; 2], |answer| {
            potential(answer).primitive_form[2] += "+theta*t1*t2^3"
        }),
        (["WDVV", "do not solve"], |answer| {
            potential(answer).polynomial += "+t2^2*t3^2"
        }),
        (["cannot be read"; 2], |answer| {
            potential(answer).polynomial += "+t3^6"
        }),
        (["Euler field"; 2], |answer| {
            potential(answer).complete ^= true
        }),
        (["Euler field"; 2], |answer| {
            potential(answer).euler_field[1] += "+1"
        }),
    ];
    for f in ["x^4+x", "x+y+1/(x*y)", "@x^4+x^5"] {
        assert_eq!(objections(f, |_| ()), ["", ""]);
        for (causes, spoil) in cases {
            let found = objections(f, spoil);
            assert!(
                found[0].contains(causes[0]) && found[1].contains(causes[1]),
                "{f}: {found:?}"
            );
        }
    }
}

/// Twice a potential satisfies the WDVV equations too.
#[test]
fn a_potential_of_another_basis_is_caught() {
    let doubled = "t1^2*t3+t1*t2^2-1/2*t2^2*t3^2+1/30*t3^5";
    let [found, _] = objections("x^4/4", |answer| {
        potential(answer).polynomial = doubled.into()
    });
    assert_eq!(found, "the potential is not that of the formula");
}
