//! Two-dimensional output, as Macaulay2, Maple, Maxima and SymPy draw it, put on one line.

mod layout;
mod picture;

pub(super) use layout::{flatten, stitch};
