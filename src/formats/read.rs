//! The one way in: tells formats apart, and turns a draft into a graph and its report.

use super::cursor::Cursor;
use super::draft::Draft;
use super::encoding::{TextEncoding, decode};
use super::limits::check_bytes;
use super::names::VertexNames;
use super::preamble::Preamble;
use super::report::SourceReport;
use super::wording::{counted, file_error};
use super::{dimacs, edge_list, foreign, matrix_market, metis};
use crate::error::Result;
use crate::graph::{Graph, StoredGraph};
use crate::progress::Progress;

/// A graph read from a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ParsedGraph {
    /// The graph: simple, undirected, with ids from 0.
    pub graph: StoredGraph,
    /// What the file calls each vertex.
    pub names: VertexNames,
    /// What was read and what was dropped.
    pub report: SourceReport,
}

/// Reads a DIMACS, edge list, Matrix Market or METIS file.
///
/// The content decides the format. `name` goes into the report, and serves to refuse the few formats that
/// only their extension tells from an edge list. Directions and weights are ignored. Numbered vertices
/// get their ids in numeric order, and named ones in order of appearance. Memory is linear in the length
/// of the file and the number of vertices. So is time, but for one sort where ids lie far apart.
///
/// ```
/// use planted_coloring::{Progress, parse_graph};
///
/// let file = b"source,target\nash,elm\nelm,oak\noak,elm\n";
/// let parsed = parse_graph(file, Some("trees.csv"), Progress::SILENT)?;
/// assert_eq!(parsed.names.find("elm"), Some(1));
/// assert_eq!(parsed.graph.list(1), [0, 2]);
/// assert_eq!(parsed.report.repeated_edges, 1);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
///
/// # Errors
/// [`Format`](crate::Error::Format) gives the line and the cause, or names a format that is not read and
/// a way to convert it. [`TooLarge`](crate::Error::TooLarge) is for a file beyond
/// [`MAX_FILE_BYTES`](crate::MAX_FILE_BYTES), [`MAX_FILE_VERTICES`](crate::MAX_FILE_VERTICES) or
/// [`MAX_FILE_EDGES`](crate::MAX_FILE_EDGES).
pub fn parse_graph(bytes: &[u8], name: Option<&str>, progress: Progress) -> Result<ParsedGraph> {
    check_bytes(bytes.len() as u64)?;
    progress.report(0.0)?;
    foreign::refuse_binary(bytes)?;
    let (text, encoding) = decode(bytes)?;
    let draft = read_text(Cursor::new(&text), name, progress.part(0.0, 0.7))?;
    drop(text);

    let Draft { format, names, endpoints, claimed_edges, notes } = draft;
    if names.vertex_count() == 0 {
        return Err(file_error("the graph has no vertices"));
    }
    progress.report(0.7)?;
    let (graph, dropped) = StoredGraph::from_edges(names.vertex_count(), &endpoints)?;
    let isolated = (0..graph.vertex_count() as u32).filter(|&v| graph.list(v).is_empty()).count();
    let mut report = SourceReport {
        name: name.map(str::to_owned),
        format,
        encoding,
        vertex_count: graph.vertex_count(),
        edge_count: graph.edge_count() as u64,
        self_loops: dropped.self_loops,
        repeated_edges: dropped.repeated_edges,
        isolated_vertices: isolated as u64,
        notes,
    };
    add_common_notes(&mut report, claimed_edges);
    progress.report(1.0)?;
    Ok(ParsedGraph { graph, names, report })
}

/// Asks the formats in order of how sure their signs are. An edge list has none, so it comes last.
fn read_text(text: Cursor, name: Option<&str>, progress: Progress) -> Result<Draft> {
    let mut after_preamble = text.clone();
    if let Some(preamble) = Preamble::read(&mut after_preamble, edge_list::COMMENT)? {
        return edge_list::read_export(after_preamble, preamble, progress);
    }
    if let Some(preamble) = Preamble::read(&mut after_preamble, dimacs::COMMENT)? {
        return preamble.name_vertices(dimacs::read(after_preamble, progress)?);
    }
    if let Some((banner, rest)) = matrix_market::banner(text.clone()) {
        return matrix_market::read(banner, rest, progress);
    }
    if dimacs::recognize(text.clone()) {
        return dimacs::read(text, progress);
    }
    foreign::refuse_text(text.clone())?;
    if let Some(draft) = metis::try_read(text.clone(), progress)? {
        return Ok(draft);
    }
    foreign::refuse_extension(name.unwrap_or_default())?;
    edge_list::read(text, progress)
}

fn add_common_notes(report: &mut SourceReport, claimed_edges: Option<u64>) {
    let SourceReport { edge_count, self_loops, repeated_edges, isolated_vertices, .. } = *report;
    let notes = &mut report.notes;
    if report.encoding == TextEncoding::Windows1252 {
        notes.push(
            "The text is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8."
                .into(),
        );
    }
    let listed = edge_count + self_loops + repeated_edges;
    // Headers count lines or distinct edges, and either is fair.
    if let Some(claimed) =
        claimed_edges.filter(|c| ![listed, edge_count, edge_count + self_loops].contains(c))
    {
        let reason = match claimed {
            _ if claimed == 2 * listed => " It may count each edge from both ends.",
            _ if claimed > listed => " The file may be cut short.",
            _ => "",
        };
        let claimed = counted(claimed, "edge", "edges");
        notes.push(format!("The header announces {claimed}, but the file lists {listed}.{reason}"));
    }
    if self_loops > 0 {
        notes.push(format!("Dropped {}.", counted(self_loops, "self-loop", "self-loops")));
    }
    if repeated_edges > 0 {
        let repeats = counted(repeated_edges, "repeated edge", "repeated edges");
        notes.push(format!("Dropped {repeats}. The two directions of an edge count as one."));
    }
    if isolated_vertices > 0 {
        notes.push(format!("{} no neighbors.", counted(isolated_vertices, "vertex has", "vertices have")));
    }
}
