//! The periods as a script for Singular, Sage or Macaulay2.

use super::sentences;
use crate::{
    api::{Periods, printed},
    export::{
        code::{Code, Names, System},
        weyl,
    },
};
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::fmt::{self, Write};

pub(super) fn write(out: &mut String, result: &Periods, system: System) -> fmt::Result {
    let (comment, mut names) = (system.comment(), Names::new(system));
    let letters = || result.variables.iter().chain([&result.parameter]);
    let mut ring = Vec::from_iter(letters().map(|name| names.adjoin(name)));
    writeln!(out, "{comment} Computed by brieskorn.")?;
    for sentence in sentences(result, &|text| Code(text, &names).to_string()) {
        writeln!(out, "{comment} {}", sentence.replace('\n', ""))?;
    }
    for (name, new) in letters().zip(&ring).filter(|(name, new)| name != new) {
        writeln!(
            out,
            "{comment} {} is called {new} here.",
            name.escape_default()
        )?;
    }
    let given = [
        ("f", Some(&result.polynomial)),
        ("numeratorOfForm", result.form.as_ref()),
    ];
    let given = given
        .into_iter()
        .filter_map(|(name, text)| Some((name, text?)));
    let is_inverted = |name: &&String| {
        given
            .clone()
            .any(|(_, text)| printed::terms(text).any(|term| term.exponent(name) < 0))
    };
    if system == System::Singular {
        ring.extend(
            letters()
                .filter(is_inverted)
                .map(|name| names.adjoin_inverse(name)),
        );
    }
    let (ring, code) = (ring.join(", "), |text: &String| {
        Code(text, &names).to_string()
    });
    match system {
        System::Singular => writeln!(out, "ring R = 0, ({ring}), dp;"),
        System::Sage => writeln!(out, "R.<{ring}> = LaurentPolynomialRing(QQ)"),
        System::Macaulay2 => writeln!(
            out,
            "R = QQ[symbol {}, Inverses => true, MonomialOrder => Lex];",
            ring.replace(", ", ", symbol ")
        ),
    }?;
    for (name, text) in given {
        match system {
            System::Singular => writeln!(out, "poly {name} = {};", code(text)),
            System::Sage => writeln!(out, "{name} = R({})", code(text)),
            System::Macaulay2 => writeln!(out, "{name} = promote({}, R);", code(text)),
        }?;
    }

    let t = code(&result.parameter);
    writeln!(
        out,
        "{comment} The operator in two forms, which differ by a power of {t}. D{t} differentiates."
    )?;
    weyl::algebra(out, system, &[&t])?;
    weyl::define(
        out,
        &names,
        "thetaOperator",
        &result.operator,
        &format!("({t}*D{t})"),
    )?;
    weyl::define(
        out,
        &names,
        "picardFuchs",
        &result.picard_fuchs,
        &format!("D{t}"),
    )?;
    let [open, close, keyword, end] = match system {
        System::Singular => ["list(", ")", "list ", ";"],
        System::Sage => ["[", "]", "", ""],
        System::Macaulay2 => ["{", "}", "", ";"],
    };
    let list = |items: Vec<String>, separator| format!("{open}{}{close}", items.join(separator));
    let count = result.singularities.len();
    let points = result
        .singularities
        .iter()
        .enumerate()
        .map(|(index, point)| {
            let place = if index + 1 == count {
                "\"infinity\"".into()
            } else {
                code(&point.at)
            };
            list(
                [
                    place,
                    list(point.exponents.iter().map(code).collect(), ", "),
                    point.single_valued.to_string(),
                ]
                .into(),
                ", ",
            )
        });
    writeln!(
        out,
        "{comment} Each is (polynomial with these roots, exponents, single-valued solutions)."
    )?;
    writeln!(
        out,
        "{keyword}singularPoints = {}{end}",
        list(points.collect(), ",\n  ")
    )?;
    if let Some(series) = &result.series {
        writeln!(
            out,
            "{keyword}constantTerms = {}{end}",
            list(series.iter().map(code).collect(), ",\n  ")
        )?;
    }
    Ok(())
}
