//! The pool of a graph so large, or so seldom asked, that a row for every vertex would not pay.

use std::cell::{Cell, OnceCell};
use std::hint::black_box;

use super::entry::Entry;
use super::set_bits::set_bits;
use crate::error::Result;
use crate::graph::{Graph, Vertex, reached_degree};
use crate::limits::filled;

/// Derived: a lookup without the filters waits for two reads, each about as long as adding 4 entries to them.
const ENTRIES_PER_LOOKUP: usize = 8;

/// Where the sorted shards are cut further, into buckets of a few entries.
#[derive(Default)]
pub(super) struct Index {
    /// The low bits of an id, which may differ within a bucket.
    pub(super) bucket_bits: u32,
    /// Where each bucket ends in its shard.
    pub(super) ends: Vec<u32>,
}

/// Entries sorted by id, and cut by its high bits into shards.
pub(crate) struct SparsePool {
    id_bits: u32,
    shards: Vec<Vec<Entry>>,
    index: Index,
    /// Each owner's group, and the factor that makes that group's weights average 1.
    pub(super) shares: Vec<(usize, f64)>,
    /// A Bloom filter of one word for each bucket, which settles most misses with one read. A few queries do not
    /// repay them, so they wait until lookups have cost as much. The results are the same.
    filters: OnceCell<Vec<u32>>,
    lookups_left: Cell<usize>,
}

impl SparsePool {
    pub(super) fn new(
        id_bits: u32,
        shards: Vec<Vec<Entry>>,
        index: Index,
        shares: Vec<(usize, f64)>,
        lookups: f64,
    ) -> Result<Self> {
        let unfiltered = shards.iter().map(Vec::len).sum::<usize>() / ENTRIES_PER_LOOKUP;
        let (filters, lookups_left) = (OnceCell::new(), Cell::new(unfiltered));
        let pool = Self { id_bits, shards, index, shares, filters, lookups_left };
        if lookups > unfiltered as f64 {
            pool.make_filters()?;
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
        let filters = self.filters_for(ends.len())?;
        for (first, ends) in (0..).step_by(64).zip(ends.chunks(64)) {
            // Only the last loop has a branch that depends on memory, so the reads of the others overlap.
            let mut words = [0; 64];
            for (word, &end) in words.iter_mut().zip(ends) {
                *word = match filters {
                    Some(filters) => filters[(end >> self.index.bucket_bits) as usize],
                    None => u32::MAX * u32::from(!self.bucket(end).is_empty()),
                };
            }
            let mut passed = 0u64;
            for (place, (word, &end)) in words.iter().zip(ends).enumerate() {
                passed |= u64::from(signature(self.id(end)) & !word == 0) << place;
            }
            // Without filters, the first loop has found the buckets already.
            if filters.is_some() {
                self.prefetch(ends, passed);
            }
            for place in set_bits(passed).map(|bit| bit as usize) {
                let (end, mut degree) = (ends[place], 0);
                for entry in self.bucket(end).iter().filter(|entry| entry.id() == self.id(end)) {
                    if degree == 0 {
                        degree = reached_degree(graph, end)?;
                    }
                    let (group, scale) = self.shares[entry.owner()];
                    add(first + place, group, f64::from(entry.weight()) * scale / f64::from(degree));
                }
            }
        }
        Ok(())
    }

    /// Reads the bucket of each of `ends` that has `passed` its filter, so that the waits overlap.
    #[inline(never)]
    fn prefetch(&self, ends: &[Vertex], passed: u64) {
        let firsts = set_bits(passed).filter_map(|bit| self.bucket(ends[bit as usize]).first());
        black_box(firsts.fold(0, |ids, entry| ids ^ entry.id()));
    }

    /// The filters, once they are worth making for so many more `lookups`.
    fn filters_for(&self, lookups: usize) -> Result<Option<&[u32]>> {
        if let Some(filters) = self.filters.get() {
            return Ok(Some(filters));
        }
        if let Some(left) = self.lookups_left.get().checked_sub(lookups) {
            self.lookups_left.set(left);
            return Ok(None);
        }
        self.make_filters().map(Some)
    }

    fn make_filters(&self) -> Result<&[u32]> {
        let mut filters = filled(0, self.index.ends.len())?;
        let parts = filters.chunks_mut(1 << (self.id_bits - self.index.bucket_bits));
        parts
            .zip(&self.shards)
            .for_each(|(filters, shard)| add_to_filters(shard, self.index.bucket_bits, filters));
        Ok(self.filters.get_or_init(|| filters))
    }

    #[inline]
    fn id(&self, vertex: Vertex) -> u32 {
        (vertex & ((1 << self.id_bits) - 1)) as u32
    }

    #[inline(always)]
    fn bucket(&self, vertex: Vertex) -> &[Entry] {
        let Index { bucket_bits, ref ends } = self.index;
        let bucket = (vertex >> bucket_bits) as usize;
        let is_first = bucket.trailing_zeros() >= self.id_bits - bucket_bits;
        let start = if is_first { 0 } else { ends[bucket - 1] };
        &self.shards[(vertex >> self.id_bits) as usize][start as usize..ends[bucket] as usize]
    }
}

#[inline(never)]
fn add_to_filters(entries: &[Entry], bucket_bits: u32, filters: &mut [u32]) {
    for entry in entries {
        filters[(u64::from(entry.id()) >> bucket_bits) as usize] |= signature(entry.id());
    }
}

/// The three bits that an id sets in its bucket's filter.
#[inline]
fn signature(id: u32) -> u32 {
    let mixed = id.wrapping_mul(0x9e37_79b1);
    let hash = (mixed ^ (mixed >> 15)).wrapping_mul(0x85eb_ca6b);
    1 << (hash >> 27) | 1 << (hash >> 22 & 31) | 1 << (hash >> 17 & 31)
}
