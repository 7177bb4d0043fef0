//! The rows and cells of a table.

use std::borrow::Cow;

use crate::error::{Error, Result};
use crate::formats::cursor::trim;
use crate::formats::names::on_one_line;
use crate::formats::number::vertex_id;
use crate::formats::wording::{excerpt, line_error};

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
    #[inline]
    pub fn name(self) -> Cow<'a, str> {
        match self.quoting {
            Quoting::Escaped => on_one_line(self.text).replace("\"\"", "\"").into(),
            _ => self.text.into(),
        }
    }

    pub fn is_enclosed(self) -> bool {
        matches!(self.quoting, Quoting::Enclosed | Quoting::Escaped)
    }
}

#[derive(Clone, Default)]
pub(super) struct Row<'a> {
    pub line: u32,
    pub text: &'a str,
    pub cells: Vec<Cell<'a>>,
    /// The number of cells up to the last that is not empty. Only a comment has none.
    pub width: usize,
    /// Whether a Python dictionary follows the cells.
    pub has_attributes: bool,
}

impl<'a> Row<'a> {
    /// The text in `column`, which is empty past the end of the row.
    #[inline(never)]
    pub fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).map_or("", |cell| cell.text)
    }

    pub fn column_of(&self, heading: &str) -> Option<usize> {
        self.cells.iter().position(|cell| cell.name() == heading)
    }

    /// Whether the first two cells are numeric ids.
    #[inline(never)]
    pub fn is_numeric(&self) -> bool {
        vertex_id(self.cell(0)).is_some() && vertex_id(self.cell(1)).is_some()
    }

    /// The number of empty cells at the left, as in a table from the middle of a spreadsheet.
    #[inline(never)]
    pub fn margin(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.text.is_empty()).count()
    }

    pub fn has_one_cell(&self) -> bool {
        self.width <= self.margin() + 1
    }

    /// The cells in `columns`, which may be empty.
    #[inline]
    pub fn ends(&self, columns: [usize; 2]) -> Result<[Cell<'a>; 2]> {
        let ends = columns.map(|column| self.cells.get(column).copied().unwrap_or_default());
        if ends.iter().any(|end| end.quoting == Quoting::Broken) {
            return Err(self.fault("a name in quotes must end with a quote, and double any quote inside"));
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
}
