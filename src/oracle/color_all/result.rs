//! What coloring every vertex returns.

use serde::Serialize;

use crate::graph::Probes;
use crate::oracle::shape::Shape;

/// Stands in [`FullColoring::colors`] for a vertex that has no color.
pub const UNDECIDED: u8 = u8::MAX;

/// How [`Oracle::color_all`](crate::Oracle::color_all) ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Outcome {
    /// Every vertex has a color, and no contradiction was met. The coloring is proper unless the graph has
    /// a few edges that break its planted one, which may go unseen.
    Colored,
    /// The same, but for some vertices at which a choice among free colors led to a dead end.
    Partial,
    /// It gave up, as the degree is too low for colors to spread within the budget. No vertex has a color.
    TooSparse,
    /// It gave up, as the oracle's answers fit no proper coloring. No vertex has a color.
    Contradicted,
}

/// The result of [`Oracle::color_all`](crate::Oracle::color_all).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "ColoringSummary"))]
#[non_exhaustive]
pub struct FullColoring {
    /// The color of each vertex: below k, or [`UNDECIDED`].
    #[serde(skip)]
    pub colors: Vec<u8>,
    /// The number of vertices that are [`UNDECIDED`].
    pub undecided: u64,
    /// The number of vertices whose color the others do not force: alone, or in a connected set that can swap
    /// two colors. Other ways to recolor a set are not looked for, so 0 does not prove the coloring unique.
    pub ambiguous: u64,
    /// Whether it succeeded, and if not, why.
    pub outcome: Outcome,
    /// The same in sentences for end users.
    pub reason: String,
    /// How many vertices the oracle was asked about.
    pub answers: u64,
    /// How many times the spread began. More than one means that a contradiction was noticed.
    pub attempts: u32,
    /// What the call cost, with the oracle's answers but without its build.
    pub probes: Probes,
}

/// The course of the last attempt, even if that failed.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "TraceSummary"))]
#[non_exhaustive]
pub struct ColoringTrace {
    /// The vertices in the order in which they became known.
    #[serde(skip)]
    pub order: Vec<u32>,
    /// Those among them whose color is the oracle's own answer, in the same order.
    #[serde(skip)]
    pub sparks: Vec<u32>,
    /// How many of `order` the chain reaction reached. The rest then looked at their own neighbors, by
    /// ascending id.
    pub spread: u64,
    /// The cost so far at up to some hundred moments, the last of which is the end.
    pub milestones: Vec<Milestone>,
}

/// One moment of a [`ColoringTrace`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Milestone {
    /// How many vertices were known.
    pub known: u64,
    /// The neighbor probes since the call began, those of earlier attempts included.
    pub probes: u64,
}

impl FullColoring {
    /// Sets the reason, and tells a partial coloring from a whole one.
    pub(super) fn explained(self, Shape { k, degree, .. }: Shape) -> Self {
        let Self { undecided, ambiguous, answers, .. } = self;
        let outcome = match self.outcome {
            Outcome::Colored if undecided > 0 => Outcome::Partial,
            outcome => outcome,
        };
        let reason = match outcome {
            Outcome::Colored if ambiguous == 0 => {
                format!("Every vertex's color follows from {answers} answers of the oracle.")
            }
            Outcome::Colored => {
                format!("Every vertex has a color. For {ambiguous} of them, the others leave a choice.")
            }
            Outcome::Partial => {
                format!("No color was left for {undecided} of the vertices. All the others have one.")
            }
            Outcome::TooSparse => format!(
                "At a mean degree of {degree:.1}, the graph is too sparse for the oracle's answers to spread, so no vertex was colored."
            ),
            Outcome::Contradicted => format!(
                "The oracle's answers fit no proper {k}-coloring, so no vertex was colored. The graph may have none planted."
            ),
        };
        Self { outcome, reason, ..self }
    }
}
