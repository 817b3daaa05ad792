//! Degenerate polynomials whose fewest generators give a long basis.

use super::*;
use brieskorn_core::Verification;

/// In the loop's own generators, these have θ⁹ and 2.9 MB, θ¹² and 400 KB, and θ⁸ and 70 KB.
const LONG: [&str; 3] = [
    "(3*x*y+2*x*z-z^2)*(z+y*z^2)*(y*z+2*z^2)+3*x*y-2*y*z-y-z",
    "x^8-3*x^7*y^5-3*x^7*y^3-2*x*y",
    "4*z*(x*y-2*z^2+y*z^2)*(y^2*z-3*x*z^2)+3*x*z+3*y+z",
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
