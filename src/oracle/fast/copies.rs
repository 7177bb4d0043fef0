//! Finds out whether vertices share their neighbors more than in a random graph.
//!
//! If every vertex has b copies, different walks of two steps from one vertex meet with a chance of
//! 2(b − 1)/d′² beyond what the classes explain. They pass through two copies of a neighbor, or end at a copy
//! of the start. Any other abundance of 4-cycles is taken for copies too, as it adds the same noise.

use super::noise::power;
use super::planner::USUAL_BUILD;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::reserve;
use crate::oracle::shape::Shape;
use crate::random::Key;
use crate::tuning::tuned;
use crate::walk::{Fan, Start, Tree};

/// Derived: with so many walks for each neighbor, two copies give 6² meetings beyond chance, which is enough to see.
const WALKS_PER_NEIGHBOR: f64 = 6.0;
/// The most walks, as a share of the build's or of a usual one's. Fitted: at half, copies are missed and answers go
/// wrong. More only costs.
const SHARE_OF_BUILD: f64 = 0.1;
/// The most neighbors that the walks pass. Derived: among their 8,000 pairs, some are copies of each other as long
/// as the start has no more than a few thousand different neighbors.
const MOST_NEIGHBORS: f64 = 128.0;
/// The standard deviations by which the meetings must exceed chance. Derived: a random graph then gets a needlessly
/// dear plan about once in a thousand builds.
const SIGNIFICANCE: f64 = 3.0;

/// An estimate of b, which is 1 unless the evidence is clear. A second vertex must confirm what the first shows, as
/// that may lie in a small dense part of the graph.
pub(super) fn count_copies(graph: &impl Graph, shape: Shape, build_walks: f64, key: Key) -> Result<f64> {
    let first = copies_around_a_vertex(graph, shape, build_walks, key)?;
    if first == 1.0 {
        return Ok(first);
    }
    Ok(first.min(copies_around_a_vertex(graph, shape, build_walks, key.with(u64::MAX))?))
}

fn copies_around_a_vertex(graph: &impl Graph, shape: Shape, build_walks: f64, key: Key) -> Result<f64> {
    let start = Start::new(graph, key.stream().below_wide(graph.vertex_count()))?;
    if start.degree == 0 {
        return Ok(1.0);
    }
    let walks = (tuned!(WALKS_PER_NEIGHBOR) * shape.degree)
        .min(tuned!(SHARE_OF_BUILD) * build_walks.max(USUAL_BUILD));
    let tree =
        Tree { start, length: 2, fan: Fan::new(walks / shape.degree.min(MOST_NEIGHBORS), shape.degree), key };
    let mut ends: Vec<Vertex> = Vec::new();
    reserve(&mut ends, walks as usize)?;
    tree.run(graph, 0..tree.bundles_for(walks as u64), |bundle| {
        ends.extend(bundle.ends.iter().take(walks as usize - ends.len()));
        Ok(())
    })?;
    ends.sort_unstable();
    let pairs_among = |count: usize| count as f64 * (count as f64 - 1.0) / 2.0;
    let (pairs, met): (f64, f64) =
        (pairs_among(ends.len()), ends.chunk_by(u64::eq).map(|run| pairs_among(run.len())).sum());
    let chance = pairs * (1.0 + (shape.k - 1.0) * power(shape.alpha(), 4)) / shape.n;
    // The root of a Poisson count has a standard deviation of 1/2.
    if 2.0 * (met.sqrt() - chance.sqrt()) <= tuned!(SIGNIFICANCE) {
        return Ok(1.0);
    }
    Ok(1.0 + (met - chance) / pairs * power(shape.degree, 2) / 2.0)
}
