//! Scripts for Singular, Sage and Macaulay2.

use super::{
    code::{Code, Names, System},
    common::{Degree, View, degree, question, standing},
    own_ring, weyl,
};
use crate::api::Answer;
use alloc::{
    collections::BTreeMap,
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::fmt::{self, Display, Write};
use core::iter::zip;

pub(super) struct Script<'a> {
    out: &'a mut String,
    pub view: View<'a>,
    system: System,
    names: &'a Names,
}

/// The question, and f in its own ring. Gives the names, and among them those of the `letters`.
pub(super) fn heading<'a>(
    out: &mut String,
    answer: &Answer,
    system: System,
    letters: impl Iterator<Item = &'a String> + Clone,
) -> Result<(Names, Vec<String>), fmt::Error> {
    let (comment, mut names) = (system.comment(), Names::new(system));
    let ring: Vec<String> = letters.clone().map(|name| names.adjoin(name)).collect();
    for sentence in question(answer, &|text| Code(text, &names).to_string())
        .into_iter()
        .chain(standing(answer))
    {
        writeln!(out, "{comment} {}", sentence.replace('\n', ""))?;
    }
    for (name, new) in zip(letters, &ring).filter(|(name, new)| name != new) {
        writeln!(
            out,
            "{comment} {} is called {new} here.",
            name.escape_default()
        )?;
    }
    own_ring::write(out, answer, names.clone())?;
    Ok((names, ring))
}

pub(super) fn write(out: &mut String, view: View, system: System) -> fmt::Result {
    let (answer, comment) = (view.answer, system.comment());
    writeln!(
        out,
        "{comment} Computed by brieskorn. The Milnor number is {}.",
        answer.milnor_number
    )?;
    let flat = answer
        .potential
        .iter()
        .flat_map(|potential| &potential.coordinates);
    let letters = answer
        .variables
        .iter()
        .chain([&answer.parameter])
        .chain(&answer.generic)
        .chain(flat);
    let (mut names, mut ring) = heading(out, answer, system, letters)?;
    let torus = answer.torus.iter().filter(|_| system == System::Singular);
    let inverses: Vec<_> = torus
        .map(|name| (name, names.adjoin_inverse(name)))
        .collect();
    ring.extend(inverses.iter().map(|(_, inverse)| inverse.clone()));
    // From here on t is the value of f, even if f has a variable of that name.
    let mut value_names = names.clone();
    let value = value_names.adjoin("t");
    ring.extend(answer.critical_values.as_ref().map(|_| value.clone()));

    let mut script = Script {
        out,
        view,
        system,
        names: &names,
    };
    script.ring(&ring.join(", "))?;
    if !inverses.is_empty() {
        script.comment("The Laurent polynomials are R modulo this ideal.")?;
        let products = inverses
            .iter()
            .map(|(name, inverse)| format!("{}*{inverse}-1", Code(name, &names)));
        script.enclose("ideal inverses =", products, ";")?;
    }
    script.basis()?;
    script.invariants()?;
    script.germ()?;
    script.forms()?;
    script.frobenius()?;
    if let Some(factors) = &answer.critical_values {
        script.comment(format_args!(
            "Each is (polynomial in {value}, multiplicity), a factor of det({value} - A0)."
        ))?;
        script.tuples(
            "criticalValues",
            factors
                .iter()
                .map(|c| format!("{}, {}", Code(&c.polynomial, &value_names), c.multiplicity)),
        )?;
    }
    weyl::write(out, &answer.forms, value_names)
}

