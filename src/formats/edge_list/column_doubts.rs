//! Reasons to think that the ends stand in other columns than the two that were read.

use super::columns::Basis;
use super::headings::{heads_a_measure, heads_row_names};
use super::layout::Layout;
use super::other_tables::adjacency_advice;
use super::rows::{Row, Separator};
use super::sample::{SEPARATORS, sample};
use super::values::{Kind, Values};
use crate::error::Result;
use crate::formats::report::Remarks;
use crate::limits::filled;

/// Further columns are not compared.
const COMPARED_COLUMNS: usize = 16;

/// Compares the columns in `rows`, which are spread over the file and in its order.
pub(super) fn question_columns(
    layout: &Layout,
    rows: &[Row],
    endpoints: &[u32],
    remarks: &mut Remarks,
) -> Result<()> {
    let [u, v] = layout.columns.map(|column| column + 1);
    let mut doubt = |reason: String, others: Option<[usize; 2]>, more: &str| {
        let advice = match others {
            Some([a, b]) => {
                format!("Say which two hold the ends, as in columns: [{}, {}].{more}", a + 1, b + 1)
            }
            None => format!(
                "Set columns to the two that hold the ends. If one cell holds both, split it in two.{more}"
            ),
        };
        remarks.doubt(format!("The edges were read from columns {u} and {v}, but {reason}."), &advice);
    };
    if let Basis::Contested(others @ [a, b]) = layout.basis {
        doubt(format!("columns {} and {} could hold the ends too", a + 1, b + 1), Some(others), "");
    }
    if rows.is_empty() {
        return Ok(());
    }

    let heading =
        |column: usize| layout.header.as_ref().and_then(|row| row.cells.get(column)).map(|cell| cell.text);
    let [first, second] = layout.columns.map(|column| Values::of(rows, column));
    let spare: Vec<_> = (0..layout.width.min(COMPARED_COLUMNS))
        .filter(|column| !layout.columns.contains(column))
        .filter(|&column| !heading(column).is_some_and(|text| heads_a_measure(text) || heads_row_names(text)))
        .map(|column| Values::of(rows, column))
        .filter(|values| values.kind != Kind::Fractions && values.distinct() > 1)
        .collect();
    let likeness = first.likeness(&second);
    let top = Values::of(&layout.sample, first.column);
    // In a large sample, a few values are shared by chance.
    let rivals_by = |factor: f64, other: &Values| {
        let is_like = |end: &Values| {
            other.shared(end) >= 2 + rows.len() / 128 && other.likeness(end) > factor * likeness
        };
        is_like(&first) || is_like(&second)
    };
    // One further column of small numbers is most likely a weight.
    let rivals: Vec<_> = spare.iter().filter(|other| rivals_by(0.5, other)).collect();
    let is_no_weight = |other: &Values| {
        let has_more_values = other.distinct() >= 2 * second.distinct() && rivals_by(1.0, other);
        other.kind == Kind::Names || rivals.len() > 1 || rivals_by(1.5, other) || has_more_values
    };
    let rival = rivals.iter().find(|other| is_no_weight(other));
    let is_like_second =
        |other: &Values| other.kind == second.kind && 2.0 * other.likeness(&second) >= likeness;

    // Rows far apart ascend in any sorted file.

    let lacks_heading = layout.header.as_ref().is_some_and(|header| header.width < layout.width);
    let counts_rows = first.counts_rows && top.counts_rows && rows.len() > 2;

    let reason = if counts_rows && spare.iter().any(|other| lacks_heading || is_like_second(other)) {
        format!("column {u} seems to count the rows")
    } else if let Some(column) =
        layout.columns.into_iter().find(|&column| heading(column).is_some_and(heads_a_measure))
    {
        format!("the heading of column {} does not name a vertex", column + 1)
    } else if let Some(rival) = rival {
        format!("column {} seems to hold vertices too", rival.column + 1)
    } else if layout.header.is_none() && layout.width > rows.len().max(4) {
        "the table has more columns than rows, as if each column were an edge".to_owned()
    } else if spare
        .iter()
        .any(|other| other.kind == Kind::Names || first.kind != Kind::Names || second.kind != Kind::Names)
        && likeness == 0.0
        && !has_vertex_on_both_sides(endpoints)?
    {
        "no vertex occurs in both, and other columns could hold the ends".to_owned()
    } else {
        return Ok(());
    };
    let more = match layout.header {
        None if rivals.len() == layout.width - 2
            && top.distinct() == layout.sample.len()
            && first.shared(&second) > 0
            && (layout.width > 3 || first.kind == Kind::Names) =>
        {
            format!(" {}", adjacency_advice(layout.separator))
        }
        None if layout.separator == Separator::Blanks && first.kind == Kind::Names => {
            " If names hold spaces, put them in double quotes.".to_owned()
        }
        _ => String::new(),
    };
    let candidates = [&first, &second].into_iter().skip(usize::from(counts_rows)).chain(&spare).collect();
    doubt(reason, likeliest_pair(candidates, rows), &more);
    Ok(())
}

/// The two columns that share the most values, without being copies of each other.
fn likeliest_pair(columns: Vec<&Values>, rows: &[Row]) -> Option<[usize; 2]> {
    let pairs = columns.iter().flat_map(|a| columns.iter().map(move |b| (a.shared(b), [a.column, b.column])));
    let differ = |[a, b]: [usize; 2]| a < b && rows.iter().any(|row| row.cell(a) != row.cell(b));
    pairs.filter(|&(shared, pair)| shared > 0 && differ(pair)).max().map(|(_, pair)| pair)
}

fn has_vertex_on_both_sides(endpoints: &[u32]) -> Result<bool> {
    let mut sides = filled(0u8, endpoints.iter().max().map_or(0, |&last| last as usize + 1))?;
    Ok(endpoints.iter().enumerate().any(|(index, &end)| {
        sides[end as usize] |= 1 << (index % 2);
        sides[end as usize] == 3
    }))
}

/// Questions a separator under which the two columns share no name, where they do under another.
pub(super) fn question_separator(layout: &Layout, remarks: &mut Remarks) {
    let shared = |rows: &[Row], [u, v]: [usize; 2]| Values::of(rows, u).shared(&Values::of(rows, v));
    let splits_better = |&other: &Separator| {
        let rows = sample(&layout.text, other);
        other != layout.separator && rows.iter().all(|row| row.width > 1) && shared(&rows, [0, 1]) > 1
    };
    if shared(&layout.sample, layout.columns) == 0
        && let Some(other) = SEPARATORS.into_iter().find(splits_better)
    {
        let [used, other] = [layout.separator, other].map(|separator| separator.delimiter().escape_default());
        remarks.doubt(
            format!("Split the rows at \"{used}\", but \"{other}\" would split them too."),
            &format!("Set delimiter: \"{other}\" or delimiter: \"{used}\"."),
        );
    }
}
