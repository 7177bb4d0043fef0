//! Branching, non-backtracking walks, at about one probe an endpoint.
//!
//! A *bundle* is one walk that fans out at its last step. Bundle i spells i in the mixed radix of the
//! degrees that it meets, and takes those digits as its choices. Successive bundles therefore use up
//! the start's neighbors before they repeat one, then those neighbors' neighbors, and so on: sampling
//! without replacement that can stop or resume anywhere. Each list is read in a random order of its
//! own, so neither the order of the lists nor equal lists make walks collide more often.

use std::ops::Range;

use super::slice::slice;
use super::{Shuffle, Start, reached_degrees};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::random::Key;

/// The most endpoints in a bundle. Fitted: at 64, a list of that length is fetched twice for one half each. At 128, a
/// member takes so few first steps that its sample is walked again four times as often.
const MAX_FAN: u32 = 96;
/// The bundles that run together, so that their waits for memory overlap. Their lists fit the first cache.
pub(crate) const BATCH: usize = 32;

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
}

/// Endpoints that each stand for 1/`divisor` of a walk. Walks that stepped straight back are left out.
#[derive(Clone, Copy)]
pub(crate) struct Bundle {
    pub(crate) len: usize,
    pub(crate) divisor: u32,
}

impl Bundle {
    #[inline]
    pub(crate) fn mass(self) -> f64 {
        self.len as f64 / f64::from(self.divisor)
    }
}

/// Up to [`BATCH`] bundles, with their endpoints one bundle after another.
#[derive(Clone, Copy)]
pub(crate) struct Batch<'a> {
    pub(crate) bundles: &'a [Bundle],
    pub(crate) ends: &'a [Vertex],
}

impl<'a> Batch<'a> {
    #[inline]
    pub(crate) fn split(self) -> impl Iterator<Item = (Bundle, &'a [Vertex])> {
        let mut rest = self.ends;
        self.bundles.iter().map(move |&bundle| {
            let ends;
            (ends, rest) = rest.split_at(bundle.len);
            (bundle, ends)
        })
    }
}

/// A bundle on its way, before it fans out.
#[derive(Clone, Copy)]
struct Stem {
    previous: Vertex,
    /// What is left of the bundle's index, for the choices to come.
    index: u64,
    key: Key,
}

/// Scratch space for running bundles.
#[derive(Default)]
pub(crate) struct Bundles {
    stems: Vec<Stem>,
    /// Where each stem is, and the degree there.
    tips: [Vertex; BATCH],
    degrees: [u32; BATCH],
    bundles: Vec<Bundle>,
    positions: Vec<u32>,
    ends: Vec<Vertex>,
}

impl Bundles {
    /// Hands `receive` the bundles of these `indices`, in order.
    pub(crate) fn run(
        &mut self,
        graph: &impl Graph,
        tree: Tree,
        Range { start: mut first, end }: Range<u64>,
        mut receive: impl FnMut(Batch) -> Result<()>,
    ) -> Result<()> {
        while first < end {
            // A batch ends where the start's list begins again.
            let next =
                end.min(first + BATCH as u64).min((first + 1).next_multiple_of(tree.start.degree.into()));
            receive(self.batch(graph, tree, first..next, &mut |_| {})?)?;
            first = next;
        }
        Ok(())
    }

    /// The one walk of bundle `index` under [`Fan::SINGLE`], unless it is dropped.
    pub(crate) fn path(&mut self, graph: &impl Graph, tree: Tree, index: u64) -> Result<Option<Vec<Vertex>>> {
        let mut path = vec![tree.start.vertex];
        let ends = self.batch(graph, tree, index..index + 1, &mut |tips| path.extend(tips))?.ends;
        path.extend(ends);
        Ok((!ends.is_empty()).then_some(path))
    }

    /// Shows `visit` where the stems are after each step but the last.
    #[inline(never)]
    fn batch(
        &mut self,
        graph: &impl Graph,
        tree: Tree,
        indices: Range<u64>,
        visit: &mut dyn FnMut(&[Vertex]),
    ) -> Result<Batch<'_>> {
        let Tree { start, length, fan, key } = tree;
        let (count, degree) = ((indices.end - indices.start) as usize, u64::from(start.degree));
        self.bundles.clear();
        if length == 1 {
            // Such walks share nothing, so their bundles are mere stretches of the start's list.
            let [first, end] =
                [indices.start, indices.end].map(|index| (index * u64::from(fan.width)).min(degree));
            let total = (end - first) as usize;
            self.read_start(graph, tree, first as u32, total)?;
            let stretches = self.ends[..total].chunks(fan.width as usize);
            self.bundles.extend(stretches.map(|ends| Bundle { len: ends.len(), divisor: fan.width }));
            return Ok(Batch { bundles: &self.bundles, ends: &self.ends[..total] });
        }

