//! Reads a formula that is drawn on several lines, with exponents above its base line, indices
//! below it, and fractions around a bar. Each character must have a place in the formula: a drawing
//! that has slipped by a column is not read at all.

use crate::parse::{
    paste::basics::ends_operand,
    source::{SUBSCRIPTS, SUPERSCRIPTS, Span, is_blank},
};
use alloc::vec::Vec;
use core::ops::Range;

/// The most lines in one drawing.
pub(super) const TALLEST: usize = 9;

/// Characters, each with the place that it came from.
pub(super) type Flat = Vec<(char, usize)>;

pub(super) struct Picture<'a> {
    pub chars: &'a [char],
    pub lines: &'a [Span],
    /// It goes on from an earlier drawing, and so may begin with an exponent or an index.
    pub is_sequel: bool,
}

impl Picture<'_> {
    /// The formula on one line, and the row of its base line.
    pub fn flatten(&self) -> Option<(Flat, usize)> {
        let width = self.lines.iter().map(|line| line.range().len()).max()?;
        let (mut flat, rows) = (Vec::new(), 0..self.lines.len());
        let base = self.read(rows, 0..width, &mut flat)?;
        Some((flat, base))
    }

    fn place(&self, row: usize, column: usize) -> usize {
        self.lines[row].start() + column
    }

    fn cell(&self, row: usize, column: usize) -> Option<char> {
        let c = *self.chars[self.lines[row].range()].get(column)?;
        (!is_blank(c)).then_some(c)
    }

    fn has_ink(&self, rows: Range<usize>, column: usize) -> bool {
        rows.into_iter().any(|row| self.cell(row, column).is_some())
    }

    /// The bracket that SymPy draws in this column, over several rows.
    fn tall_bracket(&self, rows: Range<usize>, column: usize) -> Option<char> {
        let mut parts = rows.filter_map(|row| self.cell(row, column));
        match (parts.next()?, parts.next_back()?) {
            ('⎛', '⎝') | ('/', '\\') => Some('('),
            ('⎞', '⎠') | ('\\', '/') => Some(')'),
            _ => None,
        }
    }

    /// The row of the leftmost character that is no digit, since only digits leave the base line
    /// without a bar. A bar is as far left as what it divides.
    fn base_line(&self, rows: Range<usize>, columns: Range<usize>) -> Option<usize> {
        let in_column = |column: usize| {
            let row = |test: fn(char) -> bool| {
                rows.clone()
                    .rfind(|&row| self.cell(row, column).is_some_and(test))
            };
            let is_bracket = self.tall_bracket(rows.clone(), column).is_some();
            row(|c| c == '-')
                .or_else(|| row(|c| !c.is_ascii_digit()))
                .filter(|_| !is_bracket)
        };
        let lowest = || {
            rows.clone().rfind(|&row| {
                columns
                    .clone()
                    .any(|column| self.cell(row, column).is_some())
            })
        };
        columns.clone().find_map(in_column).or_else(lowest)
    }

    /// Appends what a rectangle holds, and returns its base line. Each call within has fewer rows.
    fn read(&self, rows: Range<usize>, columns: Range<usize>, flat: &mut Flat) -> Option<usize> {
        let base = self.base_line(rows.clone(), columns.clone())?;
        let (above, below) = (rows.start..base, base + 1..rows.end);
        let is_drawn =
            |column| self.has_ink(above.clone(), column) || self.has_ink(below.clone(), column);
        let run = |from: usize, test: &dyn Fn(usize) -> bool| {
            from..(from..columns.end)
                .find(|&c| !test(c))
                .unwrap_or(columns.end)
        };
        let mut column = run(columns.start, &|column| !self.has_ink(rows.clone(), column)).end;
        let first = column;
        while column < columns.end {
            let (cell, place) = (self.cell(base, column), self.place(base, column));
            let mut taken = column..column + 1;
            if let Some(bracket) = self.tall_bracket(rows.clone(), column) {
                cell?;
                flat.push((bracket, place));
            } else if cell == Some('-') {
                taken = run(column, &|column| self.cell(base, column) == Some('-'));
                if taken.clone().any(is_drawn) {
                    flat.extend("\\frac{".chars().map(|c| (c, place)));
                    self.read(above.clone(), taken.clone(), flat)?;
                    flat.extend([('}', place), ('{', place)]);
                    self.read(below.clone(), taken.clone(), flat)?;
                    flat.push(('}', place));
                } else {
                    flat.extend(taken.clone().map(|column| ('-', self.place(base, column))));
                }
            } else if is_drawn(column) {
                taken = run(column, &|column| {
                    self.cell(base, column).is_none() && is_drawn(column)
                });
                let has_base = match flat.last() {
                    _ if column == first => self.is_sequel && flat.is_empty(),
                    last => last.is_some_and(|&(c, _)| ends_operand(c)),
                };
                // What is drawn has a gap before each sign. What is typed on two lines need not.
                let is_cramped = taken.end < columns.end
                    && matches!(self.cell(base, taken.end), Some('+' | '-' | '^'));
                (has_base && !is_cramped && !taken.is_empty()).then_some(())?;
                self.script(below.clone(), taken.clone(), SUBSCRIPTS, flat)?;
                self.script(above.clone(), taken.clone(), SUPERSCRIPTS, flat)?;
            } else if let Some(c) = cell {
                flat.push((c, place));
            } else if flat.last().is_some_and(|&(c, _)| c != ' ') {
                let gap = run(column, &|column| !self.has_ink(rows.clone(), column));
                if gap.end < columns.end {
                    flat.push((' ', place.min(self.lines[base].end().saturating_sub(1))));
                }
                taken = gap;
            }
            column = taken.end;
        }
        Some(base)
    }

    /// Appends the number, if any, that one of `rows` has at the start of `columns`, in `digits`.
    fn script(
        &self,
        rows: Range<usize>,
        columns: Range<usize>,
        digits: &str,
        flat: &mut Flat,
    ) -> Option<()> {
        let mut inked = rows.filter(|&row| {
            columns
                .clone()
                .any(|column| self.cell(row, column).is_some())
        });
        let Some(row) = inked.next() else {
            return Some(());
        };
        inked.next().is_none().then_some(())?;
        let mut next = None;
        for column in columns.clone() {
            let c = match self.cell(row, column) {
                None => continue,
                Some('-') if next.is_none() && digits == SUPERSCRIPTS => '⁻',
                Some(c) => digits.chars().nth(c.to_digit(10)? as usize)?,
            };
            next.is_none_or(|next| next == column).then_some(())?;
            next = Some(column + 1);
            flat.push((c, self.place(row, column)));
        }
        Some(())
    }
}
