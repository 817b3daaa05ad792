//! Marks in SVG, which all plots are made of.

use crate::typeset::element;
use num_rational::Rational64;
use std::fmt::Write;
use yew::Html;

/// On the page, the style sheet replaces these colours with those of the theme.
#[derive(Clone, Copy)]
pub enum Ink {
    Plain,
    Soft,
    Faint,
    Accent,
}

impl Ink {
    fn attributes(self) -> [(&'static str, &'static str); 2] {
        let (class, colour) = match self {
            Self::Plain => ("plain", "#1f1c18"),
            Self::Soft => ("soft", "#686157"),
            Self::Faint => ("faint", "#ddd6c8"),
            Self::Accent => ("accent", "#a3341a"),
        };
        [("class", class), ("color", colour)]
    }
}

pub type Point = (f64, f64);

/// Path data. One path holds any number of marks, which keeps a large plot to a few elements.
#[derive(Default)]
pub struct Path(String);

impl Path {
    /// Coordinates are written in whole hundredths.
    pub fn push(&mut self, command: char, values: &[f64]) -> &mut Self {
        self.0.push(command);
        for value in values {
            let _ = write!(self.0, "{} ", decimal(*value));
        }
        self
    }

    pub fn line(&mut self, (x, y): Point, (u, v): Point) {
        self.push('M', &[x, y]).push('L', &[u, v]);
    }

    pub fn polyline(&mut self, points: impl Iterator<Item = Point>) {
        for (index, (x, y)) in points.enumerate() {
            self.push(if index == 0 { 'M' } else { 'L' }, &[x, y]);
        }
    }

    pub fn circle(&mut self, (x, y): Point, r: f64) {
        self.push('M', &[x - r, y]);
        for across in [2.0 * r, -2.0 * r] {
            self.push('a', &[r, r, 0.0, 1.0, 0.0, across, 0.0]);
        }
    }

    pub fn rectangle(&mut self, (x, y): Point, width: f64, height: f64) {
        self.push('M', &[x, y]).push('h', &[width]);
        self.push('v', &[height])
            .push('h', &[-width])
            .push('z', &[]);
    }
}

pub fn decimal(value: f64) -> String {
    let hundredths = (value * 100.0).round() as i64;
    let sign = if hundredths < 0 { "-" } else { "" };
    match (hundredths.abs() / 100, hundredths.abs() % 100) {
        (whole, 0) => format!("{sign}{whole}"),
        (whole, part) => format!("{sign}{whole}.{part:02}"),
    }
}

#[derive(Clone, PartialEq)]
pub struct Drawing {
    pub width: f64,
    pub height: f64,
    /// The plot's text equivalent.
    pub description: String,
    pub marks: Vec<Html>,
}

impl Drawing {
    pub fn new(width: f64, height: f64, description: String) -> Self {
        Self {
            width,
            height,
            description,
            marks: Vec::new(),
        }
    }

    pub fn path(&mut self, path: &Path, ink: Ink, style: &[(&'static str, &str)]) {
        if !path.0.is_empty() {
            let attributes = [&[("d", path.0.as_str())], &ink.attributes()[..], style].concat();
            self.marks.push(element("path", &attributes, Vec::new()));
        }
    }

    pub fn stroke(&mut self, path: &Path, ink: Ink, width: &str) {
        self.path(
            path,
            ink,
            &[("stroke", "currentColor"), ("stroke-width", width)],
        );
    }

    pub fn dash(&mut self, path: &Path, ink: Ink) {
        self.path(
            path,
            ink,
            &[("stroke", "currentColor"), ("stroke-dasharray", "4 4")],
        );
    }

    pub fn fill(&mut self, path: &Path, ink: Ink) {
        self.path(path, ink, &[("fill", "currentColor")]);
    }

    /// `anchor` is `start`, `middle` or `end`; the point is at half the height of a digit. A label
    /// that begins with a letter is a symbol, and is set in italics.
    pub fn label(&mut self, (x, y): Point, anchor: &str, ink: Ink, text: &str) {
        let is_symbol = text
            .trim_start_matches('-')
            .starts_with(char::is_alphabetic);
        let (x, y) = (decimal(x), decimal(y + 4.5));
        let attributes = [
            ("x", x.as_str()),
            ("y", &y),
            ("text-anchor", anchor),
            ("fill", "currentColor"),
            ("font-style", if is_symbol { "italic" } else { "normal" }),
        ];
        let attributes = [&attributes[..], &ink.attributes()].concat();
        let text = text.replace('-', "−");
        self.marks
            .push(element("text", &attributes, vec![text.into()]));
    }
}

/// The least of 1, 2, 5, 10, 20, … that cuts `extent` into at most `parts`.
pub fn tick_step(extent: usize, parts: usize) -> usize {
    let steps = (0..).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_usize.pow(power)));
    let mut steps = steps.skip_while(|step| step * parts < extent);
    steps.next().unwrap_or(extent)
}

/// A rational's value, for a position.
pub fn approximate(rational: &str) -> f64 {
    let value = |digits: &str| digits.parse::<i128>().map_or(f64::NAN, |n| n as f64);
    let (above, below) = rational.split_once('/').unwrap_or((rational, "1"));
    value(above) / value(below)
}

pub fn value(rational: Rational64) -> f64 {
    *rational.numer() as f64 / *rational.denom() as f64
}
