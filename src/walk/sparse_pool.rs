//! The pool of a graph so large that nearly every lookup misses.

use super::bundles::MAX_FAN;
use super::entry::PoolEntry;
use crate::error::Result;
use crate::graph::{Graph, Vertex, reached_degree};
use crate::limits::filled;

/// Entries sorted by id, and cut by its high bits into shards and further into buckets of a few.
pub(crate) struct SparsePool {
    id_bits: u32,
    bucket_bits: u32,
    shards: Vec<Vec<PoolEntry>>,
    /// Whether the weights are divided by the degree already. If not, it is asked when a lookup hits.
    has_degrees: bool,
    /// Where each bucket ends in its shard.
    ends: Vec<u32>,
    /// A Bloom filter of one word for each bucket, which settles most misses with one read.
    filters: Vec<u32>,
}

impl SparsePool {
    pub(super) fn new(id_bits: u32, shards: Vec<Vec<PoolEntry>>, has_degrees: bool) -> Result<Self> {
        let per_shard = shards.iter().map(Vec::len).sum::<usize>() / shards.len();
        let index_bits = (per_shard / 2).max(1).ilog2().min(id_bits);
        let (bucket_bits, buckets) = (id_bits - index_bits, shards.len() << index_bits);
        let (mut ends, mut filters) = (filled(0, buckets)?, filled(0, buckets)?);
        let parts = ends.chunks_mut(1 << index_bits).zip(filters.chunks_mut(1 << index_bits));
        for (shard, (ends, filters)) in shards.iter().zip(parts) {
            index_shard(shard, bucket_bits, ends, filters);
        }
        Ok(Self { id_bits, bucket_bits, shards, has_degrees, ends, filters })
    }

    /// Shows `add` the index in `ends`, the group and the weight of each entry at one of them.
    /// No loop but the last has a branch that depends on memory, so the reads of each overlap.
    #[inline]
    pub(super) fn hits(
        &self,
        graph: &impl Graph,
        ends: &[Vertex],
        mut add: impl FnMut(usize, usize, f64),
    ) -> Result<()> {
        let (id_mask, filters) = ((1 << self.id_bits) - 1, &self.filters[..]);
        let mut words = [0; MAX_FAN as usize];
        for (word, end) in words.iter_mut().zip(ends) {
            *word = filters[(end >> self.bucket_bits) as usize];
        }
        let mut passed = 0u64;
        for (index, (word, end)) in words.iter().zip(ends).enumerate() {
            passed |= u64::from(signature((end & id_mask) as u32) & !word == 0) << index;
        }
        while passed != 0 {
            let index = passed.trailing_zeros() as usize;
            let end = ends[index];
            passed &= passed - 1;
            let mut hits =
                self.bucket(end).iter().filter(|entry| entry.id() == (end & id_mask) as u32).peekable();
            if hits.peek().is_some() {
                let degree = if self.has_degrees { 1.0 } else { f64::from(reached_degree(graph, end)?) };
                hits.for_each(|entry| add(index, entry.group(), entry.weight() / degree));
            }
        }
        Ok(())
    }

    #[inline]
    fn bucket(&self, vertex: Vertex) -> &[PoolEntry] {
        let bucket = (vertex >> self.bucket_bits) as usize;
        let is_first = bucket.trailing_zeros() >= self.id_bits - self.bucket_bits;
        let start = if is_first { 0 } else { self.ends[bucket - 1] };
        &self.shards[(vertex >> self.id_bits) as usize][start as usize..self.ends[bucket] as usize]
    }
}

#[inline(never)]
fn index_shard(entries: &[PoolEntry], bucket_bits: u32, ends: &mut [u32], filters: &mut [u32]) {
    for (end, entry) in (1..).zip(entries) {
        let bucket = (u64::from(entry.id()) >> bucket_bits) as usize;
        ends[bucket] = end;
        filters[bucket] |= signature(entry.id());
    }
    let mut reached = 0;
    for end in ends {
        reached = reached.max(*end);
        *end = reached;
    }
}

/// The three bits that an id sets in its bucket's filter.
#[inline]
fn signature(id: u32) -> u32 {
    let mixed = id.wrapping_mul(0x9e37_79b1);
    let hash = (mixed ^ (mixed >> 15)).wrapping_mul(0x85eb_ca6b);
    1 << (hash >> 27) | 1 << (hash >> 22 & 31) | 1 << (hash >> 17 & 31)
}
