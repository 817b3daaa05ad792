//! What only a germ has: τ, the Bernstein–Sato polynomial, and the numbers that people look up next.

use crate::{
    algebra::{Echelon, Vector, Workspace},
    api::{Answer, BernsteinRoot, Fallible},
    arithmetic::{Field, Fraction},
};
use alloc::{collections::BTreeMap, format, string::ToString, vec, vec::Vec};

/// The roots of b(−s)/(1 − s), with their multiplicities. By Malgrange's theorem it is the minimal
/// polynomial of θ⁻¹t on S/θS, where S is the saturation of H″.
pub(crate) type Exponents = BTreeMap<Fraction, usize>;

/// μ less the rank of the product with f in the Milnor algebra.
pub(crate) fn tjurina_number<F: Field>(
    space: &mut Workspace<F>,
    action: &[Vector<F::Element>],
) -> Fallible<usize> {
    let mut image = Echelon::new();
    for column in action {
        image.include(space, &column.coefficient(0))?;
    }
    Ok(action.len() - image.pivots().count())
}

/// The difference Δ of the highest and the lowest spectral number, which is 0 at a smooth point.
pub(crate) fn width(spectrum: &[Fraction]) -> Fraction {
    match spectrum {
        [lowest, .., highest] => *highest - *lowest,
        _ => Fraction::integer(0),
    }
}

/// The least K > Δ + 1. A(θ) modulo θᴷ determines all invariants, since θ⁻¹t then is known on
/// θ^(−⌊Δ⌋)H″, which holds S, up to θH″.
pub(crate) fn precision_for_invariants(spectrum: &[Fraction]) -> u32 {
    width(spectrum).floor() as u32 + 2
}

/// The least K that is also above 2Δ. Then a gauge removes the error, and leaves A₀ as it is.
pub(crate) fn precision_for_basis(spectrum: &[Fraction]) -> u32 {
    let width = width(spectrum);
    precision_for_invariants(spectrum).max((2 * width.numerator() / width.denominator()) as u32 + 1)
}

/// The series and the Coxeter number h, if the spectrum is that of a simple singularity: its
/// numbers are then the exponents over h, up to a shift. For a germ that is so exactly when Δ < 1.
pub(crate) fn root_system(spectrum: &[Fraction]) -> Option<(char, i64)> {
    let mu = spectrum.len() as i64;
    let mut of_d = Vec::from_iter((1..mu).map(|k| 2 * k - 1).chain([mu - 1]));
    of_d.sort_unstable();
    let systems = [
        ('A', Vec::from_iter(1..=mu)),
        ('D', of_d),
        ('E', vec![1, 4, 5, 7, 8, 11]),
        ('E', vec![1, 5, 7, 9, 11, 13, 17]),
        ('E', vec![1, 7, 11, 13, 17, 19, 23, 29]),
    ];
    systems.into_iter().find_map(|(series, exponents)| {
        let (coxeter, &least) = (exponents.last()? + 1, spectrum.first()?);
        let expected = exponents
            .iter()
            .map(|m| least + Fraction::new(m - 1, coxeter));
        expected
            .eq(spectrum.iter().copied())
            .then_some((series, coxeter))
    })
}

/// Writes what follows from these, and from the Tjurina number, which the answer has.
pub(crate) fn fill(answer: &mut Answer, spectrum: &[Fraction], exponents: &Exponents) {
    let (one, variables) = (Fraction::integer(1), answer.variables.len());
    let root = |(exponent, &multiplicity): (&Fraction, _)| BernsteinRoot {
        root: (-*exponent).to_string(),
        multiplicity,
    };
    let branches = 1 + spectrum.iter().filter(|&&alpha| alpha == one).count();
    answer.bernstein_roots = Some(exponents.iter().map(root).collect());
    answer.log_canonical_threshold = Some(
        spectrum
            .first()
            .map_or(one, |&least| least.min(one))
            .to_string(),
    );
    answer.quasi_homogeneous = Some(answer.tjurina_number == Some(spectrum.len()));
    answer.branches = (variables == 2).then_some(branches);
    answer.delta = (variables == 2).then_some((spectrum.len() + branches - 1) / 2);
    answer.geometric_genus =
        (variables > 2).then(|| spectrum.partition_point(|&alpha| alpha <= one));
    answer.simple_type =
        root_system(spectrum).map(|(series, _)| format!("{series}{}", spectrum.len()));
}
