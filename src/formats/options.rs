//! What a caller may say about a file, in place of the reader's guesses.

use serde::Serialize;

use crate::error::{Error, Result};

/// A column of a table. Numbers and strings convert into one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// Its place, counted from 1, as in the report.
    Number(usize),
    /// Its heading, spelled exactly as in the header row.
    Name(String),
}

impl From<usize> for Column {
    fn from(number: usize) -> Self {
        Self::Number(number)
    }
}

impl From<&str> for Column {
    fn from(name: &str) -> Self {
        Self::Name(name.to_owned())
    }
}

/// One option with its value, which settles a doubt or an error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Choice {
    /// The two columns that hold the ends, counted from 1.
    Columns([usize; 2]),
    /// Whether the first row is a header.
    Header(bool),
    /// The character between cells.
    Delimiter(char),
    /// The path of a file in the archive.
    Member(String),
    /// The label of an encoding.
    Encoding(String),
}

/// The options of [`parse_graph_with`](crate::parse_graph_with). Whatever is not set is guessed.
///
/// Columns, header and delimiter are ignored, with a note, for a file that declares another format than a table.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct ParseOptions {
    pub(super) name: Option<String>,
    pub(super) member: Option<String>,
    pub(super) encoding: Option<String>,
    pub(super) columns: Option<[Column; 2]>,
    pub(super) header: Option<bool>,
    pub(super) delimiter: Option<char>,
}

impl ParseOptions {
    /// Leaves everything to be guessed.
    pub fn new() -> Self {
        Self::default()
    }

    /// The file's name. It goes into the report, and serves to refuse the few formats that only their
    /// extension tells from an edge list.
    pub fn name(self, name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    /// The path of the file to read, in an archive that holds several graphs.
    pub fn member(self, path: impl Into<String>) -> Self {
        Self { member: Some(path.into()), ..self }
    }

    /// The encoding of text without a byte-order mark, by a label of the web's, such as `"windows-1252"`.
    pub fn encoding(self, label: impl Into<String>) -> Self {
        Self { encoding: Some(label.into()), ..self }
    }

    /// The two columns that hold the ends of each edge.
    pub fn columns(self, first: impl Into<Column>, second: impl Into<Column>) -> Self {
        Self { columns: Some([first.into(), second.into()]), ..self }
    }

    /// Whether the first row of the table holds headings or counts, and not an edge.
    pub fn header(self, header: bool) -> Self {
        Self { header: Some(header), ..self }
    }

    /// The character between cells: a tab, a punctuation mark, or a space for any run of blanks.
    pub fn delimiter(self, delimiter: char) -> Self {
        Self { delimiter: Some(delimiter), ..self }
    }

    /// Sets the option that a doubt or an error offers.
    pub fn choose(self, choice: Choice) -> Self {
        match choice {
            Choice::Columns([first, second]) => self.columns(first, second),
            Choice::Header(header) => self.header(header),
            Choice::Delimiter(delimiter) => self.delimiter(delimiter),
            Choice::Member(path) => self.member(path),
            Choice::Encoding(label) => self.encoding(label),
        }
    }

    pub(super) fn describe_a_table(&self) -> bool {
        self.columns.is_some() || self.header.is_some() || self.delimiter.is_some()
    }

    pub(super) fn check(&self) -> Result<()> {
        if let Some(delimiter) = self.delimiter.filter(|&c| !is_delimiter(c)) {
            let allowed = "a space, a tab, or an ASCII punctuation mark other than a quote or a bracket";
            return Err(Error::out_of_range("delimiter", format_args!("{delimiter:?}"), allowed));
        }
        Ok(())
    }
}

pub(super) fn is_delimiter(c: char) -> bool {
    matches!(c, ' ' | '\t') || c.is_ascii_punctuation() && !"\"'(){}".contains(c)
}
