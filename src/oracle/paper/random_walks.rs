//! Algorithm 1, `RandomWalks(r, t, u)`.

use std::ops::Range;

use crate::error::{Resource, Result, check_range};
use crate::filter::MAX_WALK_LENGTH;
use crate::graph::{Counted, Graph, Probes, Vertex, check_vertex};
use crate::limits::{check_memory, reserve};
use crate::oracle::options::MAX_WALKS;
use crate::oracle::shape::MAX_PROBES;
use crate::progress::Progress;
use crate::random::Key;
use crate::walk::{Distribution, OverDegrees, PlainWalks, Start, Tally};

/// Walks between two progress reports.
const STRETCH: u64 = 1 << 18;

/// All that the later algorithms ask of a graph. It really walks, or it simulates.
pub(super) trait Walker {
    fn start(&mut self, vertex: Vertex) -> Result<Start>;

    /// Runs the first `r` of `walks`, and returns the share that ended at each vertex.
    fn random_walks(&mut self, r: u64, walks: PlainWalks, progress: Progress) -> Result<Distribution>;

    fn over_degrees(&mut self, ends: Distribution) -> Result<OverDegrees>;
}

/// Takes r · t probes for r walks of t steps.
pub(super) struct RealWalker<'a, G> {
    pub(super) graph: &'a G,
}

impl<G: Graph> Walker for RealWalker<'_, G> {
    fn start(&mut self, vertex: Vertex) -> Result<Start> {
        Start::new(self.graph, vertex)
    }

    fn random_walks(&mut self, r: u64, walks: PlainWalks, progress: Progress) -> Result<Distribution> {
        let mut tally = Tally::new(self.graph.vertex_count(), r)?;
        for first in (0..r).step_by(STRETCH as usize) {
            progress.report(first as f64 / r as f64)?;
            run(self.graph, walks, first..r.min(first + STRETCH), |ends| tally.add(ends))?;
        }
        tally.distribution()
    }

    fn over_degrees(&mut self, ends: Distribution) -> Result<OverDegrees> {
        ends.over_degrees(self.graph)
    }
}

/// [`PlainWalks::run`], also for the walks of no steps that a polynomial's constant term stands for.
pub(in crate::oracle) fn run(
    graph: &impl Graph,
    walks: PlainWalks,
    indices: Range<u64>,
    mut receive: impl FnMut(&[Vertex]),
) -> Result<()> {
    if walks.length > 0 || walks.start.degree == 0 {
        return walks.run(graph, indices, receive);
    }
    indices.for_each(|_| receive(&[walks.start.vertex]));
    Ok(())
}

/// Where the walks of [`random_walks`] ended.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct WalkEnds {
    /// Each vertex at which a walk ended, ascending.
    pub vertices: Vec<Vertex>,
    /// How many ended at each of them.
    pub counts: Vec<u32>,
    /// What the walks cost: one probe for each step.
    pub probes: Probes,
}

/// The paper's Algorithm 1: takes `walks` independent random walks of `length` steps from `start`.
///
/// Calls are independent if they differ in `seed`, `start` or `length`. An isolated vertex has no walks.
///
/// ```
/// use planted_coloring::{Progress, StoredGraph, random_walks};
///
/// let (path, _) = StoredGraph::from_edges(3, &[0, 1, 1, 2])?;
/// let ends = random_walks(&path, 0, 100, 3, 1, Progress::SILENT)?;
/// assert_eq!((ends.vertices, ends.counts, ends.probes.neighbor), (vec![1], vec![100], 300));
/// # Ok::<(), planted_coloring::Error>(())
/// ```
///
/// # Errors
/// More than 3·10⁹ probes or 2 GB are refused before the first probe. `progress` may cancel.
pub fn random_walks(
    graph: impl Graph,
    start: Vertex,
    walks: u64,
    length: u32,
    seed: u64,
    progress: Progress,
) -> Result<WalkEnds> {
    let (n, graph) = (graph.vertex_count(), &Counted::new(graph));
    check_vertex(start, n)?;
    check_range("walks", walks, 1, MAX_WALKS)?;
    check_range("length", length, 0, MAX_WALK_LENGTH)?;
    let request = || format!("taking {walks} walks of {length} steps");
    let probes = walks as f64 * f64::from(length);
    Resource::Probes.check(probes, MAX_PROBES, || {
        format!("{} needs {probes:.1e} probes, and the limit is {MAX_PROBES:.0e}", request())
    })?;
    // The ends are held twice: as they are counted, and as they are returned.
    check_memory(2.0 * Distribution::bytes(n as f64, walks as f64), request)?;

    let mut walker = RealWalker { graph };
    let key = Key::new(seed, "random walks").with(start).with(length.into());
    let sequence = PlainWalks { start: walker.start(start)?, length, key };
    let ends = walker.random_walks(walks, sequence, progress)?;
    let (mut vertices, mut counts, reached) = (Vec::new(), Vec::new(), ends.ends().count());
    reserve(&mut vertices, reached)?;
    reserve(&mut counts, reached)?;
    let mut listed = (vertices, counts);
    listed.extend(ends.ends());
    progress.report(1.0)?;
    Ok(WalkEnds { vertices: listed.0, counts: listed.1, probes: graph.probes() })
}
