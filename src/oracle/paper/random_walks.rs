//! Algorithm 1, `RandomWalks(r, t, u)`.

use crate::error::Result;
use crate::graph::Graph;
use crate::progress::Progress;
use crate::walk::{Distribution, PlainWalks, Tally};

/// Walks between two progress reports.
const STRETCH: u64 = 1 << 18;

/// Runs the first `r` of `walks`, and returns the share that ended at each vertex. Takes r · t probes.
pub(super) fn random_walks(
    graph: &impl Graph,
    r: u64,
    walks: PlainWalks,
    progress: Progress,
) -> Result<Distribution> {
    let mut tally = Tally::new(graph.vertex_count(), r)?;
    for first in (0..r).step_by(STRETCH as usize) {
        progress.report(first as f64 / r as f64)?;
        walks.run(graph, first..r.min(first + STRETCH), |ends| tally.add(ends))?;
    }
    tally.distribution()
}
