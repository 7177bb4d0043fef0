//! What coloring every vertex returns.

use serde::Serialize;

use super::Stop;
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
    /// Every vertex has a color. That need not be a proper coloring, as most edges are not read.
    Colored,
    /// The same, but for some vertices at which a choice among free colors led to a dead end.
    Partial,
    /// It gave up, as the degree is too low for colors to spread within the budget. No vertex has a color.
    TooSparse,
    /// It gave up, as the oracle's answers do not fit the edges, or do not spread although the degree would do. No vertex has a color.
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
    /// How many edges were seen to have one color at both ends of `colors`. Most edges are not read, so the graph may
    /// have many more: the function `conflicts` counts them all.
    pub conflicts: u64,
    /// Whether it succeeded, and if not, why.
    pub outcome: Outcome,
    /// The same in sentences for end users.
    pub reason: String,
    /// How many vertices the oracle was asked about.
    pub answers: u64,
    /// What the call cost, with the oracle's answers but without its build.
    pub probes: Probes,
}

/// The course of the run, even if it gave up.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "TraceSummary"))]
#[non_exhaustive]
pub struct ColoringTrace {
    /// The vertices in the order in which they got their first color.
    #[serde(skip)]
    pub order: Vec<u32>,
    /// Those among them whose first color was the oracle's own answer, in the same order.
    #[serde(skip)]
    pub sparks: Vec<u32>,
    /// How many of `order` the chain reaction reached. The rest then looked at their own neighbors.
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
    /// The neighbor probes since the call began.
    pub probes: u64,
}

/// The outcome and the reason of a run that came to its end, or to a `stop`.
pub(super) fn account(
    stop: Option<Stop>,
    Shape { k, degree, .. }: Shape,
    undecided: u64,
    ambiguous: u64,
    conflicts: u64,
) -> (Outcome, String) {
    let (outcome, cause) = match stop {
        Some(Stop::TooSparse) => (
            Outcome::TooSparse,
            format!(
                "At a mean degree of {degree:.1}, the graph is too sparse for the oracle's answers to spread"
            ),
        ),
        Some(Stop::Stalled) => (
            Outcome::Contradicted,
            format!(
                "The oracle's answers did not spread as they would among {k} classes that all see each other"
            ),
        ),
        Some(Stop::MissingColor) => {
            (Outcome::Contradicted, format!("The oracle found fewer than {k} colors"))
        }
        Some(_) => (
            Outcome::Contradicted,
            "The colors that follow from the oracle's answers agree across too many edges".to_owned(),
        ),
        None => {
            let (outcome, mut reason) = match undecided {
                0 => (Outcome::Colored, "Every vertex has a color.".to_owned()),
                _ => (
                    Outcome::Partial,
                    format!("Every vertex has a color but {undecided}, for which none was left."),
                ),
            };
            if ambiguous > 0 {
                reason += &format!(" For {ambiguous} of them, the others leave a choice.");
            }
            let count = if conflicts == 0 { "none".to_owned() } else { conflicts.to_string() };
            reason += &format!(
                " Of the edges that were checked, {count} had one color at both ends. That says nothing of any others."
            );
            return (outcome, reason);
        }
    };
    (outcome, format!("{cause}, so no vertex was colored."))
}
