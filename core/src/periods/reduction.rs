//! Elimination among the relations, at one value of the letter, and the plan that further values
//! follow.

use super::family::{CoefficientImage, Family};
use crate::{
    algebra::{Echelon, Vector, Workspace},
    api::{Fallible, Fault},
    arithmetic::{Field, Lanes, Residues, Term},
};
use alloc::vec::Vec;
use core::iter::zip;
use serde::{Deserialize, Serialize};

/// The relation of one coordinate i of a monomial u.
#[derive(Serialize, Deserialize)]
pub(super) struct Row {
    pub(super) coordinate: usize,
    /// The column of u + m and the number of m, for the terms with mᵢ ≠ 0.
    pub(super) neighbours: Vec<[u32; 2]>,
    /// The column of u, and uᵢ, unless that is 0.
    pub(super) own: Option<(u32, i32)>,
    /// The column of its lead, once the earlier rows have reduced it.
    pub(super) pivot: u32,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Plan {
    pub(super) family: Family,
    pub(super) rows: Vec<Row>,
    /// The column of each term of the form.
    pub(super) form: Vec<u32>,
    /// Each column of the closure, with its neighbours.
    pub(super) closure: Vec<(u32, Vec<[u32; 2]>)>,
}

/// f and the form modulo a batch.
pub(super) struct Evaluator {
    f: Vec<CoefficientImage<Residues>>,
    form: Vec<CoefficientImage<Residues>>,
    /// mᵢ, by coordinates.
    exponents: Vec<Vec<Residues>>,
}

/// The elimination at one value.
pub(super) struct Reducer {
    /// mᵢfₘ by coordinates, −∂fₘ, and the coefficients of the form.
    weighted: Vec<Vec<Residues>>,
    slopes: Vec<Residues>,
    form: Vec<Residues>,
    pub(super) echelon: Echelon<Residues>,
    terms: Vec<Term<Residues>>,
}

impl Evaluator {
    pub fn new(field: &Lanes, family: &Family) -> Fallible<Self> {
        let exponents =
            |i: usize| Vec::from_iter(family.f.iter().map(|(m, _)| field.integer(m[i].into())));
        Ok(Self {
            f: family
                .f
                .iter()
                .map(|(_, c)| c.image(field))
                .collect::<Fallible<_>>()?,
            form: family
                .form
                .iter()
                .map(|(_, c)| c.image(field))
                .collect::<Fallible<_>>()?,
            exponents: (0..family.is_bounded.len()).map(exponents).collect(),
        })
    }

    pub fn at(&self, field: &Lanes, a: &Residues) -> Fallible<Reducer> {
        let f = self
            .f
            .iter()
            .map(|c| c.at(field, a))
            .collect::<Fallible<Vec<_>>>()?;
        let weighted = |exponents| {
            Vec::from_iter(zip(exponents, &f).map(|(e, [value, _])| field.mul(e, value)))
        };
        Ok(Reducer {
            weighted: self.exponents.iter().map(weighted).collect(),
            slopes: f.iter().map(|[_, slope]| field.neg(slope)).collect(),
            form: self
                .form
                .iter()
                .map(|c| Ok(c.at(field, a)?[0]))
                .collect::<Fallible<_>>()?,
            echelon: Echelon::new(),
            terms: Vec::new(),
        })
    }
}

/// Adds the `values` of some terms at their columns.
fn add(
    space: &mut Workspace<Lanes>,
    terms: &mut Vec<Term<Residues>>,
    places: &[[u32; 2]],
    values: &[Residues],
    factor: &Residues,
) -> Fallible<()> {
    terms.clear();
    terms.extend(places.iter().map(|&[position, number]| Term {
        position,
        power: 0,
        value: values[number as usize],
    }));
    space.add_terms(terms, 0, factor, 0)
}

impl Reducer {
    pub fn add_row(
        &mut self,
        space: &mut Workspace<Lanes>,
        row: &Row,
        factor: &Residues,
    ) -> Fallible<()> {
        let field = space.field;
        add(
            space,
            &mut self.terms,
            &row.neighbours,
            &self.weighted[row.coordinate],
            factor,
        )?;
        row.own.map_or(Ok(()), |(column, exponent)| {
            space.add_term(
                column as usize,
                0,
                field.mul(factor, &field.integer(-i64::from(exponent))),
            )
        })
    }

    /// Reduces a row until its lead is new, and gives that column.
    pub fn include(&mut self, space: &mut Workspace<Lanes>, row: &Row) -> Fallible<Option<u32>> {
        self.add_row(space, row, &space.field.one())?;
        let reduced = self.echelon.reduce_lead(space)?;
        let pivot = reduced.lead().map(|lead| lead.position);
        self.echelon.insert(space, reduced, |_| ())?;
        Ok(pivot)
    }

    pub fn reduce_form(
        &mut self,
        space: &mut Workspace<Lanes>,
        columns: &[u32],
    ) -> Fallible<Vector<Residues>> {
        zip(columns, &self.form)
            .try_for_each(|(&column, &value)| space.add_term(column as usize, 0, value))?;
        self.echelon.reduce(space)
    }

    pub fn reduce_derivative(
        &mut self,
        space: &mut Workspace<Lanes>,
        neighbours: &[[u32; 2]],
    ) -> Fallible<Vector<Residues>> {
        add(
            space,
            &mut self.terms,
            neighbours,
            &self.slopes,
            &space.field.one(),
        )?;
        self.echelon.reduce(space)
    }

    /// The pivots whose rows were used since the last call.
    pub fn take_read(&mut self) -> Vec<u32> {
        self.echelon.read.replace(Vec::new()).unwrap_or_default()
    }
}

impl Plan {
    /// For a form that is zero.
    pub(super) fn empty(family: &Family) -> Self {
        Self {
            family: family.clone(),
            rows: Vec::new(),
            form: Vec::new(),
            closure: Vec::new(),
        }
    }

    pub(super) fn rank(&self) -> usize {
        self.closure.len()
    }

    /// At each of the `points`: the coordinates in the closure of the form, and then of the
    /// derivative of each of its columns.
    pub(super) fn values(
        &self,
        space: &mut Workspace<Lanes>,
        points: impl Iterator<Item = Residues>,
    ) -> Fallible<Vec<Residues>> {
        let (field, mut values) = (space.field, Vec::new());
        let evaluator = Evaluator::new(field, &self.family)?;
        let mut write = |vector: Vector<Residues>| {
            let start = values.len();
            values.resize(start + self.rank(), field.zero());
            vector.terms().iter().try_for_each(|term| {
                let place = self
                    .closure
                    .binary_search_by_key(&term.position, |column| column.0);
                place
                    .map(|place| values[start + place] = term.value)
                    .map_err(|_| Fault::Inconsistent("the closure has grown"))
            })
        };
        for point in points {
            let mut reducer = evaluator.at(field, &point)?;
            for row in &self.rows {
                if reducer.include(space, row)? != Some(row.pivot) {
                    return Err(Fault::Inconsistent("a relation has another lead"));
                }
            }
            write(reducer.reduce_form(space, &self.form)?)?;
            for (_, neighbours) in &self.closure {
                write(reducer.reduce_derivative(space, neighbours)?)?;
            }
        }
        Ok(values)
    }
}
