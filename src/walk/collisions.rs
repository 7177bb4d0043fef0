//! Counts the collisions between all pairs of owners, in one sorted shard after another.

use super::entry::Entry;
use super::reached_degrees;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::filled;

/// Up to this many endpoints at a vertex are paired directly. More are first merged by owner.
const SHORT_RUN: usize = 12;
/// The vertices whose degrees are asked together.
const BATCH: usize = 256;

pub(super) struct Collisions {
    size: usize,
    /// Σ p(w) q(w) / deg w. Each pair of owners has a part of it on either side of the diagonal.
    pub(super) sums: Vec<f64>,
    /// By owner, at the current vertex.
    weights: Vec<f64>,
    /// Those with a weight at the current vertex.
    owners: Vec<usize>,
    /// Where the runs of a shard begin: the stretches of two or more entries at one vertex.
    runs: Vec<u32>,
}

impl Collisions {
    pub(super) fn new(owner_count: usize, longest_shard: usize) -> Result<Self> {
        let runs = filled(0, longest_shard / 2 + 1)?;
        let (sums, weights) = (vec![0.0; owner_count * owner_count], vec![0.0; owner_count]);
        Ok(Self { size: owner_count, sums, weights, owners: Vec::new(), runs })
    }

    /// Σ p(w) q(w) / deg w for two different owners.
    pub(super) fn between(&self, a: usize, b: usize) -> f64 {
        self.sums[a * self.size + b] + self.sums[b * self.size + a]
    }

    /// Asks for a degree only where walks meet, which on a large graph is seldom. Returns those degrees, in order.
    #[inline(never)]
    pub(super) fn count(
        &mut self,
        graph: &impl Graph,
        first_vertex: Vertex,
        shard: &[Entry],
    ) -> Result<Vec<u32>> {
        let (mut vertices, mut runs) = ([0; BATCH], std::mem::take(&mut self.runs));
        // 1/degree, which SIMD computes for many at once.
        let mut shares = [0.0; BATCH];
        let all_starts = list_runs(shard, &mut runs);
        let mut all_degrees = filled(0, all_starts.len())?;
        for (starts, degrees) in all_starts.chunks(BATCH).zip(all_degrees.chunks_mut(BATCH)) {
            let vertices = &mut vertices[..starts.len()];
            for (vertex, &start) in vertices.iter_mut().zip(starts) {
                *vertex = first_vertex | Vertex::from(shard[start as usize].id());
            }
            reached_degrees(graph, vertices, degrees)?;
            shares.iter_mut().zip(&*degrees).for_each(|(share, &degree)| *share = 1.0 / degree as f32);
            let mut rest = (starts, &shares[..starts.len()]);
            while let Some(long) = pair_short_runs(shard, rest, &mut self.sums, self.size) {
                self.count_long_run(&shard[rest.0[long] as usize..], rest.1[long]);
                rest = (&rest.0[long + 1..], &rest.1[long + 1..]);
            }
        }
        self.runs = runs;
        Ok(all_degrees)
    }

    /// Counts the run at the front of `entries`.
    #[inline(never)]
    fn count_long_run(&mut self, entries: &[Entry], share: f32) {
        let (sums, weights, owners) = (&mut self.sums[..], &mut self.weights[..], &mut self.owners);
        for entry in entries.iter().take_while(|entry| entry.id() == entries[0].id()) {
            if weights[entry.owner()] == 0.0 {
                owners.push(entry.owner());
            }
            weights[entry.owner()] += f64::from(entry.weight());
        }
        while let Some(owner) = owners.pop() {
            let weight = std::mem::take(&mut weights[owner]) * f64::from(share);
            owners.iter().for_each(|&other| sums[owner * self.size + other] += weight * weights[other]);
        }
    }
}

/// Has no branch, as it cannot be predicted whether the next entry is at the same vertex.
#[inline(never)]
fn list_runs<'a>(shard: &[Entry], starts: &'a mut [u32]) -> &'a [u32] {
    let (mut count, mut was_in_run) = (0, false);
    for (index, pair) in shard.windows(2).enumerate() {
        let is_in_run = pair[0].id() == pair[1].id();
        starts[count] = index as u32;
        count += usize::from(is_in_run & !was_in_run);
        was_in_run = is_in_run;
    }
    &starts[..count]
}

/// Stops at the first long run, and returns its place. With no call in it, the loop keeps its values in registers.
#[inline(never)]
fn pair_short_runs(
    shard: &[Entry],
    (starts, shares): (&[u32], &[f32]),
    sums: &mut [f64],
    size: usize,
) -> Option<usize> {
    for (place, (&start, &share)) in starts.iter().zip(shares).enumerate() {
        let [first, second, later @ ..] = &shard[start as usize..] else { continue };
        let is_here = |entry: Option<&Entry>| entry.is_some_and(|entry| entry.id() == first.id());
        let mut add = |a: &Entry, b: &Entry| {
            sums[a.owner() * size + b.owner()] += f64::from(a.weight() * b.weight() * share);
        };
        if is_here(later.first()) {
            if is_here(later.get(SHORT_RUN - 2)) {
                return Some(place);
            }
            let mut index = 0;
            while is_here(later.get(index)) {
                add(&later[index], first);
                add(&later[index], second);
                later[..index].iter().for_each(|earlier| add(&later[index], earlier));
                index += 1;
            }
        }
        add(second, first);
    }
    None
}
