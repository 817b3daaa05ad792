//! The rounds of the loop, as a path in the (k, l) plane.

use super::drawing::{Drawing, Ink, Path, approximate};
use brieskorn_core::{Reason, Round};

const WIDTH: f64 = 320.0;
const HEIGHT: f64 = 210.0;
const LEFT: f64 = 58.0;
const BASE: f64 = HEIGHT - 28.0;

/// Spreads the values over the pixels `from..to`. Gives each one's place, and those of them that
/// have room for a label.
fn axis<'a>(values: &[&'a str], from: f64, to: f64, room: f64) -> (Vec<f64>, Vec<(f64, &'a str)>) {
    let numbers: Vec<_> = values.iter().map(|value| approximate(value)).collect();
    let low = numbers.iter().copied().fold(f64::MAX, f64::min);
    let high = numbers.iter().copied().fold(f64::MIN, f64::max);
    let share = |number: f64| {
        if high > low {
            (number - low) / (high - low)
        } else {
            0.5
        }
    };
    let places: Vec<_> = numbers
        .iter()
        .map(|&n| from + (to - from) * share(n))
        .collect();
    let mut ticks: Vec<(f64, &str)> = Vec::new();
    for (&place, value) in places.iter().zip(values).rev() {
        if ticks.iter().all(|tick| (tick.0 - place).abs() >= room) {
            ticks.push((place, value));
        }
    }
    (places, ticks)
}

pub fn draw(rounds: &[Round]) -> Drawing {
    let (ks, ls): (Vec<_>, Vec<_>) = rounds.iter().map(|r| (r.k.as_str(), r.l.as_str())).unzip();
    let steps: Vec<_> = rounds
        .iter()
        .map(|r| format!("({}, {})", r.k, r.l))
        .collect();
    let description = format!("The loop's path in the (k, l) plane: {}.", steps.join(", "));
    let mut drawing = Drawing::new(WIDTH, HEIGHT, description);
    let (xs, k_ticks) = axis(&ks, LEFT + 24.0, WIDTH - 46.0, 48.0);
    let (ys, l_ticks) = axis(&ls, BASE - 20.0, 38.0, 18.0);

    let [mut grid, mut axes, mut path, mut dots, mut goal]: [Path; 5] = Default::default();
    for (x, text) in k_ticks {
        grid.line((x, 20.0), (x, BASE));
        drawing.label((x, BASE + 14.0), "middle", Ink::Soft, text);
    }
    for (y, text) in l_ticks {
        grid.line((LEFT, y), (WIDTH - 24.0, y));
        drawing.label((LEFT - 7.0, y), "end", Ink::Soft, text);
    }
    axes.polyline([(LEFT, 20.0), (LEFT, BASE), (WIDTH - 24.0, BASE)].into_iter());
    drawing.stroke(&grid, Ink::Faint, "1");
    drawing.stroke(&axes, Ink::Soft, "1");
    drawing.label((WIDTH - 14.0, BASE), "middle", Ink::Plain, "k");
    drawing.label((LEFT, 9.0), "middle", Ink::Plain, "l");

    let points: Vec<_> = xs.into_iter().zip(ys).collect();
    path.polyline(points.iter().copied());
    let mut numbered = (f64::MIN, f64::MIN);
    for (index, (&(x, y), round)) in points.iter().zip(rounds).enumerate().rev() {
        match round.reason {
            Reason::Found => goal.circle((x, y), 4.5),
            _ => dots.circle((x, y), 3.0),
        }
        if (x - numbered.0).abs().max((y - numbered.1).abs()) > 15.0 {
            numbered = (x, y);
            drawing.label(
                (x - 6.0, y - 10.0),
                "end",
                Ink::Plain,
                &(index + 1).to_string(),
            );
        }
    }
    drawing.stroke(&path, Ink::Plain, "1.2");
    drawing.fill(&dots, Ink::Plain);
    drawing.fill(&goal, Ink::Accent);
    drawing
}
