//! The spectrum: multiplicities above the line, and the chains of N as arcs below it.

use super::drawing::{Drawing, Ink, Path, approximate, tick_step, value};
use crate::{answer::Answer, host};
use num_rational::Rational64;

/// Room for the scale of multiplicities, clear of a stem at 0.
const LEFT: f64 = 56.0;
const TOP: f64 = 24.0;
/// The room that the label of a spectral number takes for each of its characters.
const CHARACTER: f64 = 7.0;

/// `shift` is subtracted from every label.
pub fn draw(answer: &Answer, shift: i64) -> Drawing {
    let report = &answer.report;
    let stems = answer.multiplicities();
    let end = report.variables.len();
    let tallest = stems.iter().map(|stem| stem.1).max().unwrap_or(1);
    let chains: Vec<_> = report.chains.iter().filter(|c| c.length > 1).collect();

    let width = host::text_width();
    let right = width - 14.0;
    let unit = (right - LEFT) / end as f64;
    let x = |alpha: f64| LEFT + alpha * unit;
    let base = TOP + (20.0 + 30.0 * tallest as f64).min(120.0);
    let y = |count: usize| base - (base - TOP) * count as f64 / tallest as f64;
    let depth = if chains.is_empty() {
        8.0
    } else {
        (unit / 4.0).min(34.0)
    };
    let bottom = base + depth + 6.0;

    let centre = Rational64::new(end as i64, 2) - shift;
    let long_chains: usize = chains.iter().map(|chain| chain.count).sum();
    let description = format!(
        "Plot of the spectrum: {} distinct values, symmetric about {centre}, with multiplicities \
         up to {tallest}. Chains of N of length above 1: {long_chains}. The exact values follow.",
        stems.len(),
    );
    let mut drawing = Drawing::new(width, bottom + 22.0, description);

    let [
        mut grid,
        mut line,
        mut mirror,
        mut sticks,
        mut heads,
        mut arcs,
    ]: [Path; 6] = Default::default();
    for integer in (0..=end).step_by(tick_step(end, 12)) {
        let at = x(integer as f64);
        grid.line((at, base), (at, bottom));
        let text = (integer as i64 - shift).to_string();
        drawing.label((at, bottom + 11.0), "middle", Ink::Soft, &text);
    }
    for count in (0..=tallest).step_by(tick_step(tallest, 5)).skip(1) {
        grid.line((LEFT - 12.0, y(count)), (right, y(count)));
        drawing.label(
            (LEFT - 18.0, y(count)),
            "end",
            Ink::Soft,
            &count.to_string(),
        );
    }
    line.line((LEFT, base), (right, base));
    // The axis of symmetry leaves out a stem that stands on it, and that stem's label.
    let middle = x(end as f64 / 2.0);
    let central = stems.iter().find(|stem| stem.0 == centre + shift);
    let above = central.map_or(base, |stem| y(stem.1) - 26.0);
    mirror.line((middle, above.max(4.0)), (middle, 4.0));
    mirror.line((middle, base), (middle, bottom));

    let place = |alpha: Rational64| x(value(alpha));
    let gaps = stems.windows(2).map(|s| place(s[1].0) - place(s[0].0));
    let gap = gaps.fold(f64::MAX, f64::min);
    let is_crowded = stems.len() as f64 > width / 8.0;
    for &(alpha, count) in &stems {
        let top = (place(alpha), y(count));
        sticks.line((top.0, base), top);
        heads.circle(top, if is_crowded { 1.2 } else { 3.0 });
    }
    for chain in &chains {
        for step in 0..chain.length - 1 {
            let start = x(approximate(&chain.alpha) + step as f64);
            arcs.push('M', &[start, base])
                .push('a', &[unit / 2.0, depth, 0.0, 0.0, 0.0, unit, 0.0]);
        }
    }

    drawing.stroke(&grid, Ink::Faint, "1");
    drawing.dash(&mirror, Ink::Soft);
    drawing.stroke(
        &arcs,
        Ink::Accent,
        if chains.len() > 12 { "0.6" } else { "1.4" },
    );
    drawing.stroke(&line, Ink::Plain, "1");
    drawing.stroke(&sticks, Ink::Plain, if is_crowded { "0.4" } else { "1.4" });
    drawing.fill(&heads, Ink::Plain);

    let labels: Vec<_> = stems.iter().map(|s| (s.0 - shift).to_string()).collect();
    if labels
        .iter()
        .all(|text| (text.len() + 1) as f64 * CHARACTER < gap)
    {
        for (&(alpha, count), text) in stems.iter().zip(&labels) {
            drawing.label((place(alpha), y(count) - 14.0), "middle", Ink::Plain, text);
        }
    }
    drawing
}
