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

/// Chooses one permutation of a [`Domain`].
#[derive(Clone, Copy, Debug)]
pub(super) struct RoundKeys {
    first: u32,
    last: u32,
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
        let column_bits = bits.div_ceil(2).max((bits + 1).saturating_sub(MAX_ROW_BITS));
        Self { size, column_bits, rows: size.div_ceil(1 << column_bits) as u32 }
    }

    #[inline]
    pub(super) fn size(self) -> u64 {
        self.size
    }

    /// Replaces each of `values` by its image under the permutation that `keys` gives for its lane.
    #[inline(always)]
    pub(super) fn permute<const N: usize>(self, values: &mut [u64; N], keys: impl Fn(usize) -> RoundKeys) {
        let mut rows: [u32; N] = from_fn(|lane| self.split(values[lane]).0);
        let mut columns: [u32; N] = from_fn(|lane| self.split(values[lane]).1);
        for lane in 0..N {
            (rows[lane], columns[lane]) = self.network(keys(lane), (rows[lane], columns[lane]));
        }
        for (lane, value) in values.iter_mut().enumerate() {
            *value = self.join((rows[lane], columns[lane]));
            if *value >= self.size {
                *value = self.walk_cycle(keys(lane), *value);
            }
        }
    }

    #[cold]
    fn walk_cycle(self, keys: RoundKeys, mut value: u64) -> u64 {
        while value >= self.size {
            value = self.join(self.network(keys, self.split(value)));
        }
        value
    }

    #[inline]
    fn split(self, value: u64) -> (u32, u32) {
        ((value >> self.column_bits) as u32, value as u32 & ((1 << self.column_bits) - 1))
    }

    #[inline]
    fn join(self, (row, column): (u32, u32)) -> u64 {
        u64::from(row) << self.column_bits | u64::from(column)
    }

    #[inline(always)]
    fn network(self, RoundKeys { first, last }: RoundKeys, (mut row, mut column): (u32, u32)) -> (u32, u32) {
        column = self.flip_column(column, row, first);
        row = self.reflect_row(row, column, !first);
        column = self.flip_column(column, row, first.wrapping_add(last));
        row = self.reflect_row(row, column, !last);
        (row, self.flip_column(column, row, last))
    }

    #[inline]
    fn flip_column(self, column: u32, row: u32, key: u32) -> u32 {
        column ^ (scramble(row, key) >> 1 >> (31 - self.column_bits))
    }

    #[inline]
    fn reflect_row(self, row: u32, column: u32, key: u32) -> u32 {
        let mirror = ((scramble(column, key) >> MAX_ROW_BITS) * self.rows) >> (32 - MAX_ROW_BITS);
        let reflected = mirror.wrapping_sub(row);
        reflected.min(reflected.wrapping_add(self.rows))
    }
}

/// A hash whose high bits depend on every bit of `value` and `key`.
#[inline]
fn scramble(value: u32, key: u32) -> u32 {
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
