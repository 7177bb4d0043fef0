//! Exports of a graph, and of a coloring.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::cursor::is_comment;
use super::limits::{check_bytes, check_edges, check_vertices, grow};
use super::name_table::Packed;
use super::names::VertexNames;
use super::preamble;
use super::wording::counted;
use crate::error::{Error, Result};
use crate::graph::{Graph, StoredGraph};
use crate::limits::reserve;
use crate::oracle::UNDECIDED;

/// A format that [`write_graph`] writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum GraphFormat {
    /// DIMACS text (`.col`), which numbers the vertices from 1.
    Dimacs,
    /// Two names a line, with a space between them, or a tab if any name holds a blank.
    EdgeList,
    /// METIS: the neighbors of each vertex on a line, numbered from 1. It keeps their order and any repeats.
    Metis,
}

/// Writes a graph as UTF-8 text.
///
/// [`parse_graph`](crate::parse_graph), in this and every later release, gives back the same vertices,
/// ids, names and edges. What the format cannot hold goes into comments, which other programs skip.
/// Only METIS keeps the order within each list, and the repeated edges of an implicit graph.
///
/// ```
/// use planted_coloring::{GraphFormat, Progress, StoredGraph, VertexNames, parse_graph, write_graph};
///
/// let (graph, _) = StoredGraph::from_edges(3, &[0, 2])?;
/// let file = write_graph(&graph, &VertexNames::numbered(3), GraphFormat::EdgeList)?;
/// assert!(file.ends_with(b"\n0 2\n"));
/// assert_eq!(parse_graph(&file, None, Progress::SILENT)?.graph, graph);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
///
/// # Errors
/// If there is not one name for each vertex, or the file would be too large to read back.
pub fn write_graph(graph: &StoredGraph, names: &VertexNames, format: GraphFormat) -> Result<Vec<u8>> {
    write(graph, names, format, None)
}

/// Writes a graph as [`write_graph`] does, with a comment that says how many edges a planting deleted.
pub fn write_planted_graph(
    graph: &StoredGraph,
    names: &VertexNames,
    format: GraphFormat,
    deleted_edges: u64,
) -> Result<Vec<u8>> {
    let edges = counted(deleted_edges, "edge", "edges");
    write(graph, names, format, Some(format!("Planting a coloring deleted {edges} of the original graph.")))
}

fn write(
    graph: &StoredGraph,
    names: &VertexNames,
    format: GraphFormat,
    remark: Option<String>,
) -> Result<Vec<u8>> {
    let n = check_vertices(graph.vertex_count())?;
    let m = check_edges(graph.edge_count() as u64)?;
    if names.vertex_count() != u64::from(n) {
        let allowed = format_args!("the number of vertices, {n}");
        return Err(Error::out_of_range("the number of names", names.vertex_count(), allowed));
    }

    let (mut labels, has_names) = (Packed::default(), format == GraphFormat::EdgeList);
    for (name, number) in names.iter().zip(1u32..) {
        labels.push(&if has_names { edge_list_label(&name) } else { number.to_string().into() })?;
    }
    let has_blanks = has_names && names.iter().any(|name| name.contains(char::is_whitespace));
    let separator = if has_blanks { b"\t" } else { b" " };
    let (sign, heading, prefix) = match format {
        GraphFormat::Dimacs => ("c", format!("p edge {n} {m}\n"), "e "),
        GraphFormat::EdgeList => ("#", String::new(), ""),
        GraphFormat::Metis => ("%", format!("{n} {m}\n"), ""),
    };
    let emit = |put: &mut dyn FnMut(&[&[u8]])| {
        for line in preamble::lines(names, m.into()).chain(remark.clone()) {
            put(&[sign, " ", &line, "\n"].map(str::as_bytes));
        }
        put(&[heading.as_bytes()]);
        if format != GraphFormat::Metis {
            return graph.edges().for_each(|(u, v)| {
                put(&[prefix.as_bytes(), labels.get(u), separator, labels.get(v), b"\n"])
            });
        }
        for list in (0..n).map(|u| graph.list(u)) {
            list.iter().enumerate().for_each(|(at, &v)| put(&[&separator[..at.min(1)], labels.get(v)]));
            put(&[b"\n"]);
        }
    };
    let (mut size, mut file) = (0, Vec::new());
    emit(&mut |pieces| size += pieces.iter().map(|piece| piece.len() as u64).sum::<u64>());
    reserve(&mut file, check_bytes(size)?)?;
    emit(&mut |pieces| pieces.iter().for_each(|piece| file.extend_from_slice(piece)));
    Ok(file)
}

/// Quotes as little as possible, since most programs that read edge lists know no quoting.
fn edge_list_label(name: &str) -> Cow<'_, str> {
    let needs_quotes = name.starts_with(['"', '\'', '{'])
        || is_comment(name)
        || name.contains('\t')
        || (name.starts_with('(') && !name.ends_with(')'));
    if needs_quotes { quoted(name).into() } else { name.into() }
}

/// What makes a spreadsheet evaluate a cell, with the full-width forms that East Asian editions accept.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// Writes CSV with the columns `vertex` and `color`, one row for each vertex in the order of the ids.
/// The color [`UNDECIDED`] leaves its cell empty.
///
/// A name that a spreadsheet would take for a formula gets an apostrophe in front. So does one that
/// starts with an apostrophe, so that removing one always restores the name. Text that is not ASCII is
/// preceded by a byte-order mark, without which Excel garbles it.
///
/// ```
/// use planted_coloring::{Progress, parse_graph, write_coloring};
///
/// let names = parse_graph(b"ash =1+1\n", None, Progress::SILENT)?.names;
/// assert_eq!(write_coloring(&names, &[0, 1])?, b"vertex,color\nash,0\n'=1+1,1\n");
/// # Ok::<(), planted_coloring::Error>(())
/// ```
///
/// # Errors
/// If there is not one color for each vertex.
pub fn write_coloring(names: &VertexNames, colors: &[u8]) -> Result<Vec<u8>> {
    if colors.len() as u64 != names.vertex_count() {
        let allowed = format!("the number of vertices, {}", names.vertex_count());
        return Err(Error::out_of_range("the number of colors given", colors.len(), allowed));
    }
    let is_ascii = names.first_number().is_some() || names.iter().all(|name| name.is_ascii());
    let mut file = Vec::from(if is_ascii { "vertex,color\n" } else { "\u{feff}vertex,color\n" });
    for (name, color) in names.iter().zip(colors) {
        let name = cell(name);
        let row = if *color == UNDECIDED { format!("{name},\n") } else { format!("{name},{color}\n") };
        grow(&mut file, row.len())?;
        file.extend_from_slice(row.as_bytes());
    }
    Ok(file)
}

fn cell(mut name: Cow<'_, str>) -> Cow<'_, str> {
    if name.starts_with(FORMULA_STARTS) || name.starts_with('\'') {
        name = format!("'{name}").into();
    }
    // Spreadsheets may also split at semicolons, tabs and spaces, and start a formula after them.
    if name.contains(|c: char| matches!(c, ',' | ';' | '"') || c.is_whitespace()) {
        quoted(&name).into()
    } else {
        name
    }
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}
