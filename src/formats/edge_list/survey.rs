//! A first pass over a table, in constant memory: it checks each row and learns what ids it uses.

use super::columns::Basis;
use super::layout::{Entry, Layout};
use super::rows::{Cell, Row};

use crate::error::Result;
use crate::formats::foreign::networkx_advice;
use crate::formats::limits::check_edges;
use crate::formats::number::vertex_id;
use crate::formats::wording::line_error;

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
    /// The first of the narrowest edges and the first of the widest.
    pub extremes: Option<(Row<'a>, Row<'a>)>,
    /// Edges at even steps through the whole file, since the top of a sorted file is not typical of it.
    pub spread: Vec<Row<'a>>,
    /// A step is 2 to this power.
    spread_shift: u32,
    pub comments: Vec<Row<'a>>,
    pub has_attributes: bool,
}

impl<'a> Survey<'a> {
    #[inline]
    pub fn add(&mut self, row: &Row<'a>, entry: Entry<'a>, layout: &Layout) -> Result<()> {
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
                match &mut self.extremes {
                    Some((narrowest, _)) if row.width < narrowest.width => narrowest.clone_from(row),
                    Some((_, widest)) if row.width > widest.width => widest.clone_from(row),
                    Some(_) => {}
                    None => self.extremes = Some((row.clone(), row.clone())),
                }
                self.has_attributes |= row.has_attributes;
            }
            Entry::Vertex(name) => {
                check_lone_name(row, name, layout)?;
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

    pub fn narrowest(&self) -> usize {
        self.extremes.as_ref().map_or(0, |(narrowest, _)| narrowest.width)
    }
}

/// A lone `c d` among rows such as `a,b` is an edge with the wrong separator, unless other names are like it.
fn check_lone_name(row: &Row, name: Cell, layout: &Layout) -> Result<()> {
    if row.text.ends_with('}') && !name.text.ends_with('}') {
        let advice = networkx_advice("nx.read_multiline_adjlist(path)");
        return Err(line_error(
            row.line,
            format!("attributes follow one vertex, as in a multiline adjacency list. {advice}"),
        ));
    }
    if row.cells.len() == 1 && !name.is_enclosed() && name.text.contains(&layout.stray_delimiters[..]) {
        return Err(row.fault("an edge needs two vertices with the same delimiter on each line, and a lone name like this needs double quotes"));
    }
    Ok(())
}
