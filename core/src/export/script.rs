//! Scripts for Singular, Sage and Macaulay2.

use super::{
    common::verification,
    pieces::{Piece, pieces},
};
use crate::{
    api::Answer,
    parse::{is_greek, stem},
};
use alloc::{
    collections::{BTreeMap, BTreeSet},
    format,
    string::String,
    vec::Vec,
};
use core::fmt::{self, Display, Formatter, Write};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum System {
    Singular,
    Sage,
    Macaulay2,
}

impl System {
    fn comment(self) -> &'static str {
        match self {
            Self::Singular => "//",
            Self::Sage => "#",
            Self::Macaulay2 => "--",
        }
    }

    /// Built-in words are too many to list, and grow with each release. So only a letter or a
    /// Greek name, with or without digits, is kept, unless the script or the system uses it.
    fn allows(self, name: &str) -> bool {
        let letters = stem(name);
        let plain =
            is_greek(letters) || matches!(letters.as_bytes(), [b] if b.is_ascii_alphabetic());
        let taken = match self {
            Self::Singular => false,
            Self::Sage => name == "lambda",
            // o1, o2, … are the outputs.
            Self::Macaulay2 => {
                matches!(name, "chi" | "pi" | "zeta" | "Beta" | "Gamma")
                    || (letters == "o" && name != "o")
            }
        };
        plain && !taken && !matches!(name, "R" | "f" | "phi" | "A0" | "A1")
    }
}

/// From the names in an answer to those in a script.
type Names<'a> = BTreeMap<&'a str, String>;

/// A polynomial or a rational, as code.
struct Code<'a>(&'a str, &'a Names<'a>);

impl Display for Code<'_> {
    /// A long sum is bracketed in runs: the interpreters recurse once for each `+` of a flat one.
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        const RUN: usize = 200;
        let signs = self.0.bytes().filter(|b| matches!(b, b'+' | b'-'));
        let long = self.0.len() > RUN && signs.count() >= RUN;
        out.write_str(if long { "((" } else { "" })?;
        let mut terms = 0;
        for piece in pieces(self.0) {
            match piece {
                Piece::Number(whole, None) => out.write_str(whole),
                Piece::Number(above, Some(below)) => write!(out, "{above}/{below}"),
                Piece::Name(name) => out.write_str(self.1.get(name).map_or("?", |name| name)),
                Piece::Exponent(digits) => write!(out, "^{digits}"),
                Piece::Sign(sign) => {
                    terms += 1;
                    match (terms % RUN, sign) {
                        (0, '+') => out.write_str(")+\n  ("),
                        (0, _) => out.write_str(")+\n  (-"),
                        _ => out.write_char(sign),
                    }
                }
                Piece::Times => out.write_char('*'),
                Piece::Foreign => out.write_char('?'),
            }?;
        }
        out.write_str(if long { "))" } else { "" })
    }
}

struct Script<'a> {
    out: &'a mut String,
    answer: &'a Answer,
    system: System,
    names: &'a Names<'a>,
}

pub(super) fn write(out: &mut String, answer: &Answer, system: System) -> fmt::Result {
    let comment = system.comment();
    writeln!(
        out,
        "{comment} Computed by brieskorn. The Milnor number is {}.",
        answer.milnor_number
    )?;
    writeln!(
        out,
        "{comment} {}",
        answer
            .tameness
            .map_or("", |tameness| tameness.explanation())
    )?;
    writeln!(out, "{comment} {}", verification(answer))?;

    let mut used = BTreeSet::new();
    let mut ring = Vec::new();
    let mut adjoin = |name: &str| {
        let mut new = String::from(name);
        if !system.allows(name) || used.contains(name) {
            new.retain(|c| c.is_ascii_alphanumeric());
            new = String::from(new.trim_start_matches(|c: char| c.is_ascii_digit())) + "Var";
            if used.contains(&new) {
                new = format!("{new}{}", ring.len());
            }
        }
        used.insert(new.clone());
        ring.push(new.clone());
        new
    };
    let mut names = Names::new();
    for name in answer.variables.iter().chain([&answer.parameter]) {
        let new = adjoin(name);
        if new != *name {
            writeln!(
                out,
                "{comment} {} is called {new} here.",
                name.escape_default()
            )?;
        }
        names.insert(name, new);
    }
    let value = answer.critical_values.as_ref().map(|_| adjoin("t"));

    let names = &names;
    let mut script = Script {
        out,
        answer,
        system,
        names,
    };
    script.ring(&ring.join(", "))?;
    script.basis()?;
    script.invariants()?;
    value.map_or(Ok(()), |value| script.critical_values(value))
}

