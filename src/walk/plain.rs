//! Independent simple random walks.

use std::ops::Range;

use super::{Start, reached_degree};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::random::{Key, scale_below};

/// Walks that advance side by side, so that their waits for memory overlap.
const ABREAST: u64 = 256;

/// An endless sequence of walks from one vertex. Walk i is the same whichever others are run.
#[derive(Clone, Copy)]
pub(crate) struct PlainWalks {
    pub(crate) start: Start,
    /// Below 256.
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
        let mut batch = [0; ABREAST as usize];
        for first in indices.clone().step_by(batch.len()) {
            let walkers = &mut batch[..ABREAST.min(indices.end - first) as usize];
            walkers.fill(self.start.vertex);
            for step in 0..self.length {
                for (index, at) in (first..).zip(walkers.iter_mut()) {
                    *at = self.advance(graph, index, step, *at)?;
                }
            }
            receive(walkers);
        }
        Ok(())
    }

    /// Every vertex of walk `index`, from its start. An isolated vertex has no walks.
    pub(crate) fn path(self, graph: &impl Graph, index: u64) -> Result<Option<Vec<Vertex>>> {
        if self.start.degree == 0 {
            return Ok(None);
        }
        let mut path = vec![self.start.vertex];
        for step in 0..self.length {
            path.push(self.advance(graph, index, step, path[step as usize])?);
        }
        Ok(Some(path))
    }

    #[inline]
    fn advance(self, graph: &impl Graph, index: u64, step: u32, at: Vertex) -> Result<Vertex> {
        let degree = if step == 0 { self.start.degree } else { reached_degree(graph, at)? };
        graph.neighbor(at, scale_below(self.key.with(index << 8 | u64::from(step)).bits(), degree))
    }
}
