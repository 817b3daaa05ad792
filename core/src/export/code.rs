//! The names and polynomials of an answer in the languages of Singular, Sage and Macaulay2.

use crate::{
    api::printed::{self, Term},
    parse::{is_greek, stem},
};
use alloc::{
    collections::{BTreeMap, BTreeSet},
    format,
    string::String,
};
use core::fmt::{self, Display, Formatter, Write};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum System {
    Singular,
    Sage,
    Macaulay2,
}

impl System {
    pub fn comment(self) -> &'static str {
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
#[derive(Clone)]
pub(super) struct Names {
    pub system: System,
    used: BTreeSet<String>,
    new: BTreeMap<String, String>,
    /// Singular has no negative exponents, so there each inverse is a variable.
    inverses: BTreeMap<String, String>,
}

impl Names {
    pub fn new(system: System) -> Self {
        Self {
            system,
            used: BTreeSet::new(),
            new: BTreeMap::new(),
            inverses: BTreeMap::new(),
        }
    }

    /// A name like `name` that the script has not used, and the system has not either.
    fn fresh(&mut self, name: &str, suffix: Option<&str>) -> String {
        let mut new = String::from(name);
        if suffix.is_some() || !self.system.allows(name) || self.used.contains(name) {
            new.retain(|c| c.is_ascii_alphanumeric());
            new = String::from(new.trim_start_matches(|c: char| c.is_ascii_digit()))
                + suffix.unwrap_or("Var");
            if self.used.contains(&new) {
                new = format!("{new}{}", self.used.len());
            }
        }
        self.used.insert(new.clone());
        new
    }

    /// From now on `name` stands for a new variable, whose name this gives.
    pub fn adjoin(&mut self, name: &str) -> String {
        let new = self.fresh(name, None);
        self.new.insert(name.into(), new.clone());
        new
    }

    pub fn adjoin_inverse(&mut self, name: &str) -> String {
        let new = self.fresh(name, Some("Inverse"));
        self.inverses.insert(name.into(), new.clone());
        new
    }
}

/// A polynomial or a rational, as code.
pub(super) struct Code<'a>(pub &'a str, pub &'a Names);

impl Display for Code<'_> {
    /// A long sum is bracketed in runs: the interpreters recurse once for each `+` of a flat one.
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        const RUN: usize = 200;
        let is_long = printed::split(self.0).nth(RUN).is_some();
        out.write_str(if is_long { "((" } else { "" })?;
        for (index, term) in printed::split(self.0).map(Term::read).enumerate() {
            let Some(term) = term else {
                return out.write_char('?');
            };
            out.write_str(match (index, index % RUN, term.negative) {
                (0, _, false) => "",
                (1.., 0, false) => ")+\n  (",
                (1.., 0, true) => ")+\n  (-",
                (_, _, false) => "+",
                (_, _, true) => "-",
            })?;
            out.write_str(term.coefficient.unwrap_or_default())?;
            for (place, &(name, exponent)) in term.powers.iter().enumerate() {
                if place > 0 || term.coefficient.is_some() {
                    out.write_char('*')?;
                }
                let new = self.1.new.get(name).map_or("?", |new| new);
                match (exponent, self.1.inverses.get(name)) {
                    (1, _) => out.write_str(new),
                    (0.., _) => write!(out, "{new}^{exponent}"),
                    (_, Some(inverse)) => write!(out, "{inverse}^{}", exponent.unsigned_abs()),
                    (_, None) => write!(out, "{new}^({exponent})"),
                }?;
            }
        }
        out.write_str(if is_long { "))" } else { "" })
    }
}
