//! A verdict on an oracle's coloring, reached without the hidden one.

mod inspection;
mod rate_test;

use std::ops::ControlFlow;

use serde::Serialize;

use self::inspection::{Findings, Inspection};
use super::{Answer, Estimator, Oracle};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::progress::Progress;

/// How far a coloring can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Verdict {
    /// The evidence is that the answers are nearly a proper coloring, in which few vertices could take a
    /// second color on their own. That need not be the planted one: `certify` bounds the distance to it.
    Recovered,
    /// It may be mostly right, but the evidence falls short.
    Doubtful,
    /// Conflicts, or vertices that could as well take a second color, suggest that over a tenth are wrong.
    Failed,
}

/// The main reason why a verdict is not [`Verdict::Recovered`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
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
    /// Too many vertices could take a second color: they are isolated, lack neighbors of some color, or
    /// lie between two.
    AmbiguousVertices,
    /// No edge was seen between some two colors, which may be one class.
    UnjoinedColors,
}

/// The result of [`Oracle::check`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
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

type Objection = (Cause, String);

impl<G: Graph> Oracle<G> {
    /// Judges the coloring by how clearly the sample split, by sampled edges, and by whether sampled
    /// vertices have neighbors of every other color. A good 3-coloring takes about 700 queries;
    /// `Paper` does not repeat those that it has answered.
    ///
    /// The test is statistical. Answers with as many conflicts as 5% of the vertices cause when they are
    /// wrong at random pass about once in a thousand times. Errors that cause no conflict can pass, as where
    /// two large sets may swap colors. `certify` bounds the share of wrong vertices, those included.
    pub fn check(&self, progress: Progress) -> Result<Check> {
        self.check_with(|_, _| ControlFlow::Continue(()), progress)
    }

    /// The same [`check`](Self::check), which also hands each vertex that it asks about to `on_answer`, once,
    /// with what [`explain`](Self::explain) gives for it. They are random vertices and random neighbors of
    /// those, so a caller who wants a few hundred answers anyway need not pay twice. `Break` cancels.
    pub fn check_with(
        &self,
        mut on_answer: impl FnMut(Vertex, &Answer) -> ControlFlow<()>,
        progress: Progress,
    ) -> Result<Check> {
        let to_sample = self.objection_to_sample();
        let findings = Inspection::new(self, &mut on_answer).run(to_sample.is_some(), progress)?;
        let objection = to_sample.or_else(|| objection_to(&findings, self.parameters().k));
        let conflicts = &findings.conflicts;
        let seen = format!(
            "Of {} sampled edges, {} had one color at both ends.",
            conflicts.trials, conflicts.events
        );
        let (cause, reason) = match objection.map(|objection| self.sparsity().unwrap_or(objection)) {
            Some((cause, objection)) => (Some(cause), format!("{objection} {seen}")),
            None => (
                None,
                format!(
                    "The sample fell into {} groups, and the answers look nearly proper. {seen}",
                    self.shape.k
                ),
            ),
        };
        let verdict = match cause {
            None => Verdict::Recovered,
            Some(_) if findings.is_failure() => Verdict::Failed,
            Some(_) => Verdict::Doubtful,
        };
        progress.report(1.0)?;
        Ok(Check { verdict, cause, reason, conflict_rate: conflicts.rate(), sampled_edges: conflicts.trials })
    }

    fn objection_to_sample(&self) -> Option<Objection> {
        let (k, representatives) = (self.parameters().k as usize, self.representatives().len());
        match &self.estimator {
            Estimator::Paper(_) if representatives != k => Some((
                Cause::RepresentativeCount,
                format!("The similarity graph should give {k} representatives, but gave {representatives}."),
            )),
            Estimator::Fast(fast) if !fast.split_is_clear => Some((
                Cause::UnclearSample,
                format!(
                    "The sample does not fall into {k} clear groups (the closest two are {:.1} standard deviations from their boundary).",
                    fast.separation
                ),
            )),
            _ => None,
        }
    }

    /// The cause behind any other objection, if the plan foresaw one.
    fn sparsity(&self) -> Option<Objection> {
        let (k, degree) = (self.parameters().k, self.shape.degree);
        self.parameters().too_sparse.then(|| {
            let reason = format!(
                "At a mean degree of {degree:.1}, the graph is too sparse, or too poor an expander, for walks to tell {k} colors apart."
            );
            (Cause::TooSparse, reason)
        })
    }
}

fn objection_to(found: &Findings, k: u32) -> Option<Objection> {
    // A wrong vertex looks ambiguous too, so conflicts come first wherever they point to errors.
    if found.conflicts.evidence_for_high() > 0.0 {
        return Some((Cause::Conflicts, "The colors of neighbors agree too often.".to_owned()));
    }
    if found.has_unjoined_colors() {
        let reason =
            format!("No sampled edge joins two of the colors, so there may be fewer than {k} classes.");
        return Some((Cause::UnjoinedColors, reason));
    }
    found.ambiguous.is_high().then(|| {
        let reason = format!(
            "About {:.0}% of the vertices could take a second color: they are isolated, lack neighbors of some color, or lie between two.",
            100.0 * found.ambiguous.rate()
        );
        (Cause::AmbiguousVertices, reason)
    })
}
