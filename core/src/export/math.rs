//! The polynomials and rationals of an answer in LaTeX's math mode.

use super::pieces::{Piece, pieces};
use crate::parse::{is_greek, stem};
use core::fmt::{self, Display, Formatter, Write};

/// A polynomial or a rational in math mode.
pub(super) struct Math<'a>(pub &'a str);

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
