//! A polynomial filter applied exactly, which tells its own error from that of sampling.

use super::algebra::{add_multiple, dot};
use super::operator::Normalized;
use crate::error::{Error, Result};
use crate::graph::{Graph, StoredGraph, Vertex, check_vertex};
use crate::limits::filled;

/// p(Ā − e₁e₁ᵀ) times the indicator of `vertex`, where `coefficients[i]` belongs to xⁱ.
///
/// The dot product of two such columns is what `SpectralDotProduct` estimates from walks. The
/// coefficients must be finite, and small enough for the result to be so. Takes one pass over the edges
/// for each degree of p, by Horner's rule.
///
/// ```
/// use planted_coloring::{StoredGraph, filtered_column};
///
/// // p(x) = −2x keeps a triangle's bottom eigenspace as it is, so this is ⟨f_0, f_v⟩ for each v.
/// let (triangle, _) = StoredGraph::from_edges(3, &[0, 1, 1, 2, 2, 0])?;
/// let column = filtered_column(&triangle, &[0.0, -2.0], 0)?;
/// assert!((column[1] + 1.0 / 3.0).abs() < 1e-12);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
pub fn filtered_column(graph: &StoredGraph, coefficients: &[f64], vertex: Vertex) -> Result<Vec<f64>> {
    check_vertex(vertex, graph.vertex_count())?;
    if let Some(index) = coefficients.iter().position(|coefficient| !coefficient.is_finite()) {
        return Err(Error::out_of_range(&format!("coefficients[{index}]"), coefficients[index], "finite"));
    }
    let matrix = Normalized::new(graph, 2)?;
    let mut column = filled(0.0, matrix.size())?;
    for (step, coefficient) in coefficients.iter().rev().enumerate() {
        if step > 0 {
            let along_top = matrix.top_value() * dot(&column, &matrix.top);
            column = matrix.times(&[column])?.swap_remove(0);
            add_multiple(&mut column, -along_top, &matrix.top);
        }
        column[vertex as usize] += coefficient;
    }
    if column.iter().all(|entry| entry.is_finite()) {
        return Ok(column);
    }
    Err(Error::too_large("the coefficients are so large that the filtered column overflows".to_owned()))
}
