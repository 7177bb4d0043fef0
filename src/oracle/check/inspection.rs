//! Gathers the evidence for a verdict, from random vertices and their neighbors.
//!
//! A wrongly colored vertex shares its color with about 1/(k − 1) of its neighbors, so sampled edges
//! measure the error. But a vertex with no neighbor in some other class can take that color without any
//! conflict. So a vertex counts as *ambiguous* unless its answer is clear and it sees every other color.
//!
//! Every draw is independent and uniform, so the order of the lists does not matter.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::rate_test::RateTest;
use crate::error::{Error, Result};
use crate::graph::{Graph, Vertex};
use crate::oracle::{Answer, Estimator, Oracle};
use crate::progress::Progress;
use crate::random::{Key, Stream};
use crate::tuning::tuned;
use crate::walk::Start;

/// These define the verdict: the shares of wrong vertices that must pass and that must not.
const WRONG_SHARES: [f64; 2] = [0.01, 0.05];
/// The same for ambiguous vertices.
const AMBIGUOUS_SHARES: [f64; 2] = [0.02, 0.06];
/// Derived: with so many draws for each color beyond the first, the rates that a refusal reports have a standard
/// error of at most 7 points. No verdict needs them.
const FEWEST_DRAWS: u32 = 50;
/// Fitted: a vertex sees a color that has this part of an even share of its neighbors. At four times as much,
/// classes of 1:5:5 are refused. At 0 nothing is tested, and oracles with under 95% right pass.
const RAREST_COLOR: f64 = 1.0 / 12.0;
/// Fitted: the most neighbors that are drawn for each other color. At an eighth, classes of 1:5:5 are refused.
/// More only make a refusal dearer.
const NEIGHBORS_PER_COLOR: u32 = 48;

/// This defines the verdict: an estimated share of wrong vertices above it is a failure rather than a doubt.
const FAILED_SHARE: f64 = 0.1;

pub(super) struct Findings {
    pub(super) conflicts: RateTest,
    pub(super) ambiguous: RateTest,
    /// For each color, the set of those that were seen beside it.
    joins: Vec<u64>,
    isolated: u32,
}

impl Findings {
    /// Whether the conflicts, or the vertices that may as well have another color, point to many wrong ones.
    pub(super) fn is_failure(&self) -> bool {
        self.fails_by_conflicts() || self.ambiguous.rate() / 2.0 > FAILED_SHARE
    }

    fn fails_by_conflicts(&self) -> bool {
        self.conflicts.rate() * (self.joins.len() - 1) as f64 / 2.0 > FAILED_SHARE
    }

    /// Among mostly isolated vertices, a missing pair of colors is no sign of anything.
    pub(super) fn has_unjoined_colors(&self) -> bool {
        let is_unjoined =
            |(color, joins): (usize, &u64)| (joins | 1 << color).count_ones() < self.joins.len() as u32;
        self.conflicts.trials > self.isolated && self.joins.iter().enumerate().any(is_unjoined)
    }
}

/// Hears each answer that the check is given, and may cancel it.
pub(super) type Observer<'a> = &'a mut dyn FnMut(Vertex, &Answer) -> ControlFlow<()>;

pub(super) struct Inspection<'a, G> {
    oracle: &'a Oracle<G>,
    observer: Observer<'a>,
    stream: Stream,
    /// The color of each vertex asked so far, and whether it was clear.
    answers: BTreeMap<Vertex, (usize, bool)>,
    found: Findings,
}

impl<'a, G: Graph> Inspection<'a, G> {
    pub(super) fn new(oracle: &'a Oracle<G>, observer: Observer<'a>) -> Self {
        let (k, conflicts_per_error) = (oracle.parameters().k as usize, 2.0 / (oracle.shape.k - 1.0));
        Self {
            oracle,
            observer,
            stream: Key::new(oracle.parameters().seed, "check").stream(),
            answers: BTreeMap::new(),
            found: Findings {
                conflicts: RateTest::new(WRONG_SHARES.map(|share| share * conflicts_per_error)),
                ambiguous: RateTest::new(AMBIGUOUS_SHARES),
                joins: vec![0; k],
                isolated: 0,
            },
        }
    }

