//! The edges that were seen with one color at both ends, and the margin that their share calls for.

use libm::{log, sqrt};

use super::votes::Votes;
use super::{Step, Stop, push};
use crate::error::Result;
use crate::graph::Vertex;

/// A documented limit: a run gives up at this part of the conflicts that random colors have, which is 1 edge in k.
const HOPELESS: f64 = 0.4;
/// Derived: the standard deviations by which they must exceed that, as the test is repeated at every step.
const SIGNIFICANCE: f64 = 4.0;
/// Derived: one vote must not decide, as it may be the first wrong one, and a count of votes has to fit a byte.
const MARGINS: [f64; 2] = [2.0, 32.0];

pub(super) struct Conflicts {
    k: f64,
    /// The edges that were read while both ends had a color.
    pub(super) compared: u64,
    /// Those among them that had the same. A color may have changed since.
    found: Vec<[u32; 2]>,
}

impl Conflicts {
    pub(super) fn new(k: f64) -> Self {
        Self { k, compared: 0, found: Vec::new() }
    }

    /// Takes note of an edge between two vertices with their colors.
    #[inline]
    pub(super) fn compare(&mut self, (u, color): (Vertex, u8), (v, other): (Vertex, u8)) -> Result<()> {
        self.compared += 1;
        if color == other { push(&mut self.found, [u.min(v) as u32, u.max(v) as u32]) } else { Ok(()) }
    }

    /// The share of conflicts, if so many `unseen` ones were to come next.
    pub(super) fn share(&self, unseen: f64) -> f64 {
        (self.found.len() as f64 + unseen) / (self.compared as f64 + 1.0)
    }

    /// The least margin at which a vertex gets a wrong color with at most this `chance`, at this `share` of conflicts.
    ///
    /// The votes for its true color less those for one of the k − 1 others are a random walk. That ever climbs to m
    /// with the chance of a step up over that of a step down, to the power m.
    pub(super) fn margin(&self, share: f64, chance: f64) -> u8 {
        let share = share.min(HOPELESS / self.k);
        let odds = share * (self.k - 1.0) / (1.0 - share);
        (log(chance / (self.k - 1.0)) / log(odds)).ceil().clamp(MARGINS[0], MARGINS[1]) as u8
    }

    pub(super) fn check(&self) -> Step {
        let bearable = self.compared as f64 * HOPELESS / self.k;
        let is_hopeless = self.found.len() as f64 > bearable + SIGNIFICANCE * sqrt(bearable.max(1.0));
        if is_hopeless { Err(Stop::Conflicts) } else { Ok(()) }
    }

    /// The different edges among those found that are still conflicts.
    pub(super) fn remaining(&mut self, votes: &Votes) -> impl Iterator<Item = [u32; 2]> {
        self.found.sort_unstable();
        let edges = self.found.chunk_by(|a, b| a == b).map(|same| same[0]);
        edges.filter(|&[u, v]| votes.color(u.into()) == votes.color(v.into()))
    }
}
