//! Edge lists and CSV: one edge a row, between numbers or names.
//!
//! 1. `guess` proposes the options that the caller left open, and so settles the `layout`.
//! 2. `split` cuts the text into rows strictly by it, and one `scan` over them gives out `ids`.
//! 3. `doubts`, `column_doubts` and `counts` list the evidence against the guesses.
//!
//! A new quirk belongs in step 3, unless the file leaves no room for another reading. It never belongs in step 2.

mod column_doubts;
mod counts;
mod declared;
mod doubts;
mod guess;
mod header;
mod headings;
mod ids;
mod layout;
mod other_tables;
mod row;
mod scan;
mod split;
mod values;
mod vertex_table;

pub(super) use guess::is_plain_csv;
use layout::{Layout, SignedRows};
use row::{Cell, Row};
use scan::{PREVIEW_ROWS, Scan};
use split::{BLANKS, Rows};
pub(super) use vertex_table::add_vertex_table;

use super::cursor::{Cursor, trim};
use super::draft::{Draft, push_edge, room_for_edges};
use super::lookalikes::question_names;
use super::names::VertexNames;
use super::options::ParseOptions;
use super::report::{Remarks, SourceFormat, TablePreview};
use super::wording::{counted, excerpt, line_error, shortened, skipped_title};
use crate::error::Result;

const NOT_LISTED: &str = "is not among the vertices in the opening comments. Delete those to read it";

/// Reads an edge list of unknown origin.
pub(super) fn read(text: Cursor, options: &ParseOptions) -> Result<Draft> {
    let mut layout = guess::layout(text, options)?;
    if options.columns.is_none() {
        other_tables::refuse_matrix(&layout)?;
        if let Some(draft) = other_tables::read_edge_index(&layout)? {
            return Ok(draft);
        }
    }
    let (mut draft, mut scan) = scan::scan(&layout)?;
    if options.header.is_none() && counts::has_count_row(&layout, &scan, &mut draft) {
        drop(draft);
        layout.header = Some(layout.sample.remove(0));
        (draft, scan) = scan::scan(&layout)?;
    }
    let has_counts = match layout.header.as_ref().and_then(counts::counts_in) {
        Some((_, m)) if layout.signed_rows == SignedRows::All && m != u64::from(scan.edges) => false,
        Some((n, _)) => draft.add_isolated_vertices(n)?,
        None => false,
    };
    add_notes(&layout, &scan, has_counts, &mut draft.remarks);

    let may_hold_more = !layout.ends.is_sure && other_tables::question_rows(&layout, &scan, &mut draft)?;
    if !layout.ends.is_sure && !may_hold_more {
        column_doubts::other_columns(&layout, &scan.spread, &mut draft)?;
    }
    if options.header.is_none() && !may_hold_more {
        doubts::first_row(&layout, &mut draft);
    }
    doubts::skipped_lines(&layout, &scan, &mut draft);
    doubts::odd_rows(&layout, &scan, &mut draft);
    draft.names.table().map_or(Ok(()), |table| question_names(table, &mut draft.remarks))?;
    if layout.declared.is_bipartite {
        draft.names = ids::split_sides(&draft.names, &mut draft.endpoints)?;
        draft.remarks.note("The file is bipartite, so its two sides are called L1, L2, … and R1, R2, ….");
    }
    draft.claimed_vertices = counts::claimed_vertices(&layout, &scan);
    Ok(Draft { table: Some(preview(&layout, &scan)), claimed_edges: layout.declared.edges, ..draft })
}

fn add_notes(layout: &Layout, scan: &Scan, has_counts: bool, remarks: &mut Remarks) {
    layout.titles.iter().for_each(|row| remarks.note(skipped_title(row.line, trim(row.text))));
    if let Some(row) = &layout.header {
        let role = if has_counts { "the numbers of vertices and edges" } else { "a header row" };
        remarks.note(format!("Read {}, as {role}.", row.cite()));
    }
    if scan.widest.width > 2 {
        let [u, v] = layout.ends.columns.map(|column| column + 1);
        let others = counted(scan.widest.width as u64 - 2, "other column", "other columns");
        remarks.note(format!("Read the edges from columns {u} and {v}, and ignored {others}."));
    }
    if scan.has_attributes {
        remarks.note("Ignored the attributes of the edges.");
    }
    if let Some(names) = scan.lone.describe("lone name as a vertex", "lone names as vertices") {
        remarks.note(format!("Read {names}."));
    }
}

fn preview(layout: &Layout, scan: &Scan) -> TablePreview {
    let cells = |row: &Row| row.cells.iter().take(row.width).map(|cell| shortened(&cell.name())).collect();
    TablePreview {
        rows: layout.header.iter().chain(&scan.top).take(PREVIEW_ROWS).map(cells).collect(),
        columns: layout.ends.columns.map(|column| column + 1),
        header: layout.header.is_some(),
        delimiter: layout.delimiter.into(),
    }
}

/// Reads the edges of an export, about which nothing has to be guessed.
pub(super) fn read_export(text: Cursor, names: VertexNames, edge_count: u64) -> Result<Draft> {
    let has_tabs = text.clone().next_content().is_some_and(|line| line.text.contains('\t'));
    let mut endpoints = room_for_edges(edge_count, text.rest)?;
    let (mut rows, mut row) = (Rows::new(text, if has_tabs { b'\t' } else { BLANKS }), Row::default());
    while rows.read(&mut row) {
        if row.width == 0 {
            continue;
        }
        let find = |end: Cell| match names.find(&end.name()) {
            Some(vertex) => Ok(vertex as u32),
            None if end.text.is_empty() => Err(row.fault("an edge needs two vertices")),
            None => Err(line_error(row.line, format!("{} {NOT_LISTED}", excerpt(end.text)))),
        };
        let [u, v] = row.ends([0, 1])?;
        push_edge(&mut endpoints, [find(u)?, find(v)?])?;
    }
    Ok(Draft { claimed_edges: Some(edge_count), ..Draft::new(SourceFormat::EdgeList, names, endpoints) })
}
