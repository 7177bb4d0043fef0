//! What one column holds, in a sample of the rows.

use std::collections::BTreeSet;

use super::rows::Row;
use crate::formats::lookalikes::MISSING;
use crate::formats::number::{is_decimal, vertex_id};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Numbers,
    /// Numbers of which some are not whole, such as weights.
    Fractions,
    Names,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Value<'a> {
    Number(u64),
    Name(&'a str),
}

pub(super) struct Values<'a> {
    pub column: usize,
    pub kind: Kind,
    /// Whether each row has a greater whole number than the one before.
    pub counts_rows: bool,
    distinct: BTreeSet<Value<'a>>,
}

impl<'a> Values<'a> {
    pub fn of(rows: &[Row<'a>], column: usize) -> Self {
        let cells = || {
            rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty() && !MISSING.contains(cell))
        };
        let is_fraction = |cell: &str| cell.matches(['.', ',']).count() == 1 && vertex_id(cell).is_none();
        let kind = match cells().all(is_decimal) {
            true if cells().any(is_fraction) => Kind::Fractions,
            true => Kind::Numbers,
            false => Kind::Names,
        };
        let numbers = || rows.iter().map(|row| vertex_id(row.cell(column)));
        let counts_rows = numbers().is_sorted_by(|a, b| a < b) && numbers().next().flatten().is_some();
        let distinct = cells().map(|cell| vertex_id(cell).map_or(Value::Name(cell), Value::Number)).collect();
        Self { column, kind, counts_rows, distinct }
    }

    pub fn distinct(&self) -> usize {
        self.distinct.len()
    }

    pub fn shared(&self, other: &Self) -> usize {
        self.distinct.intersection(&other.distinct).count()
    }

    /// The share of their values that the two columns have in common. Two columns of ends have much.
    pub fn likeness(&self, other: &Self) -> f64 {
        let shared = self.shared(other);
        shared as f64 / (self.distinct() + other.distinct() - shared).max(1) as f64
    }
}
