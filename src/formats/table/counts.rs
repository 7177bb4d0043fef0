//! The numbers of vertices and edges that some edge lists declare in their first row.

use super::layout::Layout;
use super::row::Row;
use super::scan::Scan;
use crate::formats::draft::Draft;
use crate::formats::number::digits;
use crate::formats::options::Choice;
use crate::formats::report::DoubtKind;

/// From this many edges on, a number that equals their count is no coincidence.
const TELLING_COUNT: u64 = 100;

/// The counts in a row that may be `<vertices> <edges>`, or the size line of Matrix Market without its banner.
pub(super) fn counts_in(row: &Row) -> Option<(u64, u64)> {
    let has_form = row.width == 2 || (row.width == 3 && row.cell(0) == row.cell(1));
    digits(row.cell(0)).zip(digits(row.cell(row.width.checked_sub(1)?))).filter(|_| has_form)
}

/// Whether the other rows bear out that the first, which was read as an edge, holds counts. Doubts it if it may.
pub(super) fn has_count_row(layout: &Layout, scan: &Scan, draft: &mut Draft) -> bool {
    let (row, edges) = (&scan.top[0], u64::from(scan.edges) - 1);
    let counts = counts_in(row).filter(|_| layout.header.is_none() && layout.ends.columns == [0, 1]);
    let others = || draft.names.range_of(&draft.endpoints[2..]);
    let Some(((n, m), (least, greatest))) = counts.and_then(|counts| Some((counts, others()?))) else {
        return false;
    };
    let ids_fit = greatest - least.min(1) < n;
    let has_own_form = scan.top[1..].iter().all(|other| other.width != row.width);
    // "3 2" above two edges of a triangle may as well be the third.
    if ids_fit && m == edges && (has_own_form || row.width == 3 || m >= n.min(TELLING_COUNT)) {
        return true;
    }
    let stands_out =
        edges > 1 && m > greatest && (ids_fit || m == edges || n > greatest / 2 && m - 1 > greatest);
    if stands_out || ids_fit && (m == edges || has_own_form) {
        let fact = format!("Read {}, as an edge, but it may count the vertices and the edges.", row.cite());
        let advice = "Set header: true if it holds counts, or header: false if it is an edge.";
        draft.remarks.offer(DoubtKind::Header, fact, advice, [true, false].map(Choice::Header).into());
    }
    false
}

/// The count in a comment, or a number that stands alone above the table.
pub(super) fn claimed_vertices(layout: &Layout, scan: &Scan) -> Option<u64> {
    let lone_number = layout.titles.iter().filter(|row| row.width == 1).find_map(|row| digits(row.cell(0)));
    layout.declared.vertices.or(lone_number.filter(|&count| count != u64::from(scan.edges)))
}
