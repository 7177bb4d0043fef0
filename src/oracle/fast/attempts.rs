//! Revises the plan until the sample splits clearly, or until more walks are out of proportion.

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

pub(super) struct Attempts<'a> {
    /// The plan of the current attempt, and after the last one that of the queries.
    pub(super) plan: Plan,
    pub(super) count: u32,
    planner: Planner<'a>,
    first: Plan,
    /// The least planted |eigenvalue| that the plan assumes.
    signal: f64,
    key: Key,
    /// What is not reported yet.
    progress: Progress<'a>,
}

impl<'a> Attempts<'a> {
    pub(super) fn new(
        graph: &impl Graph,
        planner: Planner<'a>,
        key: Key,
        progress: Progress<'a>,
    ) -> Result<Self> {
        let (first, signal) = (planner.first(), -planner.shape.alpha());
        planner.check_cost(&first)?;
        let mut attempts = Self { plan: first, count: 1, planner, first, signal, key, progress };
        attempts.allow_for_copies(graph, 0, key)?;
        Ok(attempts)
    }

    /// Nobody knows how many stages there will be, so each reports on most of what is left.
    pub(super) fn next_stage(&mut self) -> Progress<'a> {
        let stage = self.progress.part(0.0, 0.75);
        self.progress = self.progress.part(0.75, 1.0);
        stage
    }

    /// If some group of a clear split has too few walks and could have more, the walks for a member of each group.
    pub(super) fn top_up(&self, sample: &Sample, split: &Split) -> Option<Vec<f64>> {
        let capacity = self.planner.noise(self.signal).distinct_walks(sample.length);
        let wanted = Vec::from_iter(
            split.sizes.iter().map(|&size| (self.plan.group_walks / size as f64).min(capacity)),
        );
        let mut means = vec![0.0; wanted.len()];
        for (&member, group) in split.members.iter().zip(split.groups.iter().map(|&group| usize::from(group)))
        {
            means[group] += sample.members[member].walks / split.sizes[group] as f64;
        }
        let lacks_walks =
            means.iter().zip(&wanted).any(|(mean, wanted)| *mean < tuned!(TOLERATED_WALKS) * wanted);
        (lacks_walks && split.is_clear(self.planner.options.k as usize)).then_some(wanted)
    }

    /// Plans another attempt, unless `split` will do or none can be afforded. Returns whether it did.
    pub(super) fn plan_another(
        &mut self,
        graph: &impl Graph,
        sample: &Sample,
        split: &Split,
    ) -> Result<bool> {
        let Self { plan, planner, .. } = *self;
        let (is_clear, measured) = (split.is_clear(planner.options.k as usize), split.frame.weakest_signal());
        let gap_share = power(measured / self.signal, plan.sample_length + plan.query_length);
        let least_members = plan.least_members.max(tuned!(LEAST_MEMBERS));
        // A class that the sample all but missed does not show as a small group, but as an unclear split.
        let lacks_members = !is_clear || split.sizes.iter().any(|&size| (size as f64) < least_members);
        if !is_clear {
            self.signal *= 1.0 - tuned!(RETREAT);
        } else if gap_share < tuned!(TOLERATED_GAP) {
            self.signal = measured;
        } else if !lacks_members || planner.options.sample_size.is_some() {
            return Ok(false);
        }

        let growth = if lacks_members { 1.0 + tuned!(RECRUITS) } else { 1.0 };
        let size = (growth * sample.members.len() as f64).ceil() as usize;
        let next = planner.retry(&self.first, self.signal, size);
        let Some(next) = next.filter(|_| self.count < tuned!(MAX_ATTEMPTS)) else {
            let plan = planner.for_narrower_gap(plan, gap_share);
            self.plan = if is_clear { plan } else { planner.for_unclear_split(plan, &self.first) };
            return Ok(false);
        };
        self.plan = next;
        // Copies that were missed make a split unclear, and a larger plan can afford a closer look.
        self.allow_for_copies(graph, size, self.key.with(self.count.into()))?;
        self.count += 1;
        Ok(true)
    }

    /// Replaces the plan by one of at least `size` members, if the vertices have more copies than was known.
    fn allow_for_copies(&mut self, graph: &impl Graph, size: usize, key: Key) -> Result<()> {
        if !self.planner.may_retry(&self.plan) {
            return Ok(());
        }
        let copies = count_copies(graph, self.planner.shape, self.planner.build_walks(&self.plan), key)?;
        let warier = Planner { copies, ..self.planner };
        if copies > self.planner.copies
            && let Some(plan) = warier.retry(&self.first, self.signal, size)
        {
            (self.planner, self.plan) = (warier, plan);
        }
        Ok(())
    }
}
