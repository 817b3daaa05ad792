//! Plots as SVG. They carry their styles as attributes, so that a saved one looks the same.

pub mod bernstein;
pub mod circle;
pub mod comparison;
mod drawing;
mod figure;
pub mod newton;
pub mod path;
pub mod pattern;
pub mod plane;
pub mod spectrum;

pub use figure::Figure;
