//! The first linear dependence among vectors of polynomials in one variable, by Cramer's rule at
//! enough points.

use crate::{
    algebra::{Echelon, Matrix, Vector, Workspace, univariate},
    api::{Fallible, Fault, require},
    arithmetic::{Field, PrimeSource, Term},
};
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// Vectors whose powers are those of the variable.
pub(super) struct Family<E> {
    /// Independent ones, modulo which the others are taken.
    pub relations: Matrix<E>,
    /// The derivatives of one vector, from the 0-th on.
    pub derivatives: Matrix<E>,
}

/// A vector as its coefficients, from the constant on.
type Coefficients<E> = Matrix<E>;

impl<E: Clone> Family<E> {
    /// The relations and the derivatives, with each position that has a `place` moved there.
    fn coefficients(&self, place: impl Fn(usize) -> Option<usize>) -> Vec<Coefficients<E>> {
        let split = |vector: &Vector<E>| {
            let mut parts = vec![Vec::new(); vector.degree() as usize + 1];
            for term in vector.terms() {
                let moved = place(term.position as usize).map(|position| Term {
                    position: position as u32,
                    power: 0,
                    value: term.value.clone(),
                });
                parts[term.power as usize].extend(moved);
            }
            parts.into_iter().map(Vector::from_sorted).collect()
        };
        self.relations
            .iter()
            .chain(&self.derivatives)
            .map(split)
            .collect()
    }
}

/// The elimination at one point, up to the first vector that depends on the earlier ones.
struct Elimination<E> {
    /// One for each of the earlier ones.
    pivots: Vec<usize>,
    /// Their minor on those positions.
    determinant: E,
    /// With the coefficient 1 for that vector. There is none if all are independent.
    dependence: Option<Vector<E>>,
}

/// The positions of the `columns` begin at their number: the lower ones record the combinations.
fn eliminate<F: Field>(
    space: &mut Workspace<F>,
    columns: &[Coefficients<F::Element>],
    point: i64,
) -> Fallible<Elimination<F::Element>> {
    let (field, mut echelon, point) = (space.field, Echelon::new(), space.field.integer(point));
    let powers = core::iter::successors(Some(field.one()), |power| Some(field.mul(power, &point)));
    let powers: Vec<_> = powers
        .take(columns.iter().map(Vec::len).max().unwrap_or(0))
        .collect();
    let mut found = Elimination {
        pivots: Vec::new(),
        determinant: field.one(),
        dependence: None,
    };
    for (j, column) in columns.iter().enumerate() {
        for (coefficient, power) in zip(column, &powers) {
            space.add(coefficient, power, 0)?;
        }
        space.add_term(j, 0, field.one())?;
        let reduced = echelon.reduce(space)?;
        let Some(lead) = reduced
            .lead()
            .filter(|lead| lead.position as usize >= columns.len())
        else {
            found.dependence = Some(reduced);
            break;
        };
        found.pivots.push(lead.position as usize - columns.len());
        found.determinant = field.mul(&found.determinant, &lead.value);
        echelon.insert(space, reduced, |_| ())?;
    }
    Ok(found)
}

/// The coefficients of the dependence of least order, with no common factor, the last one monic.
/// `family` gives the derivatives up to an order, and there is one of order `rank` at the latest.
pub(super) fn first_dependence<F: Field>(
    space: &mut Workspace<F>,
    rank: usize,
    family: impl Fn(&mut Workspace<F>, usize) -> Fallible<Family<F::Element>>,
) -> Fallible<Vec<Vec<F::Element>>> {
    let (field, mut random) = (space.field, PrimeSource::new("points"));
    let first = random.generic() / 2;
    // Evaluated vectors have no powers, so a workspace of their own is denser.
    let plain = &mut Workspace::new(field, space.monitor);
    let mut order = rank.min(2);
    let (family, mut pivots) = loop {
        let family = family(space, order)?;
        let (known, count) = (family.relations.len(), family.relations.len() + order + 1);
        let found = eliminate(
            plain,
            &family.coefficients(|position| Some(count + position)),
            first,
        )?;
        require(
            found.pivots.len() >= known && (found.dependence.is_some() || order < rank),
            "the derivatives of a form have the wrong rank",
        )?;
        match found.pivots.len() - known {
            least if least == order => break (family, found.pivots),
            least if least < order => order = least,
            _ => order = rank.min(2 * order),
        }
    };

    pivots.sort_unstable();
    let columns = family
        .coefficients(|position| Some(pivots.len() + 1 + pivots.binary_search(&position).ok()?));
    let degrees = columns.iter().map(|column| column.len() - 1);
    let points = degrees.clone().sum::<usize>()
        - degrees.skip(family.relations.len()).min().unwrap_or(0)
        + 1;
    space
        .monitor
        .make_room(points * (order + 1), size_of::<F::Element>())?;
    let (mut values, mut factorials) = (
        vec![vec![field.zero(); points]; order + 1],
        vec![field.one()],
    );
    for k in 0..points {
        let found = eliminate(plain, &columns, first + k as i64)?;
        let dependence = found
            .dependence
            .filter(|_| found.pivots.len() == pivots.len())
            .ok_or(Fault::Unlucky)?;
        for term in dependence.terms() {
            if let Some(r) = (term.position as usize).checked_sub(family.relations.len()) {
                values[r][k] = field.mul(&term.value, &found.determinant);
            }
        }
        factorials.push(field.div(&factorials[k], &field.integer(k as i64 + 1))?);
    }
    let minors = values
        .into_iter()
        .map(|values| univariate::interpolate(field, space.monitor, first, &factorials, values));
    let mut minors = minors.collect::<Fallible<Vec<_>>>()?;
    let mut common =
        univariate::common_factor(field, space.monitor, &minors, &mut || random.generic())?;
    let lead = minors[order][minors[order].len() - 1].clone();
    for c in &mut common {
        *c = field.mul(c, &lead);
    }
    minors
        .iter_mut()
        .map(|minor| univariate::divide(field, minor, &common))
        .collect()
}
