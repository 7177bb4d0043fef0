//! Evidence against the way that the rows of a table were read. No check changes the graph.

use super::headings::{are_default_headings, pairs};
use super::layout::{Layout, SignedRows, is_hashtag};
use super::row::Row;
use super::scan::Scan;
use super::split::{BLANKS, Rows};
use super::values::{Kind, Values, heads_numbers, is_word};
use crate::formats::draft::Draft;
use crate::formats::number::{digits, is_decimal, vertex_id};
use crate::formats::options::Choice;
use crate::formats::report::DoubtKind;

/// The header names a vertex, or the first edge could be a header.
pub(super) fn first_row(layout: &Layout, Draft { names, endpoints, remarks, .. }: &mut Draft) {
    let advice = "Set header: true if it is a header, or header: false if it is not.";
    if let Some(row) = &layout.header {
        let is_vertex = |text: &&str| !is_decimal(text) && names.find(text).is_some();
        if layout.ends_of(row).iter().any(is_vertex) && !heads_numbers(row, &layout.sample) {
            let fact = format!("Skipped {}, as a header row, but it may be an edge.", row.cite());
            remarks.offer(DoubtKind::Header, fact, advice, [false, true].map(Choice::Header).into());
        }
        return;
    }
    let Some((first, later @ [second, ..])) = layout.sample.split_first() else { return };
    let (pair, (own, others)) = (pairs(first).first().copied(), endpoints.split_at(2));
    let is_apart = others.len() > 2 && !others.iter().any(|end| own.contains(end));
    // Headings seldom hold digits, and in a large graph of v1, v2, … two vertices may well have one edge.
    let has_word = layout.ends_of(first).iter().any(|end| is_word(end) && !end.contains(char::is_numeric));
    let is_suspect = if !first.is_numeric() {
        is_apart && (has_word || pair.is_some()) || has_word && pair.is_some_and(|pair| pair.is_sure)
    } else if are_default_headings(first) && layout.delimiter != BLANKS {
        // As an edge, pandas' `0,1` would start a sorted list, and vertex 0 would have more in a dense graph.
        let is_sorted = layout.ends_of(second).iter().any(|end| matches!(*end, "0" | "1"));
        let is_stray = 2 * endpoints.len() as u64 > 5 * names.vertex_count() && !others.contains(&0);
        let has_row_names = first.width > 2 && second.cell(0) == "0" && Values::of(later, 0).counts_rows;
        !is_sorted || is_stray || has_row_names || first.width > 2 && vertex_id(second.cell(2)).is_none()
    } else {
        is_apart && !later.iter().any(Row::is_numeric)
    };
    if is_suspect {
        let fact = format!("Read {}, as data, but it may be a header or a title.", first.cite());
        // A word alone is a title to `header: true`, which would then skip the first edge too.
        let choices = [true, false].into_iter().skip(first.has_one_cell().into()).map(Choice::Header);
        remarks.offer(DoubtKind::Header, fact, advice, choices.collect());
    }
}

/// A title or a comment names a vertex, a comment within the table splits like its rows, or a row lacks an end.
pub(super) fn skipped_lines(layout: &Layout, scan: &Scan, Draft { names, remarks, .. }: &mut Draft) {
    let (is_vertex, has_names) = (|text: &str| names.find(text).is_some(), scan.named.count > 0);
    let is_data = |comment: &&Row| {
        // A file may well open with a remark that splits like a row.
        let is_tag = is_hashtag(comment.text);
        let is_inside = comment.line > scan.top[0].line || layout.delimiter != BLANKS && is_tag;
        let ends = layout.as_row(comment).filter(|_| has_names || is_tag).map(|row| layout.ends_of(&row));
        ends.is_some_and(|[u, v]| is_vertex(u) || is_vertex(v) || is_inside && (has_names || is_decimal(v)))
            || is_inside && comment.text.strip_prefix("# ").is_some_and(is_vertex)
    };
    let title = layout.titles.iter().find(|row| row.width > 1 && is_vertex(row.cell(0)));
    if let Some(row) = title.or_else(|| scan.comments.iter().find(is_data)) {
        let may_be_read = layout.signed_rows == SignedRows::None
            && is_hashtag(row.text)
            && Values::of(&layout.sample, 0).kind == Kind::Names;
        let advice = match may_be_read {
            true => "If such lines are edges, set header: false, or header: true below a header row.",
            false => "If it holds an edge, write it like the others, with its names in double quotes.",
        };
        let fact = format!("Skipped {}, as a comment or a title, but it looks like data.", row.cite());
        let choice = may_be_read.then_some(Choice::Header(layout.header.is_some()));
        remarks.offer(DoubtKind::SkippedLine, fact, advice, Vec::from_iter(choice));
    }
    if let Some(rows) = scan.incomplete.describe("row that lacks an end", "rows that lack an end") {
        let advice = "Set columns or delimiter, or correct such rows. A lone name may need double quotes.";
        remarks.doubt(DoubtKind::SkippedLine, format!("Skipped {rows}."), advice);
    }
}

/// A word among numbers, a total or a second table below the first rows, or brackets around every row.
pub(super) fn odd_rows(layout: &Layout, scan: &Scan, Draft { names, endpoints, remarks, .. }: &mut Draft) {
    // Postal codes and negative ids are names to the reader, and nothing out of the ordinary.
    let is_odd = |end: &&str| vertex_id(end).or(digits(end.trim_start_matches('-'))).is_none();
    let stray = scan.named.first.as_ref().filter(|row| layout.ends_of(row).iter().any(is_odd));
    let last = Rows::split_one(scan.last.0, scan.last.1, layout.delimiter);
    let above = |row: &Row| &layout.sample[..layout.sample.partition_point(|other| other.line < row.line)];
    let occurs_once = |end: &str| {
        let vertex = names.find(end).filter(|_| is_word(end));
        vertex.is_some_and(|vertex| endpoints.iter().filter(|&&end| u64::from(end) == vertex).count() == 1)
    };
    let is_unlike = |row: &Row, may_stand_apart: bool| {
        let differs =
            |at| above(row).iter().all(|other| is_decimal(other.cell(at)) != is_decimal(row.cell(at)));
        let is_apart = may_stand_apart && layout.ends_of(row).into_iter().all(occurs_once);
        above(row).len() > 1 && (differs(0) || differs(1) || is_apart)
    };
    let amount =
        |row: &Row| digits(row.cell(last.width.max(1) - 1).split(['.', ',']).next()?).map(u128::from);
    let is_sum = amount(&last) >= Some(above(&last).iter().filter_map(amount).sum::<u128>());
    let total = Some(&last).filter(|row| is_unlike(row, is_sum));
    // Headings seldom hold digits.
    let second_table =
        scan.after_gap.as_ref().filter(|row| is_unlike(row, !row.text.contains(char::is_numeric)));
    if let Some(row) = stray.filter(|_| 2 * scan.named.count <= scan.edges).or(total).or(second_table) {
        let fact = format!("Read {}, as data, though it is unlike the other rows.", row.cite());
        remarks.doubt(DoubtKind::OddRow, fact, "If it is a mistake, a total or a second table, delete it.");
    }
    let is_open = |cell: &str| cell.starts_with(['[', '(', '{']) && !cell.contains([']', ')', '}']);
    if layout.signed_rows != SignedRows::All && scan.top.iter().all(|row| is_open(row.cell(0))) {
        let fact = format!("Read the brackets in {}, as parts of the names.", scan.top[0].cite());
        remarks.doubt(DoubtKind::Names, fact, "If they enclose each edge, remove them.");
    }
}
