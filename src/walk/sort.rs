//! Sorts a shard of endpoints.

use super::entry::Entry;
use crate::error::Result;
use crate::limits::reserve;

/// A pass sorts by so many bits, whose counters fit the first cache.
pub(super) const RADIX_BITS: u32 = 12;
/// It takes up to so many, for the second cache, where the counters are not many more than the entries.
pub(super) const WIDEST_RADIX_BITS: u32 = 17;

/// Scratch space for one shard after another.
#[derive(Default)]
pub(super) struct Sorter {
    spare: Vec<Entry>,
    counts: Vec<u32>,
}

impl Sorter {
    /// A stable radix sort on the `id_bits` that can differ.
    pub(super) fn sort_by_id(&mut self, entries: &mut Vec<Entry>, id_bits: u32) -> Result<()> {
        if entries.len() < 256 {
            entries.sort_by_key(|entry| entry.id());
            return Ok(());
        }
        let Self { spare, counts } = self;
        // The two trade places, so the spare needs the shard's room to grow too.
        reserve(spare, entries.capacity().saturating_sub(spare.len()))?;
        spare.resize(entries.len(), Entry::default());
        let passes = id_bits.div_ceil((entries.len().ilog2() + 3).clamp(RADIX_BITS, WIDEST_RADIX_BITS));
        for pass in 0..passes {
            let bits = id_bits.div_ceil(passes);
            counts.clear();
            counts.resize(1 << bits, 0);
            if passes == 1 {
                scatter(entries, spare, counts, |entry| entry.id() as usize);
            } else {
                scatter(entries, spare, counts, |entry| {
                    (entry.id() >> (pass * bits)) as usize & ((1 << bits) - 1)
                });
            }
            std::mem::swap(entries, spare);
        }
        Ok(())
    }
}

/// Orders by `digit`, which is an index of the zeros in `next`.
#[inline(never)]
fn scatter(from: &[Entry], to: &mut [Entry], next: &mut [u32], digit: impl Fn(Entry) -> usize) {
    from.iter().for_each(|&entry| next[digit(entry)] += 1);
    let mut total = 0;
    for slot in &mut *next {
        total += std::mem::replace(slot, total);
    }
    for &entry in from {
        let slot = &mut next[digit(entry)];
        to[*slot as usize] = entry;
        *slot += 1;
    }
}
