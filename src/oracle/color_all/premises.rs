//! The oracle's answers from which the deductions start.
//!
//! They are taken along a walk. Two vertices in a row must then differ in color, which exposes
//! many wrong answers before they can spread, and a useless oracle within a few dozen.

use libm::pow;

use super::budget::Budget;
use super::free_colors::{ColorSet, FreeColors};
use super::lists::{Lists, Part};
use super::{Step, Stop};
use crate::graph::{Graph, Vertex};
use crate::oracle::Oracle;
use crate::oracle::shape::Shape;
use crate::random::Key;
use crate::tuning::tuned;

/// A documented limit: for each color, this many answers are outside the budget. With none `Paper` gives up,
/// as one of its answers may cost more than n.
const FREE_ANSWERS: u64 = 32;
/// Fitted: an attempt ends at so many pairs of neighbors with one color. At half, hasty oracles are given up
/// more often. At twice, a graph with nothing planted costs two thirds more.
const MOST_CLASHES: u32 = 12;

#[derive(Clone, Copy)]
pub(super) struct Premise {
    pub(super) vertex: Vertex,
    pub(super) color: u8,
}

pub(super) struct Premises<'a, G> {
    oracle: &'a Oracle<G>,
    budget: &'a Budget<'a, G>,
    lists: Lists<'a, G>,
    key: Key,
    /// The latest answer, which waits for a neighbor's to confirm it. Without one the walk starts anew.
    held: Option<Premise>,
    answers: u64,
    clear_answers: u64,
    answer_probes: u64,
    given: u64,
    clashes: u32,
}

/// About how many random premises it takes before each known vertex makes more than one other known.
///
/// With r = k − 1, s known vertices that mark their lists make about n(sd′/rn)ʳ more known.
fn critical_count(Shape { n, k, degree, .. }: Shape) -> f64 {
    if k > 2.0 { (k - 2.0) * n * pow(degree, -(k - 1.0) / (k - 2.0)) } else { 0.0 }
}

impl<'a, G: Graph> Premises<'a, G> {
    pub(super) fn new(oracle: &'a Oracle<G>, budget: &'a Budget<'a, G>) -> Self {
        let (lists, key) = (Lists::new(budget), Key::new(oracle.parameters().seed, "premises"));
        Self {
            oracle,
            budget,
            lists,
            key,
            held: None,
            answers: 0,
            clear_answers: 0,
            answer_probes: 0,
            given: 0,
            clashes: 0,
        }
    }

    pub(super) fn answers(&self) -> u64 {
        self.answers
    }

    pub(super) fn begin_attempt(&mut self) -> Step {
        (self.held, self.clashes) = (None, 0);
        let names_every_color = self.oracle.representatives().len() >= self.oracle.parameters().k as usize;
        if names_every_color { Ok(()) } else { Err(Stop::Unreliable) }
    }

    /// The next premise, for an attempt that has `taken` so many.
    pub(super) fn next<S: ColorSet>(&mut self, taken: usize, colors: &FreeColors<S>) -> Step<Premise> {
        loop {
            self.check_budget(taken)?;
            let (vertex, previous) = match self.best_neighbor(taken, colors)? {
                Some(neighbor) => (neighbor, self.held),
                None => {
                    (self.key.with(self.answers).stream().below_wide(self.oracle.graph.vertex_count()), None)
                }
            };
            self.held = self.ask(vertex)?;
            let Some((previous, latest)) = previous.zip(self.held) else { continue };
            if previous.color != latest.color {
                // A walk among known vertices may be caught in a small component.
                self.held.take_if(|_| colors.is_known(previous.vertex));
                self.given += 1;
                return Ok(previous);
            }
            (self.held, self.clashes) = (None, self.clashes + 1);
            if self.clashes == tuned!(MOST_CLASHES) {
                return Err(Stop::Unreliable);
            }
        }
    }

    fn is_answer_free(&self) -> bool {
        self.answers < FREE_ANSWERS * u64::from(self.oracle.parameters().k)
    }

    /// Stops as soon as the premises that are still missing would break the budget, at their price so far.
    fn check_budget(&self, taken: usize) -> Step {
        if self.is_answer_free() {
            return Ok(());
        }
        let missing = (critical_count(self.oracle.shape) - taken as f64).max(1.0);
        // An answer may take no probe at all, and the search must end even so.
        let price = self.answer_probes.max(self.answers) as f64 / self.given.max(1) as f64;
        self.budget.afford((missing * price) as u64 + self.answers)
    }

    /// Of a few neighbors of the held vertex, the one with the most neighbors that have two colors left, which
    /// its answer may settle. On a large sparse graph that saves nearly half the answers.
    fn best_neighbor<S: ColorSet>(&mut self, taken: usize, colors: &FreeColors<S>) -> Step<Option<Vertex>> {
        let Some(held) = self.held else { return Ok(None) };
        let Shape { k, degree, .. } = self.oracle.shape;
        // Choosing pays only once many vertices are marked, so the choice widens as premises are taken, until
        // it takes as many probes as an answer.
        let affordable = self.answer_probes as f64 / self.answers as f64 / degree;
        let sample =
            Part::Sample(self.key.with(self.answers), affordable.min(taken as f64 / k).max(1.0) as u32);
        let candidates = self.lists.collect(held.vertex, sample)?;
        if candidates.len() < 2 {
            return Ok(candidates.first().copied());
        }
        self.oracle.graph.prefetch(&candidates);
        let has_two_colors = |&&neighbor: &&Vertex| colors.free(neighbor).count_ones() == 2;
        let mut best = (0, candidates[0]);
        for &candidate in candidates.iter().filter(|&&candidate| !colors.is_known(candidate)) {
            let mut score = 0;
            self.lists.read(candidate, Part::Whole, |neighbors| {
                score += neighbors.iter().filter(has_two_colors).count();
                Ok(true)
            })?;
            best = if score > best.0 { (score, candidate) } else { best };
        }
        Ok(Some(best.1))
    }

    /// The oracle's answer for `vertex`, if it is clear. If most have proved not to be, it will have to do.
    fn ask(&mut self, vertex: Vertex) -> Step<Option<Premise>> {
        let answer = self.oracle.explain(vertex)?;
        if self.is_answer_free() {
            self.budget.waive(answer.probes.neighbor);
        }
        self.answers += 1;
        self.answer_probes += answer.probes.neighbor;
        self.budget.report()?;
        self.clear_answers += u64::from(answer.is_clear());
        let will_do = answer.is_clear() || !self.is_answer_free() && 2 * self.clear_answers < self.answers;
        Ok(will_do.then_some(Premise { vertex, color: answer.color }))
    }
}
