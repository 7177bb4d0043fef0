//! What the certificate's proof needs to know of a planted graph.

use std::borrow::Cow;

use super::norm::norm_bound;
use crate::error::Result;
use crate::graph::{Graph, StoredGraph};
use crate::model::Instance;
use crate::progress::Progress;
use crate::random::Key;

impl Instance {
    /// For a stored, planted graph: a bound on ‖A − (d/n)K‖ that is false with a chance of at most `risk`. A holds
    /// the edges between classes, and K all pairs in different classes. This is all the mixing that the proof uses.
    pub(crate) fn measured_lambda(
        &self,
        d: f64,
        risk: f64,
        key: Key,
        progress: Progress,
    ) -> Result<Option<f64>> {
        let Some((graph, colors)) = self.stored().zip(self.stored_colors()) else { return Ok(None) };
        let mut between = Cow::Borrowed(graph);
        if self.report().inner_edges > 0 {
            between = Cow::Owned(graph.try_clone()?);
            between.to_mut().retain(|from, to| colors[from as usize] != colors[to as usize]);
        }
        let density = d / graph.vertex_count() as f64;
        let multiply = |x: &[f64], product: &mut [f64]| {
            let mut by_class = [0.0; 256];
            x.iter().zip(colors).for_each(|(x, &color)| by_class[usize::from(color)] += x);
            let total: f64 = by_class.iter().sum();
            for ((vertex, product), &color) in (0..).zip(product).zip(colors) {
                *product = sum_at(x, between.list(vertex)) - density * (total - by_class[usize::from(color)]);
            }
        };
        // No row's absolute values add up to more.
        let ceiling = f64::from(largest_degree(graph)) + d;
        norm_bound(colors.len(), multiply, ceiling, risk, key, progress).map(Some)
    }
}

pub(crate) fn largest_degree(graph: &StoredGraph) -> u32 {
    (0..graph.vertex_count() as u32).map(|vertex| graph.list(vertex).len() as u32).fold(0, u32::max)
}

/// A call of its own, so that a wasm engine can switch to optimized code between lists.
#[inline(never)]
fn sum_at(x: &[f64], list: &[u32]) -> f64 {
    list.iter().map(|&vertex| x[vertex as usize]).sum()
}
