//! The parts of the page below the input.

mod about;
mod basis;
mod bernstein;
mod comparison;
mod computation;
mod critical;
mod examples;
mod forms;
mod frame;
mod keep;
mod matrix;
mod monodromy;
mod newton;
mod pairing;
mod periods;
mod potential;
mod results;
mod roots;
mod spectrum;
mod summary;

pub use about::{About, masthead};
pub use computation::status;
pub use examples::{Gallery, Recent};
pub use results::{Results, way_out};
