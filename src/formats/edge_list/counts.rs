//! The numbers of vertices and edges that some edge lists declare, in their first row or in a comment.

use super::layout::Layout;
use super::rows::Row;
use super::survey::Survey;
use crate::formats::cursor::Cursor;
use crate::formats::number::digits;
use crate::formats::report::Doubt;
use crate::formats::wording::counted;

/// From this many edges on, a number that equals their count is no coincidence.
const TELLING_COUNT: u64 = 100;

/// A first row that may be `<vertices> <edges>`, or the size line of Matrix Market without its banner.
#[derive(Clone, Copy)]
pub(super) struct CountRow<'r, 'a> {
    pub row: &'r Row<'a>,
    pub n: u64,
    m: u64,
}

impl<'r, 'a> CountRow<'r, 'a> {
    pub fn of(row: &'r Row<'a>) -> Option<Self> {
        let (n, m) = (digits(row.cell(0))?, digits(row.cell(row.width.checked_sub(1)?))?);
        (row.width == 2 || (row.width == 3 && row.cell(0) == row.cell(1))).then_some(Self { row, n, m })
    }

    /// The first id, if the ids of the `others` fit among `n` consecutive numbers from 0 or 1.
    pub fn first_id(self, others: &Survey) -> Option<u64> {
        let (least, greatest) = others.numeric_range()?;
        Some(least.min(1)).filter(|first| greatest - first < self.n)
    }

    /// Whether the `others` bear the counts out. If not, the row is an edge.
    pub fn is_borne_out(self, others: &Survey) -> bool {
        let has_own_form = self.row.width == 3 || others.narrowest.width > 2;
        // "3 2" above two edges of a triangle may as well be the third.
        let is_telling = has_own_form || self.m >= self.n.min(TELLING_COUNT);
        self.first_id(others).is_some() && self.m == u64::from(others.edges) && is_telling
    }

    /// For a row that is read as an edge, though it bears some of the marks of counts.
    pub fn doubt(self, others: &Survey) -> Option<Doubt> {
        let (_, greatest) = others.numeric_range()?;
        let has_count = self.m == u64::from(others.edges);
        let stands_out = others.edges > 1 && self.m > greatest;
        let may_count = match self.first_id(others) {
            Some(_) => has_count || stands_out || self.row.width != others.narrowest.width,
            None => stands_out && (has_count || self.n > greatest / 2 && self.m > greatest + 1),
        };
        let edges = counted(others.edges.into(), "edge stands", "edges stand");
        let fact =
            format!("Read {}, as an edge, but it may count the vertices and the edges.", self.row.cite());
        let advice = "Set header: true if it holds counts, or header: false if it is an edge.";
        may_count.then(|| Doubt::new(fact, format!("{edges} below it. {advice}")))
    }
}

/// What the opening comments say in the manner of SNAP or KONECT.
#[derive(Default)]
pub(super) struct Declared {
    pub vertices: Option<u64>,
    pub edges: Option<u64>,
    /// KONECT's files always have the ends in their first two columns.
    pub is_konect: bool,
    /// The two columns number two separate sets of vertices.
    pub is_bipartite: bool,
}

impl Declared {
    pub fn of(text: &Cursor) -> Self {
        let mut declared = Self::default();
        for line in text.opening_comments() {
            let words = line.text.split([' ', '\t', '#', '%', ',']).filter(|word| !word.is_empty());
            let words: Vec<_> = words.take(8).collect();
            match words[..] {
                [kind @ ("sym" | "asym" | "bip"), ..] if line.text.starts_with('%') => {
                    (declared.is_konect, declared.is_bipartite) = (true, kind == "bip");
                }
                [m, left, right] if declared.is_konect && digits(m).is_some() => {
                    let right = if declared.is_bipartite { digits(right) } else { Some(0) };
                    declared.vertices =
                        digits(left).zip(right).map(|(left, right)| left.saturating_add(right));
                    declared.edges = digits(m);
                }
                _ => {
                    let after =
                        |label| digits(words.windows(2).find(|pair| pair[0].eq_ignore_ascii_case(label))?[1]);
                    declared.vertices = after("nodes:").or(after("vertices:")).or(declared.vertices);
                    declared.edges = after("edges:").or(declared.edges);
                }
            }
        }
        declared
    }
}

/// Compares the graph with the count in a comment, and with a number that stands alone above the table.
pub(super) fn other_vertex_count(layout: &Layout, n: u64, edges: u64) -> Option<Doubt> {
    let lone_number = layout.titles.iter().filter(|row| row.width == 1).find_map(|row| digits(row.cell(0)));
    let declared = layout.declared.vertices.or(lone_number.filter(|&count| count != edges))?;
    let advice = if declared > n {
        "It may be cut short. If the others have no neighbors, give each a line of its own."
    } else {
        "Check that columns and header are right, or correct the count."
    };
    let fact =
        format!("The file announces {}, but its rows mention {n}.", counted(declared, "vertex", "vertices"));
    (declared != n).then(|| Doubt::new(fact, advice))
}