        self.read_start(graph, tree, (indices.start % degree) as u32, count)?;
        self.tips[..count].copy_from_slice(&self.ends[..count]);
        let index = indices.start / degree;
        let stem = |&position: &u32| Stem { previous: start.vertex, index, key: key.with(position.into()) };
        self.stems.clear();
        self.stems.extend(self.positions[..count].iter().map(stem));
        for step in 1..length {
            if step > 1 {
                self.extend_stems(graph)?;
            }
            let count = self.stems.len();
            visit(&self.tips[..count]);
            reached_degrees(graph, &self.tips[..count], &mut self.degrees[..count])?;
        }
        self.fan_out(graph, fan)
    }

    /// Reads `count` neighbors of the start into `ends`, from the `first`-th of its order on.
    fn read_start(&mut self, graph: &impl Graph, tree: Tree, first: u32, count: usize) -> Result<()> {
        self.make_room(count);
        Shuffle::new(tree.key, tree.start.degree).fill(first, &mut self.positions[..count]);
        graph.neighbors_at(tree.start.vertex, &self.positions[..count], &mut self.ends[..count])
    }

    /// Takes one more step with each stem, and drops those that step back.
    fn extend_stems(&mut self, graph: &impl Graph) -> Result<()> {
        for ((stem, &degree), position) in self.stems.iter_mut().zip(&self.degrees).zip(&mut self.positions) {
            *position = Shuffle::new(stem.key, degree).at((stem.index % u64::from(degree)) as u32);
            (stem.index, stem.key) = (stem.index / u64::from(degree), stem.key.with((*position).into()));
        }
        let mut kept = 0;
        for place in 0..self.stems.len() {
            let (stem, tip) = (self.stems[place], self.tips[place]);
            let next = graph.neighbor(tip, self.positions[place])?;
            (self.stems[kept], self.tips[kept]) = (Stem { previous: tip, ..stem }, next);
            kept += usize::from(next != stem.previous);
        }
        self.stems.truncate(kept);
        Ok(())
    }

    /// Takes the last step of each stem, to one slice of its list.
    #[inline(never)]
    fn fan_out(&mut self, graph: &impl Graph, fan: Fan) -> Result<Batch<'_>> {
        self.make_room(self.stems.len() * MAX_FAN as usize);
        // A cache line holds 16 entries, so a slice then reads half the lines of its list.
        if fan.slices <= 32 {
            graph.prefetch(&self.tips[..self.stems.len()]);
        }
        let mut total = 0;
        for ((&Stem { previous, index, key }, &tip), &degree) in
            self.stems.iter().zip(&self.tips).zip(&self.degrees)
        {
            let slices = fan.slices.clamp(degree.div_ceil(MAX_FAN), degree);
            let count = slice(key, degree, slices, (index % u64::from(slices)) as u32, &mut self.positions);
            let (ends, mut len) = (&mut self.ends[total..][..count], count);
            graph.neighbors_at(tip, &self.positions[..count], ends)?;
            // Most bundles hold no step back, which a loop without a branch finds out.
            let (steps_back, mut from) = (ends.iter().map(|&end| u64::from(end == previous)).sum::<u64>(), 0);
            for _ in 0..steps_back {
                from += ends[from..].iter().take_while(|&&end| end != previous).count();
                len -= 1;
                ends[from] = ends[len];
            }
            self.bundles.push(Bundle { len, divisor: count as u32 });
            total += len;
        }
        Ok(Batch { bundles: &self.bundles, ends: &self.ends[..total] })
    }

    fn make_room(&mut self, count: usize) {
        if self.ends.len() < count {
            self.positions.resize(count, 0);
            self.ends.resize(count, 0);
        }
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
        let collect = |batch: Batch| {
            ends.extend(batch.ends);
            Ok(())
        };
        Bundles::default().run(graph, tree, 0..tree.bundles_for(walks), collect).unwrap();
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
