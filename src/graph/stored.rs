//! A graph held in memory.

use serde::Serialize;

use super::{Graph, Vertex, check_neighbor, check_vertex, no_such_position, one_way_edge};
use crate::error::{Error, Result, check_range};
use crate::limits::{check_memory, filled, reserve};
use crate::progress::Progress;
use crate::random::{Key, scale_below};

/// Adjacency lists in one array, with 32-bit ids.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StoredGraph {
    /// The list of `v` is `targets[offsets[v]..offsets[v + 1]]`.
    offsets: Vec<u32>,
    targets: Vec<u32>,
}

/// The edges that were left out to make a graph simple.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Dropped {
    /// Edges from a vertex to itself.
    pub self_loops: u64,
    /// Second and later mentions of an edge, in either direction.
    pub repeated_edges: u64,
}

impl StoredGraph {
    /// Builds a simple graph from `[u0, v0, u1, v1, ...]` in linear time. Lists keep the edges' order.
    ///
    /// ```
    /// use planted_coloring::StoredGraph;
    ///
    /// let (path, dropped) = StoredGraph::from_edges(3, &[0, 1, 1, 2, 1, 0])?;
    /// assert_eq!(path.list(1), [0, 2]);
    /// assert_eq!(dropped.repeated_edges, 1);
    /// # Ok::<(), planted_coloring::Error>(())
    /// ```
    pub fn from_edges(n: u64, endpoints: &[u32]) -> Result<(Self, Dropped)> {
        check_range("n", n, 1, u32::MAX.into())?;
        let (edges, leftover) = endpoints.as_chunks::<2>();
        if !leftover.is_empty() {
            return Err(Error::out_of_range("the number of endpoints", endpoints.len(), "even"));
        }
        check_memory(8.0 * (n as f64 + endpoints.len() as f64), || {
            format!("a graph with n = {n} and {} edges", edges.len())
        })?;
        if let Some(index) = endpoints.iter().position(|&end| u64::from(end) >= n) {
            check_range(&format!("endpoints[{index}]"), endpoints[index].into(), 0, n - 1)?;
        }

        let proper_edges = || edges.iter().filter(|[u, v]| u != v);
        let mut offsets = filled(0u32, n as usize + 1)?;
        for &end in proper_edges().flatten() {
            offsets[end as usize] += 1;
        }
        let mut total = 0;
        for offset in &mut offsets {
            total += *offset;
            *offset = total;
        }
        // Filling each list from its end leaves every offset at the start of its list.
        let mut targets = filled(0u32, total as usize)?;
        for &[u, v] in proper_edges().rev() {
            for (from, to) in [(u, v), (v, u)] {
                offsets[from as usize] -= 1;
                targets[offsets[from as usize] as usize] = to;
            }
        }

        let mut graph = Self { offsets, targets };
        let mut last_listed_by = filled(u32::MAX, n as usize)?;
        graph.retain(|from, to| std::mem::replace(&mut last_listed_by[to as usize], from) != from);
        let listed = u64::from(total / 2);
        let dropped = Dropped {
            self_loops: edges.len() as u64 - listed,
            repeated_edges: listed - graph.edge_count() as u64,
        };
        Ok((graph, dropped))
    }

    /// Reads all of `graph`, with 2m probes. Lists keep their order, and any repeated edges. A loop is refused.
    pub fn copy_of(graph: &impl Graph, progress: Progress) -> Result<Self> {
        let (n, entries) = (graph.vertex_count(), graph.edge_count().saturating_mul(2));
        check_memory(4.0 * (n as f64 + entries as f64), || {
            format!("reading all of a graph with n = {n} and {:.1e} edges", graph.edge_count() as f64)
        })?;
        let inconsistent = || {
            Error::Query(format!(
                "the lists must hold each of the {} edges once at each end, but do not",
                graph.edge_count()
            ))
        };
        let (mut offsets, mut targets) = (filled(0, n as usize + 1)?, Vec::new());
        reserve(&mut targets, entries as usize)?;
        // The two directions of each edge cancel in this sum.
        let (mut asymmetry, hash) = (0u64, |u, v| Key::new(u, "").with(v).bits());
        for vertex in 0..n {
            if vertex % 256 == 0 {
                progress.report(vertex as f64 / n as f64)?;
            }
            for position in 0..graph.degree(vertex)? {
                let neighbor = graph.neighbor(vertex, position)?;
                check_vertex(neighbor, n)?;
                check_neighbor(vertex, neighbor, n)?;
                if targets.len() == entries as usize {
                    return Err(inconsistent());
                }
                targets.push(neighbor as u32);
                asymmetry =
                    asymmetry.wrapping_add(hash(vertex, neighbor)).wrapping_sub(hash(neighbor, vertex));
            }
            offsets[vertex as usize + 1] = targets.len() as u32;
        }
        if asymmetry != 0 || targets.len() != entries as usize {
            return Err(inconsistent());
        }
        Ok(Self { offsets, targets })
    }

