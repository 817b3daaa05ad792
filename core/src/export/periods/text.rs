//! The periods for a person to read.

use super::{derivation, rational_point, sentences, terms};
use crate::{
    api::{Periods, printed::is_sum},
    export::text::wrapped,
};
use alloc::{format, string::String, vec::Vec};
use core::{
    fmt::{self, Write},
    iter::zip,
};

/// A longer polynomial gets a name in the Riemann symbol.
const LONGEST_PLACE: usize = 32;

pub(super) fn write(out: &mut String, result: &Periods) -> fmt::Result {
    writeln!(
        out,
        "f = {}\nVariables: {}",
        result.polynomial,
        result.variables.join(", ")
    )?;
    writeln!(out, "{}", sentences(result, &|text| text.into()).join("\n"))?;
    result
        .notes
        .iter()
        .try_for_each(|note| writeln!(out, "Note: {note}"))?;
    let (t, d, order) = (
        &result.parameter,
        derivation(result),
        result.operator.len().saturating_sub(1),
    );
    if order == 0 {
        return writeln!(out, "\nThe form is exact: its Picard–Fuchs operator is 1.");
    }
    writeln!(
        out,
        "\nPicard–Fuchs operator, of order {order}, with {d} = {t}*d/d{t}"
    )?;
    for (place, term) in terms(result).iter().enumerate() {
        let factor = |(factor, exponent): &(String, usize)| {
            let base = if is_sum(factor) {
                format!("({factor})")
            } else {
                factor.clone()
            };
            if *exponent == 1 {
                base
            } else {
                format!("{base}^{exponent}")
            }
        };
        let product = Vec::from_iter(term.factors.iter().map(factor)).join("*");
        let sign = if term.is_negative {
            '-'
        } else if place > 0 {
            '+'
        } else {
            ' '
        };
        writeln!(
            out,
            "  {sign} {}",
            if product.is_empty() { "1" } else { &product }
        )?;
    }
    riemann_symbol(out, result)?;
    if let Some(defect) = result.ramification_defect {
        writeln!(out, "Ramification defect: {defect}")?;
    }
    if let Some(series @ [_, ..]) = result.series.as_deref() {
        writeln!(out, "\nThe coefficients of the series, from {t}^0 on")?;
        wrapped(out, series.iter().cloned(), ",");
    }
    Ok(())
}

/// With a row for each point, so that it fits however many there are.
fn riemann_symbol(out: &mut String, result: &Periods) -> fmt::Result {
    let (t, mut names) = (&result.parameter, Vec::new());
    let mut rows = Vec::from([[
        t.clone(),
        "exponents".into(),
        "single-valued solutions".into(),
    ]]);
    for (index, point) in result.singularities.iter().enumerate() {
        let place = match rational_point(result, point) {
            _ if index + 1 == result.singularities.len() => point.at.clone(),
            Some(number) => number,
            None if point.at.len() <= LONGEST_PLACE => format!("roots of {}", point.at),
            None => {
                names.push(&point.at);
                format!("roots of p{}", names.len())
            }
        };
        let is_apparent = point.single_valued == point.exponents.len();
        rows.push([
            place,
            point.exponents.join(", "),
            format!(
                "{}{}",
                point.single_valued,
                if is_apparent { " (all)" } else { "" }
            ),
        ]);
    }
    out.push_str("\nRiemann symbol\n");
    // The formatter takes no wider columns.
    let width = |j: usize| {
        rows.iter()
            .map(|row| row[j].len())
            .max()
            .unwrap_or(0)
            .min(200)
    };
    let (first, second) = (width(0), width(1));
    for [place, exponents, count] in &rows {
        writeln!(out, "  {place:first$}   {exponents:second$}   {count}")?;
    }
    zip(1.., names).try_for_each(|(number, polynomial)| writeln!(out, "  p{number} = {polynomial}"))
}
