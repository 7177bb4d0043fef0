//! Evidence that the ends stand in other columns than the two that were read.
//!
//! Two columns of ends have many values in common, so columns are compared by their [`Values::likeness`].

use super::columns::Basis;
use super::headings::{heads_a_measure, heads_row_names};
use super::layout::Layout;
use super::other_tables::adjacency_advice;
use super::rows::{Row, Separator};
use super::values::{Kind, Values};
use crate::error::Result;
use crate::formats::report::Doubt;
use crate::limits::filled;

/// Further columns are not compared.
const COMPARED_COLUMNS: usize = 16;

/// Compares the columns in `rows`, which are spread over the file and in its order.
pub(super) fn other_columns(layout: &Layout, rows: &[Row], endpoints: &[u32]) -> Result<Option<Doubt>> {
    let [u, v] = layout.columns.map(|column| column + 1);
    let doubt = |reason: String, advice: String| {
        Ok(Some(Doubt::new(format!("The edges were read from columns {u} and {v}, but {reason}."), advice)))
    };
    if let Basis::Contested([a, b]) = layout.basis {
        let reason = format!("columns {} and {} could hold the ends too", a + 1, b + 1);
        return doubt(reason, suggest(Some([a, b])));
    }
    if rows.is_empty() {
        return Ok(None);
    }

    let header = layout.header.as_ref();
    let is_measure = |&column: &usize| header.is_some_and(|row| heads_a_measure(row.cell(column)));
    let is_row_names =
        |column| header.is_some_and(|row| column < row.width && heads_row_names(row.cell(column)));
    let ends @ [first, second] = &layout.columns.map(|column| Values::of(rows, column));
    let spare: Vec<_> = (0..layout.width.min(COMPARED_COLUMNS))
        .filter(|column| !layout.columns.contains(column) && !is_measure(column) && !is_row_names(*column))
        .map(|column| Values::of(rows, column))
        .filter(|values| values.kind != Kind::Fractions && values.distinct() > 1)
        .collect();

    let likeness = first.likeness(second);
    // In a large sample, a few values are shared by chance.
    let outdoes = |other: &Values, factor: f64| {
        ends.iter()
            .any(|end| other.shared(end) >= 2 + rows.len() / 128 && other.likeness(end) > factor * likeness)
    };
    let rivals: Vec<_> = spare.iter().filter(|other| outdoes(other, 0.5)).collect();
    // One further column of small numbers is most likely a weight, even if these are vertices too.
    let is_weight = matches!(rivals[..], [only] if only.kind == Kind::Numbers
        && !outdoes(only, if only.distinct() >= 2 * second.distinct() { 1.0 } else { 1.5 }));
    // Rows far apart ascend in any sorted file, so those at the top must do so too.
    let counts_rows =
        rows.len() > 2 && first.counts_rows && Values::of(&layout.sample, first.column).counts_rows;
    let could_pair_with_second = |other: &Values| {
        header.is_some_and(|header| header.width < layout.width)
            || other.kind == second.kind && 2.0 * other.likeness(second) >= likeness
    };
    // Numbers beside two columns of names are weights.
    let could_be_end =
        |other: &Values| other.kind == Kind::Names || ends.iter().any(|end| end.kind != Kind::Names);

    let reason = if counts_rows && spare.iter().any(could_pair_with_second) {
        format!("column {u} seems to count the rows")
    } else if let Some(column) = layout.columns.into_iter().find(is_measure) {
        format!("the heading of column {} does not name a vertex", column + 1)
    } else if let Some(rival) = rivals.first().filter(|_| !is_weight) {
        format!("column {} seems to hold vertices too", rival.column + 1)
    } else if header.is_none() && layout.width > rows.len().max(4) {
        "the table has more columns than rows, as if each column were an edge".to_owned()
    } else if likeness == 0.0 && spare.iter().any(could_be_end) && !has_vertex_on_both_sides(endpoints)? {
        "no vertex occurs in both, and other columns could hold the ends".to_owned()
    } else {
        return Ok(None);
    };

    let candidates: Vec<_> = ends.iter().skip(counts_rows.into()).chain(&spare).collect();
    let choice = suggest(likeliest_pair(&candidates, rows));
    // An adjacency list has one row for each vertex, and nothing but vertices in it.
    let lists_neighbors =
        likeness > 0.0 && first.distinct() == rows.len() && rivals.len() == layout.width - 2;
    let advice = match header {
        None if lists_neighbors && (layout.width > 3 || first.kind == Kind::Names) => {
            format!("{choice} {}", adjacency_advice(layout.separator))
        }
        None if layout.separator == Separator::Blanks && first.kind == Kind::Names => {
            format!("{choice} If names hold spaces, put them in double quotes.")
        }
        _ => choice,
    };
    doubt(reason, advice)
}

/// The two columns that share the most values, without being copies of each other.
fn likeliest_pair(columns: &[&Values], rows: &[Row]) -> Option<[usize; 2]> {
    let pairs = columns.iter().flat_map(|a| columns.iter().map(|b| (a.shared(b), [a.column, b.column])));
    let differ = |[a, b]: [usize; 2]| a < b && rows.iter().any(|row| row.cell(a) != row.cell(b));
    pairs.filter(|&(shared, pair)| shared > 0 && differ(pair)).max().map(|(_, pair)| pair)
}

fn suggest(columns: Option<[usize; 2]>) -> String {
    match columns {
        Some([a, b]) => format!("Say which two hold the ends, as in columns: [{}, {}].", a + 1, b + 1),
        None => "Set columns to the two that hold the ends. If one cell holds both, split it in two.".into(),
    }
}

fn has_vertex_on_both_sides(endpoints: &[u32]) -> Result<bool> {
    let mut sides = filled(0u8, endpoints.iter().max().map_or(0, |&last| last as usize + 1))?;
    Ok(endpoints.iter().enumerate().any(|(index, &end)| {
        sides[end as usize] |= 1 << (index % 2);
        sides[end as usize] == 3
    }))
}
