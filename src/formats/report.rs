//! What was read from a file, and what was dropped.

use serde::Serialize;

use super::encoding::TextEncoding;

/// A format that [`parse_graph`](crate::parse_graph) reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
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
    /// GraphML, also from yEd.
    Graphml,
    /// GEXF, in any version.
    Gexf,
    /// The Graph Modelling Language.
    Gml,
    /// A Pajek network.
    Pajek,
    /// JSON with a list of nodes and a list of links.
    Json,
}

/// What a doubt is about. The first two are settled by the option of the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum DoubtKind {
    /// Other columns may hold the ends, or the table may not be a list of edges.
    Columns,
    /// The first row may be a header where it was read as an edge, or the reverse.
    Header,
    /// A line that was skipped may hold an edge.
    SkippedLine,
    /// A row that was read is unlike the others.
    OddRow,
    /// The file does not hold the vertices or edges that it announces.
    Count,
    /// Names may stand for other vertices than they were taken for.
    Names,
    /// The file may hold something other than one graph.
    Format,
}

/// What [`parse_graph`](crate::parse_graph) made of a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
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
    /// Each reason why the graph may not be the one that was meant, with the option or the edit that
    /// settles it. Empty for a clean file. Each doubt starts with one of the notes.
    pub doubts: Vec<String>,
    /// What each of the doubts is about, in the same order.
    pub doubt_kinds: Vec<DoubtKind>,
    /// How a table was read, for a user to check. `None` for other formats, and for exports.
    pub table: Option<TablePreview>,
}

/// The top of a table, and the options that it was read with, given or guessed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct TablePreview {
    /// The first few rows, without titles and comments. Long cells are cut short.
    pub rows: Vec<Vec<String>>,
    /// The columns that hold the ends, counted from 1.
    pub columns: [usize; 2],
    /// Whether the first of the rows is a header.
    pub header: bool,
    /// The character between cells. A space stands for any run of blanks.
    pub delimiter: char,
}

/// The notes and the doubts, as a reader collects them.
#[derive(Default)]
pub(super) struct Remarks {
    pub notes: Vec<String>,
    pub doubts: Vec<String>,
    pub doubt_kinds: Vec<DoubtKind>,
}

impl Remarks {
    pub fn note(&mut self, fact: impl Into<String>) {
        self.notes.push(fact.into());
    }

    /// The `advice` names the option or the edit that settles the doubt. The `fact` is a note too.
    pub fn doubt(&mut self, kind: DoubtKind, fact: String, advice: &str) {
        self.doubts.push(format!("{fact} {advice}"));
        self.doubt_kinds.push(kind);
        self.notes.push(fact);
    }
}
