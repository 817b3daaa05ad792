//! The answer for a person to read.

use super::common::{
    Degree, Entries, Summand, View, bernstein_factors, degree, germ_facts, homogeneity,
    operator_summands, question, small_matrix, standing, summand,
};
use super::frobenius;
use crate::api::{Answer, Form, Setting, Singularities, printed::is_sum};
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::fmt::{self, Write};

const WIDTH: usize = 100;

/// The question, and the notes.
pub(super) fn heading(out: &mut String, answer: &Answer) -> fmt::Result {
    writeln!(out, "f = {}", answer.polynomial)?;
    writeln!(out, "Variables: {}", answer.variables.join(", "))?;
    writeln!(out, "{}", question(answer, &|text| text.into()).join("\n"))?;
    answer
        .notes
        .iter()
        .try_for_each(|note| writeln!(out, "Note: {note}"))
}

/// The text goes to terminals, which obey control characters.
pub(super) fn remove_controls(out: &mut String) {
    let control = |c: char| c.is_control() && c != '\n';
    if out.contains(control) {
        out.retain(|c| !control(c));
    }
}

pub(super) fn write(out: &mut String, view: View) -> fmt::Result {
    let answer = view.answer;
    heading(out, answer)?;
    writeln!(out, "\nMilnor number: {}", answer.milnor_number)?;
    for (name, value) in germ_facts(answer) {
        writeln!(out, "{name}: {value}")?;
    }
    for sentence in homogeneity(answer)
        .map(String::from)
        .into_iter()
        .chain(standing(answer))
    {
        writeln!(out, "{sentence}")?;
    }
    if answer.spectrum.is_empty() {
        let cause = if answer.setting == Setting::Germ {
            "f is smooth at this point"
        } else {
            "f has no critical point"
        };
        writeln!(out, "\n{cause}: the spectrum and the good basis are empty.")?;
    } else {
        spectrum(out, view);
        monodromy(out, answer)?;
    }
    if let Some(roots) = &answer.bernstein_roots {
        out.push_str("\nBernstein–Sato polynomial b(s)\n");
        wrapped(
            out,
            bernstein_factors(roots)
                .iter()
                .map(|(factor, exponent)| power(factor, *exponent)),
            " ·",
        );
    }
    if !answer.spectrum.is_empty() {
        basis(out, answer)?;
        critical_values(out, answer);
    }
    for (number, form) in (1..).zip(&answer.forms) {
        writeln!(out, "\nForm {number}: {}", form.form)?;
        self::form(out, answer, form)?;
    }
    frobenius::text::write(out, view)?;
    remove_controls(out);
    Ok(())
}

fn spectrum(out: &mut String, view: View) {
    let (answer, name) = (view.answer, if view.style.shift { "α − 1" } else { "α" });
    out.push_str(if view.style.shift {
        "\nSpectrum, shifted: the numbers α − 1\n"
    } else {
        "\nSpectrum\n"
    });
    let numbers = view
        .multiplicities()
        .into_iter()
        .map(|(alpha, count)| match count {
            1 => alpha,
            _ => format!("{alpha} (×{count})"),
        });
    wrapped(out, numbers, ",");

    out.push_str("\nSpectral pairs\n");
    let pairs = answer.spectral_pairs.iter();
    let pairs = pairs.map(|p| {
        [
            view.spectral_number(&p.alpha),
            p.weight.to_string(),
            p.multiplicity.to_string(),
        ]
    });
    table(out, [name, "weight", "multiplicity"], pairs);

    out.push_str("\nHodge numbers\n");
    let numbers = answer.hodge_numbers.iter();
    wrapped(
        out,
        numbers.map(|h| format!("h({},{}) = {}", h.p, h.q, h.count)),
        ",",
    );
}

