//! Reasons to think that a row which was skipped is an edge, or that one which was read is none.

use super::header::{has_default_headings, heads_numbers};
use super::headings::{Rank, pairs};
use super::layout::Layout;
use super::rows::{Row, Separator};
use super::survey::Survey;
use super::values::{Kind, Values};
use crate::formats::cursor::trim;
use crate::formats::names::VertexNames;
use crate::formats::number::{is_decimal, vertex_id};
use crate::formats::report::Remarks;
use crate::formats::wording::{counted, excerpt};

const SETTLE_HEADER: &str = "Set header: true if it is a header, or header: false if it is not.";

/// Whether the first row was rightly taken for a header, or for an edge.
pub(super) fn question_first_row(
    layout: &Layout,
    names: &VertexNames,
    endpoints: &[u32],
    remarks: &mut Remarks,
) {
    if let Some(header) = &layout.header {
        let headings = layout.columns.map(|column| header.cell(column));
        // BRCA1 and BRCA2 have the form of gene1 and gene2.
        let is_code = |text: &str| {
            text.len() > 3
                && text.ends_with(['1', '2'])
                && text.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
        };
        let is_vertex = |text: &str| !is_decimal(text) && names.find(text).is_some();
        let is_plain = pairs(header).first().is_some_and(|pair| pair.rank < Rank::SharedStem);
        if (headings.into_iter().any(is_vertex) || headings.into_iter().all(is_code) && !is_plain)
            && !heads_numbers(header, &layout.sample)
        {
            remarks.doubt(
                format!("Skipped {}, as a header row, but it may be an edge.", header.cite()),
                SETTLE_HEADER,
            );
        }
        return;
    }
    let Some(first) = layout.sample.first() else { return };
    // Headings seldom hold digits, and in a large graph of v1, v2, … two vertices may well have one edge.
    let has_word = layout.columns.iter().any(|&column| {
        first.cell(column).contains(char::is_alphabetic)
            && !first.cell(column).contains(|c: char| c.is_ascii_digit())
    });
    let is_apart = || endpoints.len() > 4 && endpoints[2..].iter().all(|end| !endpoints[..2].contains(end));
    // Vertex 0 has no other edge, in a graph that is far from a tree.
    let is_stray_zero = || {
        2 * endpoints.len() as u64 > 5 * names.vertex_count()
            && endpoints.iter().filter(|&&end| end == 0).count() == 1
    };
    let reason = if pairs(first).first().is_some_and(|pair| pair.rank == Rank::SourceAndTarget) {
        "it has the words of a header"
    } else if (has_word || first.is_numeric() && !layout.sample[1..].iter().any(Row::is_numeric))
        && is_apart()
    {
        "its names occur nowhere else"
    } else if has_default_headings(first)
        && layout.separator != Separator::Blanks
        && (is_apart() || is_stray_zero() || first.width > 2 && heads_other_values(&layout.sample[1..]))
    {
        "pandas writes such a header for columns without names"
    } else {
        return;
    };
    if first.width == 1 {
        let advice = "If it is a title, put # before it. Set header: false if it is a vertex.";
        remarks.doubt(format!("Read {}, as a vertex without neighbors.", first.cite()), advice);
    } else {
        remarks.doubt(format!("Read {}, as an edge, though {reason}.", first.cite()), SETTLE_HEADER);
    }
}

/// Whether `0,1,2` would be unlike the `rows` below it: they count themselves from 0, or have no whole weights.
fn heads_other_values(rows: &[Row]) -> bool {
    rows.len() > 2
        && (rows[0].cell(0) == "0" && Values::of(rows, 0).counts_rows
            || Values::of(rows, 2).kind != Kind::Numbers)
}

