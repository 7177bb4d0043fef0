//! The one pass over a table. It collects the edges, and keeps the rows that notes and doubts may cite.

use super::guess::DELIMITERS;
use super::ids::Ids;
use super::layout::{Layout, SignedRows, is_hashtag};
use super::row::Row;
use super::split::Rows;
use crate::error::Result;
use crate::formats::cursor::{is_comment, trim};
use crate::formats::draft::Draft;
use crate::formats::number::vertex_id;
use crate::formats::options::{Choice, is_delimiter};
use crate::formats::wording::{counted, file_error, offering};

pub(super) const PREVIEW_ROWS: usize = 6;

/// The most edges, and the most comments, that are kept as evidence.
const KEPT_ROWS: usize = 1024;

/// Rows of one kind.
#[derive(Default)]
pub(super) struct Tally<'a> {
    pub count: u32,
    pub first: Option<Row<'a>>,
}

impl<'a> Tally<'a> {
    #[inline]
    fn add(&mut self, row: &Row<'a>) {
        self.count += 1;
        self.first.get_or_insert_with(|| row.clone());
    }

    /// As in: 2 lone names, starting with line 3, “pine”
    pub fn describe(&self, one: &str, many: &str) -> Option<String> {
        let first = self.first.as_ref()?.cite();
        Some(format!("{}, starting with {first}", counted(self.count.into(), one, many)))
    }
}

#[derive(Default)]
pub(super) struct Scan<'a> {
    pub edges: u32,
    /// Names with nothing after them.
    pub lone: Tally<'a>,
    /// Rows that lack an end and hold more than a name, as `c d` does among rows such as `a,b`.
    pub incomplete: Tally<'a>,
    /// Rows with a vertex that is no number.
    pub named: Tally<'a>,
    /// The first of the narrowest edges, and the first of the widest.
    pub narrowest: Row<'a>,
    pub widest: Row<'a>,
    /// The first rows. Unlike the layout's sample, they include hashtags.
    pub top: Vec<Row<'a>>,
    /// The line and the text of the last edge.
    pub last: (u32, &'a str),
    /// The first edge below a gap, where a second table may start.
    pub after_gap: Option<Row<'a>>,
    /// Edges at even steps through the whole file, since the top of a sorted file is not typical of it.
    pub spread: Vec<Row<'a>>,
    pub comments: Vec<Row<'a>>,
    pub has_attributes: bool,
}

/// In the draft, a self-loop stands for each lone name.
pub(super) fn scan<'a>(layout: &Layout<'a>) -> Result<(Draft, Scan<'a>)> {
    let lines = layout.text.rest.bytes().filter(|&byte| byte == b'\n').count() + 1;
    let (mut scan, mut ids) = (Scan::default(), Ids::new(layout.text.rest, lines)?);
    let step = lines.div_ceil(KEPT_ROWS).next_power_of_two() as u32;
    let names = || layout.sample.iter().filter(|row| row.width > 1).flat_map(|row| layout.ends_of(row));
    let mut strays = DELIMITERS.map(char::from).to_vec();
    strays.retain(|&sign| !names().any(|name| name.contains(sign)));
    let top = layout.header.as_ref().or(layout.titles.last()).map_or(0, |row| row.line);
    let (mut rows, row) = (Rows::new(layout.text.clone(), layout.delimiter), &mut Row::default());
    rows.has_comments = layout.signed_rows != SignedRows::All;
    rows.needed_cells = layout.ends.columns[0].max(layout.ends.columns[1]) + 1;
    // Files that were joined repeat their header. A row of counts may well come back as an edge.
    let header = layout.header.as_ref().filter(|row| rows.has_comments && !row.is_numeric());
    let header = header.map(|row| trim(row.text));
    while rows.read(row) {
        if row.line <= top || header.is_some_and(|header| header == trim(row.text)) {
            continue;
        }
        if row.cells.len() < 2 && is_comment(row.text) {
            let may_be_data = layout.signed_rows == SignedRows::Hashtags && is_hashtag(row.text);
            let Some(data) = may_be_data.then(|| layout.as_row(row)).flatten() else {
                scan.comments.extend((scan.comments.len() < KEPT_ROWS).then(|| row.clone()));
                continue;
            };
            *row = data;
        }
        if scan.top.len() < PREVIEW_ROWS {
            scan.top.push(row.clone());
        }
        let [u, mut v] = row.ends(layout.ends.columns)?;
        let is_unsplit = || row.cells.len() == 1 && !u.is_enclosed() && u.text.contains(&strays[..]);
        let is_last = row.width == layout.ends.columns[0] + 1 && !row.has_attributes;
        if !u.text.is_empty() && !v.text.is_empty() {
            if !layout.ends.is_sure && scan.edges & (step - 1) == 0 && scan.spread.len() < KEPT_ROWS {
                scan.spread.push(row.clone());
            }
            if scan.edges == 0 || row.width < scan.narrowest.width {
                scan.narrowest.clone_from(row);
            }
            if row.width > scan.widest.width {
                scan.widest.clone_from(row);
            }
            if scan.edges > 1 && row.line > scan.last.0 + 1 {
                scan.after_gap.get_or_insert_with(|| row.clone());
            }
            (scan.edges, scan.last) = (scan.edges + 1, (row.line, row.text));
            scan.has_attributes |= row.has_attributes && !row.text.ends_with("{}");
        } else if is_last && !layout.declared.is_bipartite && !is_unsplit() {
            scan.lone.add(row);
            v = u;
        } else {
            scan.incomplete.add(row);
            continue;
        }
        ids.push([u, v])?;
        if ids.named.is_some() && (vertex_id(u.text).is_none() || vertex_id(v.text).is_none()) {
            scan.named.add(row);
        }
    }
    if scan.edges == 0 {
        let rule = "an edge list needs two vertices on a line (set delimiter or columns if it has them)";
        let row =
            scan.incomplete.first.or(scan.lone.first).ok_or_else(|| file_error("the file holds no edges"))?;
        let mut signs =
            trim(row.text).trim_matches(is_delimiter).chars().filter(|&c| is_delimiter(c) && c != '.');
        let sign = signs.next().filter(|&sign| signs.next().is_none() && sign as u8 != layout.delimiter);
        return Err(offering(row.fault(rule), Vec::from_iter(sign.map(Choice::Delimiter))));
    }
    Ok((Draft { lone_names: scan.lone.count.into(), ..ids.finish()? }, scan))
}
