//! Walks the sample until it splits clearly, or until more walks are out of proportion.

use super::copies::count_copies;
use super::noise::power;
use super::plan::Plan;
use super::planner::Planner;
use super::sample::Sample;
use super::split::Split;
use crate::error::Result;
use crate::graph::Graph;
use crate::progress::Progress;
use crate::random::Key;
use crate::tuning::tuned;

/// After an unclear split, the next plan assumes an eigenvalue weaker by this share, as unequal classes or a larger λ
/// would make it. Fitted: with less, unequal classes run out of attempts. With more, mere bad luck costs more walks.
const RETREAT: f64 = 0.12;
/// The share by which the sample grows if its split is unclear or a group is too small. Fitted: the errors do not
/// depend on it, only how many attempts reach a given size, and by how much they overshoot.
const RECRUITS: f64 = 0.4;
/// Fitted: at half, unequal classes stay unclear. More are never used, as a retry becomes too dear first.
const MAX_ATTEMPTS: u32 = 8;
/// Below this share of the planned gap, the plan is made anew for the measured one. Fitted: with less, positions
/// among unequal classes get noisier. Above 1, most builds take a second attempt.
const TOLERATED_GAP: f64 = 0.72;
/// Below this share of its planned walks, a group gets more. Fitted: with less, queries get longer. More gains
/// nothing, and each top-up counts all collisions again.
const TOLERATED_WALKS: f64 = 0.85;
/// Derived: two members that happen to lie close together look like a class, so a group needs three.
const LEAST_MEMBERS: f64 = 3.0;

pub(super) struct SplitSample {
    pub(super) plan: Plan,
    pub(super) sample: Sample,
    pub(super) split: Split,
    pub(super) attempts: u32,
}

pub(super) fn split_sample(
    graph: &impl Graph,
    mut planner: Planner,
    key: Key,
    progress: Progress,
) -> Result<SplitSample> {
    let (k, model_signal) = (planner.options.k as usize, -planner.shape.alpha());
    let split_of = |sample: &Sample, excess: Vec<f64>| {
        Split::new(&excess, &sample.weights(), k, sample.length, key.with(2))
    };
    let first = planner.first();
    planner.check_cost(&first)?;
    let mut signal = model_signal;
    let mut plan = allow_for_copies(graph, &mut planner, first, key.with(3), |planner| {
        planner.retry(&first, signal, 0)
    })?;
    let mut sample = Sample::new(graph, planner, &plan, key)?;
    let (mut attempts, mut done) = (0, 0.0);
    // Nobody knows how many stages there will be, so each reports on most of what is left.
    let mut stage = || {
        let from = done;
        done = 1.0 - (1.0 - from) / 4.0;
        progress.part(from, done)
    };

    let split = loop {
        attempts += 1;
        sample.recruit(graph, plan.sample_size)?;
        let excess = sample.walk(graph, |_| plan.member_walks, stage())?;
        let mut split = split_of(&sample, excess)?;
        if split.is_clear(k)
            && let Some(walks) =
                top_up(&sample, &split, &plan, planner.noise(signal).distinct_walks(sample.length))
        {
            let excess = sample.walk(
                graph,
                |member| split.group_of(member).map_or(0.0, |group| walks[group]),
                stage(),
            )?;
            split = split_of(&sample, excess)?;
        }

        let (is_clear, measured) = (split.is_clear(k), split.frame.weakest_signal());
        let gap_share = power(measured / signal, plan.sample_length + plan.query_length);
        let least_members = plan.least_members.max(tuned!(LEAST_MEMBERS));
        // A class that the sample all but missed does not show as a small group, but as an unclear split.
        let lacks_members = !is_clear || split.sizes.iter().any(|&size| (size as f64) < least_members);
        let growth = if lacks_members { 1.0 + tuned!(RECRUITS) } else { 1.0 };
        let size = (growth * sample.members.len() as f64).ceil() as usize;
        if !is_clear {
            signal *= 1.0 - tuned!(RETREAT);
        } else if gap_share < tuned!(TOLERATED_GAP) {
            signal = measured;
        } else if !lacks_members || planner.options.sample_size.is_some() {
            break split;
        }
        let retry = |planner: Planner| planner.retry(&first, signal, size);
        let Some(next) = retry(planner).filter(|_| attempts < tuned!(MAX_ATTEMPTS)) else {
            plan = planner.for_narrower_gap(plan, gap_share);
            break split;
        };
        // Copies that were missed make a split unclear, and a larger plan can afford a closer look.
        plan = allow_for_copies(graph, &mut planner, next, key.with(3).with(attempts.into()), retry)?;
        if plan.sample_length != sample.length {
            drop(sample);
            sample = Sample::new(graph, planner, &plan, key)?;
        }
    };

    if !split.is_clear(k) {
        plan = planner.for_unclear_split(plan, &first);
    }
    Ok(SplitSample { plan, sample, split, attempts })
}

/// Replaces `plan` if the vertices have more copies than `planner` knew of, and `replan` can allow for them.
fn allow_for_copies(
    graph: &impl Graph,
    planner: &mut Planner,
    plan: Plan,
    key: Key,
    replan: impl Fn(Planner) -> Option<Plan>,
) -> Result<Plan> {
    if !planner.may_retry(&plan) {
        return Ok(plan);
    }
    let copies = count_copies(graph, planner.shape, planner.build_walks(&plan), key)?;
    if copies > planner.copies
        && let Some(safer) = replan(Planner { copies, ..*planner })
    {
        planner.copies = copies;
        return Ok(safer);
    }
    Ok(plan)
}

/// If some group has too few walks and could have more, the walks for a member of each group.
fn top_up(sample: &Sample, split: &Split, plan: &Plan, capacity: f64) -> Option<Vec<f64>> {
    let wanted: Vec<f64> =
        split.sizes.iter().map(|&size| (plan.group_walks / size as f64).min(capacity)).collect();
    let mut means = vec![0.0; wanted.len()];
    for (&member, group) in split.members.iter().zip(split.groups.iter().map(|&group| usize::from(group))) {
        means[group] += sample.members[member].walks / split.sizes[group] as f64;
    }
    means.iter().zip(&wanted).any(|(mean, wanted)| *mean < tuned!(TOLERATED_WALKS) * wanted).then_some(wanted)
}
