//! Recovers a coloring planted in an expander from about √n random walks a vertex.

mod error;
mod formats;
mod graph;
mod limits;
mod progress;
mod random;

pub use error::{Error, Result};
pub use formats::{
    GraphFormat, MAX_FILE_BYTES, MAX_FILE_EDGES, MAX_FILE_VERTICES, ParsedGraph, SourceFormat, SourceReport,
    TextEncoding, VertexNames, parse_graph, write_coloring, write_graph,
};
pub use graph::{Dropped, Graph, ImplicitGraph, Probes, StoredGraph, Vertex};
pub use limits::MAX_COLORS;
pub use progress::Progress;
