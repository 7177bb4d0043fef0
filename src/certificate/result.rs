//! What a certificate says.

use serde::Serialize;

use crate::graph::Probes;

/// A bound on the error of a labelling.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Certificate {
    /// At most this share of the vertices is wrong under the best renaming, but for a chance of `risk`.
    /// It is missing where the bound says nothing.
    pub wrong_share: Option<f64>,
    /// Why there is no bound.
    pub cause: Option<Uncertified>,
    /// The result, as sentences.
    pub reason: String,
    /// The draws that found an edge with one color at both ends.
    pub conflicts: u32,
    /// The draws that were made: none where no outcome could have given a bound.
    pub samples: u32,
    /// The chance allowed for the bound to be false.
    pub risk: f64,
    /// What the certificate cost, with an oracle's answers, but without its build or the measuring of λ.
    pub probes: Probes,
    /// The number of classes.
    pub k: u32,
    /// The host's degree. Where λ is measured, the degree that fits the edges between classes, if that is far from it.
    pub d: u32,
    /// The host's λ as assumed, or else a measured bound on how unevenly the edges between classes are spread.
    pub lambda: f64,
    /// Whether `lambda` was not measured, so that the bound holds only if it is right.
    pub lambda_assumed: bool,
    /// The smallest class over the largest.
    pub balance: f64,
    /// The seed of the draws.
    pub seed: u64,
}

/// What is to blame where there is no bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Uncertified {
    /// λ/d is so large that even a proper coloring could be far from the planted one.
    Expansion,
    /// There were too many conflicts, or too few draws to tell that there are few.
    Conflicts,
    /// The graph has fewer edges than the assumptions allow, so they are false.
    MissingEdges,
    /// A vertex has more than d neighbors, so the assumptions are false.
    Degree,
    /// The classes are too unequal for any λ, or fewer than the colors.
    Classes,
    /// The graph was generated without a coloring.
    NothingPlanted,
}

impl Certificate {
    /// For a labelling with so many `colors`.
    pub(super) fn explain(&self, colors: u32) -> String {
        let Self { conflicts, samples, risk, k, d, lambda, .. } = *self;
        let classes = match self.balance {
            // Sizes that differ by a vertex or so.
            0.995.. => format!("{k} equal classes"),
            balance => format!("{k} classes with a balance of {balance:.3}"),
        };
        let host = format!("a host with d = {d} and λ = {lambda:.1}");
        let seen = format!("{conflicts} of {samples} draws found a conflict");
        let percent = (self.wrong_share.unwrap_or(1.0) * 1e4).ceil() / 100.0;
        let bound = format!("At most {percent}% of the vertices are wrong, but for a chance of {risk}");
        match self.cause {
            None if self.lambda_assumed => {
                format!("{bound}, if the graph is what {classes} leave of {host}: {seen}.")
            }
            None => {
                format!("{bound}: {seen}, and the graph was measured to have λ = {lambda:.1} at d = {d}.")
            }
            Some(Uncertified::Expansion) => format!(
                "λ/d = {:.3} is too large for a bound with {classes}: where edges are spread so unevenly, even a \
                 proper coloring may be far from the planted one.",
                lambda / f64::from(d)
            ),
            Some(Uncertified::Conflicts) => format!(
                "Too many conflicts remain possible for a bound: {seen}. More samples help if that is few."
            ),
            Some(Uncertified::MissingEdges) => {
                format!(
                    "The graph has fewer edges than {classes} can leave of {host}, so those assumptions are false."
                )
            }
            Some(Uncertified::Degree) => {
                format!("A vertex has more than {d} neighbors, so the graph is not left of {host}.")
            }
            Some(Uncertified::Classes) if colors > k => {
                format!("The labelling has {colors} colors, but only {k} classes were planted.")
            }
            Some(Uncertified::Classes) => format!("{classes} are too unequal for a bound, in any expander."),
            Some(Uncertified::NothingPlanted) => {
                "Nothing was planted, so no color is right or wrong.".to_owned()
            }
        }
    }
}
