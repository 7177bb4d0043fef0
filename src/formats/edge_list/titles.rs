//! The lines that people write above a table.

use super::rows::{Row, Separator};
use crate::formats::number::{is_decimal, vertex_id};

pub(super) const MAX_TITLES: usize = 8;

/// The rows at the top that are neither edges nor a header.
pub(super) fn count_titles(sample: &[Row], separator: Separator) -> usize {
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

pub(super) fn is_lone_cell(row: &Row) -> bool {
    row.cells.iter().filter(|cell| !cell.text.is_empty()).count() < 2
}

/// One stray word among the numbers must not turn the header above them into an edge.
pub(super) fn is_mostly_numeric(rows: &[Row]) -> bool {
    4 * rows.iter().filter(|row| row.is_numeric()).count() >= 3 * rows.len()
}
