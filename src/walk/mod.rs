//! Random walks, and the tables in which their endpoints collide.

mod bundles;
mod distribution;
mod plain;
mod pool;
mod table;

pub(crate) use bundles::{Bundle, Bundles, Fan, Tree};
pub(crate) use distribution::{Distribution, Tally};
pub(crate) use plain::PlainWalks;
pub(crate) use pool::Pool;
pub(crate) use table::{EndpointTable, MAX_OWNERS};

use crate::error::{Error, Result};
use crate::graph::{Graph, Vertex};

/// A vertex with its degree, which is asked once for all the walks that leave it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Start {
    pub(crate) vertex: Vertex,
    pub(crate) degree: u32,
}

impl Start {
    pub(crate) fn new(graph: &impl Graph, vertex: Vertex) -> Result<Self> {
        Ok(Self { vertex, degree: graph.degree(vertex)? })
    }
}

/// The degree of a vertex that a walk has reached, which no undirected graph can give as 0.
#[inline]
fn reached_degree(graph: &impl Graph, vertex: Vertex) -> Result<u32> {
    match graph.degree(vertex)? {
        0 => Err(one_way_edge(vertex)),
        degree => Ok(degree),
    }
}

#[cold]
fn one_way_edge(vertex: Vertex) -> Error {
    Error::Query(format!(
        "vertex {vertex} is another's neighbor, but its degree is 0: each edge must be listed at both ends"
    ))
}
