//! The adjacency-list query model, and graphs that answer it.

mod counted;
mod implicit;
mod permutation;
mod stored;

pub(crate) use counted::Counted;
pub use counted::Probes;
pub(crate) use implicit::ImplicitGraph;
pub use stored::{Dropped, StoredGraph};

use crate::error::{Error, Result};

/// A vertex id, from 0 to one less than the number of vertices.
pub type Vertex = u64;

/// All that an oracle may ask of an undirected graph. There is no coloring here and no iteration.
///
/// The same query must always get the same answer.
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
        }
    )*};
}

forward_graph!(&G, Box<G>, std::rc::Rc<G>, std::sync::Arc<G>);

#[inline]
pub(crate) fn check_vertex(vertex: Vertex, vertex_count: u64) -> Result<()> {
    if vertex < vertex_count {
        return Ok(());
    }
    let last = vertex_count.saturating_sub(1);
    Err(Error::out_of_range("vertex", vertex, format_args!("a whole number from 0 to {last}")))
}

#[cold]
pub(crate) fn no_such_position(vertex: Vertex, position: u32, degree: u32) -> Error {
    let allowed = match degree {
        0 => format!("below the degree of vertex {vertex}, which is 0"),
        _ => format!("a whole number from 0 to {} at vertex {vertex}", degree - 1),
    };
    Error::out_of_range("the neighbor index", position, allowed)
}
