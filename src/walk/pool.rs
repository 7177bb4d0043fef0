//! The table that queries look their endpoints up in: where the walks of each color ended.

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
    /// Adds each group's weights at `ends`, of which there are at most a bundle's, to its score.
    #[inline(never)]
    pub(crate) fn score(&self, graph: &impl Graph, ends: &[Vertex], scores: &mut [f64]) -> Result<()> {
        match self {
            Self::Dense(weights) => {
                let groups = scores.len();
                for (group, score) in scores.iter_mut().enumerate() {
                    let weight = |&end: &Vertex| weights[end as usize * groups + group];
                    *score += f64::from(ends.iter().map(weight).sum::<f32>());
                }
                Ok(())
            }
            Self::Sparse(pool) => pool.score(graph, ends, scores),
        }
    }
}
