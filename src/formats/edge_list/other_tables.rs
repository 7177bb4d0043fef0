//! Tables that are no edge lists, though each of their rows could be an edge.

use super::header::MAX_TITLES;
use super::rows::{MAX_CELLS, Row};
use super::sample::SAMPLE_ROWS;
use crate::error::Result;
use crate::formats::foreign::{FROM_ADJACENCY_LIST, Remedy, refusal};
use crate::formats::number::{is_decimal, is_zero, vertex_id};

pub(super) fn refuse_other_tables(rows: &[Row]) -> Result<()> {
    if [(0, 0), (1, 1), (1, 0), (0, 1)].iter().any(|&(top, left)| is_matrix(rows, top, left)) {
        let remedy = Remedy::Networkx("nx.from_numpy_array(matrix)");
        return Err(refusal("an adjacency matrix", remedy));
    }
    if !rows.is_empty() && rows.iter().all(|row| row.cell(0).ends_with(':') || row.cell(1) == ":") {
        return Err(refusal("an adjacency list, with colons that must be removed", FROM_ADJACENCY_LIST));
    }
    Ok(())
}

/// Whether there is a square of numbers below `top` rows and beside `left` columns of labels.
fn is_matrix(rows: &[Row], top: usize, left: usize) -> bool {
    let Some(body @ [first, ..]) = rows.get(top..) else { return false };
    let size = first.width - left;
    let is_square = body.len() == size || (size > body.len() && rows.len() + MAX_TITLES >= SAMPLE_ROWS);
    if size < 3 || !is_square || body.iter().any(|row| row.width != first.width) {
        return false;
    }
    let entry = |i: usize, j: usize| body[i].cell(left + j);
    let seen = body.len().min(MAX_CELLS - left);
    let all = |holds: &dyn Fn(usize, usize) -> bool| (0..seen).all(|i| (0..seen).all(|j| holds(i, j)));
    // A few weighted edges also make a square, so a small one must look like the matrix of a graph.
    all(&|i, j| is_decimal(entry(i, j)))
        && (size > 6
            || all(&|i, j| matches!(vertex_id(entry(i, j)), Some(0 | 1)))
            || all(&|i, j| if i == j { is_zero(entry(i, j)) } else { entry(i, j) == entry(j, i) }))
}
