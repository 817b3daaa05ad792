//! Degenerate polynomials whose fewest generators give a long basis.

use super::*;
use brieskorn_core::Verification;

/// The last has a sparse matrix of t, so only the relations among its generators give it away.
const LONG: [&str; 4] = [
    "(3*x*y+2*x*z-z^2)*(z+y*z^2)*(y*z+2*z^2)+3*x*y-2*y*z-y-z",
    "x^8-3*x^7*y^5-3*x^7*y^3-2*x*y",
    "4*z*(x*y-2*z^2+y*z^2)*(y^2*z-3*x*z^2)+3*x*z+3*y+z",
    "(2*x*y*z+2*y*z-y*z^2)*(z^3-z+y^2)*(3*y*z-z^2)+z^2-3*y+x*z",
];

#[test]
fn the_basis_is_written_in_monomials_of_low_degree() {
    for text in LONG {
        let found = answer(text, |_| ());
        let brief = answer(text, |options| options.invariants_only = true);
        assert_eq!(found.chains, brief.chains);
        let entries = found.a0.iter().flatten().map(|(_, _, entry)| entry);
        let basis = found.basis.as_ref().unwrap();
        let length: usize = entries.chain(basis).map(String::len).sum();
        assert!(length < 40_000, "{text}: {length}");
        assert!(!basis.concat().contains("theta^"), "{text}");
    }
}

#[test]
fn forms_have_their_coordinates_in_the_short_basis() {
    let basis = answer(LONG[2], |_| ()).basis.unwrap();
    let last = basis.len() - 1;
    let found = answer(LONG[2], |options| {
        options.forms = vec![format!("theta*({})", basis[last])];
        options.prove = true;
    });
    assert_eq!(found.verification, Verification::Exact);
    assert_eq!(found.basis.unwrap(), basis);
    let expected = vec![(last, "theta".to_string())];
    assert_eq!(found.forms[0].coordinates, Some(expected));
}

/// Each level has columns that only a much higher one rewrites. Were they all as welcome as
/// generators as the low ones, the loop would follow them until its rounds ran out.
#[test]
fn the_generators_do_not_climb_with_the_table() {
    let text = "(z^2+x*z-y*z^2)*(z^3-z+y^2)*(3*y*z-z^2)+z^2-3*y+x*z";
    let found = answer(text, |options| options.limits.rounds = 12);
    assert_eq!(found.milnor_number, 22);
}
