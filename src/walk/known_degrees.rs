//! Spares the degree queries that several passes over endpoints would repeat.

use super::reached_degrees;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::filled;

/// The vertices that go to the graph together.
const BATCH: usize = 256;

/// By vertex, with 0 for one that was not asked about. The default remembers nothing.
#[derive(Default)]
pub(crate) struct KnownDegrees(Vec<u32>);

impl KnownDegrees {
    /// Remembers nothing unless an array `is_affordable`.
    pub(crate) fn new(vertex_count: u64, is_affordable: bool) -> Result<Self> {
        Ok(Self(filled(0, if is_affordable { vertex_count as usize } else { 0 })?))
    }

    /// Writes the degrees of `vertices`, each of which a walk has reached.
    #[inline(never)]
    pub(super) fn of_reached(
        &mut self,
        graph: &impl Graph,
        vertices: &[Vertex],
        degrees: &mut [u32],
    ) -> Result<()> {
        let known = &mut self.0[..];
        if known.is_empty() {
            return reached_degrees(graph, vertices, degrees);
        }
        let (mut new, mut answers) = ([0; BATCH], [0; BATCH]);
        for vertices in vertices.chunks(BATCH) {
            let mut count = 0;
            for &vertex in vertices {
                new[count % BATCH] = vertex;
                count += usize::from(known[vertex as usize] == 0);
            }
            reached_degrees(graph, &new[..count], &mut answers[..count])?;
            new.iter().zip(&answers[..count]).for_each(|(&vertex, &degree)| known[vertex as usize] = degree);
        }
        degrees.iter_mut().zip(vertices).for_each(|(degree, &vertex)| *degree = known[vertex as usize]);
        Ok(())
    }
}
