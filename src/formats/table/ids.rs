//! Gives each vertex of a table its id: in numeric order if all are numbers, and else in order of appearance.

use super::row::Cell;
use crate::error::Result;
use crate::formats::draft::{Draft, push_edge, room_for_edges};
use crate::formats::limits::{MAX_FILE_EDGES, check_vertices, grow};
use crate::formats::name_table::{NameTable, NamedEdges};
use crate::formats::names::VertexNames;
use crate::formats::number::{canonical, vertex_id};
use crate::formats::report::SourceFormat;
use crate::limits::filled;

/// Collects the ends of edges. They stand for themselves while they are small numbers, and are hashed otherwise.
pub(super) struct Ids {
    endpoints: Vec<u32>,
    /// An array with a place for each number below this is no larger than the text.
    small: u64,
    pub named: Option<NamedEdges>,
}

impl Ids {
    pub fn new(text: &str, lines: usize) -> Result<Self> {
        let endpoints = room_for_edges(lines.min(MAX_FILE_EDGES as usize) as u64, text)?;
        Ok(Self { endpoints, small: text.len() as u64 / 4, named: None })
    }

    #[inline]
    pub fn push(&mut self, ends: [Cell; 2]) -> Result<()> {
        if self.named.is_none()
            && let [Some(u), Some(v)] = ends.map(|end| canonical(end.text))
            && u.max(v) < self.small
        {
            return push_edge(&mut self.endpoints, [u as u32, v as u32]);
        }
        let named = match &mut self.named {
            Some(named) => named,
            None => self.named.insert(NamedEdges::numbered(std::mem::take(&mut self.endpoints))?),
        };
        named.push([&ends[0].name(), &ends[1].name()])
    }

    pub fn finish(mut self) -> Result<Draft> {
        let mut numbers = Vec::new();
        let mut add = |number| {
            grow(&mut numbers, 1)?;
            numbers.push(number);
            Ok(check_vertices(numbers.len() as u64)? - 1)
        };
        let draft = |names, endpoints| {
            Ok(Draft { has_only_edges: true, ..Draft::new(SourceFormat::EdgeList, names, endpoints) })
        };
        let Some(named) = self.named else {
            renumber(&mut self.endpoints, 1, |number| add(number.into()))?;
            return draft(VertexNames::ascending(numbers), self.endpoints);
        };
        let (table, mut endpoints) = named.finish()?;
        let number = |vertex| vertex_id(table.name(vertex));
        for vertex in 0..table.len() {
            let Some(number) = number(vertex) else {
                return draft(VertexNames::listed(table), endpoints);
            };
            add(number)?;
        }
        numbers.sort_unstable();
        numbers.dedup();
        let rank = |own| numbers.partition_point(|&other| Some(other) < own) as u32;
        renumber(&mut endpoints, 1, |vertex| Ok(rank(number(vertex))))?;
        draft(VertexNames::ascending(numbers), endpoints)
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
