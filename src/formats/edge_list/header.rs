//! Finds where the edges of a table begin: below any titles, and below the header if there is one.

use super::columns::margin;
use super::headings::{Rank, heads_row_names, pairs};
use super::rows::{Row, Separator};
use super::values::{Kind, Values};
use crate::formats::cursor::Cursor;
use crate::formats::lookalikes::MISSING;
use crate::formats::number::{digits, is_decimal, vertex_id};
use crate::formats::options::{Column, ParseOptions};

pub(super) const MAX_TITLES: usize = 8;

/// The number of titles in `sample`, and whether a header follows them.
pub(super) fn find(sample: &[Row], separator: Separator, options: &ParseOptions) -> (usize, bool) {
    // Below a row that could be an edge, only the plainest of headings make that row a title.
    let names_ends = |&index: &usize| {
        let (above, row) = (&sample[..index], &sample[index]);
        let is_high = above.iter().all(|other| is_lone_cell(other) || other.width != row.width);
        !above.iter().any(Row::is_numeric)
            && rank_as_header(row, &sample[index + 1..], separator)
                .is_some_and(|rank| is_high || rank == Rank::SourceAndTarget)
    };
    let top = || 0..sample.len().min(MAX_TITLES + 1);
    let chosen = top().find(|&index| has_chosen_names(&sample[index], options));
    if let Some(index) = chosen.or_else(|| top().find(names_ends)) {
        return (index, options.header != Some(false));
    }

    let columns = match options.columns {
        Some([Column::Number(first), Column::Number(second)]) => [first - 1, second - 1],
        _ => [margin(sample), margin(sample) + 1],
    };
    let heads = |index: usize| stands_out(&sample[index], columns, &sample[index + 1..]);
    // A lone name above a header is a title, and no vertex.
    let lone = sample.iter().take(MAX_TITLES).take_while(|row| is_lone_cell(row)).count();
    let has_header = lone < sample.len() && (heads(lone) || options.header == Some(true));
    let titles = count_titles(sample, separator).max(if has_header { lone } else { 0 });
    (titles, options.header.unwrap_or_else(|| heads(titles)))
}

/// NumPy, SNAP and STRING put their headings into the comment just above the `rows`.
pub(super) fn in_comment<'a>(
    text: &Cursor<'a>,
    rows: &[Row],
    separator: Separator,
    options: &ParseOptions,
) -> Option<Row<'a>> {
    let line = text.opening_comments().last()?;
    let row = Row::of_line(line.number, line.text.trim_start_matches(['#', '%', '/', ' ']), separator);
    let (first, later) = rows.split_first()?;
    let is_header =
        |row, below| has_chosen_names(row, options) || rank_as_header(row, below, separator).is_some();
    let fits = row.width == first.width && line.number < first.line && !row.cell(0).ends_with(':');
    let has_own_header = is_header(first, later) || heads_numbers(first, later);
    (fits && is_header(&row, rows) && !has_own_header).then_some(row)
}

/// Whether the caller chose columns by name, and `row` has such a name.
fn has_chosen_names(row: &Row, options: &ParseOptions) -> bool {
    let is_in_row = |column: &Column| matches!(column, Column::Name(name) if row.column_of(name).is_some());
    options.columns.iter().flatten().any(is_in_row)
}

/// How surely `row` names two ends, unless its words are vertices of the `later` rows.
fn rank_as_header(row: &Row, later: &[Row], separator: Separator) -> Option<Rank> {
    let widest = later.iter().map(|row| row.cells.len()).max().unwrap_or(row.width);
    // A title such as "Roads from east to west" has the words too, but not the width of the table.
    if separator == Separator::Blanks && row.width > widest {
        return None;
    }
    let pair = pairs(row).into_iter().find(|pair| pair.columns.iter().all(|&column| column < widest))?;
    let is_data = row.recurs(pair.columns, later) && !heads_numbers(row, later)
        || pair.rank > Rank::SourceAndTarget
            && (later.is_empty() && row.width == 2
                || row.cells.iter().any(|cell| is_decimal(cell.text)) && !has_default_headings(row)
                || row.recurs([0, 1], later)
                || pair.has_siblings(row, later));
    (!is_data).then_some(pair.rank)
}

