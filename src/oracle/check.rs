//! A verdict on an oracle's coloring, reached without the hidden one.
//!
//! A wrongly colored vertex shares its color with about 1/(k − 1) of its neighbors, so sampled edges
//! measure the error. Two kinds of error leave no such conflict, and are looked for apart: a vertex
//! that could have either of two colors, and one class cut into two colors.

use std::collections::{BTreeMap, BTreeSet};

use libm::log;
use serde::Serialize;

use super::{Estimator, Oracle};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::progress::Progress;
use crate::random::Key;

/// The shares of wrong vertices that must pass and that must not.
const WRONG_SHARES: (f64, f64) = (0.01, 0.05);
/// The same for vertices whose margin is below [`AMBIGUOUS_MARGIN`].
const AMBIGUOUS_SHARES: (f64, f64) = (0.025, 0.07);
const AMBIGUOUS_MARGIN: f64 = 0.2;
/// A test decides at odds of 1,000 to 1.
const DECISIVE: f64 = 6.9;
/// The fewest and the most draws, for each color beyond the first.
const DRAWS: (u32, u32) = (50, 800);
/// An estimated share of wrong vertices above this is a failure rather than a doubt.
const FAILED_SHARE: f64 = 0.1;

/// How far a coloring can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Verdict {
    /// The evidence is that more than 95% of the vertices are right. The coloring need not be proper.
    Recovered,
    /// It may be mostly right, but the evidence falls short.
    Doubtful,
    /// It is not a coloring of this graph.
    Failed,
}

/// The main reason why a verdict is not [`Verdict::Recovered`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Cause {
    /// The degree is too low for this many colors.
    TooSparse,
    /// `Paper` found more or fewer than k representatives.
    RepresentativeCount,
    /// `Fast`'s sample did not fall into k groups.
    UnclearSample,
    /// Too many edges have one color at both ends.
    Conflicts,
    /// Too many vertices are isolated, or lie between two colors.
    AmbiguousVertices,
    /// No edge was seen between some two colors, which may be one class.
    UnjoinedColors,
}

/// The result of [`Oracle::check`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Check {
    /// How far the coloring can be trusted.
    pub verdict: Verdict,
    /// Why not further, or `None` if it was recovered.
    pub cause: Option<Cause>,
    /// The grounds, in sentences for end users.
    pub reason: String,
    /// The share of the sampled edges that have one color at both ends.
    pub conflict_rate: f64,
    /// The number of edges sampled.
    pub sampled_edges: u32,
}

/// Wald's sequential test between a low and a high rate of some event.
struct RateTest {
    rates: (f64, f64),
    events: u32,
    trials: u32,
}

impl RateTest {
    fn new(rates: (f64, f64)) -> Self {
        Self { rates, events: 0, trials: 0 }
    }

    fn record(&mut self, happened: bool) {
        self.events += u32::from(happened);
        self.trials += 1;
    }

    fn evidence_for_high(&self) -> f64 {
        let (low, high) = self.rates;
        f64::from(self.events) * log(high / low)
            + f64::from(self.trials - self.events) * log((1.0 - high) / (1.0 - low))
    }

    fn is_low(&self) -> bool {
        self.evidence_for_high() <= -DECISIVE
    }

    fn is_high(&self) -> bool {
        self.evidence_for_high() >= DECISIVE
    }

    fn rate(&self) -> f64 {
        f64::from(self.events) / f64::from(self.trials.max(1))
    }
}

struct Findings {
    conflicts: RateTest,
    ambiguous: RateTest,
    joined_colors: BTreeSet<(u8, u8)>,
}

impl<G: Graph> Oracle<G> {
    /// Judges the coloring from sampled edges and from how clearly the sample split. A good coloring
    /// takes about 170(k − 1) queries. The test is statistical: one with 5% of its vertices wrong
    /// passes about once in a thousand times.
    pub fn check(&self, progress: Progress) -> Result<Check> {
        let findings = self.sample_edges(progress)?;
        let conflicts = &findings.conflicts;
        let seen = format!(
            "{} of {} sampled edges have one color at both ends.",
            conflicts.events, conflicts.trials
        );
        let (cause, reason) = match self.objection(&findings) {
            Some((cause, objection)) => (Some(cause), format!("{objection} {seen}")),
            None => (None, format!("The sample fell into {} groups, and {seen}", self.shape.k)),
        };
        let verdict = match cause {
            None => Verdict::Recovered,
            Some(_) if conflicts.rate() * (self.shape.k - 1.0) / 2.0 > FAILED_SHARE => Verdict::Failed,
            Some(_) => Verdict::Doubtful,
        };
        progress.report(1.0)?;
        Ok(Check { verdict, cause, reason, conflict_rate: conflicts.rate(), sampled_edges: conflicts.trials })
    }

