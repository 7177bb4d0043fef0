//! The one way in: tells formats apart, and turns a draft into a graph and its report.

use std::borrow::Cow;

use super::cursor::{Cursor, Meter};
use super::draft::Draft;
use super::encoding::decode;
use super::limits::check_bytes;
use super::members::Members;
use super::names::VertexNames;
use super::node_link::{Listing, gml, json, xml};
use super::options::{Choice, ParseOptions};
use super::report::{DoubtKind, Remarks, SourceReport};
use super::unpack::unpack;
use super::wording::{counted, file_error, offering, within};
use super::{dimacs, foreign, matrix_market, metis, pajek, preamble, table};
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
/// [`NeedsOption`](crate::Error::NeedsOption) also has the choices that mend it.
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
/// one, an unknown encoding, or a column or a member that the file does not have.
pub fn parse_graph_with(bytes: &[u8], options: &ParseOptions, progress: Progress) -> Result<ParsedGraph> {
    options.check()?;
    check_bytes(bytes.len() as u64)?;
    progress.report(0.0)?;
    let mut members = Members { wanted: options.member.clone(), ..Members::default() };
    let file = unpack(bytes, &mut members, progress.part(0.0, 0.1))?;
    let path = members.chosen.as_ref();
    let name = path.or(options.name.as_ref()).map_or("", String::as_str);
    let (mut draft, encoding) =
        with_text(file, options, progress.part(0.1, 0.7), |text| read_text(text, name, options))
            .map_err(|error| offering(within(path, error), members.rivals.clone()))?;
    if draft.has_only_edges {
        draft = add_vertex_lists(draft, &members, options, progress.part(0.7, 0.7))?;
    }
    if let (Some(path), Some(Choice::Member(rival))) = (path, members.rivals.first()) {
        let fact = format!("Read “{path}” from the archive, but “{rival}” may be the graph.");
        let advice = format!("Choose one, as in member: \"{rival}\".");
        members.rivals.push(Choice::Member(path.clone()));
        draft.remarks.offer(DoubtKind::Member, fact, &advice, members.rivals);
    } else if let Some(path) = path {
        draft.remarks.note(format!("Read “{path}” from the archive."));
    }

    let Draft { format, names, mut remarks, table, .. } = draft;
    if names.vertex_count() == 0 {
        return Err(file_error("the graph has no vertices"));
    }
    progress.report(0.7)?;
    let (graph, mut dropped) = match draft.lists {
        Some(graph) => (graph, Dropped::default()),
        None => StoredGraph::from_edges(names.vertex_count(), &draft.endpoints)?,
    };
    dropped.self_loops -= draft.lone_names;
    let isolated = (0..graph.vertex_count() as u32).filter(|&v| graph.list(v).is_empty()).count();
    if let Some(claimed) = draft.claimed_vertices.filter(|&claimed| claimed != graph.vertex_count()) {
        let fact = format!("The file announces {claimed} vertices, but mentions {}.", graph.vertex_count());
        let advice = "If it is whole, correct the count, or list each vertex without neighbors.";
        remarks.doubt(DoubtKind::Count, fact, advice);
    }
    if let Some(claimed) = draft.claimed_edges {
        compare_edge_count(claimed, graph.edge_count() as u64, dropped, &mut remarks);
    }
    note_losses(dropped, isolated as u64, &mut remarks);
    let report = SourceReport {
        name: options.name.clone(),
        format,
        encoding,
        member: members.chosen,
        members: members.candidates,
        vertex_count: graph.vertex_count(),
        edge_count: graph.edge_count() as u64,
        self_loops: dropped.self_loops,
        repeated_edges: dropped.repeated_edges,
        isolated_vertices: isolated as u64,
        notes: remarks.notes,
        doubts: remarks.doubts,
        doubt_kinds: remarks.doubt_kinds,
        doubt_choices: remarks.doubt_choices,
        table,
    };
    progress.report(1.0)?;
    Ok(ParsedGraph { graph, names, report })
}

