//! Proposes the options that the caller left open, from the first rows.

use super::declared::Declared;
use super::header::{self, MAX_TITLES};
use super::headings::{Pair, heads_row_names, pairs};
use super::layout::{Layout, SignedRows, is_hashtag};
use super::row::{Cell, Row};
use super::split::{BLANKS, MAX_CELLS, Rows};
use super::values::{Kind, Values};
use crate::error::Result;
use crate::formats::cursor::{Cursor, is_comment, trim};
use crate::formats::number::vertex_id;
use crate::formats::options::{Choice, ParseOptions};
use crate::formats::wording::{file_error, offering};

pub(super) const SAMPLE_ROWS: usize = 48;

/// In order of preference. A name is more likely to hold a comma than a semicolon or a tab.
pub(super) const DELIMITERS: [u8; 5] = [b'\t', b';', b',', b'|', BLANKS];

/// Whether all options are given, and the text opens as a CSV writer's does: with rows of one length, and no
/// title or comment above the header. Nothing is guessed about such a file, not even its format.
pub(in crate::formats) fn is_plain_csv(text: &Cursor, options: &ParseOptions) -> bool {
    let delimiter = options.delimiter.map_or(BLANKS, |given| given as u8);
    if delimiter == BLANKS || options.columns.is_none() || options.header.is_none() {
        return false;
    }
    let top = first_rows(text, delimiter, true);
    let is_above_header = || top.get(1).is_some_and(|row| pairs(row).iter().any(|pair| pair.is_sure));
    top.first().is_some_and(|first| !first.has_one_cell())
        && top.iter().take(MAX_TITLES).all(|row| row.cells.len() == top[0].cells.len())
        && !(options.header == Some(true) && is_comment(top[0].text) && is_above_header())
}

pub(super) fn layout<'a>(text: Cursor<'a>, options: &ParseOptions) -> Result<Layout<'a>> {
    let delimiter = options.delimiter.map_or_else(|| guess_delimiter(&text), |given| given as u8);
    let is_plain = is_plain_csv(&text, options);
    let mut titles = first_rows(&text, delimiter, is_plain);
    if titles.is_empty() || options.header.is_none() && text.clone().next_content().is_none() {
        let may_be_edges = titles.first().is_some_and(|row| row.width > 1 && is_hashtag(row.text));
        let advice = if may_be_edges { ". If its lines are not comments, set header: false" } else { "" };
        let choices = Vec::from_iter(may_be_edges.then_some(Choice::Header(false)));
        return Err(offering(file_error(format!("the file holds no edges{advice}")), choices));
    }
    let (title_count, has_header) =
        if is_plain { (0, options.header == Some(true)) } else { header::find(&titles, delimiter, options) };
    let mut sample = titles.split_off(title_count);
    let may_be_above = titles.is_empty() && !header::is_header(&sample[0], &sample[1..], options);
    let comment = header::in_comment(&text, &sample, delimiter, options).filter(|_| may_be_above);
    let knows_top = options.header.is_some() || has_header && comment.is_none();
    let mut header = comment.or_else(|| has_header.then(|| sample.remove(0)));
    if let Some(header) = &mut header {
        sample.retain(|row| is_plain || trim(header.text) != trim(row.text));
        if has_unheaded_row_names(header, &sample) {
            header.cells.insert(0, Cell::default());
            header.width += 1;
        }
    }
    // Among numbers, `#1,2` is an edge that someone has commented out.
    let signed_rows = match sample.is_empty() || Values::of(&sample, 0).kind == Kind::Names {
        _ if is_plain => SignedRows::All,
        true if knows_top => SignedRows::Hashtags,
        _ => SignedRows::None,
    };
    let width = sample.iter().map(|row| row.width).max().or(header.as_ref().map(|row| row.width));
    let (width, ends) = (width.unwrap_or(0), guess_columns(header.as_ref(), &sample));
    let declared = if is_plain { Declared::default() } else { Declared::of(&text) };
    let ends = Pair { is_sure: ends.is_sure || declared.is_konect, ..ends };
    let mut layout = Layout {
        text,
        delimiter,
        titles,
        header,
        ends,
        has_chosen_ends: false,
        declared,
        signed_rows,
        sample,
        width,
    };
    options.columns.as_ref().map_or(Ok(()), |chosen| layout.choose_columns(chosen))?;
    Ok(layout)
}

/// Comments count as rows in a text that has nothing else, since they may be hashtags.
fn first_rows<'a>(text: &Cursor<'a>, delimiter: u8, is_plain: bool) -> Vec<Row<'a>> {
    let mut rows = Rows::new(text.clone(), delimiter);
    rows.has_comments = !is_plain && text.clone().next_content().is_some();
    rows.take(SAMPLE_ROWS).collect()
}

