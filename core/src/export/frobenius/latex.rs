//! The pairing and the potential in LaTeX.

use super::{euler_terms, extent, form_pairs};
use crate::{
    api::{Answer, Potential, printed},
    export::{
        common::{View, summand},
        latex::{matrix, modulo, paragraph, sum},
        math::{Math, OverFactorials},
    },
};
use alloc::{format, string::String};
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
    writeln!(
        out,
        "\nThe basis is self-dual. Let $K$ be K.~Saito's higher residue pairing, without the factor \
         ${}^{{{}}}$. Then $K(\\varphi_i, \\varphi_j) = \\eta_{{ij}}${}, and",
        Math(&answer.parameter),
        answer.variables.len(),
        modulo(answer)
    )?;
    matrix(out, "\\eta", eta, answer.spectrum.len())?;
    let form = |index: usize| Math(answer.forms.get(index - 1).map_or("?", |form| &form.form));
    let title = format!("The pairing of the forms{} is", modulo(answer));
    paragraph(out, title, form_pairs(answer), |out, (a, b, value)| {
        write!(out, "K({}, {}) = {}", form(a), form(b), Math(value))
    })
}

fn potential(out: &mut String, view: View, potential: &Potential) -> fmt::Result {
    let coordinates = (1..).zip(zip(&potential.coordinates, &potential.weights));
    let title = "The flat coordinates, each with its basis element and its weight, are";
    paragraph(out, title, coordinates, |out, (i, (name, weight))| {
        write!(out, "({}, \\varphi_{{{i}}}, {})", Math(name), Math(weight))
    })?;
    writeln!(
        out,
        "\nThe potential, {}, is $F = \\sum_k F_k$, with",
        extent(potential)
    )?;
    let mut parts = printed::by_degree(&potential.polynomial)
        .into_iter()
        .peekable();
    while let Some((degree, terms)) = parts.next() {
        let end = if parts.peek().is_some() { ',' } else { '.' };
        match view.style.factorials {
            true => writeln!(out, "\n$F_{{{degree}}} = {}${end}", OverFactorials(terms)),
            false => writeln!(out, "\n$F_{{{degree}}} = {}${end}", Math(terms)),
        }?;
    }
    out.push_str("\nThe Euler field is $E = ");
    let derivative = |name| Some(format!("\\partial_{{{}}}", Math(name)));
    sum(
        out,
        euler_terms(potential).map(|(c, name)| (summand(c), derivative(name))),
    )?;
    let (charge, degree) = (Math(&potential.charge), potential.order.saturating_sub(1));
    writeln!(
        out,
        "$, and $EF = (3 - d)F$ up to quadratic terms, with $d = {charge}$."
    )?;
    let series = [
        (
            "unfolding is $f + \\sum_i s_i \\varphi_i(x, 0)$",
            "s",
            &potential.unfolding,
        ),
        (
            "primitive form is $\\sum_i \\zeta_i \\varphi_i$",
            "\\zeta",
            &potential.primitive_form,
        ),
    ];
    for (name, letter, series) in series {
        writeln!(
            out,
            "\nThe {name}. Up to degree {degree}, its non-zero coefficients are these."
        )?;
        // TeX holds a whole paragraph in memory, so each gets its own.
        for (i, text) in (1..).zip(series).filter(|(_, text)| *text != "0") {
            writeln!(out, "\n${letter}_{{{i}}} = {}$", Math(text))?;
        }
    }
    Ok(())
}
