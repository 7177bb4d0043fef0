//! Chooses the two columns that hold the ends of the edges.

use super::headings::{Pair, Rank, heads_row_names, may_head_row_names, pairs};
use super::rows::{MAX_CELLS, Row};
use super::values::{Kind, Values};
use crate::error::{Error, Result};
use crate::formats::options::Column;
use crate::formats::wording::excerpt;

const ARROWS: [&str; 9] = ["-", "--", "->", "-->", "<->", "=>", "–", "→", "↔"];

/// Why two columns were chosen.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Basis {
    /// The caller says so, or the file does with its headings or arrows.
    Stated,
    /// They come first, or their headings leave room for doubt.
    Guessed,
    /// The header speaks for these other two as well.
    Contested([usize; 2]),
}

pub(super) fn guess(header: Option<&Row>, edges: &[Row]) -> ([usize; 2], Basis) {
    let mut full_rows = edges.iter().filter(|row| row.width > 1).peekable();
    if full_rows.peek().is_some() && full_rows.all(|row| row.width > 2 && ARROWS.contains(&row.cell(1))) {
        return ([0, 2], Basis::Stated);
    }
    let Some(header) = header else { return ([margin(edges), margin(edges) + 1], Basis::Guessed) };
    let values: Vec<_> = (0..header.cells.len()).map(|column| Values::of(edges, column)).collect();
    let mut pairs = pairs(header);
    pairs.retain(|pair| {
        pair.rank < Rank::SharedStem
            || pair.columns.iter().all(|&column| values[column].kind != Kind::Fractions)
    });
    let is_row_names = |column: &usize| {
        heads_row_names(header.cell(*column))
            || may_head_row_names(header.cell(*column)) && values[*column].counts_rows
    };
    let start = (0..values.len().min(header.width).saturating_sub(2)).take_while(is_row_names).count();
    let Some(best) = pairs.first() else { return ([start, start + 1], Basis::Guessed) };
    let is_weak = best.rank >= Rank::SharedStem;
    if is_weak && let Some(rival) = rival_of(&pairs, &values, start) {
        return (best.columns, Basis::Contested(rival));
    }
    let is_short = edges.iter().any(|row| row.width > header.cells.len());
    // Headings such as V1, V2, V3 only count the columns.
    let is_series = header.cells.iter().any(|cell| cell.text.ends_with('3'))
        || best.stem_of_endings.as_deref() == Some("");
    (best.columns, if is_short || is_weak && is_series { Basis::Guessed } else { Basis::Stated })
}

/// Two columns such as score1 and score2 look like ends too. So where the first of the `pairs` does not stand at
/// the `start`, another pair contests it, and so do two columns before it that could hold vertices.
fn rival_of(pairs: &[Pair], values: &[Values], start: usize) -> Option<[usize; 2]> {
    let best @ [first, second] = pairs.first()?.columns;
    let holds_more = |column: usize| values[column].distinct() > values[first].distinct();
    let is_rival = |columns: &[usize; 2]| {
        columns.iter().all(|column| !best.contains(column))
            && (first > start || columns.iter().copied().any(holds_more))
    };
    let could_be_end =
        |values: &&Values| values.kind != Kind::Fractions && !values.counts_rows && values.distinct() > 1;
    let mut earlier =
        values[..first.min(second)].iter().skip(start).filter(could_be_end).map(|values| values.column);
    pairs.iter().map(|pair| pair.columns).find(is_rival).or_else(|| Some([earlier.next()?, earlier.next()?]))
}

/// The number of empty columns at the left, which a table from the middle of a spreadsheet has.
pub(super) fn margin(rows: &[Row]) -> usize {
    rows.iter().filter_map(|row| row.cells.iter().position(|cell| !cell.text.is_empty())).min().unwrap_or(0)
}

/// R's `write.table` starts each row with its name, and leaves that column out of the header.
pub(super) fn has_unheaded_row_names(header: &Row, edges: &[Row]) -> bool {
    let is_short = !edges.is_empty()
        && edges.iter().all(|row| row.cells.len() > header.width && row.width <= header.width + 1);
    let [first, second, third] = [0, 1, 2].map(|column| Values::of(edges, column));
    let is_quoted = |row: &Row| row.cells[0].is_enclosed();
    // Among bare numbers, the extra cell may also be a weight without a heading.
    let ends_in_weight = second.kind == Kind::Numbers
        && (third.distinct() < 2 || first.likeness(&second) > 0.4 + second.likeness(&third));
    if !is_short || first.distinct() < edges.len() || header.width <= 2 && third.kind == Kind::Fractions {
        return false;
    }
    let is_numbered = first.counts_rows && edges.iter().any(|row| row.width > header.width);
    let has_quoted_names = is_quoted(header)
        && edges.iter().all(is_quoted)
        && (first.kind == Kind::Numbers || first.shared(&second) == 0);
    has_quoted_names || is_numbered && (!ends_in_weight || is_quoted(&edges[0]))
}

/// The places of the columns that the caller chose.
pub(super) fn resolve(chosen: &[Column; 2], header: Option<&Row>, width: usize) -> Result<[usize; 2]> {
    let width = width.min(MAX_CELLS);
    let place = |column: &Column| {
        let (given, allowed) = match (column, header) {
            (Column::Number(number), _) if *number <= width => return Ok(number - 1),
            (Column::Number(number), _) => (
                number.to_string(),
                format!("at most {width}, the number of columns found (set delimiter if that is wrong)"),
            ),
            (Column::Name(name), Some(row)) => match row.column_of(name) {
                Some(column) => return Ok(column),
                None => (excerpt(name), format!("a number or a heading from {}", row.cite())),
            },
            (Column::Name(name), None) => (excerpt(name), "a number, as no header row has that name".into()),
        };
        Err(Error::out_of_range("each of columns", given, allowed))
    };
    let [first, second] = [place(&chosen[0])?, place(&chosen[1])?];
    if first == second {
        let given = format_args!("column {} twice", first + 1);
        return Err(Error::out_of_range("columns", given, "two different columns"));
    }
    Ok([first, second])
}
