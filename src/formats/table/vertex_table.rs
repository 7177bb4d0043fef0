//! A table of vertices beside the table of edges, as Gephi and Netzschleuder have it.

use super::guess::guess_delimiter;
use super::headings::{heads_row_names, heads_vertices};
use super::row::Row;
use super::split::{BLANKS, Rows};
use crate::error::Result;
use crate::formats::cursor::Cursor;
use crate::formats::draft::Draft;
use crate::formats::node_link::Listing;
use crate::formats::report::DoubtKind;

/// Gives the `draft` the vertices in `text`, with their labels, if one of its first columns names some.
pub(in crate::formats) fn add_vertex_table(text: Cursor, mut draft: Draft) -> Result<Draft> {
    let Some(table) = &draft.table else { return Ok(draft) };
    // In a single column, blanks are part of the names.
    let delimiter =
        Some(guess_delimiter(&text)).filter(|&own| own != BLANKS).unwrap_or(table.delimiter as u8);
    let rows = || Rows::new(text.clone(), delimiter);
    let top = rows().next().unwrap_or_default();
    let headed = |heading| top.cells.iter().position(|cell| cell.text.eq_ignore_ascii_case(heading));
    let is_vertex = |row: &Row, column| draft.names.find(row.cell(column)).is_some();
    // The row names of pandas and R may hold the same numbers as the ids beside them.
    let names_rows = heads_row_names(top.cell(0), false);
    let beside =
        (1..4).filter(|&at| names_rows && heads_vertices(top.cell(at)) && headed("label") != Some(at));
    let mut columns = headed("id").into_iter().chain(beside).chain(0..4);
    let Some(id) = columns.find(|&column| rows().any(|row| is_vertex(&row, column))) else {
        let fact = "Ignored the table of vertices beside it, since no edge mentions them.".to_owned();
        draft.remarks.doubt(DoubtKind::Count, fact, "If it belongs to the graph, head its ids “Id”.");
        return Ok(draft);
    };
    let has_header = !is_vertex(&top, id) && (heads_vertices(top.cell(id)) || table.header && top.line == 1);
    let label = headed("label").or(headed("name")).filter(|_| has_header).unwrap_or(id);

    let mut listing = Listing::default();
    listing.remarks = draft.remarks;
    listing.remarks.note("Took the vertices from the table beside it.");
    for row in rows().skip(has_header.into()).filter(|row| !row.cell(id).is_empty()) {
        let [id, label] = row.ends([id, label])?;
        listing.add_vertex(&id.name(), &label.name())?;
    }
    for &[u, v] in draft.endpoints.as_chunks().0 {
        listing.edges.push([&draft.names.name(u.into())?, &draft.names.name(v.into())?])?;
    }
    let Draft { names, endpoints, remarks, .. } = listing.finish(draft.format)?;
    Ok(Draft { names, endpoints, remarks, ..draft })
}
