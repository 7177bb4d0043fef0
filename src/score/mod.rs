//! Measures that need the hidden coloring or the host, which no oracle may see.

mod accuracy;
mod bad_set;
mod host_lambda;
mod norm;
pub(crate) mod premises;

pub use accuracy::{Accuracy, accuracy};
pub use bad_set::{BadSet, bad_set};
