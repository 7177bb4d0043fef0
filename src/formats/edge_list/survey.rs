//! A first pass over a table, in constant memory: it checks each row and learns what ids it uses.

use super::columns::Basis;
use super::counts::CountRow;
use super::layout::{Entry, Layout, NO_EDGES, PREVIEW_ROWS};
use super::rows::{Cell, Row, Separator};
use super::sample::SEPARATORS;
use crate::error::Result;
use crate::formats::foreign::networkx_advice;
use crate::formats::limits::check_edges;
use crate::formats::number::vertex_id;
use crate::formats::options::ParseOptions;
use crate::formats::report::Remarks;
use crate::formats::wording::{file_error, line_error};
use crate::progress::Progress;

/// The most rows that are kept to compare the columns.
const SPREAD_ROWS: usize = 1024;

/// The most comments that are kept to be compared with the vertices.
const KEPT_COMMENTS: usize = 256;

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
}

#[derive(Default)]
pub(super) struct Survey<'a> {
    pub edges: u32,
    pub lone: Tally<'a>,
    pub incomplete: Tally<'a>,
    /// The rows with a vertex that is no number.
    pub named: Tally<'a>,
    /// The least and the greatest numeric id.
    id_range: Option<(u64, u64)>,
    /// The first id and the number of vertices, if the header holds counts.
    pub counted_ids: Option<(u64, u64)>,
    /// The first of the narrowest edges, and the first of the widest.
    pub narrowest: Row<'a>,
    pub widest: Row<'a>,
    /// The first rows. Unlike the layout's sample, they include hashtags.
    pub top: Vec<Row<'a>>,
    /// Edges at even steps through the whole file, since the top of a sorted file is not typical of it.
    pub spread: Vec<Row<'a>>,
    /// A step is 2 to this power.
    spread_shift: u32,
    pub comments: Vec<Row<'a>>,
    pub has_attributes: bool,
}

impl<'a> Survey<'a> {
    /// Whether the first row is an edge or counts the graph depends on all the others, so it comes last.
    /// Counts become the header of the `layout`.
    pub fn of(
        layout: &mut Layout<'a>,
        options: &ParseOptions,
        remarks: &mut Remarks,
        progress: Progress,
    ) -> Result<Self> {
        let is_open = options.header.is_none() && layout.header.is_none() && layout.columns == [0, 1];
        let first = if is_open { layout.sample.first() } else { layout.header.as_ref() }.cloned();
        let counts = first.as_ref().and_then(CountRow::of);
        let held_line = counts.map_or(0, |counts| counts.row.line);
        let (mut survey, strays) = (Self::default(), stray_delimiters(layout));
        layout.for_each_row(progress, |row, entry| {
            if survey.top.len() < PREVIEW_ROWS && !row.is_comment {
                survey.top.push(row.clone());
            }
            if row.line == held_line { Ok(()) } else { survey.add(row, entry, layout, &strays) }
        })?;
        match counts {
            Some(counts) if is_open && !counts.is_borne_out(&survey) => {
                remarks.doubt(counts.doubt(&survey));
                survey.add(counts.row, layout.entry(counts.row)?, layout, &strays)?;
                survey.spread.sort_by_key(|row| row.line);
            }
            Some(counts) => {
                layout.header.get_or_insert_with(|| layout.sample.remove(0));
                survey.top.retain(|row| row.line != held_line);
                survey.counted_ids = counts.first_id(&survey).map(|first| (first, counts.n));
            }
            None => {}
        }
        if survey.edges == 0 {
            let rule = "an edge list needs two vertices on a line (set delimiter or columns if it has them)";
            let row = survey.incomplete.first.or(survey.lone.first);
            return Err(row.map_or_else(|| file_error(NO_EDGES), |row| row.fault(rule)));
        }
        Ok(survey)
    }

    #[inline]
    fn add(&mut self, row: &Row<'a>, entry: Entry<'a>, layout: &Layout, strays: &[char]) -> Result<()> {
        match entry {
            Entry::Edge(ends) => {
                if layout.width > 2
                    && layout.basis == Basis::Guessed
                    && self.edges.trailing_zeros() >= self.spread_shift
                {
                    self.add_to_spread(row);
                }
                self.edges += 1;
                self.add_ends(row, ends)?;
                if self.edges == 1 || row.width < self.narrowest.width {
                    self.narrowest.clone_from(row);
                }
                if row.width > self.widest.width {
                    self.widest.clone_from(row);
                }
                self.has_attributes |= row.has_attributes;
            }
            Entry::Vertex(name) => {
                check_lone_name(row, name, strays)?;
                self.lone.add(row);
                self.add_ends(row, [name; 2])?;
            }
            Entry::Incomplete => self.incomplete.add(row),
            Entry::Comment if self.comments.len() < KEPT_COMMENTS => self.comments.push(row.clone()),
            Entry::Comment => {}
        }
        Ok(())
    }

    #[inline]
    fn add_ends(&mut self, row: &Row<'a>, ends: [Cell; 2]) -> Result<()> {
        check_edges(u64::from(self.edges + self.lone.count))?;
        if let Some(u) = vertex_id(ends[0].text)
            && let Some(v) = vertex_id(ends[1].text)
        {
            let (least, greatest) = self.id_range.unwrap_or((u, u));
            self.id_range = Some((least.min(u).min(v), greatest.max(u).max(v)));
        } else {
            self.named.add(row);
        }
        Ok(())
    }

    #[cold]
    fn add_to_spread(&mut self, row: &Row<'a>) {
        if self.spread.len() == SPREAD_ROWS {
            let mut keeps = [true, false].into_iter().cycle();
            self.spread.retain(|_| keeps.next() == Some(true));
            self.spread_shift += 1;
        }
        self.spread.push(row.clone());
    }

    /// The least and the greatest id, where all ids are numbers.
    pub fn numeric_range(&self) -> Option<(u64, u64)> {
        self.id_range.filter(|_| self.named.count == 0)
    }
}

/// The usual delimiters that no name in the sample holds.
fn stray_delimiters(layout: &Layout) -> Vec<char> {
    let names = || layout.sample.iter().filter(|row| row.width > 1).flat_map(|row| layout.ends_of(row));
    let is_stray = |&sign: &char| !names().any(|name| name.contains(sign));
    SEPARATORS.map(Separator::delimiter).into_iter().filter(is_stray).collect()
}

/// A lone `c d` among rows such as `a,b` is an edge with one of the `strays` for its delimiter.
fn check_lone_name(row: &Row, name: Cell, strays: &[char]) -> Result<()> {
    if row.text.ends_with('}') && !name.text.ends_with('}') {
        let advice = networkx_advice("nx.read_multiline_adjlist(path)");
        let cause = format!("attributes follow one vertex, as in a multiline adjacency list. {advice}");
        return Err(line_error(row.line, cause));
    }
    if row.cells.len() == 1 && !name.is_enclosed() && name.text.contains(strays) {
        return Err(row.fault("an edge needs two vertices with the same delimiter on each line, and a lone name like this needs double quotes"));
    }
    Ok(())
}
