//! What lines mean together: drawings, which become single lines, and rules of dashes.

use super::picture::{Flat, Picture, TALLEST};
use crate::{
    api::Error,
    parse::{
        notes::{Choice, Notes},
        source::{Draft, SUBSCRIPTS, SUPERSCRIPTS, Source, Span, is_blank},
    },
};
use alloc::{format, vec::Vec};
use core::ops::Range;

/// A rule at least so long is no fraction bar, unless something is centred on it.
const WIDE: usize = 30;

struct Page<'a> {
    source: &'a Source,
    chars: &'a [char],
    lines: Vec<Span>,
}

/// A drawing or a plain line.
#[derive(Default)]
struct Piece {
    flat: Flat,
    rows: Range<usize>,
    /// The row of its base line.
    base: usize,
}

pub(in crate::parse::paste) fn flatten<'a>(
    source: &'a Source,
    notes: &mut Notes,
) -> Result<Draft<'a>, Error> {
    let (page, mut draft) = (Page::new(source), Draft::new(source));
    // The last piece with ink, and whether it was cut at the margin, perhaps inside a number.
    let (mut row, mut last, mut is_cut) = (0, Piece::default(), false);
    let mut margin = None;
    while let Some(&line) = page.lines.get(row) {
        let drawing = page.drawing(row, is_cut)?;
        if drawing.is_some() {
            let note = "Exponents, indices and fractions were read from the lines above and below.";
            notes.tell(Choice::Drawing, note.into());
        } else if page.is_rule(row) {
            notes.add(
                Choice::Rule,
                source,
                page.ink(row),
                "a rule, not as minus signs",
            );
            is_cut = page.rule(row, &last, margin, &mut draft)?;
            margin = page.is_wide_rule(row).then(|| page.columns(row).1);
            row += 1;
            continue;
        }
        let piece = drawing.unwrap_or_else(|| {
            let start = if is_cut { page.ink(row) } else { line }.start();
            let flat = (start..page.ink(row).end()).map(|at| (page.chars[at], at));
            Piece {
                flat: flat.collect(),
                rows: row..row + 1,
                base: row,
            }
        });
        if is_cut {
            draft.trim_end();
        } else if row > 0 {
            draft.put("\n", Span::new(line.start() - 1, line.start()));
        }
        let has_ink = !page.text(row).is_empty();
        row = piece.rows.end;
        if !has_ink {
            continue;
        }
        if let (true, Some(('}', _)), Some(('\\', _))) =
            (is_cut, last.flat.last(), piece.flat.first())
        {
            return Err(line.syntax("A fraction is cut by the end of the line.", ONE_LINE));
        }
        for &(c, at) in &piece.flat {
            draft.push(c, Span::new(at, at + 1));
        }
        (last, is_cut) = (piece, false);
    }
    Ok(draft)
}

/// SymPy cuts a wide drawing at any column, and prints the pieces below one another with a mark
/// at each cut end. This puts them side by side again.
pub(in crate::parse::paste) fn stitch(source: &Source) -> Draft<'_> {
    let (page, mut draft, mut top) = (Page::new(source), Draft::new(source), 0);
    while let Some(&line) = page.lines.get(top) {
        let is_cut = |row: &usize| page.between_marks(*row, true).is_some();
        let height = (top..top + TALLEST).take_while(is_cut).count();
        // An empty line stands between two pieces.
        let piece = |number: usize, row: usize| {
            page.between_marks(top + number * (height + 1) + row, number == 0)
        };
        let mut count = 0;
        while height > 0 && (0..height).all(|row| piece(count, row).is_some()) {
            count += 1;
            if piece(count - 1, 0).is_some_and(|(_, goes_on)| !goes_on)
                || !page.text(top + count * (height + 1) - 1).is_empty()
            {
                break;
            }
        }
        let end = Span::new(line.end(), line.end());
        if count < 2 {
            draft.copy(line.with(Span::new(
                line.end(),
                source.whole().end().min(line.end() + 1),
            )));
            top += 1;
            continue;
        }
        for row in 0..height {
            (0..count)
                .filter_map(|number| piece(number, row))
                .for_each(|(span, _)| draft.copy(span));
            draft.put("\n", end);
        }
        top += count * (height + 1) - 1;
    }
    draft
}

