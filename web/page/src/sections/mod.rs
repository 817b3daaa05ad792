//! The parts of the page below the input.

mod about;
mod basis;
mod bernstein;
mod computation;
mod critical;
mod examples;
mod forms;
mod frame;
mod keep;
mod matrix;
mod monodromy;
mod newton;
mod results;
mod spectrum;
mod summary;

pub use about::{About, masthead};
pub use computation::status;
pub use examples::{Gallery, Recent};
pub use results::{compact, results, way_out};