impl Script<'_> {
    fn comment(&mut self, text: impl Display) -> fmt::Result {
        writeln!(self.out, "{} {text}", self.system.comment())
    }

    fn ring(&mut self, variables: &str) -> fmt::Result {
        let f = Code(&self.answer.polynomial, self.names);
        match self.system {
            System::Singular => writeln!(self.out, "ring R = 0, ({variables}), dp;\npoly f = {f};"),
            System::Sage => writeln!(self.out, "R.<{variables}> = QQ[]\nf = R({f})"),
            System::Macaulay2 => {
                // "symbol" takes a name whatever value it has had before.
                let symbols = variables.replace(", ", ", symbol ");
                writeln!(self.out, "R = QQ[symbol {symbols}];\nf = promote({f}, R);")
            }
        }
    }

    fn basis(&mut self) -> fmt::Result {
        let (answer, names) = (self.answer, self.names);
        if let (Some(basis), Some(a0)) = (&answer.basis, &answer.a0) {
            let theta = Code(&answer.parameter, names);
            self.comment(format_args!(
                "The good basis, as a row: f*phi + {theta}^2 * d(phi)/d({theta}) = \
                 phi*(A0 + {theta}*A1) in the Brieskorn lattice."
            ))?;
            let basis = basis.iter().map(|element| Code(element, names));
            match self.system {
                System::Singular => {
                    writeln!(self.out, "ideal phi;")?;
                    for (j, element) in (1..).zip(basis) {
                        writeln!(self.out, "phi[{j}] = {element};")?;
                    }
                }
                System::Sage => self.enclose("phi = vector(R, [", basis, "])")?,
                System::Macaulay2 => self.enclose("phi = matrix(R, {{", basis, "}});")?,
            }
            self.matrix("A0", a0.iter().map(|(i, j, value)| (*i, *j, value)))?;
        }
        self.comment("The diagonal of A1 is the spectrum.")?;
        let diagonal = answer.spectrum.iter().enumerate();
        self.matrix("A1", diagonal.map(|(j, alpha)| (j, j, alpha)))
    }

    fn matrix<'v>(
        &mut self,
        name: &str,
        entries: impl Iterator<Item = (usize, usize, &'v String)>,
    ) -> fmt::Result {
        let (mu, names) = (self.answer.spectrum.len(), self.names);
        let entries = entries.filter(|&(i, j, _)| i < mu && j < mu);
        let mut entries = entries.map(|(i, j, value)| (i, j, Code(value, names)));
        match self.system {
            System::Singular => {
                writeln!(self.out, "matrix {name}[{mu}][{mu}];")?;
                entries.try_for_each(|(i, j, value)| {
                    writeln!(self.out, "{name}[{},{}] = {value};", i + 1, j + 1)
                })
            }
            System::Sage => {
                writeln!(
                    self.out,
                    "{name} = matrix(QQ, {mu}, {mu}, sparse={})",
                    if mu > 100 { "True" } else { "False" }
                )?;
                entries
                    .try_for_each(|(i, j, value)| writeln!(self.out, "{name}[{i},{j}] = {value}"))
            }
            System::Macaulay2 => {
                writeln!(
                    self.out,
                    "{name} = mutableMatrix(QQ, {mu}, {mu}, Dense => false);"
                )?;
                for (i, j, value) in entries {
                    writeln!(self.out, "{name}_({i},{j}) = {value};")?;
                }
                writeln!(self.out, "{name} = matrix {name};")
            }
        }
    }

    fn invariants(&mut self) -> fmt::Result {
        let (answer, names) = (self.answer, self.names);
        self.comment("Each is (alpha, weight, multiplicity).")?;
        let pairs = answer.spectral_pairs.iter();
        let pairs = pairs.map(|p| {
            format!(
                "{}, {}, {}",
                Code(&p.alpha, names),
                p.weight,
                p.multiplicity
            )
        });
        self.tuples("spectralPairs", pairs)?;
        self.comment(
            "Of the monodromy. Each is (a, size, count), for the eigenvalue exp(-2*pi*i*a).",
        )?;
        let blocks = answer.jordan_blocks.iter();
        let blocks =
            blocks.map(|b| format!("{}, {}, {}", Code(&b.exponent, names), b.size, b.count));
        self.tuples("jordanBlocks", blocks)
    }

    fn critical_values(&mut self, variable: String) -> fmt::Result {
        self.comment(format_args!(
            "Each is (polynomial in {variable}, multiplicity), a factor of det({variable} - A0)."
        ))?;
        let names = Names::from([("t", variable)]);
        let factors = self.answer.critical_values.iter().flatten();
        let factors =
            factors.map(|c| format!("{}, {}", Code(&c.polynomial, &names), c.multiplicity));
        self.tuples("criticalValues", factors)
    }

    fn tuples(&mut self, name: &str, tuples: impl Iterator<Item = String>) -> fmt::Result {
        let (open, close) = match self.system {
            System::Singular => {
                writeln!(self.out, "list {name};")?;
                return (1..)
                    .zip(tuples)
                    .try_for_each(|(j, tuple)| writeln!(self.out, "{name}[{j}] = list({tuple});"));
            }
            System::Sage => ('[', "]"),
            System::Macaulay2 => ('{', "};"),
        };
        let tuples = tuples.map(|tuple| format!("({tuple})"));
        self.enclose(&format!("{name} = {open}"), tuples, close)
    }

    /// A list with one item on each line.
    fn enclose(
        &mut self,
        open: &str,
        items: impl Iterator<Item = impl Display>,
        close: &str,
    ) -> fmt::Result {
        self.out.push_str(open);
        let mut separator = "";
        for item in items {
            write!(self.out, "{separator}\n  {item}")?;
            separator = ",";
        }
        writeln!(self.out, "{close}")
    }
}
