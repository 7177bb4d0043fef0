//! Tables that do not hold one edge a row, though each of their rows could be an edge.

use super::column_doubts::COMPARED_COLUMNS;
use super::guess::SAMPLE_ROWS;
use super::header::MAX_TITLES;
use super::headings::{are_default_headings, heads_no_end};
use super::ids::Ids;
use super::layout::Layout;
use super::row::{Cell, Row};
use super::scan::Scan;
use super::split::{BLANKS, Rows};
use super::values::{Kind, Values, is_word};
use crate::error::Result;
use crate::formats::cursor::trim;
use crate::formats::draft::Draft;
use crate::formats::foreign::{CONVERT, refusal};
use crate::formats::number::{digits, is_decimal, is_zero, vertex_id};
use crate::formats::options::Choice;
use crate::formats::report::DoubtKind;
use crate::formats::wording::{line_error, offering};

const REWRITE: &str =
    "Write one edge a row. If each row is one, put the headings “source” and “target” above its ends.";

/// Refuses a square of numbers, which may have labels above it and beside it, and empty cells for 0.
pub(super) fn refuse_matrix(layout: &Layout) -> Result<()> {
    let is_matrix = |(top, left): (usize, usize)| {
        let Some(body @ [first, ..]) = layout.sample.get(top..) else { return false };
        let size = first.cells.len().max(layout.width) - left;
        let is_square = body.len() == size || size > body.len() && body.len() + MAX_TITLES >= SAMPLE_ROWS;
        let is_entry = |cell: &Cell| cell.text.is_empty() || is_decimal(cell.text);
        // A few weighted edges also make a square, so a small one must have no loops.
        let has_no_loop = |(row, at): (&Row, usize)| row.cell(at).is_empty() || is_zero(row.cell(at));
        let entries = || body.iter().flat_map(|row| &row.cells[left..]);
        let is_full = entries().count() == body.len() * (first.cells.len() - left) && entries().all(is_entry);
        size >= 3 && is_square && is_full && (size > 6 || body.iter().zip(left..).all(has_no_loop))
    };
    let is_any = [(0, 0), (1, 0), (0, 1), (1, 1)].into_iter().any(is_matrix);
    if is_any { Err(refusal("an adjacency matrix", CONVERT)) } else { Ok(()) }
}

/// Whether the rows seem to hold more than one edge each, which it doubts. Refuses them if they are very uneven.
pub(super) fn question_rows(layout: &Layout, scan: &Scan, draft: &mut Draft) -> Result<bool> {
    if counts_neighbors(layout) {
        let fact = "Read one edge a row, but the file looks like a multiline adjacency list.".to_owned();
        draft.remarks.doubt(DoubtKind::Columns, fact, REWRITE);
        return Ok(true);
    }
    let Scan { narrowest, widest, spread, .. } = scan;
    let (most, least) = (widest.width, narrowest.width);
    let is_vertex =
        |cell: &Cell| if widest.is_numeric() { digits(cell.text).is_some() } else { is_word(cell.text) };
    let has_spaces_in_names = layout.delimiter == BLANKS && scan.named.count > 0;
    let lists_more_than = |least| {
        most > least
            && widest.cells.iter().take(most).skip(least).all(is_vertex)
            && (layout.header.is_none() || has_spaces_in_names)
    };
    let has_lone = scan.lone.count > 0;
    let has_each_once = |rows: &[Row]| Values::of(rows, 0).distinct.len() == rows.len();
    let is_adjacency_list = has_each_once(spread)
        && (lists_more_than(if has_lone { layout.ends.columns[0] + 2 } else { least })
            || has_each_once(&layout.sample) && lists_neighbors(layout, spread));

    let uneven = format!("seems to list {most} vertices, and line {} lists {least}.", narrowest.line);
    let edit = "Names that hold the delimiter need double quotes. An adjacency list, or METIS that is damaged, needs one edge a row";
    let columns = layout.ends.columns.map(|at| at + 1);
    let advice = format!("If each row is one edge, set columns: {columns:?}. {edit}");
    let choices =
        Vec::from_iter((!is_adjacency_list && !has_spaces_in_names).then_some(Choice::Columns(columns)));
    let is_uneven = lists_more_than(least) && !layout.has_chosen_ends;
    // One cell more may be an optional weight.
    if is_uneven && (has_spaces_in_names || most > least + 1 || has_lone) {
        let advice = if is_adjacency_list { edit } else { &advice };
        return Err(offering(line_error(widest.line, format!("this line {uneven} {advice}")), choices));
    }
    // Where no name occurs twice and each holds a sign, the cells are more likely pairs, as in `1,2;2,3`.
    let has_sign = |cell: &Cell| !cell.text.chars().all(char::is_alphanumeric);
    let has_pairs = draft.names.vertex_count() == u64::from(2 * scan.edges + scan.lone.count)
        && spread.iter().all(|row| row.cells.iter().take(row.width).all(has_sign));
    // A single edge is more likely all pairs on one line, or a file of another kind.
    let is_meager = most > 2 && draft.names.vertex_count() <= 2 || scan.edges == 1 && has_lone;
    if is_adjacency_list || has_pairs || is_meager {
        let fact = format!(
            "Read one edge from {}, but it may hold several, as in an adjacency list.",
            widest.cite()
        );
        draft.remarks.doubt(DoubtKind::Columns, fact, REWRITE);
        return Ok(true);
    }
    if is_uneven {
        let fact = format!("Line {} {uneven}", widest.line);
        draft.remarks.offer(DoubtKind::Columns, fact, &format!("{advice}."), choices);
    }
    Ok(is_uneven)
}

