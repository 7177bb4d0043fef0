//! Recovers a coloring planted in an expander from about √n random walks a vertex.

mod cluster;
mod error;
mod graph;
mod limits;
mod model;
mod progress;
mod random;
mod score;
mod spectrum;

pub use error::{Error, Result};
pub use graph::{Dropped, Graph, ImplicitGraph, Probes, StoredGraph, Vertex};
pub use limits::MAX_COLORS;
pub use model::{Host, Instance, InstanceOptions, InstanceReport, Planting, Storage};
pub use progress::Progress;
pub use score::{Accuracy, BadSet, accuracy, bad_set};
pub use spectrum::{
    Assumption, Bulk, Coloring, Diagnosis, FailedAssumption, Spectrum, diagnose, expander_lambda,
    filtered_column,
};
