//! Walks the sample until it splits clearly, or until more walks are out of proportion.

use libm::pow;

use super::plan::{Plan, Planner};
use super::sample::Sample;
use super::split::Split;
use crate::error::Result;
use crate::graph::Graph;
use crate::progress::Progress;
use crate::random::Key;

/// After each unclear split, the share of the model's eigenvalue that the next plan assumes. The first
/// step is for bad luck, and the later ones for unequal classes or a λ above the assumed one.
const RETREATS: [f64; 5] = [0.92, 0.72, 0.55, 0.48, 0.42];
const MAX_ATTEMPTS: u32 = 8;
/// A signal, or a group's walks, may fall to this share of the plan before anything is added.
const TOLERATED: f64 = 0.72;

pub(super) struct Survey {
    pub(super) plan: Plan,
    pub(super) sample: Sample,
    pub(super) split: Split,
    pub(super) attempts: u32,
}

pub(super) fn survey(graph: &impl Graph, planner: Planner, key: Key, progress: Progress) -> Result<Survey> {
    let (k, model_signal) = (planner.options.k as usize, -planner.shape.alpha());
    let split_of =
        |sample: &Sample, excess| Split::new(excess, sample.members.len(), k, sample.length, key.with(2));
    let first = planner.first();
    planner.check_cost(&first)?;
    let (mut plan, mut signal) = (first, model_signal);
    let mut sample = Sample::new(graph, planner, &plan, key)?;
    let mut retreats = RETREATS.iter().map(|share| share * model_signal);
    let (mut attempts, mut done) = (0, 0.0);
    // Nobody knows how many stages there will be, so each reports on most of what is left.
    let mut stage = || {
        let from = done;
        done = from + 0.75 * (1.0 - from);
        progress.part(from, done)
    };

    let mut split = loop {
        attempts += 1;
        sample.recruit(graph, plan.sample_size)?;
        let excess = sample.walk(graph, |_| plan.member_walks, stage())?;
        let split = split_of(&sample, excess)?;

        let (size, measured) = (sample.members.len(), split.frame.weakest_signal());
        let capacity = planner.distinct_walks(plan.sample_length);
        let is_crowded = |&members: &usize| (members as f64) * capacity < TOLERATED * plan.group_walks;
        let is_clear = split.is_clear(k);
        let signal_left = pow(measured / signal, (plan.sample_length + plan.query_length).into());
        // A first sample that by chance holds little of one class needs members, which cost less than walks.
        let is_unlucky = attempts == 1 && !is_clear && split.is_lopsided();
        let needs_members =
            is_unlucky || split.has_small_group() || is_clear && split.sizes.iter().any(is_crowded);
        if !is_clear && !is_unlucky {
            let Some(lower) = retreats.find(|&lower| lower < signal) else { break split };
            signal = lower;
        } else if is_clear && signal_left < TOLERATED {
            signal = measured;
        } else if !needs_members {
            break split;
        }
        let size = if needs_members { size + size / 3 } else { size };
        match planner.retry(&first, signal, size).filter(|_| attempts < MAX_ATTEMPTS) {
            Some(next) => plan = next,
            None => break split,
        }
        if plan.sample_length != sample.length {
            drop(sample);
            sample = Sample::new(graph, planner, &plan, key)?;
        }
    };

    let walks_of = |group: usize| -> f64 {
        let members = sample.members.iter().zip(&split.groups).filter(|&(_, &own)| usize::from(own) == group);
        members.map(|(member, _)| member.walks).sum()
    };
    if !split.is_clear(k) {
        // Long queries cannot mend a table whose groups are wrong.
        plan.query_least = plan.query_least.min(first.query_least);
        plan.query_most = plan.query_most.min(first.query_most);
    } else if (0..k).any(|group| walks_of(group) < TOLERATED * plan.group_walks) {
        let capacity = planner.distinct_walks(plan.sample_length);
        let share = |member: usize| plan.group_walks / split.sizes[usize::from(split.groups[member])] as f64;
        let excess = sample.walk(graph, |member| share(member).min(capacity), stage())?;
        split = split_of(&sample, excess)?;
    }
    Ok(Survey { plan, sample, split, attempts })
}
