//! How a table is to be read, with nothing left to guess.

use super::declared::Declared;
use super::headings::Pair;
use super::row::Row;
use super::split::{BLANKS, MAX_CELLS, Rows};
use crate::error::{Error, Result, check_range};
use crate::formats::cursor::Cursor;
use crate::formats::options::Column;
use crate::formats::wording::excerpt;

/// Which of the lines that start with a comment sign are rows.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum SignedRows {
    None,
    /// Those that fit the table and start like a name, as `#rust,#wasm` does.
    Hashtags,
    /// The file is plain CSV, and all its rows below the header are data.
    All,
}

pub(super) struct Layout<'a> {
    pub text: Cursor<'a>,
    pub delimiter: u8,
    pub titles: Vec<Row<'a>>,
    /// With an empty heading added above R's row names. It may come from a comment.
    pub header: Option<Row<'a>>,
    /// Where the two ends of an edge stand. Unless the file says so, they are open to doubt.
    pub ends: Pair,
    /// The caller chose them, which settles all doubts but those that no columns could.
    pub has_chosen_ends: bool,
    pub declared: Declared,
    pub signed_rows: SignedRows,
    /// The first rows below the header.
    pub sample: Vec<Row<'a>>,
    /// The number of cells in the widest of them.
    pub width: usize,
}

impl<'a> Layout<'a> {
    pub fn choose_columns(&mut self, chosen: &[Column; 2]) -> Result<()> {
        let width = self.width.max(self.header.as_ref().map_or(0, |row| row.width)).min(MAX_CELLS);
        let place = |column: &Column| match column {
            Column::Number(number) => {
                check_range("each of columns, with this delimiter,", *number, 1, width).map(|()| number - 1)
            }
            Column::Name(name) => self.header.as_ref().and_then(|row| row.column_of(name)).ok_or_else(|| {
                let row = self.header.as_ref().map_or("a header row, which is missing".into(), Row::cite);
                Error::out_of_range("each of columns", excerpt(name), format!("a heading from {row}"))
            }),
        };
        let [first, second] = [place(&chosen[0])?, place(&chosen[1])?];
        if first == second {
            let given = format_args!("column {} twice", first + 1);
            return Err(Error::out_of_range("columns", given, "two different columns"));
        }
        let is_sure = self.ends.is_sure && self.ends.columns.iter().all(|end| [first, second].contains(end));
        (self.ends, self.has_chosen_ends) = (Pair { columns: [first, second], is_sure }, true);
        Ok(())
    }

    /// The texts in the two chosen columns.
    pub fn ends_of(&self, row: &Row<'a>) -> [&'a str; 2] {
        self.ends.columns.map(|column| row.cell(column))
    }

    /// The `comment` as a row, if it has the cells of one.
    pub fn as_row(&self, comment: &Row<'a>) -> Option<Row<'a>> {
        let row = Rows::split_one(comment.line, comment.text, self.delimiter);
        let fits = row.width > 1 && [row.width, row.cells.len()].contains(&self.width);
        (fits && (self.delimiter != BLANKS || is_hashtag(row.text))).then_some(row)
    }
}

pub(super) fn is_hashtag(line: &str) -> bool {
    let after_sign = line.strip_prefix(['#', '%']).or(line.strip_prefix("//"));
    after_sign.is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
}
