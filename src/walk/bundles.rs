//! Branching, non-backtracking walks, at about one probe an endpoint.
//!
//! A *bundle* is one walk that fans out at its last step. Bundle i spells i in the mixed radix of the
//! degrees that it meets, and takes those digits as its choices. Successive bundles therefore use up
//! the start's neighbors before they repeat one, then those neighbors' neighbors, and so on: sampling
//! without replacement that can stop or resume anywhere. Each list is read in a random order of its
//! own, so neither the order of the lists nor equal lists make walks collide more often.

use std::ops::Range;

use super::slice::slice;
use super::{Shuffle, Start};
use crate::error::Result;
use crate::graph::{Graph, Vertex, reached_degree};
use crate::random::Key;

/// The most endpoints in a bundle. Fitted: at 64, a list of that length is fetched twice for one half each. At 128, a
/// member takes so few first steps that its sample is walked again four times as often.
const MAX_FAN: u32 = 96;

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
        // A list that is three standard deviations longer should still fit its bundles.
        let most = f64::from(MAX_FAN) / (1.0 + 3.0 / degree.sqrt());
        let slices = (degree / widest.min(most).max(1.0)).ceil().max(1.0);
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

    /// Hands `receive` the bundles of these `indices`, in order.
    pub(crate) fn run(
        self,
        graph: &impl Graph,
        indices: Range<u64>,
        mut receive: impl FnMut(Bundles) -> Result<()>,
    ) -> Result<()> {
        let (mut positions, mut ends) = ([0; MAX_FAN as usize], [0; MAX_FAN as usize]);
        if self.length > 1 {
            for index in indices {
                let Some(stem) = self.stem(graph, index, |_| {})? else { continue };
                receive(stem.fan_out(graph, self.fan, &mut positions, &mut ends)?)?;
            }
            return Ok(());
        }
        // Walks of one step share nothing, so their bundles are mere stretches of the start's list.
        let (Start { vertex, degree }, width) = (self.start, self.fan.width);
        let [from, to] =
            [indices.start, indices.end].map(|index| (index * u64::from(width)).min(degree.into()) as u32);
        let together = MAX_FAN / width * width;
        for first in (from..to).step_by(together as usize) {
            let count = together.min(to - first) as usize;
            Shuffle::new(self.key, degree).fill(first, &mut positions[..count]);
            graph.neighbors_at(vertex, &positions[..count], &mut ends[..count])?;
            receive(Bundles { ends: &ends[..count], divisor: width })?;
        }
        Ok(())
    }

    /// The one walk of bundle `index` under [`Fan::SINGLE`], unless it is dropped.
    pub(crate) fn path(self, graph: &impl Graph, index: u64) -> Result<Option<Vec<Vertex>>> {
        let mut path = vec![self.start.vertex];
        if self.length == 1 {
            self.run(graph, index..index + 1, |bundle| {
                path.extend(bundle.ends);
                Ok(())
            })?;
        } else if let Some(stem) = self.stem(graph, index, |tip| path.push(tip))? {
            path.extend(stem.fan_out(graph, self.fan, &mut [0], &mut [0])?.ends);
        }
        Ok((path.len() > self.length as usize).then_some(path))
    }

    /// All steps of bundle `index` but the last, unless one goes straight back. Shows `visit` where each ends.
    #[inline]
    fn stem(self, graph: &impl Graph, index: u64, mut visit: impl FnMut(Vertex)) -> Result<Option<Stem>> {
        let mut stem = Stem { previous: self.start.vertex, tip: self.start, index, key: self.key };
        for _ in 1..self.length {
            let Stem { previous, tip: Start { vertex, degree }, index, key } = stem;
            let position = Shuffle::new(key, degree).at((index % u64::from(degree)) as u32);
            let next = graph.neighbor(vertex, position)?;
            if next == previous {
                return Ok(None);
            }
            visit(next);
            let tip = Start { vertex: next, degree: reached_degree(graph, next)? };
            stem = Stem {
                previous: vertex,
                tip,
                index: index / u64::from(degree),
                key: key.with(position.into()),
            };
        }
        Ok(Some(stem))
    }
}

/// The endpoints of one or more bundles, each of which stands for 1/`divisor` of a walk. Every bundle but the last has
/// `divisor` of them. Walks that stepped straight back are left out.
#[derive(Clone, Copy)]
pub(crate) struct Bundles<'a> {
    pub(crate) ends: &'a [Vertex],
    pub(crate) divisor: u32,
}

impl<'a> Bundles<'a> {
    pub(crate) fn each(self) -> impl ExactSizeIterator<Item = &'a [Vertex]> {
        self.ends.chunks(self.divisor as usize)
    }
}

/// A bundle on its way, before it fans out.
#[derive(Clone, Copy)]
struct Stem {
    previous: Vertex,
    tip: Start,
    /// What is left of the bundle's index, for the choices to come.
    index: u64,
    key: Key,
}

impl Stem {
    /// Takes the last step, to one slice of the tip's list. `positions` and `ends` must have room for it.
    #[inline(never)]
    fn fan_out<'a>(
        self,
        graph: &impl Graph,
        fan: Fan,
        positions: &mut [u32],
        ends: &'a mut [Vertex],
    ) -> Result<Bundles<'a>> {
        let Self { previous, tip: Start { vertex, degree }, index, key } = self;
        let slices = fan.slices.clamp(degree.div_ceil(MAX_FAN), degree);
        let count = slice(key, degree, slices, (index % u64::from(slices)) as u32, positions);
        graph.neighbors_at(vertex, &positions[..count], &mut ends[..count])?;
        let mut kept = 0;
        for place in 0..count {
            ends[kept] = ends[place];
            kept += usize::from(ends[place] != previous);
        }
        Ok(Bundles { ends: &ends[..kept], divisor: count as u32 })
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
        let mut ends = Vec::new();
        let collect = |bundle: Bundles| {
            ends.extend(bundle.ends);
            Ok(())
        };
        tree.run(graph, 0..tree.bundles_for(walks), collect).unwrap();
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
