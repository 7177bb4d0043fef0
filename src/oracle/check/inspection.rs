//! Gathers the evidence for a verdict, from random vertices and their neighbors.
//!
//! A wrongly colored vertex shares its color with about 1/(k − 1) of its neighbors, so sampled edges
//! measure the error. But a vertex with no neighbor in some other class can take that color without any
//! conflict. So vertices are also tested for being *pinned*: having neighbors of every other color.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::rate_test::RateTest;
use crate::error::{Error, Result};
use crate::graph::{Graph, Vertex};
use crate::oracle::{Answer, Estimator, Oracle};
use crate::progress::Progress;
use crate::random::{Key, Stream};
use crate::walk::Start;

/// The shares of wrong vertices that must pass and that must not.
const WRONG_SHARES: [f64; 2] = [0.01, 0.05];
/// The same for ambiguous vertices: those that are not pinned, or whose margin is below [`LEAST_MARGIN`].
const AMBIGUOUS_SHARES: [f64; 2] = [0.02, 0.06];
const LEAST_MARGIN: f64 = 0.2;
/// The fewest and the most draws, for each color beyond the first.
const DRAWS: [u32; 2] = [50, 800];
/// A color pins a vertex once it has shown this share as often as usual. To accept a single neighbor
/// would be to trust that it is not wrong or ambiguous itself.
const PINNING_SHARE: f64 = 1.0 / 3.0;
/// A color is given up on when it should have shown this many times.
const PATIENCE: f64 = 12.0;

pub(super) struct Findings {
    pub(super) conflicts: RateTest,
    pub(super) ambiguous: RateTest,
    /// How often a vertex of one color was seen to have a neighbor of another.
    joins: Vec<Vec<u32>>,
}

impl Findings {
    pub(super) fn all_colors_are_joined(&self) -> bool {
        (0..self.joins.len()).all(|a| (0..a).all(|b| self.joins[a][b] + self.joins[b][a] > 0))
    }

    /// The share of color `other` among the neighbors of color `own`, which unequal classes shift.
    /// It starts out even, and its floor bounds the search for a color that is not there.
    fn usual_share(&self, own: usize, other: usize) -> f64 {
        const PRIOR: f64 = 4.0;
        let (row, rivals) = (&self.joins[own], self.joins.len() as f64 - 1.0);
        let share = (f64::from(row[other]) + PRIOR) / (f64::from(row.iter().sum::<u32>()) + PRIOR * rivals);
        share.max(0.25 / rivals)
    }
}

/// Hears each answer that the check is given, and may cancel it.
pub(super) type Observer<'a> = &'a mut dyn FnMut(Vertex, &Answer) -> ControlFlow<()>;

pub(super) struct Inspection<'a, G> {
    oracle: &'a Oracle<G>,
    observer: Observer<'a>,
    stream: Stream,
    /// The color and margin of each vertex asked so far.
    answers: BTreeMap<Vertex, (usize, f64)>,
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
                joins: vec![vec![0; k]; k],
            },
        }
    }

    /// Draws vertices until the tests decide. If the coloring is `rejected` already, it only measures
    /// the conflicts.
    pub(super) fn run(mut self, rejected: bool, progress: Progress) -> Result<Findings> {
        let [fewest, most] = DRAWS.map(|draws| draws * (self.oracle.parameters().k - 1));
        for draw in 1..=most {
            // Nobody knows when the tests will decide, so this only approaches 1.
            progress.report(f64::from(draw) / f64::from(draw + fewest))?;
            let Findings { conflicts, ambiguous, .. } = &self.found;
            let refuted = rejected || conflicts.is_high() || ambiguous.is_high();
            if draw > fewest && (refuted || conflicts.is_low() && ambiguous.is_low()) {
                break;
            }
            // The first few are tested in any case, since their rate is reported.
            let tests_pinning = !rejected && !ambiguous.is_low() && (!refuted || draw <= DRAWS[0]);

            let graph = &self.oracle.graph;
            let start = Start::new(graph, self.stream.below_wide(graph.vertex_count()))?;
            if start.degree == 0 {
                if tests_pinning {
                    self.found.ambiguous.record(true);
                }
                continue;
            }
            let (own, margin) = self.answer(start.vertex)?;
            let other = self.neighbor_color(start, own)?;
            self.found.conflicts.record(other == own);
            if tests_pinning {
                let is_clear = margin >= LEAST_MARGIN && self.is_pinned(start, own, other)?;
                self.found.ambiguous.record(!is_clear);
            }
        }
        Ok(self.found)
    }

    /// Draws neighbors, after the one of color `first`, until each other color has pinned the vertex.
    fn is_pinned(&mut self, start: Start, own: usize, first: usize) -> Result<bool> {
        let k = self.found.joins.len();
        let mut missing: Vec<(usize, f64)> = (0..k)
            .filter(|&color| color != own)
            .map(|color| (color, self.found.usual_share(own, color)))
            .collect();
        let (mut seen, mut latest, mut draws) = (vec![0.0; k], first, 1.0);
        loop {
            seen[latest] += 1.0;
            missing.retain(|&(color, usual)| seen[color] < PINNING_SHARE * usual * draws);
            if missing.is_empty() || missing.iter().any(|&(_, usual)| usual * draws >= PATIENCE) {
                return Ok(missing.is_empty());
            }
            (latest, draws) = (self.neighbor_color(start, own)?, draws + 1.0);
        }
    }

    fn neighbor_color(&mut self, start: Start, own: usize) -> Result<usize> {
        let neighbor = self.oracle.graph.neighbor(start.vertex, self.stream.below(start.degree))?;
        let (color, _) = self.answer(neighbor)?;
        self.found.joins[own][color] += 1;
        Ok(color)
    }

    fn answer(&mut self, vertex: Vertex) -> Result<(usize, f64)> {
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
        Ok(*self.answers.entry(vertex).or_insert((answer.color.into(), answer.margin)))
    }
}
