//! A keyed random order of a list of any length, computed without a table.
//!
//! The list is laid out as a grid with a short last row. Each column is rotated by a hash of its number, then
//! each row, and both once more. Any two entries then land nearly independently, so a stretch of the order
//! varies as a sample without replacement does, however the list was sorted. A fixed stride would not: two
//! stretches along one stride overlap in long runs.

use crate::random::{Key, scale_below};

/// One order of `0..len`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shuffle {
    len: u32,
    /// The rank that comes first in the grid. It makes every single position exactly uniform.
    offset: u32,
    column_bits: u32,
    round_keys: u64,
}

impl Shuffle {
    /// For a `len` of at least 1.
    #[inline]
    pub(crate) fn new(key: Key, len: u32) -> Self {
        let offset = scale_below(key.with(u64::MAX).bits(), len);
        Self { len, offset, column_bits: len.ilog2().div_ceil(2), round_keys: key.bits() }
    }

    /// The position that comes `rank`-th, for a `rank` below the length.
    #[inline]
    pub(crate) fn at(self, rank: u32) -> u32 {
        self.position(self.permute(self.cell(self.rotated(rank))))
    }

    /// The positions from the `first`-th on, which must not go beyond the end of the order.
    pub(crate) fn fill(self, first: u32, positions: &mut [u32]) {
        positions.iter_mut().enumerate().for_each(|(index, slot)| *slot = self.at(first + index as u32));
    }

    #[inline(always)]
    fn rotated(self, rank: u32) -> u32 {
        rank.wrapping_sub(self.offset).wrapping_add(if rank < self.offset { self.len } else { 0 })
    }

    #[inline(always)]
    fn cell(self, position: u32) -> (u16, u16) {
        ((position >> self.column_bits) as u16, (position & ((1 << self.column_bits) - 1)) as u16)
    }

    #[inline(always)]
    fn position(self, (row, column): (u16, u16)) -> u32 {
        u32::from(row) << self.column_bits | u32::from(column)
    }

    #[inline(always)]
    fn permute(self, (mut row, mut column): (u16, u16)) -> (u16, u16) {
        let ((last_row, last_column), (_, widest)) = (self.cell(self.len - 1), self.cell(u32::MAX));
        for keys in [self.round_keys as u32, (self.round_keys >> 32) as u32] {
            let height = last_row.wrapping_add((column <= last_column).into());
            row = rotate(row, height, hash(column, keys as u16));
            let width = if row == last_row { last_column } else { widest }.wrapping_add(1);
            column = rotate(column, width, hash(row, (keys >> 16) as u16));
        }
        (row, column)
    }
}

/// Moves `place` back within `0..size`, cyclically, by a share `bits`/2¹⁶ of that range.
#[inline(always)]
fn rotate(place: u16, size: u16, bits: u16) -> u16 {
    // The size 2¹⁶ arrives as 0.
    let by = ((u32::from(bits) * u32::from(size)) >> 16) as u16 | if size == 0 { bits } else { 0 };
    place.wrapping_sub(by).wrapping_add(if place < by { size } else { 0 })
}

#[inline(always)]
fn hash(value: u16, key: u16) -> u16 {
    let mixed = (value ^ key).wrapping_mul(0x88b5);
    (mixed ^ (mixed >> 7)).wrapping_mul(0xdb2d)
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    fn stretch(len: u32, seed: u64, first: u32, count: u32) -> Vec<u32> {
        let mut positions = vec![0; count as usize];
        Shuffle::new(Key::new(seed, "test"), len).fill(first, &mut positions);
        positions
    }

    #[test]
    fn every_length_is_permuted() {
        for len in (1..300).chain([4097, 100_000]) {
            let mut order = stretch(len, len.into(), 0, len);
            order.sort_unstable();
            assert!(order.into_iter().eq(0..len), "{len}");
        }
        for len in [(1 << 31) - 1, 1 << 31, u32::MAX] {
            let mut end = stretch(len, 1, len - 100_000, 100_000);
            end.sort_unstable();
            assert!(end.is_sorted_by(|a, b| a < b) && end[99_999] < len);
        }
    }

    /// The variance of the sum over a `sample` of a centered list of unit norm, for the list that makes it largest.
    /// That list is the top eigenvector of a covariance, which power iteration finds.
    pub(in crate::walk) fn worst_variance(len: u32, sample: impl Fn(u64) -> Vec<u32>) -> f64 {
        const RUNS: u64 = 10_000;
        let samples: Vec<Vec<u32>> = (0..RUNS).map(sample).collect();
        let mut stream = Key::new(0, "list").stream();
        let mut list: Vec<f64> = (0..len).map(|_| stream.unit()).collect();
        let mut variance = 0.0;
        for _ in 0..25 {
            let mean = list.iter().sum::<f64>() / f64::from(len);
            let norm = list.iter().map(|x| (x - mean) * (x - mean)).sum::<f64>().sqrt();
            let mut image = vec![0.0; list.len()];
            variance = 0.0;
            for sample in &samples {
                let sum = sample.iter().map(|&at| list[at as usize] - mean).sum::<f64>() / norm;
                sample.iter().for_each(|&at| image[at as usize] += sum);
                variance += sum * sum / RUNS as f64;
            }
            list = image;
        }
        // So few runs inflate it by Marchenko and Pastur's edge.
        variance / (1.0 + (f64::from(len) / RUNS as f64).sqrt()).powi(2)
    }

    #[native_test]
    fn no_list_makes_a_stretch_vary_much_more_than_a_random_sample() {
        for (len, count) in [(20, 6), (33, 16), (64, 21), (65, 8), (200, 50), (257, 128), (500, 64)] {
            let random = f64::from(count * (len - count)) / f64::from(len * (len - 1));
            let ratio = worst_variance(len, |seed| stretch(len, seed, 0, count)) / random;
            assert!(ratio < 1.15, "{count} of {len}: {ratio}");
        }
    }
}
