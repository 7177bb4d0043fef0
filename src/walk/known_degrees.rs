//! Spares the degree queries that many sets of walks would repeat.

use super::distribution::suits_array;
use super::reached_degrees;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::{filled, reserve};

/// By vertex, with 0 for one that was not asked about. The default remembers nothing.
#[derive(Default)]
pub(crate) struct KnownDegrees(Vec<u32>);

impl KnownDegrees {
    /// For sets of so many `walks` each. It remembers nothing if they are too few to meet often.
    pub(crate) fn new(vertex_count: u64, walks: u64) -> Result<Self> {
        Ok(Self(filled(0, if suits_array(vertex_count, walks) { vertex_count as usize } else { 0 })?))
    }

    /// The degrees of `vertices`, each of which a walk has reached.
    pub(super) fn of_reached(&mut self, graph: &impl Graph, vertices: &[Vertex]) -> Result<Vec<u32>> {
        let ask = |vertices: &[Vertex]| {
            let mut degrees = filled(0, vertices.len())?;
            reached_degrees(graph, vertices, &mut degrees).map(|()| degrees)
        };
        if self.0.is_empty() {
            return ask(vertices);
        }
        let (known, mut new, mut degrees) = (&mut self.0[..], Vec::new(), Vec::new());
        reserve(&mut new, vertices.len())?;
        new.extend(vertices.iter().filter(|&&vertex| known[vertex as usize] == 0));
        new.iter().zip(ask(&new)?).for_each(|(&vertex, degree)| known[vertex as usize] = degree);
        reserve(&mut degrees, vertices.len())?;
        degrees.extend(vertices.iter().map(|&vertex| known[vertex as usize]));
        Ok(degrees)
    }
}
