//! The three examples of Schulze's paper.

use crate::{chains, compute, options, run};
use brieskorn_core::{Report, TamenessReason};

fn blocks(report: &Report) -> Vec<(&str, usize, usize)> {
    report
        .jordan_blocks
        .iter()
        .map(|block| (&block.exponent[..], block.size, block.count))
        .collect()
}

fn cyclotomic(report: &Report) -> Vec<(usize, usize)> {
    report
        .characteristic_polynomial
        .iter()
        .map(|factor| (factor.order, factor.multiplicity))
        .collect()
}

fn critical_values(text: &str) -> Vec<(String, usize)> {
    let report = run(text, &options(|o| o.critical_values = true)).unwrap();
    let alone = run(
        text,
        &options(|o| (o.critical_values, o.invariants_only) = (true, true)),
    )
    .unwrap();
    assert_eq!(
        (&alone.critical_values, &alone.basis),
        (&report.critical_values, &None)
    );
    report
        .critical_values
        .unwrap()
        .into_iter()
        .map(|factor| (factor.polynomial, factor.multiplicity))
        .collect()
}

#[test]
fn first_example_has_a_block_of_size_two() {
    let report = compute("x^2+y^2+x^2*y^2");
    assert_eq!(report.tameness.reason, TamenessReason::Broughton);
    assert_eq!(report.spectrum, ["1/2", "1", "1", "1", "3/2"]);
    assert_eq!(blocks(&report), [("0", 1, 3), ("1/2", 2, 1)]);
    assert_eq!(cyclotomic(&report), [(1, 3), (2, 2)]);
    let pairs: Vec<_> = report
        .spectral_pairs
        .iter()
        .map(|p| (&p.alpha[..], p.weight, p.multiplicity))
        .collect();
    assert_eq!(pairs, [("1/2", 2, 1), ("1", 1, 3), ("3/2", 0, 1)]);
    let hodge: Vec<_> = report
        .hodge_numbers
        .iter()
        .map(|h| (h.p, h.q, h.count))
        .collect();
    assert_eq!(hodge, [(0, 0, 1), (1, 1, 4)]);
    assert_eq!(report.basis.unwrap(), ["1", "y", "x", "x*y", "x^2+1/2"]);
}

#[test]
fn second_example_has_blocks_of_sizes_two_and_three() {
    let report = compute("x+y+z+x^2*y^2*z^2");
    assert_eq!(chains(&report), [("1/2", 3, 1), ("1", 2, 1)]);
    assert_eq!(blocks(&report), [("0", 2, 1), ("1/2", 3, 1)]);
}

#[test]
fn third_example_is_semisimple() {
    let report = compute("x*(x^2+y^3)^2+x");
    let spectrum = "1/3 7/15 2/3 11/15 13/15 14/15 1 1 16/15 17/15 19/15 4/3 23/15 5/3";
    assert_eq!(report.spectrum.join(" "), spectrum);
    assert!(report.jordan_blocks.iter().all(|block| block.size == 1));
    assert_eq!(cyclotomic(&report), [(1, 2), (3, 2), (15, 1)]);
    assert_eq!(report.basis.unwrap()[..3], ["1", "y", "x"]);
}

#[test]
fn critical_values_are_split_by_multiplicity() {
    let factor = |polynomial: &str, multiplicity| (polynomial.to_string(), multiplicity);
    // The origin, and the four points x² = y² = −1.
    assert_eq!(
        critical_values("x^2+y^2+x^2*y^2"),
        [factor("t", 1), factor("t+1", 4)]
    );
    // x = ±1.
    assert_eq!(critical_values("x^3-3*x+y^2"), [factor("t^2-4", 1)]);
    assert_eq!(critical_values("x^3+y^5+1/2"), [factor("t-1/2", 8)]);
    assert_eq!(critical_values("x+y^2"), []);
}

#[test]
fn the_parameter_differs_from_every_variable() {
    let report = compute("theta*(theta^2+y^3)^2+theta");
    assert_eq!(report.parameter, "theta0");
    assert!(
        report
            .basis
            .unwrap()
            .iter()
            .any(|element| element.contains("theta0"))
    );
}
