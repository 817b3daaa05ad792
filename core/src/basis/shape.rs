//! The numbers to lift as one flat list, and their places in the result.

use super::{
    frobenius::{self, Series, pairing},
    plan::Plan,
    printing::{Pattern, constant_entries, polynomial_entries, print_operators, univariate_text},
    solution::Solution,
    stages::normal_form::GoodBasis,
};
use crate::{
    algebra::{Shear, Vector, Workspace, characteristic_polynomial, substitute, univariate},
    api::{Answer, CriticalFactor, Fallible, Form, Polynomial, Stage, push_term},
    arithmetic::{Fraction, Lanes, Residues},
    basis::forms::{
        degree::v_degree,
        operators::{self, Operators},
    },
    modular::Image,
};
use alloc::{
    boxed::Box,
    string::{String, ToString},
    vec,
    vec::Vec,
};
use core::cmp::Reverse;
use core::iter::zip;
use serde::{Deserialize, Serialize};

/// All of a result that does not depend on the primes. Batches that differ in it cannot be
/// images of one result. Its patterns stand in the order of the list.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Shape {
    spectrum: Vec<Fraction>,
    /// Of the forms.
    degrees: Vec<Option<Fraction>>,
    /// Those that the positions of `basis` number.
    monomials: Vec<Vec<i32>>,
    basis: Pattern,
    coordinates: Pattern,
    a0: Pattern,
    /// Column m − 1 is the factor of multiplicity m, with the coefficient of tⁱ at position i.
    critical_factors: Pattern,
    /// Of each form, where they are wanted.
    operators: Vec<Operators<Pattern>>,
    pairing: Pattern,
    /// Column a has K(a, b) at position b.
    form_pairing: Pattern,
    potential: Option<Box<Series<()>>>,
}

/// The parts that are wanted, from the solution.
pub(super) fn image(
    space: &mut Workspace<Lanes>,
    plan: &Plan,
    solution: Solution<Residues>,
) -> Fallible<Image<Shape>> {
    let (field, problem, wanted) = (space.field, &plan.problem, plan.problem.wanted);
    let (mut shape, mut residues) = (Shape::default(), Vec::new());
    let GoodBasis {
        spectrum,
        basis,
        a0,
    } = solution.good;
    let forms = solution.forms;
    let mut flatten = |matrix: &[Vector<Residues>]| -> Pattern {
        residues.reserve_exact(matrix.iter().map(|column| column.terms().len()).sum());
        residues.extend(
            matrix
                .iter()
                .flat_map(Vector::terms)
                .map(|term| field.residues(&term.value)),
        );
        let places = |column: &Vector<_>| {
            column
                .terms()
                .iter()
                .map(|term| (term.position, term.power))
                .collect()
        };
        matrix.iter().map(places).collect()
    };
    if wanted.basis {
        let basis = substitute(space, &Shear::inverses(&problem.shears), basis)?;
        shape.monomials = basis.monomials.iter().map(<[_]>::to_vec).collect();
        (shape.basis, shape.coordinates, shape.a0) =
            (flatten(&basis.vectors), flatten(&forms), flatten(&a0));
    }
    if wanted.critical_values || wanted.operators {
        let polynomial = characteristic_polynomial(space, &a0)?;
        if wanted.critical_values {
            shape.critical_factors = flatten(&univariate::square_free_factors(
                field,
                space.monitor,
                polynomial.clone(),
            )?);
        }
        for form in forms.iter().filter(|_| wanted.operators) {
            space.monitor.enter(Stage::Operators)?;
            let found = operators::compute(space, &spectrum, &a0, &polynomial, form)?;
            shape.operators.push(Operators {
                oscillatory: flatten(&found.oscillatory),
                picard_fuchs: flatten(&found.picard_fuchs),
                critical: flatten(&found.critical),
                apparent: flatten(&found.apparent),
            });
        }
    }
    if let Some(eta) = &solution.pairing {
        (shape.pairing, shape.form_pairing) = (
            flatten(eta),
            flatten(&pairing::of_forms(space, eta, &forms)?),
        );
    }
    shape.potential = solution
        .potential
        .map(|series| Box::new(series.map(|value| residues.push(field.residues(value)))));
    shape.degrees = forms
        .iter()
        .map(|form| v_degree(form, &spectrum, plan.precision))
        .collect();
    shape.spectrum = spectrum;
    Ok(Image { shape, residues })
}