/// Prefers a delimiter that yields pairs of numbers, then one that splits most rows. Blanks come last,
/// since they also split names and titles.
pub(super) fn guess_delimiter(text: &Cursor) -> u8 {
    let mut best = ((0, 0), BLANKS);
    for delimiter in DELIMITERS {
        let rows = first_rows(text, delimiter, false);
        // A lone name speaks for no delimiter and against none.
        let voters = rows.iter().filter(|row| !row.text.trim().chars().all(char::is_alphanumeric)).count();
        let count_if_most = |count: usize| if 2 * count >= voters { count } else { 0 };
        // As blanks, the tabs around an empty cell would merge, and a weight would become a vertex.
        let is_number = |cell: &str| cell.is_empty() || vertex_id(cell).is_some();
        let is_numeric = |row: &&Row| row.width > 1 && is_number(row.cell(0)) && is_number(row.cell(1));
        let numeric = count_if_most(rows.iter().filter(is_numeric).count());
        let splits = match delimiter {
            // Some rows have a tab, and the others a space.
            BLANKS if best.1 == b'\t' && rows.iter().all(|row| row.width == 2) => rows.len(),
            BLANKS => 0,
            _ => count_if_most(rows.iter().filter(|row| splits_cleanly(row)).count()),
        };
        if (numeric, splits) > best.0 {
            best = ((numeric, splits), delimiter);
        }
    }
    best.1
}

/// False where the split falls inside quotes or brackets, as a comma does in `a b {'x': 1, 'y': 2}`.
fn splits_cleanly(row: &Row) -> bool {
    let count = |wanted| row.cell(0).bytes().filter(|&byte| byte == wanted).count();
    let is_closed = count(b'"') == 0 && count(b'(') <= count(b')') && count(b'{') <= count(b'}');
    row.width >= 2 && (is_closed || row.cells[0].is_enclosed())
}

/// Those that the header names, or those around an arrow, or the first two that are neither empty nor row names.
fn guess_columns(header: Option<&Row>, edges: &[Row]) -> Pair {
    let values: Vec<_> =
        (0..header.map_or(0, |row| row.cells.len())).map(|at| Values::of(edges, at)).collect();
    let has_vertices =
        |pair: &Pair| pair.is_sure || pair.columns.iter().all(|&at| values[at].kind != Kind::Fractions);
    if let Some(pair) = header.and_then(|row| pairs(row).into_iter().find(has_vertices)) {
        return Pair { is_sure: pair.is_sure && edges.iter().all(|row| row.width <= values.len()), ..pair };
    }
    let is_arrow = |cell: &str| !cell.is_empty() && cell.chars().all(|c| "-<=>–→↔".contains(c));
    if 2 * edges.iter().filter(|row| row.width > 2 && is_arrow(row.cell(1))).count() > edges.len() {
        // Rows of several lengths may list neighbors, as in `1 -> 2 3`.
        let widths = || edges.iter().map(|row| row.width).filter(|&width| width > 2);
        return Pair { columns: [0, 2], is_sure: widths().min() == widths().max() };
    }
    let is_row_names = |row: &Row, at| heads_row_names(row.cell(at), values[at].counts_rows);
    let skipped =
        |row: &Row| (2..row.width.min(MAX_CELLS)).take_while(|at| is_row_names(row, at - 2)).count();
    let first = header.map_or_else(|| edges.iter().map(Row::margin).min().unwrap_or(0), skipped);
    Pair { columns: [first, first + 1], is_sure: false }
}

/// R's `write.table` starts each row with its name, and leaves that column out of the header.
fn has_unheaded_row_names(header: &Row, edges: &[Row]) -> bool {
    let [first, second, third] = [0, 1, 2].map(|column| Values::of(edges, column));
    let is_short = edges.iter().all(|row| row.cells.len() > header.cells.len())
        && edges.iter().map(|row| row.width).max() == Some(header.width + 1);
    let is_quoted = edges.iter().chain([header]).all(|row| row.cells[0].is_enclosed());
    // The extra cell may also be a weight without a heading.
    let ends_in_weight = header.width == 2
        && (third.kind == Kind::Fractions || first.shared(&second) > 0 && third.distinct.len() < 2);
    let is_own =
        first.counts_rows || is_quoted && (first.kind == Kind::Numbers || first.shared(&second) == 0);
    is_short && first.distinct.len() == edges.len() && is_own && !ends_in_weight
}
