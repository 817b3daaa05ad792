//! The polynomials and rationals of an answer in LaTeX's math mode.

use crate::{
    api::{
        greek,
        printed::{self, Term},
    },
    parse::stem,
};
use alloc::{format, string::String};
use core::fmt::{self, Display, Formatter, Write};

/// A polynomial or a rational in math mode.
pub(super) struct Math<'a>(pub &'a str);

/// Longer numbers are cut into runs of so many digits, between which a line may break.
const RUN: usize = 24;

/// A polynomial or a rational in math mode, with or without `factorials`.
pub fn latex(text: &str, factorials: bool) -> String {
    match factorials {
        true => format!("{}", OverFactorials(text)),
        false => format!("{}", Math(text)),
    }
}

/// At most so many terms of a polynomial, and dots for the rest. It stops at a long number too.
pub fn latex_of_beginning(text: &str, most: usize) -> String {
    let is_short = |term: &&str| {
        term.split(['/', '*'])
            .all(|part| part.len() <= RUN || !part.ends_with(|c: char| c.is_ascii_digit()))
    };
    let end = printed::split(text)
        .take(most)
        .take_while(is_short)
        .map(str::len)
        .sum();
    let dots = match &text[end..] {
        "" => "",
        _ if end == 0 => "\\cdots",
        _ => "+\\cdots",
    };
    format!("{}{dots}", Math(&text[..end])).replace("%\n", "")
}

/// A polynomial with each power over the factorial of its exponent.
pub(super) struct OverFactorials<'a>(pub &'a str);

impl Display for Math<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        polynomial(out, self.0, false)
    }
}

impl Display for OverFactorials<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        polynomial(out, self.0, true)
    }
}

fn polynomial(out: &mut Formatter<'_>, text: &str, factorials: bool) -> fmt::Result {
    for (index, term) in printed::split(text).map(Term::read).enumerate() {
        // TeX reads lines of bounded length.
        if index % 8 == 7 {
            out.write_str("%\n")?;
        }
        let Some(term) = term else {
            return out.write_char('?');
        };
        if term.negative || index > 0 {
            out.write_char(if term.negative { '-' } else { '+' })?;
        }
        let scaled = factorials.then(|| term.over_factorials());
        let coefficient = match &scaled {
            Some(size) => Some(&size[..]).filter(|&size| size != "1"),
            None => term.coefficient,
        };
        coefficient.map_or(Ok(()), |size| number(out, size))?;
        for (place, &(name, exponent)) in term.powers.iter().enumerate() {
            // A word stands apart from the factors beside it.
            let near = &term.powers[place.saturating_sub(1)..=place];
            if place > 0 || coefficient.is_some() {
                out.write_str(if near.iter().any(|(name, _)| is_word(name)) {
                    "\\,"
                } else {
                    " "
                })?;
            }
            match exponent {
                1 => variable(out, name),
                _ if factorials => write!(
                    out,
                    "\\tfrac{{{}^{{{exponent}}}}}{{{exponent}!}}",
                    Math(name)
                ),
                _ => variable(out, name).and_then(|()| write!(out, "^{{{exponent}}}")),
            }?;
        }
    }
    Ok(())
}

fn number(out: &mut Formatter<'_>, size: &str) -> fmt::Result {
    match size.split_once('/') {
        None => digits(out, size),
        Some((above, below)) if above.len().max(below.len()) <= RUN => {
            write!(out, "\\tfrac{{{above}}}{{{below}}}")
        }
        Some((above, below)) => {
            out.write_char('(')?;
            digits(out, above)?;
            out.write_str("/\\allowbreak ")?;
            digits(out, below)?;
            out.write_char(')')
        }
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

fn is_word(name: &str) -> bool {
    stem(name).len() > 1 && greek::symbol(stem(name)).is_none()
}

fn variable(out: &mut Formatter<'_>, name: &str) -> fmt::Result {
    let (letters, index) = name.split_at(stem(name).len());
    if matches!(name, "f" | "A0" | "A1") {
        // Another face tells these from the polynomial and its matrices.
        write!(out, "\\mathsf{{{letters}}}")?;
    } else if letters.len() == 1 {
        out.write_str(letters)?;
    } else if greek::symbol(letters).is_some() {
        write!(out, "\\{letters}")?;
    } else {
        write!(out, "\\mathit{{{}}}", letters.replace('_', "\\_"))?;
    }
    if index.is_empty() {
        return Ok(());
    }
    write!(out, "_{{{index}}}")
}