fn monodromy(out: &mut String, answer: &Answer) -> fmt::Result {
    out.push_str(if answer.setting == Setting::Germ {
        "\nMonodromy\n"
    } else {
        "\nMonodromy at infinity\n"
    });
    let blocks = answer.jordan_blocks.iter().map(|block| {
        let eigenvalue = match block.exponent.as_str() {
            "0" => "1".into(),
            "1/2" => "-1".into(),
            exponent => format!("exp(-2πi·{exponent})"),
        };
        [eigenvalue, block.size.to_string(), block.count.to_string()]
    });
    table(out, ["eigenvalue", "Jordan block size", "blocks"], blocks);
    writeln!(
        out,
        "\nCharacteristic polynomial of the monodromy, in cyclotomic polynomials"
    )?;
    let factors = answer.characteristic_polynomial.iter();
    let factors = factors.map(|factor| match factor.multiplicity {
        1 => format!("Φ{}", factor.order),
        power => format!("Φ{}^{power}", factor.order),
    });
    wrapped(out, factors, " ·");
    Ok(())
}

fn basis(out: &mut String, answer: &Answer) -> fmt::Result {
    let (Some(basis), Some(a0)) = (&answer.basis, &answer.a0) else {
        return Ok(());
    };
    out.push_str("\nGood basis\n");
    // The elements can be huge, so they do not go through `table`.
    let index = basis.len().to_string().len();
    let width = column_width(answer.spectrum.iter().map(String::as_str));
    writeln!(out, "  {:index$}  {:width$}  φ", "j", "α")?;
    for (j, (alpha, element)) in (1..).zip(answer.spectrum.iter().zip(basis)) {
        writeln!(out, "  {j:<index$}  {alpha:width$}  {element}")?;
    }
    let theta = &answer.parameter;
    let (f, modulo) = match answer.precision {
        Some(precision) => ("f - f(point)", format!(" modulo {theta}^{precision}")),
        None => ("f", String::new()),
    };
    writeln!(
        out,
        "\nIn this basis {f} + {theta}^2*d/d{theta} has the matrix A0 + {theta}*A1{modulo}, with A1 = diag(α)."
    )?;
    matrix(out, "A0", a0, answer.spectrum.len())
}

pub(super) fn matrix(out: &mut String, name: &str, entries: Entries, mu: usize) -> fmt::Result {
    if entries.is_empty() {
        return writeln!(out, "\n{name} = 0");
    }
    if let Some(rows) = small_matrix(entries, mu, 24, WIDTH / 2) {
        let width = |j: usize| column_width(rows.iter().map(|row| row[j])) + 2;
        let widths: Vec<usize> = (0..rows.len()).map(width).collect();
        if widths.iter().sum::<usize>() <= WIDTH {
            writeln!(out, "\n{name}")?;
            for row in rows {
                for (value, width) in row.into_iter().zip(&widths) {
                    write!(out, "{value:>width$}")?;
                }
                out.push('\n');
            }
            return Ok(());
        }
    }
    writeln!(out, "\nNon-zero entries of {name}, as [row,column] from 1")?;
    entries.iter().try_for_each(|(i, j, value)| {
        writeln!(
            out,
            "  [{},{}] = {value}",
            i.saturating_add(1),
            j.saturating_add(1)
        )
    })
}

fn critical_values(out: &mut String, answer: &Answer) {
    if let Some(factors) = &answer.critical_values {
        out.push_str("\nCritical values\n");
        let rows = factors
            .iter()
            .map(|f| [f.multiplicity.to_string(), f.polynomial.clone()]);
        table(out, ["multiplicity", "roots of"], rows);
    }
}

fn power(factor: &str, exponent: usize) -> String {
    match (
        is_sum(factor) || (exponent > 1 && factor.contains(['*', '^'])),
        exponent,
    ) {
        (false, 1) => factor.into(),
        (true, 1) => format!("({factor})"),
        (false, _) => format!("{factor}^{exponent}"),
        (true, _) => format!("({factor})^{exponent}"),
    }
}

