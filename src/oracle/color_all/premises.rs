//! The oracle's answers from which the colors spread.
//!
//! They are taken along a walk. Two vertices in a row should then differ in color, which measures the share of
//! conflicts from the start, and exposes a useless oracle within a few dozen answers.

use libm::pow;

use super::budget::Budget;
use super::conflicts::Conflicts;
use super::votes::Votes;
use super::{Step, Stop};
use crate::graph::{Graph, Vertex};
use crate::oracle::Oracle;
use crate::oracle::shape::Shape;
use crate::random::{Key, Stream};

/// A documented limit: for each color, this many answers are outside the budget. With none `Paper` gives up,
/// as one of its answers may cost more than n.
const FREE_ANSWERS: u64 = 32;

pub(super) struct Premises<'a, G> {
    oracle: &'a Oracle<G>,
    budget: &'a Budget<'a, G>,
    stream: Stream,
    /// The latest premise, from which the walk goes on.
    latest: Option<(Vertex, u8)>,
    answers: u64,
    clear_answers: u64,
    answer_probes: u64,
}

/// About how many vertices with a color it takes before each gives more than one other a lead of `margin`, 1 or 2.
///
/// With r = k − 1, s voters give a vertex x = sd′/rn votes of each other color, and so n(xᵐ/m!)ʳ vertices the lead m.
fn critical_count(Shape { n, k, degree, .. }: Shape, margin: f64) -> f64 {
    let rivals = k - 1.0;
    let votes = pow(rivals * pow(margin, rivals) / degree, 1.0 / (margin * rivals - 1.0));
    // The stretch where growth is slowest lies at about 1/r of that.
    n * votes.min(margin) / degree
}

impl<'a, G: Graph> Premises<'a, G> {
    pub(super) fn new(oracle: &'a Oracle<G>, budget: &'a Budget<'a, G>) -> Self {
        let stream = Key::new(oracle.parameters().seed, "premises").stream();
        Self { oracle, budget, stream, latest: None, answers: 0, clear_answers: 0, answer_probes: 0 }
    }

    pub(super) fn answers(&self) -> u64 {
        self.answers
    }

    /// A vertex that has no color yet, and the oracle's answer for it. At least half the vertices must have none.
    pub(super) fn next(&mut self, votes: &Votes, conflicts: &mut Conflicts) -> Step<(Vertex, u8)> {
        let graph = &self.oracle.graph;
        if self.oracle.representatives().len() < self.oracle.parameters().k as usize {
            return Err(Stop::MissingColor);
        }
        loop {
            self.check_budget(votes.order().len() as f64)?;
            let previous = self.latest.take();
            let degree = previous.map_or(Ok(0), |(vertex, _)| graph.degree(vertex))?;
            let previous = previous.filter(|_| degree > 0);
            let vertex = match previous {
                Some((vertex, _)) => graph.neighbor(vertex, self.stream.below(degree))?,
                None => self.stream.below_wide(graph.vertex_count()),
            };
            if votes.color(vertex).is_none()
                && let Some(color) = self.ask(vertex)?
            {
                previous.map_or(Ok(()), |previous| conflicts.compare(previous, (vertex, color)))?;
                return Ok(*self.latest.insert((vertex, color)));
            }
        }
    }

    fn is_answer_free(&self) -> bool {
        self.answers < FREE_ANSWERS * u64::from(self.oracle.parameters().k)
    }

    /// Stops as soon as the premises that are still missing would break the budget, at their price so far.
    fn check_budget(&self, known: f64) -> Step {
        if self.is_answer_free() {
            return Ok(());
        }
        let shape = self.oracle.shape;
        let missing = (critical_count(shape, 1.0) - known).max(1.0);
        // An answer may take no probe at all, and the search must end even so.
        let price = self.answer_probes.max(self.answers) as f64 / self.answers as f64;
        let should_suffice = known.max(self.answers as f64) >= critical_count(shape, 2.0);
        match self.budget.affords((missing * price) as u64 + self.answers) {
            true => Ok(()),
            false => Err(if should_suffice { Stop::Stalled } else { Stop::TooSparse }),
        }
    }

    /// The oracle's answer for `vertex`, if it is clear. If most have proved not to be, it will have to do.
    fn ask(&mut self, vertex: Vertex) -> Step<Option<u8>> {
        let answer = self.oracle.explain(vertex)?;
        if self.is_answer_free() {
            self.budget.waive(answer.probes.neighbor);
        }
        self.answers += 1;
        self.answer_probes += answer.probes.neighbor;
        self.budget.report()?;
        self.clear_answers += u64::from(answer.is_clear());
        let will_do = answer.is_clear() || !self.is_answer_free() && 2 * self.clear_answers < self.answers;
        Ok(will_do.then_some(answer.color))
    }
}
