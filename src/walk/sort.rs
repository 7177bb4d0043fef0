//! Sorts a shard of endpoints, which indexes it too.

use super::entry::Entry;
use crate::counting_sort::counting_sort;
use crate::error::Result;
use crate::limits::reserve;

/// A pass sorts by so many bits, whose counters fit the first cache.
pub(super) const RADIX_BITS: u32 = 12;

/// Scratch space for one shard after another.
#[derive(Default)]
pub(super) struct Sorter {
    spare: Vec<Entry>,
    counts: Vec<u32>,
}

impl Sorter {
    /// A radix sort. Its last pass is by *bucket*, an id without its `bucket_bits` lowest, and turns the zeros in
    /// `ends` into where each bucket ends.
    pub(super) fn sort_by_id(
        &mut self,
        entries: &mut Vec<Entry>,
        bucket_bits: u32,
        ends: &mut [u32],
    ) -> Result<()> {
        let Self { spare, counts } = self;
        // The two trade places, so the spare needs the shard's room to grow too.
        reserve(spare, entries.capacity().saturating_sub(spare.len()))?;
        spare.resize(entries.len(), Entry::default());
        let passes = bucket_bits.div_ceil(entries.len().max(2).ilog2().min(RADIX_BITS));
        for pass in 0..passes {
            let bits = bucket_bits.div_ceil(passes);
            let (shift, mask) = ((pass * bits).min(31), (1 << bits) - 1);
            counts.clear();
            counts.resize(1 << bits, 0);
            scatter(entries, spare, counts, |id| id >> shift & mask);
        }
        match bucket_bits {
            0 => scatter(entries, spare, ends, |id| id),
            _ => scatter(entries, spare, ends, |id| (u64::from(id) >> bucket_bits) as u32),
        }
        Ok(())
    }
}

/// Orders `entries` stably by `digit`, which is an index of the zeros in `ends`.
fn scatter(entries: &mut Vec<Entry>, spare: &mut Vec<Entry>, ends: &mut [u32], digit: impl Fn(u32) -> u32) {
    counting_sort(entries.iter().copied(), spare, ends, |entry| digit(entry.id()) as usize);
    std::mem::swap(entries, spare);
}
