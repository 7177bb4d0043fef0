//! The row of counts that opens some edge lists, and looks just like an edge.

use super::layout::Layout;
use super::rows::Row;
use super::survey::Survey;
use crate::formats::cursor::trim;
use crate::formats::number::digits;
use crate::formats::wording::excerpt;

/// From this many edges on, a number that equals their count is no coincidence.
const TELLING_COUNT: u64 = 100;

/// A first row that may be `<vertices> <edges>`, or the size line of Matrix Market without its banner.
#[derive(Clone, Copy)]
pub(super) struct Claim {
    n: u64,
    m: u64,
}

impl Claim {
    pub fn of(row: &Row, layout: &Layout) -> Option<Self> {
        let (n, m) = (digits(row.cell(0))?, digits(row.cell(row.width - 1))?);
        let has_form = row.width == 2 || (row.width == 3 && row.cell(0) == row.cell(1));
        (has_form && layout.header.is_none()).then_some(Self { n, m })
    }

    /// The first id and the number of vertices, if the other rows bear the claim out.
    pub fn verify(self, row: &Row, others: &Survey, notes: &mut Vec<String>) -> Option<(u64, u64)> {
        let (least, greatest) = others.numeric_range()?;
        let first = least.min(1);
        if self.m != others.edges.into() || greatest - first >= self.n {
            return None;
        }
        let (line, text) = (row.line, excerpt(trim(row.text)));
        // "3 2" above two edges of a triangle may as well be the third.
        if row.width == 2 && others.width == 2 && self.m < self.n.min(TELLING_COUNT) {
            notes.push(format!(
                "Read line {line}, {text}, as an edge. If it counts vertices and edges, put # before it."
            ));
            return None;
        }
        notes.push(format!("Read line {line}, {text}, as the numbers of vertices and edges."));
        Some((first, self.n))
    }
}
