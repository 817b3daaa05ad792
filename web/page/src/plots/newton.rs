//! The Newton polygon at infinity of a polynomial in two variables.

use super::drawing::{Drawing, Ink, Path, tick_step};
use crate::typeset::{exponents, greek};

type Exponent = (i64, i64);

const MARGIN: f64 = 38.0;
const LONGEST_SIDE: f64 = 240.0;
const LARGEST_UNIT: f64 = 48.0;

/// The vertices of the convex hull, counter-clockwise from the least point (Andrew's chain).
fn hull(mut points: Vec<Exponent>) -> Vec<Exponent> {
    points.sort_unstable();
    points.dedup();
    let turns_left = |a: Exponent, b: Exponent, c: Exponent| {
        (b.0 - a.0) * (c.1 - a.1) > (b.1 - a.1) * (c.0 - a.0)
    };
    let mut vertices = Vec::new();
    for _ in ["lower", "upper"] {
        let mut chain: Vec<Exponent> = Vec::new();
        for &point in &points {
            while matches!(chain[..], [.., a, b] if !turns_left(a, b, point)) {
                chain.pop();
            }
            chain.push(point);
        }
        // Each chain ends where the other begins.
        chain.pop();
        vertices.append(&mut chain);
        points.reverse();
    }
    vertices
}

pub fn draw(polynomial: &str, [first, second]: &[String; 2]) -> Drawing {
    let support = exponents(polynomial, first).zip(exponents(polynomial, second));
    let support: Vec<Exponent> = support.map(|(a, b)| (a.into(), b.into())).collect();
    let vertices = hull([&support[..], &[(0, 0)]].concat());
    let (across, up) = (support.iter()).fold((1, 1), |m, e| (m.0.max(e.0), m.1.max(e.1)));

    // The axes share one scale, unless that would flatten the polygon to a line.
    let unit = (LONGEST_SIDE / across.max(up) as f64).min(LARGEST_UNIT);
    let [dx, dy] = [across, up].map(|extent| unit.max(2.0 * LARGEST_UNIT / extent.max(2) as f64));
    let (right, base) = (MARGIN + dx * across as f64, MARGIN + dy * up as f64);
    let place = |&(a, b): &Exponent| (MARGIN + dx * a as f64, base - dy * b as f64);
    let corners: Vec<_> = vertices
        .iter()
        .map(|(a, b)| format!("({a}, {b})"))
        .collect();
    let description = format!("The Newton polygon, with vertices {}.", corners.join(", "));
    let [first, second] = [first, second].map(|name| greek(name).unwrap_or(name));
    let width = right + MARGIN + 8.0 * first.chars().count() as f64;
    let mut drawing = Drawing::new(width, base + 28.0, description);

    let [mut grid, mut axes, mut polygon, mut dots]: [Path; 4] = Default::default();
    let ticks = |extent: i64, unit: f64| {
        let parts = (extent as f64 * unit / 22.0) as usize;
        (0..=extent).step_by(tick_step(extent as usize, parts))
    };
    for a in ticks(across, dx) {
        let (x, _) = place(&(a, 0));
        grid.line((x, MARGIN), (x, base));
        drawing.label((x, base + 15.0), "middle", Ink::Soft, &a.to_string());
    }
    for b in ticks(up, dy).skip(1) {
        let (_, y) = place(&(0, b));
        grid.line((MARGIN, y), (right, y));
        drawing.label((MARGIN - 9.0, y), "end", Ink::Soft, &b.to_string());
    }
    axes.polyline(
        [
            (MARGIN, MARGIN - 14.0),
            (MARGIN, base),
            (right + 14.0, base),
        ]
        .into_iter(),
    );
    polygon.polyline(vertices.iter().map(place));
    polygon.push('z', &[]);
    for exponent in &support {
        dots.circle(place(exponent), (unit / 4.0).clamp(1.5, 3.2));
    }
    drawing.stroke(&grid, Ink::Faint, "1");
    drawing.stroke(&axes, Ink::Soft, "1");
    drawing.path(
        &polygon,
        Ink::Accent,
        &[("fill", "currentColor"), ("fill-opacity", "0.1")],
    );
    drawing.stroke(&polygon, Ink::Accent, "1.4");
    drawing.fill(&dots, Ink::Plain);
    drawing.label((right + 20.0, base), "start", Ink::Plain, first);
    drawing.label((MARGIN, MARGIN - 26.0), "middle", Ink::Plain, second);
    drawing
}
