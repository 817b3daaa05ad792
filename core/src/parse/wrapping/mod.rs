//! Takes the wrapping off a polynomial, so that the grammar sees an expression and nothing else.
//!
//! The text is rewritten in passes, and each character keeps the place that it came from. `twins`
//! drops second copies, `layout` puts drawings on one line, and `rewrite` applies the tables of
//! `rows`. Then `statements` finds the candidates by the tables of `roles`, and `frame` takes off
//! their heads. To read a new form, add a row.

mod bare;
mod classes;
mod frame;
mod layout;
mod list;
mod pattern;
mod picture;
mod rewrite;
mod roles;
mod rows;
mod statements;
mod twins;

use super::{
    declared::Declared,
    notes::Notes,
    source::{Draft, Source, Span},
};
use crate::api::{Error, Options};
use alloc::{vec, vec::Vec};
use classes::Scene;

/// Rewrites `source`, which holds `text`. Returns the expressions that may be the polynomial, of
/// which there is at least one, and the letters that are declared for the first.
pub(super) fn unwrap(
    text: &str,
    source: &mut Source,
    declared: &Declared,
    options: &Options,
    notes: &mut Notes,
) -> Result<(Vec<Span>, Declared), Error> {
    if bare::is_bare(text) {
        return Ok((vec![source.whole()], declared.clone()));
    }
    by_tables(text, source, declared, options, notes)
}

fn by_tables(
    text: &str,
    source: &mut Source,
    declared: &Declared,
    options: &Options,
    notes: &mut Notes,
) -> Result<(Vec<Span>, Declared), Error> {
    source.adopt(twins::before_tex(source, notes).finish());
    if let Some(tex) = twins::around_tex(source, notes) {
        let mut draft = Draft::new(source);
        draft.copy(tex);
        source.adopt(draft.finish());
    }
    source.adopt(layout::stitch(source).finish());
    source.adopt(layout::flatten(source, notes)?.finish());
    let dialects = respell(text, source, declared, notes)?;
    statements::read(
        source,
        Scene::new(source, dialects, declared),
        options,
        notes,
    )
}

/// Applies the rows alone, and returns the dialects of the text.
pub(super) fn respell(
    text: &str,
    source: &mut Source,
    declared: &Declared,
    notes: &mut Notes,
) -> Result<u16, Error> {
    let dialects = classes::dialects(text);
    for table in [&rows::MARKUP, &rows::REFUSALS, &rows::SPELLINGS] {
        let scene = Scene::new(source, dialects, declared);
        source.adopt(rewrite::rewrite(table, source, scene, notes)?.finish());
    }
    Ok(dialects)
}
