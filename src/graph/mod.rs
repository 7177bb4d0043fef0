//! The adjacency-list query model, and graphs that answer it.

mod counted;
mod implicit;
mod permutation;
mod stored;
mod uneven;

pub(crate) use counted::Counted;
pub use counted::Probes;
pub(crate) use implicit::ImplicitGraph;
pub use stored::{Dropped, StoredGraph};
pub(crate) use uneven::UnevenGraph;

use crate::error::{Error, Result};
use crate::random::scale_below;

/// The largest n and d of a graph that is computed on demand.
pub(crate) const MAX_IMPLICIT_VERTICES: u64 = 1_000_000_000_000;
const MAX_IMPLICIT_DEGREE: u64 = 2_000_000_000;

/// A vertex id, from 0 to one less than the number of vertices.
pub type Vertex = u64;

/// All that an oracle may ask of an undirected graph. There is no coloring here and no iteration.
///
/// The same query must always get the same answer. A vertex that lists itself is refused when that is read.
pub trait Graph {
    /// The number of vertices, n.
    fn vertex_count(&self) -> u64;

    /// The number of edges, m.
    fn edge_count(&self) -> u128;

    /// The number of neighbors of `vertex`.
    fn degree(&self, vertex: Vertex) -> Result<u32>;

    /// The neighbor at `position` in the list of `vertex`, counted from 0. This is one *probe*.
    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex>;

    /// One probe for each of `positions`, answered into `found`. Override it to share work among them.
    fn neighbors_at(&self, vertex: Vertex, positions: &[u32], found: &mut [Vertex]) -> Result<()> {
        for (slot, &position) in found.iter_mut().zip(positions) {
            *slot = self.neighbor(vertex, position)?;
        }
        Ok(())
    }

    /// One degree query for each of `vertices`, answered into `degrees`.
    #[doc(hidden)]
    fn degrees_of(&self, vertices: &[Vertex], degrees: &mut [u32]) -> Result<()> {
        for (slot, &vertex) in degrees.iter_mut().zip(vertices) {
            *slot = self.degree(vertex)?;
        }
        Ok(())
    }

    /// Moves each walker to the neighbor that its 64 random bits choose: one degree query and one probe
    /// each. A wrapper that passes this on whole is paid for once a batch instead of twice a step.
    #[doc(hidden)]
    fn step(&self, walkers: &mut [Vertex], draws: &[u64]) -> Result<()> {
        let vertex_count = self.vertex_count();
        for (at, &draw) in walkers.iter_mut().zip(draws) {
            let found = self.neighbor(*at, scale_below(draw, reached_degree(self, *at)?))?;
            *at = check_neighbor(*at, found, vertex_count)?;
        }
        Ok(())
    }
}

macro_rules! forward_graph {
    ($($pointer:ty),*) => {$(
        impl<G: Graph + ?Sized> Graph for $pointer {
            fn vertex_count(&self) -> u64 {
                (**self).vertex_count()
            }
            fn edge_count(&self) -> u128 {
                (**self).edge_count()
            }
            #[inline]
            fn degree(&self, vertex: Vertex) -> Result<u32> {
                (**self).degree(vertex)
            }
            #[inline]
            fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
                (**self).neighbor(vertex, position)
            }
            #[inline]
            fn neighbors_at(&self, vertex: Vertex, positions: &[u32], found: &mut [Vertex]) -> Result<()> {
                (**self).neighbors_at(vertex, positions, found)
            }
            fn degrees_of(&self, vertices: &[Vertex], degrees: &mut [u32]) -> Result<()> {
                (**self).degrees_of(vertices, degrees)
            }
            #[inline]
            fn step(&self, walkers: &mut [Vertex], draws: &[u64]) -> Result<()> {
                (**self).step(walkers, draws)
            }
        }
    )*};
}

forward_graph!(&G, Box<G>, std::rc::Rc<G>, std::sync::Arc<G>);

#[inline]
pub(crate) fn check_vertex(vertex: Vertex, vertex_count: u64) -> Result<()> {
    if vertex < vertex_count { Ok(()) } else { Err(no_such_vertex(vertex, vertex_count)) }
}

/// Lets no impossible neighbor of `vertex` through: none beyond the last id, and no loop.
#[inline]
fn check_neighbor(vertex: Vertex, found: Vertex, vertex_count: u64) -> Result<Vertex> {
    let is_possible = found < vertex_count && found != vertex;
    if is_possible { Ok(found) } else { Err(no_such_neighbor(vertex, found, vertex_count)) }
}

/// The degree of a vertex that a walk has reached, which no undirected graph can give as 0.
#[inline]
pub(crate) fn reached_degree(graph: &(impl Graph + ?Sized), vertex: Vertex) -> Result<u32> {
    match graph.degree(vertex)? {
        0 => Err(one_way_edge(vertex)),
        degree => Ok(degree),
    }
}

#[cold]
fn no_such_vertex(vertex: Vertex, vertex_count: u64) -> Error {
    let last = vertex_count.saturating_sub(1);
    Error::out_of_range("vertex", vertex, format_args!("a whole number from 0 to {last}"))
}

#[cold]
fn no_such_neighbor(vertex: Vertex, found: Vertex, vertex_count: u64) -> Error {
    if found == vertex {
        return Error::Query(format!(
            "vertex {vertex} lists itself as a neighbor: leave such loops out, as no coloring is proper with one"
        ));
    }
    let last = vertex_count.saturating_sub(1);
    Error::Query(format!("a neighbor of vertex {vertex} must be from 0 to {last}, but is {found}"))
}

#[cold]
pub(crate) fn one_way_edge(vertex: Vertex) -> Error {
    Error::Query(format!(
        "vertex {vertex} is another's neighbor, but its degree is 0: each edge must be listed at both ends"
    ))
}

#[cold]
pub(crate) fn no_such_position(vertex: Vertex, position: u32, degree: u32) -> Error {
    let allowed = match degree {
        0 => format!("below the degree of vertex {vertex}, which is 0"),
        _ => format!("a whole number from 0 to {} at vertex {vertex}", degree - 1),
    };
    Error::out_of_range("the neighbor index", position, allowed)
}
