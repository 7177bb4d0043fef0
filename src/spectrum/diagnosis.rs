//! How a graph from outside stands to the planted model.

use serde::Serialize;

use super::assumptions::FailedAssumption;
use super::coloring::{cluster, count_conflicts};
use super::lanczos::extremes;
use super::lobpcg::{COLUMNS_PER_PAIR, Eigenpairs, Patience, lowest};
use super::operator::Normalized;
use crate::error::Result;
use crate::graph::{Graph, StoredGraph};
use crate::limits::{check_color_count, filled, reserve};
use crate::progress::Progress;

/// Outliers settle early, and the eigenvalues after them are only needed roughly.
const PATIENCE: Patience = Patience { rounds: 24, operations: 2e8 };
/// The numbers of colors that are tried besides those up to k.
const COLORS_TRIED: usize = 8;
/// What a graph is measured against if no k is given and none shows: the fewest colors that are hard to find.
const USUAL_COLORS: u32 = 3;
/// Clusters count as classes with up to this part of the inner edges that random ones have. That part is also
/// the trace of the walk between them. At k = 3 it is a tenth of the edges, which the oracle still recovers.
const INNER_EDGES: f64 = 0.3;

/// What [`diagnose`] found. Eigenvalues are those of the normalized adjacency matrix.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Diagnosis {
    /// The smallest degree.
    pub min_degree: u32,
    /// 2m/n.
    pub mean_degree: f64,
    /// The largest degree.
    pub max_degree: u32,
    /// The vertices without a neighbor.
    pub isolated_vertices: u64,
    /// The connected components, among which each isolated vertex is one.
    pub components: u64,
    /// The vertices in the largest of them.
    pub largest_component: u64,
    /// The second highest eigenvalue, which is 1 if two components have edges.
    pub second_eigenvalue: f64,
    /// How far that is below the highest.
    pub spectral_gap: f64,
    /// The lowest few eigenvalues, ascending. Those that do not stand apart are estimates from above.
    pub lowest_eigenvalues: Vec<f64>,
    /// The number of colors that the spectrum shows, if it shows one.
    pub suggested_k: Option<u32>,
    /// Empty if the graph looks like an instance of the model with k colors.
    pub failed_assumptions: Vec<FailedAssumption>,
}

/// Measures `graph` against the model with `k` colors. With `None` it takes the number that the spectrum
/// shows, or else 3. The thresholds are rules of thumb: whether an oracle recovered a coloring is for its own check to say.
///
/// j + 1 colors are suggested if the lowest j eigenvalues stand apart and sum to about −1, as they do
/// for classes of any sizes, and if few edges lie within the clusters of their vectors. Up to max(k, 8)
/// colors are tried, but above n = 5,000 no more than the mean degree could reveal. Takes some tens of
/// passes over the edges of a large graph.
///
/// ```
/// use planted_coloring::{Assumption, Progress, StoredGraph, diagnose};
///
/// let (square, _) = StoredGraph::from_edges(4, &[0, 1, 1, 2, 2, 3, 3, 0])?;
/// let diagnosis = diagnose(&square, 2, Progress::SILENT)?;
/// assert_eq!(diagnosis.suggested_k, Some(2));
/// assert_eq!(diagnosis.failed_assumptions[0].assumption, Assumption::Dense);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
pub fn diagnose(graph: &StoredGraph, k: impl Into<Option<u32>>, progress: Progress) -> Result<Diagnosis> {
    let k = k.into();
    k.map_or(Ok(()), check_color_count)?;
    let n = graph.vertex_count() as usize;
    let mean_degree = 2.0 * graph.edge_count() as f64 / n as f64;
    let visible = if n > 5000 { libm::sqrt(mean_degree) as usize + 2 } else { n - 1 };
    let count = COLORS_TRIED.max(k.unwrap_or(0) as usize).min(visible);
    let matrix = Normalized::new(graph, COLUMNS_PER_PAIR * count)?;

    let degrees = || (0..n as u32).map(|vertex| graph.list(vertex).len() as u32);
    let (components, largest_component) = components(graph)?;
    let isolated_vertices = degrees().filter(|&degree| degree == 0).count() as u64;
    let second_eigenvalue = match components - isolated_vertices {
        0 | 1 => extremes(&matrix, &[], progress.part(0.0, 0.2))?.1,
        _ => 1.0,
    };
    let mut diagnosis = Diagnosis {
        min_degree: degrees().min().unwrap_or(0),
        mean_degree,
        max_degree: degrees().max().unwrap_or(0),
        isolated_vertices,
        components,
        largest_component,
        second_eigenvalue,
        spectral_gap: matrix.top_value() - second_eigenvalue,
        ..Diagnosis::default()
    };
    if count > 0 {
        let pairs = lowest(&matrix, count, PATIENCE, progress.part(0.2, 1.0))?;
        diagnosis.suggested_k = suggest_k(graph, &pairs)?;
        diagnosis.lowest_eigenvalues = pairs.values;
    }
    diagnosis.failed_assumptions = diagnosis.failures(n, k.or(diagnosis.suggested_k).unwrap_or(USUAL_COLORS));
    Ok(diagnosis)
}

/// The number of components and the size of the largest.
fn components(graph: &StoredGraph) -> Result<(u64, u64)> {
    let n = graph.vertex_count() as usize;
    let mut seen = filled(false, n)?;
    let mut stack = Vec::new();
    reserve(&mut stack, n)?;
    let mut first_visit = |vertex: &u32| !std::mem::replace(&mut seen[*vertex as usize], true);
    let (mut count, mut largest) = (0, 0);
    for root in 0..n as u32 {
        stack.extend(Some(root).filter(&mut first_visit));
        let mut size = 0;
        while let Some(vertex) = stack.pop() {
            size += 1;
            stack.extend(graph.list(vertex).iter().copied().filter(&mut first_visit));
        }
        count += u64::from(size > 0);
        largest = largest.max(size);
    }
    Ok((count, largest))
}

fn suggest_k(graph: &StoredGraph, pairs: &Eigenpairs) -> Result<Option<u32>> {
    let values = &pairs.values;
    let n = graph.vertex_count() as u32;
    // Only the top eigenvalue follows the lowest n − 1.
    let following = values[1..].iter().chain((values.len() + 1 == n as usize).then_some(&1.0));
    for (outliers, next) in (1..).zip(following) {
        // Walks between independent classes have trace 0, so their eigenvalues other than 1 sum to −1.
        // The bulk pushes each a little farther out, and edges inside the classes raise the trace.
        let sum: f64 = values[..outliers].iter().sum();
        if !(-1.5..=INNER_EDGES - 1.0).contains(&sum) || values[outliers - 1] > 1.1 * next.min(-1e-3) {
            continue;
        }
        // Small graphs have such gaps by chance, but no classes behind them.
        let conflicts = count_conflicts(graph, &cluster(graph, &pairs.vectors[..outliers])?, 0..n);
        let by_chance = graph.edge_count() as f64 / (outliers + 1) as f64;
        if conflicts as f64 <= INNER_EDGES * by_chance {
            return Ok(Some(outliers as u32 + 1));
        }
    }
    Ok(None)
}
