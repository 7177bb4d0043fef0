//! The second pass over an edge list: gives each vertex its id.

use std::borrow::Cow;

use super::layout::{Entry, Layout};
use super::rows::Cell;
use crate::error::Result;
use crate::formats::limits::check_vertices;
use crate::formats::name_table::{BATCH, NameTable};
use crate::formats::names::VertexNames;
use crate::formats::number::{canonical, vertex_id};
use crate::limits::{filled, reserve};
use crate::progress::Progress;

/// The names, and the ids of the ends of all edges.
pub(super) type Numbering = (VertexNames, Vec<u32>);

/// The edges that the survey accepted, with a self-loop in place of each lone name.
pub(super) struct Edges<'a> {
    pub layout: &'a Layout<'a>,
    pub count: u32,
    pub progress: Progress<'a>,
}

impl<'a> Edges<'a> {
    fn room_for_ends(&self) -> Result<Vec<u32>> {
        let mut endpoints = Vec::new();
        reserve(&mut endpoints, 2 * self.count as usize)?;
        Ok(endpoints)
    }

    fn for_each(&self, visit: &mut dyn FnMut([Cell<'a>; 2]) -> Result<()>) -> Result<()> {
        self.layout.for_each_row(self.progress, |_, entry| match entry {
            Entry::Edge(ends) => visit(ends),
            Entry::Vertex(name) => visit([name; 2]),
            Entry::Incomplete | Entry::Comment => Ok(()),
        })
    }
}

/// Takes out `count` self-loops, which stood for lone names. It does not matter which.
pub(super) fn drop_stand_ins(endpoints: &mut Vec<u32>, mut count: u32) {
    let mut kept = 0;
    for index in (0..endpoints.len()).step_by(2) {
        if count > 0 && endpoints[index] == endpoints[index + 1] {
            count -= 1;
        } else {
            endpoints.copy_within(index..index + 2, kept);
            kept += 2;
        }
    }
    endpoints.truncate(kept);
}

/// Makes the first ends and the second ends separate vertices, with L or R before their names.
pub(super) fn split_sides((names, mut endpoints): Numbering) -> Result<Numbering> {
    let mut table = NameTable::new();
    for (side, letter) in ['L', 'R'].into_iter().enumerate() {
        let mut ids = filled(0u32, names.vertex_count() as usize)?;
        endpoints.iter().skip(side).step_by(2).for_each(|&end| ids[end as usize] = 1);
        for (vertex, id) in (0..).zip(&mut ids).filter(|(_, used)| **used == 1) {
            *id = table.intern(&format!("{letter}{}", names.name(vertex)?))?;
        }
        endpoints.iter_mut().skip(side).step_by(2).for_each(|end| *end = ids[*end as usize]);
    }
    Ok((VertexNames::listed(table), endpoints))
}

/// Ids in order of appearance.
pub(super) fn by_name(edges: &Edges) -> Result<Numbering> {
    let (table, endpoints) = intern_ends(edges, Cell::name)?;
    Ok((VertexNames::listed(table), endpoints))
}

/// Ids for the `n` numbers from `first` on, which include all that the edges use.
pub(super) fn by_range(edges: &Edges, first: u64, n: u64) -> Result<Numbering> {
    check_vertices(n)?;
    Ok((VertexNames::consecutive(first, n), offsets_from(edges, first)?))
}

/// Ids in numeric order, for the numbers that occur. All lie in `least..=greatest`.
pub(super) fn by_number(edges: &Edges, least: u64, greatest: u64) -> Result<Numbering> {
    // A table over the whole range is fastest, and is used while it is no larger than the edges.
    if greatest - least >= 2 * u64::from(edges.count) {
        return by_sorting(edges);
    }
    let mut endpoints = offsets_from(edges, least)?;
    let mut ids = filled(0u32, (greatest - least) as usize + 1)?;
    endpoints.iter().for_each(|&end| ids[end as usize] = 1);
    let n = check_vertices(ids.iter().sum::<u32>().into())?;
    let mut numbers = Vec::new();
    reserve(&mut numbers, n as usize)?;
    for (offset, id) in ids.iter_mut().enumerate().filter(|(_, used)| **used == 1) {
        *id = numbers.len() as u32;
        numbers.push(least + offset as u64);
    }
    endpoints.iter_mut().for_each(|end| *end = ids[*end as usize]);
    Ok((VertexNames::ascending(numbers), endpoints))
}

/// Numbers the vertices in order of appearance, and then sorts the distinct ones.
fn by_sorting(edges: &Edges) -> Result<Numbering> {
    let (table, mut endpoints) = intern_ends(edges, |end| match canonical(end.text) {
        Some(_) => end.text.into(),
        None => number(end.text).to_string().into(),
    })?;
    let mut numbers = filled(0, table.len() as usize)?;
    (0..).zip(&mut numbers).for_each(|(vertex, slot)| *slot = number(table.name(vertex)));
    numbers.sort_unstable();
    let mut ids = filled(0u32, numbers.len())?;
    for (vertex, id) in (0..).zip(&mut ids) {
        let own = number(table.name(vertex));
        *id = numbers.partition_point(|&other| other < own) as u32;
    }
    endpoints.iter_mut().for_each(|end| *end = ids[*end as usize]);
    Ok((VertexNames::ascending(numbers), endpoints))
}

/// The distinct names of the ends in order of appearance, and each end's place among them.
fn intern_ends<'a>(edges: &Edges<'a>, name: fn(Cell<'a>) -> Cow<'a, str>) -> Result<(NameTable, Vec<u32>)> {
    let (mut table, mut endpoints, mut batch) = (NameTable::new(), edges.room_for_ends()?, Vec::new());
    edges.for_each(&mut |ends| {
        if batch.len() + ends.len() > BATCH {
            table.intern_batch(&batch, &mut endpoints)?;
            batch.clear();
        }
        batch.extend(ends.map(name));
        Ok(())
    })?;
    table.intern_batch(&batch, &mut endpoints)?;
    Ok((table, endpoints))
}

/// How far the number at each end lies above `first`.
fn offsets_from(edges: &Edges, first: u64) -> Result<Vec<u32>> {
    let mut endpoints = edges.room_for_ends()?;
    edges.for_each(&mut |ends| {
        endpoints.extend(ends.map(|end| (number(end.text) - first) as u32));
        Ok(())
    })?;
    Ok(endpoints)
}

/// The survey found every end to be a number.
#[inline]
fn number(text: &str) -> u64 {
    vertex_id(text).unwrap_or_default()
}
