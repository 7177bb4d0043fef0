//! Evidence that the ends stand in other columns than the two that were guessed, or in none.
//!
//! Two columns of ends have many values in common, so pairs of columns are compared by that number.

use super::headings::{heads_no_end, heads_vertices, pairs};
use super::layout::Layout;
use super::row::Row;
use super::values::{Kind, Values};
use crate::error::Result;
use crate::formats::draft::Draft;
use crate::formats::options::Choice;
use crate::formats::report::DoubtKind;
use crate::limits::filled;

pub(super) const COMPARED_COLUMNS: usize = 16;

/// Compares the columns in `rows`, which are spread over the file and in its order.
pub(super) fn other_columns(layout: &Layout, rows: &[Row], draft: &mut Draft) -> Result<()> {
    let heading = |at| layout.header.as_ref().filter(|row| at < row.width).map(|row| row.cell(at));
    let is_no_end = |at| heading(at).is_some_and(heads_no_end);
    let ends @ [first, second] = &layout.ends.columns.map(|column| Values::of(rows, column));
    let has_numbers = ends.iter().any(|end| end.kind != Kind::Names);
    let spare: Vec<_> = (0..layout.width.min(COMPARED_COLUMNS))
        .filter(|&column| !layout.ends.columns.contains(&column) && !is_no_end(column))
        .map(|column| Values::of(rows, column))
        // Fractions are weights, and so are numbers beside two columns of names.
        .filter(|other| other.kind == Kind::Names || other.kind == Kind::Numbers && has_numbers)
        .filter(|other| other.distinct.len() > 1)
        .collect();

    // Headings such as score1 and score2 may have drawn the guess away from two other columns.
    let is_by_headings = layout.header.as_ref().is_some_and(|row| !pairs(row).is_empty());
    let partners = || ends.iter().chain(spare.iter().filter(|_| is_by_headings));
    let shared = first.shared(second);
    // In a large sample, a few values are shared by chance.
    let outdoes = |other: &Values, factor: f64| {
        let mut counts = partners().filter(|end| end.column != other.column).map(|end| other.shared(end));
        counts.any(|count| count >= 2 + rows.len() / 128 && count as f64 > factor * shared as f64)
    };
    let rivals: Vec<_> = spare.iter().filter(|other| outdoes(other, 0.5)).collect();
    // One further column of small numbers is most likely a weight, even if these are vertices too.
    let is_weight = matches!(rivals[..], [only] if only.kind == Kind::Numbers && !outdoes(only, 1.5));
    // Rows far apart ascend in any sorted file, so those at the top must do so too.
    let counts_rows = first.counts_rows && Values::of(&layout.sample, first.column).counts_rows;
    let is_as_varied = |other: &Values| other.shared(second) > 0 && other.distinct.len() > rows.len() / 3;
    let pairs_with_second = |other: &Values| 2 * other.shared(second) >= shared || is_as_varied(other);
    // How often each vertex is a first end and a second end, in edges that are no loops.
    let mut sides = filled([0u8; 2], draft.names.vertex_count() as usize)?;
    let endpoints = &draft.endpoints;
    for (at, &end) in endpoints.iter().enumerate().filter(|&(at, &end)| end != endpoints[at ^ 1]) {
        sides[end as usize][at % 2] = sides[end as usize][at % 2].saturating_add(1);
    }
    let sides_meet = sides.iter().any(|&[left, right]| left > 0 && right > 0);
    let lists_vertices =
        |side: usize| sides.iter().all(|counts| counts[side] < 2) && rows.len() > 2 && !is_by_headings;

    let reason = if layout.has_chosen_ends {
        if sides_meet || !(lists_vertices(0) || lists_vertices(1) && layout.width > 2) {
            return Ok(());
        }
        "no vertex occurs in both, and one has each name once, as in a table of vertices"
    } else if counts_rows && rows.len() > 2 && spare.iter().any(pairs_with_second) {
        "the first seems to count the rows"
    } else if !rivals.is_empty() && !is_weight || layout.ends.columns.into_iter().any(is_no_end) {
        "other columns may hold vertices too"
    } else if !sides_meet && !spare.is_empty() {
        "no vertex occurs in both, and other columns could hold the ends"
    } else if lists_vertices(0) && (!sides_meet || heading(first.column).is_some_and(heads_vertices)) {
        "the first has each name once, as in a table of vertices"
    } else {
        return Ok(());
    };
    // The likeliest pair shares the most values, without being two copies of one column.
    let columns = || ends.iter().skip(counts_rows.into()).chain(&spare);
    let pairs = columns().flat_map(|a| columns().map(|b| (a.shared(b), [a.column, b.column])));
    let differ = |[a, b]: [usize; 2]| a < b && rows.iter().any(|row| row.cell(a) != row.cell(b));
    let pairs: Vec<_> = pairs.filter(|&(shared, pair)| shared > 0 && differ(pair)).collect();
    // It is offered only if no other pair shares more than half as many.
    let stands_out =
        |(most, _): &&(usize, _)| pairs.iter().filter(|(shared, _)| 2 * shared > *most).count() == 1;
    let offered = pairs.iter().max().filter(stands_out).map(|(_, pair)| pair.map(|at| at + 1));
    let [u, v] = layout.ends.columns.map(|at| at + 1);
    let fact = format!("The edges were read from columns {u} and {v}, but {reason}.");
    let advice = match offered {
        Some(pair) => &format!("If each row is one edge, say where its ends are, as in columns: {pair:?}."),
        None => {
            "If two columns hold the ends of one edge a row, choose those, or head them “source” and “target”."
        }
    };
    draft.remarks.offer(DoubtKind::Columns, fact, advice, Vec::from_iter(offered.map(Choice::Columns)));
    Ok(())
}