    /// Draws vertices until one rate is high or both are low. If the coloring is `rejected` already, it only
    /// measures the conflicts, and then the ambiguity unless those show a failure.
    pub(super) fn run(mut self, rejected: bool, progress: Progress) -> Result<Findings> {
        let fewest = FEWEST_DRAWS * (self.oracle.parameters().k - 1);
        for draw in 1.. {
            // Nobody knows when the tests will decide, so this only approaches 1.
            progress.report(f64::from(draw) / f64::from(draw + fewest))?;
            let Findings { conflicts, ambiguous, .. } = &self.found;
            let refuted = rejected || conflicts.is_high() || ambiguous.is_high();
            // The first few are tested in any case, since their rate tells a doubt from a failure.
            let lacks_trials = ambiguous.trials < FEWEST_DRAWS
                && (!rejected || draw > fewest && !self.found.fails_by_conflicts());
            if draw > fewest && !lacks_trials && (refuted || conflicts.is_low() && ambiguous.is_low()) {
                break;
            }
            let tests_ambiguity = lacks_trials || !refuted && !ambiguous.is_low();

            let graph = &self.oracle.graph;
            let start = Start::new(graph, self.stream.below_wide(graph.vertex_count()))?;
            let is_certain = if start.degree == 0 {
                self.found.isolated += 1;
                false
            } else {
                let (own, is_clear) = self.answer(start.vertex)?;
                let other = self.neighbor_color(start, own)?;
                self.found.conflicts.record(other == own);
                tests_ambiguity && is_clear && self.sees_every_other_color(start, own, other)?
            };
            if tests_ambiguity {
                self.found.ambiguous.record(!is_certain);
            }
        }
        Ok(self.found)
    }

    /// Draws neighbors, after the one of color `first`. A color that turns up late must do so several times,
    /// as a single neighbor among many may be wrong itself.
    fn sees_every_other_color(&mut self, start: Start, own: usize, first: usize) -> Result<bool> {
        let k = self.oracle.parameters().k;
        let mut missing: Vec<usize> = (0..k as usize).filter(|&color| color != own).collect();
        let (mut seen, least_share) = (vec![0.0; k as usize], tuned!(RAREST_COLOR) / f64::from(k - 1));
        for draw in 1..=tuned!(NEIGHBORS_PER_COLOR) * (k - 1) {
            seen[if draw == 1 { first } else { self.neighbor_color(start, own)? }] += 1.0;
            missing.retain(|&color| seen[color] < least_share * f64::from(draw));
            if missing.is_empty() {
                break;
            }
        }
        Ok(missing.is_empty())
    }

    fn neighbor_color(&mut self, start: Start, own: usize) -> Result<usize> {
        let neighbor = self.oracle.graph.neighbor(start.vertex, self.stream.below(start.degree))?;
        let (color, _) = self.answer(neighbor)?;
        self.found.joins[own] |= 1 << color;
        self.found.joins[color] |= 1 << own;
        Ok(color)
    }

    fn answer(&mut self, vertex: Vertex) -> Result<(usize, bool)> {
        if let Some(&known) = self.answers.get(&vertex) {
            return Ok(known);
        }
        let recalled = match &self.oracle.estimator {
            Estimator::Paper(paper) => paper.recall(vertex),
            Estimator::Fast(_) => None,
        };
        let answer = recalled.map_or_else(|| self.oracle.explain(vertex), Ok)?;
        if (self.observer)(vertex, &answer).is_break() {
            return Err(Error::Cancelled);
        }
        Ok(*self.answers.entry(vertex).or_insert((answer.color.into(), answer.is_clear())))
    }
}
