//! The endpoints of a whole sample in one table, where one pass counts the collisions of all pairs.

use super::pool::{Pool, PoolEntry};
use super::{Bundle, reached_degree};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::{filled, reserve};
use crate::progress::Progress;

/// The most vertices whose walks a table can tell apart.
pub(crate) const MAX_OWNERS: usize = 1 << 10;

/// Shards of about this many entries are sorted within the cache.
const SHARD_ENTRIES: f64 = 32_768.0;
const RADIX_BITS: u32 = 11;

/// One endpoint. From the top: the id within its shard (32 bits), the owner (10), the bundle's
/// divisor less one (6), and the endpoint's degree (16), which is 0 until it has been asked.
#[derive(Clone, Copy)]
struct Entry(u64);

impl Entry {
    /// A degree is kept as a float of 11 mantissa bits, which is exact up to 4,096.
    const DROPPED_BITS: u32 = 12;
    const EXPONENT_OFFSET: u32 = (127 << 11) - 1;

    fn id(self) -> u32 {
        (self.0 >> 32) as u32
    }

    fn owner(self) -> usize {
        (self.0 >> 22) as usize % MAX_OWNERS
    }

    fn weight(self) -> f64 {
        1.0 / f64::from((self.0 >> 16) as u32 % 64 + 1)
    }

    fn has_degree(self) -> bool {
        self.0 as u16 != 0
    }

    fn degree(self) -> f64 {
        f32::from_bits((u32::from(self.0 as u16) + Self::EXPONENT_OFFSET) << Self::DROPPED_BITS).into()
    }

    fn set_degree(&mut self, degree: u32) {
        let packed = ((degree as f32).to_bits() >> Self::DROPPED_BITS) - Self::EXPONENT_OFFSET;
        self.0 |= u64::from(packed.min(u16::MAX.into()));
    }
}

/// Endpoints by vertex, each with the sample vertex that owns it. It can grow after it was read.
pub(crate) struct EndpointTable {
    vertex_count: u64,
    /// The low bits of an id are stored, and the rest choose the shard.
    id_bits: u32,
    shards: Vec<Vec<Entry>>,
    /// The weight of each owner's endpoints.
    masses: Vec<f64>,
}

impl EndpointTable {
    /// The memory that one endpoint takes at the peak, with its share of the [`Pool`]'s index.
    pub(crate) const BYTES_PER_END: f64 = 12.5;

    /// A table laid out for about `expected` endpoints.
    pub(crate) fn new(vertex_count: u64, expected: f64) -> Result<Self> {
        let shard_bits = ((expected / SHARD_ENTRIES) as u64).clamp(1, 1024).ilog2();
        let id_bits = vertex_count.next_power_of_two().ilog2().saturating_sub(shard_bits).min(32);
        let mut shards = filled(Vec::new(), vertex_count.div_ceil(1 << id_bits) as usize)?;
        let share =
            (1.03 * expected * (1u64 << id_bits).min(vertex_count) as f64 / vertex_count as f64) as usize;
        for shard in &mut shards {
            reserve(shard, share)?;
        }
        Ok(Self { vertex_count, id_bits, shards, masses: Vec::new() })
    }

    #[inline]
    pub(crate) fn insert(&mut self, owner: usize, bundle: &Bundle) -> Result<()> {
        if self.masses.len() <= owner {
            self.masses.resize(owner + 1, 0.0);
        }
        self.masses[owner] += bundle.mass();
        let label = (owner as u64) << 22 | u64::from(bundle.divisor - 1) << 16;
        for &end in bundle.ends {
            let shard = &mut self.shards[(end >> self.id_bits) as usize];
            if shard.len() == shard.capacity() {
                // Doubling would not fit in memory on the largest graphs.
                reserve(shard, shard.len() / 4 + 16)?;
            }
            shard.push(Entry((end & ((1 << self.id_bits) - 1)) << 32 | label));
        }
        Ok(())
    }

    /// For each pair of different owners, how much more often than by chance their walks collide:
    /// 2m · Σ p(w) q(w) / deg w − 1. The matrix is row-major, with zeros on its diagonal.
    pub(crate) fn excess_collisions(&mut self, graph: &impl Graph, progress: Progress) -> Result<Vec<f64>> {
        let size = self.masses.len();
        let mut sums = vec![0.0; size * size];
        let (mut weights, mut owners) = (vec![0.0; size], Vec::new());
        let mut scratch = Vec::new();
        let shard_count = self.shards.len();
        for (index, shard) in self.shards.iter_mut().enumerate().filter(|(_, shard)| !shard.is_empty()) {
            progress.report(index as f64 / shard_count as f64)?;
            sort_by_id(shard, &mut scratch, self.id_bits)?;
            for run in shard.chunk_by_mut(|a, b| a.id() == b.id()) {
                // The sort is stable, so the entry that learned the degree stays first.
                if !run[0].has_degree() {
                    let vertex = (index as Vertex) << self.id_bits | Vertex::from(run[0].id());
                    run[0].set_degree(reached_degree(graph, vertex)?);
                }
                if run.len() == 1 {
                    continue;
                }
                for entry in &*run {
                    if weights[entry.owner()] == 0.0 {
                        owners.push(entry.owner());
                    }
                    weights[entry.owner()] += entry.weight();
                }
                while let Some(owner) = owners.pop() {
                    let weight = std::mem::take(&mut weights[owner]) / run[0].degree();
                    owners.iter().for_each(|&other| sums[owner * size + other] += weight * weights[other]);
                }
            }
        }
        let volume = 2.0 * graph.edge_count() as f64;
        let excess = |(i, j): (usize, usize)| match self.masses[i] * self.masses[j] {
            mass if mass > 0.0 && i != j => volume * (sums[i * size + j] + sums[j * size + i]) / mass - 1.0,
            _ => 0.0,
        };
        Ok((0..size * size).map(|cell| excess((cell / size, cell % size))).collect())
    }

