//! Edge lists and CSV: one edge a row, between numbers or names.

mod claim;
mod header;
mod ids;
mod layout;
mod other_tables;
mod rows;
mod sample;
mod survey;

use claim::Claim;
use layout::Layout;
pub(super) use rows::needs_quotes;
use rows::{Cell, Row, Rows, Separator};
use survey::Survey;

use super::cursor::{Cursor, trim};
use super::draft::{Draft, push_edge, room_for_edges};
use super::preamble::Preamble;
use super::report::SourceFormat;
use super::wording::{excerpt, file_error, line_error};
use crate::error::Result;
use crate::limits::reserve;
use crate::progress::Progress;

pub(super) const COMMENT: &str = "#";

/// Reads an edge list of unknown origin.
pub(super) fn read(text: Cursor, progress: Progress) -> Result<Draft> {
    let mut notes = Vec::new();
    let mut layout = Layout::of(text, &mut notes)?;
    let (mut rest, mut first) = (layout.rows.clone(), Row::default());
    if !rest.read(&mut first) {
        return Err(file_error("the file holds no edges"));
    }
    if layout.header.is_none() {
        // The comments at the top of a file are beyond doubt.
        rest.doubtful_comment = None;
    }

    // Whether the first row holds an edge or the counts of the graph depends on all the others.
    let mut survey = Survey::default();
    let claim = Claim::of(&first, &layout);
    if claim.is_none() {
        survey.add(&first, &layout)?;
    }
    let end =
        for_each_row(rest.clone(), &layout, progress.part(0.0, 0.4), &mut |row| survey.add(row, &layout))?;
    let counts = claim.and_then(|claim| claim.verify(&first, &survey, &mut notes));
    if counts.is_some() {
        layout.rows = rest;
    } else if claim.is_some() {
        survey.add(&first, &layout)?;
    }
    survey.judge(&layout, &mut notes)?;
    if let Some(line) = end.doubtful_comment {
        notes.push(format!(
            "Skipped line {line} as a comment. A name that starts with # or % needs double quotes."
        ));
    }

    let edges = Edges { layout: &layout, count: survey.edges, progress: progress.part(0.4, 1.0) };
    let (names, endpoints) = match (counts, survey.numeric_range()) {
        (Some((first, n)), _) => ids::by_range(&edges, first, n)?,
        (None, Some((least, greatest))) => ids::by_number(&edges, least, greatest)?,
        (None, None) => ids::by_name(&edges)?,
    };
    let may_be_header = layout.header.is_none() && survey.numeric_range().is_none() && survey.edges > 2;
    if may_be_header && endpoints[2..].iter().all(|&end| end > 1) {
        notes.push(format!(
            "Read line {}, {}, as an edge, though its names occur nowhere else. If it is a header, put # before it.",
            first.line,
            excerpt(trim(first.text))
        ));
    }
    Ok(Draft { format: SourceFormat::EdgeList, names, endpoints, claimed_edges: None, notes })
}

/// Reads the edges of an export, about which nothing has to be guessed.
pub(super) fn read_export(text: Cursor, preamble: Preamble, progress: Progress) -> Result<Draft> {
    let Preamble { names, edge_count } = preamble;
    let has_tabs = text.clone().next_content().is_some_and(|line| line.text.contains('\t'));
    let mut endpoints = room_for_edges(edge_count, text.rest())?;
    let mut rows = Rows::new(text, if has_tabs { Separator::Char(b'\t') } else { Separator::Blanks });
    let mut row = Row::default();
    while rows.read(&mut row) {
        rows.cursor.report(progress)?;
        let find = |end: Cell| match names.find(&end.name()) {
            Some(vertex) => Ok(vertex as u32),
            None => Err(line_error(
                row.line,
                format!(
                    "{} is not among the vertices in the opening comments. Delete them to read the edges alone",
                    excerpt(end.text)
                ),
            )),
        };
        let [u, v] = row.ends([0, 1])?;
        push_edge(&mut endpoints, [find(u)?, find(v)?])?;
    }
    let (format, claimed_edges) = (SourceFormat::EdgeList, Some(edge_count));
    Ok(Draft { format, names, endpoints, claimed_edges, notes: Vec::new() })
}

/// Visits the rows but for repeats of the header, which joined files have. Returns the spent reader.
fn for_each_row<'a>(
    mut rows: Rows<'a>,
    layout: &Layout,
    progress: Progress,
    visit: &mut dyn FnMut(&Row<'a>) -> Result<()>,
) -> Result<Rows<'a>> {
    let mut row = Row::default();
    while rows.read(&mut row) {
        rows.cursor.report(progress)?;
        if layout.header.is_none_or(|header| header != trim(row.text)) {
            visit(&row)?;
        }
    }
    Ok(rows)
}

/// The edges that the survey accepted.
struct Edges<'a> {
    layout: &'a Layout<'a>,
    count: u32,
    progress: Progress<'a>,
}

impl<'a> Edges<'a> {
    fn room_for_ends(&self) -> Result<Vec<u32>> {
        let mut endpoints = Vec::new();
        reserve(&mut endpoints, 2 * self.count as usize)?;
        Ok(endpoints)
    }

    fn for_each(&self, visit: &mut dyn FnMut([Cell<'a>; 2]) -> Result<()>) -> Result<()> {
        let (rows, columns) = (self.layout.rows.clone(), self.layout.columns);
        for_each_row(rows, self.layout, self.progress, &mut |row| visit(row.ends(columns)?)).map(drop)
    }
}
