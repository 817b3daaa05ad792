//! The non-zero entries of A₀, as a picture.

use super::drawing::{Drawing, Ink, Path, Point};
use crate::answer::Answer;

const MARGIN: f64 = 8.0;
const SIDE: f64 = 240.0;
/// Above this μ, neighbouring entries share a cell.
pub const MOST_CELLS: usize = 120;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Cell {
    Zero,
    NonZero,
    InN,
}

pub fn draw(answer: &Answer) -> Drawing {
    let mu = answer.alphas.len();
    let cells = mu.min(MOST_CELLS);
    let mut grid = vec![Cell::Zero; cells * cells];
    let mut in_n = 0;
    for &(i, j) in &answer.support {
        let kind = if answer.is_in_n((i, j)) {
            Cell::InN
        } else {
            Cell::NonZero
        };
        in_n += usize::from(kind == Cell::InN);
        let cell = &mut grid[i * cells / mu * cells + j * cells / mu];
        *cell = kind.max(*cell);
    }
    let description = format!(
        "The {mu} by {mu} matrix A0 has {} non-zero entries, {in_n} of them in N. The controls \
         that follow read each entry.",
        answer.support.len(),
    );
    let mut drawing = Drawing::new(SIDE + 2.0 * MARGIN, SIDE + 2.0 * MARGIN, description);

    let [mut frame, mut plain, mut marked]: [Path; 3] = Default::default();
    frame.rectangle((MARGIN - 2.0, MARGIN - 2.0), SIDE + 4.0, SIDE + 4.0);
    let size = SIDE / cells as f64;
    // Cells that are large enough stand apart; small ones merge into runs.
    let gap = if size > 8.0 { 1.0 } else { 0.0 };
    for (i, row) in grid.chunks(cells).enumerate() {
        let mut x = MARGIN;
        for run in row.chunk_by(|a, b| a == b && gap == 0.0) {
            let width = size * run.len() as f64;
            let corner = (x + gap / 2.0, MARGIN + size * i as f64 + gap / 2.0);
            match run[0] {
                Cell::Zero => {}
                Cell::NonZero => plain.rectangle(corner, width - gap, size - gap),
                Cell::InN => marked.rectangle(corner, width - gap, size - gap),
            }
            x += width;
        }
    }
    drawing.stroke(&frame, Ink::Soft, "0.8");
    drawing.path(
        &plain,
        Ink::Soft,
        &[("fill", "currentColor"), ("fill-opacity", "0.55")],
    );
    drawing.fill(&marked, Ink::Accent);
    drawing
}

/// Adds a cross-hair on the entry (i, j).
pub fn with_cursor(mut drawing: Drawing, mu: usize, (i, j): (usize, usize)) -> Drawing {
    let place = |index: usize| MARGIN + SIDE * (index as f64 + 0.5) / mu as f64;
    let (x, y) = (place(j), place(i));
    let reach = (SIDE / mu as f64 / 2.0).max(4.0);
    let mut cursor = Path::default();
    cursor.rectangle((x - reach, y - reach), 2.0 * reach, 2.0 * reach);
    cursor.line((0.0, y), (x - reach, y));
    cursor.line((x, 0.0), (x, y - reach));
    drawing.stroke(&cursor, Ink::Plain, "1");
    drawing
}

/// The entry that a click means: a non-zero one within a fingertip of it, else the one under it.
pub fn pick(answer: &Answer, (x, y): Point) -> (usize, usize) {
    let mu = answer.alphas.len();
    let index = |at: f64| (((at - MARGIN) / SIDE * mu as f64) as usize).min(mu - 1);
    let (row, column) = (index(y), index(x));
    let distance = |&(i, j): &(usize, usize)| i.abs_diff(row).max(j.abs_diff(column));
    let nearest = answer.support.iter().copied().min_by_key(distance);
    nearest
        .filter(|entry| distance(entry) <= mu / 60)
        .unwrap_or((row, column))
}
