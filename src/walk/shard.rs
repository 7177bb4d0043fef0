//! The endpoints at one range of ids, sorted so that those at one vertex lie together and can be looked up.

use crate::error::Result;
use crate::limits::{filled, reserve};

/// The most vertices whose walks a table can tell apart.
pub(crate) const MAX_OWNERS: usize = 1 << 10;

/// One endpoint in one word, since the largest tables hold a hundred million.
#[derive(Clone, Copy, Default)]
pub(super) struct Entry {
    /// Its vertex, counted from the first of the shard.
    pub(super) id: u32,
    /// Its weight as a float, whose last ten bits give way to its owner.
    label: u32,
}

impl Entry {
    const OWNER_BITS: u32 = MAX_OWNERS as u32 - 1;

    /// What the endpoints of one bundle have in common.
    pub(super) fn new(owner: usize, divisor: u32) -> Self {
        Self { id: 0, label: (1.0 / divisor as f32).to_bits() & !Self::OWNER_BITS | owner as u32 }
    }

    pub(super) fn at(self, id: u32) -> Self {
        Self { id, ..self }
    }

    pub(super) fn owner(self) -> usize {
        (self.label & Self::OWNER_BITS) as usize
    }

    /// 1/divisor, to 13 bits.
    pub(super) fn weight(self) -> f64 {
        f32::from_bits(self.label & !Self::OWNER_BITS).into()
    }
}

#[derive(Clone, Default)]
pub(super) struct Shard {
    pub(super) entries: Vec<Entry>,
    /// The ids that differ only in so many low bits form a *bucket*, of a few entries.
    bucket_bits: u32,
    /// Where each bucket starts, and where the last one ends.
    starts: Vec<u32>,
}

impl Shard {
    #[inline]
    pub(super) fn push(&mut self, entry: Entry) -> Result<()> {
        if self.entries.len() == self.entries.capacity() {
            // Doubling would not fit in memory on the largest graphs.
            let more = self.entries.len() / 4 + 16;
            reserve(&mut self.entries, more)?;
        }
        self.entries.push(entry);
        Ok(())
    }

    /// Deals the entries into their buckets by counting, and sorts each bucket. Ids have `id_bits`.
    #[inline(never)]
    pub(super) fn sort(&mut self, id_bits: u32) -> Result<()> {
        self.bucket_bits = id_bits.saturating_sub((self.entries.len() / 2).max(2).ilog2());
        self.starts = filled(0, (1 << (id_bits - self.bucket_bits)) + 1)?;
        let (starts, bits, mut unsorted) = (&mut self.starts[..], self.bucket_bits, Vec::new());
        reserve(&mut unsorted, self.entries.len())?;
        unsorted.extend_from_slice(&self.entries);
        unsorted.iter().for_each(|entry| starts[(entry.id >> bits) as usize] += 1);
        (1..starts.len()).for_each(|bucket| starts[bucket] += starts[bucket - 1]);
        // Filling each bucket from its end leaves it at its start.
        for &entry in unsorted.iter().rev() {
            let start = &mut starts[(entry.id >> bits) as usize];
            *start -= 1;
            self.entries[*start as usize] = entry;
        }
        for pair in starts.windows(2) {
            self.entries[pair[0] as usize..pair[1] as usize].sort_by_key(|entry| entry.id);
        }
        Ok(())
    }

    /// The entries at each vertex in turn. This and the rest need a shard that is sorted.
    pub(super) fn runs(&self) -> impl Iterator<Item = &[Entry]> {
        self.entries.chunk_by(|a, b| a.id == b.id)
    }

    #[inline]
    pub(super) fn at(&self, id: u32) -> impl Iterator<Item = &Entry> {
        let bucket = (id >> self.bucket_bits) as usize;
        let (start, end) = (self.starts[bucket], self.starts[bucket + 1]);
        self.entries[start as usize..end as usize].iter().filter(move |entry| entry.id == id)
    }
}
