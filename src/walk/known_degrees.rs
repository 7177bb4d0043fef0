//! Spares the degree queries that the walks from several vertices would repeat.

use super::reached_degrees;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::filled;

/// The vertices that go to the graph together.
const BATCH: usize = 256;

/// By vertex, with 0 for one that was not asked about.
pub(crate) struct KnownDegrees(Vec<u32>);

impl KnownDegrees {
    pub(crate) fn remembering(vertex_count: u64) -> Result<Self> {
        filled(0, vertex_count as usize).map(Self)
    }

    /// Takes no memory, and asks the graph every time.
    pub(crate) fn forgetful() -> Self {
        Self(Vec::new())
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
