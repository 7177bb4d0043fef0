//! Splits text into rows of cells.
//!
//! A CSV library would not do: cells may also be set apart by runs of blanks, comments have several
//! signs, and networkx writes Python tuples and dictionaries without quotes.

use super::rows::{Cell, MAX_CELLS, Quoting, Row, Separator};
use crate::formats::cursor::{Cursor, count_line_breaks, is_comment, is_line_break, trim};
use crate::formats::number::is_decimal;

/// Whether `name`, written bare between tabs or blanks, might not read back as one cell with that text.
pub(in crate::formats) fn needs_quotes(name: &str) -> bool {
    name.starts_with(['"', '\'', '{'])
        || is_comment(name)
        || name.contains('\t')
        || before_comment(name) != name
        || (name.starts_with('(') && !name.ends_with(')'))
}

#[derive(Clone)]
pub(super) struct Rows<'a> {
    pub cursor: Cursor<'a>,
    separator: Separator,
    /// Between blanks, a comment may follow this many cells.
    pub needed_cells: usize,
}

impl<'a> Rows<'a> {
    pub fn new(cursor: Cursor<'a>, separator: Separator) -> Self {
        Self { cursor, separator, needed_cells: 2 }
    }

    /// Fills `row` with the next comment, or row with a cell that is not empty. False at the end of the text.
    pub fn read(&mut self, row: &mut Row<'a>) -> bool {
        while let Some(&first) = self.cursor.rest().as_bytes().first() {
            if first.is_ascii_alphanumeric() || first == b'"' || !self.take_comment(row) {
                self.split(row);
            }
            if row.width > 0 || row.is_comment {
                return true;
            }
        }
        false
    }

    fn take_comment(&mut self, row: &mut Row<'a>) -> bool {
        let mut after = self.cursor.clone();
        let Some(line) = after.next().filter(|line| is_comment(line.text)) else { return false };
        row.cells.clear();
        (row.line, row.text, row.width, row.is_comment) = (line.number, line.text, 0, true);
        self.cursor = after;
        true
    }

    pub fn split(&mut self, row: &mut Row<'a>) {
        let text = self.cursor.rest();
        let bytes = text.as_bytes();
        row.cells.clear();
        (row.line, row.width, row.has_attributes, row.is_comment) = (self.cursor.line(), 0, false, false);
        let (mut at, mut count, mut line_breaks) = (0, 0, 0);
        loop {
            at = self.skip_padding(bytes, at);
            let is_dictionary = count >= 1 && matches!(bytes[at..], [b'{', b'}' | b'\'', ..]);
            if is_dictionary
                || (count >= self.needed_cells
                    && self.separator == Separator::Blanks
                    && is_comment(&text[at..]))
            {
                row.has_attributes = bytes[at..].starts_with(b"{'");
                at = position(bytes, at, is_line_break);
                break;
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

    /// The cell that starts at `start`, and the position of the separator or line break after it.
    #[inline]
    fn cell(&self, text: &'a str, start: usize) -> (Cell<'a>, usize) {
        let bytes = text.as_bytes();
        let first = bytes.get(start).copied().unwrap_or_default();
        if matches!(first, b'"' | b'\'' | b'(')
            && let Some(found) = self.enclosed_cell(text, start)
        {
            return found;
        }
        let end = position(bytes, start, |byte| self.ends_cell(byte));
        let mut cell = trim(&text[start..end]);
        if self.separator != Separator::Blanks {
            cell = before_comment(cell);
        }
        (Cell { text: cell, quoting: if first == b'"' { Quoting::Broken } else { Quoting::Plain } }, end)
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
        let end =
            if self.separator == Separator::Blanks { close + 1 } else { self.skip_padding(bytes, close + 1) };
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
        position(bytes, from, |byte| !matches!(byte, b' ' | b'\t') || self.separator == Separator::Char(byte))
    }

    #[inline]
    fn ends_cell(&self, byte: u8) -> bool {
        match self.separator {
            Separator::Blanks => matches!(byte, b' ' | b'\t' | b'\n' | b'\r'),
            Separator::Char(separator) => byte == separator || is_line_break(byte),
        }
    }
}

/// The first position from `from` on whose byte is `wanted`, or the end.
#[inline]
fn position(bytes: &[u8], from: usize, wanted: impl Fn(u8) -> bool) -> usize {
    bytes[from..].iter().position(|&byte| wanted(byte)).map_or(bytes.len(), |offset| from + offset)
}

/// Cuts a comment off a number, as in `2 # the last`. In a name, as in `room # 5`, the sign is kept.
#[inline]
fn before_comment(cell: &str) -> &str {
    let (word, rest) = cell.split_at(position(cell.as_bytes(), 0, |byte| byte == b' '));
    if is_comment(rest.trim_ascii_start()) && is_decimal(word) { word } else { cell }
}
