//! A first pass over an edge list, which allocates nothing: it checks each row and learns what ids it uses.

use super::layout::Layout;
use super::rows::{Row, Separator};
use crate::error::Result;
use crate::formats::foreign::{FROM_ADJACENCY_LIST, advice};
use crate::formats::limits::check_edges;
use crate::formats::number::{digits, is_decimal, vertex_id};
use crate::formats::wording::{counted, excerpt, line_error};

/// The number of cells in a row that could be vertices.
#[derive(Clone, Copy)]
struct Span {
    cells: usize,
    line: u32,
}

#[derive(Default)]
pub(super) struct Survey<'a> {
    pub edges: u32,
    /// The least and the greatest numeric id.
    id_range: Option<(u64, u64)>,
    named_edges: u32,
    first_name: Option<(u32, &'a str)>,
    /// The least and the greatest span.
    spans: Option<(Span, Span)>,
    pub width: usize,
    has_attributes: bool,
}

impl<'a> Survey<'a> {
    #[inline]
    pub fn add(&mut self, row: &Row<'a>, layout: &Layout) -> Result<()> {
        self.edges = check_edges(u64::from(self.edges) + 1)?;
        let ends = row.ends(layout.columns)?;
        let ids = ends.map(|end| vertex_id(end.text));
        let others = row.cells.iter().skip(layout.used_columns);
        let more_vertices = if let [Some(u), Some(v)] = ids {
            let (least, greatest) = self.id_range.unwrap_or((u, u));
            self.id_range = Some((least.min(u).min(v), greatest.max(u).max(v)));
            others.take_while(|cell| digits(cell.text).is_some()).count()
        } else {
            self.named_edges += 1;
            self.first_name.get_or_insert((row.line, ends[usize::from(ids[0].is_some())].text));
            others.take_while(|cell| !cell.text.is_empty() && !is_decimal(cell.text)).count()
        };
        let span = Span { cells: 2 + more_vertices, line: row.line };
        let (least, greatest) = self.spans.get_or_insert((span, span));
        if span.cells < least.cells {
            *least = span;
        } else if span.cells > greatest.cells {
            *greatest = span;
        }
        self.width = self.width.max(row.width);
        self.has_attributes |= row.has_attributes;
        Ok(())
    }

    /// The least and the greatest id, where all ids are numbers.
    pub fn numeric_range(&self) -> Option<(u64, u64)> {
        self.id_range.filter(|_| self.named_edges == 0)
    }

    /// Refuses rows so uneven that their first two cells are unlikely to be an edge, and notes lesser doubts.
    pub fn judge(&self, layout: &Layout, notes: &mut Vec<String>) -> Result<()> {
        if let Some((least, greatest)) = self.spans.filter(|(least, greatest)| least.cells < greatest.cells) {
            let uneven = format!(
                "this line seems to list {} vertices, and line {} lists {}",
                greatest.cells, least.line, least.cells
            );
            if layout.separator == Separator::Blanks && self.named_edges > 0 {
                let advice = "Put names that hold spaces in double quotes, and list one edge a line";
                return Err(line_error(greatest.line, format!("{uneven}. {advice}")));
            }
            // One cell more is an optional weight.
            if layout.header.is_none() && greatest.cells > least.cells + 1 {
                let advice = advice(FROM_ADJACENCY_LIST);
                let cause = format!("{uneven}: a damaged METIS file, or else an adjacency list. {advice}");
                return Err(line_error(greatest.line, cause));
            }
        }

        let [u, v] = layout.columns.map(|column| column + 1);
        if self.width > layout.used_columns {
            let others = counted((self.width - layout.used_columns) as u64, "other column", "other columns");
            notes.push(format!("Read the edges from columns {u} and {v}, and ignored {others}."));
        }
        let has_spare_words = self.named_edges > 0 && self.spans.is_some_and(|(least, _)| least.cells > 2);
        if has_spare_words && layout.separator == Separator::Blanks && layout.header.is_none() {
            notes.push("Each word was read as a column. If names hold spaces, this graph is wrong: put them in double quotes, or set them apart with tabs.".into());
        }
        if self.has_attributes {
            notes.push("Ignored the attributes of the edges.".into());
        }
        if let Some((line, name)) = self.first_name.filter(|_| 2 * self.named_edges < self.edges) {
            let name = excerpt(name);
            notes.push(format!(
                "Most vertices are numbers, but line {line} has {name}, which was read as a vertex too."
            ));
        }
        Ok(())
    }
}
