//! Critical values or singular points, in the complex plane.

use super::drawing::{Drawing, Ink, Path, Point};

const SIDE: f64 = 220.0;
const LEFT: f64 = 76.0;
const TOP: f64 = 8.0;
/// The most values whose multiplicities are written beside them.
const MOST_LABELS: usize = 16;

/// A value, with its multiplicity.
pub type Value = (Point, usize);

/// A number of few digits, such as a tick's.
fn short(number: f64, step: f64) -> String {
    let decimals = (-step.log10().floor()).max(0.0) as usize;
    if number == 0.0 {
        "0".into()
    } else if (1e-4..1e6).contains(&number.abs()) {
        format!("{number:.decimals$}")
    } else {
        let digits = (number.abs().log10().floor() - step.log10().floor()).max(0.0) as usize;
        format!("{number:.digits$e}")
    }
}

/// Draws a square window around the points, and gives their places in it.
fn window(drawing: &mut Drawing, points: &[Point]) -> Vec<Point> {
    let bounds = |part: fn(&Point) -> f64| {
        let parts = points.iter().map(part);
        parts.fold((f64::MAX, f64::MIN), |(low, high), p| {
            (low.min(p), high.max(p))
        })
    };
    let ((left, right), (low, high)) = (bounds(|p| p.0), bounds(|p| p.1));
    let centre = ((left + right) / 2.0, (low + high) / 2.0);
    let size = centre.0.hypot(centre.1);
    // The window is never so narrow that rounding would show, or that its ticks need many digits.
    let extent = match (right - left).max(high - low) {
        0.0 if size == 0.0 => 2.5,
        0.0 => 2.5 * size,
        spread => 1.3 * spread.max(size * 1e-4),
    };
    let x = |re: f64| LEFT + SIDE * (0.5 + (re - centre.0) / extent);
    let y = |im: f64| TOP + SIDE * (0.5 - (im - centre.1) / extent);

    let power = 10_f64.powf((extent / 4.0).log10().floor());
    let steps = [1.0, 2.0, 5.0].map(|digit| digit * power);
    let step = steps
        .into_iter()
        .find(|step| 4.0 * step >= extent)
        .unwrap_or(10.0 * power);
    let ticks = |middle: f64| {
        let (first, last) = (
            (middle - extent / 2.0) / step,
            (middle + extent / 2.0) / step,
        );
        (first.ceil() as i64..=last.floor() as i64).map(|index| index as f64 * step)
    };
    let [mut grid, mut axes]: [Path; 2] = Default::default();
    grid.rectangle((LEFT, TOP), SIDE, SIDE);
    for (index, re) in ticks(centre.0).enumerate() {
        let lines = if re == 0.0 { &mut axes } else { &mut grid };
        lines.line((x(re), TOP), (x(re), TOP + SIDE));
        // Long labels would touch.
        let text = short(re, step);
        if text.len() <= 6 || index % 2 == 0 {
            drawing.label((x(re), TOP + SIDE + 13.0), "middle", Ink::Soft, &text);
        }
    }
    for im in ticks(centre.1) {
        let (lines, unit) = if im == 0.0 {
            (&mut axes, "")
        } else {
            (&mut grid, "i")
        };
        lines.line((LEFT, y(im)), (LEFT + SIDE, y(im)));
        drawing.label(
            (LEFT - 6.0, y(im)),
            "end",
            Ink::Soft,
            &(short(im, step) + unit),
        );
    }
    drawing.stroke(&grid, Ink::Faint, "1");
    drawing.stroke(&axes, Ink::Soft, "0.8");
    points.iter().map(|&(re, im)| (x(re), y(im))).collect()
}

/// Draws rings at powers of 10, from `least` to `most`, and gives the points' places among them.
fn rings(drawing: &mut Drawing, points: &[Point], (least, most): (f64, f64)) -> Vec<Point> {
    let (first, last) = (least.log10().floor(), most.log10().ceil());
    // 0 stands one ring inside the first.
    let radius = |power: f64| SIDE / 2.0 * (power - first + 1.0).max(0.0) / (last - first + 1.0);
    let (x, y) = (LEFT + SIDE / 2.0, TOP + SIDE / 2.0);
    let [mut grid, mut axes]: [Path; 2] = Default::default();
    let powers = (first as i32..=last as i32).rev();
    for power in powers.step_by(((last - first) / 3.0).ceil().max(1.0) as usize) {
        let (radius, size) = (radius(power.into()), 10_f64.powi(power));
        grid.circle((x, y), radius);
        drawing.label(
            (x + 4.0, y - radius),
            "start",
            Ink::Soft,
            &short(size, size),
        );
    }
    axes.line((LEFT, y), (LEFT + SIDE, y));
    axes.line((x, TOP), (x, TOP + SIDE));
    drawing.stroke(&grid, Ink::Faint, "1");
    drawing.stroke(&axes, Ink::Soft, "0.8");
    let place = |&(re, im): &Point| {
        let (radius, (sine, cosine)) = (radius(re.hypot(im).log10()), im.atan2(re).sin_cos());
        (x + radius * cosine, y - radius * sine)
    };
    points.iter().map(place).collect()
}

/// The least and the largest size, if the largest would squeeze half of the values into a dot.
pub fn logarithmic_range(values: &[Value]) -> Option<(f64, f64)> {
    let sizes = values.iter().map(|((re, im), _)| re.hypot(*im));
    let mut sizes: Vec<_> = sizes.filter(|&size| size > 0.0).collect();
    sizes.sort_by(f64::total_cmp);
    let (least, most) = (*sizes.first()?, *sizes.last()?);
    (most > 20.0 * sizes[(sizes.len() - 1) / 2]).then_some((least, most))
}

pub fn draw(noun: &str, values: &[Value]) -> Drawing {
    let description = format!(
        "The {} {noun} in the complex plane, at approximate positions. The table has them exactly.",
        values.len(),
    );
    let mut drawing = Drawing::new(LEFT + SIDE + 40.0, TOP + SIDE + 24.0, description);
    let points: Vec<_> = values.iter().map(|value| value.0).collect();
    let places = match logarithmic_range(values) {
        Some(range) => rings(&mut drawing, &points, range),
        None => window(&mut drawing, &points),
    };
    let [mut simple, mut multiple]: [Path; 2] = Default::default();
    let radius = (24.0 / (values.len() as f64).sqrt()).clamp(1.2, 3.2);
    let is_labelled = values.iter().filter(|value| value.1 > 1).count() <= MOST_LABELS;
    for (&(x, y), &(_, multiplicity)) in places.iter().zip(values) {
        if multiplicity == 1 {
            simple.circle((x, y), radius);
            continue;
        }
        multiple.circle((x, y), 1.4 * radius);
        if is_labelled {
            drawing.label(
                (x + 6.0, y - 10.0),
                "start",
                Ink::Accent,
                &format!("×{multiplicity}"),
            );
        }
    }
    drawing.fill(&multiple, Ink::Accent);
    drawing.fill(&simple, Ink::Plain);
    drawing
}
