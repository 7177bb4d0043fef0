//! Independent simple random walks.

use std::hint::black_box;
use std::ops::Range;

use super::Start;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::random::{Key, advance_each, scale_below};

/// Walks that advance side by side, so that their waits for memory overlap.
const BATCH: usize = 1024;
/// The walks that leave the start together: so many for each neighbor, which lets a graph share the work for those
/// that take one edge, but no more than fit the cache.
const LEAVING_PER_NEIGHBOR: usize = 8;
const MOST_LEAVING: usize = 1 << 16;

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
        let leaving =
            LEAVING_PER_NEIGHBOR.saturating_mul(self.start.degree as usize).clamp(BATCH, MOST_LEAVING);
        let mut batch = Walkers::default();
        for first in indices.clone().step_by(leaving) {
            batch.leave(graph, self, first, (indices.end - first).min(leaving as u64) as usize)?;
            for (walkers, draws) in batch.at.chunks_mut(BATCH).zip(batch.draws.chunks_mut(BATCH)) {
                (1..self.length).try_for_each(|_| advance(graph, walkers, draws))?;
                receive(walkers);
            }
        }
        Ok(())
    }

    /// Every vertex of walk `index`, from its start. An isolated vertex has no walks.
    pub(crate) fn path(self, graph: &impl Graph, index: u64) -> Result<Option<Vec<Vertex>>> {
        if self.start.degree == 0 {
            return Ok(None);
        }
        let mut batch = Walkers::default();
        batch.leave(graph, self, index, 1)?;
        let mut path = vec![self.start.vertex, batch.at[0]];
        for _ in 1..self.length {
            advance(graph, &mut batch.at, &mut batch.draws)?;
            path.push(batch.at[0]);
        }
        Ok(Some(path))
    }
}

/// Walks under way. Each has a generator of its own, seeded by its index.
#[derive(Default)]
struct Walkers {
    at: Vec<Vertex>,
    draws: Vec<u64>,
    positions: Vec<u32>,
}

impl Walkers {
    /// The first step of `count` walks, numbered from `first`. It needs no degree query.
    #[inline(never)]
    fn leave(&mut self, graph: &impl Graph, walks: PlainWalks, first: u64, count: usize) -> Result<()> {
        self.at.resize(count, 0);
        self.draws.resize(count, 0);
        self.positions.resize(count, 0);
        for (index, (draw, position)) in (first..).zip(self.draws.iter_mut().zip(&mut self.positions)) {
            // Hidden from the vectorizer, since SIMD has no product of 64 bits and takes longer to imitate one.
            *draw = walks.key.with(black_box(index)).bits();
            *position = scale_below(*draw, walks.start.degree);
        }
        graph.neighbors_at(walks.start.vertex, &self.positions, &mut self.at)
    }
}

#[inline(never)]
fn advance(graph: &impl Graph, walkers: &mut [Vertex], draws: &mut [u64]) -> Result<()> {
    advance_each(draws);
    graph.step(walkers, draws)
}
