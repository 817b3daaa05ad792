//! Errors are planted in each thing that is checked.

use crate::{
    Options, Periods,
    algebra::{Workspace, differential::Operator},
    api::{Fallible, Monitor},
    arithmetic::{Lanes, PrimeSource},
    modular::{Question, retry::modulo, run::Run},
    parse,
    periods::{
        connection::{ConnectionQuestion, Found},
        description::{DescriptionQuestion, euler_form},
        family::Given,
        operator::OperatorQuestion,
    },
};
use alloc::vec::Vec;
use num_bigint::BigInt;

/// With the portable kernels.
fn answer<Q: Question>(question: Q) -> Q::Answer {
    let monitor = Monitor::new(&(), Default::default());
    let mut primes = PrimeSource::new("");
    primes.vector_kernels = false;
    Run::start(question, primes, &monitor)
        .unwrap()
        .finish(&())
        .unwrap()
}

fn passes(check: impl FnOnce(&mut Workspace<Lanes>) -> Fallible<()>) -> bool {
    modulo(
        PrimeSource::new("check").batch(),
        &Monitor::new(&(), Default::default()),
        check,
    )
    .is_ok()
}

/// With a letter a it is a family.
fn options(text: &str) -> Options {
    let family = text.contains('a').then(|| "a".into());
    Options {
        periods: family.is_none(),
        family,
        ..Options::default()
    }
}

fn given(text: &str) -> Given {
    Given::new(&parse(text, &options(text)).unwrap(), &options(text)).unwrap()
}

fn stages(text: &str) -> (Found, Operator<BigInt>, Periods) {
    let given = given(text);
    let found =
        answer(ConnectionQuestion::new(given.family.clone(), given.series.is_some()).unwrap());
    let operator = answer(OperatorQuestion {
        connection: found.connection.clone(),
    });
    (
        found,
        operator.clone(),
        answer(DescriptionQuestion { given, operator }),
    )
}

/// A family, a series with symmetries, and one with a right factor.
const INPUTS: [&str; 3] = [
    "y^2-x^3-a*x-1",
    "x+y+1/(x*y)+1/x",
    "x^3/y+x^2/y+x+x/y+y+1+y/x",
];

/// All ways to add 1 to one coefficient.
fn misprints(all: &[Vec<BigInt>]) -> impl Iterator<Item = Vec<Vec<BigInt>>> {
    let places = all
        .iter()
        .enumerate()
        .flat_map(|(i, p)| (0..p.len()).map(move |j| (i, j)));
    places.map(|(i, j)| {
        let mut wrong = all.to_vec();
        wrong[i][j] += 1;
        wrong
    })
}

#[test]
fn a_wrong_connection_or_operator_is_caught() {
    for text in INPUTS {
        let (family, (found, operator, _)) = (given(text).family, stages(text));
        let (certificate, mut connection) = (found.certificate.unwrap(), found.connection.clone());
        assert!(passes(|space| super::connection(
            space,
            &family,
            &certificate,
            &connection
        )));
        assert!(passes(|space| super::operator(
            space,
            &connection,
            &operator
        )));
        for wrong in misprints(&operator) {
            assert!(
                !passes(|space| super::operator(space, &connection, &wrong)),
                "{text}"
            );
        }
        for wrong in misprints(&found.connection.polynomials) {
            connection.polynomials = wrong;
            assert!(
                !passes(|space| super::connection(space, &family, &certificate, &connection)),
                "{text}"
            );
        }
    }
}

#[test]
fn a_certificate_cannot_make_the_check_pass() {
    // The symmetry x ↔ y does not hold for the second, whose connection is otherwise the same.
    let (found, ..) = stages("x+y+1/(x*y)");
    let (certificate, other) = (found.certificate.unwrap(), given("2*x+y/2+1/(x*y)").family);
    assert!(!passes(|space| super::connection(
        space,
        &other,
        &certificate,
        &found.connection
    )));

    // On the torus there is one more relation, which fails on the line.
    let (found, ..) = stages(INPUTS[0]);
    let (mut certificate, family) = (found.certificate.unwrap(), given(INPUTS[0]).family);
    certificate.relations.push(([1, 0, 1].into(), 2));
    assert!(!passes(|space| super::connection(
        space,
        &family,
        &certificate,
        &found.connection
    )));
}

#[test]
fn an_error_in_any_field_of_a_result_is_caught() {
    let errors: &[fn(&mut Periods)] = &[
        |result| result.operator[0] += "+1",
        |result| result.picard_fuchs[0] += "+1",
        |result| {
            result.operator.push("1".into());
            result.picard_fuchs.push("1".into());
        },
        |result| result.singularities[0].exponents[0] = "-7".into(),
        |result| result.singularities[1].exponents[0] = "-1/7".into(),
        |result| result.singularities.last_mut().unwrap().exponents[0] = "-7".into(),
        |result| result.singularities[1].at += "+1",
        |result| result.singularities[1].single_valued += 1,
        |result| result.singularities[0].single_valued += 1,
        |result| _ = result.singularities.remove(1),
        |result| {
            result
                .singularities
                .insert(1, result.singularities[1].clone())
        },
        |result| *result.ramification_defect.as_mut().unwrap() += 1,
        |result| result.series.get_or_insert_default().push("0".into()),
    ];
    for text in INPUTS {
        let (given, (_, operator, result)) = (given(text), stages(text));
        let is_right = |result: &Periods| {
            passes(|space| super::result(space, &given, &operator, &euler_form(&operator), result))
        };
        assert!(is_right(&result));
        for (number, error) in errors.iter().enumerate() {
            let mut wrong = result.clone();
            error(&mut wrong);
            assert!(!is_right(&wrong), "{text}: {number}");
        }
        for n in 0..result.series.as_ref().map_or(0, Vec::len) {
            let mut wrong = result.clone();
            wrong.series.as_mut().unwrap()[n].insert(0, '1');
            assert!(!is_right(&wrong), "{text}: term {n}");
        }
        // A true result, but for another polynomial.
        assert!(
            !is_right(&stages(&text.replace("-1", "-2").replace("+y", "+2*y")).2),
            "{text}"
        );
    }
}

#[test]
fn other_primes_and_kernels_give_the_same_result() {
    for text in INPUTS {
        let f = parse(text, &options(text)).unwrap();
        assert_eq!(crate::periods(&f, &options(text), &()), Ok(stages(text).2));
    }
}
