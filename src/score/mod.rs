//! All that needs the hidden coloring.

mod bad_set;

pub use bad_set::{BadSet, bad_set};
