//! The ring of f's own variables, in which a system's commands for the Milnor number mean what
//! they should. It stands before `R` in a script, because the last ring is the current one.

use super::code::{Code, Names, System};
use crate::api::Answer;
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::{
    fmt::{self, Write},
    iter::zip,
};

/// All is code.
struct OwnRing {
    system: System,
    /// Each variable, and the further one that is its inverse on the torus.
    variables: Vec<(String, Option<String>)>,
    generic: Vec<String>,
    is_local: bool,
}

pub(super) fn write(out: &mut String, answer: &Answer, mut names: Names) -> fmt::Result {
    let (system, comment) = (names.system, names.system.comment());
    let mut variables = Vec::new();
    for name in &answer.variables {
        let inverse = answer
            .torus
            .contains(name)
            .then(|| names.adjoin_inverse(name));
        variables.push((Code(name, &names).to_string(), inverse));
    }
    let code = |text: &String| Code(text, &names).to_string();
    let ring = OwnRing {
        system,
        variables,
        generic: answer.generic.iter().map(code).collect(),
        is_local: answer.point.is_some(),
    };
    let point = zip(&answer.variables, answer.point.iter().flatten());
    let shifts = point
        .filter(|(_, a)| *a != "0")
        .map(|(x, a)| (code(x), format!("{}+({})", code(x), code(a))));
    let shifts: Vec<(String, String)> = shifts.collect();
    let place = if shifts.is_empty() {
        ""
    } else {
        ", with the point moved to the origin"
    };
    writeln!(
        out,
        "{comment} f in the ring of its own variables{place}. Its Milnor number there is"
    )?;
    writeln!(out, "{comment}   {}", ring.milnor_number())?;
    writeln!(out, "{}", ring.declaration())?;
    let mut f = code(&answer.polynomial);
    if let Some(value) = answer.value.as_ref().filter(|value| *value != "0") {
        f = format!("{f}-({})", code(value));
    }
    match system {
        System::Singular => writeln!(out, "poly ownF = {f};"),
        System::Sage => writeln!(out, "ownF = ownRing({f})"),
        System::Macaulay2 => writeln!(out, "ownF = promote({f}, ownRing);"),
    }?;
    shifts.iter().try_for_each(|(x, moved)| match system {
        System::Singular => writeln!(out, "ownF = subst(ownF, {x}, {moved});"),
        System::Sage => writeln!(out, "ownF = ownF.subs({{{x}: {moved}}})"),
        System::Macaulay2 => writeln!(out, "ownF = sub(ownF, {{{x} => {moved}}});"),
    })
}

impl OwnRing {
    fn declaration(&self) -> String {
        let inverses = self
            .variables
            .iter()
            .filter_map(|(_, inverse)| inverse.as_deref());
        let all: Vec<&str> = self
            .variables
            .iter()
            .map(|(x, _)| x.as_str())
            .chain(inverses)
            .collect();
        let (count, list, generic) = (all.len(), all.join(", "), self.generic.join(", "));
        let choose = |local, global| if self.is_local { local } else { global };
        match self.system {
            System::Singular => {
                let field = if generic.is_empty() {
                    "0".into()
                } else {
                    format!("(0, {generic})")
                };
                format!("ring ownRing = {field}, ({list}), {};", choose("ds", "dp"))
            }
            System::Sage => {
                let (letters, field) = match generic.is_empty() {
                    true => (String::new(), "QQ"),
                    false => (
                        format!("ownLetters.<{generic}> = QQ[]\n"),
                        "Frac(ownLetters)",
                    ),
                };
                let order = choose("negdegrevlex", "degrevlex");
                format!(
                    "{letters}ownRing.<{list}> = PolynomialRing({field}, {count}, order='{order}')"
                )
            }
            System::Macaulay2 => {
                let symbols = |list: &str| format!("symbol {}", list.replace(", ", ", symbol "));
                let field = if generic.is_empty() {
                    "QQ".into()
                } else {
                    format!("(frac(QQ[{}]))", symbols(&generic))
                };
                let order = format!(
                    ", MonomialOrder => {{Weights => toList({count}:-1)}}, Global => false"
                );
                format!(
                    "ownRing = {field}[{}{}];",
                    symbols(&list),
                    choose(&order, "")
                )
            }
        }
    }

    /// The commands that compute it.
    fn milnor_number(&self) -> String {
        let is_laurent = self.variables.iter().any(|(_, inverse)| inverse.is_some());
        let derivative = |x: &String| match self.system {
            System::Singular => format!("diff(ownF, {x})"),
            System::Sage => format!("ownF.derivative({x})"),
            System::Macaulay2 => format!("diff({x}, ownF)"),
        };
        let generator = |(x, inverse): &(String, Option<String>)| match inverse {
            None => derivative(x),
            Some(y) => format!("{x}*{}-{y}*{}, {x}*{y}-1", derivative(x), derivative(y)),
        };
        let ideal = Vec::from_iter(self.variables.iter().map(generator)).join(", ");
        match (self.system, is_laurent) {
            (System::Singular, false) => "LIB \"sing.lib\"; setring ownRing; milnor(ownF);".into(),
            (System::Singular, true) => format!("setring ownRing; vdim(std(ideal({ideal})));"),
            (System::Sage, false) => "ownF.jacobian_ideal().vector_space_dimension()".into(),
            (System::Sage, true) => {
                format!("ownRing.inject_variables(); ideal({ideal}).vector_space_dimension()")
            }
            (System::Macaulay2, false) => {
                "degree monomialIdeal leadTerm gb ideal jacobian ideal ownF".into()
            }
            (System::Macaulay2, true) => format!("use ownRing; degree ideal({ideal})"),
        }
    }
}
