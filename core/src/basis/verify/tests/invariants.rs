//! The invariants alone, which are held against a matrix that is not in normal form.

use super::*;

/// The verifier's objection, once a term is added to the first column of the matrix, in this row and
/// at this power of θ.
fn objection_to(text: &str, term: Option<(usize, u32)>) -> Option<&'static str> {
    let options = Options {
        local: text.starts_with('@'),
        invariants_only: true,
        ..Options::default()
    };
    let f = parse(text.trim_start_matches('@'), &options).unwrap();
    let monitor = Monitor::new(&(), options.limits);
    let question = BasisQuestion::new(&monitor, &f, &options, 0).unwrap();
    let (plan, field) = (
        plan(&question),
        Lanes::new(PrimeSource::new("verifier").batch()),
    );
    let space = &mut Workspace::new(&field, &monitor);
    let mut claim = plan.claim(space).unwrap();
    assert!(
        claim.a0.iter().any(|column| column.degree() > 0),
        "{text} is in normal form"
    );
    if let Some((row, power)) = term {
        space.add_term(row, power, field.one()).unwrap();
        space.add(&claim.a0[0], &field.one(), 0).unwrap();
        claim.a0[0] = space.take();
    }
    let (answer, certificate) = (
        solve(&f, &options, &()).unwrap(),
        plan.certificate(space).unwrap(),
    );
    match question
        .verifier(&plan)
        .check(space, &answer, claim, &certificate)
    {
        Ok(()) => None,
        Err(Fault::Inconsistent(cause)) => Some(cause),
        Err(fault) => panic!("{fault:?}"),
    }
}

#[test]
fn a_wrong_term_in_theta_is_rejected() {
    const GERM: &str = "@x^4+y^5+x*y^4+x^2*y^3";
    for (text, term, cause) in [
        (GERM, (0, 1), "shows on the graded pieces"),
        (GERM, (1, 1), "t does not act"),
        (GERM, (1, 0), "by less than 1"),
        (THIRD, (0, 1), "shows on the graded pieces"),
        (THIRD, (1, 1), "by more than 1"),
        (THIRD, (0, 0), "t does not act"),
    ] {
        assert_eq!(objection_to(text, None), None);
        let found = objection_to(text, Some(term));
        assert!(
            found.is_some_and(|found| found.contains(cause)),
            "{text} {term:?}: {found:?}"
        );
    }
}
