//! The endpoints of a whole sample in one table, where one pass counts the collisions of all pairs.

use super::collisions::Collisions;
use super::entry::Entry;
use super::slots::Slots;
use super::sort::{RADIX_BITS, Sorter};
use super::sparse_pool::{Index, SparsePool};
use super::{Batch, Pool};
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
/// Derived: of 1.3 endpoints for each vertex, this share are at one with more than its four slots hold.
const CROWDED_SHARE: f64 = 0.04;

/// Endpoints by vertex, each with the sample vertex that owns it. It can grow after it was read.
pub(crate) struct EndpointTable {
    vertex_count: u64,
    /// What these hold is not in the shards. After a count, no vertex has endpoints in both.
    slots: Option<Slots>,
    /// The endpoints in both.
    len: usize,
    /// The low bits of an id are stored, and the rest choose the shard.
    id_bits: u32,
    shards: Vec<Vec<Entry>>,
    /// The weight of each owner's endpoints.
    masses: Vec<f64>,
    /// As of the latest count.
    index: Index,
    /// For each shard, the degrees of its vertices with several entries, as of the latest count.
    met_degrees: Vec<Vec<u32>>,
}

impl EndpointTable {
    /// The memory that one endpoint takes at the peak, with its share of the [`Pool`]'s index. A small table may take
    /// up to 32 MB more.
    pub(crate) const BYTES_PER_END: f64 = 12.5;

    /// A table laid out for about `expected` endpoints.
    pub(crate) fn new(vertex_count: u64, expected: f64) -> Result<Self> {
        let slots = Slots::new(vertex_count, expected)?;
        let expected = if slots.is_some() { CROWDED_SHARE * expected } else { expected };
        let shard_bits = ((expected / SHARD_ENTRIES) as u64).clamp(1, MAX_SHARDS).ilog2();
        let mut id_bits = vertex_count.next_power_of_two().ilog2().saturating_sub(shard_bits).min(32);
        // Up to four times the shards are worth a pass of the sort.
        if (1..=2).contains(&id_bits.saturating_sub(RADIX_BITS)) && vertex_count >> RADIX_BITS <= MAX_SHARDS {
            id_bits = RADIX_BITS;
        }
        let mut shards = filled(Vec::new(), vertex_count.div_ceil(1 << id_bits) as usize)?;
        let share = (SPARE_ROOM * expected * (1u64 << id_bits).min(vertex_count) as f64 / vertex_count as f64)
            as usize;
        for shard in &mut shards {
            reserve(shard, share)?;
        }
        Ok(Self {
            vertex_count,
            slots,
            len: 0,
            id_bits,
            shards,
            masses: Vec::new(),
            index: Index::default(),
            met_degrees: Vec::new(),
        })
    }

    #[inline(never)]
    pub(crate) fn insert(&mut self, owner: usize, batch: Batch) -> Result<()> {
        if self.masses.len() <= owner {
            self.masses.resize(owner + 1, 0.0);
        }
        self.len += batch.ends.len();
        for (bundle, ends) in batch.split() {
            let label = Entry::new(owner, bundle.divisor);
            self.masses[owner] += ends.len() as f64 * f64::from(label.weight());
            let ends = self.slots.as_mut().map_or(ends, |slots| slots.insert(label, ends));
            push(&mut self.shards, self.id_bits, ends, label)?;
        }
        Ok(())
    }

    /// For each pair of different owners, how much more often than by chance their walks collide:
    /// 2m · Σ p(w) q(w) / deg w − 1. The matrix is row-major, with zeros on its diagonal.
    pub(crate) fn excess_collisions(&mut self, graph: &impl Graph, progress: Progress) -> Result<Vec<f64>> {
        self.vacate_crowded_slots()?;
        let size = self.masses.len();
        let mut collisions = Collisions::new(size, self.shards.iter().map(Vec::len).max().unwrap_or(0))?;
        let mut sorter = Sorter::default();
        let (shard_count, index_bits) = (self.shards.len(), self.index_bits());
        let bucket_bits = self.id_bits - index_bits;
        // The old index goes first, for the sake of the peak.
        (self.index, self.met_degrees) = (Index::default(), vec![Vec::new(); shard_count]);
        let buckets = self.vertex_count.div_ceil(1 << bucket_bits) as usize;
        self.index.bucket_bits = bucket_bits;
        reserve(&mut self.index.ends, buckets)?;
        for (number, shard) in self.shards.iter_mut().enumerate() {
            // Cleared only now, the counters are still in the cache when they are used.
            let first = self.index.ends.len();
            self.index.ends.resize(buckets.min(first + (1 << index_bits)), 0);
            let ends = &mut self.index.ends[first..];
            if shard.is_empty() {
                continue;
            }
            progress.report(number as f64 / shard_count as f64)?;
            sorter.sort_by_id(shard, bucket_bits, ends)?;
            self.met_degrees[number] = collisions.count(graph, (number as Vertex) << self.id_bits, shard)?;
        }
        if let Some(slots) = &mut self.slots {
            slots.count(graph, &mut collisions.sums, size)?;
        }
        let volume = 2.0 * graph.edge_count() as f64;
        let excess = |(i, j): (usize, usize)| match self.masses[i] * self.masses[j] {
            mass if mass > 0.0 && i != j => volume * collisions.between(i, j) / mass - 1.0,
            _ => 0.0,
        };
        Ok((0..size * size).map(|cell| excess((cell / size, cell % size))).collect())
    }

