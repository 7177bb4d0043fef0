//! Recovers a coloring planted in an expander from about √n random walks a vertex.

mod cluster;
mod error;
mod graph;
mod limits;
mod model;
mod progress;
mod random;
mod score;

pub use error::{Error, Result};
pub use graph::{Dropped, Graph, ImplicitGraph, Probes, StoredGraph, Vertex};
pub use limits::MAX_COLORS;
pub use model::{Host, Instance, InstanceOptions, InstanceReport, Planting, Storage};
pub use progress::Progress;
pub use score::{Accuracy, accuracy};
