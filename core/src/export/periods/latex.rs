//! The periods as a LaTeX fragment.

use super::{derivation, rational_point, sentences, series_text, terms};
use crate::{
    api::Periods,
    export::{
        common::list,
        latex::{begin, prose, sum},
        math::Math,
    },
};
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::fmt::{self, Write};

/// A Riemann symbol with more columns, or with longer numbers, is set as sentences.
const MOST_COLUMNS: usize = 8;
const LONGEST_NUMBER: usize = 16;

pub(super) fn write(out: &mut String, result: &Periods) -> fmt::Result {
    begin(out)?;
    let (t, d) = (Math(&result.parameter), Math(derivation(result)));
    let variables = list(&result.variables, &|name| format!("${}$", Math(name)));
    writeln!(
        out,
        "Let $f = {}$,\nin the variables {variables}.",
        Math(&result.polynomial)
    )?;
    prose(out, sentences(result, &|text| format!("${}$", Math(text))))?;
    if let Some(series @ [_, ..]) = result.series.as_deref() {
        writeln!(
            out,
            "\nThe series is ${} + O({t}^{{{}}})$.",
            Math(&series_text(result, series)),
            series.len()
        )?;
    }
    if result.operator.len() <= 1 {
        return writeln!(out, "The form is exact.\n\\end{{flushleft}}");
    }
    write!(
        out,
        "\nWith ${d} = {t}\\,\\partial_{{{t}}}$, the Picard--Fuchs operator is\n\n$"
    )?;
    let terms = terms(result);
    sum(
        out,
        terms.iter().map(|term| {
            let factors = term
                .factors
                .iter()
                .map(|(factor, exponent)| (factor.as_str(), *exponent));
            (
                (if term.is_negative { '-' } else { '+' }, factors.collect()),
                None,
            )
        }),
    )?;
    out.push_str("$.\n");
    if let Some(defect) = result.ramification_defect {
        riemann_symbol(out, result)?;
        writeln!(out, "The ramification defect is ${defect}$.")?;
    }
    writeln!(out, "\\end{{flushleft}}")
}

fn riemann_symbol(out: &mut String, result: &Periods) -> fmt::Result {
    let (points, mut places, mut polynomials) = (&result.singularities, Vec::new(), Vec::new());
    for (index, point) in points.iter().enumerate() {
        places.push(
            match rational_point(result, point).filter(|number| number.len() <= LONGEST_NUMBER) {
                _ if index + 1 == points.len() => "\\infty".into(),
                Some(number) => Math(&number).to_string(),
                None => {
                    polynomials.push(&point.at);
                    format!("\\rho_{{{}}}", polynomials.len())
                }
            },
        );
    }
    if points.len() <= MOST_COLUMNS {
        writeln!(
            out,
            "\nIts Riemann symbol is\n\\[ \\left\\{{ \\begin{{array}}{{{}}}",
            "c".repeat(points.len())
        )?;
        writeln!(out, "{} \\\\[3pt] \\hline \\\\[-9pt]", places.join(" & "))?;
        for row in 0..result.operator.len().saturating_sub(1) {
            let entries = points
                .iter()
                .map(|point| Math(point.exponents.get(row).map_or("", |e| e)).to_string());
            writeln!(out, "{} \\\\[3pt]", Vec::from_iter(entries).join(" & "))?;
        }
        out.push_str("\\end{array} \\right\\}. \\]\n");
    } else {
        for (place, point) in places.iter().zip(points) {
            writeln!(
                out,
                "\nThe exponents at ${place}$ are {}.",
                list(&point.exponents, &|e| format!("${}$", Math(e)))
            )?;
        }
    }
    for (number, polynomial) in (1..).zip(polynomials) {
        writeln!(
            out,
            "Here $\\rho_{{{number}}}$ is any root of ${}$.",
            Math(polynomial)
        )?;
    }
    let counts =
        Vec::from_iter(points.iter().map(|point| point.single_valued.to_string())).join(", ");
    writeln!(
        out,
        "At these points, the single-valued solutions have the dimensions {counts}."
    )
}