impl Script<'_> {
    pub fn comment(&mut self, text: impl Display) -> fmt::Result {
        writeln!(self.out, "{} {text}", self.system.comment())
    }

    fn ring(&mut self, variables: &str) -> fmt::Result {
        let answer = self.view.answer;
        let is_laurent = !answer.torus.is_empty();
        match self.system {
            System::Singular => {
                let is_at_origin = answer
                    .point
                    .as_ref()
                    .is_some_and(|point| point.iter().all(|a| a == "0"));
                writeln!(
                    self.out,
                    "ring R = 0, ({variables}), {};",
                    if is_at_origin { "ds" } else { "dp" }
                )
            }
            System::Sage => writeln!(
                self.out,
                "R.<{variables}> = {}",
                if is_laurent {
                    "LaurentPolynomialRing(QQ)"
                } else {
                    "QQ[]"
                }
            ),
            System::Macaulay2 => {
                // "symbol" takes a name whatever value it has had before.
                let symbols = variables.replace(", ", ", symbol ");
                writeln!(
                    self.out,
                    "R = QQ[symbol {symbols}{}];",
                    if is_laurent {
                        ", Inverses => true, MonomialOrder => Lex"
                    } else {
                        ""
                    }
                )
            }
        }?;
        self.polynomial("f", &answer.polynomial)
    }

    pub fn polynomial(&mut self, name: &str, text: &str) -> fmt::Result {
        let code = Code(text, self.names);
        match self.system {
            System::Singular => writeln!(self.out, "poly {name} = {code};"),
            System::Sage => writeln!(self.out, "{name} = R({code})"),
            System::Macaulay2 => writeln!(self.out, "{name} = promote({code}, R);"),
        }
    }

    /// A row of polynomials.
    pub fn row<'v>(&mut self, name: &str, entries: impl Iterator<Item = &'v str>) -> fmt::Result {
        let entries = entries.map(|entry| Code(entry, self.names));
        match self.system {
            System::Singular => {
                writeln!(self.out, "ideal {name};")?;
                (1..)
                    .zip(entries)
                    .try_for_each(|(j, entry)| writeln!(self.out, "{name}[{j}] = {entry};"))
            }
            System::Sage => self.enclose(&format!("{name} = vector(R, ["), entries, "])"),
            System::Macaulay2 => self.enclose(&format!("{name} = matrix(R, {{{{"), entries, "}});"),
        }
    }

    fn number(&mut self, name: &str, text: &str) -> fmt::Result {
        let code = Code(text, self.names);
        match self.system {
            System::Singular => writeln!(self.out, "number {name} = {code};"),
            System::Sage => writeln!(self.out, "{name} = {code}"),
            System::Macaulay2 => writeln!(self.out, "{name} = {code};"),
        }
    }

    fn germ(&mut self) -> fmt::Result {
        let (answer, names) = (self.view.answer, self.names);
        if let (Some(point), Some(tau), Some(roots)) = (
            &answer.point,
            answer.tjurina_number,
            &answer.bernstein_roots,
        ) {
            self.row("germPoint", point.iter().map(String::as_str))?;
            self.number("tjurinaNumber", &tau.to_string())?;
            self.comment("Each is (root, multiplicity), of b(s)/(s+1).")?;
            self.tuples(
                "bernsteinRoots",
                roots
                    .iter()
                    .map(|r| format!("{}, {}", Code(&r.root, names), r.multiplicity)),
            )?;
        }
        Ok(())
    }

    fn forms(&mut self) -> fmt::Result {
        let answer = self.view.answer;
        for (number, form) in (1..).zip(&answer.forms) {
            self.polynomial(&format!("form{number}"), &form.form)?;
            match degree(answer, form) {
                Degree::Exactly(degree) => self.number(&format!("vDegree{number}"), degree),
                Degree::AtLeast(bound) => {
                    self.comment(format_args!("Its V-degree is at least {bound}."))
                }
                Degree::OfZero => self.comment("Its class is zero."),
            }?;
            if let Some(coordinates) = &form.coordinates {
                self.comment("Its class is the sum of these times the elements of phi.")?;
                let entries: BTreeMap<_, _> = coordinates
                    .iter()
                    .map(|(j, value)| (*j, value.as_str()))
                    .collect();
                self.row(
                    &format!("coordinates{number}"),
                    (0..answer.spectrum.len()).map(|j| entries.get(&j).copied().unwrap_or("0")),
                )?;
            }
        }
        Ok(())
    }

    fn basis(&mut self) -> fmt::Result {
        let (answer, names) = (self.view.answer, self.names);
        if let (Some(basis), Some(a0)) = (&answer.basis, &answer.a0) {
            let theta = Code(&answer.parameter, names);
            let (f, modulo) = match answer.precision {
                Some(precision) => (
                    "(f - f(germPoint))",
                    format!(", modulo {theta}^{precision}"),
                ),
                None => ("f", String::new()),
            };
            self.comment(format_args!(
                "The good basis, as a row: {f}*phi + {theta}^2 * d(phi)/d({theta}) = \
                 phi*(A0 + {theta}*A1) in the Brieskorn lattice{modulo}."
            ))?;
            self.row("phi", basis.iter().map(String::as_str))?;
            self.matrix("A0", a0.iter().map(|(i, j, value)| (*i, *j, value)))?;
        }
        self.comment(if self.view.style.shift {
            "The diagonal of A1 is the spectrum, not shifted."
        } else {
            "The diagonal of A1 is the spectrum."
        })?;
        let diagonal = answer.spectrum.iter().enumerate();
        self.matrix("A1", diagonal.map(|(j, alpha)| (j, j, alpha)))
    }

    pub fn matrix<'v>(
        &mut self,
        name: &str,
        entries: impl Iterator<Item = (usize, usize, &'v String)>,
    ) -> fmt::Result {
        let (mu, names) = (self.view.answer.spectrum.len(), self.names);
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
        let (answer, names) = (self.view.answer, self.names);
        let view = self.view;
        self.comment(format_args!(
            "Each is (alpha{}, weight, multiplicity).",
            if view.style.shift { " - 1" } else { "" }
        ))?;
        let pairs = answer.spectral_pairs.iter();
        let pairs = pairs.map(|p| {
            format!(
                "{}, {}, {}",
                Code(&view.spectral_number(&p.alpha), names),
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
