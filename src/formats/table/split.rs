//! Splits text into rows of cells, and guesses nothing.
//!
//! With a character as the delimiter this is RFC 4180, where only the double quote has a meaning. Between
//! [`BLANKS`], a cell may also be a Python tuple or stand in single quotes, and a dictionary or a comment may end
//! the row. A CSV library does not split at runs of blanks, and does not report a quote that is left open.

use super::row::{Cell, Quoting, Row};
use crate::formats::cursor::{Cursor, count_line_breaks, is_comment, is_line_break, trim};

/// The delimiter that stands for any run of spaces and tabs.
pub(super) const BLANKS: u8 = b' ';

/// Further cells of a row are counted but not kept.
pub(super) const MAX_CELLS: usize = 256;

pub(super) struct Rows<'a> {
    cursor: Cursor<'a>,
    delimiter: u8,
    /// Whether a line that starts with a comment sign is left unsplit.
    pub has_comments: bool,
    /// Between blanks, a comment may follow this many cells.
    pub needed_cells: usize,
}

impl<'a> Rows<'a> {
    pub fn new(cursor: Cursor<'a>, delimiter: u8) -> Self {
        Self { cursor, delimiter, has_comments: true, needed_cells: 2 }
    }

    /// Splits the text of one row, even if it starts like a comment.
    pub fn split_one(line: u32, text: &'a str, delimiter: u8) -> Row<'a> {
        let mut row = Row::default();
        Self::new(Cursor::new(text), delimiter).split(&mut row);
        Row { line, ..row }
    }

    /// Fills `row` with the next comment, or row with a cell that is not empty. False at the end of the text.
    pub fn read(&mut self, row: &mut Row<'a>) -> bool {
        while let Some(&first) = self.cursor.rest.as_bytes().first() {
            if is_line_break(first) {
                self.cursor.advance(0, 0);
                continue;
            }
            let may_be_comment = self.has_comments && !first.is_ascii_alphanumeric() && first != b'"';
            let mut after = self.cursor.clone();
            if may_be_comment && let Some(line) = after.next().filter(|line| is_comment(line.text)) {
                *row = Row { line: line.number, text: line.text, ..Row::default() };
                self.cursor = after;
                return true;
            }
            self.split(row);
            if row.width > 0 {
                return true;
            }
        }
        false
    }

    fn split(&mut self, row: &mut Row<'a>) {
        let text = self.cursor.rest;
        let bytes = text.as_bytes();
        row.cells.clear();
        (row.line, row.width, row.has_attributes) = (self.cursor.line, 0, false);
        let (mut at, mut count, mut line_breaks) = (0, 0, 0);
        loop {
            at = self.skip_padding(bytes, at);
            if self.delimiter == BLANKS {
                row.has_attributes = count >= 1 && matches!(bytes[at..], [b'{', b'}' | b'\'', ..]);
                if row.has_attributes || (count >= self.needed_cells && is_comment(&text[at..])) {
                    at = position(bytes, at, is_line_break);
                    break;
                }
            }
            let (cell, end) = self.cell(text, at);
            if cell.quoting == Quoting::Escaped {
                line_breaks += count_line_breaks(&bytes[at..end]);
            }
            count += 1;
            if !cell.text.is_empty() {
                row.width = count;
            }
            if count <= MAX_CELLS {
                row.cells.push(cell);
            }
            at = end;
            if bytes.get(at).is_none_or(|&byte| is_line_break(byte)) {
                break;
            }
            at += 1;
        }
        row.text = &text[..at];
        self.cursor.advance(at, line_breaks);
    }

    /// The cell that starts at `start`, and the position of the delimiter or line break after it.
    #[inline]
    fn cell(&self, text: &'a str, start: usize) -> (Cell<'a>, usize) {
        let first = text.as_bytes().get(start).copied().unwrap_or_default();
        if (first == b'"' || self.delimiter == BLANKS && matches!(first, b'\'' | b'('))
            && let Some(found) = self.enclosed_cell(text, start)
        {
            return found;
        }
        let end = position(text.as_bytes(), start, |byte| self.ends_cell(byte));
        let quoting = if first == b'"' { Quoting::Broken } else { Quoting::Plain };
        (Cell { text: trim(&text[start..end]), quoting }, end)
    }

    /// Each search stops at the next cell that opens the same way, which keeps failed ones linear in sum.
    fn enclosed_cell(&self, text: &'a str, open: usize) -> Option<(Cell<'a>, usize)> {
        let bytes = text.as_bytes();
        let opener = bytes[open];
        let closer = if opener == b'(' { b')' } else { opener };
        let stops = |byte| {
            byte == opener || byte == closer || (opener != b'"' && (byte == b'\t' || is_line_break(byte)))
        };
        let (mut close, mut quoting) = (position(bytes, open + 1, stops), Quoting::Enclosed);
        while opener == b'"' && bytes[close..].starts_with(b"\"\"") {
            (close, quoting) = (position(bytes, close + 2, stops), Quoting::Escaped);
        }
        if bytes.get(close) != Some(&closer) {
            return None;
        }
        let end = if self.delimiter == BLANKS { close + 1 } else { self.skip_padding(bytes, close + 1) };
        if bytes.get(end).is_some_and(|&byte| !self.ends_cell(byte)) {
            return None;
        }
        let inside = if opener == b'(' { &text[open..=close] } else { &text[open + 1..close] };
        if inside.bytes().any(is_line_break) {
            quoting = Quoting::Escaped;
        }
        Some((Cell { text: trim(inside), quoting }, end))
    }

    #[inline]
    fn skip_padding(&self, bytes: &[u8], from: usize) -> usize {
        position(bytes, from, |byte| byte != b' ' && (byte != b'\t' || self.delimiter == b'\t'))
    }

    #[inline]
    fn ends_cell(&self, byte: u8) -> bool {
        byte == self.delimiter || is_line_break(byte) || (byte == b'\t' && self.delimiter == BLANKS)
    }
}

/// The rows that are no comments.
impl<'a> Iterator for Rows<'a> {
    type Item = Row<'a>;

    fn next(&mut self) -> Option<Row<'a>> {
        let mut row = Row::default();
        while self.read(&mut row) && row.width == 0 {}
        (row.width > 0).then_some(row)
    }
}

/// The first position from `from` on whose byte is `wanted`, or the end.
#[inline]
fn position(bytes: &[u8], from: usize, wanted: impl Fn(u8) -> bool) -> usize {
    bytes[from..].iter().position(|&byte| wanted(byte)).map_or(bytes.len(), |offset| from + offset)
}