impl Shape {
    /// The length of the last column. Along it the degree falls, and the numbers grow.
    pub fn last_column(&self) -> usize {
        if let Some(series) = &self.potential {
            return series.potential.len();
        }
        let operators = self
            .operators
            .iter()
            .flat_map(|operators| &operators.apparent);
        let columns = self
            .a0
            .iter()
            .chain(&self.critical_factors)
            .chain(operators)
            .chain(&self.pairing);
        columns
            .rev()
            .map(Vec::len)
            .find(|&length| length > 0)
            .unwrap_or(0)
    }

    /// Writes the lifted `values` into the answer.
    pub(super) fn fill(
        &self,
        answer: &mut Answer,
        forms: &[Polynomial],
        plan: &Plan,
        values: Vec<String>,
    ) {
        let (values, wanted) = (&mut values.into_iter(), plan.problem.wanted);
        let form = |(form, degree): (&Polynomial, &Option<Fraction>)| Form {
            form: form.to_string(),
            coordinates: None,
            degree: degree.map(|degree| degree.to_string()),
            oscillatory: None,
            picard_fuchs: None,
            singularities: None,
        };
        answer.forms = zip(forms, &self.degrees).map(form).collect();
        if wanted.basis {
            answer.basis = Some(self.basis_texts(answer, values));
            for (form, column) in zip(&mut answer.forms, &self.coordinates) {
                form.coordinates = Some(polynomial_entries(&answer.parameter, column, values));
            }
            answer.a0 = Some(constant_entries(&self.a0, values));
        }
        if wanted.critical_values {
            let factors = (1..)
                .zip(&self.critical_factors)
                .filter(|(_, factor)| !factor.is_empty());
            let factors = factors.map(|(multiplicity, factor)| CriticalFactor {
                polynomial: univariate_text("t", factor.iter().map(|&(degree, _)| degree), values),
                multiplicity,
            });
            answer.critical_values = Some(factors.collect());
        }
        for (form, operators) in zip(&mut answer.forms, &self.operators) {
            print_operators(form, operators, values);
        }
        answer.pairing = wanted
            .pairing
            .then(|| constant_entries(&self.pairing, values));
        for column in &self.form_pairing {
            let mut row = vec![String::from("0"); forms.len()];
            for (b, text) in polynomial_entries(&answer.parameter, column, values) {
                row[b] = text;
            }
            answer.form_pairing.get_or_insert_default().push(row);
        }
        if let (Some(series), Some(truncation)) = (&self.potential, &plan.truncation) {
            answer.potential = Some(frobenius::printing::print(
                answer,
                &self.spectrum,
                truncation.order,
                series,
                values,
            ));
        }
    }

    fn basis_texts(
        &self,
        answer: &Answer,
        values: &mut impl Iterator<Item = String>,
    ) -> Vec<String> {
        let names = [core::slice::from_ref(&answer.parameter), &answer.variables].concat();
        let mut exponents = Vec::new();
        let element = |column: &Vec<(u32, u32)>| {
            let mut terms: Vec<_> = zip(column, &mut *values).collect();
            terms.sort_by_key(|&(&(position, power), _)| (power, Reverse(position)));
            let mut text =
                String::with_capacity(terms.iter().map(|(_, value)| value.len() + 16).sum());
            for (&(position, power), value) in terms {
                exponents.clear();
                exponents.push(power as i32);
                exponents.extend(&self.monomials[position as usize]);
                push_term(&mut text, &value, &names, &exponents);
            }
            text
        };
        self.basis.iter().map(element).collect()
    }
}
