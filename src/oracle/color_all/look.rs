//! The second stage: every vertex looks at random neighbors, until its rarest color has the final margin.

use super::run::Run;
use super::votes::{Flag, Rarest};
use super::{Step, UNDECIDED, push};
use crate::graph::{Graph, Vertex};
use crate::random::bits_for;
use crate::tuning::tuned;
use crate::walk::Shuffle;

/// The expected number of wrong vertices in a run, if conflicts lie at random. Fitted: ten times as many save at most a
/// fifth of the probes, and a tenth as many raise the margin on a graph without any conflict.
const WRONG_VERTICES: f64 = 1e-3;
/// What a voter needs beyond the margin. With none, a wrong voter is found only if a conflict happens to show it. Fitted:
/// this costs 2n probes at a mean degree of 32, and 0.2n at 200.
const VOTER_MARGIN: u8 = 4;
/// Ids are visited in runs, which suit the cache, and those along a stride. In ascending order, a class of consecutive ids
/// would see more of itself than of the others.
const RUN: u64 = 16;
const STRIDE: u64 = 67;
/// Limits on a batch. Its members seldom see each other's colors, and should stay in the cache.
const BATCH_SHARE: f64 = 1.0 / 64.0;
const MOST_LOOKERS: f64 = 2048.0;

/// A vertex that reads its list in a random order, each entry once.
struct Looker {
    vertex: Vertex,
    degree: u32,
    order: Shuffle,
    read: u32,
}

/// Vertices that look together, which on an implicit graph is several times as quick as one after another.
#[derive(Default)]
struct Batch {
    lookers: Vec<Looker>,
    /// Each looker with a neighbor that it has counted.
    seen: Vec<[Vertex; 2]>,
}

impl<G: Graph> Run<'_, G> {
    /// Returns the vertices that are left without the margin.
    pub(super) fn look(&mut self) -> Step<Vec<u32>> {
        let margin = self.conflicts.margin(self.conflicts.share(1.0), tuned!(WRONG_VERTICES) / self.shape.n);
        // Those that have voted come first, so that their wrong votes are taken back before others rely on them. They
        // are few, and the earliest may back each other's errors, so they are held to a far wider margin.
        self.judge(true, margin + tuned!(VOTER_MARGIN))?;
        self.judge(false, margin)?;
        self.conflicts.check()?;

        // On a graph so small that the work has already cost more than reading it, no edge need go unseen.
        let reads_all = u128::from(self.budget.spent().neighbor) >= 2 * self.budget.graph.edge_count();
        let mut doubtful = Vec::new();
        for vertex in 0..self.n {
            let rarest = self.votes.rarest(vertex);
            if reads_all || rarest.lead < margin || self.votes.color(vertex) != Some(rarest.color) {
                self.votes.flag(vertex, Flag::Doubtful);
                push(&mut doubtful, vertex as u32)?;
            }
        }
        Ok(doubtful)
    }

    /// Lets the `voters`, or else all others, look until they have the `margin` or their lists end.
    fn judge(&mut self, voters: bool, margin: u8) -> Step {
        let (n, mut batch) = (self.n, Batch::default());
        let runs = (0..STRIDE).flat_map(|first| (first * RUN..n).step_by((STRIDE * RUN) as usize));
        for vertex in runs.flat_map(|first| first..n.min(first + RUN)) {
            if self.votes.is(vertex, Flag::Voted) != voters {
                continue;
            }
            let degree =
                if self.votes.rarest(vertex).lead < margin { self.budget.graph.degree(vertex)? } else { 0 };
            if degree == 0 {
                self.conclude(vertex, margin)?;
                continue;
            }
            let order = Shuffle::new(self.key.with(vertex), degree);
            batch.lookers.push(Looker { vertex, degree, order, read: 0 });
            if batch.lookers.len() == (BATCH_SHARE * self.shape.n).clamp(1.0, MOST_LOOKERS) as usize {
                self.finish_batch(&mut batch, margin)?;
            }
        }
        self.finish_batch(&mut batch, margin)
    }

    #[inline(never)]
    fn finish_batch(&mut self, Batch { lookers, seen }: &mut Batch, margin: u8) -> Step {
        let (mut found, mut draws, mut news) = (Vec::new(), Vec::new(), Vec::new());
        while !lookers.is_empty() {
            found.clear();
            found.extend(lookers.iter().map(|looker| looker.vertex));
            draws.clear();
            draws.extend(lookers.iter().map(|looker| bits_for(looker.order.at(looker.read), looker.degree)));
            self.budget.graph.step(&mut found, &draws)?;
            // A loop that does nothing but read lets the waits for memory overlap.
            news.clear();
            news.extend(found.iter().map(|&neighbor| self.votes.uncast_vote(neighbor)));
            // Backwards, so that a removal moves a looker that has had its turn.
            for (index, &neighbor) in found.iter().enumerate().rev() {
                let looker = &mut lookers[index];
                looker.read += 1;
                if news[index] != UNDECIDED {
                    self.votes.add(looker.vertex, news[index], None);
                    push(seen, [looker.vertex, neighbor])?;
                }
                if looker.read == looker.degree || self.votes.rarest(looker.vertex).lead >= margin {
                    self.conclude(lookers.swap_remove(index).vertex, margin)?;
                }
            }
            self.budget.report()?;
        }
        for [u, v] in seen.drain(..) {
            if let Some((color, other)) = self.votes.color(u).zip(self.votes.color(v)) {
                self.conflicts.compare((u, color), (v, other))?;
            }
        }
        self.note_progress();
        Ok(())
    }

    /// Gives `vertex` its rarest color, and moves any votes that it gave. One that has no color yet needs the `margin`.
    #[inline]
    fn conclude(&mut self, vertex: Vertex, margin: u8) -> Step {
        let (Rarest { color, lead }, had) = (self.votes.rarest(vertex), self.votes.color(vertex));
        if had == Some(color) || lead < if had.is_some() { 1 } else { margin } {
            return Ok(());
        }
        self.votes.set_color(vertex, color);
        if !self.votes.is(vertex, Flag::Voted) {
            return Ok(());
        }
        self.lists.read(vertex, self.audience(), |neighbors| {
            neighbors.iter().for_each(|&neighbor| self.votes.add(neighbor, color, had));
            Ok(true)
        })
    }
}