/// Whether each vertex has a row with the number of its neighbors, and below it a row for each of them.
fn counts_neighbors(layout: &Layout) -> bool {
    let (mut awaited, mut vertices, mut neighbors) = (0, 0, 0);
    for row in Rows::new(layout.text.clone(), layout.delimiter) {
        match digits(row.cell(1)).filter(|_| row.width == 2) {
            Some(count) if awaited == 0 => (awaited, vertices) = (count, vertices + 1),
            None if awaited > 0 => (awaited, neighbors) = (awaited - 1, neighbors + 1),
            _ => return false,
        }
    }
    awaited == 0 && neighbors > 0 && vertices > 1
}

/// Whether a column after the second ranges over the values of the first, as neighbors do. Weights have a
/// range of their own, and a counter of rows outgrows the vertices, or meets its own number among them.
fn lists_neighbors(layout: &Layout, rows: &[Row]) -> bool {
    let owners = Values::of(rows, 0);
    let is_alike = |other: Values| match (owners.kind, other.kind, owners.distinct.last()) {
        // The sample of a long file misses its last few rows.
        (Kind::Numbers, Kind::Numbers, Some(&last)) => {
            other.distinct.last().is_some_and(|&own| own >= last - last / 4 && own - last / 256 <= last)
        }
        _ => other.shared(&owners) > 1,
    };
    let may_be_end = |&at: &usize| layout.header.as_ref().is_none_or(|row| !heads_no_end(row.cell(at)));
    let has_loop = |row: &Row| row.cells[1..].iter().any(|cell| cell.text == row.cell(0));
    let mut further = (2..layout.width.min(COMPARED_COLUMNS)).filter(may_be_end);
    layout.width > 2 && rows.iter().all(|row| row.cell(0).ends_with(':'))
        || rows.len() > 2 && !rows.iter().any(has_loop) && further.any(|at| is_alike(Values::of(rows, at)))
}

/// Reads two rows of numbers with an edge in each column, which is how PyTorch Geometric keeps its `edge_index`.
pub(super) fn read_edge_index(layout: &Layout) -> Result<Option<Draft>> {
    let rows = match &layout.sample[..] {
        [headings, first, second] if headings.width > 4 && are_default_headings(headings) => [first, second],
        [first, second] if layout.header.as_ref().is_none_or(are_default_headings) => [first, second],
        _ => return Ok(None),
    };
    // A label or a row name may stand before each row.
    let has_labels = layout.header.as_ref().map_or(!rows[0].is_numeric(), |row| row.cell(0).is_empty());
    let is_delimiter = |c| c == char::from(layout.delimiter) || c == '\t' && layout.delimiter == BLANKS;
    let [sources, targets] = rows.map(|row| {
        row.text.split(is_delimiter).map(trim).filter(|cell| !cell.is_empty()).skip(has_labels.into())
    });
    // Two edges with a weight and a time have this shape too, but their rows do not hold the same numbers.
    let count = sources.clone().count();
    let is_long = count > 4 || count > 2 && sources.clone().all(|u| targets.clone().any(|v| u == v));
    let is_numeric = sources.clone().chain(targets.clone()).all(|cell| vertex_id(cell).is_some());
    if !is_long || !is_numeric || count != targets.clone().count() {
        return Ok(None);
    }
    let (mut ids, cell) = (Ids::new(layout.text.rest, count)?, |text| Cell { text, ..Cell::default() });
    sources.zip(targets).try_for_each(|(u, v)| ids.push([cell(u), cell(v)]))?;
    let mut draft = ids.finish()?;
    draft.remarks.note("Read each column of the two rows as an edge.");
    Ok(Some(draft))
}
