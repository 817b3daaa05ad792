//! The parts of the page below the input.

mod about;
mod basis;
mod computation;
mod critical;
mod examples;
mod frame;
mod keep;
mod matrices;
mod monodromy;
mod results;
mod spectrum;
mod summary;

pub use about::{About, masthead};
pub use computation::status;
pub use examples::{Gallery, Recent};
pub use results::{compact, results, way_out};
