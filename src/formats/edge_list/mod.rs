//! Edge lists and CSV: one edge a row, between numbers or names.
//!
//! The `layout` comes from the options and the first rows, a `survey` checks every row, and a second pass gives
//! out `ids`. The guesses are few and plain. Evidence against them changes nothing, and becomes a doubt.

mod column_doubts;
mod columns;
mod counts;
mod edge_index;
mod header;
mod headings;
mod ids;
mod layout;
mod other_tables;
mod remarks;
mod row_doubts;
mod rows;
mod sample;
mod split;
mod survey;
mod titles;
mod values;

use columns::Basis;
use counts::CountRow;
use ids::Edges;
use layout::{Layout, NO_EDGES};
use rows::{Cell, Row, Separator};
use split::Rows;
pub(super) use split::needs_quotes;
use survey::Survey;

use super::cursor::Cursor;
use super::draft::{Draft, push_edge, room_for_edges};
use super::lookalikes::question_names;
use super::options::ParseOptions;
use super::preamble::Preamble;
use super::report::{Remarks, SourceFormat};
use super::wording::{excerpt, file_error, line_error};
use crate::error::Result;
use crate::progress::Progress;

pub(super) const COMMENT: &str = "#";

/// Reads an edge list of unknown origin.
pub(super) fn read(text: Cursor, options: &ParseOptions, progress: Progress) -> Result<Draft> {
    let mut remarks = Remarks::default();
    let mut layout = Layout::of(text, options)?;
    if options.columns.is_none()
        && let Some(list) = edge_index::transpose(&layout, &mut remarks)?
    {
        let draft = read(Cursor::new(&list), &ParseOptions::new().columns(1, 2).header(false), progress)?;
        return Ok(Draft { remarks, table: None, ..draft });
    }
    let (survey, range) = survey(&mut layout, options, &mut remarks, progress.part(0.0, 0.4))?;
    if survey.edges == 0 {
        return Err(match survey.incomplete.first.or(survey.lone.first) {
            Some(row) => row
                .fault("an edge list needs two vertices on a line (set delimiter or columns if it has them)"),
            None => file_error(NO_EDGES),
        });
    }
    if layout.basis == Basis::Guessed {
        other_tables::judge_uneven_rows(&layout, &survey, &mut remarks)?;
    }

    let edges =
        Edges { layout: &layout, count: survey.edges + survey.lone.count, progress: progress.part(0.4, 1.0) };
    let mut numbering = match (range, survey.numeric_range()) {
        (Some((first, n)), _) => ids::by_range(&edges, first, n)?,
        (None, Some((least, greatest))) => ids::by_number(&edges, least, greatest)?,
        (None, None) => ids::by_name(&edges)?,
    };
    remarks::add_notes(&layout, &survey, range.is_some(), &mut remarks);
    remarks::add_doubts(&layout, &survey, &numbering, options, &mut remarks)?;
    if let Some(table) = numbering.0.table() {
        question_names(table, &mut remarks)?;
    }
    if survey.lone.count > 0 {
        ids::drop_stand_ins(&mut numbering.1, survey.lone.count);
    }
    let (names, endpoints) =
        if layout.declared.is_bipartite { ids::split_sides(numbering)? } else { numbering };
    counts::question_vertex_count(&layout, names.vertex_count(), survey.edges.into(), &mut remarks);
    let (claimed_edges, table) = (layout.declared.edges, Some(remarks::preview(&layout)));
    Ok(Draft { format: SourceFormat::EdgeList, names, endpoints, claimed_edges, remarks, table })
}

/// Surveys the rows. Whether the first holds an edge or the counts of the graph depends on all the others.
/// Counts become the header, and give the first id and the number of vertices.
fn survey<'a>(
    layout: &mut Layout<'a>,
    options: &ParseOptions,
    remarks: &mut Remarks,
    progress: Progress,
) -> Result<(Survey<'a>, Option<(u64, u64)>)> {
    let is_open = options.header.is_none() && layout.header.is_none() && layout.columns == [0, 1];
    let first = if is_open { layout.sample.first() } else { layout.header.as_ref() }.cloned();
    let counts = first.as_ref().and_then(CountRow::of);
    let held_line = counts.map_or(0, |counts| counts.row.line);
    let mut survey = Survey::default();
    layout.for_each_row(progress, |row, entry| {
        if row.line == held_line { Ok(()) } else { survey.add(row, entry, layout) }
    })?;

    let Some(counts) = counts else { return Ok((survey, None)) };
    if is_open {
        if !counts.is_borne_out(&survey, remarks) {
            survey.add(counts.row, layout.entry(counts.row)?, layout)?;
            survey.spread.sort_by_key(|row| row.line);
            return Ok((survey, None));
        }
        layout.header = Some(layout.sample.remove(0));
    }
    let range = counts.first_id(&survey).map(|first| (first, counts.n));
    Ok((survey, range))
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
        if row.is_comment {
            continue;
        }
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
        if u.text.is_empty() || v.text.is_empty() {
            return Err(row.fault("an edge needs two vertices"));
        }
        push_edge(&mut endpoints, [find(u)?, find(v)?])?;
    }
    let (format, claimed_edges) = (SourceFormat::EdgeList, Some(edge_count));
    Ok(Draft { format, names, endpoints, claimed_edges, remarks: Remarks::default(), table: None })
}
