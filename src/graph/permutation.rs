//! Keyed permutations of any range, evaluated without a table.
//!
//! All arithmetic is on 32 bits and free of branches, so the compiler runs four values to an instruction.

use std::array::from_fn;

/// A row is drawn by multiplying in 32 bits, which leaves 20 of them to make the draw even.
const MAX_ROW_BITS: u32 = 12;

/// The range `0..size`, seen as a grid whose width is a power of two.
///
/// A Feistel network permutes the grid, and a result in the unused end of the last row is permuted
/// again (cycle walking). That end is less than one row, so the loop almost never repeats.
#[derive(Clone, Copy, Debug)]
pub(super) struct Domain {
    size: u64,
    column_bits: u32,
    rows: u32,
}

/// The places of `N` values in the grid.
struct Cells<const N: usize> {
    rows: [u32; N],
    columns: [u32; N],
}

/// Chooses one permutation of a [`Domain`].
#[derive(Clone, Copy, Debug)]
pub(super) struct RoundKeys {
    pub(super) first: u32,
    pub(super) last: u32,
}

impl RoundKeys {
    #[inline]
    pub(super) fn new(bits: u64) -> Self {
        Self { first: bits as u32, last: (bits >> 32) as u32 }
    }

    /// Unrelated keys for each `label`.
    #[inline]
    pub(super) fn with(self, label: u32) -> Self {
        let mixed = scramble(label, self.first);
        let first = mixed ^ (mixed >> 16);
        Self { first, last: scramble(first, self.last) }
    }

    /// Each round undoes itself, so reversing the keys inverts the network.
    #[inline]
    pub(super) fn inverse_if(self, inverse: bool) -> Self {
        let swap = if inverse { self.first ^ self.last } else { 0 };
        Self { first: self.first ^ swap, last: self.last ^ swap }
    }
}

impl Domain {
    /// For a `size` from 1 to 2⁴⁰.
    pub(super) fn new(size: u64) -> Self {
        let bits = size.ilog2();
        let column_bits = bits.div_ceil(2).max((bits + 1).saturating_sub(MAX_ROW_BITS)).max(1);
        Self { size, column_bits, rows: size.div_ceil(1 << column_bits) as u32 }
    }

    #[inline]
    pub(super) fn size(self) -> u64 {
        self.size
    }

    /// Replaces each of `values` by its image under the permutation that `keys` gives for its lane.
    #[inline(always)]
    pub(super) fn permute<const N: usize>(self, values: &mut [u64; N], keys: impl Fn(usize) -> RoundKeys) {
        let cells = self.network(values, &keys);
        for (lane, value) in values.iter_mut().enumerate() {
            *value = self.value(&cells, lane);
        }
        let last_column = self.column(self.size - 1);
        let is_unused =
            |lane: usize| (cells.rows[lane] == self.rows - 1) & (cells.columns[lane] > last_column);
        if (0..N).fold(false, |any, lane| any | is_unused(lane)) {
            for (lane, value) in values.iter_mut().enumerate().filter(|(_, value)| **value >= self.size) {
                *value = self.walk_cycle(keys(lane), *value);
            }
        }
    }

    #[cold]
    fn walk_cycle(self, keys: RoundKeys, mut value: u64) -> u64 {
        while value >= self.size {
            value = self.value(&self.network(&[value], |_| keys), 0);
        }
        value
    }

    #[inline(always)]
    fn column(self, value: u64) -> u32 {
        value as u32 & ((1 << self.column_bits) - 1)
    }

    #[inline(always)]
    fn value<const N: usize>(self, cells: &Cells<N>, lane: usize) -> u64 {
        u64::from(cells.rows[lane]) << self.column_bits | u64::from(cells.columns[lane])
    }

    /// Each round waits for the one before it, so all lanes take a round before any takes the next.
    #[inline(always)]
    fn network<const N: usize>(self, values: &[u64; N], keys: impl Fn(usize) -> RoundKeys) -> Cells<N> {
        let mut cells = Cells {
            rows: from_fn(|lane| (values[lane] >> self.column_bits) as u32),
            columns: from_fn(|lane| self.column(values[lane])),
        };
        self.flip_columns(&mut cells, |lane| keys(lane).first);
        self.reflect_rows(&mut cells, |lane| !keys(lane).first);
        self.flip_columns(&mut cells, |lane| keys(lane).first.wrapping_add(keys(lane).last));
        self.reflect_rows(&mut cells, |lane| !keys(lane).last);
        self.flip_columns(&mut cells, |lane| keys(lane).last);
        cells
    }

    #[inline(always)]
    fn flip_columns<const N: usize>(self, cells: &mut Cells<N>, key: impl Fn(usize) -> u32) {
        for lane in 0..N {
            cells.columns[lane] ^= scramble(cells.rows[lane], key(lane)) >> (32 - self.column_bits);
        }
    }

    #[inline(always)]
    fn reflect_rows<const N: usize>(self, cells: &mut Cells<N>, key: impl Fn(usize) -> u32) {
        for lane in 0..N {
            let draw = scramble(cells.columns[lane], key(lane)) >> MAX_ROW_BITS;
            let reflected = ((draw * self.rows) >> (32 - MAX_ROW_BITS)).wrapping_sub(cells.rows[lane]);
            cells.rows[lane] = reflected.min(reflected.wrapping_add(self.rows));
        }
    }
}

/// A hash whose high bits depend on every bit of `value` and `key`.
#[inline]
pub(super) fn scramble(value: u32, key: u32) -> u32 {
    let mixed = (value ^ key).wrapping_mul(0x9e37_79b1);
    (mixed ^ (mixed >> 15)).wrapping_mul(0x85eb_ca6b)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Key;

    #[test]
    fn every_size_is_permuted_and_the_inverse_undoes_it() {
        for size in (1..70).chain([1000, 4097, (1 << 24) - 1, (1 << 32) + 1, 1 << 40]) {
            let (domain, keys) = (Domain::new(size), RoundKeys::new(Key::new(size, "test").bits()));
            for value in (0..size).rev().step_by((size / 5000 + 1) as usize) {
                let mut image = [value];
                domain.permute(&mut image, |_| keys);
                assert!(image[0] < size);
                domain.permute(&mut image, |_| keys.inverse_if(true));
                assert_eq!(image, [value]);
            }
        }
    }
}
