//! Recovers a coloring planted in an expander from about √n random walks a vertex.

mod cluster;
mod error;
mod graph;
mod limits;
mod progress;
mod random;

pub use error::{Error, Result};
pub use graph::{Dropped, Graph, ImplicitGraph, Probes, StoredGraph, Vertex};
pub use limits::MAX_COLORS;
pub use progress::Progress;
