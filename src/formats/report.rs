//! What was read from a file, and what was dropped.

use serde::Serialize;

use super::options::Choice;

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

/// What a doubt is about.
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
    /// Another file in the archive may be the graph.
    Member,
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
    /// The encoding of the text, spelled as the option or the file did.
    pub encoding: String,
    /// The path of the file that was read, if it came from an archive.
    pub member: Option<String>,
    /// The paths of all files in the archive that may be the graph, the likeliest first.
    pub members: Vec<String>,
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
    /// For each of the doubts, the options that settle it. There are none where only an edit can.
    pub doubt_choices: Vec<Vec<Choice>>,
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
    pub doubt_choices: Vec<Vec<Choice>>,
}

impl Remarks {
    pub fn note(&mut self, fact: impl Into<String>) {
        self.notes.push(fact.into());
    }

    /// A doubt that only the edit in the `advice` settles. The `fact` is a note too.
    pub fn doubt(&mut self, kind: DoubtKind, fact: String, advice: &str) {
        self.offer(kind, fact, advice, Vec::new());
    }

    /// A doubt that each of the `choices` settles.
    pub fn offer(&mut self, kind: DoubtKind, fact: String, advice: &str, choices: Vec<Choice>) {
        self.doubt_choices.push(choices);
        self.doubts.push(format!("{fact} {advice}"));
        self.doubt_kinds.push(kind);
        self.notes.push(fact);
    }
}
