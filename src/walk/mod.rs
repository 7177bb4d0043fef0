//! Random walks, and the tables in which their endpoints collide.
//!
//! `Paper` takes [`PlainWalks`] and counts the ends of each set in a [`Distribution`]. `Fast` takes a [`Tree`] of bundles,
//! and keeps the ends of its whole sample in one [`EndpointTable`], which becomes the [`Pool`] that queries read.

mod bloom;
mod bundles;
mod distribution;
mod plain;
mod pool;
mod set_bits;
mod shard;
mod shuffle;
mod slice;
mod table;

pub(crate) use bundles::{Bundles, Fan, Tree};
pub(crate) use distribution::{Distribution, OverDegrees, Tally};
pub(crate) use plain::PlainWalks;
pub(crate) use pool::Pool;
pub(crate) use shard::MAX_OWNERS;
pub(crate) use shuffle::Shuffle;
pub(crate) use table::EndpointTable;

use crate::error::Result;
use crate::graph::{Graph, Vertex, one_way_edge};
use crate::limits::filled;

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

/// The degrees of `vertices` that walks have reached, which no undirected graph can give as 0.
fn reached_degrees(graph: &impl Graph, vertices: &[Vertex]) -> Result<Vec<u32>> {
    let mut degrees = filled(0, vertices.len())?;
    graph.degrees_of(vertices, &mut degrees)?;
    let isolated = degrees.iter().position(|&degree| degree == 0);
    isolated.map_or(Ok(degrees), |index| Err(one_way_edge(vertices[index])))
}
