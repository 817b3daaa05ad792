//! The first basis element of a potential: a unit of the Jacobian ring, of least V-degree.
//!
//! A germ's always is one. On the whole space the least spectral number can be multiple, and any
//! combination of its elements can be made the first.

use super::{pairing::adjoint, potential::Products};
use crate::{
    algebra::{Echelon, Matrix, Monomials, Vector, Workspace, hensel, matrix},
    api::{Error, ErrorKind, Fallible},
    arithmetic::Field,
    basis::{reducer::Reducer, stages::normal_form::GoodBasis},
};
use alloc::{vec, vec::Vec};

/// The refusal for μ = 0.
pub(crate) fn no_basis() -> Error {
    let message = "There is no potential: the Milnor number is 0, so there is no flat coordinate.";
    Error::new(ErrorKind::NoPotential, message).with_suggestion("Leave out --potential.")
}

fn no_unit() -> Error {
    let message = "The potential is built on a form of least V-degree that is a unit of the Jacobian \
                   ring, and f has none. A unit of higher degree may still give a potential.";
    Error::new(ErrorKind::NoPotential, message)
        .with_suggestion("For the self-dual basis and the pairing alone, use --pairing.")
}

/// The first of the `lowest` elements that is a unit, or else the first unit among the Σ kʲφⱼ.
fn find<F: Field>(
    space: &mut Workspace<F>,
    good: &GoodBasis<F::Element>,
    lowest: usize,
    reducer: &mut dyn Reducer<F>,
) -> Fallible<Vector<F::Element>> {
    let field = space.field;
    let mut products = Products::up_to(space, &good.basis, lowest, 1, reducer)?;
    let mut is_unit = |space: &mut Workspace<F>, combination: &Vector<F::Element>| {
        let mut image = Echelon::new();
        for column in products.multiplication(space, combination)? {
            if image.include(space, &column.coefficient(0))?.is_none() {
                return Ok(false);
            }
        }
        Fallible::Ok(true)
    };
    let powers = |space: &mut Workspace<F>, k: &F::Element| {
        for j in 0..lowest {
            space.add_term(j, 0, field.power(k, j as i64 + 1)?)?;
        }
        Fallible::Ok(space.take())
    };
    // The determinant of a product is a product of linear forms, none of which vanishes on this curve.
    let generic = powers(space, &field.random())?;
    if !is_unit(space, &generic)? {
        return Err(no_unit().into());
    }
    let mut attempt = 0;
    loop {
        let candidate = match attempt < lowest {
            true => Vector::unit(field, attempt),
            false => powers(space, &field.integer((attempt - lowest) as i64 + 1))?,
        };
        if is_unit(space, &candidate)? {
            return Ok(candidate);
        }
        attempt += 1;
    }
}

/// A constant change of basis makes a unit the first element. That is 1 itself, if it has the
/// least degree.
pub(crate) fn put_first<F: Field>(
    space: &mut Workspace<F>,
    good: &mut GoodBasis<F::Element>,
    eta: &mut Matrix<F::Element>,
    reducer: &mut dyn Reducer<F>,
) -> Fallible<()> {
    let (field, mu) = (space.field, good.spectrum.len());
    let lowest = good
        .spectrum
        .partition_point(|&alpha| alpha == good.spectrum[0]);
    let origin = vec![0; good.basis.monomials.variables()];
    let mut monomials = Monomials::new(origin.len());
    monomials.number(&origin);
    let one = reducer
        .coordinates(space, &good.basis, &monomials)?
        .remove(0);
    let is_one = one.degree() == 0 && one.lead().is_some_and(|t| (t.position as usize) < lowest);
    let unit = match is_one {
        true => one,
        false => find(space, good, lowest, reducer)?,
    };

    let mut new: Vec<_> = matrix::identity(field, mu);
    new.remove(unit.terms().last().map_or(0, |term| term.position as usize));
    new.insert(0, unit);
    if !matrix::is_identity(field, &new) {
        good.basis.vectors = matrix::product(space, &good.basis.vectors, &new)?;
        let [a0, duals] = [&good.a0, &*eta].map(|m| matrix::product(space, m, &new));
        good.a0 = hensel::solve(space, &new, &a0?)?;
        *eta = matrix::product(space, &adjoint(field, &new, mu), &duals?)?;
    }
    if is_one {
        good.basis.vectors[0] = Vector::unit(field, good.basis.monomials.number(&origin));
    }
    Ok(())
}
