//! Works out from the first rows how an edge list is laid out: separator, titles, header and columns.

use super::header::{is_header, named_columns};
use super::rows::{MAX_CELLS, Row, Rows, Separator};
use crate::error::Result;
use crate::formats::cursor::{Cursor, trim};
use crate::formats::foreign::{FROM_ADJACENCY_LIST, Remedy, refusal};
use crate::formats::number::{is_decimal, is_zero, vertex_id};
use crate::formats::wording::{excerpt, skipped_title};

const SAMPLE_ROWS: usize = 48;
const MAX_TITLES: usize = 8;

/// In order of preference. A name is more likely to hold a comma than a semicolon or a tab.
const SEPARATORS: [Separator; 5] = [
    Separator::Char(b'\t'),
    Separator::Char(b';'),
    Separator::Char(b','),
    Separator::Char(b'|'),
    Separator::Blanks,
];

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
            .take_while(|&index| !is_numeric(&sample[index]))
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
        let header = header.map(|(row, _)| trim(row.text));
        Ok(Self { rows, separator, columns, used_columns: 2 + usize::from(has_arrows), header })
    }
}

fn sample<'a>(text: &Cursor<'a>, separator: Separator) -> Vec<Row<'a>> {
    let mut rows = Rows::new(text.clone(), separator);
    let next = || {
        let mut row = Row::default();
        rows.read(&mut row).then_some(row)
    };
    std::iter::from_fn(next).take(SAMPLE_ROWS).collect()
}

/// Prefers a separator that yields pairs of numbers, then one that splits most rows. Blanks come last,
/// since they also split names and titles.
fn choose_separator(text: &Cursor) -> Separator {
    let mut best = ((0, 0), Separator::Blanks);
    for separator in SEPARATORS {
        let rows = sample(text, separator);
        let count_if_most = |holds: fn(&Row) -> bool| {
            let count = rows.iter().filter(|row| holds(row)).count();
            if 2 * count >= rows.len() { count } else { 0 }
        };
        let splits = if separator == Separator::Blanks { 0 } else { count_if_most(splits_cleanly) };
        let score = (count_if_most(is_numeric), splits);
        if score > best.0 {
            best = (score, separator);
        }
    }
    best.1
}

/// False where the split falls inside quotes or brackets, as a comma does in `a b {'x': 1, 'y': 2}`.
fn splits_cleanly(row: &Row) -> bool {
    let count = |wanted| row.cell(0).bytes().filter(|&byte| byte == wanted).count();
    let is_whole = count(b'"') % 2 == 0 && count(b'(') <= count(b')') && count(b'{') <= count(b'}');
    row.width >= 2 && is_whole
}

pub(super) fn is_numeric(row: &Row) -> bool {
    vertex_id(row.cell(0)).is_some() && vertex_id(row.cell(1)).is_some()
}

/// The rows at the top that are neither edges nor a header.
fn count_titles(sample: &[Row], separator: Separator) -> usize {
    let filled = |row: &Row| row.cells.iter().filter(|cell| !cell.text.is_empty()).count();
    let words = sample.iter().take_while(|row| !is_numeric(row)).count();
    let titles = match &sample[words..] {
        // Above a table of numbers, only a row as wide as the table can belong to it.
        numbers @ [first, ..] if words > 0 && numbers.iter().all(is_numeric) => {
            let belongs = |row: &&Row| filled(row) >= 2 && row.width == first.width;
            match sample[..words].iter().rev().take_while(belongs).count() {
                // Several such rows are edges between names, unless they are few beside the numbers.
                2.. if numbers.len() > 4 * words => words - 1,
                belonging => words - belonging,
            }
        }
        _ => match sample {
            [first, rest @ ..]
                if separator == Separator::Blanks
                    && rest.len() >= 2
                    && first.width > 2
                    && !first.cells.iter().take(3).skip(2).any(|cell| is_decimal(cell.text))
                    && rest.iter().all(|row| row.width == rest[0].width && row.width != first.width) =>
            {
                1
            }
            _ => sample.iter().take_while(|row| filled(row) < 2).count(),
        },
    };
    if titles > MAX_TITLES || titles == sample.len() { 0 } else { titles }
}

/// R's `write.table` numbers its rows, and leaves that column out of the header.
fn has_unnamed_row_numbers(header: &Row, edges: &[Row]) -> bool {
    let is_numbered = |(number, row): (u64, &Row)| {
        row.width == header.width + 1 && row.text.starts_with('"') && vertex_id(row.cell(0)) == Some(number)
    };
    !edges.is_empty() && (1..).zip(edges).all(is_numbered)
}

fn refuse_other_tables(rows: &[Row]) -> Result<()> {
    if [(0, 0), (1, 1), (1, 0), (0, 1)].iter().any(|&(top, left)| is_matrix(rows, top, left)) {
        let remedy = Remedy::Networkx("nx.from_numpy_array(matrix)");
        return Err(refusal("an adjacency matrix", remedy));
    }
    if !rows.is_empty() && rows.iter().all(|row| row.cell(0).ends_with(':') || row.cell(1) == ":") {
        return Err(refusal("an adjacency list, with colons that must be removed", FROM_ADJACENCY_LIST));
    }
    Ok(())
}

/// Whether there is a square of numbers below `top` rows and beside `left` columns of labels.
fn is_matrix(rows: &[Row], top: usize, left: usize) -> bool {
    let Some(body @ [first, ..]) = rows.get(top..) else { return false };
    let size = first.width - left;
    let is_square = body.len() == size || (size > body.len() && rows.len() + MAX_TITLES >= SAMPLE_ROWS);
    if size < 3 || !is_square || body.iter().any(|row| row.width != first.width) {
        return false;
    }
    let entry = |i: usize, j: usize| body[i].cell(left + j);
    let seen = body.len().min(MAX_CELLS - left);
    let all = |holds: &dyn Fn(usize, usize) -> bool| (0..seen).all(|i| (0..seen).all(|j| holds(i, j)));
    // A few weighted edges also make a square, so a small one must look like the matrix of a graph.
    all(&|i, j| is_decimal(entry(i, j)))
        && (size > 6
            || all(&|i, j| matches!(vertex_id(entry(i, j)), Some(0 | 1)))
            || all(&|i, j| if i == j { is_zero(entry(i, j)) } else { entry(i, j) == entry(j, i) }))
}
