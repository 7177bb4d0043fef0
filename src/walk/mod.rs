//! Random walks, and the tables in which their endpoints collide.

mod bundles;
mod collisions;
mod distribution;
mod entry;
mod known_degrees;
mod plain;
mod pool;
mod set_bits;
mod shuffle;
mod slice;
mod slots;
mod sort;
mod sparse_pool;
mod table;

pub(crate) use bundles::{BATCH, Batch, Bundles, Fan, Tree};
pub(crate) use distribution::{Distribution, OverDegrees, Tally};
pub(crate) use entry::MAX_OWNERS;
pub(crate) use known_degrees::KnownDegrees;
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

/// [`reached_degree`] for each of `vertices`.
#[inline(never)]
fn reached_degrees(graph: &impl Graph, vertices: &[Vertex], degrees: &mut [u32]) -> Result<()> {
    graph.degrees_of(vertices, degrees)?;
    // A search that may stop early would not run in SIMD.
    if degrees.iter().fold(true, |all, &degree| all & (degree > 0)) {
        return Ok(());
    }
    match degrees.iter().position(|&degree| degree == 0) {
        Some(index) => reached_degree(graph, vertices[index]).map(|degree| degrees[index] = degree),
        None => Ok(()),
    }
}
