//! The sampled vertices and their walks, which can grow in both.

use super::plan::Plan;
use super::planner::Planner;
use crate::error::Result;
use crate::graph::Graph;
use crate::progress::Progress;
use crate::random::{Key, Stream};
use crate::walk::{EndpointTable, Fan, Start, Tree};

/// A limit: the draws for each place in the sample, before a graph of mostly isolated vertices is given up on.
const DRAWS_PER_MEMBER: usize = 64;
/// A vertex with less than this part of the mean degree is not drawn: its few walks would be mostly noise, or stay in
/// a fringe. Derived: in the model, even the largest of very unequal classes has half the mean degree.
const LEAST_DEGREE: f64 = 0.25;
/// A limit on the weight of a member, in mean degrees, so that a hub does not stand for the whole sample.
const MOST_WEIGHT: f64 = 8.0;
/// Bundles between two progress reports.
const STRETCH: usize = 4096;

pub(super) struct Member {
    pub(super) tree: Tree,
    pub(super) walks: f64,
    bundles: u64,
}

pub(super) struct Sample {
    pub(super) members: Vec<Member>,
    pub(super) table: EndpointTable,
    pub(super) length: u32,
    mean_degree: f64,
    fan: Fan,
    key: Key,
    draws: Stream,
}

impl Sample {
    pub(super) fn new(graph: &impl Graph, planner: Planner, plan: &Plan, key: Key) -> Result<Self> {
        let length = plan.sample_length;
        let walks = plan.member_walks.min(if length == 1 { planner.shape.degree } else { f64::INFINITY });
        Ok(Self {
            members: Vec::new(),
            table: EndpointTable::new(graph.vertex_count(), walks * plan.sample_size as f64)?,
            length,
            mean_degree: planner.shape.degree,
            fan: planner.fan(plan.member_walks, length),
            key: key.with(0),
            draws: key.with(1).stream(),
        })
    }

    /// Draws distinct vertices of a fair degree, until there are `size`.
    pub(super) fn recruit(&mut self, graph: &impl Graph, size: usize) -> Result<()> {
        for _ in 0..DRAWS_PER_MEMBER * size {
            if self.members.len() >= size {
                break;
            }
            let vertex = self.draws.below_wide(graph.vertex_count());
            if self.members.iter().any(|member| member.tree.start.vertex == vertex) {
                continue;
            }
            let start = Start::new(graph, vertex)?;
            if f64::from(start.degree) > LEAST_DEGREE * self.mean_degree {
                let tree = Tree { start, length: self.length, fan: self.fan, key: self.key.with(vertex) };
                self.members.push(Member { tree, walks: 0.0, bundles: 0 });
            }
        }
        Ok(())
    }

    /// The members' degrees, in units of the mean.
    pub(super) fn weights(&self) -> Vec<f64> {
        let weight = |member: &Member| f64::from(member.tree.start.degree) / self.mean_degree;
        self.members.iter().map(|member| weight(member).min(MOST_WEIGHT)).collect()
    }

    /// Brings each member up to `walks(index)` walks, and returns the excess collisions of all pairs.
    pub(super) fn walk(
        &mut self,
        graph: &impl Graph,
        walks: impl Fn(usize) -> f64,
        progress: Progress,
    ) -> Result<Vec<f64>> {
        let size = self.members.len();
        for (owner, member) in self.members.iter_mut().enumerate() {
            let progress = progress.part(0.0, 0.7).step(owner, size);
            let wanted = member.tree.bundles_for(walks(owner).ceil() as u64);
            for first in (member.bundles..wanted).step_by(STRETCH) {
                progress.report(first as f64 / wanted as f64)?;
                member.tree.run(graph, first..wanted.min(first + STRETCH as u64), |bundle| {
                    member.walks += bundle.ends.len() as f64;
                    self.table.insert(owner, bundle)
                })?;
            }
            member.bundles = member.bundles.max(wanted);
        }
        self.table.excess_collisions(graph, size, progress.part(0.7, 1.0))
    }
}
