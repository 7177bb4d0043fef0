//! The table that queries look their endpoints up in: where the walks of each color ended.

use super::Batch;
use super::sparse_pool::SparsePool;
use crate::error::Result;
use crate::graph::{Graph, Vertex};

/// The groups whose weights are added in one instruction.
pub(super) const LANES: usize = 4;

/// For each group and vertex, the share of the group's walks that ended there, over the share that
/// chance would send.
pub(crate) enum Pool {
    /// A row for every vertex, with a weight for every group. A lookup is one read and no branch. It may
    /// reach past its row, so [`LANES`] zeros follow the last.
    Dense(Vec<f32>),
    Sparse(SparsePool),
}

impl Pool {
    /// Adds each group's weights at the ends of each bundle to its row of `scores`, which has `groups` columns.
    #[inline(never)]
    pub(crate) fn score(
        &self,
        graph: &impl Graph,
        batch: Batch,
        groups: usize,
        scores: &mut [f64],
    ) -> Result<()> {
        match self {
            Self::Dense(weights) => {
                for ((_, ends), row) in batch.split().zip(scores.chunks_exact_mut(groups)) {
                    for (first, scores) in (0..).step_by(LANES).zip(row.chunks_mut(LANES)) {
                        let sums = sum_rows(&weights[first..], groups, ends);
                        scores.iter_mut().zip(sums).for_each(|(score, sum)| *score += f64::from(sum));
                    }
                }
                Ok(())
            }
            Self::Sparse(pool) => {
                let (mut row, mut row_start) = (0, 0);
                pool.hits(graph, batch.ends, |index, group, weight| {
                    while index >= row_start + batch.bundles[row].len {
                        (row, row_start) = (row + 1, row_start + batch.bundles[row].len);
                    }
                    scores[row * groups + group] += weight;
                })
            }
        }
    }
}

/// The sums of the first [`LANES`] weights from the row of each of `ends` on.
#[inline(never)]
fn sum_rows(weights: &[f32], groups: usize, ends: &[Vertex]) -> [f32; LANES] {
    let rows = ends.iter().map(|&end| &weights[end as usize * groups..][..LANES]);
    rows.fold([0.0; LANES], |sums, row| std::array::from_fn(|lane| sums[lane] + row[lane]))
}
