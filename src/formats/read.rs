//! The one way in: tells formats apart, and turns a draft into a graph and its report.

use super::cursor::Cursor;
use super::draft::Draft;
use super::encoding::{TextEncoding, decode};
use super::limits::check_bytes;
use super::names::VertexNames;
use super::node_link::{gml, json, xml};
use super::options::ParseOptions;
use super::preamble::Preamble;
use super::report::{DoubtKind, Remarks, SourceReport};
use super::unpack::{Unpacked, unpack};
use super::wording::{counted, file_error};
use super::{dimacs, foreign, matrix_market, metis, pajek, table};
use crate::error::{Error, Result};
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

/// Reads a graph in any [`SourceFormat`](crate::SourceFormat), also out of gzip, zip or tar.
///
/// The content decides the format. `name` goes into the report, and serves to refuse the few formats that
/// only their extension tells from an edge list. Directions and weights are ignored. Numbered vertices
/// of a table get their ids in numeric order, and all others in order of appearance. Memory is linear in the
/// unpacked length and the number of vertices. So is time, but for one sort where ids lie far apart.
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
/// [`Format`](crate::Error::Format) gives the line and the cause, or names a format that is not read.
/// [`TooLarge`](crate::Error::TooLarge) is for a file beyond
/// [`MAX_FILE_BYTES`](crate::MAX_FILE_BYTES), [`MAX_FILE_VERTICES`](crate::MAX_FILE_VERTICES) or
/// [`MAX_FILE_EDGES`](crate::MAX_FILE_EDGES).
pub fn parse_graph(bytes: &[u8], name: Option<&str>, progress: Progress) -> Result<ParsedGraph> {
    parse_graph_with(bytes, &ParseOptions { name: name.map(str::to_owned), ..ParseOptions::new() }, progress)
}

/// Reads a file as [`parse_graph`] does, with options that settle its [doubts](SourceReport::doubts).
///
/// ```
/// use planted_coloring::{ParseOptions, Progress, parse_graph_with};
///
/// let file = b"0,ash,elm\n1,elm,oak\n2,oak,ash\n";
/// let parsed = parse_graph_with(file, &ParseOptions::new().columns(2, 3), Progress::SILENT)?;
/// assert_eq!((parsed.report.vertex_count, parsed.report.doubts.len()), (3, 0));
/// # Ok::<(), planted_coloring::Error>(())
/// ```
///
/// # Errors
/// Those of [`parse_graph`], and [`OutOfRange`](crate::Error::OutOfRange) for a delimiter that cannot be
/// one, a column that the table does not have, or a member that the archive does not have.
pub fn parse_graph_with(bytes: &[u8], options: &ParseOptions, progress: Progress) -> Result<ParsedGraph> {
    options.check()?;
    check_bytes(bytes.len() as u64)?;
    progress.report(0.0)?;
    let file = unpack(bytes, options.member.as_deref(), progress.part(0.0, 0.1))?;
    let (draft, encoding) = match (read_file(&file, options, progress.part(0.1, 0.7)), &file.member) {
        (Err(Error::Format { line, cause }), Some(path)) => {
            return Err(Error::Format { line, cause: format!("in “{path}”, {cause}") });
        }
        (outcome, _) => outcome?,
    };
    drop(file);

    let Draft { format, names, endpoints, claimed_edges, mut remarks, lone_names, table } = draft;
    if names.vertex_count() == 0 {
        return Err(file_error("the graph has no vertices"));
    }
    progress.report(0.7)?;
    let (graph, mut dropped) = StoredGraph::from_edges(names.vertex_count(), &endpoints)?;
    dropped.self_loops -= lone_names;
    let isolated = (0..graph.vertex_count() as u32).filter(|&v| graph.list(v).is_empty()).count();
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
        doubt_kinds: remarks.doubt_kinds,
        table,
    };
    progress.report(1.0)?;
    Ok(ParsedGraph { graph, names, report })
}

fn read_file(file: &Unpacked, options: &ParseOptions, progress: Progress) -> Result<(Draft, TextEncoding)> {
    foreign::refuse_binary(&file.bytes)?;
    let (text, encoding) = decode(&file.bytes)?;
    let name = file.member.as_ref().or(options.name.as_ref());
    let mut draft = read_text(Cursor::new(&text), name.map_or("", String::as_str), options, progress)?;
    if encoding == TextEncoding::Windows1252 {
        draft.remarks.note("Read the text as Windows-1252. If names look wrong, save it as UTF-8.");
    }
    if let Some(path) = &file.member {
        draft.remarks.notes.insert(0, format!("Read “{path}” from the archive."));
    }
    // Netzschleuder numbers the vertices from 0, one to a row.
    if let Some(list) = file.vertex_list.as_ref().filter(|list| list.starts_with(b"# index"))
        && draft.add_isolated_vertices(table::count_rows(Cursor::new(&String::from_utf8_lossy(list))), 0)?
    {
        draft.remarks.note("Took the number of vertices from the list of nodes beside it.");
    }
    Ok((draft, encoding))
}

/// Asks the formats in order of how sure their signs are. A table has none, so it comes last, unless the
/// options leave no room for anything else.
fn read_text(text: Cursor, name: &str, options: &ParseOptions, progress: Progress) -> Result<Draft> {
    if table::is_plain_csv(&text, options) {
        return table::read(text, options, progress);
    }
    if let Some(mut draft) = read_declared_format(text.clone(), progress)? {
        if options.describe_a_table() {
            draft.remarks.note("Ignored columns, header and delimiter, since the file is no table.");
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
        foreign::refuse_extension(name)?;
    }
    table::read(text, options, progress)
}

fn read_declared_format(text: Cursor, progress: Progress) -> Result<Option<Draft>> {
    let mut rest = text.clone();
    Ok(Some(if let Some(preamble) = Preamble::read(&mut rest, table::COMMENT)? {
        table::read_export(rest, preamble, progress)?
    } else if let Some(preamble) = Preamble::read(&mut rest, dimacs::COMMENT)? {
        preamble.name_vertices(dimacs::read(rest, progress)?)?
    } else if let Some((banner, rest)) = matrix_market::banner(text.clone()) {
        matrix_market::read(banner, rest, progress)?
    } else if let Some(format) = xml::recognize(&text) {
        xml::read(text.rest(), format, progress)?
    } else if json::recognize(&text) {
        json::read(text.rest(), progress)?
    } else if gml::recognize(&text) {
        gml::read(text.rest(), progress)?
    } else if let Some((start, rest)) = pajek::recognize(text.clone()) {
        pajek::read(start, rest, progress)?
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
    let fact = format!("The header announces {claimed} edges, but the file lists {listed}.");
    let is_listed_twice = dropped.repeated_edges >= kept && claimed == listed / 2;
    if is_listed_twice || [2 * listed, 2 * listed - loops, (2 * listed - loops) / 2].contains(&claimed) {
        remarks.note(format!("{fact} One of them may count each edge from both ends."));
    } else {
        let advice = "The file may be cut short, or added to. If it is right, correct the count.";
        remarks.doubt(DoubtKind::Count, fact, advice);
    }
}

fn note_losses(dropped: Dropped, isolated: u64, remarks: &mut Remarks) {
    let mut note = |verb, count, one, many| {
        remarks.notes.extend((count > 0).then(|| format!("{verb} {}.", counted(count, one, many))));
    };
    note("Dropped", dropped.self_loops, "self-loop", "self-loops");
    note("Dropped", dropped.repeated_edges, "repeated or reversed edge", "repeated or reversed edges");
    note("Kept", isolated, "vertex without neighbors", "vertices without neighbors");
}
