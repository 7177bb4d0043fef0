//! The table that queries look their endpoints up in: where the walks of each color ended.

use super::bundles::MAX_FAN;
use crate::error::Result;
use crate::graph::Vertex;
use crate::limits::filled;

/// From the top: the id within its shard (32 bits), the group (6), and the weight, as the top 26 bits
/// of an unsigned `f32`.
#[derive(Clone, Copy)]
pub(super) struct PoolEntry(pub(super) u64);

impl PoolEntry {
    const WEIGHT_BITS: u32 = 26;

    pub(super) fn new(id: u32, group: usize, weight: f64) -> Self {
        let rounded = ((weight as f32).to_bits() + 16) >> 5;
        Self(u64::from(id) << 32 | (group as u64) << Self::WEIGHT_BITS | u64::from(rounded))
    }

    fn id(self) -> u64 {
        self.0 >> 32
    }

    fn group(self) -> usize {
        (self.0 as u32 >> Self::WEIGHT_BITS) as usize
    }

    fn weight(self) -> f64 {
        f32::from_bits((self.0 as u32 % (1 << Self::WEIGHT_BITS)) << 5).into()
    }
}

/// Entries sorted by id, with the place where each bucket of ids starts.
struct Shard {
    entries: Vec<PoolEntry>,
    starts: Vec<u32>,
    bucket_bits: u32,
}

impl Shard {
    fn new(mut entries: Vec<PoolEntry>, id_bits: u32) -> Result<Self> {
        entries.shrink_to_fit();
        let index_bits = (entries.len() / 2).max(1).ilog2().min(id_bits);
        let bucket_bits = id_bits - index_bits;
        let mut starts = filled(0, (1 << index_bits) + 1)?;
        entries.iter().for_each(|entry| starts[(entry.id() >> bucket_bits) as usize + 1] += 1);
        for bucket in 1..starts.len() {
            starts[bucket] += starts[bucket - 1];
        }
        Ok(Self { entries, starts, bucket_bits })
    }
}

/// For each group and vertex, the share of the group's walks that ended there, over the share that
/// chance would send.
pub(crate) struct Pool {
    id_bits: u32,
    shards: Vec<Shard>,
    /// One bit for each value of an id's low bits. On a large graph nearly every lookup misses, and
    /// this settles most of them with one read.
    present: Vec<u32>,
}

impl Pool {
    pub(super) fn new(vertex_count: u64, id_bits: u32, shards: Vec<Vec<PoolEntry>>) -> Result<Self> {
        let entry_count: u64 = shards.iter().map(|shard| shard.len() as u64).sum();
        let bits = (8 * entry_count).min(vertex_count).next_power_of_two().max(32);
        let mut present = filled(0, (bits / 32) as usize)?;
        for (index, shard) in (0u64..).zip(&shards) {
            for entry in shard {
                let bit = (index << id_bits | entry.id()) & (bits - 1);
                present[(bit / 32) as usize] |= 1 << (bit % 32);
            }
        }
        let shards = shards.into_iter().map(|entries| Shard::new(entries, id_bits)).collect::<Result<_>>()?;
        Ok(Self { id_bits, shards, present })
    }

    /// Adds each group's weights at `ends`, of which there are at most [`MAX_FAN`], to its score.
    #[inline]
    pub(crate) fn score(&self, ends: &[Vertex], scores: &mut [f64]) {
        // Each loop is free of branches that depend on memory, so its reads overlap.
        let (mut candidates, mut count) = ([0; MAX_FAN as usize], 0);
        for &end in ends {
            candidates[count] = end;
            let word = self.present[(end / 32) as usize & (self.present.len() - 1)];
            count += (word >> (end % 32) & 1) as usize;
        }
        let id_mask = (1 << self.id_bits) - 1;
        let mut buckets: [&[PoolEntry]; MAX_FAN as usize] = [&[]; MAX_FAN as usize];
        for (bucket, end) in buckets.iter_mut().zip(&candidates[..count]) {
            let shard = &self.shards[(end >> self.id_bits) as usize];
            let index = ((end & id_mask) >> shard.bucket_bits) as usize;
            *bucket = &shard.entries[shard.starts[index] as usize..shard.starts[index + 1] as usize];
        }
        for (bucket, end) in buckets.iter().zip(&candidates[..count]) {
            for entry in *bucket {
                scores[entry.group()] += if entry.id() == end & id_mask { entry.weight() } else { 0.0 };
            }
        }
    }
}
