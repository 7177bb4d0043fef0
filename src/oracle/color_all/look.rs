//! The second stage: every vertex looks at random neighbors, until its rarest color has the final margin.

use super::lists::BATCH;
use super::run::Run;
use super::votes::{Flag, Rarest};
use super::{Step, push};
use crate::graph::{Graph, Vertex};
use crate::tuning::tuned;
use crate::walk::Shuffle;

/// Fitted: the expected number of wrong vertices in a run, if conflicts lie at random. With ten times as many, one run
/// in a few hundred has one. Less soon raises the margin on a graph without any conflict.
const WRONG_VERTICES: f64 = 1e-3;
/// Fitted: what a voter needs beyond the margin. With none, a tenth of the runs at a mean degree of 32 leave wrong
/// vertices. Each vote more costs 0.3n probes there.
const VOTER_MARGIN: u8 = 4;
/// Ids are visited along this stride, a prime above any k. In ascending order, a class of consecutive ids would see
/// more of itself than of the others.
const STRIDE: usize = 67;

impl<G: Graph> Run<'_, G> {
    /// Returns the vertices that are left without the margin.
    pub(super) fn look(&mut self) -> Step<Vec<u32>> {
        let margin = self.conflicts.margin(self.conflicts.share(1.0), tuned!(WRONG_VERTICES) / self.shape.n);
        let mut seen = Vec::new();
        // Those that have voted come first, so that their wrong votes are taken back before others rely on them. They
        // are few, and the earliest may back each other's errors, so they are held to a far wider margin.
        for index in 0..self.votes.order().len() {
            let vertex = self.votes.order()[index].into();
            if self.votes.is(vertex, Flag::Voted) {
                self.judge(vertex, margin + tuned!(VOTER_MARGIN), &mut seen)?;
            }
        }
        let n = self.n;
        for vertex in (0..STRIDE as u64).flat_map(|first| (first..n).step_by(STRIDE)) {
            if !self.votes.is(vertex, Flag::Voted) {
                self.judge(vertex, margin, &mut seen)?;
            }
        }
        self.conflicts.check()?;

        // On a graph so small that the work has already cost more than reading it, no edge need go unseen.
        let reads_all = u128::from(self.budget.spent().neighbor) >= 2 * self.budget.graph.edge_count();
        let mut doubtful = Vec::new();
        for vertex in 0..n {
            let rarest = self.votes.rarest(vertex);
            if reads_all || rarest.lead < margin || self.votes.color(vertex) != Some(rarest.color) {
                self.votes.flag(vertex, Flag::Doubtful);
                push(&mut doubtful, vertex as u32)?;
            }
        }
        Ok(doubtful)
    }

    /// Gives `vertex` its rarest color. One that has none yet needs the `margin` for that.
    #[inline(never)]
    fn judge(&mut self, vertex: Vertex, margin: u8, seen: &mut Vec<(Vertex, u8)>) -> Step {
        seen.clear();
        if self.votes.lacking(vertex, margin) > 0 {
            self.gather(vertex, margin, seen)?;
        }
        let Rarest { color, lead } = self.votes.rarest(vertex);
        if lead < if self.votes.color(vertex).is_some() { 1 } else { margin } {
            return Ok(());
        }
        let had = self.votes.set_color(vertex, color);
        seen.iter().try_for_each(|&neighbor| self.conflicts.compare((vertex, color), neighbor))?;
        if had != Some(color) && self.votes.is(vertex, Flag::Voted) {
            self.lists.read(vertex, self.audience(), |neighbors| {
                neighbors.iter().for_each(|&neighbor| self.votes.add(neighbor, color, had));
                Ok(true)
            })?;
        }
        self.note_progress();
        Ok(())
    }

    /// Reads neighbors in a random order, each once, until they give the `margin`.
    fn gather(&mut self, vertex: Vertex, margin: u8, seen: &mut Vec<(Vertex, u8)>) -> Step {
        let degree = self.budget.graph.degree(vertex)?;
        let mut read = 0;
        while read < degree {
            let count = self.votes.lacking(vertex, margin).min(degree - read).min(BATCH as u32);
            if count == 0 {
                break;
            }
            let order = Shuffle::new(self.key.with(vertex), degree);
            for &neighbor in self.lists.sample(vertex, order, read..read + count)? {
                if let Some(color) = self.votes.color(neighbor)
                    && !self.votes.is(neighbor, Flag::Voted)
                {
                    self.votes.add(vertex, color, None);
                    push(seen, (neighbor, color))?;
                }
            }
            read += count;
        }
        Ok(())
    }
}
