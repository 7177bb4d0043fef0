//! Works out from the first rows how an edge list is laid out: separator, titles, header and columns.

use super::header::{MAX_TITLES, count_titles, is_header, named_columns};
use super::other_tables::refuse_other_tables;
use super::rows::{Row, Rows, Separator};
use super::sample::{choose_separator, sample};
use crate::error::Result;
use crate::formats::cursor::{Cursor, trim};
use crate::formats::number::vertex_id;
use crate::formats::wording::{excerpt, skipped_title};

const ARROWS: [&str; 9] = ["-", "--", "->", "-->", "<->", "=>", "–", "→", "↔"];

pub(super) struct Layout<'a> {
    /// The rows after the titles and the header.
    pub rows: Rows<'a>,
    pub separator: Separator,
    /// Where the two ends of an edge stand.
    pub columns: [usize; 2],
    /// The columns that an edge takes up: two, or three with an arrow between the ends.
    pub used_columns: usize,
    pub header: Option<&'a str>,
}

impl<'a> Layout<'a> {
    pub fn of(text: Cursor<'a>, notes: &mut Vec<String>) -> Result<Self> {
        let separator = choose_separator(&text);
        let sample = sample(&text, separator);
        let named = (0..sample.len().min(MAX_TITLES + 1))
            .take_while(|&index| !sample[index].is_numeric())
            .find_map(|index| Some((index, named_columns(&sample[index], &sample[index + 1..])?)));
        let titles = named.map_or_else(|| count_titles(&sample, separator), |(index, _)| index);
        let table = &sample[titles..];
        if named.is_none() {
            refuse_other_tables(&sample)?;
            refuse_other_tables(table)?;
        }

        let header = table.split_first().filter(|(first, rest)| named.is_some() || is_header(first, rest));
        let edges = header.map_or(table, |(_, rest)| rest);
        let has_arrows =
            !edges.is_empty() && edges.iter().all(|row| row.width > 2 && ARROWS.contains(&row.cell(1)));
        let columns = match (header, named) {
            _ if has_arrows => [0, 2],
            (Some((header, edges)), _) if has_unnamed_row_numbers(header, edges) => {
                named.map_or([0, 1], |(_, columns)| columns).map(|column| column + 1)
            }
            (_, Some((_, columns))) => columns,
            // pandas and R leave the cell above their row numbers empty.
            (Some((header, _)), None) if header.cell(0).is_empty() => [1, 2],
            _ => [0, 1],
        };

        notes.extend(sample[..titles].iter().map(|row| skipped_title(row.line, trim(row.text))));
        if let Some((row, _)) = header {
            notes.push(format!("Skipped line {}, {}, as a header row.", row.line, excerpt(trim(row.text))));
        }
        let mut rows = Rows::new(text, separator);
        for _ in edges.len()..sample.len() {
            rows.read(&mut Row::default());
        }
        rows.doubtful_comment = None;
        let header = header.map(|(row, _)| trim(row.text));
        Ok(Self { rows, separator, columns, used_columns: 2 + usize::from(has_arrows), header })
    }
}

/// R's `write.table` numbers its rows, and leaves that column out of the header.
fn has_unnamed_row_numbers(header: &Row, edges: &[Row]) -> bool {
    let is_numbered = |(number, row): (u64, &Row)| {
        row.width == header.width + 1 && row.text.starts_with('"') && vertex_id(row.cell(0)) == Some(number)
    };
    !edges.is_empty() && (1..).zip(edges).all(is_numbered)
}
