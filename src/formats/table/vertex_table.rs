//! A table of vertices beside the table of edges, as Gephi and Netzschleuder have it.

use super::guess::{SAMPLE_ROWS, guess_delimiter};
use super::headings::{heads_row_names, heads_vertices};
use super::row::Row;
use super::split::{BLANKS, Rows};
use super::values::heads_numbers;
use crate::error::Result;
use crate::formats::cursor::Cursor;
use crate::formats::draft::Draft;
use crate::formats::node_link::Listing;

/// Lists the vertices in `text`, with their labels. False if no column seems to hold those of the `draft`.
pub(in crate::formats) fn add_vertex_table(
    text: &Cursor,
    listing: &mut Listing,
    draft: &Draft,
) -> Result<bool> {
    let (usual, is_headed) =
        draft.table.as_ref().map_or((b',', false), |table| (table.delimiter as u8, table.header));
    // In a single column, blanks are part of the names.
    let delimiter = Some(guess_delimiter(text)).filter(|&own| own != BLANKS).unwrap_or(usual);
    let rows = || Rows::new(text.clone(), delimiter);
    let top = rows().next().unwrap_or_default();
    let headed = |heading| top.cells.iter().position(|cell| cell.text.eq_ignore_ascii_case(heading));
    let is_vertex = |row: &Row, column| draft.names.find(row.cell(column)).is_some();
    // The row names of pandas and R may hold the same numbers as the ids beside them.
    let names_rows = heads_row_names(top.cell(0), false);
    let beside =
        (1..4).filter(|&at| names_rows && heads_vertices(top.cell(at)) && headed("label") != Some(at));
    let mut columns = headed("id").into_iter().chain(beside).chain(0..4);
    let mentioned = columns.find(|&column| rows().any(|row| is_vertex(&row, column)));
    let Some(id) = mentioned.or(headed("id")) else { return Ok(false) };
    let below: Vec<_> = rows().skip(1).take(SAMPLE_ROWS).collect();
    let is_heading =
        heads_vertices(top.cell(id)) || heads_numbers(&top, &below) || is_headed && top.line == 1;
    let has_header = is_heading && !is_vertex(&top, id);
    let label = headed("label").or(headed("name")).filter(|_| has_header).unwrap_or(id);

    listing.lists += 1;
    for row in rows().skip(has_header.into()).filter(|row| !row.cell(id).is_empty()) {
        let [id, label] = row.ends([id, label])?;
        listing.add_vertex(&id.name(), &label.name())?;
    }
    Ok(true)
}
