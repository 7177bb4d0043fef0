//! What a certificate says.

use serde::Serialize;

use crate::graph::Probes;

/// A bound on the error of a labelling, for every graph of the paper's model with this `k`, `d` and `lambda`.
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
    /// The draws that count: 0 where no outcome could have given a bound, so that no probe was taken.
    pub samples: u32,
    /// The chance allowed for the bound to be false.
    pub risk: f64,
    /// What the certificate cost, with an oracle's answers but without its build.
    pub probes: Probes,
    /// The number of classes that was assumed.
    pub k: u32,
    /// The host's degree, as assumed.
    pub d: u32,
    /// The host's λ, as assumed.
    pub lambda: f64,
    /// The smallest class over the largest, as assumed.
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
}

impl Certificate {
    pub(super) fn explain(&self) -> String {
        let Self { conflicts, samples, risk, k, d, lambda, .. } = *self;
        let classes = match self.balance {
            1.0 => format!("{k} equal classes"),
            balance => format!("{k} classes with a balance of {balance:.3}"),
        };
        let seen = format!("{conflicts} of {samples} draws found a conflict");
        match (self.wrong_share, self.cause) {
            (Some(share), _) => format!(
                "At most {}% of the vertices are wrong, but for a chance of {risk}: {seen}. \
                 This assumes {classes} in a host with d = {d} and λ = {lambda:.1}.",
                (share * 1e4).ceil() / 100.0
            ),
            (_, Some(Uncertified::Expansion)) => format!(
                "λ/d = {:.3} is too large for a bound with {classes}: in so weak an expander, even a proper \
                 coloring may be far from the planted one.",
                lambda / f64::from(d)
            ),
            (_, Some(Uncertified::MissingEdges)) => format!(
                "The graph has fewer edges than {classes} can leave of a host with d = {d} and \
                 λ = {lambda:.1}, so those assumptions are false."
            ),
            _ => format!(
                "Too many conflicts remain possible for a bound: {seen}. More samples help if that is few."
            ),
        }
    }
}
