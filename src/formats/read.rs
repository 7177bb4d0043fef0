//! The one way in: tells formats apart, and turns a draft into a graph and its report.

use super::cursor::Cursor;
use super::draft::Draft;
use super::encoding::{TextEncoding, decode};
use super::limits::check_bytes;
use super::names::VertexNames;
use super::options::ParseOptions;
use super::preamble::Preamble;
use super::report::{Doubt, Remarks, SourceReport};
use super::wording::{counted, file_error};
use super::{dimacs, edge_list, foreign, matrix_market, metis};
use crate::error::Result;
use crate::graph::{Dropped, Graph, StoredGraph};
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
    parse_graph_with(bytes, &ParseOptions { name: name.map(str::to_owned), ..ParseOptions::new() }, progress)
}

/// Reads a file as [`parse_graph`] does, with options that settle its [doubts](SourceReport::doubts).
///
/// ```
/// use planted_coloring::{ParseOptions, Progress, parse_graph, parse_graph_with};
///
/// let file = b"0,ash,elm\n1,elm,oak\n2,oak,ash\n";
/// let guessed = parse_graph(file, None, Progress::SILENT)?;
/// assert!(guessed.report.doubts[0].contains("columns: [2, 3]"));
///
/// let parsed = parse_graph_with(file, &ParseOptions::new().columns(2, 3), Progress::SILENT)?;
/// assert_eq!((parsed.report.vertex_count, parsed.report.doubts.len()), (3, 0));
/// # Ok::<(), planted_coloring::Error>(())
/// ```
///
/// # Errors
/// Those of [`parse_graph`], and [`OutOfRange`](crate::Error::OutOfRange) for a delimiter that cannot be
/// one, or a column that the table does not have.
pub fn parse_graph_with(bytes: &[u8], options: &ParseOptions, progress: Progress) -> Result<ParsedGraph> {
    options.check()?;
    check_bytes(bytes.len() as u64)?;
    progress.report(0.0)?;
    foreign::refuse_binary(bytes)?;
    let (text, encoding) = decode(bytes)?;
    let draft = read_text(Cursor::new(&text), options, progress.part(0.0, 0.7))?;
    drop(text);

    let Draft { format, names, endpoints, claimed_edges, mut remarks, lone_names, table } = draft;
    if names.vertex_count() == 0 {
        return Err(file_error("the graph has no vertices"));
    }
    progress.report(0.7)?;
    let (graph, mut dropped) = StoredGraph::from_edges(names.vertex_count(), &endpoints)?;
    dropped.self_loops -= lone_names;
    let isolated = (0..graph.vertex_count() as u32).filter(|&v| graph.list(v).is_empty()).count();
    if encoding == TextEncoding::Windows1252 {
        remarks.note(
            "The text is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.",
        );
    }
    if let Some(claimed) = claimed_edges {
        compare_edge_count(claimed, graph.edge_count() as u64, dropped, &mut remarks);
    }
    note_losses(dropped, isolated as u64, &mut remarks);
    let report = SourceReport {
        name: options.name.clone(),
        format,
        encoding,
        vertex_count: graph.vertex_count(),
        edge_count: graph.edge_count() as u64,
        self_loops: dropped.self_loops,
        repeated_edges: dropped.repeated_edges,
        isolated_vertices: isolated as u64,
        notes: remarks.notes,
        doubts: remarks.doubts,
        table,
    };
    progress.report(1.0)?;
    Ok(ParsedGraph { graph, names, report })
}

/// Asks the formats in order of how sure their signs are. A table has none, so it comes last.
fn read_text(text: Cursor, options: &ParseOptions, progress: Progress) -> Result<Draft> {
    if let Some(mut draft) = read_declared_format(text.clone(), progress)? {
        if options.describe_a_table() {
            draft
                .remarks
                .note("Ignored columns, header and delimiter, since the file declares its own format.");
        }
        return Ok(draft);
    }
    if options.columns.is_none() {
        foreign::refuse_text(text.clone())?;
    }
    if !options.describe_a_table() {
        if dimacs::has_edge_lines(text.clone()) {
            return dimacs::read(text, progress);
        }
        if let Some(draft) = metis::try_read(text.clone(), progress)? {
            return Ok(draft);
        }
        foreign::refuse_extension(options.name.as_deref().unwrap_or_default())?;
    }
    edge_list::read(text, options, progress)
}

fn read_declared_format(text: Cursor, progress: Progress) -> Result<Option<Draft>> {
    let mut rest = text.clone();
    Ok(Some(if let Some(preamble) = Preamble::read(&mut rest, edge_list::COMMENT)? {
        edge_list::read_export(rest, preamble, progress)?
    } else if let Some(preamble) = Preamble::read(&mut rest, dimacs::COMMENT)? {
        preamble.name_vertices(dimacs::read(rest, progress)?)?
    } else if let Some((banner, rest)) = matrix_market::banner(text.clone()) {
        matrix_market::read(banner, rest, progress)?
    } else if dimacs::is_declared(text.clone()) {
        dimacs::read(text, progress)?
    } else {
        return Ok(None);
    }))
}

fn compare_edge_count(claimed: u64, kept: u64, dropped: Dropped, remarks: &mut Remarks) {
    let loops = dropped.self_loops;
    let listed = kept + loops + dropped.repeated_edges;
    // Headers count lines or distinct edges, with or without self-loops, and any of these is fair.
    if [listed, listed - loops, kept, kept + loops].contains(&claimed) {
        return;
    }
    let fact =
        format!("The header announces {}, but the file lists {listed}.", counted(claimed, "edge", "edges"));
    let is_listed_twice = dropped.repeated_edges >= kept && claimed == listed / 2;
    if claimed == 2 * listed || claimed == 2 * listed - loops {
        remarks.note(format!("{fact} It may count each edge from both ends."));
    } else if is_listed_twice || claimed == (2 * listed - loops) / 2 {
        remarks.note(fact);
    } else if claimed > listed {
        remarks.doubt([Doubt::new(fact, "The file may be cut short. If it is whole, correct the count.")]);
    } else {
        remarks
            .doubt([Doubt::new(fact, "The file may have been added to. If it is right, correct the count.")]);
    }
}

fn note_losses(dropped: Dropped, isolated: u64, remarks: &mut Remarks) {
    if dropped.self_loops > 0 {
        remarks.note(format!("Dropped {}.", counted(dropped.self_loops, "self-loop", "self-loops")));
    }
    if dropped.repeated_edges > 0 {
        let repeats = counted(dropped.repeated_edges, "repeated edge", "repeated edges");
        remarks.note(format!("Dropped {repeats}. The two directions of an edge count as one."));
    }
    if isolated > 0 {
        remarks.note(format!("{} no neighbors.", counted(isolated, "vertex has", "vertices have")));
    }
}
