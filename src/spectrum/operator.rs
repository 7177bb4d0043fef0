//! The normalized adjacency matrix, as something to multiply by.

use std::ops::Add;

use super::algebra::{Column, eigenpairs};
use crate::error::Result;
use crate::graph::{Graph, StoredGraph};
use crate::limits::{check_memory, filled};

/// The most columns that share one pass over the edges: a cache line of them.
pub(super) const MAX_LANES: usize = 8;
/// From this many vertices on, a pair of columns no longer fits in a core's own cache.
const LARGE: usize = 1 << 16;

/// The precision in which a pass holds the columns. Sums are always kept in `f64`.
trait Entry: Copy + Add<Output = Self> + Into<f64> {
    fn rounded(value: f64) -> Self;
}

impl Entry for f32 {
    fn rounded(value: f64) -> Self {
        value as Self
    }
}

impl Entry for f64 {
    fn rounded(value: f64) -> Self {
        value
    }
}

/// Ā = D^(−1/2) A D^(−1/2), with a row of zeros for each isolated vertex.
pub(super) struct Normalized<'a> {
    graph: &'a StoredGraph,
    /// The diagonal of D^(−1/2).
    scale: Column,
    /// e₁, the unit vector along the roots of the degrees. Without edges any unit vector serves.
    pub(super) top: Column,
}

impl<'a> Normalized<'a> {
    /// Refuses a graph on which the caller's `columns` would not fit in memory beside the matrix's own.
    pub(super) fn new(graph: &'a StoredGraph, columns: usize) -> Result<Self> {
        let n = graph.vertex_count();
        let vectors = columns + 2 + columns.min(MAX_LANES);
        check_memory(8.0 * vectors as f64 * n as f64, || {
            format!("spectral work on {vectors} vectors of length n = {n}")
        })?;
        let entries = 2.0 * graph.edge_count() as f64;
        let mut scale = filled(0.0, n as usize)?;
        let mut top = filled(if entries > 0.0 { 0.0 } else { 1.0 / libm::sqrt(n as f64) }, n as usize)?;
        for (vertex, (scale, top)) in scale.iter_mut().zip(&mut top).enumerate() {
            if let degree @ 1.. = graph.list(vertex as u32).len() {
                *scale = 1.0 / libm::sqrt(degree as f64);
                *top = libm::sqrt(degree as f64 / entries);
            }
        }
        Ok(Self { graph, scale, top })
    }

    /// The number of rows, n.
    pub(super) fn size(&self) -> usize {
        self.scale.len()
    }

    /// The eigenvalue of e₁.
    pub(super) fn top_value(&self) -> f64 {
        f64::from(self.graph.edge_count() > 0)
    }

    /// About how many operations one product takes, with `sweeps` passes over the vertices around it.
    /// Work is bounded by this count and not by a clock, so that results are the same everywhere.
    pub(super) fn cost(&self, sweeps: usize) -> f64 {
        2.0 * self.graph.edge_count() as f64 + sweeps as f64 * self.size() as f64
    }

    /// Ā times each of `columns`.
    pub(super) fn times(&self, columns: &[Column]) -> Result<Vec<Column>> {
        self.times_in::<f64>(columns)
    }

    /// The same to about seven digits, and on a large graph twice as fast: the time goes to fetching the
    /// neighbors' entries, and half as many bytes miss the cache far less often.
    pub(super) fn roughly_times(&self, columns: &[Column]) -> Result<Vec<Column>> {
        if self.size() < LARGE { self.times(columns) } else { self.times_in::<f32>(columns) }
    }

    fn times_in<T: Entry>(&self, columns: &[Column]) -> Result<Vec<Column>> {
        let mut products = columns.iter().map(|_| filled(0.0, self.size())).collect::<Result<Vec<_>>>()?;
        for (columns, products) in columns.chunks(MAX_LANES).zip(products.chunks_mut(MAX_LANES)) {
            match columns.len() {
                1 => self.pass::<T, 1>(columns, products),
                2 => self.pass::<T, 2>(columns, products),
                3 | 4 => self.pass::<T, 4>(columns, products),
                _ => self.pass::<T, MAX_LANES>(columns, products),
            }?;
        }
        Ok(products)
    }

    /// One pass over the edges. Interleaving the columns makes each neighbor one read and a vector sum.
    #[inline(never)]
    fn pass<T: Entry, const LANES: usize>(&self, columns: &[Column], products: &mut [Column]) -> Result<()> {
        let mut rows = filled([T::rounded(0.0); LANES], self.size())?;
        for (lane, column) in columns.iter().enumerate() {
            for ((row, entry), scale) in rows.iter_mut().zip(column).zip(&self.scale) {
                row[lane] = T::rounded(entry * scale);
            }
        }
        for (vertex, scale) in self.scale.iter().enumerate() {
            let sums = sum_rows(&rows, self.graph.list(vertex as u32));
            for (product, sum) in products.iter_mut().zip(sums) {
                product[vertex] = sum * scale;
            }
        }
        Ok(())
    }

    /// All n eigenvalues in ascending order, in O(n³) time. For small graphs only.
    pub(super) fn all_eigenvalues(&self) -> Result<Vec<f64>> {
        let n = self.size();
        let mut counts = vec![0.0; n * n];
        for (u, v) in self.graph.edges() {
            counts[v as usize * n + u as usize] += 1.0;
        }
        Ok(eigenpairs(n, |i, j| counts[i * n + j] * self.scale[i] * self.scale[j])?.0)
    }
}

/// A call of its own, so that a wasm engine can switch to optimized code between lists.
#[inline(never)]
fn sum_rows<T: Entry, const LANES: usize>(rows: &[[T; LANES]], list: &[u32]) -> [f64; LANES] {
    let mut sums = [0.0; LANES];
    // Four at a time, or each addition would wait for the one before it.
    let (fours, rest) = list.as_chunks::<4>();
    for &[a, b, c, d] in fours {
        let [a, b, c, d] = [&rows[a as usize], &rows[b as usize], &rows[c as usize], &rows[d as usize]];
        for lane in 0..LANES {
            sums[lane] += ((a[lane] + b[lane]) + (c[lane] + d[lane])).into();
        }
    }
    for &neighbor in rest {
        for (sum, entry) in sums.iter_mut().zip(rows[neighbor as usize]) {
            *sum += entry.into();
        }
    }
    sums
}