/// Gives the `draft` the vertices that other files of its archive list. Each such file is read or doubted.
fn add_vertex_lists(
    mut draft: Draft,
    members: &Members,
    options: &ParseOptions,
    progress: Progress,
) -> Result<Draft> {
    let doubt = |draft: &mut Draft, path: &str, cause: &str| {
        let fact = format!("“{path}” may list vertices of the graph, but {cause}.");
        let advice = "If it does, make it a table “nodes.csv” beside the edges, and head its ids “Id”.";
        draft.remarks.doubt(DoubtKind::Count, fact, advice);
    };
    let (mut listing, mut total) = (Listing::default(), 0);
    for (path, bytes) in &members.vertex_lists {
        let file =
            unpack(bytes, &mut Members::default(), progress).map_err(|error| within(Some(path), error))?;
        let outcome = with_text(file, options, progress, |text| {
            total = check_bytes((total + text.rest.len()) as u64)?;
            match json::recognize(&text) || path.contains(".json") && text.rest.trim().starts_with('[') {
                true => json::add_nodes(&text, &mut listing, &mut draft),
                false => table::add_vertex_table(&text, &mut listing, &draft),
            }
        });
        match outcome {
            Ok((true, _)) => draft.remarks.note(format!("Took vertices from “{path}”.")),
            Ok((false, _)) => doubt(&mut draft, path, "no edge mentions them"),
            Err(error @ Error::Format { .. }) => {
                doubt(&mut draft, path, &format!("could not be read ({error})"))
            }
            Err(error) => return Err(within(Some(path), error)),
        }
    }
    if let Some(path) = &members.unread_list {
        doubt(&mut draft, path, "was not read");
    }
    if listing.lists > 0 { listing.complete(draft) } else { Ok(draft) }
}

/// What `read` makes of the text in a `file`, and its encoding. The file is freed before the graph is built.
fn with_text<T>(
    file: Cow<[u8]>,
    options: &ParseOptions,
    progress: Progress,
    read: impl FnOnce(Cursor) -> Result<T>,
) -> Result<(T, String)> {
    foreign::refuse_binary(&file)?;
    let (text, encoding) = decode(&file, options.encoding.as_deref(), progress.part(0.0, 0.1))?;
    Ok((Meter::run(&text, progress.part(0.1, 1.0), read)?, encoding.into()))
}

/// Asks the formats in order of how sure their signs are. A table has none, so it comes last, unless the
/// options leave no room for anything else.
fn read_text(mut text: Cursor, name: &str, options: &ParseOptions) -> Result<Draft> {
    // Otherwise each format would search past the same empty lines.
    while text.rest.starts_with(['\n', '\r']) {
        text.advance(0, 0);
    }
    if table::is_plain_csv(&text, options) {
        return table::read(text, options);
    }
    if let Some(mut draft) = read_declared_format(text.clone())? {
        if options.describe_a_table() {
            draft.remarks.note("Ignored columns, header and delimiter, since the file is no table.");
        }
        return Ok(draft);
    }
    if options.columns.is_none() {
        foreign::refuse_text(text.clone())?;
    }
    if !options.describe_a_table() {
        if let Some(draft) = metis::try_read(text.clone())? {
            return Ok(draft);
        }
        foreign::refuse_extension(name)?;
    }
    table::read(text, options)
}

fn read_declared_format(text: Cursor) -> Result<Option<Draft>> {
    Ok(Some(if let Some(draft) = preamble::read_export(text.clone())? {
        draft
    } else if let Some(format) = xml::recognize(&text) {
        xml::read(&text, format)?
    } else if json::recognize(&text) {
        json::read(&text)?
    } else if gml::recognize(&text) {
        gml::read(&text)?
    } else if let Some((banner, rest)) = matrix_market::banner(text.clone()) {
        matrix_market::read(banner, rest)?
    } else if let Some((start, rest)) = pajek::recognize(text.clone()) {
        pajek::read(start, rest)?
    } else if dimacs::is_declared(text.clone()) {
        dimacs::read(text)?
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