const ONE_LINE: &str = "Give the polynomial on one line, as toString or print writes it.";

impl<'a> Page<'a> {
    fn new(source: &'a Source) -> Self {
        let chars = source.chars(source.whole());
        let mut start = 0;
        let span = |line: &[char]| {
            start += line.len() + 1;
            Span::new(start - line.len() - 1, start - 1)
        };
        let lines = chars.split(|&c| c == '\n').map(span).collect();
        Self {
            source,
            chars,
            lines,
        }
    }

    /// The part of a line between SymPy's marks, if it has the one that a first piece or a later
    /// piece must have, and whether another piece follows.
    fn between_marks(&self, row: usize, is_first: bool) -> Option<(Span, bool)> {
        let (start, end) = (self.lines.get(row)?.start(), self.ink(row).end());
        let text = &self.chars[start..end];
        // A prompt ends with ">" too, but not after a long line.
        let goes_on = text.len() > WIDE && matches!(text, [.., ' ', '↪' | '>']);
        let end = end - 2 * usize::from(goes_on);
        match text {
            _ if is_first => goes_on.then_some((Span::new(start, end), true)),
            ['↪' | '>', ..] => Some((Span::new(end.min(start + 2), end), goes_on)),
            _ => None,
        }
    }

    /// A line without the space around it. Past the last line there is none.
    fn ink(&self, row: usize) -> Span {
        let Some(&line) = self.lines.get(row) else {
            return Span::default();
        };
        let text = &self.chars[line.range()];
        let front = text.iter().take_while(|&&c| is_blank(c)).count();
        let back = text[front..]
            .iter()
            .rev()
            .take_while(|&&c| is_blank(c))
            .count();
        Span::new(line.start() + front, line.end() - back)
    }

    fn text(&self, row: usize) -> &[char] {
        &self.chars[self.ink(row).range()]
    }

    /// The columns of a line's ink.
    fn columns(&self, row: usize) -> (usize, usize) {
        let (ink, start) = (self.ink(row), self.lines[row].start());
        (ink.start() - start, ink.end() - start)
    }

    fn is_rule(&self, row: usize) -> bool {
        let marks = || self.text(row).iter().filter(|&&c| c != ' ');
        let is_all = |mark| marks().all(|&c| c == mark);
        "-_=".chars().any(is_all) && marks().count() >= 3
    }

    /// The least range of columns that holds the ink of `rows`, which are not empty.
    fn extent(&self, rows: Range<usize>) -> (usize, usize) {
        let wider = |a: (usize, usize), b: (usize, usize)| (a.0.min(b.0), a.1.max(b.1));
        rows.map(|row| self.columns(row))
            .reduce(wider)
            .unwrap_or_default()
    }

    fn is_wide_rule(&self, row: usize) -> bool {
        self.is_rule(row) && self.text(row).len() >= WIDE
    }

    /// Whether the rule at `bar` has the rest of `rows` centred on it. A wide one with text below it
    /// that begins where it does may be the mark of a wrapped line.
    fn is_bar(&self, bar: usize, rows: Range<usize>) -> bool {
        let (left, right) = self.columns(bar);
        let parts = [rows.start..bar, bar + 1..rows.end].map(|rows| self.extent(rows));
        let is_centred =
            |&(from, to): &(usize, usize)| from.abs_diff(left).abs_diff(to.abs_diff(right)) <= 3;
        let goes_on = !self.text(rows.end).is_empty() && self.columns(rows.end).0 == left;
        let may_wrap = parts[0].0 == left && (parts[1].0 == left || goes_on);
        parts.iter().all(is_centred) && !(may_wrap && self.is_wide_rule(bar))
    }