    /// Where an endpoint found no slot, those in the slots follow it into the shards, so that they meet there.
    fn vacate_crowded_slots(&mut self) -> Result<()> {
        let Some(slots) = &mut self.slots else { return Ok(()) };
        for number in 0..self.shards.len() {
            for index in 0..self.shards[number].len() {
                let vertex =
                    (number as Vertex) << self.id_bits | Vertex::from(self.shards[number][index].id());
                slots
                    .take(vertex)
                    .try_for_each(|label| push(&mut self.shards, self.id_bits, &[vertex], label))?;
            }
        }
        Ok(())
    }

    /// Merges the owners of each group, and leaves out those that have none. Nothing may have been inserted since the
    /// collisions were counted.
    pub(crate) fn into_pool(
        self,
        graph: &impl Graph,
        groups: &[Option<usize>],
        lookups: f64,
    ) -> Result<Pool> {
        let group_count = groups.iter().flatten().max().map_or(0, |&last| last + 1);
        let mut masses = vec![0.0; group_count];
        for (group, mass) in groups.iter().zip(&self.masses) {
            group.inspect(|&group| masses[group] += mass);
        }
        let share = |group: usize| (group, 2.0 * graph.edge_count() as f64 / masses[group]);
        let shares: Vec<(usize, f64)> = groups.iter().map(|group| group.map_or((0, 0.0), share)).collect();

        if Pool::dense_pays(self.vertex_count, self.len, group_count, lookups) {
            let mut rows =
                Pool::dense_rows(graph, self.id_bits, &self.shards, &self.met_degrees, &shares, group_count)?;
            if let Some(slots) = &self.slots {
                slots.add_to_rows(graph, &shares, &mut rows, group_count)?;
            }
            return Ok(Pool::Dense(rows));
        }
        // The filters take their room.
        drop(self.met_degrees);
        Ok(Pool::Sparse(SparsePool::new(self.id_bits, self.shards, self.index, shares, lookups)?, self.slots))
    }

    /// How many of an id's bits choose its bucket: all, where that sorts a small table in one pass.
    fn index_bits(&self) -> u32 {
        let per_shard = self.shards.iter().map(Vec::len).sum::<usize>() / self.shards.len();
        let buckets = if self.id_bits <= RADIX_BITS && 8 * per_shard as u64 >= 1 << self.id_bits {
            16 * per_shard
        } else {
            per_shard / 2
        };
        buckets.max(1).ilog2().min(self.id_bits)
    }
}

#[inline]
fn push(shards: &mut [Vec<Entry>], id_bits: u32, mut ends: &[Vertex], label: Entry) -> Result<()> {
    while !ends.is_empty()
        && let Some(full) = push_while_room(shards, id_bits, &mut ends, label)
    {
        // Doubling would not fit in memory on the largest graphs.
        let more = full.len() / 4 + 16;
        reserve(full, more)?;
    }
    Ok(())
}

