//! The build, by the steps of `docs/fast.md`. The last step, and the rest of the fourth, are in `query.rs`.

use super::attempts::Attempts;
use super::factor::cluster;
use super::frame::Frame;
use super::plan::Plan;
use super::planner::Planner;
use super::profiles::Profiles;
use super::query::Locator;
use super::sample::Sample;
use super::split::Split;
use super::strays::without_strays;
use crate::error::Result;
use crate::graph::Graph;
use crate::progress::Progress;
use crate::random::Key;
use crate::walk::{Pool, Start};

/// What a build leaves.
pub(super) struct Build {
    /// The last plan, and how many were tried.
    pub(super) plan: Plan,
    pub(super) attempts: u32,
    /// The members of `split`, and the walks that they took in all.
    pub(super) starts: Vec<Start>,
    pub(super) walks: f64,
    pub(super) split: Split,
    pub(super) locator: Locator,
}

pub(super) fn build(graph: &impl Graph, planner: Planner, key: Key, progress: Progress) -> Result<Build> {
    let k = planner.options.k as usize;
    let mut attempts = Attempts::new(graph, planner, key.with(3), progress)?;
    let mut sample = Sample::new(graph, planner, &attempts.plan, key)?;
    let split = loop {
        let plan = attempts.plan;
        if plan.sample_length != sample.length {
            drop(sample);
            sample = Sample::new(graph, planner, &plan, key)?;
        }
        // 1. Sample.
        sample.recruit(graph, plan.sample_size)?;
        let excess = sample.walk(graph, |_| plan.member_walks, attempts.next_stage())?;
        let mut split = find_groups(&sample, &excess, k, key.with(2))?;

        // Only now is it known which groups are small, and need more walks from each member.
        if let Some(walks) = attempts.top_up(&sample, &split) {
            let of_member = |member| split.group_of(member).map_or(0.0, |group| walks[group]);
            let excess = sample.walk(graph, of_member, attempts.next_stage())?;
            split = find_groups(&sample, &excess, k, key.with(2))?;
        }
        if !attempts.plan_another(graph, &sample, &split)? {
            break split;
        }
    };

    // 4. Pool each group's endpoints, for the queries.
    let plan = attempts.plan;
    let groups = Vec::from_iter((0..sample.members.len()).map(|member| split.group_of(member)));
    let members = || split.members.iter().map(|&member| &sample.members[member]);
    let starts = members().map(|member| member.tree.start).collect();
    let walks = members().map(|member| member.walks).sum();
    let locator = Locator {
        pool: Pool::new(graph, sample.table, &groups, planner.lookups(&plan))?,
        placement: split.frame.placement(sample.length + plan.query_length),
        frame: split.frame.clone(),
    };
    Ok(Build { plan, attempts: attempts.count, starts, walks, split, locator })
}

fn find_groups(sample: &Sample, excess: &[f64], k: usize, key: Key) -> Result<Split> {
    // 2. Split.
    let (members, mut excess) = without_strays(excess, &sample.weights());
    let labels = cluster(&mut excess, members.len(), k, key);

    // 3. Find the centers.
    let profiles = Profiles::new(&excess, &labels);
    let frame = Frame::new(profiles.lists.len(), |a, b| profiles.of_groups[a][b], sample.length)?;
    Ok(Split::new(members, profiles, frame, sample.length))
}
