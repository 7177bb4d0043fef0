//! Splits text into rows of cells.
//!
//! A CSV library would not do: cells may also be set apart by runs of blanks, comments have several
//! signs, and networkx writes Python tuples and dictionaries without quotes.

use std::borrow::Cow;

use crate::error::Result;
use crate::formats::cursor::{Cursor, count_line_breaks, is_comment, is_line_break, trim};
use crate::formats::number::{is_decimal, vertex_id};
use crate::formats::wording::{excerpt, line_error};

/// Further cells of a row are counted but not kept.
pub(super) const MAX_CELLS: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
    /// Any run of spaces and tabs.
    Blanks,
    /// One ASCII character. Cells may be empty.
    Char(u8),
}

/// A whole word, as copying a [`Cell`] with padding in it stalls the processor.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(usize)]
enum Quoting {
    #[default]
    Plain,
    /// In quotes or parentheses, and to be taken as it stands.
    Enclosed,
    /// In double quotes, with each one inside doubled.
    Escaped,
    /// Starts with a double quote that does not close, on this line, at the end of the cell.
    Broken,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Cell<'a> {
    /// Without the quotes and blanks around it.
    pub text: &'a str,
    quoting: Quoting,
}

impl<'a> Cell<'a> {
    #[inline]
    pub fn name(self) -> Cow<'a, str> {
        if self.quoting == Quoting::Escaped {
            self.text.replace("\"\"", "\"").into()
        } else {
            self.text.into()
        }
    }

    /// Whether the cell closes each quote and bracket that it opens.
    pub fn is_whole(self) -> bool {
        let count = |wanted| self.text.bytes().filter(|&byte| byte == wanted).count();
        match self.quoting {
            Quoting::Plain => {
                count(b'"') % 2 == 0 && count(b'(') <= count(b')') && count(b'{') <= count(b'}')
            }
            Quoting::Enclosed | Quoting::Escaped => true,
            Quoting::Broken => false,
        }
    }
}

#[derive(Clone, Default)]
pub(super) struct Row<'a> {
    pub line: u32,
    pub text: &'a str,
    pub cells: Vec<Cell<'a>>,
    /// The number of cells up to the last that is not empty.
    pub width: usize,
    /// Whether a Python dictionary with entries follows the cells.
    pub has_attributes: bool,
}

impl<'a> Row<'a> {
    /// The text in `column`, which is empty past the end of the row.
    pub fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).map_or("", |cell| cell.text)
    }

    /// Whether the first two cells are numeric ids.
    pub fn is_numeric(&self) -> bool {
        vertex_id(self.cell(0)).is_some() && vertex_id(self.cell(1)).is_some()
    }

    /// The two cells that name the ends of this edge.
    #[inline]
    pub fn ends(&self, columns: [usize; 2]) -> Result<[Cell<'a>; 2]> {
        let ends = columns.map(|column| self.cells.get(column).copied().unwrap_or_default());
        let fault = if ends.iter().any(|end| end.quoting == Quoting::Broken) {
            "a name in quotes must end with a quote on the same line, and any quote inside it must be doubled"
        } else if self.cells.len() > 1 && ends.iter().any(|end| end.text.is_empty()) {
            "an edge needs two vertices"
        } else if ends.iter().any(|end| end.text.is_empty()) {
            "an edge list needs two vertices on each line, set apart in the same way throughout \
             (adjacency lists are read in METIS format only)"
        } else {
            return Ok(ends);
        };
        Err(line_error(self.line, format!("{fault}, but found {}", excerpt(trim(self.text)))))
    }
}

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
    /// The last comment passed that has the look of an edge, such as `#rust,#wasm`.
    pub doubtful_comment: Option<u32>,
}

impl<'a> Rows<'a> {
    pub fn new(cursor: Cursor<'a>, separator: Separator) -> Self {
        Self { cursor, separator, doubtful_comment: None }
    }

    /// Fills `row` with the next row that has a cell which is not empty. False at the end of the text.
    pub fn read(&mut self, row: &mut Row<'a>) -> bool {
        while let Some(&first) = self.cursor.rest().as_bytes().first() {
            if !first.is_ascii_alphanumeric() && self.skip_comment() {
                continue;
            }
            self.split(row);
            if row.width > 0 {
                return true;
            }
        }
        false
    }

    fn skip_comment(&mut self) -> bool {
        let mut after = self.cursor.clone();
        let Some(line) = after.next().filter(|line| line.is_blank_or_comment()) else { return false };
        if line.text.chars().nth(1).is_some_and(char::is_alphanumeric)
            && line.text.bytes().any(|b| self.ends_cell(b))
        {
            self.doubtful_comment = Some(line.number);
        }
        self.cursor = after;
        true
    }

    fn split(&mut self, row: &mut Row<'a>) {
        let text = self.cursor.rest();
        let bytes = text.as_bytes();
        row.cells.clear();
        (row.line, row.width, row.has_attributes) = (self.cursor.line(), 0, false);
        let (mut at, mut count, mut line_breaks) = (0, 0, 0);
        loop {
            at = self.skip_padding(bytes, at);
            let is_dictionary = count >= 1 && matches!(bytes[at..], [b'{', b'}' | b'\'', ..]);
            if is_dictionary || (count >= 2 && self.separator == Separator::Blanks && is_comment(&text[at..]))
            {
                row.has_attributes = bytes[at..].starts_with(b"{'");
                at = position(bytes, at, is_line_break);
                break;
            }
            let (cell, end) = self.cell(text, at);
            if cell.quoting == Quoting::Broken {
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
        // Only a CSV cell may hold line breaks. It can be ignored, but it cannot be a name.
        let spans_lines = opener == b'"' && self.separator != Separator::Blanks;
        let stops = |byte| {
            byte == opener
                || byte == closer
                || (opener != b'"' && byte == b'\t')
                || (!spans_lines && is_line_break(byte))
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
            quoting = Quoting::Broken;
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
