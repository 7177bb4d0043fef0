//! Reads adjacency lists in batches, whole or sampled.

use super::Step;
use super::budget::Budget;
use crate::graph::{Graph, Vertex};
use crate::random::Key;
use crate::walk::Shuffle;

/// The probes that go to the graph together. Enough for their waits for memory to overlap.
pub(super) const BATCH: usize = 256;

/// Which entries of a list to read.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Whole,
    /// At most so many, in a random order, so that the list's own does not matter.
    Sample(Key, u32),
}

pub(super) struct Lists<'a, G> {
    budget: &'a Budget<'a, G>,
    /// 0, 1, 2 and so on, which is all that most lists are asked for.
    first_positions: [u32; BATCH],
    positions: [u32; BATCH],
    found: [Vertex; BATCH],
}

impl<'a, G: Graph> Lists<'a, G> {
    pub(super) fn new(budget: &'a Budget<'a, G>) -> Self {
        Self {
            budget,
            first_positions: std::array::from_fn(|index| index as u32),
            positions: [0; BATCH],
            found: [0; BATCH],
        }
    }

    /// Hands over neighbors of `vertex` for as long as `wants_more` says so.
    pub(super) fn read(
        &mut self,
        vertex: Vertex,
        part: Part,
        mut wants_more: impl FnMut(&[Vertex]) -> Step<bool>,
    ) -> Step {
        let degree = self.budget.graph.degree(vertex)?;
        let count = if let Part::Sample(_, most) = part { degree.min(most) } else { degree };
        for first in (0..count).step_by(BATCH) {
            let len = BATCH.min((count - first) as usize);
            let (positions, found) = (&mut self.positions[..len], &mut self.found[..len]);
            let positions = match part {
                Part::Whole if first == 0 => &self.first_positions[..len],
                Part::Whole => {
                    positions
                        .iter_mut()
                        .zip(&self.first_positions)
                        .for_each(|(at, index)| *at = first + index);
                    positions
                }
                Part::Sample(key, _) => {
                    Shuffle::new(key.with(vertex), degree).fill(first, positions);
                    positions
                }
            };
            self.budget.graph.neighbors_at(vertex, positions, found)?;
            if !wants_more(found)? {
                break;
            }
            self.budget.report()?;
        }
        Ok(self.budget.report()?)
    }

    pub(super) fn collect(&mut self, vertex: Vertex, part: Part) -> Step<Vec<Vertex>> {
        let mut all = Vec::new();
        self.read(vertex, part, |neighbors| {
            all.extend_from_slice(neighbors);
            Ok(true)
        })?;
        Ok(all)
    }
}
