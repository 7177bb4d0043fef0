//! The rows and cells of a table.

use std::borrow::Cow;

use super::split::Rows;
use crate::error::{Error, Result};
use crate::formats::cursor::{Cursor, trim};
use crate::formats::number::vertex_id;
use crate::formats::wording::{excerpt, line_error};

/// Further cells of a row are counted but not kept.
pub(super) const MAX_CELLS: usize = 256;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
    /// Any run of spaces and tabs.
    Blanks,
    /// One ASCII character. Cells may be empty.
    Char(u8),
}

impl Separator {
    pub fn of(delimiter: char) -> Self {
        if delimiter == ' ' { Self::Blanks } else { Self::Char(delimiter as u8) }
    }

    pub fn delimiter(self) -> char {
        match self {
            Self::Blanks => ' ',
            Self::Char(byte) => byte.into(),
        }
    }

    /// As a string in JavaScript or Python.
    pub fn quoted(self) -> String {
        format!("\"{}\"", self.delimiter().escape_default())
    }
}

/// A whole word, as copying a [`Cell`] with padding in it stalls the processor.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(usize)]
pub(super) enum Quoting {
    #[default]
    Plain,
    /// In quotes or parentheses, and to be taken as it stands.
    Enclosed,
    /// In double quotes, with doubled ones or line breaks inside.
    Escaped,
    /// Starts with a double quote that does not close at the end of the cell.
    Broken,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Cell<'a> {
    /// Without the quotes and blanks around it.
    pub text: &'a str,
    pub quoting: Quoting,
}

impl<'a> Cell<'a> {
    /// A line break, with the blanks around it, becomes one space.
    #[inline]
    pub fn name(self) -> Cow<'a, str> {
        if self.quoting == Quoting::Escaped {
            let lines: Vec<_> =
                self.text.split(['\n', '\r']).map(trim).filter(|line| !line.is_empty()).collect();
            lines.join(" ").replace("\"\"", "\"").into()
        } else {
            self.text.into()
        }
    }

    pub fn is_enclosed(self) -> bool {
        matches!(self.quoting, Quoting::Enclosed | Quoting::Escaped)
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
    /// A comment has no cells.
    pub is_comment: bool,
}

impl<'a> Row<'a> {
    /// The text in `column`, which is empty past the end of the row.
    pub fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).map_or("", |cell| cell.text)
    }

    pub fn column_of(&self, heading: &str) -> Option<usize> {
        self.cells.iter().position(|cell| cell.name() == heading)
    }

    /// Whether the first two cells are numeric ids.
    pub fn is_numeric(&self) -> bool {
        vertex_id(self.cell(0)).is_some() && vertex_id(self.cell(1)).is_some()
    }

    /// Whether a cell in `columns` comes back as a vertex. A header that is repeated whole does not count.
    pub fn recurs(&self, columns: [usize; 2], later: &[Row]) -> bool {
        let words = columns.map(|column| self.cell(column));
        let mut edges = later.iter().map(|other| columns.map(|column| other.cell(column)));
        edges.any(|ends| ends != words && ends.iter().any(|end| !end.is_empty() && words.contains(end)))
    }

    /// The cells in `columns`, which may be empty.
    #[inline]
    pub fn ends(&self, columns: [usize; 2]) -> Result<[Cell<'a>; 2]> {
        let ends = columns.map(|column| self.cells.get(column).copied().unwrap_or_default());
        if ends.iter().any(|end| end.quoting == Quoting::Broken) {
            return Err(
                self.fault("a name in quotes must end with a quote, and any quote inside it must be doubled")
            );
        }
        Ok(ends)
    }

    #[cold]
    pub fn fault(&self, rule: &str) -> Error {
        line_error(self.line, format!("{rule}, but found {}", excerpt(trim(self.text))))
    }

    /// As in: line 3, “ash,elm”
    pub fn cite(&self) -> String {
        format!("line {}, {}", self.line, excerpt(trim(self.text)))
    }

    /// Splits one line, even if it is a comment.
    pub fn of_line(line: u32, text: &'a str, separator: Separator) -> Self {
        let mut row = Self::default();
        Rows::new(Cursor::new(text), separator).split(&mut row);
        Self { line, ..row }
    }

    /// This comment as a row of `width` cells, if it has that many and starts like a name, as `#rust,#wasm` does.
    pub fn as_data(&self, separator: Separator, width: usize) -> Option<Self> {
        let after_sign = self.text.strip_prefix(['#', '%']).or(self.text.strip_prefix("//"))?;
        let row = after_sign
            .starts_with(char::is_alphanumeric)
            .then(|| Self::of_line(self.line, self.text, separator));
        row.filter(|row| row.width == width || row.width > 1 && row.cells.len() == width)
    }
}
