//! One file for each system, and three for papers. A paste does not say where it comes from, so
//! the rules of all are tried, and the first that matches counts.

mod latex;
mod macaulay2;
mod magma;
mod maple;
mod mathematica;
mod maxima;
mod oscar;
mod paper;
mod pari;
mod sage;
pub(super) mod singular;
mod sympy;
pub(super) mod terminal;
mod web;

use super::{
    declarations::Declaration,
    head::Head,
    input::{Dialects, Rule},
    rewrite::Edit,
    rings,
    statements::Statement,
};

/// The rules of a system, by the step in which they are tried.
pub(super) struct System {
    /// Prompts, comments, quotes, and the many spellings of one sign.
    pub markup: &'static [Rule<Edit>],
    /// What no polynomial over Q has. It is refused even inside a remark.
    pub refusals: &'static [Rule<Edit>],
    /// Spellings of numbers, indices and arithmetic.
    pub spellings: &'static [Rule<Edit>],
    /// Statements that declare a ring or variables.
    pub declarations: &'static [Rule<Declaration>],
    /// Other statements that are not the polynomial.
    pub statements: &'static [Rule<Statement>],
    /// What stands around the polynomial in its statement.
    pub heads: &'static [Rule<Head>],
}

impl System {
    pub const EMPTY: Self = Self {
        markup: &[],
        refusals: &[],
        spellings: &[],
        declarations: &[],
        statements: &[],
        heads: &[],
    };
}

/// Papers come last, because their forms are the most general.
const SYSTEMS: &[System] = &[
    singular::RULES,
    magma::RULES,
    oscar::RULES,
    sage::RULES,
    sympy::RULES,
    macaulay2::RULES,
    mathematica::RULES,
    maple::RULES,
    pari::RULES,
    maxima::RULES,
    rings::RULES,
    terminal::RULES,
    web::RULES,
    latex::RULES,
    paper::RULES,
];

/// The rules of all systems for one step.
pub(super) fn rules<T>(
    step: fn(&System) -> &'static [Rule<T>],
) -> impl Iterator<Item = &'static Rule<T>> + Clone {
    SYSTEMS.iter().flat_map(step)
}

pub(super) fn dialects(text: &str) -> Dialects {
    // The text begins a line.
    let has = |mark: &&str| text.contains(mark) || text.starts_with(mark.trim_start_matches('\n'));
    let shows = |marks: &[&str]| marks.iter().any(has);
    Dialects {
        latex: text.contains('\\'),
        macaulay2: shows(macaulay2::MARKS),
        magma: shows(magma::NAMING_MARKS) || shows(magma::MARKS),
        magma_names: shows(magma::NAMING_MARKS),
        maxima: shows(maxima::MARKS),
        pari: shows(pari::MARKS),
        python: shows(sympy::MARKS),
        quoted: shows(terminal::QUOTE_MARKS),
        singular: shows(singular::MARKS),
        wiki: shows(web::WIKI_MARKS),
    }
}

/// What the file of a system needs.
mod prelude {
    pub(super) use super::System;
    #[cfg(test)]
    pub(super) use super::tests::{assert_reads, assert_refuses};
    pub(super) use crate::parse::{
        notes::Choice,
        paste::{
            basics::*,
            declarations::{Declaration, Ring},
            head::Head,
            input::{Input, Parsed},
            phrases::*,
            rewrite::{Call, Edit, Piece::*, Refusal},
            statements::Statement,
        },
    };
}

#[cfg(test)]
mod tests {
    use crate::{Options, parse};
    use alloc::{format, string::ToString};

    /// Each text with its variables and its polynomial, as in `x y: x^2+y`.
    pub fn assert_reads(cases: &[(&str, &str)]) {
        for (text, expected) in cases {
            let f = parse(text, &Options::default()).map_err(|error| error.to_string());
            let read = f.map(|f| format!("{}: {f}", f.variables().join(" ")));
            assert_eq!(read.as_deref(), Ok(*expected), "{text}");
        }
    }

    /// Each text with words that its refusal must hold. None may advise a value for a parameter.
    pub fn assert_refuses(cases: &[(&str, &str)]) {
        for (text, words) in cases {
            let error = parse(text, &Options::default()).unwrap_err().to_string();
            assert!(
                error.contains(words) && !error.contains("--set"),
                "{text}: {error}"
            );
        }
    }
}
