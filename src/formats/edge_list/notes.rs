//! The routine notes on a table.

use super::layout::Layout;
use super::rows::{Row, Separator};
use super::survey::Survey;
use crate::formats::cursor::trim;
use crate::formats::report::Remarks;
use crate::formats::wording::{counted, skipped_title};

pub(super) fn add(layout: &Layout, survey: &Survey, remarks: &mut Remarks) {
    layout.titles.iter().for_each(|row| remarks.note(skipped_title(row.line, trim(row.text))));
    match &layout.header {
        Some(row) if survey.counted_ids.is_some() => {
            remarks.note(format!("Read {}, as the numbers of vertices and edges.", row.cite()))
        }
        Some(row) => remarks.note(format!("Skipped {}, as a header row.", row.cite())),
        None => {}
    }
    if survey.widest.width > 2 {
        let [u, v] = layout.columns.map(|column| column + 1);
        let others = counted(survey.widest.width as u64 - 2, "other column", "other columns");
        remarks.note(format!("Read the edges from columns {u} and {v}, and ignored {others}."));
    }
    let has_spare_word = |row: &Row| row.cell(2).contains(char::is_alphabetic) && !row.is_numeric();
    let is_bare =
        layout.separator == Separator::Blanks && layout.header.is_none() && layout.columns == [0, 1];
    if is_bare && layout.sample.iter().all(has_spare_word) {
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
