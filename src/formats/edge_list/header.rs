//! Tells titles and a header row from edges between names.

use super::rows::{Row, Separator};
use crate::formats::number::{digits, is_decimal, vertex_id};

pub(super) const MAX_TITLES: usize = 8;

const SOURCES: [&str; 4] = ["source", "from", "src", "origin"];
const TARGETS: [&str; 6] = ["target", "to", "dst", "dest", "destination", "tgt"];

/// Words that headings add freely, as in `FromNodeId`.
const FILLERS: [&str; 4] = ["node", "vertex", "name", "id"];

/// What stands in for a number that is missing.
const MISSING: [&str; 7] = ["", "NA", "NaN", "nan", "None", "null", "inf"];

/// The endings of two headings with one stem, as in `gene1,gene2`. The stem may be empty.
const ENDINGS: [(&str, &str); 6] =
    [("1", "2"), ("a", "b"), ("u", "v"), ("i", "j"), ("start", "end"), ("head", "tail")];

/// The rows at the top that are neither edges nor a header.
pub(super) fn count_titles(sample: &[Row], separator: Separator) -> usize {
    let titles = match sample.iter().position(Row::is_numeric) {
        Some(start) if is_mostly_numeric(&sample[start..]) => titles_above_numbers(sample, start),
        _ if separator == Separator::Blanks && starts_with_sentence(sample) => 1,
        _ => sample.iter().take_while(|row| is_lone_cell(row)).count(),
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
        |index: usize| !has_number(&sample[index]) && !recurs(&sample[index], [0, 1], &sample[index + 1..]);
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

fn is_lone_cell(row: &Row) -> bool {
    row.cells.iter().filter(|cell| !cell.text.is_empty()).count() < 2
}

/// One stray word among the numbers must not turn the header above them into an edge.
fn is_mostly_numeric(rows: &[Row]) -> bool {
    4 * rows.iter().filter(|row| row.is_numeric()).count() >= 3 * rows.len()
}

/// The columns that `row` calls source and target, unless those words are vertices of the `later` rows.
pub(super) fn named_columns(row: &Row, later: &[Row]) -> Option<[usize; 2]> {
    let find = |headings: &[&str]| {
        row.cells.iter().position(|cell| {
            // `from_airport` is a heading, where `From Russia with Love` is a name.
            let start = cell.text.split('_').next().unwrap_or_default();
            [cell.text, start].iter().any(|text| {
                let word = FILLERS.iter().fold(simplified(text), |word, filler| word.replace(filler, ""));
                headings.contains(&word.as_str())
            })
        })
    };
    let columns = [find(&SOURCES)?, find(&TARGETS)?];
    // A title such as "Roads from east to west" has the words too, but not the width of the table.
    let fits = later.first().is_none_or(|next| next.width > columns[0].max(columns[1]));
    (fits && !recurs(row, columns, later)).then_some(columns)
}

/// Whether the first row of a table, whose columns have no well-known names, is a header all the same.
pub(super) fn is_header(row: &Row, later: &[Row]) -> bool {
    if later.is_empty() || row.width < 2 || recurs(row, [0, 1], later) && !row.cell(0).is_empty() {
        return false;
    }
    let is_word = |column| !is_decimal(row.cell(column)) && !MISSING.contains(&row.cell(column));
    let heads_numbers = |column| is_word(column) && later.iter().all(|row| is_decimal(row.cell(column)));
    let heads_row_numbers = row.cell(0).is_empty() && row.width > 2;
    heads_row_numbers
        || (is_word(0) && is_word(1))
            && (is_mostly_numeric(later)
                || (2..row.cells.len()).any(heads_numbers)
                || has_paired_headings(row, later))
}

fn has_paired_headings(row: &Row, later: &[Row]) -> bool {
    let (left, right) = (simplified(row.cell(0)), simplified(row.cell(1)));
    let stem = |&(first, second): &(&str, &str)| {
        left.strip_suffix(first).filter(|&stem| right.strip_suffix(second) == Some(stem))
    };
    // Among vertices called v3 and v4, or c and d, "v1 v2" and "a b" are edges.
    ENDINGS.iter().find_map(stem).is_some_and(|stem| {
        let is_sibling = |name: &str| {
            simplified(name)
                .strip_prefix(stem)
                .is_some_and(|ending| ending.len() <= 1 || digits(ending).is_some())
        };
        !later.iter().any(|row| is_sibling(row.cell(0)) || is_sibling(row.cell(1)))
    })
}

/// Whether a cell of `row` comes back as a vertex. A header that is repeated whole does not count.
fn recurs(row: &Row, columns: [usize; 2], later: &[Row]) -> bool {
    let words = columns.map(|column| row.cell(column));
    let mut edges = later.iter().map(|other| columns.map(|column| other.cell(column)));
    edges.any(|ends| ends != words && ends.iter().any(|end| words.contains(end)))
}

/// Letters and digits alone, with ASCII in lower case. No heading is longer than the part kept.
fn simplified(text: &str) -> String {
    text.chars()
        .take(64)
        .filter(|c| !c.is_ascii() || c.is_ascii_alphanumeric())
        .map(|c| c.to_ascii_lowercase())
        .collect()
}
