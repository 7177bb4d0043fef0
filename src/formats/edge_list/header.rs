//! Finds the header row of a table, if it has one.

use super::columns::margin;
use super::headings::{Pair, Rank, heads_row_names, pairs};
use super::rows::{Row, Separator};
use super::titles::{MAX_TITLES, count_titles, is_lone_cell, is_mostly_numeric};
use super::values::{Kind, Values};
use crate::formats::lookalikes::MISSING;
use crate::formats::number::{digits, is_decimal};
use crate::formats::options::{Column, ParseOptions};

/// The number of titles in `sample`, and whether a header follows them.
pub(super) fn find(sample: &[Row], separator: Separator, options: &ParseOptions) -> (usize, bool) {
    let mut top = 0..sample.len().min(MAX_TITLES + 1);
    if let Some(index) = top.clone().find(|&index| has_chosen_names(&sample[index], options)) {
        return (index, options.header != Some(false));
    }
    // Below a row that could be an edge, only the plainest of headings make that row a title.
    let is_named = |&index: &usize| {
        let is_high = sample[..index].iter().all(|row| is_lone_cell(row) || row.width != sample[index].width);
        !sample[..index].iter().any(Row::is_numeric)
            && named_ends(&sample[index], &sample[index + 1..], separator)
                .is_some_and(|pair| is_high || pair.rank == Rank::SourceAndTarget)
    };
    if let Some(index) = top.find(is_named) {
        return (index, options.header != Some(false));
    }
    let margin = margin(sample);
    let columns = match options.columns {
        Some([Column::Number(first), Column::Number(second)]) => [first - 1, second - 1],
        _ => [margin, margin + 1],
    };
    let heads =
        |index: usize| sample.get(index).is_some_and(|row| is_header(row, columns, &sample[index + 1..]));
    let titles = count_titles(sample, separator);
    let lone = sample.iter().take(MAX_TITLES).take_while(|row| is_lone_cell(row)).count();
    let titles = if lone > titles && lone < sample.len() && (heads(lone) || options.header == Some(true)) {
        lone
    } else {
        titles
    };
    (titles, options.header.unwrap_or_else(|| heads(titles)))
}

/// Whether the caller chose columns by name, and `row` has those names.
pub(super) fn has_chosen_names(row: &Row, options: &ParseOptions) -> bool {
    let mut names = options.columns.iter().flatten().filter_map(|column| match column {
        Column::Name(name) => Some(name),
        Column::Number(_) => None,
    });
    names.clone().next().is_some() && names.any(|name| row.cells.iter().any(|cell| cell.name() == *name))
}

/// The pair of headings that shows `row` to be a header, unless its words are vertices of the `later` rows.
pub(super) fn named_ends(row: &Row, later: &[Row], separator: Separator) -> Option<Pair> {
    let widest = later.iter().map(|row| row.cells.len()).max().unwrap_or(row.width);
    // A title such as "Roads from east to west" has the words too, but not the width of the table.
    if separator == Separator::Blanks && row.width > widest {
        return None;
    }
    let has_numbers = row.cells.iter().any(|cell| is_decimal(cell.text)) && !has_default_headings(row);
    let pair = pairs(row).into_iter().find(|pair| pair.columns.iter().all(|&column| column < widest))?;
    let is_data = row.recurs(pair.columns, later) && !heads_numbers(row, later)
        || pair.rank > Rank::SourceAndTarget
            && (later.is_empty() && row.width == 2
                || has_numbers
                || row.recurs([0, 1], later)
                || pair.has_siblings(row, later));
    (!is_data).then_some(pair)
}

/// Whether the first row of a table, whose columns have no well-known names, is a header all the same.
fn is_header(row: &Row, columns: [usize; 2], later: &[Row]) -> bool {
    if later.is_empty() || row.width < 2 {
        return false;
    }
    let has_row_names = row.width > 2 && heads_row_names(row.cell(0)) && !later[0].cell(0).is_empty();
    has_row_names
        || columns.iter().all(|&column| is_word(row.cell(column)))
            && !row.recurs(columns, later)
            && (is_mostly_numeric(later) || heads_numbers(row, later))
        || has_default_headings(row) && Values::of(later, 1).kind == Kind::Names && !row.recurs([0, 1], later)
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
    let mut headings = row.cells[..row.width.min(row.cells.len())]
        .iter()
        .skip_while(|cell| heads_row_names(cell.text))
        .zip(0..);
    row.width > 1 && headings.all(|(cell, number)| digits(cell.text) == Some(number))
}

fn is_word(cell: &str) -> bool {
    !cell.is_empty() && !is_decimal(cell) && !MISSING.contains(&cell) && cell != "inf"
}