    /// The tallest drawing that begins at `top`.
    fn drawing(&self, top: usize, is_sequel: bool) -> Result<Option<Piece>, Error> {
        let Some(piece) = self.tallest(top, is_sequel) else {
            return Ok(None);
        };
        let bottom = piece.rows.end - 1;
        if bottom > piece.base
            && (bottom == top + 1 || self.picture(top..bottom, is_sequel).is_some())
            && !self.is_wide_rule(bottom + 1)
            && self.tallest(bottom, false).is_some()
        {
            let message =
                "These numbers could be indices of the line above, or exponents of the line below.";
            return Err(self.ink(bottom).syntax(message, ONE_LINE));
        }
        Ok(Some(piece))
    }

    fn tallest(&self, top: usize, is_sequel: bool) -> Option<Piece> {
        let inked = (top..top + TALLEST).take_while(|&row| !self.text(row).is_empty());
        let mut heights = (2..=inked.count()).rev();
        heights.find_map(|height| self.picture(top..top + height, is_sequel))
    }

    fn picture(&self, rows: Range<usize>, is_sequel: bool) -> Option<Piece> {
        let (chars, lines) = (self.chars, &self.lines[rows.clone()]);
        let (flat, base) = Picture {
            chars,
            lines,
            is_sequel,
        }
        .flatten()?;
        let base = rows.start + base;
        let is_script =
            |&(c, _): &(char, usize)| SUPERSCRIPTS.contains(c) || SUBSCRIPTS.contains(c);
        let is_sound = match self.text(base) {
            // One dash on a line of its own is a sign, except between two digits.
            ['-'] => rows
                .clone()
                .all(|row| matches!(self.text(row), ['0'..='9' | '-'])),
            text if text.iter().all(|&c| c == '-') => self.is_bar(base, rows.clone()),
            // Whoever has carets raises no exponent.
            text => !text.contains(&'^') || !flat.iter().any(is_script),
        };
        is_sound.then_some(Piece { flat, rows, base })
    }

    /// Reads a rule that is no fraction bar, and says whether it cuts the piece `last` from the next.
    /// `margin` is where the last wide rule ended.
    fn rule(
        &self,
        row: usize,
        last: &Piece,
        margin: Option<usize>,
        draft: &mut Draft,
    ) -> Result<bool, Error> {
        let (ink, (left, right)) = (self.ink(row), self.columns(row));
        let (before, next) = (last.flat.last().map(|&(c, _)| c), self.text(row + 1));
        if before.is_some_and(|c| "+-*/^=(".contains(c)) {
            // Two signs that meet here are told of, as at any line break.
            return Ok(false);
        }
        // Macaulay2 fills the line before it cuts, or else cuts between terms.
        let is_full = self.extent(last.rows.clone()).1 == right;
        let is_flush = |&row: &usize| !self.text(row).is_empty() && self.columns(row).0 == left;
        if let Some(sequel) = (row + 1..row + TALLEST).find(is_flush)
            && self.is_wide_rule(row)
            // Otherwise it may be the bar between two parts of one length.
            && (last.flat.iter().any(|&(c, _)| c == '=')
                || margin.map_or(self.columns(sequel).1 + 2 < right, |margin| margin == right))
            && before.is_some()
            && !next.contains(&'=')
            && (is_full || matches!(self.text(sequel), ['+', ..] | ['-', ' ', ..]))
        {
            return Ok(true);
        }
        if before.is_none_or(|c| c == ';')
            || last.rows.end < row
            || next.is_empty()
            || next.contains(&'=')
        {
            draft.put(";", ink);
            return Ok(false);
        }
        let [above, below] = [row - 1, row + 1].map(|row| self.source.quote(self.ink(row)));
        Err(ink.syntax(
            format!("This rule could be a fraction bar that divides {above} by {below}, or a break between them."),
            "Write / and brackets for a fraction, or else delete the rule and join the lines.",
        ))
    }
}
