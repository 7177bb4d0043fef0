//! Reads adjacency lists in batches, whole or sampled.

use std::ops::Range;

use super::Step;
use super::budget::Budget;
use crate::error::Result;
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
            let ranks = first..count.min(first.saturating_add(BATCH as u32));
            let neighbors = match order {
                Some(order) => self.sample(vertex, order, ranks)?,
                None => self.probe(vertex, ranks)?,
            };
            if !wants_more(neighbors)? {
                break;
            }
        }
        Ok(())
    }

    /// The neighbors that have up to [`BATCH`] `ranks` in `order`.
    #[inline]
    pub(super) fn sample(&mut self, vertex: Vertex, order: Shuffle, ranks: Range<u32>) -> Result<&[Vertex]> {
        self.probe(vertex, ranks.map(|rank| order.at(rank)))
    }

    #[inline]
    fn probe(&mut self, vertex: Vertex, positions: impl ExactSizeIterator<Item = u32>) -> Result<&[Vertex]> {
        let (slots, found) = (&mut self.positions[..positions.len()], &mut self.found[..positions.len()]);
        slots.iter_mut().zip(positions).for_each(|(slot, position)| *slot = position);
        self.budget.graph.neighbors_at(vertex, slots, found)?;
        self.budget.report()?;
        Ok(found)
    }
}
