//! The first stage: provisional colors spread from the premises to half the vertices.

use std::collections::VecDeque;

use libm::pow;

use super::premises::Premises;
use super::run::Run;
use super::votes::Flag;
use super::{Step, Stop, push};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::random::Stream;
use crate::tuning::tuned;

/// The stage ends when this share of the vertices has a color. Fitted: with less, looks find no color too often where
/// the margin is wide. With more, votes go to vertices that need none where it is narrow.
const SPREAD_SHARE: f64 = 0.6;
/// The chance of a wrong color that this stage accepts, as the next one mends those. Fitted: at half, hasty oracles are
/// given up twice as often. At double, wrong votes raise the final margin.
const PROVISIONAL_ERROR: f64 = 0.02;
/// Guesses stop where, by a cautious estimate, they would make this share of the colors wrong. Fitted: with less, sparse
/// graphs take more answers. With more, wrong votes raise the margin where edges lie inside the classes.
const GUESSING_ERROR: f64 = 0.2;
/// A limit on the vertices that are kept in mind for a guess. Each guess brings new ones.
const MOST_LEANING: usize = 1 << 12;

/// The vertices that have a color and have not voted yet.
struct Voters {
    /// By color, with the number of votes that each color has given.
    waiting: Vec<(Vec<u32>, u64)>,
    /// How many of the order have been put on these lists.
    listed: usize,
    stream: Stream,
}

impl<G: Graph> Run<'_, G> {
    /// Vertices with a color vote at their neighbors. Whenever none is waiting to, one is guessed or asked about.
    pub(super) fn spread(&mut self, premises: &mut Premises<G>) -> Step {
        let waiting = vec![(Vec::new(), 0); self.shape.k as usize];
        let mut voters = Voters { waiting, listed: 0, stream: self.key.stream() };
        let (mut leaning, mut guesses, mut idle_votes) = (VecDeque::new(), 0, 0);
        // The final margin depends on the share of conflicts, so enough edges must have been compared to know that.
        while (self.known() as f64) < tuned!(SPREAD_SHARE) * self.shape.n || self.conflicts.compared < self.n
        {
            let (known, has_half) = (self.known(), 2 * self.known() >= self.n);
            // If so many votes color nobody, the rest are out of reach, as isolated vertices are.
            let is_over = has_half && idle_votes > self.n;
            if !is_over && let Some((voter, color)) = self.next_voter(&mut voters)? {
                let given = self.vote(voter, color, &mut leaning)?;
                voters.waiting[usize::from(color)].1 += given;
                idle_votes = if self.known() > known { 0 } else { idle_votes + given };
            } else if has_half {
                break;
            } else if self.may_guess(guesses)
                && let Some(vertex) = leaning.pop_front()
            {
                let rarest = self.votes.rarest(vertex);
                if rarest.lead > 0 && self.votes.color(vertex).is_none() {
                    self.votes.set_color(vertex, rarest.color);
                    guesses += 1;
                }
            } else {
                let (vertex, color) = premises.next(&self.votes, &mut self.conflicts)?;
                self.votes.set_color(vertex, color);
                push(&mut self.trace.sparks, vertex as u32)?;
            }
            self.conflicts.check()?;
            self.note_progress();
        }
        Ok(())
    }

    /// A *guess* is a color by a lead of one vote. It saves an answer, which on a sparse graph costs as much as thousands
    /// of votes. But it is wrong if any of its k − 1 votes is, so the share of errors grows as the (k − 2)-th power of the
    /// factor by which guesses multiply the premises.
    fn may_guess(&self, guesses: u64) -> bool {
        let (premises, k) = (self.trace.sparks.len() as f64, self.shape.k);
        let growth = pow(1.0 + (guesses + 1) as f64 / premises, k - 2.0) - 1.0;
        premises >= k
            && self.conflicts.share(0.0) + growth * self.conflicts.share(1.0) <= tuned!(GUESSING_ERROR)
    }

    /// One of the color that has given the fewest votes, as a vertex needs those of all. It is drawn at random, as
    /// vertices that got their color together may have the same neighbors.
    fn next_voter(&self, voters: &mut Voters) -> Result<Option<(Vertex, u8)>> {
        for &vertex in &self.votes.order()[voters.listed..] {
            let color = self.votes.color(vertex.into()).unwrap_or(0);
            push(&mut voters.waiting[usize::from(color)].0, vertex)?;
        }
        voters.listed = self.votes.order().len();
        let lists = voters.waiting.iter_mut().zip(0..).filter(|((list, _), _)| !list.is_empty());
        Ok(lists.min_by_key(|((_, given), _)| *given).map(|((list, _), color)| {
            (list.swap_remove(voters.stream.below(list.len() as u32) as usize).into(), color)
        }))
    }

    /// Returns the number of votes given. A neighbor that they bring to a lead short of the margin is `leaning`.
    #[inline(never)]
    fn vote(&mut self, voter: Vertex, color: u8, leaning: &mut VecDeque<Vertex>) -> Step<u64> {
        let margin = self.conflicts.margin(self.conflicts.share(0.0), tuned!(PROVISIONAL_ERROR));
        let (audience, mut given) = (self.audience(), 0);
        let Self { lists, votes, conflicts, .. } = self;
        votes.flag(voter, Flag::Voted);
        lists.read(voter, audience, |neighbors| {
            given += neighbors.len() as u64;
            // This loop has no branch, so its waits for memory overlap.
            neighbors.iter().for_each(|&neighbor| votes.add(neighbor, color, None));
            for &neighbor in neighbors {
                match votes.color(neighbor) {
                    // That edge may be why the voter has its color, so it is no fair sample.
                    Some(_) if votes.is(neighbor, Flag::Voted) => {}
                    Some(other) => conflicts.compare((voter, color), (neighbor, other))?,
                    None => {
                        let rarest = votes.rarest(neighbor);
                        if rarest.lead >= margin {
                            votes.set_color(neighbor, rarest.color);
                        } else if leaning.len() < MOST_LEANING && rarest.lead > 0 {
                            leaning.push_back(neighbor);
                        }
                    }
                }
            }
            Ok(true)
        })?;
        if self.budget.affords(0) { Ok(given) } else { Err(Stop::Stalled) }
    }
}
