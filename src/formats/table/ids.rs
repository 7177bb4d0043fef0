//! Gives each vertex of a table its id: in numeric order if all are numbers, and else in order of appearance.

use std::borrow::Cow;

use super::row::Cell;
use crate::error::Result;
use crate::formats::draft::{Draft, push_edge, room_for_edges};
use crate::formats::limits::{MAX_FILE_EDGES, check_edges, check_vertices, grow};
use crate::formats::name_table::{BATCH, NameTable};
use crate::formats::names::VertexNames;
use crate::formats::number::{canonical, vertex_id};
use crate::formats::report::SourceFormat;
use crate::limits::filled;

/// Collects the ends of edges. They stand for themselves while they are small numbers, and are hashed otherwise.
pub(super) struct Ids<'a> {
    endpoints: Vec<u32>,
    /// An array with a place for each number below this is no larger than the text.
    small: u64,
    pub table: Option<NameTable>,
    batch: Vec<Cow<'a, str>>,
}

impl<'a> Ids<'a> {
    pub fn new(text: &str, lines: usize) -> Result<Self> {
        let endpoints = room_for_edges(lines.min(MAX_FILE_EDGES as usize) as u64, text)?;
        Ok(Self { endpoints, small: text.len() as u64 / 4, table: None, batch: Vec::new() })
    }

    #[inline]
    pub fn push(&mut self, ends: [Cell<'a>; 2]) -> Result<()> {
        if self.table.is_none()
            && let [Some(u), Some(v)] = ends.map(|end| canonical(end.text))
            && u.max(v) < self.small
        {
            return push_edge(&mut self.endpoints, [u as u32, v as u32]);
        }
        self.batch.extend(ends.map(Cell::name));
        if self.batch.len() == BATCH || self.table.is_none() { self.hash_batch() } else { Ok(()) }
    }

    fn hash_batch(&mut self) -> Result<()> {
        let is_first = self.table.is_none();
        let table = self.table.get_or_insert_default();
        for end in self.endpoints.iter_mut().take_while(|_| is_first) {
            *end = table.intern(&end.to_string())?;
        }
        check_edges((self.endpoints.len() + self.batch.len()) as u64 / 2)?;
        grow(&mut self.endpoints, self.batch.len())?;
        table.intern_batch(&self.batch, &mut self.endpoints)?;
        self.batch.clear();
        Ok(())
    }

    pub fn finish(mut self) -> Result<Draft> {
        if !self.batch.is_empty() {
            self.hash_batch()?;
        }
        let mut numbers = Vec::new();
        let mut add = |number| {
            grow(&mut numbers, 1)?;
            numbers.push(number);
            Ok(check_vertices(numbers.len() as u64)? - 1)
        };
        let draft = |names, endpoints| Ok(Draft::new(SourceFormat::EdgeList, names, endpoints));
        let Some(table) = self.table else {
            renumber(&mut self.endpoints, 1, |number| add(number.into()))?;
            return draft(VertexNames::ascending(numbers), self.endpoints);
        };
        let number = |vertex| vertex_id(table.name(vertex));
        for vertex in 0..table.len() {
            let Some(number) = number(vertex) else {
                return draft(VertexNames::listed(table), self.endpoints);
            };
            add(number)?;
        }
        numbers.sort_unstable();
        numbers.dedup();
        let rank = |own| numbers.partition_point(|&other| Some(other) < own) as u32;
        renumber(&mut self.endpoints, 1, |vertex| Ok(rank(number(vertex))))?;
        draft(VertexNames::ascending(numbers), self.endpoints)
    }
}

/// Makes the first ends and the second ends separate vertices, with L or R before their names.
pub(super) fn split_sides(names: &VertexNames, endpoints: &mut [u32]) -> Result<VertexNames> {
    let mut table = NameTable::default();
    for (side, letter) in ['L', 'R'].into_iter().enumerate() {
        let new_id = |old: u32| table.intern(&format!("{letter}{}", names.name(old.into())?));
        renumber(&mut endpoints[side..], 2, new_id)?;
    }
    Ok(VertexNames::listed(table))
}

/// Replaces every `step`-th id. Asks once for each that occurs, in ascending order.
#[inline]
fn renumber(ends: &mut [u32], step: usize, mut new_id: impl FnMut(u32) -> Result<u32>) -> Result<()> {
    let mut ids = filled(0u32, ends.iter().max().map_or(0, |&last| last as usize + 1))?;
    ends.iter().step_by(step).for_each(|&end| ids[end as usize] = 1);
    for (old, id) in (0..).zip(&mut ids).filter(|(_, used)| **used == 1) {
        *id = new_id(old)?;
    }
    ends.iter_mut().step_by(step).for_each(|end| *end = ids[*end as usize]);
    Ok(())
}
