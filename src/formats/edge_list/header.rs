//! Tells a header row from an edge between two names.

use super::layout::is_numeric;
use super::rows::Row;
use crate::formats::number::{digits, is_decimal};

const SOURCES: [&str; 4] = ["source", "from", "src", "origin"];
const TARGETS: [&str; 6] = ["target", "to", "dst", "dest", "destination", "tgt"];

/// Words that headings add freely, as in `FromNodeId`.
const FILLERS: [&str; 4] = ["node", "vertex", "name", "id"];

/// The endings of two headings with one stem, as in `gene1,gene2`. The stem may be empty.
const ENDINGS: [(&str, &str); 6] =
    [("1", "2"), ("a", "b"), ("u", "v"), ("i", "j"), ("start", "end"), ("head", "tail")];

/// The columns that `row` calls source and target, unless those words are vertices of the `later` rows.
pub(super) fn named_columns(row: &Row, later: &[Row]) -> Option<[usize; 2]> {
    let find = |headings: &[&str]| {
        row.cells.iter().position(|cell| {
            let word = FILLERS.iter().fold(simplified(cell.text), |word, filler| word.replace(filler, ""));
            headings.contains(&word.as_str())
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
    let is_word = |column| !row.cell(column).is_empty() && !is_decimal(row.cell(column));
    let heads_numbers = |column| is_word(column) && later.iter().all(|row| is_decimal(row.cell(column)));
    let heads_row_numbers = row.cell(0).is_empty() && row.width > 2;
    heads_row_numbers
        || (is_word(0) && is_word(1))
            && (later.iter().all(is_numeric)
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
