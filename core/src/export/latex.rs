//! A LaTeX fragment. Formulas that can grow are set in running text, where TeX breaks them.

use super::{
    common::{multiplicities, small_matrix, verification},
    pieces::{Piece, pieces},
};
use crate::{
    api::Answer,
    parse::{is_greek, stem},
};
use alloc::string::String;
use core::fmt::{self, Display, Formatter, Write};

/// A polynomial or a rational in math mode.
struct Math<'a>(&'a str);

/// Longer numbers are cut into runs of so many digits, between which a line may break.
const RUN: usize = 24;

impl Display for Math<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for (count, piece) in (1usize..).zip(pieces(self.0)) {
            match piece {
                Piece::Number(whole, None) => digits(out, whole),
                Piece::Number(above, Some(below)) if above.len().max(below.len()) <= RUN => {
                    write!(out, "\\tfrac{{{above}}}{{{below}}}")
                }
                Piece::Number(above, Some(below)) => {
                    out.write_char('(')?;
                    digits(out, above)?;
                    out.write_str("/\\allowbreak ")?;
                    digits(out, below)?;
                    out.write_char(')')
                }
                Piece::Name(name) => variable(out, name),
                Piece::Exponent(exponent) => write!(out, "^{{{exponent}}}"),
                Piece::Sign(sign) => out.write_char(sign),
                Piece::Times => out.write_char(' '),
                Piece::Foreign => out.write_char('?'),
            }?;
            // TeX reads lines of bounded length.
            if count % 64 == 0 {
                out.write_str("%\n")?;
            }
        }
        Ok(())
    }
}

fn digits(out: &mut Formatter<'_>, mut digits: &str) -> fmt::Result {
    while digits.len() > RUN {
        let (run, rest) = digits.split_at(RUN);
        writeln!(out, "{run}\\allowbreak")?;
        digits = rest;
    }
    out.write_str(digits)
}

fn variable(out: &mut Formatter<'_>, name: &str) -> fmt::Result {
    const CAPITALS: [&str; 11] = [
        "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega",
    ];
    let (letters, index) = name.split_at(stem(name).len());
    let small = letters.starts_with(|c: char| c.is_ascii_lowercase()) && letters != "omicron";
    if matches!(name, "f" | "A0" | "A1") {
        // Another face tells these from the polynomial and its matrices.
        write!(out, "\\mathsf{{{letters}}}")?;
    } else if letters.len() == 1 {
        out.write_str(letters)?;
    } else if (small && is_greek(letters)) || CAPITALS.contains(&letters) {
        write!(out, "\\{letters}")?;
    } else {
        write!(out, "\\,\\mathit{{{}}}", letters.replace('_', "\\_"))?;
    }
    if index.is_empty() {
        return Ok(());
    }
    write!(out, "_{{{index}}}")
}

/// A paragraph that lists `items` after `title`, or nothing where there are none.
fn paragraph<T>(
    out: &mut String,
    title: impl Display,
    items: impl IntoIterator<Item = T>,
    formula: impl Fn(&mut String, T) -> fmt::Result,
) -> fmt::Result {
    let mut items = items.into_iter().peekable();
    if items.peek().is_some() {
        writeln!(out, "\n{title}")?;
    }
    while let Some(item) = items.next() {
        out.push('$');
        formula(out, item)?;
        out.push_str(if items.peek().is_some() {
            "$,\n"
        } else {
            "$.\n"
        });
    }
    Ok(())
}

fn times(out: &mut String, count: usize) -> fmt::Result {
    if count == 1 {
        return Ok(());
    }
    write!(out, "\\,(\\times {count})")
}

pub(super) fn write(out: &mut String, answer: &Answer) -> fmt::Result {
    writeln!(
        out,
        "% Computed by brieskorn. It needs \\usepackage{{amsmath}}."
    )?;
    writeln!(out, "\\begin{{flushleft}}")?;
    // Lines that are full of fractions would touch.
    for length in ["lineskip", "lineskiplimit", "parskip"] {
        write!(out, "\\setlength{{\\{length}}}{{3pt}}")?;
    }
    out.push('\n');
    write!(
        out,
        "Let $f = {}$\nin $\\mathbf{{Q}}[",
        Math(&answer.polynomial)
    )?;
    for (place, name) in answer.variables.iter().enumerate() {
        write!(out, "{}{}", if place > 0 { ", " } else { "" }, Math(name))?;
    }
    writeln!(out, "]$.\nIts Milnor number is ${}$.", answer.milnor_number)?;
    for word in answer
        .tameness
        .map_or("", |tameness| tameness.explanation())
        .split(' ')
    {
        write!(out, "{} ", if word == "f" { "$f$" } else { word })?;
    }
    out.pop();
    writeln!(
        out,
        "\n{}",
        verification(answer).replace('Q', "$\\mathbf{Q}$")
    )?;
    invariants(out, answer)?;
    basis(out, answer)?;
    paragraph(
        out,
        "The critical values are the roots of the factors of $\\det(t - A_0)$:",
        answer.critical_values.iter().flatten(),
        |out, factor| match factor.multiplicity {
            1 => write!(out, "{}", Math(&factor.polynomial)),
            power => write!(out, "({})^{{{power}}}", Math(&factor.polynomial)),
        },
    )?;
    writeln!(out, "\\end{{flushleft}}")
}