    fn sample_edges(&self, progress: Progress) -> Result<Findings> {
        let (k, conflicts_per_error) = (self.parameters().k, 2.0 / (self.shape.k - 1.0));
        let mut found = Findings {
            conflicts: RateTest::new((
                conflicts_per_error * WRONG_SHARES.0,
                conflicts_per_error * WRONG_SHARES.1,
            )),
            ambiguous: RateTest::new(AMBIGUOUS_SHARES),
            joined_colors: BTreeSet::new(),
        };
        let mut known = BTreeMap::new();
        let mut color_of = |vertex: Vertex, ambiguous: &mut RateTest| -> Result<u8> {
            let (color, margin) = match known.get(&vertex) {
                Some(&answer) => answer,
                None => self.explain(vertex).map(|answer| (answer.color, answer.margin))?,
            };
            known.insert(vertex, (color, margin));
            ambiguous.record(margin < AMBIGUOUS_MARGIN);
            Ok(color)
        };
        let mut stream = Key::new(self.parameters().seed, "check").stream();
        for draw in 1..=DRAWS.1 * (k - 1) {
            progress.report(1.0 - libm::exp(-f64::from(draw) / f64::from(DRAWS.0 * (k - 1))))?;
            let vertex = stream.below_wide(self.graph.vertex_count());
            match self.graph.degree(vertex)? {
                // It stands for both ends of a draw, since no edge ever leads to it.
                0 => (0..2).for_each(|_| found.ambiguous.record(true)),
                degree => {
                    let neighbor = self.graph.neighbor(vertex, stream.below(degree))?;
                    let (a, b) =
                        (color_of(vertex, &mut found.ambiguous)?, color_of(neighbor, &mut found.ambiguous)?);
                    found.conflicts.record(a == b);
                    found.joined_colors.extend((a != b).then_some((a.min(b), a.max(b))));
                }
            }
            let passed = found.conflicts.is_low() && found.ambiguous.is_low();
            let refuted = found.conflicts.is_high() || found.ambiguous.is_high();
            // A pair of colors that is joined at all should show within a few times k² edges.
            let pairs_settled = found.joined_colors.len() as u32 == k * (k - 1) / 2 || draw > 20 * k * k;
            if draw >= DRAWS.0 * (k - 1) && (refuted || passed && pairs_settled) {
                break;
            }
        }
        Ok(found)
    }

    fn objection(&self, found: &Findings) -> Option<(Cause, String)> {
        let (k, representatives) = (self.parameters().k as usize, self.representatives().len());
        let objection = match &self.estimator {
            Estimator::Paper(_) if representatives != k => (
                Cause::RepresentativeCount,
                format!("The similarity graph gave {representatives} representatives instead of {k}."),
            ),
            Estimator::Fast(fast) if !fast.split_is_clear => (
                Cause::UnclearSample,
                format!(
                    "The sample does not fall into {k} clear groups (the closest two are {:.1} standard deviations from their boundary).",
                    fast.separation
                ),
            ),
            _ if found.ambiguous.is_high() && !found.conflicts.is_high()
                || found.conflicts.is_low() && !found.ambiguous.is_low() =>
            {
                (
                    Cause::AmbiguousVertices,
                    format!(
                        "About {:.0}% of the vertices are isolated or lie between two colors.",
                        100.0 * found.ambiguous.rate()
                    ),
                )
            }
            _ if !found.conflicts.is_low() => {
                (Cause::Conflicts, "The colors of neighbors agree too often.".to_owned())
            }
            _ if found.joined_colors.len() < k * (k - 1) / 2 => (
                Cause::UnjoinedColors,
                format!("No sampled edge joins two of the colors, so there may be fewer than {k} classes."),
            ),
            _ => return None,
        };
        if !self.parameters().too_sparse {
            return Some(objection);
        }
        let (degree, bound) = (self.shape.degree, (k - 1) * (k - 1));
        Some((
            Cause::TooSparse,
            format!(
                "The graph is too sparse, or too poor an expander, for {k} colors: walks need a mean degree well above (k − 1)² = {bound}, the more so on a large graph, and it is {degree:.1}."
            ),
        ))
    }
}