/// Titles and comments that look like data.
pub(super) fn question_skipped_rows(
    layout: &Layout,
    survey: &Survey,
    names: &VertexNames,
    remarks: &mut Remarks,
) {
    let is_vertex = |text: &str| names.find(text).is_some();
    let looks_like_edge = |row: &&Row| row.width > 1 && is_vertex(row.cell(0));
    if let Some(title) = layout.titles.iter().find(looks_like_edge) {
        remarks.doubt(
            format!("Skipped {}, as a title, but it looks like data.", title.cite()),
            "If it is a title, put # before it. If not, give it the same columns and delimiter as the other rows.",
        );
    }

    let first_line = layout.header.as_ref().or(layout.sample.first()).map_or(0, |row| row.line);
    let has_numbers = survey.numeric_range().is_some();
    let mut data =
        survey.comments.iter().filter_map(|comment| comment.as_data(layout.separator, layout.width)).filter(
            |row| {
                let ends = layout.columns.map(|column| row.cell(column));
                // Any two words make a row between blanks, and a file may well open with two words.
                let has_place = row.line > first_line || layout.separator != Separator::Blanks;
                ends.into_iter().any(is_vertex) || has_place && (!has_numbers || vertex_id(ends[1]).is_some())
            },
        );
    if let Some(row) = data.next() {
        let advice = if has_numbers || layout.header.is_some() {
            "If it is an edge, put its first cell in double quotes or remove the sign."
        } else {
            "If such lines are edges, set header: false, or header: true if the first row is a header."
        };
        remarks.doubt(
            format!("Skipped line {} as a comment, but {} looks like an edge.", row.line, excerpt(row.text)),
            &format!("{advice} A comment with a space after its sign raises no doubt."),
        );
    }

    let heads_a_list = |comment: &&Row| {
        comment.line > first_line && comment.text.strip_prefix("# ").is_some_and(|name| is_vertex(trim(name)))
    };
    if let Some(comment) = survey.comments.iter().find(heads_a_list) {
        remarks.doubt(
            format!("Skipped {}, as a comment, but it names a vertex.", comment.cite()),
            "If its neighbors follow, as in the LGL format, no choice of columns helps. \
             Convert the file with Python's igraph: igraph.Graph.Read_Lgl(path).write_ncol(\"edges.txt\", weights=None)",
        );
    }
}

/// Rows that differ from the others.
pub(super) fn question_odd_rows(layout: &Layout, survey: &Survey, remarks: &mut Remarks) {
    if let Some(row) = &survey.incomplete.first {
        let rows = counted(survey.incomplete.count.into(), "row that lacks", "rows that lack");
        remarks.doubt(
            format!("Skipped {rows} an end, starting with {}.", row.cite()),
            "If the ends stand elsewhere, set columns. Otherwise complete or delete such rows.",
        );
    }
    let last_line = layout.text.rest().trim_end().rsplit(['\n', '\r']).next().unwrap_or_default();
    let label = Row::of_line(0, last_line, layout.separator).cell(0).trim_end_matches(':');
    if survey.incomplete.count == 0
        && ["total", "totals", "grand total"].iter().any(|word| label.eq_ignore_ascii_case(word))
    {
        remarks.doubt(
            format!("Read the last line, {}, like any other.", excerpt(last_line)),
            "If it is a row of totals, delete it.",
        );
    }
    if let Some(row) = survey.named.first.as_ref().filter(|_| 2 * survey.named.count < survey.edges) {
        let ends = layout.columns.map(|column| row.cell(column));
        let name = ends[usize::from(vertex_id(ends[0]).is_some())];
        let fact = format!(
            "Most vertices are numbers, but line {} has {}, which was read as a vertex too.",
            row.line,
            excerpt(name)
        );
        // Postal codes and negative ids are names to the reader, and nothing out of the ordinary.
        if name.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-') && is_decimal(name) {
            remarks.note(fact);
        } else if layout.sample.first().is_some_and(|first| first.line == row.line) && layout.header.is_none()
        {
            remarks.doubt(
                fact,
                "If that line is a header, set header: true. If the name is a mistake, correct it.",
            );
        } else {
            remarks.doubt(fact, "If that is a mistake, correct or delete the line.");
        }
    }
}
