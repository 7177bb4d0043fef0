//! Walks the sample until it splits clearly, or until more walks are out of proportion.

use super::noise::{distinct_walks, power};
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
/// The shares of the planned gap, and of a group's planned walks, below which more is done.
const TOLERATED_GAP: f64 = 0.72;
const TOLERATED_WALKS: f64 = 0.85;
/// Smaller groups may be mere outliers.
const LEAST_MEMBERS: f64 = 3.0;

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

    let split = loop {
        attempts += 1;
        sample.recruit(graph, plan.sample_size)?;
        let excess = sample.walk(graph, |_| plan.member_walks, stage())?;
        let mut split = split_of(&sample, excess)?;
        if split.is_clear(k)
            && let Some(walks) = top_up(&sample, &split, &plan, distinct_walks(planner.shape, sample.length))
        {
            let excess = sample.walk(graph, |member| walks[usize::from(split.groups[member])], stage())?;
            split = split_of(&sample, excess)?;
        }

        let (is_clear, measured) = (split.is_clear(k), split.frame.weakest_signal());
        let gap_share = power(measured / signal, plan.sample_length + plan.query_length);
        let size = sample.members.len() + missing_members(&split, &plan, k);
        if !is_clear {
            let Some(lower) = retreats.find(|&lower| lower < signal) else { break split };
            signal = lower;
        } else if gap_share < TOLERATED_GAP {
            signal = measured;
        } else if size == sample.members.len() || planner.options.sample_size.is_some() {
            break split;
        }
        match planner.retry(&first, signal, size).filter(|_| attempts < MAX_ATTEMPTS) {
            Some(next) => plan = next,
            None => {
                plan = planner.for_narrower_gap(plan, gap_share);
                break split;
            }
        }
        if plan.sample_length != sample.length {
            drop(sample);
            sample = Sample::new(graph, planner, &plan, key)?;
        }
    };

    if !split.is_clear(k) {
        plan = planner.for_unclear_split(plan, &first);
    }
    Ok(Survey { plan, sample, split, attempts })
}

/// How many to recruit so that the smallest group gets enough. An unclear split is taken to lack a few,
/// since a class that the sample all but missed does not show as a group at all.
fn missing_members(split: &Split, plan: &Plan, k: usize) -> usize {
    let smallest = split.sizes.iter().min().map_or(1.0, |&size| size as f64);
    let shortfall = plan.least_members.max(LEAST_MEMBERS) / smallest;
    let growth = match split.is_clear(k) {
        true if shortfall <= 1.0 => 0.0,
        true => (1.2 * shortfall - 1.0).min(1.0),
        false => 0.3,
    };
    (growth * split.groups.len() as f64).ceil() as usize
}

/// If some group has too few walks and could have more, the walks for a member of each group.
fn top_up(sample: &Sample, split: &Split, plan: &Plan, capacity: f64) -> Option<Vec<f64>> {
    let wanted: Vec<f64> =
        split.sizes.iter().map(|&size| (plan.group_walks / size as f64).min(capacity)).collect();
    let mut means = vec![0.0; wanted.len()];
    for (member, group) in sample.members.iter().zip(split.groups.iter().map(|&group| usize::from(group))) {
        means[group] += member.walks / split.sizes[group] as f64;
    }
    means.iter().zip(&wanted).any(|(mean, wanted)| *mean < TOLERATED_WALKS * wanted).then_some(wanted)
}
