//! Tables that do not hold one edge a row, though each of their rows could be an edge.

use super::columns::Basis;
use super::header::MAX_TITLES;
use super::layout::Layout;
use super::rows::{MAX_CELLS, Row, Separator};
use super::sample::SAMPLE_ROWS;
use super::survey::Survey;
use super::values::Values;
use crate::error::Result;
use crate::formats::foreign::{Remedy, networkx_advice, refusal};
use crate::formats::number::{digits, is_decimal, is_zero, vertex_id};
use crate::formats::report::{Doubt, Remarks};
use crate::formats::wording::{file_error, line_error};

/// Refuses matrices and lists with colons. Either may have been taken for `titles` in part.
pub(super) fn refuse_other_tables(sample: &[Row], titles: usize, separator: Separator) -> Result<()> {
    for rows in [sample, &sample[titles..]] {
        if let Some(graph) = matrix_reader(rows, separator) {
            return Err(file_error(format!("this file is an adjacency matrix. {}", networkx_advice(&graph))));
        }
        if !rows.is_empty() && rows.iter().all(has_colon) {
            let graph = "nx.read_adjlist(line.translate(bytes.maketrans(b\":,\", b\"  \")) for line in open(path, \"rb\") if line.strip())";
            return Err(refusal("an adjacency list", Remedy::Networkx(graph)));
        }
    }
    Ok(())
}

/// As in `1: 2 3`, `1 : 2 3` and `1: 2, 3`. A title such as `Alien: Covenant` seldom starts every row.
fn has_colon(row: &Row) -> bool {
    let is_head = |(head, _): (&str, &str)| digits(head).is_some() || head.len() == 1;
    row.cell(0).ends_with(':') || row.cell(1) == ":" || row.cell(0).split_once(": ").is_some_and(is_head)
}

/// If the rows are a matrix, the Python expression that reads it.
fn matrix_reader(rows: &[Row], separator: Separator) -> Option<String> {
    let mut margins = [(0, 0), (1, 0), (0, 1), (1, 1)].into_iter();
    let (top, left) = if is_labelled_matrix(rows) {
        (1, 1)
    } else {
        margins.find(|&(top, left)| is_matrix(rows, top, left))?
    };
    let sep = if separator == Separator::Blanks { "r\"\\s+\"".to_owned() } else { separator.quoted() };
    let (header, index) = (["None", "0"][top], ["None", "0"][left]);
    let skipped = rows[0].line - 1;
    let table = format!(
        "pandas.read_csv(path, sep={sep}, skiprows={skipped}, header={header}, index_col={index}).fillna(0)"
    );
    Some(match (top, left) {
        (1, 1) => format!("nx.from_pandas_adjacency({table}.rename(index=str))"),
        _ => format!("nx.from_numpy_array({table}.to_numpy())"),
    })
}

/// The same labels on both sides leave no doubt, even where cells are left empty for 0.
fn is_labelled_matrix(rows: &[Row]) -> bool {
    let [labels, body @ ..] = rows else { return false };
    let has_labels_from =
        |start: usize| body.iter().zip(start..).all(|(row, column)| row.cell(0) == labels.cell(column));
    let has_entries =
        |row: &Row| row.cells.iter().skip(1).all(|cell| cell.text.is_empty() || is_decimal(cell.text));
    body.len() >= 3
        && (0..=1).any(has_labels_from)
        && body.iter().all(has_entries)
        && Values::of(body, 0).distinct() == body.len()
        && (body.len() > 6 || !labels.is_numeric())
}

/// Whether there is a square of numbers below `top` rows and beside `left` columns of labels.
fn is_matrix(rows: &[Row], top: usize, left: usize) -> bool {
    let Some(body @ [first, ..]) = rows.get(top..) else { return false };
    let entry = |i: usize, j: usize| body[i].cell(left + j);
    let seen = body.len().min(MAX_CELLS - left);
    let all = |holds: &dyn Fn(usize, usize) -> bool| (0..seen).all(|i| (0..seen).all(|j| holds(i, j)));
    let size = first.width - left;
    let is_square = body.len() == size || (size > body.len() && rows.len() + MAX_TITLES >= SAMPLE_ROWS);
    if size < 3 || !is_square || body.iter().any(|row| row.width != first.width) {
        return false;
    }
    // A few weighted edges also make a square, so a small one must look like the matrix of a graph.
    all(&|i, j| is_decimal(entry(i, j)))
        && (size > 6
            || all(&|i, j| matches!(vertex_id(entry(i, j)), Some(0 | 1)))
            || all(&|i, j| if i == j { is_zero(entry(i, j)) } else { entry(i, j) == entry(j, i) }))
}

/// Refuses rows so uneven that their first two cells are unlikely to be an edge, and questions lesser cases.
pub(super) fn judge_uneven_rows(layout: &Layout, survey: &Survey, remarks: &mut Remarks) -> Result<()> {
    let Survey { narrowest, widest, .. } = survey;
    let could_be_vertex = |cell: &str| {
        if widest.is_numeric() { digits(cell).is_some() } else { !cell.is_empty() && !is_decimal(cell) }
    };
    let has_spaces_in_names = layout.separator == Separator::Blanks && survey.named.count > 0;
    let mut extra_cells = widest.cells.iter().take(widest.width).skip(narrowest.width);
    let lists_more = widest.width > narrowest.width && extra_cells.all(|cell| could_be_vertex(cell.text));
    if !lists_more || layout.basis != Basis::Guessed || layout.header.is_some() && !has_spaces_in_names {
        return Ok(());
    }
    let (most, least) = (widest.width, narrowest.width);
    let uneven = format!("seems to list {most} vertices, and line {} lists {least}", narrowest.line);
    let conversion = adjacency_advice(layout.separator);
    // One cell more may be an optional weight.
    if has_spaces_in_names || most > least + 1 || survey.lone.count > 0 {
        let metis = if survey.named.count == 0 { ", as in a damaged METIS file" } else { "" };
        let quotes = if has_spaces_in_names { "Put names that hold spaces in double quotes. " } else { "" };
        let advice = format!("{quotes}If two cells of each row are an edge, set columns. {conversion}");
        return Err(line_error(widest.line, format!("this line {uneven}{metis}. {advice}")));
    }
    // A row of counts that is in doubt has been named already.
    if remarks.doubts.is_empty() {
        let advice = format!("If the first two are the edge, set columns: [1, 2]. {conversion}");
        remarks.doubt([Doubt::new(format!("Line {} {uneven}.", widest.line), advice)]);
    }
    Ok(())
}

pub(super) fn adjacency_advice(separator: Separator) -> String {
    let sign = separator.quoted();
    let arguments = match separator {
        Separator::Blanks => "line for line in open(path, \"rb\") if line.strip()".to_owned(),
        Separator::Char(_) => {
            format!("(line.strip().rstrip(b{sign}) for line in open(path, \"rb\")), delimiter={sign}")
        }
    };
    format!("It may be an adjacency list. {}", networkx_advice(&format!("nx.read_adjlist({arguments})")))
}
