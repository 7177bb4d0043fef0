//! Edge lists and CSV: one edge a row, between numbers or names.
//!
//! A table goes through five steps.
//!
//! 1. `split` cuts the text into `rows` of cells.
//! 2. The `layout` takes what the options say, and guesses the rest from the first rows: the delimiter
//!    (`sample`), the titles and the `header`, and the two `columns` that hold the ends (by their `headings`).
//!    Tables without one edge a row are refused (`other_tables`) or turned (`edge_index`).
//! 3. A `survey` checks every row, and decides whether the first holds the `counts` of the graph.
//! 4. A second pass gives out `ids`.
//! 5. `notes` say what was done, and `doubts` and `column_doubts` list the evidence against the guesses.
//!
//! A new quirk belongs in step 5, as a doubt, unless the file leaves no room for another reading.

mod column_doubts;
mod columns;
mod counts;
mod doubts;
mod edge_index;
mod header;
mod headings;
mod ids;
mod layout;
mod notes;
mod other_tables;
mod rows;
mod sample;
mod split;
mod survey;
mod values;

use doubts::Reading;
use layout::Layout;
use rows::{Cell, Row, Separator};
use split::Rows;
pub(super) use split::needs_quotes;
use survey::Survey;

use super::cursor::Cursor;
use super::draft::{Draft, push_edge, room_for_edges};
use super::lookalikes::{lookalikes, missing_value};
use super::options::ParseOptions;
use super::preamble::Preamble;
use super::report::{Remarks, SourceFormat};
use super::wording::{excerpt, line_error};
use crate::error::Result;
use crate::progress::Progress;

pub(super) const COMMENT: &str = "#";

const NOT_LISTED: &str =
    "is not among the vertices in the opening comments. Delete them to read the edges alone";

/// Reads an edge list of unknown origin.
pub(super) fn read(text: Cursor, options: &ParseOptions, progress: Progress) -> Result<Draft> {
    let mut remarks = Remarks::default();
    let mut layout = Layout::of(text, options)?;
    if options.columns.is_none()
        && let Some(list) = edge_index::transpose(&layout, &mut remarks)?
    {
        let draft = read(Cursor::new(&list), &ParseOptions::new().columns(1, 2).header(false), progress)?;
        return Ok(Draft { remarks, table: None, ..draft });
    }
    let survey = Survey::of(&mut layout, options, &mut remarks, progress.part(0.0, 0.4))?;
    other_tables::judge_uneven_rows(&layout, &survey, &mut remarks)?;
    let (mut names, mut endpoints) = ids::assign(&layout, &survey, progress.part(0.4, 1.0))?;

    notes::add(&layout, &survey, &mut remarks);
    let reading = Reading { layout: &layout, survey: &survey, names: &names, endpoints: &endpoints };
    remarks.doubt(reading.doubts(options)?);
    if let Some(table) = names.table() {
        remarks.doubt([missing_value(table), lookalikes(table)?].into_iter().flatten());
    }
    if layout.declared.is_bipartite {
        names = ids::split_sides(&names, &mut endpoints)?;
    }
    remarks.doubt(counts::other_vertex_count(&layout, names.vertex_count(), survey.edges.into()));
    Ok(Draft {
        lone_names: survey.lone.count.into(),
        table: Some(layout.preview(&survey.top)),
        ..Draft::new(SourceFormat::EdgeList, names, endpoints, layout.declared.edges, remarks)
    })
}

/// Reads the edges of an export, about which nothing has to be guessed.
pub(super) fn read_export(text: Cursor, preamble: Preamble, progress: Progress) -> Result<Draft> {
    let Preamble { names, edge_count } = preamble;
    let has_tabs = text.clone().next_content().is_some_and(|line| line.text.contains('\t'));
    let mut endpoints = room_for_edges(edge_count, text.rest())?;
    let mut rows = Rows::new(text, if has_tabs { Separator::Char(b'\t') } else { Separator::Blanks });
    let mut row = Row::default();
    while rows.read(&mut row) {
        rows.cursor.report(progress)?;
        if row.is_comment {
            continue;
        }
        let find = |end: Cell| match names.find(&end.name()) {
            Some(vertex) => Ok(vertex as u32),
            None => Err(line_error(row.line, format!("{} {NOT_LISTED}", excerpt(end.text)))),
        };
        let [u, v] = row.ends([0, 1])?;
        if u.text.is_empty() || v.text.is_empty() {
            return Err(row.fault("an edge needs two vertices"));
        }
        push_edge(&mut endpoints, [find(u)?, find(v)?])?;
    }
    Ok(Draft::new(SourceFormat::EdgeList, names, endpoints, Some(edge_count), Remarks::default()))
}
