//! The first rows of an edge list, and the separator that makes the most sense of them.

use super::rows::{Row, Separator};
use super::split::Rows;
use crate::formats::cursor::Cursor;

pub(super) const SAMPLE_ROWS: usize = 48;

const TAB: Separator = Separator::Char(b'\t');

/// In order of preference. A name is more likely to hold a comma than a semicolon or a tab.
pub(super) const SEPARATORS: [Separator; 5] =
    [TAB, Separator::Char(b';'), Separator::Char(b','), Separator::Char(b'|'), Separator::Blanks];

/// The first rows. Comments count only in a text that has nothing else, since they may be rows of hashtags.
pub(super) fn sample<'a>(text: &Cursor<'a>, separator: Separator) -> Vec<Row<'a>> {
    let rows = || {
        let mut rows = Rows::new(text.clone(), separator);
        std::iter::from_fn(move || {
            let mut row = Row::default();
            rows.read(&mut row).then_some(row)
        })
    };
    let sample: Vec<_> = rows().filter(|row| !row.is_comment).take(SAMPLE_ROWS).collect();
    if !sample.is_empty() {
        return sample;
    }
    let split = |comment: Row<'a>| comment.as_data(separator, Row::of_line(0, comment.text, separator).width);
    rows().filter_map(split).take(SAMPLE_ROWS).collect()
}

/// Prefers a separator that yields pairs of numbers, then one that splits most rows. Blanks come last,
/// since they also split names and titles.
pub(super) fn choose_separator(text: &Cursor) -> Separator {
    let mut best = ((0, 0), Separator::Blanks);
    for separator in SEPARATORS {
        let rows = sample(text, separator);
        // A lone name speaks for no separator and against none.
        let voters = rows.iter().filter(|row| !row.text.trim().chars().all(char::is_alphanumeric)).count();
        let count_if_most = |count: usize| if 2 * count >= voters { count } else { 0 };
        let numeric = count_if_most(rows.iter().filter(|row| row.is_numeric()).count());
        // As blanks, the tabs around an empty cell would merge, and a weight would become a vertex.
        if separator == TAB && numeric > 0 && rows.iter().all(|row| row.width == rows[0].width) {
            return TAB;
        }
        let splits = match separator {
            // Some rows have a tab, and the others a space.
            Separator::Blanks if best.1 == TAB && rows.iter().all(|row| row.width == 2) => rows.len(),
            Separator::Blanks => 0,
            Separator::Char(_) => count_if_most(rows.iter().filter(|row| splits_cleanly(row)).count()),
        };
        if (numeric, splits) > best.0 {
            best = ((numeric, splits), separator);
        }
    }
    best.1
}

/// False where the split falls inside quotes or brackets, as a comma does in `a b {'x': 1, 'y': 2}`.
fn splits_cleanly(row: &Row) -> bool {
    row.width >= 2 && row.cells[0].is_whole()
}
