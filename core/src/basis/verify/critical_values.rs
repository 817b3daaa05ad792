//! The stated factors are square-free and coprime, and multiply to det(t − A₀).

use super::reader::Reader;
use crate::{
    algebra::{Echelon, Matrix, Workspace, univariate},
    api::{CriticalFactor, Fallible, Fault, require},
    arithmetic::Field,
};
use alloc::vec;

/// det(t − `matrix`) up to its sign, by elimination.
fn determinant<F: Field>(
    space: &mut Workspace<F>,
    matrix: &Matrix<F::Element>,
    t: &F::Element,
) -> Fallible<F::Element> {
    let (field, mut echelon) = (space.field, Echelon::new());
    let mut product = field.one();
    for (j, column) in matrix.iter().enumerate() {
        space.add(column, &field.integer(-1), 0)?;
        space.add_term(j, 0, t.clone())?;
        let reduced = echelon.reduce(space)?;
        product = field.mul(&product, &reduced.lead().ok_or(Fault::Unlucky)?.value);
        echelon.insert(space, reduced, |_| ())?;
    }
    Ok(product)
}

/// `t` is a random point.
pub(super) fn check<F: Field>(
    space: &mut Workspace<F>,
    factors: &[CriticalFactor],
    a0: &Matrix<F::Element>,
    t: &F::Element,
) -> Fallible<()> {
    let (field, mut reader) = (space.field, Reader::new());
    let (mut radical, mut value) = (vec![field.one()], field.one());
    for CriticalFactor {
        polynomial,
        multiplicity,
    } in factors
    {
        let terms = reader.univariate(space, polynomial, "t", 0)?;
        let factor = univariate::from_terms(field, terms.terms());
        require(
            factor.last() == Some(&field.one()),
            "a factor of the critical values is not monic",
        )?;
        let at_t = univariate::evaluate(field, &factor, t);
        value = (0..*multiplicity).fold(value, |value, _| field.mul(&value, &at_t));
        radical = univariate::product(field, &radical, &factor);
    }
    let repeated = univariate::gcd(
        field,
        space.monitor,
        &radical,
        &univariate::derivative(field, &radical),
    )?;
    require(repeated.len() == 1, "a critical value is stated twice")?;
    // Both sides are monic, so the sign does not matter.
    let determinant = determinant(space, a0, t)?;
    require(
        determinant == value || determinant == field.neg(&value),
        "the critical values are not the eigenvalues of A₀",
    )
}
