//! Finds the polynomial in a paste, so that the grammar sees an expression and nothing else.
//!
//! The text is rewritten in passes, and each character keeps the place that it came from. `twins`
//! drops second copies, `drawing` puts two-dimensional output on one line, and `rewrite` applies the
//! rules of the [`systems`]. Then `statements` sorts out declarations and remarks, `head` takes
//! the names off what is left, and `selection` picks the polynomial.

mod basics;
mod declarations;
mod drawing;
mod head;
mod input;
mod list;
mod phrases;
mod rewrite;
mod rings;
mod selection;
mod statements;
mod systems;
mod twins;

use super::{
    declared::Declared,
    notes::Notes,
    source::{Draft, Source},
};
use crate::api::{Error, Options};
use alloc::string::String;
use input::{Dialects, Input};
use rewrite::rewrite;
pub(super) use selection::Paste;
use systems::{rules, terminal};

/// Rewrites `source`, which holds `text`, and reads its statements.
pub(super) fn read(
    text: &str,
    source: &mut Source,
    declared: &Declared,
    options: &Options,
    notes: &mut Notes,
) -> Result<Paste, Error> {
    // Colours take no columns, and stand inside the marks of a dialect, so they go first.
    let input = Input::new(source, Dialects::default(), declared);
    source.adopt(rewrite(terminal::COLOURS.iter(), source, input, notes)?);
    let plain: String = source.chars(source.whole()).iter().collect();
    let is_coloured = plain.chars().count() < text.chars().filter(|&c| c != '\r').count();
    let dialects = systems::dialects(if is_coloured { &plain } else { text });

    source.adopt(twins::before_tex(source, notes).finish());
    if let Some(tex) = twins::around_tex(source, notes) {
        let mut draft = Draft::new(source);
        draft.copy(tex);
        source.adopt(draft.finish());
    }
    source.adopt(drawing::stitch(source).finish());
    source.adopt(drawing::flatten(source, notes)?.finish());
    apply_rules(source, dialects, declared, notes)?;
    statements::read(
        source,
        Input::new(source, dialects, declared),
        options,
        notes,
    )
}

/// Rewrites the spellings of a `text` that has no statements, such as a number.
pub(super) fn respell(text: &str, source: &mut Source) -> Result<(), Error> {
    let (declared, notes) = (&Declared::default(), &mut Notes::default());
    apply_rules(source, systems::dialects(text), declared, notes)
}

fn apply_rules(
    source: &mut Source,
    dialects: Dialects,
    declared: &Declared,
    notes: &mut Notes,
) -> Result<(), Error> {
    for pass in [
        rules(|s| s.markup),
        rules(|s| s.refusals),
        rules(|s| s.spellings),
    ] {
        let input = Input::new(source, dialects, declared);
        source.adopt(rewrite(pass, source, input, notes)?);
    }
    Ok(())
}
