//! Mathematics as MathML. Every string ends up in a text node, so none can become markup.

mod formula;
mod glossary;
mod markup;
mod number;
mod polynomial;
mod prose;

pub use formula::formula;
pub use markup::{display, element, named, node, token};
pub use number::{Number, fraction, is_long};
pub use polynomial::{Polynomial, exponents, greek, variable, variable_list};
pub use prose::{Prose, inline};
