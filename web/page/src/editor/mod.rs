//! The input with its options, the polynomial as it is read, and any refusal.

mod edit;
mod field;
mod form;
mod options;
mod reading;
mod remark;

pub use edit::{Edit, Switch};
pub use form::Editor;
