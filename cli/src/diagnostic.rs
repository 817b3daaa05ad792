//! A refusal for a person, with a caret under its place in the input.

use brieskorn_core::Error;
use std::ops::Range;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// The most characters shown before the place, of it, and after it.
const CONTEXT: usize = 24;

const LONGEST_POLYNOMIAL: usize = 200;

pub fn render(error: &Error, input: &str) -> String {
    let mut text = format!("error: {}\n", error.message());
    if let Some(span) = error.span().filter(|span| !span.is_empty()) {
        text += &excerpt(input, span);
    }
    if let Some(f) = error.polynomial() {
        // It is ASCII.
        let start = f
            .get(..LONGEST_POLYNOMIAL)
            .filter(|start| start.len() < f.len());
        let shown = start.map_or(f.into(), |start| format!("{start}…"));
        text += &format!("note: The input was read as f = {shown}\n");
    }
    for note in error.notes() {
        text += &format!("note: {note}\n");
    }
    if let Some(suggestion) = error.suggestion() {
        text += &format!("help: {suggestion}\n");
    }
    text
}

fn excerpt(input: &str, span: Range<usize>) -> String {
    let offset = input.char_indices().nth(span.start);
    let (before, rest) = input.split_at(offset.map_or(input.len(), |(offset, _)| offset));
    let is_break = |c: char| c == '\n' || c == '\r';
    let line_before = before.rsplit(is_break).next().unwrap_or_default();
    let mut line_rest = rest.chars().take_while(|&c| !is_break(c)).fuse();

    let column = line_before.chars().count();
    let skipped = column.saturating_sub(CONTEXT);
    let mut left = String::from(if skipped > 0 { "…" } else { "" });
    left.extend(line_before.chars().skip(skipped).map(printable));
    let marked: String = line_rest
        .by_ref()
        .take(span.len().min(2 * CONTEXT))
        .map(printable)
        .collect();
    let mut right = String::new();
    if span.len() <= 2 * CONTEXT {
        right.extend(line_rest.by_ref().take(CONTEXT).map(printable));
    }
    right.extend(line_rest.next().map(|_| '…'));

    let mut text = String::new();
    if skipped > 0 || input.trim_end().contains(is_break) {
        let line = 1 + before.matches(is_break).count() - before.matches("\r\n").count();
        text = format!("  at line {line}, column {}:\n", column + 1);
    }
    let (indent, carets) = (" ".repeat(left.width()), "^".repeat(marked.width().max(1)));
    format!("{text}  {left}{marked}{right}\n  {indent}{carets}\n")
}

/// A terminal must not obey the input: control and invisible characters get a stand-in.
fn printable(c: char) -> char {
    match c.width() {
        _ if c.is_whitespace() || c == '\u{feff}' => ' ',
        Some(1..) => c,
        _ => char::REPLACEMENT_CHARACTER,
    }
}
