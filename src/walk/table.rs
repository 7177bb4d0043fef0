//! The endpoints of a whole sample in one table, where one pass counts the collisions of all pairs.

use std::hint::black_box;

use super::shard::{Entry, Shard};
use super::{Bundles, reached_degrees};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::{filled, reserve};
use crate::progress::Progress;

/// Derived: a shard of about this many entries and its copy take 128 kB, and are sorted within the cache.
const SHARD_ENTRIES: f64 = 8192.0;
/// Derived: the cache holds a line at the end of so many shards. More are slow to fill.
const MAX_SHARDS: u64 = 1024;
/// A shard's room beyond its share. Derived: 3 standard deviations of a shard's length.
const SPARE_ROOM: f64 = 1.03;

/// Endpoints by vertex, each with the sample vertex that owns it. It can grow after it was read.
pub(crate) struct EndpointTable {
    /// The low bits of an id are stored, and the rest choose the shard.
    id_bits: u32,
    shards: Vec<Shard>,
    /// The weight of each owner's endpoints.
    pub(super) masses: Vec<f64>,
}

impl EndpointTable {
    /// The memory that one endpoint takes at the peak, with its share of the buckets and of the pool's filter.
    pub(crate) const BYTES_PER_END: f64 = 12.5;

    /// A table laid out for about `expected` endpoints.
    pub(crate) fn new(vertex_count: u64, expected: f64) -> Result<Self> {
        // Each growth of a wasm memory takes long, so it is made to grow once for all shards.
        reserve(black_box(&mut Vec::<u8>::new()), (Self::BYTES_PER_END * expected) as usize)?;
        let shard_bits = ((expected / SHARD_ENTRIES) as u64).clamp(1, MAX_SHARDS).ilog2();
        let id_bits = vertex_count.next_power_of_two().ilog2().saturating_sub(shard_bits).min(32);
        let mut shards = filled(Shard::default(), vertex_count.div_ceil(1 << id_bits) as usize)?;
        let share = (1u64 << id_bits).min(vertex_count) as f64 / vertex_count as f64;
        for shard in &mut shards {
            reserve(&mut shard.entries, (SPARE_ROOM * expected * share) as usize)?;
        }
        Ok(Self { id_bits, shards, masses: Vec::new() })
    }

    pub(super) fn len(&self) -> usize {
        self.shards.iter().map(|shard| shard.entries.len()).sum()
    }

    #[inline(never)]
    pub(crate) fn insert(&mut self, owner: usize, Bundles { ends, divisor }: Bundles) -> Result<()> {
        let entry = Entry::new(owner, divisor);
        self.masses.resize(self.masses.len().max(owner + 1), 0.0);
        self.masses[owner] += ends.len() as f64 * entry.weight();
        ends.iter().try_for_each(|&end| {
            let (shard, id) = self.place(end);
            self.shards[shard].push(entry.at(id))
        })
    }

    /// For each pair of different owners among `size`, how much more often than by chance their walks collide:
    /// 2m · Σ p(w) q(w) / deg w − 1. The matrix is row-major, with zeros on its diagonal.
    pub(crate) fn excess_collisions(
        &mut self,
        graph: &impl Graph,
        size: usize,
        progress: Progress,
    ) -> Result<Vec<f64>> {
        self.masses.resize(size, 0.0);
        // Each pair has a part of its sum on either side of the diagonal.
        let (mut sums, mut weights, mut owners) = (vec![0.0; size * size], vec![0.0; size], Vec::new());
        for shard in 0..self.shards.len() {
            progress.report(shard as f64 / self.shards.len() as f64)?;
            self.shards[shard].sort(self.id_bits)?;
            self.visit_shard(graph, shard, 2, |_, degree, entries| {
                for entry in entries {
                    owners.extend((weights[entry.owner()] == 0.0).then_some(entry.owner()));
                    weights[entry.owner()] += entry.weight();
                }
                while let Some(owner) = owners.pop() {
                    let weight = std::mem::take(&mut weights[owner]) / degree;
                    owners.iter().for_each(|&other| sums[owner * size + other] += weight * weights[other]);
                }
            })?;
        }
        let volume = 2.0 * graph.edge_count() as f64;
        let excess = |(i, j): (usize, usize)| match self.masses[i] * self.masses[j] {
            mass if mass > 0.0 && i != j => volume * (sums[i * size + j] + sums[j * size + i]) / mass - 1.0,
            _ => 0.0,
        };
        Ok((0..size * size).map(|cell| excess((cell / size, cell % size))).collect())
    }

    /// Shows `visit` each vertex that has entries, with its degree. This and the lookups need a table into which nothing
    /// was inserted since its collisions were counted.
    pub(super) fn visit(
        &self,
        graph: &impl Graph,
        mut visit: impl FnMut(Vertex, f64, &[Entry]),
    ) -> Result<()> {
        (0..self.shards.len()).try_for_each(|shard| self.visit_shard(graph, shard, 1, &mut visit))
    }

    /// The vertex of each entry.
    pub(super) fn vertices(&self) -> impl Iterator<Item = Vertex> {
        let shards = self.shards.iter().enumerate();
        shards.flat_map(move |(shard, own)| own.entries.iter().map(move |entry| self.vertex(shard, entry)))
    }

    #[inline]
    pub(super) fn at(&self, vertex: Vertex) -> impl Iterator<Item = &Entry> {
        let (shard, id) = self.place(vertex);
        self.shards[shard].at(id)
    }

    /// Asks for a degree only at a vertex with the `least` number of entries. Two are rare on a large graph.
    #[inline(never)]
    fn visit_shard(
        &self,
        graph: &impl Graph,
        shard: usize,
        least: usize,
        mut visit: impl FnMut(Vertex, f64, &[Entry]),
    ) -> Result<()> {
        let runs = Vec::from_iter(self.shards[shard].runs().filter(|run| run.len() >= least));
        let vertices = Vec::from_iter(runs.iter().map(|run| self.vertex(shard, &run[0])));
        for ((&vertex, degree), run) in vertices.iter().zip(reached_degrees(graph, &vertices)?).zip(runs) {
            visit(vertex, degree.into(), run);
        }
        Ok(())
    }

    #[inline]
    fn vertex(&self, shard: usize, entry: &Entry) -> Vertex {
        (shard as Vertex) << self.id_bits | Vertex::from(entry.id)
    }

    /// The shard of `vertex`, and its id there.
    #[inline]
    fn place(&self, vertex: Vertex) -> (usize, u32) {
        ((vertex >> self.id_bits) as usize, (vertex & ((1 << self.id_bits) - 1)) as u32)
    }
}