fn invariants(out: &mut String, answer: &Answer) -> fmt::Result {
    paragraph(
        out,
        "The spectrum is",
        multiplicities(answer),
        |out, (alpha, count)| {
            write!(out, "{}", Math(alpha))?;
            times(out, count)
        },
    )?;
    paragraph(
        out,
        "The spectral pairs are",
        &answer.spectral_pairs,
        |out, pair| {
            write!(out, "({}, {})", Math(&pair.alpha), pair.weight)?;
            times(out, pair.multiplicity)
        },
    )?;
    paragraph(
        out,
        "The non-zero Hodge numbers are",
        &answer.hodge_numbers,
        |out, h| write!(out, "h^{{{},{}}} = {}", h.p, h.q, h.count),
    )?;
    paragraph(
        out,
        "The Jordan blocks of the monodromy at infinity, as (eigenvalue, size), are",
        &answer.jordan_blocks,
        |out, block| {
            match block.exponent.as_str() {
                "0" => write!(out, "(1, {})", block.size),
                "1/2" => write!(out, "(-1, {})", block.size),
                a => write!(out, "(\\exp(-2\\pi i \\cdot {}), {})", Math(a), block.size),
            }?;
            times(out, block.count)
        },
    )?;
    let factors = &answer.characteristic_polynomial;
    if !factors.is_empty() {
        out.push_str("Its characteristic polynomial is the product of cyclotomic polynomials\n$");
        for factor in factors {
            write!(out, "\\Phi_{{{}}}", factor.order)?;
            if factor.multiplicity != 1 {
                write!(out, "^{{{}}}", factor.multiplicity)?;
            }
            out.push_str("\\allowbreak\n");
        }
        out.push_str("$.\n");
    }
    Ok(())
}

fn basis(out: &mut String, answer: &Answer) -> fmt::Result {
    if answer.spectrum.is_empty() {
        return writeln!(
            out,
            "\nThe spectrum, the good basis, $A_0$ and $A_1$ are empty."
        );
    }
    let Some(basis) = &answer.basis else {
        return Ok(());
    };
    out.push_str("\nA good basis of the Brieskorn lattice is\n");
    for (j, element) in (1..).zip(basis) {
        let end = if j == basis.len() { '.' } else { ',' };
        writeln!(out, "\n$\\varphi_{{{j}}} = {}${end}", Math(element))?;
    }
    let theta = Math(&answer.parameter);
    writeln!(
        out,
        "\nIn it, $f + {theta}^2 \\partial_{{{theta}}}$ has the matrix $A_0 + {theta} A_1$, where"
    )?;
    out.push_str("$A_1 = \\operatorname{diag}(");
    for (j, alpha) in answer.spectrum.iter().enumerate() {
        write!(
            out,
            "{}{}",
            if j > 0 { ",\\allowbreak\n" } else { "" },
            Math(alpha)
        )?;
    }
    out.push_str(")$ and\n");
    let entries = answer.a0.as_deref().unwrap_or_default();
    if entries.is_empty() {
        return writeln!(out, "$A_0 = 0$.");
    }
    // amsmath's matrices have at most 10 columns.
    if let Some(rows) = small_matrix(answer, 10, 10) {
        out.push_str("\\[ A_0 = \\begin{pmatrix}\n");
        for row in rows {
            for (j, value) in row.into_iter().enumerate() {
                write!(out, "{}{}", if j > 0 { " & " } else { "" }, Math(value))?;
            }
            out.push_str(" \\\\[2pt]\n");
        }
        return writeln!(out, "\\end{{pmatrix}}. \\]");
    }
    out.push_str("the non-zero entries of $A_0$ follow.\n");
    // TeX holds a whole paragraph in memory, so each column gets its own.
    for column in entries.chunk_by(|a, b| a.1 == b.1) {
        let title = format_args!("Column {}:", column[0].1.saturating_add(1));
        paragraph(out, title, column, |out, (i, j, value)| {
            let (i, j) = (i.saturating_add(1), j.saturating_add(1));
            write!(out, "(A_0)_{{{i},{j}}} = {}", Math(value))
        })?;
    }
    Ok(())
}
