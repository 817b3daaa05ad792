//! The Newton polygon of a polynomial in two variables: at infinity, or that of its germ at 0.

use super::drawing::{Drawing, Ink, Path, tick_step};
use brieskorn_core::{greek, printed};

type Exponent = (i64, i64);

const MARGIN: f64 = 38.0;
const LONGEST_SIDE: f64 = 190.0;
const LARGEST_UNIT: f64 = 60.0;

/// The vertices of the convex hull, counter-clockwise from the least point (Andrew's chain).
fn hull(mut points: Vec<Exponent>) -> Vec<Exponent> {
    points.sort_unstable();
    points.dedup();
    if points.len() == 1 {
        return points;
    }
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

/// The vertices of the compact edges of the hull of the quadrants above the points, from the left.
fn diagram(points: &[Exponent]) -> Vec<Exponent> {
    let mut vertices = hull(points.to_vec());
    // The lower chain of the hull, for as long as it falls.
    let falling = vertices
        .windows(2)
        .take_while(|edge| edge[1].1 < edge[0].1 && edge[1].0 > edge[0].0);
    vertices.truncate(falling.count() + 1);
    vertices
}

pub fn draw(polynomial: &str, [first, second]: &[String; 2], is_germ: bool) -> Drawing {
    let terms = printed::terms(polynomial);
    let mut support: Vec<Exponent> = terms
        .map(|term| (term.exponent(first).into(), term.exponent(second).into()))
        .collect();
    support.retain(|&exponent| !is_germ || exponent != (0, 0));
    let vertices = if is_germ {
        diagram(&support)
    } else {
        hull([&support[..], &[(0, 0)]].concat())
    };
    // A germ's polygon is unbounded, and is drawn one step past the last exponent.
    let bounds = |part: fn(&Exponent) -> i64| {
        let (low, high) = support
            .iter()
            .map(part)
            .fold((0, 1), |(l, h), e| (e.min(l), e.max(h)));
        (low, high + i64::from(is_germ))
    };
    let ((west, east), (south, north)) = (bounds(|e| e.0), bounds(|e| e.1));
    let (across, up) = (east - west, north - south);

    // The axes share one scale, unless that would flatten the polygon to a line.
    let unit = (LONGEST_SIDE / across.max(up) as f64).min(LARGEST_UNIT);
    let [dx, dy] = [across, up].map(|extent| unit.max(2.0 * LARGEST_UNIT / extent.max(2) as f64));
    let (right, base) = (MARGIN + dx * across as f64, MARGIN + dy * up as f64);
    let place = |&(a, b): &Exponent| {
        (
            MARGIN + dx * (a - west) as f64,
            base - dy * (b - south) as f64,
        )
    };
    let corners: Vec<_> = vertices
        .iter()
        .map(|(a, b)| format!("({a}, {b})"))
        .collect();
    let description = format!("The Newton polygon, with vertices {}.", corners.join(", "));
    let [first, second] =
        [first, second].map(|name| greek::symbol(name).map_or(name.clone(), String::from));
    let width = right + MARGIN + 8.0 * first.chars().count() as f64;
    let mut drawing = Drawing::new(width, base + 28.0, description);

    let [mut grid, mut axes, mut boundary, mut dots]: [Path; 4] = Default::default();
    let ticks = |low: i64, high: i64, unit: f64| {
        let room = if low < 0 { 30.0 } else { 22.0 };
        let step = tick_step(
            (high - low) as usize,
            ((high - low) as f64 * unit / room) as usize,
        );
        (low - low % step as i64..=high).step_by(step)
    };
    for a in ticks(west, east, dx) {
        let (x, _) = place(&(a, 0));
        grid.line((x, MARGIN), (x, base));
        drawing.label((x, base + 15.0), "middle", Ink::Soft, &a.to_string());
    }
    for b in ticks(south, north, dy) {
        let (_, y) = place(&(0, b));
        grid.line((MARGIN, y), (right, y));
        drawing.label((MARGIN - 9.0, y), "end", Ink::Soft, &b.to_string());
    }
    let origin = place(&(0, 0));
    axes.line((origin.0, MARGIN - 14.0), (origin.0, base));
    axes.line((MARGIN, origin.1), (right + 14.0, origin.1));

    let mut outline = vertices.clone();
    if let (Some(&head), Some(&tail)) = (vertices.first(), vertices.last()) {
        if is_germ {
            outline.insert(0, (head.0, north));
        }
        outline.push(if is_germ { (east, tail.1) } else { head });
    }
    boundary.polyline(outline.iter().map(place));
    let mut area = Path::default();
    area.polyline(
        outline
            .iter()
            .chain(is_germ.then_some(&(east, north)))
            .map(place),
    );
    for exponent in &support {
        dots.circle(place(exponent), (unit / 4.0).clamp(1.5, 3.2));
    }
    drawing.stroke(&grid, Ink::Faint, "1");
    drawing.stroke(&axes, Ink::Soft, "1");
    drawing.path(
        &area,
        Ink::Accent,
        &[("fill", "currentColor"), ("fill-opacity", "0.1")],
    );
    drawing.stroke(&boundary, Ink::Accent, "1.4");
    drawing.fill(&dots, Ink::Plain);
    drawing.label((right + 20.0, origin.1), "start", Ink::Plain, &first);
    drawing.label((origin.0, MARGIN - 26.0), "middle", Ink::Plain, &second);
    drawing
}
