//! The pairing and the potential for a person to read.

use super::{euler_terms, extent, form_pairs};
use crate::{
    api::{Answer, Potential, printed},
    export::{
        common::{View, summand},
        text::{matrix, sum, table, wrapped},
    },
};
use alloc::{format, string::String, vec::Vec};
use core::fmt::{self, Write};
use core::iter::zip;

pub fn write(out: &mut String, view: View) -> fmt::Result {
    pairing(out, view.answer)?;
    (view.answer.potential.iter()).try_for_each(|stated| potential(out, view, stated))
}

fn pairing(out: &mut String, answer: &Answer) -> fmt::Result {
    let Some(eta @ [_, ..]) = answer.pairing.as_deref() else {
        return Ok(());
    };
    let theta = &answer.parameter;
    let modulo = answer
        .precision
        .map_or(String::new(), |k| format!(" modulo {theta}^{k}"));
    writeln!(out, "\nPairing")?;
    writeln!(
        out,
        "  The basis is self-dual: K(φi, φj) is the constant η[i,j]{modulo}."
    )?;
    writeln!(
        out,
        "  K is K. Saito's higher residue pairing, without the factor {theta}^{}.",
        answer.variables.len()
    )?;
    matrix(out, "η", eta, answer.spectrum.len())?;
    if answer.form_pairing.is_some() {
        writeln!(
            out,
            "\nPairing of the forms{modulo}; K(b, a) is K(a, b) at -{theta}"
        )?;
    }
    (form_pairs(answer).into_iter())
        .try_for_each(|(a, b, value)| writeln!(out, "  K(form {a}, form {b}) = {value}"))
}

/// A term with its sign, as the style asks.
fn term(text: &str, factorials: bool) -> String {
    let Some(term) = printed::Term::read(text).filter(|_| factorials) else {
        return text.into();
    };
    let coefficient = term.over_factorials();
    let powers = term.powers.iter().map(|&(name, e)| match e {
        1 => name.into(),
        _ => format!("{name}^{e}/{e}!"),
    });
    let factors = Vec::from_iter(
        Some(coefficient)
            .filter(|c| c != "1")
            .into_iter()
            .chain(powers),
    );
    format!(
        "{}{}",
        if term.negative { '-' } else { '+' },
        factors.join("*")
    )
}

fn potential(out: &mut String, view: View, potential: &Potential) -> fmt::Result {
    let (answer, order) = (view.answer, potential.order);
    writeln!(out, "\nFlat coordinates")?;
    let elements = answer.basis.iter().flatten();
    let rows = zip(&potential.coordinates, &potential.weights).zip(elements);
    let rows = rows.map(|((name, weight), element)| [name, weight, element].map(String::clone));
    table(out, ["coordinate", "weight", "basis element"], rows);

    writeln!(out, "\nPotential F, {}", extent(potential))?;
    for (degree, terms) in printed::by_degree(&potential.polynomial) {
        writeln!(out, "  Degree {degree}")?;
        let terms = printed::split(terms).map(|text| term(text, view.style.factorials));
        let spaced = terms
            .enumerate()
            .map(|(index, text)| match text.strip_prefix('-') {
                Some(size) => format!("- {size}"),
                None => format!(
                    "{}{}",
                    if index > 0 { "+ " } else { "" },
                    text.trim_start_matches('+')
                ),
            });
        let mut lines = String::new();
        wrapped(&mut lines, spaced, "");
        lines
            .lines()
            .try_for_each(|line| writeln!(out, "  {line}"))?;
    }
    writeln!(
        out,
        "\nEuler field E; EF = (3 - d)*F up to quadratic terms, with d = {}",
        potential.charge
    )?;
    sum(
        out,
        euler_terms(potential).map(|(c, name)| (summand(c), Some(format!("d/d{name}")))),
    )?;

    let (theta, degree) = (&answer.parameter, order.saturating_sub(1));
    writeln!(
        out,
        "\nUnfolding f + Σ si*φi at {theta} = 0, up to degree {degree}"
    )?;
    for (i, s) in (1..).zip(&potential.unfolding) {
        writeln!(out, "  s{i} = {s}")?;
    }
    writeln!(
        out,
        "\nPrimitive form Σ ζi*φi, up to degree {degree}; the other ζi are 0"
    )?;
    for (i, zeta) in (1..)
        .zip(&potential.primitive_form)
        .filter(|(_, zeta)| *zeta != "0")
    {
        writeln!(out, "  ζ{i} = {zeta}")?;
    }
    Ok(())
}
