//! The probe counter that stands between an oracle and its graph.

use std::cell::Cell;

use serde::Serialize;

use super::{Graph, Vertex};
use crate::error::{Error, Result};

/// How many queries a graph has answered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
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

    #[cold]
    fn no_such_neighbor(&self, vertex: Vertex, found: Vertex) -> Error {
        let last = self.vertex_count.saturating_sub(1);
        Error::Query(format!("a neighbor of vertex {vertex} must be from 0 to {last}, but is {found}"))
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
        match self.graph.neighbor(vertex, position)? {
            found if found < self.vertex_count => Ok(found),
            found => Err(self.no_such_neighbor(vertex, found)),
        }
    }

    #[inline]
    fn neighbors_at(&self, vertex: Vertex, positions: &[u32], found: &mut [Vertex]) -> Result<()> {
        self.neighbor.set(self.neighbor.get() + positions.len() as u64);
        self.graph.neighbors_at(vertex, positions, found)?;
        match found.iter().find(|&&found| found >= self.vertex_count) {
            Some(&found) => Err(self.no_such_neighbor(vertex, found)),
            None => Ok(()),
        }
    }
}
