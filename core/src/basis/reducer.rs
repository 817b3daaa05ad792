//! What is left of a lattice once its basis is found: a way to the coordinates of further forms.

use crate::{
    algebra::{Matrix, Monomials, Polynomials, Workspace},
    api::Fallible,
    arithmetic::Field,
};

/// It is the loop's table on the whole space, and the standard basis for a germ.
pub(crate) trait Reducer<F: Field> {
    /// Column m holds the coordinates, in a `basis` of the lattice, of monomial m times the volume
    /// form. For a germ they hold modulo θ to the workspace's precision.
    fn coordinates(
        &mut self,
        space: &mut Workspace<F>,
        basis: &Polynomials<F::Element>,
        monomials: &Monomials,
    ) -> Fallible<Matrix<F::Element>>;
}
