//! Counts the collisions between all pairs of owners, in one sorted shard after another.
//!
//! Whether the next entry is at the same vertex cannot be predicted, and a branch on it would cost more
//! than the counting. So the loops here first list the entries that concern them, without a branch.

use super::entry::Entry;
use super::reached_degrees;
use crate::error::Result;
use crate::graph::{Graph, Vertex, reached_degree};
use crate::limits::filled;

/// Up to this many endpoints at a vertex are paired directly. More are first merged by owner.
const SHORT_RUN: usize = 8;

pub(super) struct Collisions {
    size: usize,
    /// Σ p(w) q(w) / deg w. Each pair of owners has a part of it on either side of the diagonal.
    sums: Vec<f64>,
    /// By owner, at the current vertex.
    weights: Vec<f64>,
    /// Those with a weight at the current vertex.
    owners: Vec<usize>,
    /// Room for an index of each entry of a shard.
    listed: Vec<u32>,
}

impl Collisions {
    pub(super) fn new(owner_count: usize, longest_shard: usize) -> Result<Self> {
        let listed = filled(0, longest_shard)?;
        let (sums, weights) = (vec![0.0; owner_count * owner_count], vec![0.0; owner_count]);
        Ok(Self { size: owner_count, sums, weights, owners: Vec::new(), listed })
    }

    /// Σ p(w) q(w) / deg w for two different owners.
    pub(super) fn between(&self, a: usize, b: usize) -> f64 {
        self.sums[a * self.size + b] + self.sums[b * self.size + a]
    }

    /// Asks for a degree only where walks meet, which on a large graph is seldom.
    pub(super) fn count(
        &mut self,
        graph: &impl Graph,
        first_vertex: Vertex,
        shard: &mut [Entry],
    ) -> Result<()> {
        let mut count = self.list_repeats(graph, first_vertex, shard)?;
        share_degrees(graph, first_vertex, shard, &self.listed[..count])?;
        for lag in 1..SHORT_RUN {
            count = self.pair(shard, count, lag);
        }
        Ok(())
    }

    /// Counts the long runs of one vertex, and lists the entries that continue a short one.
    #[inline(never)]
    fn list_repeats(
        &mut self,
        graph: &impl Graph,
        first_vertex: Vertex,
        shard: &mut [Entry],
    ) -> Result<usize> {
        let (mut count, mut index) = (0, 0);
        loop {
            let listed = &mut self.listed[..];
            while index + 1 < shard.len() {
                let id = shard[index].id();
                if shard.get(index + SHORT_RUN).is_some_and(|far| far.id() == id) {
                    break;
                }
                index += 1;
                listed[count] = index as u32;
                count += usize::from(shard[index].id() == id);
            }
            if index + 1 >= shard.len() {
                return Ok(count);
            }
            if !shard[index].has_degree() {
                let degree = reached_degree(graph, first_vertex | Vertex::from(shard[index].id()))?;
                shard[index].set_degree(degree);
            }
            let length = shard[index..].iter().take_while(|entry| entry.id() == shard[index].id()).count();
            self.count_long_run(&mut shard[index..][..length]);
            index += length;
        }
    }

    /// Pairs each of the `count` listed entries with the one `lag` before it, and keeps those whose run
    /// reaches further back.
    #[inline(never)]
    fn pair(&mut self, shard: &[Entry], count: usize, lag: usize) -> usize {
        let (sums, listed, size) = (&mut self.sums[..], &mut self.listed[..count], self.size);
        let mut kept = 0;
        for place in 0..count {
            let index = listed[place] as usize;
            let (entry, other) = (shard[index], shard[index - lag]);
            sums[entry.owner() * size + other.owner()] += entry.weight() * other.weight() / entry.degree();
            listed[kept] = index as u32;
            kept += usize::from(index > lag && shard[index - lag - 1].id() == entry.id());
        }
        kept
    }

    #[inline(never)]
    fn count_long_run(&mut self, run: &mut [Entry]) {
        let (sums, weights, owners) = (&mut self.sums[..], &mut self.weights[..], &mut self.owners);
        let first = run[0];
        for entry in run {
            entry.copy_degree(first);
            if weights[entry.owner()] == 0.0 {
                owners.push(entry.owner());
            }
            weights[entry.owner()] += entry.weight();
        }
        while let Some(owner) = owners.pop() {
            let weight = std::mem::take(&mut weights[owner]) / first.degree();
            owners.iter().for_each(|&other| sums[owner * self.size + other] += weight * weights[other]);
        }
    }
}

/// Gives a degree to the entries that met no other, and so have none after [`Collisions::count`].
pub(super) fn learn_other_degrees(
    graph: &impl Graph,
    first_vertex: Vertex,
    shard: &mut [Entry],
) -> Result<()> {
    ask_degrees(graph, first_vertex, shard, (0..shard.len()).map(|index| (index, true)))
}

/// Gives each of the `repeats` the degree of the first entry of its run. The sort is stable, so an entry that knows
/// its degree from an earlier round comes first.
#[inline(never)]
fn share_degrees(
    graph: &impl Graph,
    first_vertex: Vertex,
    shard: &mut [Entry],
    repeats: &[u32],
) -> Result<()> {
    let mut latest = u32::MAX;
    let before = |&index: &u32| (index as usize - 1, std::mem::replace(&mut latest, index) != index - 1);
    ask_degrees(graph, first_vertex, shard, repeats.iter().map(before))?;
    for index in repeats.iter().map(|&index| index as usize) {
        let previous = shard[index - 1];
        shard[index].copy_degree(previous);
    }
    Ok(())
}

/// Asks for the missing degree of each index that is marked `true`, in batches.
#[inline(never)]
fn ask_degrees(
    graph: &impl Graph,
    first_vertex: Vertex,
    shard: &mut [Entry],
    mut candidates: impl ExactSizeIterator<Item = (usize, bool)>,
) -> Result<()> {
    const BATCH: usize = 256;
    let (mut indices, mut vertices, mut degrees) = ([0; BATCH], [0; BATCH], [0; BATCH]);
    while candidates.len() > 0 {
        let mut count = 0;
        for (index, is_marked) in candidates.by_ref().take(BATCH) {
            let entry = shard[index];
            (indices[count], vertices[count]) = (index, first_vertex | Vertex::from(entry.id()));
            count += usize::from(is_marked & !entry.has_degree());
        }
        reached_degrees(graph, &vertices[..count], &mut degrees[..count])?;
        indices.iter().zip(&degrees[..count]).for_each(|(&index, &degree)| shard[index].set_degree(degree));
    }
    Ok(())
}
