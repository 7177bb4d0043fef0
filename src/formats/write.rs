//! Exports of a graph.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::limits::{check_bytes, check_edges, check_vertices};
use super::name_table::Packed;
use super::names::VertexNames;
use super::preamble::Preamble;
use super::{csv, dimacs, edge_list};
use crate::error::{Error, Result};
use crate::graph::{Graph, StoredGraph};
use crate::limits::reserve;

/// A format that [`write_graph`] writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum GraphFormat {
    /// DIMACS text (`.col`), which numbers the vertices from 1.
    Dimacs,
    /// Two names a line, with a space between them, or a tab if any name holds a blank.
    EdgeList,
}

/// Writes a graph as UTF-8 text.
///
/// [`parse_graph`](crate::parse_graph), in this and every later release, gives back the same vertices,
/// ids, names and edges. What the format cannot hold goes into comments, which other programs skip. The
/// order within a list of neighbors is not kept.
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
    let n = check_vertices(graph.vertex_count())?;
    let m = check_edges(graph.edge_count() as u64)?;
    if names.vertex_count() != u64::from(n) {
        let allowed = format_args!("the number of vertices, {n}");
        return Err(Error::out_of_range("the number of names", names.vertex_count(), allowed));
    }

    let mut labels = Packed::default();
    let (comment, heading, prefix, separator) = match format {
        GraphFormat::Dimacs => {
            (1..=n).try_for_each(|number| labels.push(&number.to_string()))?;
            (dimacs::COMMENT, format!("p edge {n} {m}\n"), "e ", b' ')
        }
        GraphFormat::EdgeList => {
            let mut separator = b' ';
            for name in names.iter() {
                if name.contains(char::is_whitespace) {
                    separator = b'\t';
                }
                labels.push(&edge_list_label(&name))?;
            }
            (edge_list::COMMENT, String::new(), "", separator)
        }
    };

    let mut size = heading.len() as u64 + u64::from(m) * (prefix.len() as u64 + 2);
    size += (0..n).map(|v| graph.list(v).len() as u64 * labels.get(v).len() as u64).sum::<u64>();
    Preamble::write(names, m.into(), |key, value| {
        size += (comment.len() + key.len() + value.len() + 2) as u64
    });
    let mut file = Vec::new();
    reserve(&mut file, check_bytes(size)?)?;

    let mut put = |pieces: &[&[u8]]| pieces.iter().for_each(|piece| file.extend_from_slice(piece));
    Preamble::write(names, m.into(), |key, value| put(&[comment, " ", key, value, "\n"].map(str::as_bytes)));
    put(&[heading.as_bytes()]);
    for (u, v) in graph.edges() {
        put(&[prefix.as_bytes(), labels.get(u), &[separator], labels.get(v), b"\n"]);
    }
    debug_assert_eq!(file.len() as u64, size);
    Ok(file)
}

/// Quotes as little as possible, since most programs that read edge lists know no quoting.
fn edge_list_label(name: &str) -> Cow<'_, str> {
    if edge_list::needs_quotes(name) { csv::quoted(name).into() } else { name.into() }
}