/// Takes from the front of `ends`, and returns the first shard that is full. With no call in it, the loop keeps its
/// values in registers.
#[inline(never)]
fn push_while_room<'a>(
    shards: &'a mut [Vec<Entry>],
    id_bits: u32,
    ends: &mut &[Vertex],
    label: Entry,
) -> Option<&'a mut Vec<Entry>> {
    let (mask, mut rest) = ((1 << id_bits) - 1, ends.iter());
    while let Some(&end) = rest.next() {
        let index = (end >> id_bits) as usize;
        if shards[index].len() == shards[index].capacity() {
            *ends = &ends[ends.len() - rest.len() - 1..];
            return Some(&mut shards[index]);
        }
        shards[index].push(label.at((end & mask) as u32));
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::StoredGraph;
    use crate::random::Key;
    use crate::walk::bundles::Bundle;

    #[test]
    fn collisions_and_pooled_scores_equal_the_plain_sums_after_growth() {
        // Long runs in shards, slots that overflow, slots that mostly suffice, and hardly any meetings.
        for walks in [20_000, 1500, 400, 150] {
            assert_eq!(matches!(checked_pool(walks, walks, 1e6), Pool::Dense(_)), walks > 150);
            assert!(
                matches!(checked_pool(walks, walks, 1.0), Pool::Sparse(_, slots) if slots.is_some() == matches!(walks, 400 | 1500))
            );
        }
    }

    #[test]
    fn slots_give_way_when_a_table_outgrows_its_plan() {
        for lookups in [1.0, 1e6] {
            checked_pool(400, 20_000, lookups);
        }
    }

    #[test]
    fn bundles_beyond_those_that_slots_can_name_still_meet_the_earlier_ones() {
        let graph = StoredGraph::from_edges(2, &[0, 1]).unwrap().0;
        let mut table = EndpointTable::new(2, 2.0).unwrap();
        let mut insert = |owner, ends: &[Vertex]| {
            table.insert(owner, Batch { bundles: &[Bundle { len: ends.len(), divisor: 1 }], ends }).unwrap();
        };
        insert(0, &[1]);
        (0..u16::MAX).for_each(|_| insert(0, &[]));
        insert(1, &[1]);
        // 2m · p(w) q(w) / deg w − 1 = 2 − 1.
        assert_eq!(table.excess_collisions(&graph, Progress::SILENT).unwrap(), [0.0, 1.0, 1.0, 0.0]);
    }

    #[test]
    fn a_group_whose_walks_all_stepped_back_scores_nothing() {
        let graph = StoredGraph::from_edges(2, &[0, 1]).unwrap().0;
        let mut table = EndpointTable::new(2, 2.0).unwrap();
        table.insert(0, Batch { bundles: &[Bundle { len: 0, divisor: 1 }], ends: &[] }).unwrap();
        table.insert(1, Batch { bundles: &[Bundle { len: 2, divisor: 2 }], ends: &[1, 1] }).unwrap();
        table.excess_collisions(&graph, Progress::SILENT).unwrap();
        let (pool, mut scores) = (table.into_pool(&graph, &[0, 1].map(Some), 1e6).unwrap(), [0.0; 2]);
        pool.score(&graph, Batch { bundles: &[Bundle { len: 1, divisor: 1 }], ends: &[1] }, 2, &mut scores)
            .unwrap();
        assert_eq!(scores, [0.0, 2.0]);
    }

    /// Three owners take `walks` walks, twice, where the table expects `planned`.
    fn checked_pool(planned: usize, walks: usize, lookups: f64) -> Pool {
        let (n, mut stream) = (5000u32, Key::new(1, "test").stream());
        let endpoints: Vec<u32> = (0..8 * n).flat_map(|edge| [edge % n, stream.below(n)]).collect();
        let graph = StoredGraph::from_edges(n.into(), &endpoints).unwrap().0;
        let mut table = EndpointTable::new(n.into(), 6.0 * planned as f64).unwrap();
        let mut shares = vec![vec![0.0; n as usize]; 3];
        let mut excess = Vec::new();
        for divisor in [3, 64] {
            let weight = f64::from(Entry::new(0, divisor).weight());
            assert!((weight * f64::from(divisor) - 1.0).abs() < 1.0 / 8192.0);
            for (owner, share) in shares.iter_mut().enumerate() {
                let ends: Vec<Vertex> = (0..walks).map(|_| stream.below(n).into()).collect();
                ends.iter().for_each(|&end| share[end as usize] += weight);
                table
                    .insert(owner, Batch { bundles: &[Bundle { len: walks, divisor }], ends: &ends })
                    .unwrap();
            }
            excess = table.excess_collisions(&graph, Progress::SILENT).unwrap();
        }
        let mass: f64 = shares[0].iter().sum();
        let density = |owner: usize, w: u32| {
            2.0 * graph.edge_count() as f64 * shares[owner][w as usize] / mass / graph.list(w).len() as f64
        };
        let expected: f64 = (0..n).map(|w| density(0, w) * shares[2][w as usize] / mass).sum();
        // The terms are positive, and each is rounded to single precision three times, by half an epsilon.
        assert!((excess[2] + 1.0 - expected).abs() <= 1.5 * f64::from(f32::EPSILON) * expected);
        assert_eq!(excess[2], excess[6]);

        let pool = table.into_pool(&graph, &[1, 0, 1].map(Some), lookups).unwrap();
        for w in 0..n {
            let mut scores = [0.0; 2];
            let batch = Batch { bundles: &[Bundle { len: 1, divisor: 1 }], ends: &[w.into()] };
            pool.score(&graph, batch, 2, &mut scores).unwrap();
            assert!((scores[0] - density(1, w)).abs() < 1e-3);
            assert!((scores[1] - (density(0, w) + density(2, w)) / 2.0).abs() < 1e-3);
        }
        pool
    }
}
