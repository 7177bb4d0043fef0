//! The stages of coloring every vertex, and what they share.

use super::budget::Budget;
use super::conflicts::Conflicts;
use super::lists::{Lists, Part};
use super::premises::Premises;
use super::result::account;
use super::votes::{Flag, Votes};
use super::{ColoringTrace, FullColoring, Milestone, Step, Stop, UNDECIDED};
use crate::error::Result;
use crate::graph::Graph;
use crate::oracle::Oracle;
use crate::oracle::shape::Shape;
use crate::random::Key;

/// A vertex votes at no more neighbors than this multiple of the mean degree, so that a hub does not sway them all.
const MOST_VOTES: f64 = 2.0;

pub(super) struct Run<'a, G> {
    pub(super) budget: &'a Budget<'a, G>,
    pub(super) lists: Lists<'a, G>,
    pub(super) votes: Votes,
    pub(super) conflicts: Conflicts,
    pub(super) shape: Shape,
    pub(super) n: u64,
    pub(super) key: Key,
    pub(super) trace: ColoringTrace,
}

impl<'a, G: Graph> Run<'a, G> {
    pub(super) fn new(oracle: &Oracle<G>, budget: &'a Budget<'a, G>) -> Result<Self> {
        let (n, shape) = (oracle.graph.vertex_count(), oracle.shape);
        Ok(Self {
            budget,
            lists: Lists::new(budget),
            votes: Votes::new(n as usize, shape.k as usize)?,
            conflicts: Conflicts::new(shape.k),
            shape,
            n,
            key: Key::new(oracle.parameters().seed, "votes"),
            trace: ColoringTrace::default(),
        })
    }

    pub(super) fn color(&mut self, premises: &mut Premises<G>) -> Step {
        let spread = self.spread(premises);
        self.trace.spread = self.known();
        spread?;
        let mut doubtful = self.look()?;
        self.settle(&mut doubtful)?;
        self.flag_swappable()?;
        self.choose(&doubtful)
    }

    /// The result of a run that came to its end, or to a `stop`.
    pub(super) fn finish(
        mut self,
        stop: Option<Stop>,
        answers: u64,
    ) -> Result<(FullColoring, ColoringTrace)> {
        self.trace.milestones.push(self.milestone());
        let (mut undecided, mut ambiguous, mut conflicts) = (self.n, 0, 0);
        if stop.is_none() {
            undecided -= self.known();
            ambiguous = (0..self.n).filter(|&vertex| self.votes.is(vertex, Flag::Ambiguous)).count() as u64;
            conflicts = self.conflicts.remaining(&self.votes).count() as u64;
        }
        let (mut colors, order) = self.votes.finish()?;
        if stop.is_some() {
            colors.fill(UNDECIDED);
        }
        let (outcome, reason) = account(stop, self.shape, undecided, ambiguous, conflicts);
        let probes = self.budget.spent();
        let coloring =
            FullColoring { colors, undecided, ambiguous, conflicts, outcome, reason, answers, probes };
        Ok((coloring, ColoringTrace { order, ..self.trace }))
    }

    /// The neighbors at which a vertex votes, the same each time.
    pub(super) fn audience(&self) -> Part {
        Part::Sample(self.key, (MOST_VOTES * self.shape.degree).ceil() as u32)
    }

    pub(super) fn known(&self) -> u64 {
        self.votes.order().len() as u64
    }

    /// Takes note of how far the run is.
    #[inline]
    pub(super) fn note_progress(&mut self) {
        let last = self.trace.milestones.last().map_or(0, |milestone| milestone.known);
        // Steps of 6% at first and under 1% of n later draw a smooth curve from a few hundred points.
        if self.known() > last + (last / 16).min(self.n / 128) {
            self.trace.milestones.push(self.milestone());
            self.budget.note_known(self.known());
        }
    }

    fn milestone(&self) -> Milestone {
        Milestone { known: self.known(), probes: self.budget.spent().neighbor }
    }
}