/// A sum with a term on each line, each of which ends in a `symbol`, or in none.
pub(super) fn sum<'a>(
    out: &mut String,
    terms: impl Iterator<Item = (Summand<'a>, Option<String>)>,
) -> fmt::Result {
    for (index, ((sign, factors), symbol)) in terms.enumerate() {
        let factors = factors
            .into_iter()
            .map(|(factor, exponent)| power(factor, exponent));
        let product = Vec::from_iter(factors.chain(symbol)).join("*");
        let sign = if index == 0 && sign == '+' { ' ' } else { sign };
        writeln!(
            out,
            "    {sign} {}",
            if product.is_empty() { "1" } else { &product }
        )?;
    }
    Ok(())
}

fn form(out: &mut String, answer: &Answer, form: &Form) -> fmt::Result {
    match degree(answer, form) {
        Degree::Exactly(degree) => writeln!(out, "  V-degree: {degree}"),
        Degree::AtLeast(bound) => writeln!(out, "  V-degree: at least {bound}"),
        Degree::OfZero => writeln!(out, "  Its class is zero."),
    }?;
    if let Some(coordinates) = form
        .coordinates
        .as_ref()
        .filter(|all| !all.is_empty() || answer.precision.is_some())
    {
        let modulo = answer.precision.map_or(String::new(), |precision| {
            format!(", modulo {}^{precision}", answer.parameter)
        });
        writeln!(
            out,
            "  In the good basis{modulo}:{}",
            if coordinates.is_empty() { " 0" } else { "" }
        )?;
        sum(
            out,
            coordinates
                .iter()
                .map(|(j, value)| (summand(value), Some(format!("φ{}", j.saturating_add(1))))),
        )?;
    }
    let operators = [
        (
            "Oscillatory",
            &form.oscillatory,
            None,
            "D",
            format!("tau = 1/{} and D = tau*d/dtau", answer.parameter),
        ),
        (
            "Picard–Fuchs",
            &form.picard_fuchs,
            form.singularities.as_ref(),
            "Dt",
            "Dt = d/dt".into(),
        ),
    ];
    for (name, operator, lead, symbol, legend) in operators {
        if let Some(operator) = operator {
            writeln!(out, "  {name} operator, with {legend}:")?;
            sum(
                out,
                operator_summands(operator, lead)
                    .map(|(term, order)| (term, (order > 0).then(|| power(symbol, order)))),
            )?;
        }
    }
    if let Some(Singularities {
        critical, apparent, ..
    }) = &form.singularities
    {
        let critical =
            Vec::from_iter(critical.iter().map(|factor| factor.polynomial.as_str())).join(", ");
        for (kind, factors) in [
            ("Singular critical values", &critical),
            ("Apparent singularities", apparent),
        ] {
            match factors.as_str() {
                "" | "1" => writeln!(out, "  {kind}: none"),
                _ => writeln!(out, "  {kind}: the roots of {factors}"),
            }?;
        }
    }
    Ok(())
}

/// Bounded, so that one long cell does not pad every row.
fn column_width<'a>(cells: impl Iterator<Item = &'a str>) -> usize {
    let widths = cells.map(|cell| cell.chars().take(WIDTH).count());
    widths.max().unwrap_or(0)
}

pub(super) fn table<const N: usize>(
    out: &mut String,
    head: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) {
    let rows: Vec<_> = [head.map(String::from)].into_iter().chain(rows).collect();
    let mut widths: [usize; N] =
        core::array::from_fn(|j| column_width(rows.iter().map(|row| row[j].as_str())));
    widths[N - 1] = 0;
    for row in &rows {
        for (cell, width) in row.iter().zip(widths) {
            let _ = write!(out, "  {cell:width$}");
        }
        out.push('\n');
    }
}

/// Indented lines of items, with `separator` after all but the last.
pub(super) fn wrapped(out: &mut String, items: impl Iterator<Item = String>, separator: &str) {
    let mut column = 0;
    for item in items {
        let length = 1 + item.chars().count() + separator.chars().count();
        if column > 0 {
            out.push_str(separator);
        }
        if column == 0 || column + length > WIDTH {
            out.push_str(if column == 0 { " " } else { "\n " });
            column = 1;
        }
        out.push(' ');
        out.push_str(&item);
        column += length;
    }
    out.push('\n');
}
