//! What was read from a file, and what was dropped.

use serde::Serialize;

use super::encoding::TextEncoding;

/// A format that [`parse_graph`](crate::parse_graph) reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum SourceFormat {
    /// DIMACS text: a `p` line, then `e` lines.
    Dimacs,
    /// One edge a row, CSV included.
    EdgeList,
    /// A square Matrix Market matrix in coordinate form.
    MatrixMarket,
    /// METIS adjacency lists.
    Metis,
}

/// What [`parse_graph`](crate::parse_graph) made of a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SourceReport {
    /// The file's name, where one was given.
    pub name: Option<String>,
    /// The format that the content showed.
    pub format: SourceFormat,
    /// The encoding of the text.
    pub encoding: TextEncoding,
    /// The vertices of the graph.
    pub vertex_count: u64,
    /// The edges of the graph, without those that were dropped.
    pub edge_count: u64,
    /// Dropped edges from a vertex to itself.
    pub self_loops: u64,
    /// Dropped second and later mentions of an edge, in either direction.
    pub repeated_edges: u64,
    /// Vertices without neighbors, which are kept.
    pub isolated_vertices: u64,
    /// A sentence for each thing that was dropped, guessed or found amiss. Notes are written for end
    /// users and may quote the file; their wording is not promised.
    pub notes: Vec<String>,
}
