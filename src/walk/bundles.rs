//! Branching, non-backtracking walks, at about one probe an endpoint.
//!
//! A *bundle* is one walk that fans out at its last step. Bundle i spells i in the mixed radix of the
//! degrees that it meets, and takes those digits as its choices. Successive bundles therefore use up
//! the start's neighbors before they repeat one, then those neighbors' neighbors, and so on: sampling
//! without replacement that can stop or resume anywhere. Each list is read in a random order of its
//! own, so neither the order of the lists nor equal lists make walks collide more often.

use super::{Shuffle, Start, reached_degree};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::random::Key;

/// The most endpoints in a bundle.
pub(crate) const MAX_FAN: u32 = 64;

/// How widely a bundle fans out.
#[derive(Clone, Copy)]
pub(crate) struct Fan {
    /// The endpoints of a bundle, where its last list is of typical length.
    width: u32,
    /// The bundles that share out a last list, whatever its length.
    slices: u32,
}

impl Fan {
    /// One walk to a bundle.
    pub(crate) const SINGLE: Self = Self { width: 1, slices: u32::MAX };

    /// Bundles of at most `widest` endpoints from a list of `degree`.
    pub(crate) fn new(widest: f64, degree: f64) -> Self {
        let slices = (degree / widest.clamp(1.0, MAX_FAN.into())).ceil().max(1.0);
        Self { width: ((degree / slices).round() as u32).max(1), slices: slices as u32 }
    }

    pub(crate) fn width(self) -> f64 {
        self.width.into()
    }
}

/// The endless sequence of bundles from one vertex, which must have a neighbor.
#[derive(Clone, Copy)]
pub(crate) struct Tree {
    pub(crate) start: Start,
    pub(crate) length: u32,
    pub(crate) fan: Fan,
    pub(crate) key: Key,
}

impl Tree {
    /// The bundles that make up about `walks` walks. Short walks end early, once each has been taken.
    pub(crate) fn bundles_for(self, walks: u64) -> u64 {
        let (width, degree) = (u64::from(self.fan.width), u64::from(self.start.degree));
        walks.div_ceil(width).min(match self.length {
            1 => degree.div_ceil(width),
            2 => degree * u64::from(self.fan.slices),
            _ => u64::MAX,
        })
    }
}

/// Endpoints that each stand for 1/`divisor` of a walk. Walks that stepped straight back are left out.
pub(crate) struct Bundle<'a> {
    pub(crate) ends: &'a [Vertex],
    pub(crate) divisor: u32,
}

impl Bundle<'_> {
    #[inline]
    pub(crate) fn mass(&self) -> f64 {
        self.ends.len() as f64 / f64::from(self.divisor)
    }
}

/// Scratch space for running bundles.
pub(crate) struct Bundles {
    positions: [u32; MAX_FAN as usize],
    ends: [Vertex; MAX_FAN as usize],
}

impl Bundles {
    pub(crate) fn new() -> Self {
        Self { positions: [0; MAX_FAN as usize], ends: [0; MAX_FAN as usize] }
    }

    #[inline]
    pub(crate) fn run(&mut self, graph: &impl Graph, tree: Tree, index: u64) -> Result<Bundle<'_>> {
        self.run_traced(graph, tree, index, |_| {})
    }

    /// Runs bundle `index`, and shows `visit` each vertex between the start and the endpoints.
    #[inline]
    pub(crate) fn run_traced(
        &mut self,
        graph: &impl Graph,
        tree: Tree,
        mut index: u64,
        mut visit: impl FnMut(Vertex),
    ) -> Result<Bundle<'_>> {
        let Tree { start: Start { vertex: mut at, mut degree }, mut key, length, fan } = tree;
        let mut previous = None;
        for _ in 1..length {
            let position = Shuffle::new(key, degree).at((index % u64::from(degree)) as u32);
            let next = graph.neighbor(at, position)?;
            if previous == Some(next) {
                return Ok(Bundle { ends: &[], divisor: 1 });
            }
            visit(next);
            index /= u64::from(degree);
            key = key.with(position.into());
            (previous, at, degree) = (Some(at), next, reached_degree(graph, next)?);
        }

        let (first, count, divisor) = if length == 1 {
            let first = index * u64::from(fan.width);
            (first, u64::from(degree).saturating_sub(first).min(fan.width.into()) as usize, fan.width)
        } else {
            let slices = u64::from(fan.slices.min(degree));
            let [first, end] = [0, 1].map(|next| (index % slices + next) * u64::from(degree) / slices);
            let count = (end - first).min(MAX_FAN.into());
            (first, count as usize, count as u32)
        };
        Shuffle::new(key, degree).fill(first as u32, &mut self.positions[..count]);
        graph.neighbors_at(at, &self.positions[..count], &mut self.ends[..count])?;
        let mut kept = count;
        while let Some(back) = self.ends[..kept].iter().position(|&end| Some(end) == previous) {
            kept -= 1;
            self.ends[back] = self.ends[kept];
        }
        Ok(Bundle { ends: &self.ends[..kept], divisor })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::StoredGraph;

    /// A root with `degree` children, each of which has `degree − 1` more.
    fn two_level_tree(degree: u32) -> StoredGraph {
        let children = (1..=degree).flat_map(|child| [0, child]);
        let leaves = (0..degree * (degree - 1)).flat_map(|leaf| [1 + leaf % degree, 1 + degree + leaf]);
        let endpoints: Vec<u32> = children.chain(leaves).collect();
        StoredGraph::from_edges(u64::from(degree * degree + 1), &endpoints).unwrap().0
    }

    fn ends(graph: &StoredGraph, length: u32, fan: u32, walks: u64, seed: u64) -> Vec<Vertex> {
        let start = Start::new(graph, 0).unwrap();
        let tree = Tree {
            start,
            length,
            fan: Fan::new(fan.into(), start.degree.into()),
            key: Key::new(seed, "test"),
        };
        let mut bundles = Bundles::new();
        let mut ends: Vec<Vertex> = (0..tree.bundles_for(walks))
            .flat_map(|index| bundles.run(graph, tree, index).unwrap().ends.to_vec())
            .collect();
        ends.sort_unstable();
        ends
    }

    #[test]
    fn a_full_budget_reaches_every_path_once_and_never_steps_back() {
        for (degree, fan) in [(2, 1), (12, 4), (31, 5), (64, 64)] {
            let (graph, size) = (two_level_tree(degree), u64::from(degree));
            assert_eq!(ends(&graph, 1, 7, 1000, 1), Vec::from_iter(1..=size));
            assert_eq!(ends(&graph, 2, fan, 10_000, 1), Vec::from_iter(size + 1..=size * size));
        }
    }
}
