//! Feistel rounds that permute a range of any size exactly, so that no result has to be tried again.

use std::hint::select_unpredictable;

use crate::graph::permutation::{RoundKeys, scramble};

/// The range `0..size`, row by row in a nearly square grid. Its width is a power of two, and its last row
/// may be short.
#[derive(Clone, Copy, Debug)]
pub(super) struct Grid {
    column_bits: u32,
    full_rows: u32,
    /// The length of the short row.
    rest: u32,
}

/// Up to `N` values of a grid. All lanes take a round before any takes the next, in 32 bits and without
/// branches, so the compiler runs four of them to an instruction.
pub(super) struct Cells<const N: usize> {
    grid: Grid,
    lanes: usize,
    rows: [u32; N],
    columns: [u32; N],
}

impl Grid {
    /// The largest size, at which rows are still numbered in 32 bits.
    pub(super) const MAX_SIZE: u64 = 9_000_000_000_000_000_000;

    #[inline]
    pub(super) fn new(size: u64) -> Self {
        let column_bits = size.max(2).ilog2().div_ceil(2);
        let rest = (size % (1 << column_bits)) as u32;
        Self { column_bits, full_rows: (size >> column_bits) as u32, rest }
    }

    /// Applies `rounds` to one value.
    #[inline(always)]
    pub(super) fn map(self, value: u64, rounds: impl FnOnce(&mut Cells<1>)) -> u64 {
        let mut cells = Cells::new();
        cells.load(self, [value].into_iter());
        rounds(&mut cells);
        cells.value(0)
    }
}

impl<const N: usize> Cells<N> {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self { grid: Grid::new(0), lanes: 0, rows: [0; N], columns: [0; N] }
    }

    /// Replaces the contents by `values` of `grid`.
    #[inline(always)]
    pub(super) fn load(&mut self, grid: Grid, values: impl ExactSizeIterator<Item = u64>) {
        (self.grid, self.lanes) = (grid, values.len());
        for ((row, column), value) in self.rows.iter_mut().zip(&mut self.columns).zip(values) {
            (*row, *column) =
                ((value >> grid.column_bits) as u32, value as u32 & ((1 << grid.column_bits) - 1));
        }
    }

    #[inline(always)]
    pub(super) fn value(&self, lane: usize) -> u64 {
        u64::from(self.rows[lane]) << self.grid.column_bits | u64::from(self.columns[lane])
    }

    #[inline(always)]
    pub(super) fn values(&self) -> impl ExactSizeIterator<Item = u64> {
        (0..self.lanes.min(N)).map(|lane| self.value(lane))
    }

    /// A keyed permutation. The reversed keys give its inverse.
    #[inline(always)]
    pub(super) fn permute(&mut self, keys: RoundKeys) {
        self.reflect_rows(keys.first);
        self.flip_columns(keys.first.wrapping_add(keys.last));
        self.reflect_rows(keys.last);
    }

    /// A keyed permutation with one more round, which a grid of few columns needs to part two values that
    /// share one.
    #[inline(always)]
    pub(super) fn shuffle(&mut self, keys: RoundKeys) {
        self.flip_columns(keys.first);
        self.reflect_rows(!keys.first);
        self.flip_columns(keys.last);
        self.reflect_rows(!keys.last);
    }

    /// Moves each value to a random row of its column. The same key moves it back.
    #[inline(always)]
    pub(super) fn reflect_rows(&mut self, key: u32) {
        let Grid { full_rows, rest, .. } = self.grid;
        for lane in 0..self.whole_vectors() {
            let (row, column) = (self.rows[lane], self.columns[lane]);
            let height = full_rows + u32::from(column < rest);
            let mirror = ((u64::from(scramble(column, key)) * u64::from(height)) >> 32) as u32;
            self.rows[lane] =
                mirror.wrapping_sub(row).wrapping_add(select_unpredictable(mirror < row, height, 0));
        }
    }

    /// Permutes each full row. The same key undoes it.
    #[inline(always)]
    fn flip_columns(&mut self, key: u32) {
        let Grid { column_bits, full_rows, .. } = self.grid;
        for lane in 0..self.whole_vectors() {
            let flips = scramble(self.rows[lane], key) >> (32 - column_bits);
            self.columns[lane] ^= if self.rows[lane] == full_rows { 0 } else { flips };
        }
    }

    /// Working on a few stale lanes is faster than taking the last ones singly.
    #[inline(always)]
    fn whole_vectors(&self) -> usize {
        ((self.lanes + 7) & !7).min(N)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Key;

    #[test]
    fn every_size_is_permuted_and_the_inverse_undoes_it() {
        for size in (1..70).chain([1000, 4097, (1 << 32) + 1, (1 << 62) - 1, Grid::MAX_SIZE]) {
            let (grid, keys) = (Grid::new(size), RoundKeys::new(Key::new(size, "test").bits()));
            let values = (0..=(size - 1).min(5000)).map(|index| size - 1 - index * (size / 5001).max(1));
            let mut shuffled = std::collections::BTreeSet::new();
            for value in values {
                let image = grid.map(value, |cells| cells.permute(keys));
                let place = grid.map(value, |cells| cells.shuffle(keys));
                assert!(image < size && place < size && shuffled.insert(place));
                assert_eq!(grid.map(image, |cells| cells.permute(keys.inverse_if(true))), value);
            }
        }
    }
}
