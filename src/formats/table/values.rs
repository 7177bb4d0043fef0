//! What one column holds, in a sample of the rows.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::row::Row;
use crate::formats::lookalikes::MISSING;
use crate::formats::number::{is_decimal, vertex_id};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Numbers,
    /// Numbers of which some are not whole, such as weights.
    Fractions,
    Names,
}

pub(super) struct Values {
    pub column: usize,
    pub kind: Kind,
    /// Whether each row has a greater whole number than the one before.
    pub counts_rows: bool,
    /// Each number, and a hash of each name, in ascending order.
    pub distinct: Vec<u64>,
}

impl Values {
    pub fn of(rows: &[Row], column: usize) -> Self {
        let mut given: Vec<_> = rows.iter().map(|row| row.cell(column)).collect();
        given.retain(|cell| !cell.is_empty() && !MISSING.contains(cell));
        let cells = || given.iter().copied();
        let is_fraction = |cell: &str| cell.matches(['.', ',']).count() == 1 && vertex_id(cell).is_none();
        let kind = match cells().all(is_decimal) {
            true if cells().any(is_fraction) => Kind::Fractions,
            true => Kind::Numbers,
            false => Kind::Names,
        };
        let numbers = || rows.iter().map(|row| vertex_id(row.cell(column)));
        let counts_rows = numbers().is_sorted_by(|a, b| a < b) && numbers().next().flatten().is_some();
        let hash = |cell| BuildHasherDefault::<DefaultHasher>::new().hash_one(cell);
        let mut distinct: Vec<_> =
            cells().map(|cell| vertex_id(cell).unwrap_or_else(|| hash(cell))).collect();
        distinct.sort_unstable();
        distinct.dedup();
        Self { column, kind, counts_rows, distinct }
    }

    /// The number of values in both columns. Two columns of ends have many.
    #[inline(never)]
    pub fn shared(&self, other: &Self) -> usize {
        self.distinct.iter().filter(|value| other.distinct.binary_search(value).is_ok()).count()
    }
}

#[inline(never)]
pub(super) fn is_word(cell: &str) -> bool {
    !cell.is_empty() && !is_decimal(cell) && !MISSING.contains(&cell) && cell != "inf"
}

/// Whether `row` has a word above a column of numbers. One stray word among those does not count.
pub(super) fn heads_numbers(row: &Row, below: &[Row]) -> bool {
    (0..row.cells.len()).filter(|&column| is_word(row.cell(column))).any(|column| {
        let count = |kind: fn(&str) -> bool| below.iter().filter(|row| kind(row.cell(column))).count();
        count(is_decimal) >= (3 * count(is_word)).max(1)
    })
}
