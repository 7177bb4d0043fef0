//! Independent simple random walks.

use std::ops::Range;

use super::Start;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::random::{Key, advance_each, scale_below};

/// Walks that advance side by side, so that their waits for memory overlap.
const BATCH: usize = 256;

/// An endless sequence of walks from one vertex. Walk i is the same whichever others are run.
#[derive(Clone, Copy)]
pub(crate) struct PlainWalks {
    pub(crate) start: Start,
    /// At least 1.
    pub(crate) length: u32,
    pub(crate) key: Key,
}

impl PlainWalks {
    /// Runs the walks numbered `indices`, and hands over their endpoints in batches.
    pub(crate) fn run(
        self,
        graph: &impl Graph,
        indices: Range<u64>,
        mut receive: impl FnMut(&[Vertex]),
    ) -> Result<()> {
        if self.start.degree == 0 {
            return Ok(());
        }
        let mut batch = Batch::<BATCH>::new();
        for first in indices.clone().step_by(BATCH) {
            let count = (indices.end - first).min(BATCH as u64) as usize;
            batch.leave(graph, self, first, count)?;
            for _ in 1..self.length {
                batch.advance(graph, count)?;
            }
            receive(&batch.walkers[..count]);
        }
        Ok(())
    }

    /// Every vertex of walk `index`, from its start. An isolated vertex has no walks.
    pub(crate) fn path(self, graph: &impl Graph, index: u64) -> Result<Option<Vec<Vertex>>> {
        if self.start.degree == 0 {
            return Ok(None);
        }
        let mut batch = Batch::<1>::new();
        batch.leave(graph, self, index, 1)?;
        let mut path = vec![self.start.vertex, batch.walkers[0]];
        for _ in 1..self.length {
            batch.advance(graph, 1)?;
            path.push(batch.walkers[0]);
        }
        Ok(Some(path))
    }
}

/// Up to `N` walks under way. Each has a generator of its own, seeded by its index.
struct Batch<const N: usize> {
    walkers: [Vertex; N],
    draws: [u64; N],
    positions: [u32; N],
}

impl<const N: usize> Batch<N> {
    fn new() -> Self {
        Self { walkers: [0; N], draws: [0; N], positions: [0; N] }
    }

    /// The first step of `count` walks, numbered from `first`. It needs no degree query.
    #[inline(never)]
    fn leave(&mut self, graph: &impl Graph, walks: PlainWalks, first: u64, count: usize) -> Result<()> {
        for (index, (draw, position)) in
            (first..).zip(self.draws[..count].iter_mut().zip(&mut self.positions))
        {
            *draw = walks.key.with(index).bits();
            *position = scale_below(*draw, walks.start.degree);
        }
        graph.neighbors_at(walks.start.vertex, &self.positions[..count], &mut self.walkers[..count])
    }

    #[inline(never)]
    fn advance(&mut self, graph: &impl Graph, count: usize) -> Result<()> {
        advance_each(&mut self.draws[..count]);
        graph.step(&mut self.walkers[..count], &self.draws[..count])
    }
}
