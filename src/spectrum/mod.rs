//! Exact eigenvectors, and all that is built on reading the whole graph.

mod algebra;
mod assumptions;
mod bipartite;
mod coloring;
pub(crate) mod density;
mod diagnosis;
mod expansion;
mod filtered;
mod lanczos;
mod lobpcg;
mod operator;
mod tabu;

pub use assumptions::{Assumption, FailedAssumption};
pub use coloring::{Coloring, conflicts};
pub use density::Bulk;
pub use diagnosis::{Diagnosis, diagnose};
pub use expansion::expander_lambda;
pub use filtered::filtered_column;

use self::lobpcg::{COLUMNS_PER_PAIR, Eigenpairs, Patience, TOLERANCE, lowest};
use self::operator::Normalized;
use crate::cluster::squared_distance;
use crate::error::{Error, Result, check_range};
use crate::graph::{Graph, StoredGraph, Vertex, check_vertex};
use crate::limits::MAX_COLORS;
use crate::progress::Progress;

const PATIENCE: Patience = Patience { rounds: 40, operations: 1e9 };

/// The bottom k − 1 eigenpairs of Ā = D^(−1/2) A D^(−1/2): the embedding that an oracle estimates.
///
/// An isolated vertex has a row of zeros in Ā. If the k-th lowest eigenvalue equals the one below it,
/// the embedding is not unique, and this is one of the valid ones.
///
/// ```
/// use planted_coloring::{Progress, Spectrum, StoredGraph};
///
/// let (square, _) = StoredGraph::from_edges(4, &[0, 1, 1, 2, 2, 3, 3, 0])?;
/// let spectrum = Spectrum::compute(&square, 2, Progress::SILENT)?;
/// assert!((spectrum.dot_product(0, 1)? + 0.25).abs() < 1e-6);
/// assert_eq!(spectrum.coloring(&square)?.conflicts, 0);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Spectrum {
    pairs: Eigenpairs,
    edge_count: u128,
}

impl Spectrum {
    /// Finds the eigenpairs by a block method (LOBPCG), for a `k` from 2 to min(n, 64).
    ///
    /// A round takes O(km + k²n) time, and a clear gap 10 to 20 of them. Without one it gives up
    /// after 40 rounds, or up to 500 on a small graph: see [`converged`](Self::converged). It needs about
    /// 50kn bytes while it runs, and keeps 8(k − 1)n.
    pub fn compute(graph: &StoredGraph, k: u32, progress: Progress) -> Result<Self> {
        check_range("n", graph.vertex_count(), 2, u32::MAX.into())?;
        check_range("k", k.into(), 2, graph.vertex_count().min(MAX_COLORS.into()))?;
        let count = k as usize - 1;
        let matrix = Normalized::new(graph, COLUMNS_PER_PAIR * count)?;
        Ok(Self { pairs: lowest(&matrix, count, PATIENCE, progress)?, edge_count: graph.edge_count() })
    }

    /// The bottom k − 1 eigenvalues, ascending. Before convergence they are upper bounds.
    pub fn eigenvalues(&self) -> &[f64] {
        &self.pairs.values
    }

    /// The largest ‖Āx − λx‖ among the pairs. A vector is off by at most about this over the gap to the bulk.
    pub fn residual(&self) -> f64 {
        self.pairs.residual
    }

    /// Whether the residual came down to 10⁻⁶. If not, no clear gap follows the bottom k − 1 eigenvalues,
    /// and the embedding is a mix of the lowest eigenvectors. Convergence does not show that there is a gap.
    pub fn converged(&self) -> bool {
        self.pairs.residual <= TOLERANCE
    }

    /// f_v, the k − 1 coordinates of `vertex`. The axes are arbitrary; dot products and distances are not.
    pub fn embedding(&self, vertex: Vertex) -> Result<Vec<f64>> {
        check_vertex(vertex, self.vertex_count())?;
        Ok(self.coordinates(vertex as usize).collect())
    }

    /// ⟨f_u, f_v⟩.
    pub fn dot_product(&self, u: Vertex, v: Vertex) -> Result<f64> {
        Ok(algebra::dot(&self.embedding(u)?, &self.embedding(v)?))
    }

    /// ‖f_u − f_v‖², the squared distance.
    pub fn distance(&self, u: Vertex, v: Vertex) -> Result<f64> {
        Ok(squared_distance(&self.embedding(u)?, &self.embedding(v)?))
    }

    pub(crate) fn coordinates(&self, vertex: usize) -> impl Iterator<Item = f64> {
        self.pairs.vectors.iter().map(move |vector| vector[vertex])
    }

    /// Refuses a graph that cannot be the one this spectrum came from.
    pub(crate) fn check_graph(&self, graph: &StoredGraph) -> Result<()> {
        let (own, given) =
            ((self.vertex_count(), self.edge_count), (graph.vertex_count(), graph.edge_count()));
        if own == given {
            return Ok(());
        }
        Err(Error::out_of_range(
            "graph",
            format_args!("one with {} vertices and {} edges", given.0, given.1),
            format_args!("the spectrum's own, with {} vertices and {} edges", own.0, own.1),
        ))
    }

    fn vertex_count(&self) -> u64 {
        self.pairs.vectors[0].len() as u64
    }
}