    /// Merges the owners of each group. Nothing may have been inserted since the collisions were counted.
    pub(crate) fn into_pool(self, groups: &[u8], edge_count: u128) -> Result<Pool> {
        let group_count = groups.iter().max().map_or(0, |&last| usize::from(last) + 1);
        let mut masses = vec![0.0; group_count];
        for (&group, mass) in groups.iter().zip(&self.masses) {
            masses[usize::from(group)] += mass;
        }
        let scales: Vec<f64> = masses.iter().map(|mass| 2.0 * edge_count as f64 / mass).collect();
        let mut weights = vec![0.0; group_count];
        let pool_shard = |mut shard: Vec<Entry>| {
            // A run never pools to more entries than it had, so the shard is rewritten in place.
            let (mut read, mut written) = (0, 0);
            while let Some(&first) = shard.get(read) {
                let mut present = 0u64;
                while let Some(entry) = shard.get(read).filter(|entry| entry.id() == first.id()) {
                    weights[usize::from(groups[entry.owner()])] += entry.weight();
                    present |= 1 << groups[entry.owner()];
                    read += 1;
                }
                while present != 0 {
                    let group = present.trailing_zeros() as usize;
                    let weight = std::mem::take(&mut weights[group]) * scales[group] / first.degree();
                    shard[written] = Entry(PoolEntry::new(first.id(), group, weight).0);
                    written += 1;
                    present &= present - 1;
                }
            }
            shard.truncate(written);
            shard.into_iter().map(|entry| PoolEntry(entry.0)).collect()
        };
        Pool::new(self.vertex_count, self.id_bits, self.shards.into_iter().map(pool_shard).collect())
    }
}

/// A stable radix sort on the `id_bits` that can differ.
fn sort_by_id(entries: &mut [Entry], scratch: &mut Vec<Entry>, id_bits: u32) -> Result<()> {
    if entries.len() < 256 {
        entries.sort_by_key(|entry| entry.id());
        return Ok(());
    }
    scratch.clear();
    reserve(scratch, entries.len())?;
    scratch.extend_from_slice(entries);
    let passes = id_bits.div_ceil(RADIX_BITS);
    // Both slices hold the data, so the first pass can read whichever makes the last write `entries`.
    let (mut from, mut to) = (entries, &mut scratch[..]);
    if passes % 2 == 1 {
        std::mem::swap(&mut from, &mut to);
    }
    for pass in 0..passes {
        let bits = id_bits.div_ceil(passes);
        let digit =
            |entry: &Entry| (entry.id() >> (pass * bits) & ((1 << bits) - 1)) as usize % (1 << RADIX_BITS);
        let mut next = [0u32; 1 << RADIX_BITS];
        from.iter().for_each(|entry| next[digit(entry)] += 1);
        let mut total = 0;
        for slot in &mut next {
            total += std::mem::replace(slot, total);
        }
        for entry in &*from {
            let slot = &mut next[digit(entry)];
            to[*slot as usize] = *entry;
            *slot += 1;
        }
        std::mem::swap(&mut from, &mut to);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::StoredGraph;
    use crate::random::Key;

    #[test]
    fn collisions_and_pooled_scores_equal_the_plain_sums_after_growth() {
        let (n, mut stream) = (5000u32, Key::new(1, "test").stream());
        let endpoints: Vec<u32> = (0..8 * n).flat_map(|edge| [edge % n, stream.below(n)]).collect();
        let graph = StoredGraph::from_edges(n.into(), &endpoints).unwrap().0;
        let mut table = EndpointTable::new(n.into(), 1e5).unwrap();
        let mut shares = vec![vec![0.0; n as usize]; 3];
        let mut excess = Vec::new();
        for divisor in [3, 64] {
            for (owner, share) in shares.iter_mut().enumerate() {
                let ends: Vec<Vertex> = (0..4000).map(|_| stream.below(n).into()).collect();
                ends.iter().for_each(|&end| share[end as usize] += 1.0 / f64::from(divisor));
                table.insert(owner, &Bundle { ends: &ends, divisor }).unwrap();
            }
            excess = table.excess_collisions(&graph, Progress::SILENT).unwrap();
        }
        let mass: f64 = shares[0].iter().sum();
        let density = |owner: usize, w: u32| {
            2.0 * graph.edge_count() as f64 * shares[owner][w as usize] / mass / graph.list(w).len() as f64
        };
        let expected: f64 = (0..n).map(|w| density(0, w) * shares[2][w as usize] / mass).sum();
        assert!((excess[2] - (expected - 1.0)).abs() < 1e-9 && excess[2] == excess[6]);

        let pool = table.into_pool(&[1, 0, 1], graph.edge_count()).unwrap();
        for w in 0..n {
            let mut scores = [0.0; 2];
            pool.score(&[w.into()], &mut scores);
            assert!((scores[0] - density(1, w)).abs() < 1e-3);
            assert!((scores[1] - (density(0, w) + density(2, w)) / 2.0).abs() < 1e-3);
        }
    }
}
