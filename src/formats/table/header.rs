//! Finds where the edges of a table begin: below any titles, and below the header if there is one.
//!
//! A title does not have the shape of a row. A header names the two ends, or has words above numbers.

use super::headings::{heads_row_names, pairs};
use super::row::Row;
use super::split::{BLANKS, Rows};
use super::values::{heads_numbers, is_word};
use crate::formats::cursor::Cursor;
use crate::formats::number::{is_decimal, vertex_id};
use crate::formats::options::{Column, ParseOptions};

pub(super) const MAX_TITLES: usize = 8;

/// The number of titles in `rows`, and whether a header follows them.
pub(super) fn find(rows: &[Row], delimiter: u8, given: &ParseOptions) -> (usize, bool) {
    let (top, body) = (&rows[..(rows.len() - 1).min(MAX_TITLES)], &rows[rows.len() / 2..]);
    // A header may be one cell short, and a number alone at the very top counts something.
    let fits = |width| body.iter().any(|row| width <= row.cells.len() && width + 1 >= row.width);
    let is_misshapen = |row: &&Row| match vertex_id(row.cell(0)) {
        Some(_) => row.width == 1 && row.line == rows[0].line,
        None => row.has_one_cell() || !fits(row.width),
    };
    let misshapen = top.iter().take_while(is_misshapen).count();
    // Between blanks, a title such as "Roads from east to west" has the words of a header too.
    let is_sentence = |row: &Row| delimiter == BLANKS && is_word(row.cell(2)) && !fits(row.width);
    let may_head = |row: &Row| row.width <= 3 || !is_sentence(row);
    let heads = |&at: &usize| may_head(&rows[at]) && is_header(&rows[at], &rows[at + 1..], given);
    // Below a row that could be an edge, only the plainest of headings make that row a title.
    let is_plain = |row| has_chosen_name(row, given) || pairs(row).iter().any(|pair| pair.is_sure);
    let above_numbers = top.iter().take_while(|row| !row.is_numeric()).count();
    let plain = (0..=above_numbers).filter(|&at| is_plain(&rows[at])).find(heads);
    if let Some(at) = plain.or_else(|| (0..=misshapen).rev().find(heads)) {
        return (at, given.header != Some(false));
    }
    // Above names, one word is a name too, and so are several where other names have several.
    let has_phrases = body.iter().any(|row| row.width > 1 && row.cell(0).contains(' '));
    let is_title = |row: &&Row| match row.width {
        _ if given.header == Some(true) => row.has_one_cell(),
        _ if body.iter().all(|row| is_decimal(row.cell(0))) => true,
        1 => is_decimal(row.cell(0)) || row.cell(0).contains(' ') && !has_phrases,
        _ => row.has_one_cell() || is_sentence(row) && rows.len() > 2,
    };
    (top[..misshapen].iter().take_while(is_title).count(), given.header == Some(true))
}

/// NumPy, SNAP and STRING put their headings into the comment just above the rows.
pub(super) fn in_comment<'a>(
    text: &Cursor<'a>,
    rows: &[Row],
    delimiter: u8,
    given: &ParseOptions,
) -> Option<Row<'a>> {
    let line = text.opening_comments().last().filter(|line| line.number < rows[0].line)?;
    let row = Rows::split_one(line.number, line.text.trim_start_matches(['#', '%', '/', ' ']), delimiter);
    let is_named = has_chosen_name(&row, given) || !pairs(&row).is_empty();
    (is_named && row.width == rows[0].width && is_header(&row, rows, given)).then_some(row)
}

fn has_chosen_name(row: &Row, given: &ParseOptions) -> bool {
    let is_in_row = |column: &Column| matches!(column, Column::Name(name) if row.column_of(name).is_some());
    given.columns.iter().flatten().any(is_in_row)
}

pub(super) fn is_header<'a>(row: &Row<'a>, below: &[Row<'a>], given: &ParseOptions) -> bool {
    let (pair, first) = (pairs(row).first().copied(), row.margin());
    let columns = pair.map_or([first, first + 1], |pair| pair.columns);
    let own = columns.map(|column| row.cell(column));
    // A header that is repeated whole, as in files that were joined, does not come back as vertices.
    let others = || below.iter().filter(|other| other.text != row.text);
    let ends = |other: &Row<'a>, at: [usize; 2]| at.map(|column| other.cell(column));
    let recurs = |at| others().flat_map(|other| ends(other, at)).any(|end| ends(row, at).contains(&end));
    // Among vertices called v3 and v4, or TP53 and MDM2, "v1 v2" and "BRCA1 BRCA2" are edges.
    let alike = others().filter(|other| look(other.cell(columns[0])) == look(own[0])).count();
    let is_unlike = 2 * alike < others().count() && !recurs([first, first + 1]);
    let has_row_names = heads_row_names(row.cell(0), false) && below.iter().any(|row| row.margin() == 0);
    has_chosen_name(row, given)
        || has_row_names && row.width > 2
        || own.into_iter().all(is_word) && heads_numbers(row, below) && (pair.is_some() || !recurs(columns))
        || pair.is_some_and(|pair| !recurs(columns) && (pair.is_sure || is_unlike))
}

/// The kinds of character in a cell that is no number. Names in one column tend to share them.
fn look(text: &str) -> Option<(bool, [bool; 4])> {
    let kinds = [char::is_lowercase, char::is_uppercase, char::is_numeric, |c: char| !c.is_alphanumeric()];
    let has_one_letter = text.matches(char::is_alphabetic).count() == 1;
    (!is_decimal(text)).then(|| (has_one_letter, kinds.map(|kind| text.contains(kind))))
}
