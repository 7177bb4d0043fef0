//! The second pass over an edge list: gives each vertex its id.

use std::borrow::Cow;

use super::layout::{Entry, Layout};
use super::rows::Cell;
use super::survey::Survey;
use crate::error::Result;
use crate::formats::limits::{check_vertices, grow};
use crate::formats::name_table::{BATCH, NameTable};
use crate::formats::names::VertexNames;
use crate::formats::number::{canonical, vertex_id};
use crate::limits::{filled, reserve};
use crate::progress::Progress;

/// The names, and the ids of the ends of all edges, with a self-loop in place of each lone name.
pub(super) fn assign(
    layout: &Layout,
    survey: &Survey,
    progress: Progress,
) -> Result<(VertexNames, Vec<u32>)> {
    let end_count = 2 * (survey.edges + survey.lone.count) as usize;
    let mut pass = Pass { layout, progress, endpoints: Vec::new() };
    reserve(&mut pass.endpoints, end_count)?;
    let names = match (survey.counted_ids, survey.numeric_range()) {
        (Some((first, n)), _) => {
            check_vertices(n)?;
            pass.offset_from(first)?;
            VertexNames::consecutive(first, n)
        }
        // A table over the whole range is fastest, and is used while it is no larger than the edges.
        (None, Some((least, greatest))) if greatest - least < end_count as u64 => {
            pass.rank_by_table(least, greatest)?
        }
        (None, Some(_)) => pass.rank_by_sorting()?,
        (None, None) => VertexNames::listed(pass.intern(Cell::name)?),
    };
    Ok((names, pass.endpoints))
}

/// Makes the first ends and the second ends separate vertices, with L or R before their names.
pub(super) fn split_sides(names: &VertexNames, endpoints: &mut [u32]) -> Result<VertexNames> {
    let mut table = NameTable::new();
    for (side, letter) in ['L', 'R'].into_iter().enumerate() {
        let new_id = |old| table.intern(&format!("{letter}{}", names.name(old)?));
        renumber(&mut endpoints[side..], 2, names.vertex_count(), new_id)?;
    }
    Ok(VertexNames::listed(table))
}

/// Replaces every `step`-th id, which is below `bound`. Asks once for each that occurs, in ascending order.
#[inline]
fn renumber(
    ends: &mut [u32],
    step: usize,
    bound: u64,
    mut new_id: impl FnMut(u64) -> Result<u32>,
) -> Result<()> {
    let mut ids = filled(0u32, bound as usize)?;
    ends.iter().step_by(step).for_each(|&end| ids[end as usize] = 1);
    for (old, id) in (0..).zip(&mut ids).filter(|(_, used)| **used == 1) {
        *id = new_id(old)?;
    }
    ends.iter_mut().step_by(step).for_each(|end| *end = ids[*end as usize]);
    Ok(())
}

/// Each method fills `endpoints` in its own way.
struct Pass<'a> {
    layout: &'a Layout<'a>,
    progress: Progress<'a>,
    endpoints: Vec<u32>,
}

impl<'a> Pass<'a> {
    fn run(&mut self, mut visit: impl FnMut([Cell<'a>; 2], &mut Vec<u32>) -> Result<()>) -> Result<()> {
        self.layout.for_each_row(self.progress, |_, entry| match entry {
            Entry::Edge(ends) => visit(ends, &mut self.endpoints),
            Entry::Vertex(name) => visit([name; 2], &mut self.endpoints),
            Entry::Incomplete | Entry::Comment => Ok(()),
        })
    }

    /// An id says how far its number lies above `first`.
    fn offset_from(&mut self, first: u64) -> Result<()> {
        self.run(|ends, endpoints| {
            endpoints.extend(ends.map(|end| (number(end.text) - first) as u32));
            Ok(())
        })
    }

    /// Ids in order of appearance.
    fn intern(&mut self, name: fn(Cell<'a>) -> Cow<'a, str>) -> Result<NameTable> {
        let (mut table, mut batch) = (NameTable::new(), Vec::new());
        self.run(|ends, endpoints| {
            if batch.len() + ends.len() > BATCH {
                table.intern_batch(&batch, endpoints)?;
                batch.clear();
            }
            batch.extend(ends.map(name));
            Ok(())
        })?;
        table.intern_batch(&batch, &mut self.endpoints)?;
        Ok(table)
    }

    /// Ids in numeric order, for the numbers that occur. All lie in `least..=greatest`.
    fn rank_by_table(&mut self, least: u64, greatest: u64) -> Result<VertexNames> {
        self.offset_from(least)?;
        let mut numbers = Vec::new();
        renumber(&mut self.endpoints, 1, greatest - least + 1, |offset| {
            grow(&mut numbers, 1)?;
            numbers.push(least + offset);
            Ok(check_vertices(numbers.len() as u64)? - 1)
        })?;
        Ok(VertexNames::ascending(numbers))
    }

    /// Ids in numeric order, for numbers that lie far apart.
    fn rank_by_sorting(&mut self) -> Result<VertexNames> {
        let table = self.intern(|end| match canonical(end.text) {
            Some(_) => end.text.into(),
            None => number(end.text).to_string().into(),
        })?;
        let mut numbers = filled(0, table.len() as usize)?;
        (0..).zip(&mut numbers).for_each(|(vertex, slot)| *slot = number(table.name(vertex)));
        numbers.sort_unstable();
        renumber(&mut self.endpoints, 1, table.len().into(), |vertex| {
            let own = number(table.name(vertex as u32));
            Ok(numbers.partition_point(|&other| other < own) as u32)
        })?;
        Ok(VertexNames::ascending(numbers))
    }
}

/// The survey found every end to be a number.
#[inline]
fn number(text: &str) -> u64 {
    vertex_id(text).unwrap_or_default()
}
