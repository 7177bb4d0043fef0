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
        let rest = size as u32 & ((1 << column_bits) - 1);
        Self { column_bits, full_rows: (size >> column_bits) as u32, rest }
    }

    /// Applies `rounds` to one value.
    #[inline(always)]
    pub(super) fn map(self, value: u64, rounds: impl FnOnce(&mut Cells<1>)) -> u64 {
        let mut value = [value];
        Cells::new().map(self, &mut value, rounds);
        value[0]
    }
}

/// [`Cells::shuffle`] for positions that each have a size, above 0, and keys of their own.
///
/// wasm shifts all lanes of a vector alike, so there is a pass for each width of grid. Mostly there is only one.
#[inline(never)]
pub(super) fn shuffle_each(sizes: &[u32], keys: [&[u32]; 2], positions: &[u32], slots: &mut [u32]) {
    let width = |size: u32| Grid::new(size.into()).column_bits;
    let narrowest = width(sizes.iter().copied().fold(u32::MAX, u32::min));
    for column_bits in narrowest..=width(sizes.iter().copied().fold(0, u32::max)) {
        let least_size = if column_bits == narrowest { 0 } else { 1 << (2 * column_bits - 1) };
        let count = slots.len();
        let (sizes, positions, firsts, lasts) =
            (&sizes[..count], &positions[..count], &keys[0][..count], &keys[1][..count]);
        for lane in 0..count {
            let (size, position, mask) = (sizes[lane], positions[lane], (1 << column_bits) - 1);
            let grid = Grid { column_bits, full_rows: size >> column_bits, rest: size & mask };
            let mut cell =
                Cells { grid, lanes: 1, rows: [position >> column_bits], columns: [position & mask] };
            cell.shuffle(RoundKeys { first: firsts[lane], last: lasts[lane] });
            slots[lane] = select_unpredictable(
                size >= least_size,
                cell.rows[0] << column_bits | cell.columns[0],
                slots[lane],
            );
        }
    }
}

impl<const N: usize> Cells<N> {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self { grid: Grid::new(0), lanes: 0, rows: [0; N], columns: [0; N] }
    }

    /// Applies `rounds` to up to `N` `values` of `grid`, in place.
    #[inline(always)]
    pub(super) fn map(&mut self, grid: Grid, values: &mut [u64], rounds: impl FnOnce(&mut Self)) {
        (self.grid, self.lanes) = (grid, values.len());
        for (lane, value) in values.iter().enumerate().take(N) {
            self.rows[lane] = (value >> grid.column_bits) as u32;
            self.columns[lane] = *value as u32 & ((1 << grid.column_bits) - 1);
        }
        rounds(self);
        for (lane, value) in values.iter_mut().enumerate().take(N) {
            *value = u64::from(self.rows[lane]) << grid.column_bits | u64::from(self.columns[lane]);
        }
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
            // Both are below 2³¹, and SIMD compares signed numbers in one instruction.
            let height = full_rows + u32::from((column as i32) < rest as i32);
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
