//! Two spectra on one axis: the first above it, and the second below.

use super::drawing::{Drawing, Ink, Path, tick_step, value};
use crate::{answer::Answer, host};

const MARGIN: f64 = 28.0;

/// `shift` is subtracted from every label.
pub fn draw(answers: [&Answer; 2], shift: i64) -> Drawing {
    let spectra = answers.map(Answer::multiplicities);
    let end = answers
        .iter()
        .map(|answer| answer.report.variables.len())
        .fold(1, usize::max);
    let tallest = spectra
        .iter()
        .flatten()
        .map(|stem| stem.1)
        .fold(1, usize::max);
    let (width, reach) = (host::text_width(), (20.0 + 20.0 * tallest as f64).min(80.0));
    let (axis, unit) = (reach + 8.0, (width - 2.0 * MARGIN) / end as f64);
    let description =
        "Plot of the two spectra on one axis. The table has their differences exactly.";
    let mut drawing = Drawing::new(width, 2.0 * axis + 22.0, description.into());

    let [mut grid, mut line]: [Path; 2] = Default::default();
    for integer in (0..=end).step_by(tick_step(end, 12)) {
        let x = MARGIN + integer as f64 * unit;
        grid.line((x, 0.0), (x, 2.0 * axis));
        drawing.label(
            (x, 2.0 * axis + 11.0),
            "middle",
            Ink::Soft,
            &(integer as i64 - shift).to_string(),
        );
    }
    line.line((MARGIN, axis), (width - MARGIN, axis));
    drawing.stroke(&grid, Ink::Faint, "1");
    drawing.stroke(&line, Ink::Plain, "1");

    // What both have, and what one has alone.
    let [mut sticks, mut heads]: [[Path; 2]; 2] = Default::default();
    let is_crowded = spectra.iter().any(|stems| stems.len() as f64 > width / 8.0);
    for (own, other, direction) in [
        (&spectra[0], &spectra[1], -1.0),
        (&spectra[1], &spectra[0], 1.0),
    ] {
        for &(alpha, count) in own {
            let found = other.binary_search_by_key(&alpha, |stem| stem.0);
            let shared = found.map_or(0, |index| other[index].1.min(count));
            let at = |count: usize| {
                (
                    MARGIN + value(alpha) * unit,
                    axis + direction * reach * count as f64 / tallest as f64,
                )
            };
            sticks[0].line(at(0), at(shared));
            if shared < count {
                sticks[1].line(at(shared), at(count));
            }
            heads[usize::from(shared < count)]
                .circle(at(count), if is_crowded { 1.2 } else { 3.0 });
        }
    }
    for (index, ink) in [Ink::Plain, Ink::Accent].into_iter().enumerate() {
        drawing.stroke(&sticks[index], ink, if is_crowded { "0.4" } else { "1.4" });
        drawing.fill(&heads[index], ink);
    }
    drawing
}
