//! The Bernstein–Sato polynomial of a germ, from A₀ and the spectrum.
//!
//! The saturation S of H″ lies in V/θH″, where V is the span of the θ⁻ᵏφⱼ of V-degree at least α₁.
//! θ⁻¹t keeps the V-filtration, so its eigenvalues on S/θS are the degrees that S has and θS lacks.

use crate::{
    algebra::{Echelon, Matrix, Vector, Workspace, matrix},
    api::Fallible,
    arithmetic::{Field, Fraction},
    basis::germ::numbers::Exponents,
};
use alloc::{
    collections::{BTreeMap, VecDeque},
    vec::Vec,
};

/// V/θH″.
struct Ambient<E> {
    /// (V-degree, k, j) for each θ⁻ᵏφⱼ, descending. So a vector's lead has its V-degree.
    basis: Vec<(Fraction, i64, usize)>,
    places: BTreeMap<(i64, usize), usize>,
    /// The matrix of θ⁻¹t.
    operator: Matrix<E>,
}

impl<E: Clone> Ambient<E> {
    fn new<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        alphas: &[Fraction],
        a0: &[Vector<E>],
    ) -> Fallible<Self> {
        let of = |(j, &alpha): (usize, &Fraction)| {
            (0..=(alpha - alphas[0]).floor()).map(move |k| (alpha - k, k, j))
        };
        let mut basis: Vec<_> = alphas.iter().enumerate().flat_map(of).collect();
        basis.sort_by(|a, b| b.cmp(a));
        let places: BTreeMap<_, _> = basis
            .iter()
            .enumerate()
            .map(|(place, &(_, k, j))| ((k, j), place))
            .collect();
        let operator = matrix::build(space, basis.len(), |space, place| {
            let (degree, k, j) = basis[place];
            // By condition 3, only terms in θH″ are dropped here.
            space.add(
                &a0[j]
                    .rearranged(|i, power| Some((*places.get(&(k + 1 - i64::from(power), i))?, 0))),
                &space.field.one(),
                0,
            )?;
            space.add_term(place, 0, space.field.fraction(degree)?)?;
            Ok(space.take())
        })?;
        Ok(Self {
            basis,
            places,
            operator,
        })
    }

    /// (θ⁻¹t − `root`)·`vector`.
    fn shifted<F: Field<Element = E>>(
        &self,
        space: &mut Workspace<F>,
        vector: &Vector<E>,
        root: Fraction,
    ) -> Fallible<Vector<E>> {
        space.add_image(&self.operator, vector)?;
        space.add(vector, &space.field.neg(&space.field.fraction(root)?), 0)?;
        Ok(space.take())
    }
}

pub(super) fn exponents<F: Field>(
    space: &mut Workspace<F>,
    alphas: &[Fraction],
    a0: &[Vector<F::Element>],
) -> Fallible<Exponents> {
    let (field, ambient) = (space.field, Ambient::new(space, alphas, a0)?);
    let degree = |place: usize| ambient.basis[place].0;
    let mut saturation = Echelon::new();
    let mut pending: VecDeque<_> = (0..alphas.len())
        .map(|j| Vector::unit(field, ambient.places[&(0, j)]))
        .collect();
    while let Some(vector) = pending.pop_front() {
        if let Some(pivot) = saturation.include(space, &vector)? {
            pending.push_back(ambient.shifted(
                space,
                &saturation.row(field, pivot),
                degree(pivot),
            )?);
        }
    }
    let mut raised = Echelon::new();
    for pivot in saturation.pivots() {
        let times_theta = |place: usize, _| {
            Some((
                *ambient
                    .places
                    .get(&(ambient.basis[place].1 - 1, ambient.basis[place].2))?,
                0,
            ))
        };
        raised.include(space, &saturation.row(field, pivot).rearranged(times_theta))?;
    }

    // The V-graded pieces of S/θS are its generalised eigenspaces.
    let mut exponents = Exponents::new();
    let left: Vec<_> = saturation
        .pivots()
        .filter(|&pivot| raised.rule(pivot).is_none())
        .collect();
    for pivot in left {
        let root = degree(pivot);
        let piece = |vector: Vector<F::Element>| {
            vector.rearranged(|place, _| (degree(place) == root).then_some((place, 0)))
        };
        let (mut vector, mut multiplicity) = (piece(saturation.row(field, pivot)), 0);
        while !vector.is_zero() {
            let image = ambient.shifted(space, &vector, root)?;
            (vector, multiplicity) = (
                piece(raised.normal_form(space, &piece(image))?),
                multiplicity + 1,
            );
        }
        let highest = exponents.entry(root).or_default();
        *highest = multiplicity.max(*highest);
    }
    Ok(exponents)
}