/// Whether `row`, which has no well-known headings, differs from the `later` rows as a header does.
fn stands_out(row: &Row, columns: [usize; 2], later: &[Row]) -> bool {
    if later.is_empty() || row.width < 2 {
        return false;
    }
    let has_row_names = row.width > 2 && heads_row_names(row.cell(0)) && !later[0].cell(0).is_empty();
    let has_words_above_numbers = columns.iter().all(|&column| is_word(row.cell(column)))
        && (is_mostly_numeric(later) || heads_numbers(row, later));
    let has_numbers_above_names = has_default_headings(row) && Values::of(later, 1).kind == Kind::Names;
    has_row_names || (has_words_above_numbers || has_numbers_above_names) && !row.recurs(columns, later)
}

/// Whether some word of `row` has nothing but numbers below it.
pub(super) fn heads_numbers(row: &Row, later: &[Row]) -> bool {
    (0..row.cells.len()).any(|column| {
        let mut below = later.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).peekable();
        is_word(row.cell(column)) && below.peek().is_some() && below.all(is_decimal)
    })
}

/// pandas calls columns 0, 1, 2 and so on, unless it is told otherwise.
pub(super) fn has_default_headings(row: &Row) -> bool {
    let headings = row.cells.iter().take(row.width).skip_while(|cell| heads_row_names(cell.text));
    row.width > 1 && headings.zip(0..).all(|(cell, number)| digits(cell.text) == Some(number))
}

/// The rows at the top that are neither edges nor a header.
fn count_titles(sample: &[Row], separator: Separator) -> usize {
    let titles = match sample.iter().position(Row::is_numeric) {
        Some(start) if is_mostly_numeric(&sample[start..]) => titles_above_numbers(sample, start),
        _ if separator == Separator::Blanks && starts_with_sentence(sample) => 1,
        _ => sample.iter().take_while(|row| is_lone_cell(row) && !may_be_vertex(row, sample)).count(),
    };
    if titles > MAX_TITLES || titles == sample.len() { 0 } else { titles }
}

/// A table of numbers begins at `start`. Above it, only rows that are no wider can belong to it.
fn titles_above_numbers(sample: &[Row], start: usize) -> usize {
    let width = sample[start].width;
    let has_number = |row: &Row| vertex_id(row.cell(0)).or(vertex_id(row.cell(1))).is_some();
    let belongs = |&index: &usize| match &sample[index] {
        // An edge that has lost a vertex must be reported.
        row if is_lone_cell(row) => index > 0 && has_number(row),
        row => row.width == width || row.width < width && has_number(row),
    };
    let top = (0..start).rev().take_while(belongs).last().unwrap_or(start);
    let is_apart =
        |index: usize| !has_number(&sample[index]) && !sample[index].recurs([0, 1], &sample[index + 1..]);
    // Of a few rows of words above many of numbers, the last is the header and the others are titles.
    if sample.len() > 5 * start && (top..start).all(is_apart) {
        top.max(start.saturating_sub(1))
    } else {
        top
    }
}

/// Whether the first row has several words, and a length that sets it apart from all the others.
fn starts_with_sentence(sample: &[Row]) -> bool {
    let [first, rest @ ..] = sample else { return false };
    let is_even = rest.len() >= 2 && rest.iter().all(|row| row.width == rest[0].width);
    is_even && first.width > 2 && first.width != rest[0].width && !is_decimal(first.cell(2))
}

/// One word is a name, and so are several where other names have several.
fn may_be_vertex(lone: &Row, sample: &[Row]) -> bool {
    let is_phrase = |row: &Row| row.cell(0).contains(' ');
    lone.width == 1
        && !lone.cell(0).starts_with("sep=")
        && vertex_id(lone.cell(0)).is_none()
        && (!is_phrase(lone) || sample.iter().any(|row| !is_lone_cell(row) && is_phrase(row)))
}

fn is_lone_cell(row: &Row) -> bool {
    row.cells.iter().filter(|cell| !cell.text.is_empty()).count() < 2
}

/// One stray word among the numbers must not turn the header above them into an edge.
fn is_mostly_numeric(rows: &[Row]) -> bool {
    4 * rows.iter().filter(|row| row.is_numeric()).count() >= 3 * rows.len()
}

fn is_word(cell: &str) -> bool {
    !cell.is_empty() && !is_decimal(cell) && !MISSING.contains(&cell) && cell != "inf"
}
