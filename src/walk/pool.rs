//! The table that queries look their endpoints up in: where the walks of each color ended.

use std::hint::black_box;

use super::Batch;
use super::sparse_pool::SparsePool;
use crate::error::Result;
use crate::graph::Graph;

/// For each group and vertex, the share of the group's walks that ended there, over the share that
/// chance would send.
pub(crate) enum Pool {
    /// A row for every vertex, with a weight for every group. A lookup is one read and no branch.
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
                // A loop that does nothing but read lets the waits for memory overlap.
                black_box(
                    batch.ends.iter().fold(0, |bits, &end| bits | weights[end as usize * groups].to_bits()),
                );
                for ((_, ends), row) in batch.split().zip(scores.chunks_exact_mut(groups)) {
                    for (group, score) in row.iter_mut().enumerate() {
                        let found = ends.iter().map(|&end| weights[end as usize * groups + group]);
                        *score += f64::from(found.sum::<f32>());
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
