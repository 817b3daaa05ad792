//! The answer for a person to read.

use super::common::{multiplicities, small_matrix, verification};
use crate::api::Answer;
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::fmt::{self, Write};

const WIDTH: usize = 100;

pub(super) fn write(out: &mut String, answer: &Answer) -> fmt::Result {
    writeln!(out, "f = {}", answer.polynomial)?;
    writeln!(out, "Variables: {}", answer.variables.join(", "))?;
    for note in &answer.notes {
        writeln!(out, "Note: {note}")?;
    }
    writeln!(out, "\nMilnor number: {}", answer.milnor_number)?;
    writeln!(
        out,
        "{}\n{}",
        answer
            .tameness
            .map_or("", |tameness| tameness.explanation()),
        verification(answer)
    )?;
    if answer.spectrum.is_empty() {
        writeln!(
            out,
            "\nf has no critical point: the spectrum and the good basis are empty."
        )?;
    } else {
        spectrum(out, answer);
        monodromy(out, answer)?;
        basis(out, answer)?;
        critical_values(out, answer);
    }
    // The text goes to terminals, which obey control characters.
    let control = |c: char| c.is_control() && c != '\n';
    if out.contains(control) {
        out.retain(|c| !control(c));
    }
    Ok(())
}

fn spectrum(out: &mut String, answer: &Answer) {
    out.push_str("\nSpectrum\n");
    let numbers = multiplicities(answer).map(|(alpha, count)| match count {
        1 => alpha.into(),
        _ => format!("{alpha} (×{count})"),
    });
    wrapped(out, numbers, ",");

    out.push_str("\nSpectral pairs\n");
    let pairs = answer.spectral_pairs.iter();
    let pairs = pairs.map(|p| {
        [
            p.alpha.clone(),
            p.weight.to_string(),
            p.multiplicity.to_string(),
        ]
    });
    table(out, ["α", "weight", "multiplicity"], pairs);

    out.push_str("\nHodge numbers\n");
    let numbers = answer.hodge_numbers.iter();
    wrapped(
        out,
        numbers.map(|h| format!("h({},{}) = {}", h.p, h.q, h.count)),
        ",",
    );
}

fn monodromy(out: &mut String, answer: &Answer) -> fmt::Result {
    out.push_str("\nMonodromy at infinity\n");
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
    writeln!(
        out,
        "\nIn this basis f + {theta}^2*d/d{theta} has the matrix A0 + {theta}*A1, \
         with A1 = diag(α)."
    )?;
    if a0.is_empty() {
        return writeln!(out, "\nA0 = 0");
    }
    if let Some(rows) = small_matrix(answer, 24, WIDTH / 2) {
        let width = |j: usize| column_width(rows.iter().map(|row| row[j])) + 2;
        let widths: Vec<usize> = (0..rows.len()).map(width).collect();
        if widths.iter().sum::<usize>() <= WIDTH {
            out.push_str("\nA0\n");
            for row in rows {
                for (value, width) in row.into_iter().zip(&widths) {
                    write!(out, "{value:>width$}")?;
                }
                out.push('\n');
            }
            return Ok(());
        }
    }
    out.push_str("\nNon-zero entries of A0, as [row,column] from 1\n");
    a0.iter().try_for_each(|(i, j, value)| {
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

/// Bounded, so that one long cell does not pad every row.
fn column_width<'a>(cells: impl Iterator<Item = &'a str>) -> usize {
    let widths = cells.map(|cell| cell.chars().take(WIDTH).count());
    widths.max().unwrap_or(0)
}

fn table<const N: usize>(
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
fn wrapped(out: &mut String, items: impl Iterator<Item = String>, separator: &str) {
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