    /// A clone, or an error where memory runs out.
    pub(crate) fn try_clone(&self) -> Result<Self> {
        let copied = |items: &[u32]| -> Result<Vec<u32>> {
            let mut copy = Vec::new();
            reserve(&mut copy, items.len())?;
            copy.extend_from_slice(items);
            Ok(copy)
        };
        Ok(Self { offsets: copied(&self.offsets)?, targets: copied(&self.targets)? })
    }

    /// Wraps lists that the caller knows to be symmetric, in range and without loops.
    pub(crate) fn from_lists(offsets: Vec<u32>, targets: Vec<u32>) -> Self {
        debug_assert_eq!(offsets.last().map(|&end| end as usize), Some(targets.len()));
        Self { offsets, targets }
    }

    /// Keeps the list entries that `keep(from, to)` accepts, in place. It must keep the graph symmetric.
    pub(crate) fn retain(&mut self, mut keep: impl FnMut(u32, u32) -> bool) {
        let (mut start, mut kept) = (0, 0);
        for (from, end) in self.offsets[1..].iter_mut().enumerate() {
            kept = move_kept(&mut self.targets[..*end as usize], start, kept, |to| keep(from as u32, to));
            start = *end as usize;
            *end = kept as u32;
        }
        self.targets.truncate(kept);
        self.targets.shrink_to_fit();
    }

    /// The neighbors of `vertex`.
    ///
    /// # Panics
    /// If there is no such vertex. [`Graph::neighbor`] returns an error instead.
    #[inline]
    pub fn list(&self, vertex: u32) -> &[u32] {
        let vertex = vertex as usize;
        &self.targets[self.offsets[vertex] as usize..self.offsets[vertex + 1] as usize]
    }

    /// Each edge once, with its smaller end first.
    pub fn edges(&self) -> impl Iterator<Item = (u32, u32)> {
        (0..self.vertex_count() as u32)
            .flat_map(|u| self.list(u).iter().filter(move |&&v| u < v).map(move |&v| (u, v)))
    }

    #[inline]
    fn checked_list(&self, vertex: Vertex) -> Result<&[u32]> {
        check_vertex(vertex, self.vertex_count())?;
        Ok(self.list(vertex as u32))
    }
}

#[inline]
fn entry(list: &[u32], vertex: Vertex, position: u32) -> Result<Vertex> {
    match list.get(position as usize) {
        Some(&neighbor) => Ok(neighbor.into()),
        None => Err(no_such_position(vertex, position, list.len() as u32)),
    }
}

/// Moves the entries from `start` on that `keep` accepts down to `kept`, and returns where they end.
/// A call of its own, so that a wasm engine can switch to optimized code between lists.
#[inline(never)]
fn move_kept(targets: &mut [u32], start: usize, mut kept: usize, mut keep: impl FnMut(u32) -> bool) -> usize {
    for index in start..targets.len() {
        let to = targets[index];
        targets[kept] = to;
        kept += usize::from(keep(to));
    }
    kept
}

impl Graph for StoredGraph {
    #[inline]
    fn vertex_count(&self) -> u64 {
        self.offsets.len() as u64 - 1
    }

    fn edge_count(&self) -> u128 {
        self.targets.len() as u128 / 2
    }

    #[inline]
    fn degree(&self, vertex: Vertex) -> Result<u32> {
        Ok(self.checked_list(vertex)?.len() as u32)
    }

    #[inline]
    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        entry(self.checked_list(vertex)?, vertex, position)
    }

    #[inline]
    fn neighbors_at(&self, vertex: Vertex, positions: &[u32], found: &mut [Vertex]) -> Result<()> {
        let list = self.checked_list(vertex)?;
        for (slot, &position) in found.iter_mut().zip(positions) {
            *slot = entry(list, vertex, position)?;
        }
        Ok(())
    }

    fn degrees_of(&self, vertices: &[Vertex], degrees: &mut [u32]) -> Result<()> {
        let (starts, ends) = (&self.offsets[..self.offsets.len() - 1], &self.offsets[1..]);
        for (degree, &vertex) in degrees.iter_mut().zip(vertices) {
            check_vertex(vertex, starts.len() as u64)?;
            *degree = ends[vertex as usize] - starts[vertex as usize];
        }
        Ok(())
    }

    fn step(&self, walkers: &mut [Vertex], draws: &[u64]) -> Result<()> {
        let (starts, ends, targets) =
            (&self.offsets[..self.offsets.len() - 1], &self.offsets[1..], &self.targets[..]);
        for (at, &draw) in walkers.iter_mut().zip(draws) {
            check_vertex(*at, starts.len() as u64)?;
            let (start, end) = (starts[*at as usize], ends[*at as usize]);
            if start == end {
                return Err(one_way_edge(*at));
            }
            *at = (start + scale_below(draw, end - start)).into();
        }
        // A loop that does nothing but read lets the waits for memory overlap.
        walkers.iter_mut().zip(draws).for_each(|(at, _)| *at = targets[*at as usize].into());
        Ok(())
    }
}
