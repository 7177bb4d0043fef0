//! The table that queries look their endpoints up in: where the walks of each color ended.

use super::MAX_FAN;
use super::sparse_pool::SparsePool;
use crate::error::Result;
use crate::graph::{Graph, Vertex};

/// For each group and vertex, the share of the group's walks that ended there, over the share that
/// chance would send.
pub(crate) enum Pool {
    /// A row for every vertex, with a weight for every group. A lookup is one read and no branch.
    Dense(Vec<f32>),
    Sparse(SparsePool),
}

impl Pool {
    /// Cuts `ends`, of which there are at most a bundle's, into pieces of `piece`. Adds each group's weights
    /// at the ends of a piece to that piece's row of `scores`, which has `groups` columns.
    #[inline(never)]
    pub(crate) fn score(
        &self,
        graph: &impl Graph,
        ends: &[Vertex],
        piece: usize,
        groups: usize,
        scores: &mut [f64],
    ) -> Result<()> {
        match self {
            Self::Dense(weights) => {
                let found = &mut [0.0; MAX_FAN as usize][..ends.len()];
                for group in 0..groups {
                    // A loop that does nothing but read lets the waits for memory overlap.
                    for (slot, &end) in found.iter_mut().zip(ends) {
                        *slot = weights[end as usize * groups + group];
                    }
                    for (row, found) in found.chunks(piece).enumerate() {
                        scores[row * groups + group] += f64::from(found.iter().sum::<f32>());
                    }
                }
                Ok(())
            }
            Self::Sparse(pool) => pool
                .hits(graph, ends, |index, group, weight| scores[index / piece * groups + group] += weight),
        }
    }
}
