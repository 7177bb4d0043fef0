//! Two long rows of numbers with an edge in each column, which is how PyTorch Geometric keeps its `edge_index`.

use super::header::has_default_headings;
use super::layout::Layout;
use super::rows::{Row, Separator};
use crate::error::Result;
use crate::formats::cursor::trim;
use crate::formats::limits::grow;
use crate::formats::number::vertex_id;
use crate::formats::report::{Doubt, Remarks};

/// The same edges, one to a row, if the table has this form.
pub(super) fn transpose(layout: &Layout, remarks: &mut Remarks) -> Result<Option<String>> {
    let rows = match &layout.sample[..] {
        [headings, first, second] if headings.width > 4 && has_default_headings(headings) => [first, second],
        [first, second] if layout.header.as_ref().is_none_or(has_default_headings) => [first, second],
        _ => return Ok(None),
    };
    // A label or a row name may stand before each row.
    let labels = usize::from(
        layout.header.as_ref().map_or(vertex_id(rows[0].cell(0)).is_none(), |row| row.cell(0).is_empty()),
    );
    let count = rows[0].width - labels;
    if count < 3 || rows[0].width != rows[1].width {
        return Ok(None);
    }
    let ends = |row| numbers(row, layout.separator).skip(labels);
    let lines = format!("lines {} and {}", rows[0].line, rows[1].line);
    if rows.into_iter().flat_map(ends).any(|end| end.is_none()) {
        return Ok(None);
    }
    // Two edges with a weight and a time have this shape too, but their rows have few numbers in common.
    if count <= 4 {
        let in_both = ends(rows[0]).filter(|&end| ends(rows[1]).any(|other| other == end)).count();
        if rows[0].cell(2) == rows[1].cell(2) && in_both < 4 {
            return Ok(None);
        }
        if (2..count).contains(&in_both) {
            let fact = format!("Read {lines} as two edges, but each of their columns may be one.");
            remarks.doubt([Doubt::new(
                fact,
                "Set columns: [1, 2] to confirm this, or else write one edge a row.",
            )]);
        }
        if in_both < count {
            return Ok(None);
        }
    }
    let mut list = Vec::new();
    for (u, v) in ends(rows[0]).flatten().zip(ends(rows[1]).flatten()) {
        let edge = format!("{u} {v}\n");
        grow(&mut list, edge.len())?;
        list.extend_from_slice(edge.as_bytes());
    }
    remarks.note(format!("Read each column of {lines} as an edge."));
    Ok(String::from_utf8(list).ok())
}

/// The whole row, of which [`Row::cells`] keeps only the start.
fn numbers<'a>(row: &Row<'a>, separator: Separator) -> impl Iterator<Item = Option<u64>> {
    let is_separator =
        move |c: char| c == separator.delimiter() || c == '\t' && separator == Separator::Blanks;
    row.text.split(is_separator).map(trim).filter(|cell| !cell.is_empty()).map(vertex_id)
}
