//! How a table is laid out: separator, titles, header and columns. What the caller leaves open is guessed
//! from the first rows.

use super::columns::{self, Basis};
use super::counts::Declared;
use super::header;
use super::other_tables::refuse_other_tables;
use super::rows::{Cell, Row, Separator};
use super::sample::{choose_separator, sample};
use super::split::Rows;
use super::values::{Kind, Values};
use crate::error::Result;
use crate::formats::cursor::{Cursor, trim};
use crate::formats::options::ParseOptions;
use crate::formats::report::TablePreview;
use crate::formats::wording::{file_error, shortened};
use crate::progress::Progress;

pub(super) const NO_EDGES: &str = "the file holds no edges";
pub(super) const PREVIEW_ROWS: usize = 6;

pub(super) struct Layout<'a> {
    pub text: Cursor<'a>,
    pub separator: Separator,
    pub titles: Vec<Row<'a>>,
    /// With an empty heading added above R's row names. It may come from a comment.
    pub header: Option<Row<'a>>,
    /// The first rows below the header.
    pub sample: Vec<Row<'a>>,
    /// The number of cells in the widest of them.
    pub width: usize,
    /// Where the two ends of an edge stand, counted from 0.
    pub columns: [usize; 2],
    pub basis: Basis,
    pub declared: Declared,
    /// Whether a row such as `#rust,#wasm` is an edge.
    pub reads_hashtags: bool,
}

/// What a row holds.
pub(super) enum Entry<'a> {
    Edge([Cell<'a>; 2]),
    /// A name with nothing after it.
    Vertex(Cell<'a>),
    /// A row that lacks an end and has other cells, as a row of totals does.
    Incomplete,
    Comment,
}

impl<'a> Layout<'a> {
    pub fn of(text: Cursor<'a>, options: &ParseOptions) -> Result<Self> {
        let separator = options.delimiter.map_or_else(|| choose_separator(&text), Separator::of);
        let mut titles = sample(&text, separator);
        if titles.is_empty() {
            return Err(file_error(NO_EDGES));
        }
        if options.header.is_none() && text.clone().next_content().is_none() {
            return Err(file_error(format!("{NO_EDGES}. If its lines are not comments, set header: false")));
        }
        let (title_count, has_header) = header::find(&titles, separator, options);
        if options.columns.is_none() {
            refuse_other_tables(&titles, title_count, separator)?;
        }
        let mut sample = titles.split_off(title_count);
        let comment = header::in_comment(&text, &sample, separator, options).filter(|_| titles.is_empty());
        let is_in_comment = comment.is_some();
        let mut header = comment.or_else(|| has_header.then(|| sample.remove(0)));
        sample.retain(|row| header.as_ref().is_none_or(|header| trim(header.text) != trim(row.text)));
        if let Some(header) = header.as_mut().filter(|row| columns::has_unheaded_row_names(row, &sample)) {
            header.cells.insert(0, Cell::default());
            header.width += 1;
        }

        let header_width = header.as_ref().map_or(0, |row| row.width);
        let width = sample.iter().map(|row| row.width).max().unwrap_or(header_width);
        let declared = Declared::of(&text);
        let (columns, basis) = match &options.columns {
            Some(chosen) => {
                (columns::resolve(chosen, header.as_ref(), width.max(header_width))?, Basis::Stated)
            }
            None if declared.is_konect => ([0, 1], Basis::Stated),
            None => columns::guess(header.as_ref(), &sample),
        };
        // Among numbers, `#1,2` is an edge that someone has commented out.
        let has_names = sample.is_empty() || Values::of(&sample, 0).kind == Kind::Names;
        let reads_hashtags = has_names && (options.header.is_some() || has_header && !is_in_comment);
        Ok(Self { text, separator, titles, header, sample, width, columns, basis, declared, reads_hashtags })
    }

    /// The texts in the two chosen columns.
    pub fn ends_of(&self, row: &Row<'a>) -> [&'a str; 2] {
        self.columns.map(|column| row.cell(column))
    }

    /// The line of the header, or else of the first edge.
    pub fn first_line(&self) -> u32 {
        self.header.as_ref().or(self.sample.first()).map_or(0, |row| row.line)
    }

    /// Shows the header and the `top` rows below it.
    pub fn preview(&self, top: &[Row]) -> TablePreview {
        let cells =
            |row: &Row| row.cells.iter().take(row.width).map(|cell| shortened(&cell.name())).collect();
        TablePreview {
            rows: self.header.iter().chain(top).take(PREVIEW_ROWS).map(cells).collect(),
            columns: self.columns.map(|column| column + 1),
            header: self.header.is_some(),
            delimiter: self.separator.delimiter(),
        }
    }

    /// Visits the rows below the titles and the header, but for repeats of the header, which joined files have.
    #[inline]
    pub fn for_each_row(
        &self,
        progress: Progress,
        mut visit: impl FnMut(&Row<'a>, Entry<'a>) -> Result<()>,
    ) -> Result<()> {
        let (mut rows, mut row) = (Rows::new(self.text.clone(), self.separator), Row::default());
        rows.needed_cells = self.columns[0].max(self.columns[1]) + 1;
        let top = self.header.as_ref().or(self.titles.last()).map_or(0, |row| row.line);
        // A row of counts may well come back as an edge.
        let headings = self.header.as_ref().filter(|row| !row.is_numeric()).map(|row| trim(row.text));
        while rows.read(&mut row) {
            rows.cursor.report(progress)?;
            if row.line <= top || headings.is_some_and(|headings| headings == trim(row.text)) {
                continue;
            }
            if row.is_comment
                && self.reads_hashtags
                && let Some(data) = row.as_data(self.separator, self.width)
            {
                row = data;
            }
            visit(&row, self.entry(&row)?)?;
        }
        Ok(())
    }

    #[inline]
    pub fn entry(&self, row: &Row<'a>) -> Result<Entry<'a>> {
        let ends = row.ends(self.columns)?;
        Ok(match ends.map(|end| !end.text.is_empty()) {
            [true, true] => Entry::Edge(ends),
            [true, false] if row.width == self.columns[0] + 1 && !self.declared.is_bipartite => {
                Entry::Vertex(ends[0])
            }
            _ if row.is_comment => Entry::Comment,
            _ => Entry::Incomplete,
        })
    }
}
