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
    /// At most so many. Those of a longer list are drawn at random, so that its order does not matter.
    Sample(Key, u32),
}

pub(super) struct Lists<'a, G> {
    budget: &'a Budget<'a, G>,
    positions: [u32; BATCH],
    found: [Vertex; BATCH],
}

impl<'a, G: Graph> Lists<'a, G> {
    pub(super) fn new(budget: &'a Budget<'a, G>) -> Self {
        Self { budget, positions: [0; BATCH], found: [0; BATCH] }
    }

    /// Hands over neighbors of `vertex` for as long as `wants_more` says so.
    pub(super) fn read(
        &mut self,
        vertex: Vertex,
        part: Part,
        mut wants_more: impl FnMut(&[Vertex]) -> Step<bool>,
    ) -> Step {
        let degree = self.budget.graph.degree(vertex)?;
        let (count, order) = match part {
            Part::Sample(key, most) if most < degree => (most, Some(Shuffle::new(key.with(vertex), degree))),
            _ => (degree, None),
        };
        for first in (0..count).step_by(BATCH) {
            let len = BATCH.min((count - first) as usize);
            let (positions, found) = (&mut self.positions[..len], &mut self.found[..len]);
            match order {
                Some(order) => order.fill(first, positions),
                None => positions.iter_mut().enumerate().for_each(|(index, at)| *at = first + index as u32),
            }
            self.budget.graph.neighbors_at(vertex, positions, found)?;
            self.budget.report()?;
            if !wants_more(found)? {
                break;
            }
        }
        Ok(())
    }
}
