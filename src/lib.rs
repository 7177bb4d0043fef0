//! Recovers a coloring planted in an expander from about √n random walks a vertex.

mod cluster;
mod eigen;
mod error;
mod filter;
mod formats;
mod graph;
mod limits;
mod model;
mod oracle;
mod progress;
mod random;
mod score;
mod spectrum;
mod walk;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::{Error, Result};
pub use filter::{Filter, ProofCost};
pub use formats::{
    GraphFormat, MAX_FILE_BYTES, MAX_FILE_EDGES, MAX_FILE_VERTICES, ParsedGraph, SourceFormat, SourceReport,
    TextEncoding, VertexNames, parse_graph, write_coloring, write_graph,
};
pub use graph::{Dropped, Graph, ImplicitGraph, Probes, StoredGraph, Vertex};
pub use limits::MAX_COLORS;
pub use model::{Host, Instance, InstanceOptions, InstanceReport, Planting, Storage};
pub use oracle::{
    Answer, Cause, Check, CollisionStage, CollisionTrace, Method, Oracle, OracleOptions, Parameters,
    Similarity, Verdict,
};
pub use progress::Progress;
pub use score::{Accuracy, BadSet, accuracy, bad_set};
pub use spectrum::{
    Assumption, Bulk, Coloring, Diagnosis, FailedAssumption, Spectrum, diagnose, expander_lambda,
    filtered_column,
};
