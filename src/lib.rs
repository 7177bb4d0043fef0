// Doc examples cannot run under wasm-bindgen's runner.
#![cfg(not(all(doctest, target_arch = "wasm32")))]
//! Recovers a coloring planted in an expander from about √n random walks a vertex, after
//! W. Wrzos-Kaminska, *Recovering Planted Colorings in Sublinear Time*.
//!
//! ```
//! use planted_coloring::{Graph, Instance, InstanceOptions, Oracle, OracleOptions, Progress, Verdict};
//!
//! // A random 96-regular graph, less the edges within three hidden classes.
//! let graph = Instance::generate(&InstanceOptions::new(10_000, 96, 3).seed(1), Progress::SILENT)?;
//! let oracle = Oracle::build(&graph, &OracleOptions::new(3).seed(1), Progress::SILENT)?;
//!
//! assert_ne!(oracle.color(0)?, oracle.color(graph.neighbor(0, 0)?)?);
//! assert!(u128::from(oracle.probes().neighbor) < graph.edge_count());
//! assert_eq!(oracle.check(Progress::SILENT)?.verdict, Verdict::Recovered);
//! # Ok::<(), planted_coloring::Error>(())
//! ```
//!
//! | To | Use |
//! | --- | --- |
//! | get a graph | [`Instance::generate`], [`StoredGraph::from_edges`], [`parse_graph`], or your own [`Graph`] |
//! | color single vertices | [`Oracle`], by either [`Method`] |
//! | color every vertex from a few answers | [`Oracle::color_all`] |
//! | bound how many colors are wrong | [`Oracle::certify`], [`certify`] |
//! | get exact answers by reading the whole graph | [`Spectrum`], [`diagnose`] |
//! | score against the hidden coloring | [`accuracy`], [`bad_set`] |
//! | try a variant of the algorithm | [`random_walks`], [`OracleOptions::coefficients`] |
//! | study the paper's polynomial | [`Filter`], [`filtered_column`], [`ProofCost`] |
//!
//! Bad input and requests too large for memory give an [`Error`]. Long work takes a [`Progress`], through
//! which it can be cancelled.
//!
//! The oracle is not promised to be right outside the paper's model, nor its coloring to be proper inside
//! it: [`Oracle::check`] says whether the answers are nearly proper, and [`Oracle::certify`] how many can be wrong.

#[cfg(test)]
#[macro_use]
extern crate test_harness;
#[cfg(test)]
extern crate self as planted_coloring;
#[cfg(test)]
run_everywhere!();

mod certificate;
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
#[doc(hidden)]
pub mod tuning;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod typescript;
mod walk;
// The bindings have no unit tests, and would only make that build much slower.
#[cfg(all(target_arch = "wasm32", not(test)))]
mod wasm;

pub use certificate::{Certificate, CertifyOptions, Uncertified, certify, certify_with};
pub use error::{Error, Excess, GraphError, Resource, Result, Shortage};
pub use filter::{Filter, ProofCondition, ProofCost, ProofObstacle};
pub use formats::{
    Choice, Column, DoubtKind, GraphFormat, MAX_FILE_BYTES, MAX_FILE_EDGES, MAX_FILE_VERTICES, ParseOptions,
    ParsedGraph, SourceFormat, SourceReport, TablePreview, VertexNames, parse_graph, parse_graph_with,
    write_coloring, write_graph, write_planted_graph,
};
pub use graph::{Dropped, Graph, Probes, StoredGraph, Vertex};
pub use limits::MAX_COLORS;
pub use model::{Host, Instance, InstanceOptions, InstancePlan, InstanceReport, Planting, Storage};
pub use oracle::{
    Answer, Cause, Check, CollisionStage, CollisionTrace, ColoringTrace, FullColoring, Method, Milestone,
    Oracle, OracleOptions, Outcome, Parameters, Similarity, UNDECIDED, Verdict, WalkEnds, random_walks,
};
pub use progress::Progress;
pub use score::{Accuracy, BadSet, accuracy, bad_set};
pub use spectrum::{
    Assumption, Bulk, Coloring, Diagnosis, FailedAssumption, Spectrum, conflicts, diagnose, expander_lambda,
    filtered_column,
};
