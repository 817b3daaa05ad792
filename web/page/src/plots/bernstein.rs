//! The roots s of b(s)/(s+1), each at −s under the spectrum.

use super::drawing::{Drawing, Ink, Path, tick_step, value};
use crate::{
    answer::{Answer, small_rational},
    host,
};

const LEFT: f64 = 56.0;
const AXIS: f64 = 48.0;
/// From the axis to a row of marks, and from one mark of a multiple root to the next.
const ROW: f64 = 13.0;

/// `shift` is subtracted from the labels of the spectrum.
pub fn draw(answer: &Answer, shift: i64) -> Drawing {
    let roots = answer.report.bernstein_roots.iter().flatten();
    let roots: Vec<_> = roots
        .map(|r| (-small_rational(&r.root), r.multiplicity))
        .collect();
    let shifted_roots = roots.iter().filter(|root| !answer.is_spectral(root.0));
    let description = format!(
        "Plot of the {} roots of b(s)/(s+1) under the spectrum. Shifted roots: {}.",
        roots.len(),
        shifted_roots.count(),
    );
    let deepest = roots.iter().map(|root| root.1).max().unwrap_or(1);
    let (width, bottom) = (host::text_width(), AXIS + ROW * (deepest + 1) as f64);
    let mut drawing = Drawing::new(width, bottom + 22.0, description);
    let end = answer.report.variables.len();
    let x = |alpha: f64| LEFT + alpha * (width - LEFT - 14.0) / end as f64;

    let [mut grid, mut axis, mut spectrum, mut plain, mut shifted]: [Path; 5] = Default::default();
    for integer in (0..=end as i64).step_by(tick_step(end, 12)) {
        let at = x(integer as f64);
        grid.line((at, 22.0), (at, bottom));
        drawing.label(
            (at, 11.0),
            "middle",
            Ink::Soft,
            &(integer - shift).to_string(),
        );
        drawing.label(
            (at, bottom + 11.0),
            "middle",
            Ink::Soft,
            &(-integer).to_string(),
        );
    }
    let name = if shift == 0 { "α" } else { "α-1" };
    drawing.label((LEFT - 18.0, AXIS - ROW), "end", Ink::Plain, name);
    drawing.label((LEFT - 18.0, AXIS + ROW), "end", Ink::Plain, "s");
    axis.line((LEFT, AXIS), (x(end as f64), AXIS));

    let alphas = answer.multiplicities();
    let radius = (width / 5.0 / alphas.len() as f64).clamp(1.2, 3.2);
    for (alpha, _) in alphas {
        spectrum.circle((x(value(alpha)), AXIS - ROW), radius);
    }
    for (beta, multiplicity) in roots {
        for row in 1..=multiplicity {
            let (u, v) = (x(value(beta)), AXIS + ROW * row as f64);
            if answer.is_spectral(beta) {
                plain.circle((u, v), radius);
            } else {
                let corners = [
                    (u - 1.4 * radius, v),
                    (u, v - 6.0),
                    (u + 1.4 * radius, v),
                    (u, v + 6.0),
                ];
                shifted.polyline(corners.into_iter());
            }
        }
    }
    drawing.stroke(&grid, Ink::Faint, "1");
    drawing.stroke(&axis, Ink::Plain, "1");
    drawing.fill(&spectrum, Ink::Soft);
    drawing.fill(&plain, Ink::Plain);
    drawing.fill(&shifted, Ink::Accent);
    drawing
}
