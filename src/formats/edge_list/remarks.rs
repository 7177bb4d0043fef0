//! What the report says about a table.

use super::columns::Basis;
use super::ids::Numbering;
use super::layout::Layout;
use super::rows::{Row, Separator};
use super::survey::Survey;
use super::{column_doubts, row_doubts};
use crate::error::{Error, Result};
use crate::formats::cursor::trim;
use crate::formats::options::ParseOptions;
use crate::formats::report::{Remarks, TablePreview};
use crate::formats::wording::{counted, shortened, skipped_title};
use crate::progress::Progress;

const PREVIEW_ROWS: usize = 6;

pub(super) fn add_notes(layout: &Layout, survey: &Survey, has_counts: bool, remarks: &mut Remarks) {
    layout.titles.iter().for_each(|row| remarks.note(skipped_title(row.line, trim(row.text))));
    match &layout.header {
        Some(row) if has_counts => {
            remarks.note(format!("Read {}, as the numbers of vertices and edges.", row.cite()))
        }
        Some(row) => remarks.note(format!("Skipped {}, as a header row.", row.cite())),
        None => {}
    }
    let used = 2 + usize::from(layout.basis == Basis::Arrows);
    let width = survey.extremes.as_ref().map_or(0, |(_, widest)| widest.width);
    if width > used {
        let [u, v] = layout.columns.map(|column| column + 1);
        let others = counted((width - used) as u64, "other column", "other columns");
        remarks.note(format!("Read the edges from columns {u} and {v}, and ignored {others}."));
    }
    let has_spare_word = |row: &Row| row.cell(used).contains(char::is_alphabetic) && !row.is_numeric();
    if layout.separator == Separator::Blanks
        && layout.header.is_none()
        && layout.sample.iter().all(has_spare_word)
    {
        remarks.note("Each word was read as a column. If names hold spaces, put them in double quotes.");
    }
    if survey.has_attributes {
        remarks.note("Ignored the attributes of the edges.");
    }
    if let Some(row) = &survey.lone.first {
        let names = counted(survey.lone.count.into(), "lone name as a vertex", "lone names as vertices");
        remarks.note(format!("Read {names}, starting with {}.", row.cite()));
    }
    if layout.declared.is_bipartite {
        remarks.note(
            "The file is bipartite, so the vertices of its two columns are called L1, L2, … and R1, R2, ….",
        );
    }
}

/// An option that was given settles its doubts.
pub(super) fn add_doubts(
    layout: &Layout,
    survey: &Survey,
    (names, endpoints): &Numbering,
    options: &ParseOptions,
    remarks: &mut Remarks,
) -> Result<()> {
    if options.delimiter.is_none() && layout.basis == Basis::Guessed && survey.named.count > 0 {
        column_doubts::question_separator(layout, remarks);
    }
    column_doubts::question_columns(layout, &survey.spread, endpoints, remarks)?;
    if options.header.is_none() {
        row_doubts::question_first_row(layout, names, endpoints, remarks);
    }
    row_doubts::question_skipped_rows(layout, survey, names, remarks);
    row_doubts::question_odd_rows(layout, survey, remarks);
    Ok(())
}

pub(super) fn preview(layout: &Layout) -> TablePreview {
    let cells = |row: &Row| row.cells.iter().take(row.width).map(|cell| shortened(&cell.name())).collect();
    let mut rows = Vec::from_iter(layout.header.as_ref().map(cells));
    // The sample would not do, since it has no hashtags. An error is the way out of the loop.
    let _ = layout.for_each_row(Progress::SILENT, |row, _| {
        rows.extend((!row.is_comment).then(|| cells(row)));
        if rows.len() < PREVIEW_ROWS { Ok(()) } else { Err(Error::Cancelled) }
    });
    TablePreview {
        rows,
        columns: layout.columns.map(|column| column + 1),
        header: layout.header.is_some(),
        delimiter: layout.separator.delimiter(),
    }
}
