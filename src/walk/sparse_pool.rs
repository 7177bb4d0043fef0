//! The pool of a graph so large that nearly every lookup misses.

use std::cell::{Cell, OnceCell};

use super::entry::Entry;
use crate::error::Result;
use crate::graph::{Graph, Vertex, reached_degree};
use crate::limits::filled;

/// Derived: a binary search waits for a dozen reads in turn, each about as long as indexing 2 entries.
const ENTRIES_PER_SEARCH: usize = 24;

/// Entries sorted by id, and cut by its high bits into shards.
pub(crate) struct SparsePool {
    id_bits: u32,
    shards: Vec<Vec<Entry>>,
    /// Each owner's group, and the factor that makes that group's weights average 1.
    shares: Vec<(usize, f64)>,
    /// A few queries do not repay an index, so it waits until searches have cost as much. The results are the same.
    index: OnceCell<Index>,
    searches_left: Cell<usize>,
}

/// Cuts each shard further, into buckets of a few entries.
struct Index {
    bucket_bits: u32,
    /// Where each bucket ends in its shard.
    ends: Vec<u32>,
    /// A Bloom filter of one word for each bucket, which settles most misses with one read.
    filters: Vec<u32>,
}

impl SparsePool {
    pub(super) fn new(
        id_bits: u32,
        shards: Vec<Vec<Entry>>,
        shares: Vec<(usize, f64)>,
        lookups: f64,
    ) -> Result<Self> {
        let searches = shards.iter().map(Vec::len).sum::<usize>() / ENTRIES_PER_SEARCH;
        let pool =
            Self { id_bits, shards, shares, index: OnceCell::new(), searches_left: Cell::new(searches) };
        if lookups > searches as f64 {
            pool.index()?;
        }
        Ok(pool)
    }

    /// Shows `add` the place in `ends`, the group and the weight of each entry at one of them, in order.
    #[inline]
    pub(super) fn hits(
        &self,
        graph: &impl Graph,
        ends: &[Vertex],
        mut add: impl FnMut(usize, usize, f64),
    ) -> Result<()> {
        // `from` begins at or before the first entry at that end.
        let mut add_from = |place: usize, from: &[Entry]| -> Result<()> {
            let (end, id) = (ends[place], self.id(ends[place]));
            let mut degree = 0;
            for entry in from.iter().skip_while(|entry| entry.id() < id).take_while(|entry| entry.id() == id)
            {
                if degree == 0 {
                    degree = reached_degree(graph, end)?;
                }
                let (group, scale) = self.shares[entry.owner()];
                add(place, group, f64::from(entry.weight()) * scale / f64::from(degree));
            }
            Ok(())
        };
        if let (None, Some(left)) = (self.index.get(), self.searches_left.get().checked_sub(ends.len())) {
            self.searches_left.set(left);
            return ends.iter().enumerate().try_for_each(|(place, &end)| {
                let shard = self.shard(end);
                add_from(place, &shard[shard.partition_point(|entry| entry.id() < self.id(end))..])
            });
        }

        let index = self.index()?;
        for (first, ends) in (0..).step_by(64).zip(ends.chunks(64)) {
            // Only the last loop has a branch that depends on memory, so the reads of the others overlap.
            let mut words = [0; 64];
            for (word, end) in words.iter_mut().zip(ends) {
                *word = index.filters[(end >> index.bucket_bits) as usize];
            }
            let mut passed = 0u64;
            for (place, (word, &end)) in words.iter().zip(ends).enumerate() {
                passed |= u64::from(signature(self.id(end)) & !word == 0) << place;
            }
            while passed != 0 {
                let place = passed.trailing_zeros() as usize;
                passed &= passed - 1;
                add_from(first + place, self.bucket(index, ends[place]))?;
            }
        }
        Ok(())
    }

    fn index(&self) -> Result<&Index> {
        if let Some(index) = self.index.get() {
            return Ok(index);
        }
        let per_shard = self.shards.iter().map(Vec::len).sum::<usize>() / self.shards.len();
        let index_bits = (per_shard / 2).max(1).ilog2().min(self.id_bits);
        let (bucket_bits, buckets) = (self.id_bits - index_bits, self.shards.len() << index_bits);
        let (mut ends, mut filters) = (filled(0, buckets)?, filled(0, buckets)?);
        let parts = ends.chunks_mut(1 << index_bits).zip(filters.chunks_mut(1 << index_bits));
        for (shard, (ends, filters)) in self.shards.iter().zip(parts) {
            index_shard(shard, bucket_bits, ends, filters);
        }
        Ok(self.index.get_or_init(|| Index { bucket_bits, ends, filters }))
    }

    #[inline]
    fn id(&self, vertex: Vertex) -> u32 {
        (vertex & ((1 << self.id_bits) - 1)) as u32
    }

    #[inline]
    fn shard(&self, vertex: Vertex) -> &[Entry] {
        &self.shards[(vertex >> self.id_bits) as usize]
    }

    #[inline]
    fn bucket(&self, index: &Index, vertex: Vertex) -> &[Entry] {
        let bucket = (vertex >> index.bucket_bits) as usize;
        let is_first = bucket.trailing_zeros() >= self.id_bits - index.bucket_bits;
        let start = if is_first { 0 } else { index.ends[bucket - 1] };
        &self.shard(vertex)[start as usize..index.ends[bucket] as usize]
    }
}

#[inline(never)]
fn index_shard(entries: &[Entry], bucket_bits: u32, ends: &mut [u32], filters: &mut [u32]) {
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
