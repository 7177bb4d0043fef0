//! How good an expander a host is.

use super::lanczos::{COLUMNS_PER_SEQUENCE, extremes};
use super::operator::Normalized;
use crate::error::{Error, Result};
use crate::graph::{Graph, StoredGraph};
use crate::progress::Progress;

/// The least λ for which `host` is a λ-expander: max(|λ₂|, |λₙ|) of its unnormalized adjacency matrix.
///
/// `host` must be regular. The result comes from 40 to 160 Lanczos steps, each one pass over the edges,
/// and never exceeds the true value. It is exact where the spectrum has few distinct values or the
/// extreme one stands apart, and up to about 0.5% low on a large random host.
///
/// ```
/// use planted_coloring::{Progress, StoredGraph, expander_lambda};
///
/// let (triangle, _) = StoredGraph::from_edges(3, &[0, 1, 1, 2, 2, 0])?;
/// assert!((expander_lambda(&triangle, Progress::SILENT)? - 1.0).abs() < 1e-9);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
pub fn expander_lambda(host: &StoredGraph, progress: Progress) -> Result<f64> {
    let degree = host.list(0).len();
    if let Some(vertex) = (0..host.vertex_count() as u32).find(|&vertex| host.list(vertex).len() != degree) {
        return Err(Error::out_of_range(
            &format!("the degree of vertex {vertex}"),
            host.list(vertex).len(),
            format_args!("{degree} like that of vertex 0, as λ is defined for regular graphs"),
        ));
    }
    let (least, greatest) = extremes(&Normalized::new(host, COLUMNS_PER_SEQUENCE)?, &[], progress)?;
    // Rounding must not lift a graph that just meets a bound, such as Ramanujan's, above it.
    Ok(degree as f64 * (least.abs().max(greatest.abs()) - 1e-12).max(0.0))
}
