//! The oracle's walks and collisions as plain data, for showing. Nothing here runs unless it is asked for.

use std::ops::Range;

use serde::Serialize;

use super::paper::{self, Side, spectral_dot_product, walks_needed};
use super::{Estimator, Oracle};
use crate::error::{Result, check_range};
use crate::filter::{Filter, MAX_WALK_LENGTH};
use crate::graph::{Graph, Vertex};
use crate::limits::reserve;
use crate::progress::Progress;
use crate::walk::{Distribution, Start, Tally};

/// The error, in units of k/n, that a collision trace aims to end at.
const FINAL_ERROR: f64 = 0.04;
/// The most walks from one vertex in a collision trace, over all lengths.
const MAX_TRACED_WALKS: f64 = 2e6;
pub(crate) const MAX_TRACED_PATHS: u32 = 100_000;
pub(crate) const MAX_TRACED_ENDS: u32 = 4_000_000;
const MAX_LISTED: usize = 1500;

/// How an estimate of ⟨f_u, f_v⟩ settles as walks are added.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CollisionTrace {
    /// The steps in a walk. Under a filter of several lengths, the counts are those of this shortest.
    pub walk_length: u32,
    /// Each stage keeps the walks of the one before.
    pub stages: Vec<CollisionStage>,
}

/// The state of a [`CollisionTrace`] after some number of walks.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CollisionStage {
    /// The walks from each of the two vertices.
    pub walks: u64,
    /// The pairs of one walk from each that ended at the same vertex.
    pub collisions: u64,
    /// How many would if endpoints were uniform.
    pub chance: f64,
    /// The estimate of ⟨f_u, f_v⟩ from these walks alone.
    pub estimate: f64,
    /// For u and for v, the lowest 1,500 vertices reached, each with its number of walks.
    pub endpoints: [Vec<(Vertex, u32)>; 2],
    /// The lowest 1,500 vertices reached from both.
    pub shared: Vec<Vertex>,
}

impl<G: Graph> Oracle<G> {
    /// The paths of the first `count` walks of `length` steps from `vertex`, by this oracle's own rule
    /// and randomness. `Fast` drops a walk that steps straight back or repeats its only step, and an
    /// isolated vertex has none, so there may be fewer.
    pub fn trace_walks(&self, vertex: Vertex, count: u32, length: u32) -> Result<Vec<Vec<Vertex>>> {
        check_range("walks", count, 1, MAX_TRACED_PATHS)?;
        check_range("walkLength", length, 1, MAX_WALK_LENGTH)?;
        self.check_vertices(&[vertex])?;
        let start = Start::new(&self.graph, vertex)?;
        let path = |index: u64| match &self.estimator {
            Estimator::Paper(paper) => paper.walks(start, length, 0).path(&self.graph, index),
            Estimator::Fast(_) if start.degree == 0 => Ok(None),
            Estimator::Fast(fast) => fast.walks(start, length, 0).path(&self.graph, index),
        };
        (0..count.into()).map(path).filter_map(Result::transpose).collect()
    }

    /// The last vertex of each path of [`trace_walks`](Self::trace_walks), for up to 4 million walks.
    pub fn trace_ends(&self, vertex: Vertex, count: u32, length: u32) -> Result<Vec<Vertex>> {
        check_range("walks", count, 1, MAX_TRACED_ENDS)?;
        check_range("walkLength", length, 1, MAX_WALK_LENGTH)?;
        self.check_vertices(&[vertex])?;
        let (start, mut all) = (Start::new(&self.graph, vertex)?, Vec::new());
        reserve(&mut all, count as usize)?;
        self.run_walks(start, length, 0, 0..count.into(), |ends| all.extend_from_slice(ends))?;
        Ok(all)
    }

