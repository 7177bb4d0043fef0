//! Random walks, and the tables in which their endpoints collide.

mod bundles;
mod collisions;
mod distribution;
mod entry;
mod plain;
mod pool;
mod shuffle;
mod sort;
mod sparse_pool;
mod table;

pub(crate) use bundles::{Bundle, Bundles, Fan, MAX_FAN, Tree};
pub(crate) use distribution::{Distribution, OverDegrees, Tally};
pub(crate) use entry::MAX_OWNERS;
pub(crate) use plain::PlainWalks;
pub(crate) use pool::Pool;
pub(crate) use shuffle::Shuffle;
pub(crate) use table::EndpointTable;

use crate::error::Result;
use crate::graph::{Graph, Vertex, reached_degree};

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
