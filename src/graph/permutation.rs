//! Keyed permutations of any range, evaluated without a table.

use crate::random::Key;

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

impl Domain {
    pub(super) fn new(size: u64) -> Self {
        let column_bits = size.ilog2().div_ceil(2);
        Self { size, column_bits, rows: size.div_ceil(1 << column_bits) as u32 }
    }

    #[inline]
    pub(super) fn size(self) -> u64 {
        self.size
    }

    #[inline]
    pub(super) fn permute(self, key: Key, value: u64) -> u64 {
        self.apply(key, value, false)
    }

    /// The permutation of `key`, or its inverse. Both take one path, which spares a branch that
    /// no processor could predict.
    #[inline]
    pub(super) fn apply(self, key: Key, mut value: u64, inverse: bool) -> u64 {
        let [outer, inner] = [key.bits() as u32, (key.bits() >> 32) as u32];
        let (first, last) = if inverse { (inner, outer) } else { (outer, inner) };
        let middle = outer.rotate_left(16) ^ inner;
        loop {
            let mut column = (value & ((1 << self.column_bits) - 1)) as u32;
            let mut row = (value >> self.column_bits) as u32;
            // Each round undoes itself, so reversing the keys inverts the network.
            column = self.flip_column(column, row, first);
            row = self.reflect_row(row, column, !first);
            column = self.flip_column(column, row, middle);
            row = self.reflect_row(row, column, !last);
            column = self.flip_column(column, row, last);
            value = u64::from(row) << self.column_bits | u64::from(column);
            if value < self.size {
                return value;
            }
        }
    }

    #[inline]
    fn flip_column(self, column: u32, row: u32, key: u32) -> u32 {
        column ^ (scramble(row, key) >> 1 >> (31 - self.column_bits))
    }

    #[inline]
    fn reflect_row(self, row: u32, column: u32, key: u32) -> u32 {
        let mirror = ((u64::from(scramble(column, key)) * u64::from(self.rows)) >> 32) as u32;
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

    #[test]
    fn every_size_is_permuted_and_the_inverse_undoes_it() {
        for size in (1..70).chain([1000, 4097]) {
            let (domain, key) = (Domain::new(size), Key::new(size, "test"));
            for value in 0..size {
                let image = domain.permute(key, value);
                assert!(image < size);
                assert_eq!(domain.apply(key, image, true), value);
            }
        }
    }
}
