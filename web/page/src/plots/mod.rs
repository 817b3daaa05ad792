//! Plots as SVG. They carry their styles as attributes, so that a saved one looks the same.

pub mod circle;
pub mod newton;
pub mod path;
pub mod pattern;
pub mod spectrum;

use crate::{
    controls::Action,
    host,
    typeset::{Prose, element},
};
use std::fmt::Write;
use yew::prelude::*;

/// On the page, the style sheet replaces these colours with those of the theme.
#[derive(Clone, Copy)]
enum Ink {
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

type Point = (f64, f64);

/// Path data. One path holds any number of marks, which keeps a large plot to a few elements.
#[derive(Default)]
struct Path(String);

impl Path {
    /// Coordinates are written in whole hundredths, which keeps float formatting out of the wasm.
    fn push(&mut self, command: char, values: &[f64]) -> &mut Self {
        self.0.push(command);
        for value in values {
            let _ = write!(self.0, "{} ", decimal(*value));
        }
        self
    }

    fn line(&mut self, (x, y): Point, (u, v): Point) {
        self.push('M', &[x, y]).push('L', &[u, v]);
    }

    fn polyline(&mut self, points: impl Iterator<Item = Point>) {
        for (index, (x, y)) in points.enumerate() {
            self.push(if index == 0 { 'M' } else { 'L' }, &[x, y]);
        }
    }

    fn circle(&mut self, (x, y): Point, r: f64) {
        self.push('M', &[x - r, y]);
        for across in [2.0 * r, -2.0 * r] {
            self.push('a', &[r, r, 0.0, 1.0, 0.0, across, 0.0]);
        }
    }

    fn rectangle(&mut self, (x, y): Point, width: f64, height: f64) {
        self.push('M', &[x, y]).push('h', &[width]);
        self.push('v', &[height])
            .push('h', &[-width])
            .push('z', &[]);
    }
}

fn decimal(value: f64) -> String {
    let hundredths = (value * 100.0).round() as i64;
    let sign = if hundredths < 0 { "-" } else { "" };
    match (hundredths.abs() / 100, hundredths.abs() % 100) {
        (whole, 0) => format!("{sign}{whole}"),
        (whole, part) => format!("{sign}{whole}.{part:02}"),
    }
}

#[derive(Clone, PartialEq)]
pub struct Drawing {
    width: f64,
    height: f64,
    /// The plot's text equivalent.
    description: String,
    marks: Vec<Html>,
}

impl Drawing {
    fn new(width: f64, height: f64, description: String) -> Self {
        Self {
            width,
            height,
            description,
            marks: Vec::new(),
        }
    }

    fn path(&mut self, path: &Path, ink: Ink, style: &[(&'static str, &str)]) {
        if !path.0.is_empty() {
            let attributes = [&[("d", path.0.as_str())], &ink.attributes()[..], style].concat();
            self.marks.push(element("path", &attributes, Vec::new()));
        }
    }

    fn stroke(&mut self, path: &Path, ink: Ink, width: &str) {
        self.path(
            path,
            ink,
            &[("stroke", "currentColor"), ("stroke-width", width)],
        );
    }

    fn dash(&mut self, path: &Path, ink: Ink) {
        self.path(
            path,
            ink,
            &[("stroke", "currentColor"), ("stroke-dasharray", "4 4")],
        );
    }

    fn fill(&mut self, path: &Path, ink: Ink) {
        self.path(path, ink, &[("fill", "currentColor")]);
    }

    /// `anchor` is `start`, `middle` or `end`; the point is at half the height of a digit. A label
    /// that ends in a letter is a symbol, and is set in italics.
    fn label(&mut self, (x, y): Point, anchor: &str, ink: Ink, text: &str) {
        let is_symbol = text.ends_with(char::is_alphabetic);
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
fn tick_step(extent: usize, parts: usize) -> usize {
    let steps = (0..).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_usize.pow(power)));
    let mut steps = steps.skip_while(|step| step * parts < extent);
    steps.next().unwrap_or(extent)
}

/// A rational's value, for a position.
fn approximate(rational: &str) -> f64 {
    let value = |digits: &str| digits.parse::<i128>().map_or(f64::NAN, |n| n as f64);
    let (above, below) = rational.split_once('/').unwrap_or((rational, "1"));
    value(above) / value(below)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the plot shows, in the words of its file name.
    pub name: &'static str,
    pub drawing: Drawing,
    pub caption: AttrValue,
    /// Called with the place of a click, in the drawing's coordinates.
    #[prop_or_default]
    pub on_pick: Option<Callback<Point>>,
}

#[component]
pub fn Figure(props: &Props) -> Html {
    let svg = use_node_ref();
    let Drawing { width, height, .. } = props.drawing;
    let action = {
        let (svg, file) = (svg.clone(), format!("brieskorn-{}.svg", props.name));
        move |()| {
            let text = svg.cast().map(|svg| host::serialize(&svg));
            host::download(&file, &text.unwrap_or_default())
        }
    };
    let onclick = props.on_pick.clone().map(|on_pick| {
        let svg = svg.clone();
        Callback::from(move |event: MouseEvent| {
            if let Some(svg) = svg.cast::<web_sys::Element>() {
                let frame = svg.get_bounding_client_rect();
                let x = (f64::from(event.client_x()) - frame.left()) / frame.width();
                let y = (f64::from(event.client_y()) - frame.top()) / frame.height();
                on_pick.emit((x * width, y * height));
            }
        })
    });
    let (width, height) = (decimal(width), decimal(height));
    html! {
        <figure class={props.name}>
            <svg ref={svg} role="img" aria-label={props.drawing.description.clone()} {onclick}
                viewBox={format!("0 0 {width} {height}")} {width} {height} fill="none"
                font-family="STIX Two Text, STIX Two Math, Times New Roman, serif" font-size="14">
                {for props.drawing.marks.iter().cloned()}
            </svg>
            <figcaption>
                <Prose text={props.caption.clone()} />{" "}
                <Action label="Save as SVG" name={format!("Save as SVG: {}", props.name)}
                    done="Saved" class="quiet" {action} />
            </figcaption>
        </figure>
    }
}
