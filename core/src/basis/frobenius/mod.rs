//! From a good basis to a Frobenius manifold: K. Saito's pairing, and the potential.
//!
//! | Module | Job |
//! |---|---|
//! | [`bezoutian`] | The polynomial in two sets of variables that defines the pairing |
//! | [`pairing`] | A self-dual basis, and its matrix η |
//! | [`unit`] | A first element that is a unit of the Jacobian ring |
//! | [`truncation`], [`terms`] | The order, and the monomials in the flat coordinates that can matter |
//! | [`potential`] | The unfolding, the primitive form and the potential, degree by degree |
//! | [`printing`] | Those as texts, with the weights and the Euler field |

pub(super) mod bezoutian;
pub(super) mod pairing;
pub(super) mod potential;
pub(super) mod printing;
mod terms;
pub(super) mod truncation;
pub(super) mod unit;

pub(super) use truncation::Truncation;

use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

/// `value`·θ^`power` times a monomial in the flat coordinates.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FlatTerm<E> {
    /// The indices of its factors, ascending: t₁²t₃ has 0, 0, 2.
    pub factors: Vec<u32>,
    pub power: u32,
    pub value: E,
}

/// The power series in the flat coordinates. The terms of each ascend by degree, then by their
/// factors, then by the power of θ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Series<E> {
    /// The sᵢ.
    pub unfolding: Vec<Vec<FlatTerm<E>>>,
    /// The ζᵢ.
    pub primitive_form: Vec<Vec<FlatTerm<E>>>,
    /// F.
    pub potential: Vec<FlatTerm<E>>,
}

impl<E> Series<E> {
    /// The same with other values. They are visited in the order of the fields.
    pub fn map<T>(&self, mut value: impl FnMut(&E) -> T) -> Series<T> {
        let mut one = |terms: &Vec<FlatTerm<E>>| {
            Vec::from_iter(terms.iter().map(|term| FlatTerm {
                factors: term.factors.clone(),
                power: term.power,
                value: value(&term.value),
            }))
        };
        Series {
            unfolding: self.unfolding.iter().map(&mut one).collect(),
            primitive_form: self.primitive_form.iter().map(&mut one).collect(),
            potential: one(&self.potential),
        }
    }
}
