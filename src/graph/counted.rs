//! The probe counter that stands between an oracle and its graph.

use std::cell::Cell;

use serde::Serialize;

use super::{Graph, Vertex, check_neighbor};
use crate::error::Result;

/// How many queries a graph has answered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Probes {
    /// Neighbor queries.
    pub neighbor: u64,
    /// Degree queries.
    pub degree: u64,
}

impl std::ops::Sub for Probes {
    type Output = Self;

    fn sub(self, earlier: Self) -> Self {
        Self { neighbor: self.neighbor - earlier.neighbor, degree: self.degree - earlier.degree }
    }
}

/// A graph that counts every query passed on to it, and lets no impossible neighbor through.
pub(crate) struct Counted<G> {
    graph: G,
    vertex_count: u64,
    neighbor: Cell<u64>,
    degree: Cell<u64>,
}

impl<G: Graph> Counted<G> {
    pub(crate) fn new(graph: G) -> Self {
        Self { vertex_count: graph.vertex_count(), graph, neighbor: Cell::new(0), degree: Cell::new(0) }
    }

    pub(crate) fn probes(&self) -> Probes {
        Probes { neighbor: self.neighbor.get(), degree: self.degree.get() }
    }
}

impl<G: Graph> Graph for Counted<G> {
    fn vertex_count(&self) -> u64 {
        self.vertex_count
    }

    fn edge_count(&self) -> u128 {
        self.graph.edge_count()
    }

    #[inline]
    fn degree(&self, vertex: Vertex) -> Result<u32> {
        self.degree.set(self.degree.get() + 1);
        self.graph.degree(vertex)
    }

    #[inline]
    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        self.neighbor.set(self.neighbor.get() + 1);
        check_neighbor(vertex, self.graph.neighbor(vertex, position)?, self.vertex_count)
    }

    #[inline]
    fn neighbors_at(&self, vertex: Vertex, positions: &[u32], found: &mut [Vertex]) -> Result<()> {
        self.neighbor.set(self.neighbor.get() + positions.len() as u64);
        self.graph.neighbors_at(vertex, positions, found)?;
        // An id beyond the last or a loop sets the top bit here, which runs in SIMD as a search would not.
        let last = self.vertex_count.saturating_sub(1);
        let faults = |&found: &Vertex| found | last.wrapping_sub(found) | (found ^ vertex).wrapping_sub(1);
        if found.iter().map(faults).fold(0, |all, faults| all | faults) >> 63 == 0 {
            return Ok(());
        }
        found.iter().try_for_each(|&found| check_neighbor(vertex, found, self.vertex_count).map(drop))
    }

    fn degrees_of(&self, vertices: &[Vertex], degrees: &mut [u32]) -> Result<()> {
        self.degree.set(self.degree.get() + vertices.len() as u64);
        self.graph.degrees_of(vertices, degrees)
    }

    #[inline]
    fn step(&self, walkers: &mut [Vertex], draws: &[u64]) -> Result<()> {
        self.degree.set(self.degree.get() + walkers.len() as u64);
        self.neighbor.set(self.neighbor.get() + walkers.len() as u64);
        self.graph.step(walkers, draws)
    }
}
