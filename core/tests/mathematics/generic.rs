//! Letters with generic values, in each setting.

use crate::{answer, ask, options, strings};
use brieskorn_core::{ErrorKind, Options};

#[test]
fn generic_invariants_are_those_of_a_general_value_and_not_of_a_special_one() {
    type Ask = fn(&mut Options);
    let settings: [(&str, &str, Ask); 3] = [
        ("x^4+y^4+a*x^2*y^2+x", "2", |_| ()),
        ("x^4+y^5+a*x^2*y^3", "0", |o| o.local = true),
        ("y+1/y+(1+a*x+x^2)/(x*y^2)", "2", |o| o.laurent = true),
    ];
    for (text, special, setting) in settings {
        let generic = answer(text, |o| {
            setting(o);
            o.generic = strings(["a"])
        });
        assert!(
            generic.polynomial.contains('a') && generic.generic == ["a"] && generic.basis.is_none()
        );
        assert_eq!(generic.variables, ["x", "y"]);
        let agrees_at = |value: &str| {
            let found = ask(
                text,
                &options(|o| {
                    setting(o);
                    o.set = [("a".into(), value.into())].into()
                }),
            );
            found.is_ok_and(|found| {
                (&found.chains, &found.bernstein_roots)
                    == (&generic.chains, &generic.bernstein_roots)
            })
        };
        assert!(agrees_at("17/5") && !agrees_at(special), "{text}");
    }
}

#[test]
fn no_random_value_shows_in_a_refusal() {
    let generic = options(|o| o.generic = strings(["a"]));
    for (text, kind) in [
        ("a*x^2*y+x", ErrorKind::NotTame),
        ("(x+a*y)^2", ErrorKind::NotIsolated),
    ] {
        let error = ask(text, &generic).unwrap_err();
        assert_eq!(error.kind(), kind);
        let shown = serde_json::to_string(&error).unwrap();
        assert!(
            error.polynomial().unwrap().contains('a')
                && shown
                    .split(|c: char| !c.is_ascii_digit())
                    .all(|digits| digits.len() < 3),
            "{shown}"
        );
    }
}

#[test]
fn what_depends_on_the_values_is_refused() {
    let senseless: [fn(&mut Options); 4] = [
        |o| o.prove = true,
        |o| o.critical_values = true,
        |o| o.operators = true,
        |o| o.forms = strings(["x"]),
    ];
    for change in senseless {
        let error = ask(
            "x^3+a*x",
            &options(|o| {
                o.generic = strings(["a"]);
                change(o)
            }),
        )
        .unwrap_err();
        assert!(
            error.kind() == ErrorKind::Syntax && error.suggestion().unwrap().contains("--set"),
            "{error}"
        );
    }
}