    /// Estimates ⟨f_u, f_v⟩ from one pair's collisions, with more and more walks of this oracle's kind.
    ///
    /// The walks are real ones even on a simulated oracle, and end at 2 million, which may be too few to settle.
    /// `Fast` pools many pairs and can afford short walks. For a single pair they may have to be longer.
    pub fn trace_collisions(&self, u: Vertex, v: Vertex, progress: Progress) -> Result<CollisionTrace> {
        self.check_vertices(&[u, v])?;
        let filter = match &self.estimator {
            Estimator::Paper(paper) => paper.filter().clone(),
            Estimator::Fast(_) => self.filter_for_one_pair()?,
        };
        let lengths: Vec<u32> = filter.terms().map(|(length, _)| length).collect();
        let most = walks_needed(self.shape, &filter, FINAL_ERROR)
            .clamp(1.0, MAX_TRACED_WALKS / lengths.len() as f64);
        let starts = [Start::new(&self.graph, u)?, Start::new(&self.graph, v)?];
        let new_tally = |_| Tally::new(self.graph.vertex_count(), most as u64);
        let new_tallies = || lengths.iter().map(new_tally).collect::<Result<Vec<_>>>();
        let mut tallies = [new_tallies()?, new_tallies()?];

        // The first stage comes well before the first collision is due.
        let first = (libm::sqrt(self.shape.n) / 4.0).clamp(1.0, (most / 64.0).max(1.0));
        let (mut stages, mut done) = (Vec::new(), 0);
        for halvings in (0..=libm::log2(most / first) as i32).rev() {
            let walks = libm::ldexp(most, -halvings) as u64;
            progress.report(done as f64 / most)?;
            let mut side = |argument: usize| -> Result<Side> {
                let by_length = lengths.iter().zip(&mut tallies[argument]).map(|(&length, tally)| {
                    self.run_walks(starts[argument], length, argument as u64, done..walks, |ends| {
                        tally.add(ends)
                    })?;
                    tally.distribution()
                });
                Ok(Side { degree: starts[argument].degree, by_length: by_length.collect::<Result<_>>()? })
            };
            let (left, right) = (side(0)?, side(1)?);
            let sides @ [ours, theirs] = [&left.by_length[0], &right.by_length[0]];
            let (collisions, shared) = list_collisions(ours, theirs);
            let chance = ours.walks as f64 * theirs.walks as f64 / self.shape.n;
            let endpoints = sides.map(|side| side.ends().take(MAX_LISTED).collect());
            let right = right.over_degrees(|ends| ends.over_degrees(&self.graph))?;
            let estimate = spectral_dot_product(&filter, self.shape.volume(), &left, &right);
            stages.push(CollisionStage { walks, collisions, chance, estimate, endpoints, shared });
            done = walks;
        }
        progress.report(1.0)?;
        Ok(CollisionTrace { walk_length: lengths[0], stages })
    }

    /// The monomial of the shortest walks of which there are enough, up to two steps beyond the plan.
    fn filter_for_one_pair(&self) -> Result<Filter> {
        let planned = self.parameters().walk_length;
        let mut filter = Filter::new(self.shape.alpha(), planned, 0, 0.0)?;
        for length in planned..(planned + 2).min(MAX_WALK_LENGTH) {
            let needed = walks_needed(self.shape, &filter, FINAL_ERROR).min(MAX_TRACED_WALKS);
            if libm::pow(self.shape.degree, length.into()) >= needed {
                break;
            }
            filter = Filter::new(self.shape.alpha(), length + 1, 0, 0.0)?;
        }
        Ok(filter)
    }

    fn run_walks(
        &self,
        start: Start,
        length: u32,
        argument: u64,
        indices: Range<u64>,
        mut receive: impl FnMut(&[Vertex]),
    ) -> Result<()> {
        match &self.estimator {
            Estimator::Paper(paper) => {
                paper::run(&self.graph, paper.walks(start, length, argument), indices, receive)
            }
            Estimator::Fast(_) if start.degree == 0 => Ok(()),
            Estimator::Fast(fast) => {
                fast.walks(start, length, argument).run(&self.graph, indices, |bundle| {
                    receive(bundle.ends);
                    Ok(())
                })
            }
        }
    }
}

/// How many pairs of walks collide, and the first vertices at which some do.
fn list_collisions(left: &Distribution, right: &Distribution) -> (u64, Vec<Vertex>) {
    let (mut collisions, mut shared) = (0, Vec::new());
    left.collisions(right, |vertex, pairs| {
        collisions += pairs;
        if shared.len() < MAX_LISTED {
            shared.push(vertex);
        }
    });
    (collisions, shared)
}
