//! Measures that need the hidden coloring, which no oracle may see.

mod accuracy;

pub use accuracy::{Accuracy, accuracy};
