//! The classical algorithm, which reads the whole graph and colors every vertex.

use serde::Serialize;

use super::algebra::Column;
use super::{Spectrum, bipartite, tabu};
use crate::cluster::k_means;
use crate::error::{Error, Result};
use crate::graph::{Graph, StoredGraph};
use crate::limits::{MAX_COLORS, filled, reserve};
use crate::oracle::UNDECIDED;
use crate::progress::Progress;
use crate::random::Key;

/// Recoloring reads at most about this many times as many list entries as the graph has.
const MAX_READINGS: u64 = 30;
const MAX_SWEEPS: usize = 200;
/// The tabu search reads at most about this many list entries and candidate moves.
const SEARCH_OPERATIONS: u64 = 1_000_000_000;
/// The same where no proper coloring exists, and it can only lower the count of conflicts.
const HOPELESS_OPERATIONS: u64 = 20_000_000;

/// A color for every vertex.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Coloring {
    /// From 0 to k − 1, by vertex.
    pub colors: Vec<u8>,
    /// The edges whose ends have one color. The coloring is proper if there are none.
    pub conflicts: u64,
}

impl Spectrum {
    /// Clusters the embedding and then recolors locally, after Alon and Kahale, and David and Feige.
    /// `graph` must be this spectrum's own.
    ///
    /// Their last phase, an exhaustive search of what is still uncertain, is replaced by a tabu search with
    /// restarts, which runs only if conflicts are left. It is seeded, and bounded by 100n² moves and 10⁹
    /// operations, so conflicts may remain on a graph that has a proper coloring. The result is then the
    /// best that it saw. A bipartite graph always comes out proper, without the search. All before the search
    /// takes O(m + k²n) time.
    pub fn coloring(&self, graph: &StoredGraph) -> Result<Coloring> {
        self.coloring_with_progress(graph, Progress::SILENT)
    }

    /// [`coloring`](Self::coloring), which reports its progress and can be cancelled.
    pub fn coloring_with_progress(&self, graph: &StoredGraph, progress: Progress) -> Result<Coloring> {
        self.check_graph(graph)?;
        let k = self.pairs.vectors.len() + 1;
        let mut colors = cluster(graph, &self.pairs.vectors)?;
        let suspects = recolor(graph, &mut colors, k, progress.part(0.0, 0.1))?;
        bipartite::recolor_components(graph, &mut colors, &suspects)?;
        let mut coloring = Coloring { conflicts: count_conflicts(graph, &colors, suspects), colors };
        if coloring.conflicts > 0 {
            let operations =
                if self.rules_out_a_coloring() { HOPELESS_OPERATIONS } else { SEARCH_OPERATIONS };
            tabu::search(graph, k, &mut coloring, operations, progress.part(0.1, 1.0))?;
        }
        progress.report(1.0)?;
        Ok(coloring)
    }

    /// Walks between the classes of a proper coloring have trace 0, so by interlacing the lowest k − 1
    /// eigenvalues sum to at most −1. Each of ours may be too high by about the residual.
    fn rules_out_a_coloring(&self) -> bool {
        self.eigenvalues().iter().map(|value| value - self.residual()).sum::<f64>() > -0.99
    }
}

/// Splits the vertices into one more group than there are `vectors`.
pub(super) fn cluster(graph: &StoredGraph, vectors: &[Column]) -> Result<Vec<u8>> {
    let dimensions = vectors.len();
    let mut points = filled(0.0, graph.vertex_count() as usize * dimensions)?;
    for (vertex, point) in points.chunks_exact_mut(dimensions).enumerate() {
        // An embedding grows with the root of the degree, which says nothing about the class.
        let root = libm::sqrt(graph.list(vertex as u32).len().max(1) as f64);
        for (coordinate, vector) in point.iter_mut().zip(vectors) {
            *coordinate = vector[vertex] / root;
        }
    }
    Ok(k_means(&points, dimensions, dimensions + 1, Key::new(0, "classical clusters")))
}

/// The number of edges with one color at both ends, from reading the whole graph. A vertex that is
/// [`UNDECIDED`] is in none.
pub fn conflicts(graph: &StoredGraph, colors: &[u8]) -> Result<u64> {
    let n = graph.vertex_count();
    if colors.len() as u64 != n {
        let allowed = format_args!("{n}, one for each vertex");
        return Err(Error::out_of_range("the number of colors given", colors.len(), allowed));
    }
    Ok(count_conflicts(graph, colors, (0..n as u32).filter(|&vertex| colors[vertex as usize] != UNDECIDED)))
}

/// The edges within one color. `suspects` must hold both ends of each, and no vertex twice.
pub(super) fn count_conflicts(
    graph: &StoredGraph,
    colors: &[u8],
    suspects: impl IntoIterator<Item = u32>,
) -> u64 {
    suspects.into_iter().map(|vertex| rivals(graph, colors, vertex).count() as u64).sum::<u64>() / 2
}

/// The neighbors that have the color of `vertex`.
fn rivals(graph: &StoredGraph, colors: &[u8], vertex: u32) -> impl Iterator<Item = u32> {
    let color = colors[vertex as usize];
    graph.list(vertex).iter().copied().filter(move |&neighbor| colors[neighbor as usize] == color)
}

/// Gives each vertex in conflict the color that is rarest among its neighbors, which never adds to the
/// conflicts. Ties are drawn at random, so that a stuck conflict wanders until it can be resolved.
/// Returns the vertices that may still be in one.
fn recolor(graph: &StoredGraph, colors: &mut [u8], k: usize, progress: Progress) -> Result<Vec<u32>> {
    let n = colors.len();
    let mut stream = Key::new(0, "classical ties").stream();
    let (mut suspects, mut next) = (Vec::new(), Vec::new());
    reserve(&mut suspects, n)?;
    reserve(&mut next, n)?;
    suspects.extend(0..n as u32);
    let mut listed = filled(false, n)?;
    let mut budget = MAX_READINGS * 2 * graph.edge_count() as u64;
    for sweep in 0..MAX_SWEEPS {
        progress.report(sweep as f64 / MAX_SWEEPS as f64)?;
        for vertex in suspects.drain(..) {
            let list = graph.list(vertex);
            budget = budget.saturating_sub(list.len() as u64);
            if rivals(graph, colors, vertex).count() == 0 {
                continue;
            }
            let mut tally = [0u32; MAX_COLORS as usize];
            for &neighbor in list {
                tally[usize::from(colors[neighbor as usize])] += 1;
            }
            let first = stream.below(k as u32) as usize;
            let rarest = (first..k).chain(0..first).min_by_key(|&color| tally[color]).unwrap_or(first);
            colors[vertex as usize] = rarest as u8;
            for end in rivals(graph, colors, vertex).flat_map(|rival| [vertex, rival]) {
                if !std::mem::replace(&mut listed[end as usize], true) {
                    next.push(end);
                }
            }
        }
        std::mem::swap(&mut suspects, &mut next);
        for &vertex in &suspects {
            listed[vertex as usize] = false;
        }
        if suspects.is_empty() || budget == 0 {
            break;
        }
    }
    Ok(suspects)
}
